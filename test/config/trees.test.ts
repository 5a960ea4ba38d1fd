import type { ColumnConfig, TableConfig } from '@holorm/core';
import { describe, expect, it } from 'vitest';
import { checkTables, sampleOf } from './laws.fixture.ts';
import { columnOf, refersTo, tablesOf, tally, textAt, textsOf } from './tables.fixture.ts';

const role = (name: 'path' | 'left' | 'right' | 'level') => ({ name, treeRole: { parent: ['parent'], role: name } });

function forestOf(size: number, key: Omit<ColumnConfig, 'name'>, more: ColumnConfig[], others: TableConfig[] = []) {
  const columns = [{ name: 'id', ...key }, { name: 'parent', nullable: true }, ...more];
  const nodes = { name: 'nodes', size, columns, primaryKey: ['id'], foreignKeys: [refersTo('nodes', ['parent'])] };
  const tables = tablesOf([nodes, ...others]);
  checkTables(tables);
  const table = tables[0]!;
  const { order } = columnOf(table, 'id').source;
  /** The rows from a root down to this one, found by following the reference. */
  function lineOf(row: number, depth = 0): number[] {
    expect(depth).toBeLessThan(40);
    const parent = columnOf(table, 'parent').source.at(row);
    return parent === null ? [row] : [...lineOf(order!.rowAt(order!.lowerBound(parent)), depth + 1), row];
  }
  return { table, tables, lineOf };
}

const closure: TableConfig = {
  name: 'closure',
  columns: [{ name: 'above' }, { name: 'below' }, { name: 'level', type: 'integer' }],
  primaryKey: ['above', 'below'],
  foreignKeys: [refersTo('nodes', ['above']), refersTo('nodes', ['below'])],
  closureOf: { table: 'nodes', parent: ['parent'], ancestor: ['above'], descendant: ['below'], level: 'level' },
};

describe.each([
  ['a counter', { mode: 'counter' }],
  ['a uuid', { type: 'uuid' }],
] as const)('a forest keyed by %s', (_, key) => {
  it.each([0, 1, 2, 50, 2 ** 53 - 1])('of %d rows has paths and levels that follow its parents', (size) => {
    const { table, lineOf } = forestOf(size, key, [role('path'), role('level')]);
    for (const row of sampleOf(size)) {
      const line = lineOf(row);
      expect(textAt(table, 'path', row)).toBe(line.map((above) => `${textAt(table, 'id', above)}.`).join(''));
      expect(textAt(table, 'level', row)).toBe(String(line.length));
    }
  });

  it.each([0, 1, 2, 50, 121])('of %d rows has a closure of each node with itself and its ancestors', (size) => {
    const { table, tables, lineOf } = forestOf(size, key, [], [closure]);
    const ids = textsOf(table, 'id');
    const expected = ids.flatMap((below, row) =>
      lineOf(row).map((above, i, line) => `${ids[above]} ${below} ${line.length - i}`),
    );
    const rows = sampleOf(tables[1]!.size).map((row) =>
      ['above', 'below', 'level'].map((name) => textAt(tables[1]!, name, row)),
    );
    expect(rows.map((cells) => cells.join(' ')).sort()).toEqual(expected.sort());
  });

  it('of 10^12 rows has a closure in which a node has as many rows as ancestors', () => {
    const { table, tables, lineOf } = forestOf(1e12, key, [], [closure]);
    const order = columnOf(tables[1]!, 'below').source.order!;
    for (const row of sampleOf(1e12)) {
      const id = columnOf(table, 'id').source.at(row)!;
      expect(order.upperBound(id) - order.lowerBound(id)).toBe(lineOf(row).length);
    }
  });

  it.each([1, 2, 50, 121])('of %d rows has nested sets that hold exactly their descendants', (size) => {
    const { table, lineOf } = forestOf(size, key, [role('left'), role('right')]);
    const [left, right] = [textsOf(table, 'left').map(Number), textsOf(table, 'right').map(Number)];
    expect([...left, ...right].sort((a, b) => a - b)).toEqual(Array.from({ length: 2 * size }, (_, i) => i + 1));
    for (const row of left.keys()) {
      const around = [...left.keys()].filter((other) => left[other]! <= left[row]! && right[row]! <= right[other]!);
      expect(around).toEqual(lineOf(row).sort((a, b) => a - b));
    }
  });

  it('of 10^12 rows has nested sets that lie inside those of their parents', () => {
    const { table, lineOf } = forestOf(1e12, key, [role('left'), role('right')]);
    const line = lineOf(1e12 - 1);
    const walk = [
      ...line.map((row) => textAt(table, 'left', row)),
      ...line.toReversed().map((row) => textAt(table, 'right', row)),
    ];
    expect([walk[0], walk.at(-1)]).toEqual(['1', '2000000000000']);
    expect(walk.map(Number)).toEqual([...new Set(walk.map(Number))].sort((a, b) => a - b));
  });
});

const nodesWith = (more: Partial<TableConfig>, ...columns: ColumnConfig[]) => {
  const nodes = { name: 'nodes', size: 50, columns: [{ name: 'id', mode: 'counter' } as const, ...columns] };
  const tables = tablesOf([{ ...nodes, foreignKeys: [refersTo('nodes', ['parent'])], ...more }]);
  checkTables(tables);
  return textsOf(tables[0]!, 'parent');
};

it('has as many roots as nullCount asks for', () => {
  expect(tally(nodesWith({}, { name: 'parent', nullCount: 7 })).get(null)).toBe(7);
});

it('makes a root that cannot be NULL its own parent', () => {
  expect(nodesWith({}, { name: 'parent' }).slice(0, 4)).toEqual(['1', '1', '1', '2']);
});

it('makes chains of a unique self-reference', () => {
  expect(tally(nodesWith({}, { name: 'parent', nullable: true, unique: true })).size).toBe(46);
});

it('makes a binary tree where a key has room for two children', () => {
  const side = { name: 'side', values: ['left', 'right'] };
  const parents = nodesWith({ uniqueKeys: [{ columns: ['parent', 'side'] }] }, { name: 'parent', nullCount: 1 }, side);
  expect(Math.max(...tally(parents).values())).toBe(2);
});
