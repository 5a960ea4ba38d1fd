import { describe, expect, it } from 'vitest';
import { AGGREGATES } from './cases/aggregates.ts';
import { CONTAINERS } from './cases/containers.ts';
import { NUMBERS } from './cases/numbers.ts';
import { SESSION } from './cases/session.ts';
import { TEXT } from './cases/text.ts';
import { TIME } from './cases/time.ts';
import { disagreements, useEmptyPair } from './select-lists.ts';

const pair = useEmptyPair();

describe.each(
  Object.entries({
    numbers: NUMBERS,
    text: TEXT,
    time: TIME,
    containers: CONTAINERS,
    aggregates: AGGREGATES,
    session: SESSION,
  }),
)('%s', (_, groups) => {
  it.each(Object.entries(groups))('%s', async (_, cases) => {
    expect(await disagreements(pair, cases)).toEqual([]);
  });
});
