import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { compareCells } from './row.ts';
import { applyWrites, COLUMN_COUNT, cellFor, computedRows, smallTables, writes } from './written-table.fixture.ts';

const columns = fc.nat(COLUMN_COUNT - 1);

it('holds the rows that the writes left, in the order of a scan', async () => {
  const agrees = fc.property(smallTables, ({ rows, model }) => {
    const order = rows.inScanOrder();
    const ids = Array.from({ length: order.size }, (_, rank) => order.idAt(rank));
    expect(rows.size).toBe(model.size);
    expect(ids.map((id) => [id, rows.row(id)])).toEqual([...model]);
    for (let id = -41; id < 60; id++) expect(rows.has(id)).toBe(model.has(id));
  });
  await fc.assert(agrees, { seed: 1 });
});

it('ranks them as a sort would, whatever the order of reading', async () => {
  const agrees = fc.property(smallTables, columns, fc.array(fc.nat()), ({ rows, model }, column, jumps) => {
    const sorted = rows.sortedBy(column);
    const { type } = rows.columns[column]!;
    const cells = [...model.values()].map((row) => row[column]!).sort((a, b) => compareCells(a, b, type));
    const ranks = [...cells.keys()];
    const ids = ranks.map((rank) => sorted.idAt(rank));
    expect(ids.toSorted()).toEqual([...model.keys()].sort());
    expect(ids.filter((id, rank) => compareCells(model.get(id)![column]!, cells[rank]!, type) !== 0)).toEqual([]);
    const visits = [...ranks.toReversed(), ...jumps.filter(() => ranks.length > 0).map((seek) => seek % ranks.length)];
    const read = visits.map((rank) => [sorted.idAt(rank), sorted.valueAt(rank)]);
    expect(read).toEqual(visits.map((rank) => [ids[rank], model.get(ids[rank]!)![column]]));
  });
  await fc.assert(agrees, { seed: 1, numRuns: 300 });
});

it('counts as a filter would', async () => {
  const agrees = fc.property(smallTables, columns, fc.nat(1000), ({ rows, model }, column, pick) => {
    const sorted = rows.sortedBy(column);
    const value = cellFor(column, pick) ?? cellFor(column, 0)!;
    const cells = [...model.values()].flatMap((row) => row[column] ?? []);
    const signs = cells.map((cell) => rows.columns[column]!.type.compare(cell, value));
    expect([sorted.filled, sorted.countBelow(value), sorted.countUpTo(value)]).toEqual([
      signs.length,
      signs.filter((sign) => sign < 0).length,
      signs.filter((sign) => sign <= 0).length,
    ]);
  });
  await fc.assert(agrees, { seed: 1, numRuns: 300 });
});

it('leaves the version before the writes as it was', async () => {
  const untouched = fc.property(writes, columns, (steps, column) => {
    const start = computedRows(40);
    const read = () => Array.from({ length: 40 }, (_, rank) => start.row(start.sortedBy(column).idAt(rank)));
    const before = read();
    applyWrites(start, steps);
    expect(read()).toEqual(before);
  });
  await fc.assert(untouched, { seed: 1, numRuns: 30 });
});

it('keeps exact ranks at the end of the largest table', () => {
  const size = 2 ** 53 - 1;
  const start = computedRows(size);
  const sorted = start
    .with(0, undefined)
    .with(size - 2, undefined)
    .with(-1, start.row(size - 2))
    .sortedBy(0);
  expect([sorted.size, sorted.countBelow(size)]).toEqual([size - 1, size - 2]);
  expect([0, size - 4, size - 3, size - 2].map((rank) => sorted.idAt(rank))).toEqual([1, size - 3, -1, size - 1]);
});
