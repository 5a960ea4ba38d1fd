import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, test } from 'vitest';
import { openTwins, type Twins } from './support/database-pair.ts';
import { forum } from './support/forum.ts';
import { readScenarios } from './support/scenario.ts';
import { playOnBoth } from './support/stage.ts';

let twins: Twins;

beforeAll(async () => {
  twins = await openTwins(forum);
});

afterAll(() => twins.close());

for (const scenario of readScenarios(readFileSync(new URL('scenarios/concurrency.sql', import.meta.url), 'utf8'))) {
  test(scenario.title, () => playOnBoth(twins, scenario));
}
