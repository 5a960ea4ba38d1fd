import { serve } from '@holorm/server';
import { largeDatabase } from '../support/long-work.ts';

// A filter that skips every test also skips the hook that ends this process.
process.once('disconnect', () => process.exit());

process.send((await serve(await largeDatabase(), { port: 0 })).url);
