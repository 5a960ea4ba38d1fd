import { test } from 'vitest';
import { useDatabasePair } from '../support/database-pair.ts';
import { readScript } from '../support/script.ts';
import { forum } from './support/forum.ts';
import { playOnBoth } from './support/scenarios.ts';

const pair = useDatabasePair(forum);

for (const scenario of readScript(new URL('scenarios/concurrency.sql', import.meta.url))) {
  test(scenario.title, () => playOnBoth(pair, scenario));
}
