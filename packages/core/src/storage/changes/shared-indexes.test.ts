import { expect, test } from 'vitest';
import { emptySource } from '../../model/empty-source.ts';
import { types } from '../../types/types.ts';
import { TableRows } from './table-rows.ts';

const columns = [{ name: 'n', type: types.integer, nullable: false, source: emptySource }];

function written(rows: TableRows, count: number, value: number): TableRows {
  return Array.from({ length: count }).reduce<TableRows>((next, _, at) => next.with(-1 - at, [value + at]), rows);
}

test('versions tell the rows in which they differ', () => {
  const base = written(new TableRows(columns, 0), 300, 0);
  const [left, right] = [base.with(-7, [1]).with(-400, [2]), base.with(-200, undefined).with(-7, [1])];
  expect([...left.changedSince(right)]).toEqual([-7, -200, -400]);
  expect([...base.changedSince(base)]).toEqual([]);
});

test('a version takes over the order that another has built', () => {
  const base = written(new TableRows(columns, 0), 300, 0);
  base.with(-1, [1000]).with(-2, undefined).sortedBy(0);
  const sorted = base.with(-301, [-5]).sortedBy(0);
  expect([sorted.size, ...[0, 1, 2, 300].map((rank) => sorted.idAt(rank))]).toEqual([301, -301, -1, -2, -300]);
});

test('a search lets go of its rows once most have been replaced', () => {
  const rows = written(new TableRows(columns, 0), 2000, 0);
  rows.shared.remember('poll', { rows });
  expect(written(rows, 600, 1).shared.recall('poll')).toEqual({ rows });
  expect(written(rows, 2000, 2).shared.recall('poll')).toBeUndefined();
});
