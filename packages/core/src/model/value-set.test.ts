import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { arraysOf } from '../generate/fallback-values/arrays.ts';
import { patternSampler } from '../generate/patterns/sample.ts';
import { listSet } from '../generate/value-sets/list.ts';
import { patternSet } from '../generate/value-sets/pattern.ts';
import { rangeSet } from '../generate/value-sets/range.ts';
import { uuidSet } from '../generate/value-sets/uuid.ts';
import { seededRandom } from '../math/hash.ts';
import { parseTypeName } from '../types/type-names.ts';
import { types } from '../types/types.ts';
import type { ValueSet } from './value-set.ts';

const pattern = (source: string, type: string): [string, string, ValueSet] => [
  source,
  type,
  patternSet(source, parseTypeName(type)!, 1),
];

const SETS: [string, string, ValueSet][] = [
  ['a list', 'text', listSet(['b', 'a', '\u{1f600}', '\uffff', 'b', ''], types.text)],
  ['a range', 'bigint', rangeSet(-5, 1e12)],
  ['a range with steps', 'bigint', rangeSet(7, 1e9, 1000)],
  ['a range across 2^53', 'bigint', rangeSet(2 ** 53 - 100, 1000, 3)],
  ['a range of 2^64 values', 'bigint', rangeSet(-(2n ** 63n), 2n ** 64n)],
  ['UUIDs', 'uuid', uuidSet(3)],
  ['arrays', 'integer[]', arraysOf(rangeSet(1, 4), 3)],
  ['arrays of UUIDs', 'uuid[]', arraysOf(uuidSet(3), 3)],
  pattern('[A-F]{3}\\-[0-9]{2}', 'text'),
  pattern('.*', 'text'),
  pattern('[a-z]{1,40}@(example|mail)\\.(com|org)', 'varchar(60)'),
  pattern('[A-Z]{1,5}', 'char(5)'),
  pattern('[A-Z]{2}[0-9]{3}', 'citext'),
  pattern('0|[1-9][0-9]{0,17}', 'bigint'),
  pattern('[0-9]{6}', 'integer'),
  pattern('-?[0-9]{1,2}', 'integer'),
  pattern('[1-9][0-9]{0,5}\\.[0-9]{2}', 'numeric(8,2)'),
  pattern('[1-9][0-9]{0,5}\\.[0-9]{2}', 'float8'),
  pattern('[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}', 'uuid'),
  pattern('(19|20)\\d\\d-(0[1-9]|1[0-2])-(0[1-9]|1\\d|2[0-8])', 'date'),
  pattern('([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d', 'time'),
  pattern('20\\d\\d-0[1-9]-1\\d[T]([01]\\d|2[0-3]):[0-5]\\d:00Z', 'timestamptz'),
];

describe.each(SETS)('%s as %s', (_, typeName, set) => {
  it('rises strictly, and counts the values below any one', async () => {
    const { compare } = parseTypeName(typeName)!;
    expect(set).toMatchObject({ sorted: true, distinct: true });
    const rises = fc.property(fc.maxSafeNat(), fc.maxSafeNat(), (a, b) => {
      const index = a % set.size;
      for (const other of [0, Math.max(0, index - 1), b % set.size, set.size - 1]) {
        expect(Math.sign(compare(set.at(index), set.at(other))) + 0).toBe(Math.sign(index - other));
      }
      if (set.countBelow)
        expect([false, true].map((up) => set.countBelow!(set.at(index), up))).toEqual([index, index + 1]);
    });
    await fc.assert(rises, { seed: 1 });
  });
});

it.each([
  ['[0-9]{1,5}', 'integer'],
  ['[1-9][0-9]\\.[0-9]{1,2}', 'numeric'],
  ['[1-9]\\.[0-9]{3}', 'numeric(4,2)'],
  ['[1-9][0-9]{8}', 'real'],
  ['20\\d\\d-01-1\\d 2[0-4]:00', 'timestamp'],
])('claims no order for %s as %s, whose conversion merges values', (source, type) => {
  expect(pattern(source, type)[2]).toMatchObject({ sorted: false, distinct: false });
});

describe('a random expression', () => {
  const { expression } = fc.letrec<{ expression: string }>((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('a', 'b', '[ab]', '[b-c]', 'c?', 'a{1,2}', ''),
      fc.tuple(tie('expression'), tie('expression')).map(([a, b]) => a + b),
      fc.tuple(tie('expression'), tie('expression')).map(([a, b]) => `(${a}|${b})`),
      fc.tuple(tie('expression'), fc.constantFrom('?', '{2}', '{0,2}')).map(([a, times]) => `(?:${a})${times}`),
    ),
  }));
  const short = [''];
  for (const text of short) if (text.length < 4) short.push(`${text}a`, `${text}b`, `${text}c`);

  it('lists the strings that a RegExp accepts, in order and each once', async () => {
    const agrees = fc.property(expression, (source) => {
      const set = patternSet(source, types.text, 0);
      fc.pre(set.size < 3000);
      const all = Array.from({ length: set.size }, (_, index) => set.at(index) as string);
      const whole = new RegExp(`^(?:${source})$`);
      expect(all.filter((text) => !whole.test(text))).toEqual([]);
      expect(all.filter((text) => text.length <= 4)).toEqual(short.filter((text) => whole.test(text)).sort());
    });
    await fc.assert(agrees, { seed: 1, numRuns: 300 });
  });

  it('is sampled to strings that a RegExp accepts', async () => {
    const agrees = fc.property(expression, fc.nat(), (source, row) => {
      expect(patternSampler(source, types.text)(seededRandom(1, row))).toMatch(new RegExp(`^(?:${source})$`));
    });
    await fc.assert(agrees, { seed: 1, numRuns: 300 });
  });
});
