import { openDatabase } from '@holorm/database';
import { expect, test } from 'vitest';
import { generateSequence } from '../postgres/sequences/sequence.ts';
import { cascadeSchema } from '../postgres/support/cascade-schema.ts';
import { seeds } from '../support/seeded-random.ts';
import { growthOf, MOST_GROWTH, workOf } from './work.ts';

/** The cascade schema with every table so many times as large, and room in its keys for that. */
async function openScaled(factor: number) {
  const scaled = ({ nullCount, valuesPattern, valuesRange, ...column }) => ({
    ...column,
    nullCount: nullCount && nullCount * factor,
    valuesPattern: valuesPattern && '[a-z]{2,3}',
    valuesRange: column.name === 'place' ? [1, 14 * factor] : valuesRange,
  });
  const tables = cascadeSchema.config.schemas[0].tables.map(({ size, columns, ...table }) => ({
    ...table,
    size: size * factor,
    columns: columns.map(scaled),
  }));
  const database = await openDatabase({ ...cascadeSchema.config, schemas: [{ name: 'public', tables }] });
  return { database, rows: tables.reduce((sum, { size }) => sum + size, 0) };
}

/** Undefined if the statement fails, since a sweep may then stop at any row. */
async function attempt({ database, rows }, { text, values }) {
  let changed: number | undefined;
  const work = await workOf(async () => {
    changed = await database.query(text, values).then(
      ({ rowCount }) => rowCount ?? 0,
      () => undefined,
    );
  });
  return changed === undefined ? undefined : { work, rows, changed };
}

test('generated writes take about ten times the work on ten times the rows', { timeout: 0 }, async () => {
  const sides = [await openScaled(4), await openScaled(40)];
  let compared = 0;
  for (const seed of seeds(4)) {
    for (const { database } of sides) database.reset();
    const sequence = generateSequence(seed, 25);
    for (let step = sequence.next(); !step.done; ) {
      const [small, large] = [await attempt(sides[0], step.value), await attempt(sides[1], step.value)];
      if (small && large && (small.changed > 0 || large.changed === 0)) {
        compared++;
        expect.soft(growthOf(small, large), `seed ${seed}: ${step.value.text}`).toBeLessThan(MOST_GROWTH);
      }
      step = sequence.next(!small || !large);
    }
  }
  expect(compared).toBeGreaterThan(40);
});
