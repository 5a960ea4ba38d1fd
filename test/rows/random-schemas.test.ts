import { ConfigError, type Datum, type HoloConfig, type Table } from '@holorm/core';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkTables, sampleOf } from '../config/laws.fixture.ts';
import { schemas } from '../config/schemas.fixture.ts';
import { compiled, outlined } from './outline.fixture.ts';

const RUNS = Number(process.env.HOLORM_TEST_RUNS ?? 20);

const NAMES = ['users', 'projects', 'orders', 'products', 'order_lines', 'comments', 'tags', 'visits', 'addresses'];

const sketch = (sizes: fc.Arbitrary<number | undefined>) =>
  fc.record({
    size: sizes,
    key: fc.constantFrom('id', 'id', 'uuid'),
    isDated: fc.constantFrom(true, true, false),
    links: fc.array(fc.record({ to: fc.nat(8), mark: fc.constantFrom('', '', '', '?', '?', '!') }), {
      minLength: 1,
      maxLength: 4,
    }),
    extra: fc.constantFrom('', '', 'pair', 'code', 'number', 'tree'),
  });

/** Tables under `tenants`, each of which refers to earlier ones. */
const apps = (sizes: fc.Arbitrary<number | undefined>) =>
  fc
    .tuple(
      fc.shuffledSubarray(NAMES, { minLength: 2, maxLength: 6 }),
      fc.array(sketch(sizes), { minLength: 7, maxLength: 7 }),
    )
    .map(([chosen, sketches]) => {
      const names = ['tenants', ...chosen];
      const lines = names.map((name, at) => {
        const { size, key, isDated, links, extra } = sketches[at];
        const marks = new Map(at === 0 ? [] : links.map(({ to, mark }) => [names[to % at], mark]));
        const columns = [...marks.keys()].map((parent) => `${parent.replace(/(?<=ss)es$|s$/, '')}_id`);
        const extras = {
          pair: columns.length > 1 ? `(${columns[0]} ${columns[1]})` : [],
          code: columns[0] ? `code, (${columns[0]} code)` : [],
          number: columns[0] ? `number bigint, (${columns[0]} number)` : [],
          tree: at > 0 ? `parent_id > ${name}?` : [],
        };
        const references = [...marks].map(([parent, mark], i) => `${columns[i]} > ${parent}${mark}`);
        return `${name} ${size ?? ''}: ${[key, references, isDated ? 'created_at' : [], extras[extra] ?? []].flat().join(', ')}`;
      });
      return lines.join('\n');
    });

function tablesIfValid(config: HoloConfig) {
  try {
    return compiled(config);
  } catch (error) {
    if (error instanceof ConfigError) return undefined;
    throw error;
  }
}

const cellOf = (table: Table, name: string, row: number) =>
  table.columns.find((column) => column.name === name)?.source.at(row) ?? null;

function parentsOf(tables: readonly Table[], table: Table, row: number) {
  return table.foreignKeys.flatMap(({ columns: [index], parent: { name } }) => {
    const { source } = table.columns[index];
    const parent = tables.find((other) => other.name === name)!;
    const key = source.at(row);
    const { order } = parent.columns[0].source;
    return key === null ? [] : { parent, row: order!.rowAt(order!.lowerBound(key)) };
  });
}

function tenantsOf(tables: readonly Table[], table: Table, row: number): Datum[] {
  if (table.name === 'tenants') return [row];
  return parentsOf(tables, table, row).flatMap(({ parent, row }) => tenantsOf(tables, parent, row));
}

const hasGivenUp = (tables: readonly Table[]) =>
  tables.some(({ columns }) => columns.some(({ provenance }) => provenance!().reason.includes('may lead to any')));

function checkAgreement(tables: readonly Table[]) {
  for (const table of tables) {
    for (const row of sampleOf(table.size).slice(0, 40)) {
      const all = parentsOf(tables, table, row);
      if (!hasGivenUp(tables))
        expect(new Set(tenantsOf(tables, table, row)).size, `${table.name} ${row}`).toBeLessThan(2);
      const born = cellOf(table, 'created_at', row);
      for (const { parent, row: at } of born === null ? [] : all)
        expect(Number(cellOf(parent, 'created_at', at)), `${table.name} after ${parent.name}`).toBeLessThanOrEqual(
          Number(born),
        );
    }
  }
}

it.each([
  ['unstated', fc.constant(undefined)],
  ['small', fc.option(fc.integer({ min: 1, max: 200 }), { nil: undefined })],
  ['mixed', fc.constantFrom(undefined, 7, 300, 123_457, 1e9)],
  ['large', fc.constantFrom(200_003, 1e7, 1e9, 3e12)],
])('keeps keys, owners and dates in apps of %s sizes', async (_, sizes) => {
  let built = 0;
  const holds = fc.property(apps(sizes), (outline) => {
    const tables = tablesIfValid(outlined(outline));
    if (!tables) return void expect(tablesIfValid(outlined(outline, {}, { edition: 1 }))).toBeUndefined();
    if (!hasGivenUp(tables)) built++;
    checkTables(tables);
    checkAgreement(tables);
  });
  await fc.assert(holds, { seed: 1, numRuns: RUNS });
  expect(built).toBeGreaterThan(RUNS / 3);
});

it.each([
  ['small', fc.integer({ min: 0, max: 40 })],
  ['large', fc.constantFrom(3, 1000, 1e6, 2 ** 53 - 2)],
])('starts every %s schema that edition 1 starts, whatever its keys', async (_, sizes) => {
  const holds = fc.property(schemas(sizes), (tables) => {
    const config = { schemas: [{ name: 'app', tables }] };
    const built = tablesIfValid({ ...config, edition: 2 });
    if (built) checkTables(built);
    else expect(tablesIfValid(config)).toBeUndefined();
  });
  await fc.assert(holds, { seed: 1, numRuns: RUNS });
});
