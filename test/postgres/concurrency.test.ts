import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, test } from 'vitest';
import { type DatabasePair, openDatabasePair } from './support/database-pair.ts';
import { forum } from './support/forum.ts';
import { readScenarios } from './support/scenario.ts';
import { playOnBoth } from './support/stage.ts';

let pair: DatabasePair;

beforeAll(async () => {
  pair = await openDatabasePair(forum);
});

afterAll(() => pair.close());

for (const scenario of readScenarios(readFileSync(new URL('scenarios/concurrency.sql', import.meta.url), 'utf8'))) {
  test(scenario.title, () => playOnBoth(pair, scenario));
}
