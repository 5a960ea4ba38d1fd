import { serve } from '@holorm/server';
import { largeDatabase } from '../support/long-work.ts';

process.send((await serve(await largeDatabase(), { port: 0 })).url);
