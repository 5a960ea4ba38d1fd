#!/usr/bin/env node
import { main } from '@holorm/cli';

void main(new URL(import.meta.url));
