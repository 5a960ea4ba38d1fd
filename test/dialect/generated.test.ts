import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CONTAINERS } from './generators/containers.ts';
import { NUMBERS } from './generators/numbers.ts';
import { TEXT } from './generators/text.ts';
import { TIME } from './generators/time.ts';
import { survey, usePair } from './pair.ts';

const seed = Number(process.env.HOLORM_TEST_SEED ?? 1);
const numRuns = Number(process.env.HOLORM_TEST_RUNS ?? 150);
const pair = usePair();

/** These draw mostly faulty input, on purpose. */
const MOSTLY_FAULTY = /input of (?:JSON|numbers)|to_timestamp|damaged/;

describe.each(Object.entries({ numbers: NUMBERS, text: TEXT, time: TIME, containers: CONTAINERS }))(
  'generated %s',
  (_, groups) => {
    it.each(Object.entries(groups))('%s', async (name, lists) => {
      const { found, share } = await survey(pair(), await fc.sample(lists, { seed, numRuns }));
      expect(found).toEqual([]);
      expect(share).toBeGreaterThan(MOSTLY_FAULTY.test(name) ? 0.01 : 0.35);
    });
  },
);
