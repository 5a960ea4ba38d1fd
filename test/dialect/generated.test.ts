import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasUsualSeeds } from '../support/seeded-random.ts';
import { CONTAINERS } from './generators/containers.ts';
import { NUMBERS } from './generators/numbers.ts';
import { TEXT } from './generators/text.ts';
import { TIME } from './generators/time.ts';
import { compareGenerated, useEmptyPair } from './select-lists.ts';

const seed = Number(process.env.HOLORM_TEST_SEED ?? 1);
const numRuns = Number(process.env.HOLORM_TEST_RUNS ?? 150);
const pair = useEmptyPair();

/** How many of the usual run's lists Holorm refuses, so that a new refusal is noticed. */
const REFUSALS = {
  'casts of numbers': 3,
  'to_char of numbers': 11,
  to_number: 16,
  'parsing documents': 3,
  'parsing queries': 1,
  to_timestamp: 25,
};

/** These draw mostly faulty input, on purpose. */
const MOSTLY_FAULTY = /input of (?:JSON|numbers)|to_timestamp|damaged/;

describe.each(Object.entries({ numbers: NUMBERS, text: TEXT, time: TIME, containers: CONTAINERS }))(
  'generated %s',
  (_, groups) => {
    it.each(Object.entries(groups))('%s', async (name, lists) => {
      const { found, refused, share } = await compareGenerated(pair, await fc.sample(lists, { seed, numRuns }));
      expect(found).toEqual([]);
      if (hasUsualSeeds) expect(refused, 'refusals').toBe(REFUSALS[name] ?? 0);
      expect(share).toBeGreaterThan(MOSTLY_FAULTY.test(name) ? 0.01 : 0.35);
    });
  },
);
