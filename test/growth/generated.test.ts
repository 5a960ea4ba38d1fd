import { openDatabase } from '@holorm/database';
import { expect, test } from 'vitest';
import { readModel } from '../postgres/generate/model.ts';
import { generateQuery } from '../postgres/generate/queries.ts';
import { forum } from '../postgres/support/forum.ts';
import { seeds } from '../support/seeded-random.ts';
import { growthOf, MOST_GROWTH, measure } from './work.ts';

/** The forum with every table so many times as large, so that each row keeps its number of partners. */
async function openForum(factor: number) {
  const scaled = ({ nullCount, ...column }, table: string) => {
    const isKey = /^(teams\.name|tags\.code|users\.email|posts\.slug)$/.test(`${table}.${column.name}`);
    const values = isKey ? { valuesBundle: undefined, valuesPattern: '[a-z]{5}' } : {};
    return { ...column, ...values, nullCount: nullCount && nullCount * factor };
  };
  const tables = forum.config.schemas[0].tables.map(({ size, columns, ...table }) => ({
    ...table,
    size: size * factor,
    columns: columns.map((column) => scaled(column, table.name)),
  }));
  const database = await openDatabase({ ...forum.config, schemas: [{ name: 'public', tables }] });
  return { database, size: tables.reduce((sum, { size }) => sum + size, 0) };
}

/** The server too adds up such a frame anew for each row. */
const QUADRATIC_ANYWHERE =
  /EXCLUDE|m(in|ax)\([\w.]+\)( FILTER .*)? OVER \([^)]*(PRECEDING|ROW) AND UNBOUNDED|m(in|ax)\([\w.]+\)( FILTER .*)? OVER \([^)]*GROUPS/;

/** A literal such as `id > 100` lets through a larger share of the larger table. */
const SLACK = 2;

test('generated queries take about ten times the work on ten times the rows', { timeout: 0 }, async () => {
  const [small, large] = [await openForum(2), await openForum(20)];
  const tables = await readModel(small.database);
  for (const seed of seeds(150)) {
    const { text, values } = generateQuery(seed, tables);
    if (QUADRATIC_ANYWHERE.test(text)) continue;
    await small.database.query(text, values);
    const growth = growthOf(
      await measure(small.database, small.size, text, values),
      await measure(large.database, large.size, text, values),
    );
    expect.soft(growth, `seed ${seed}: ${text} ${JSON.stringify(values)}`).toBeLessThan(MOST_GROWTH + SLACK);
  }
});
