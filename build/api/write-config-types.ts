// Rewrites the config's interfaces. They are source, so this comes before the build.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CONFIG_TYPES_FILE, configTypes } from './config-types.ts';

writeFileSync(join(import.meta.dirname, '../..', CONFIG_TYPES_FILE), configTypes());
