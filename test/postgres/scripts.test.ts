import { readdirSync } from 'node:fs';
import { beforeAll, describe, test, vi } from 'vitest';
import { useDatabasePair } from '../support/database-pair.ts';
import { compareStep, readScript } from '../support/script.ts';
import { forum } from './support/forum.ts';

const folder = new URL('scripts/', import.meta.url);

beforeAll(() => {
  vi.stubEnv('TZ', 'America/St_Johns');
  return () => void vi.unstubAllEnvs();
});

const pair = useDatabasePair(forum);

describe.for(readdirSync(folder))('%s', (file) => {
  for (const { title, steps } of readScript(new URL(file, folder))) {
    test(title, async () => {
      await pair.reset();
      for (const step of steps) await compareStep(pair, step);
    });
  }
});
