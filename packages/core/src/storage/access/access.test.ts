import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Value } from '../../model/data-type.ts';
import type { Row } from '../changes/row.ts';
import type { TableRows } from '../changes/table-rows.ts';
import { COLUMN_COUNT, cellFor, computedRows, largeTables, smallTables } from '../changes/written-table.fixture.ts';
import type { CellCondition } from './condition.ts';
import { countRows } from './count.ts';
import { groupRows } from './group.ts';
import { RowBudget } from './row-budget.ts';
import { scan } from './scan.ts';
import type { OrderTerm } from './sort-rows.ts';

const column = fc.nat(COLUMN_COUNT - 1);
const operators = fc.constantFrom('=', '<>', '<', '<=', '>', '>=', 'in', 'is null', 'is not null');
const condition = fc
  .tuple(column, operators, fc.nat(1000), fc.array(fc.nat(1000)))
  .map(([column, operator, pick, picks]): CellCondition => {
    if (operator === 'in') return { column, operator, values: picks.map((one) => cellFor(column, one)) };
    return operator === 'is null' || operator === 'is not null'
      ? { column, operator }
      : { column, operator, value: cellFor(column, pick) };
  });
const conditions = fc.array(condition, { maxLength: 3 });
const term = fc.record({ column, descending: fc.boolean(), nullsFirst: fc.boolean() });
const request = fc.record({
  conditions,
  order: fc.array(term, { maxLength: 3 }),
  offset: fc.oneof(fc.constant(0), fc.nat(12), fc.nat(260)),
  wanted: fc.constantFrom(undefined, 1, 5, Infinity),
});

const readerOf = (rows: TableRows, limit = Infinity) => ({ table: 't', rows, rowBudget: new RowBudget(limit) });

function meets(rows: TableRows, row: Row, test: CellCondition) {
  const cell = row[test.column]!;
  if (test.operator === 'is null') return cell === null;
  const signTo = (value: Value) =>
    cell === null || value === null ? NaN : rows.columns[test.column]!.type.compare(cell, value);
  if ('values' in test) return test.values.some((value) => signTo(value) === 0);
  if (!('value' in test)) return cell !== null;
  const sign = signTo(test.value);
  return {
    '=': sign === 0,
    '<>': sign < 0 || sign > 0,
    '<': sign < 0,
    '<=': sign <= 0,
    '>': sign > 0,
    '>=': sign >= 0,
  }[test.operator];
}

const filtered = (rows: TableRows, model: Map<number, Row>, tests: readonly CellCondition[]) =>
  [...model.keys()].filter((id) => tests.every((test) => meets(rows, model.get(id)!, test)));

function compareBy(rows: TableRows, { column, descending, nullsFirst }: OrderTerm, a: Value, b: Value) {
  if (a === b) return 0;
  if (a === null || b === null) return (a === null) === nullsFirst ? -1 : 1;
  return rows.columns[column]!.type.compare(a, b) * (descending ? -1 : 1);
}

describe.each([
  ['a small table', smallTables, 250],
  ['a table with columns that have no order', largeTables, 12],
])('%s, after writes', (_, tables, numRuns) => {
  it('scans as a filter and a sort would', async () => {
    const agrees = fc.property(
      tables,
      fc.array(request, { minLength: 4, maxLength: 4 }),
      ({ rows, model }, requests) => {
        for (const asked of requests) {
          const compare = (a: number, b: number) =>
            asked.order.reduce(
              (sign, by) => sign || compareBy(rows, by, model.get(a)![by.column]!, model.get(b)![by.column]!),
              0,
            );
          const passing = filtered(rows, model, asked.conditions);
          const allowed = new Set(passing);
          const expected = passing.toSorted(compare).slice(asked.offset);
          const actual = [...scan(readerOf(rows), asked)];
          expect([actual.length, new Set(actual.filter((id) => allowed.has(id))).size]).toEqual([
            expected.length,
            expected.length,
          ]);
          expect(actual.findIndex((id, index) => compare(id, expected[index]!) !== 0)).toBe(-1);
        }
      },
    );
    await fc.assert(agrees, { seed: 1, numRuns });
  });

  it('counts as a filter would', async () => {
    const agrees = fc.property(tables, fc.array(conditions, { minLength: 6 }), ({ rows, model }, all) => {
      expect(all.map((tests) => countRows(readerOf(rows), tests))).toEqual(
        all.map((tests) => filtered(rows, model, tests).length),
      );
    });
    await fc.assert(agrees, { seed: 1, numRuns });
  });

  it('groups as a sort and a tally would', async () => {
    const groupings = fc.array(fc.tuple(conditions, term, fc.boolean()), { minLength: 3, maxLength: 3 });
    const agrees = fc.property(tables, groupings, ({ rows, model }, all) => {
      for (const [tests, by, counted] of all.filter(([, by]) => rows.isSorted(by.column))) {
        const cells = filtered(rows, model, tests).map((id) => model.get(id)![by.column]!);
        const expected: { value: Value; count: number }[] = [];
        for (const value of cells.sort((a, b) => compareBy(rows, by, a, b))) {
          const last = expected.at(-1);
          if (last && compareBy(rows, by, last.value, value) === 0) last.count++;
          else expected.push({ value, count: 1 });
        }
        const actual = [...groupRows(readerOf(rows), { ...by, conditions: tests, counted })];
        expect(actual.length).toBe(expected.length);
        expect(actual.findIndex(({ value }, i) => compareBy(rows, by, value, expected[i]!.value) !== 0)).toBe(-1);
        if (counted) expect(actual.map(({ count }) => count)).toEqual(expected.map(({ count }) => count));
      }
    });
    await fc.assert(agrees, { seed: 1, numRuns });
  });
});

describe('a value too rare to walk to, among thousands of writes', () => {
  let rows = computedRows(10_001);
  for (let step = 0; step < 1500; step++) {
    const row = Array.from({ length: COLUMN_COUNT }, (_, column) => cellFor(column, step * (column + 3)));
    rows = step % 3 === 0 ? rows.with(-1 - step, row) : rows.with(step * 6, step % 3 === 1 ? row : undefined);
  }
  const model = new Map([...scan(readerOf(rows), { conditions: [] })].map((id) => [id, rows.row(id)]));
  const conditions: CellCondition[] = [{ column: 2, operator: '=', value: 7 }];
  const orders = [0, 1, 3, 4].flatMap((column) =>
    [0, 1, 2, 3].map((bits) => ({ column, descending: bits % 2 === 1, nullsFirst: bits > 1 })),
  );

  it('holds what was written', () => {
    expect([model.size, rows.has(12), rows.cell(6, 2), rows.cell(-4, 2)]).toEqual([10_001, false, 5, 15]);
  });

  it.each(orders)('comes whole and in order, with each row counted once: %j', (by) => {
    const reader = readerOf(rows);
    const cells = (ids: number[]) => ids.map((id) => model.get(id)![by.column]!);
    const actual = [...scan(reader, { conditions, order: [by], wanted: 3 })];
    const expected = filtered(rows, model, conditions);
    expect(cells(actual)).toEqual(cells(expected).sort((a, b) => compareBy(rows, by, a, b)));
    expect(new Set(actual)).toEqual(new Set(expected));
    expect(reader.rowBudget.rows).toBe(expected.length);
  });
});

describe('a table of 10^12 rows, after writes', () => {
  const start = computedRows(1e12);
  const rows = start.with(0, undefined).with(-1, [0, 2, 7, 'new', null, '9', 1, 1]);
  const by = (column: number, descending = false) => ({ column, descending, nullsFirst: descending });
  function page(asked: Parameters<typeof scan>[1]) {
    const [a, b, c] = scan(readerOf(rows, 200), { ...asked, wanted: 3 });
    return [a, b, c].filter((id) => id !== undefined);
  }

  it('reads a page at a deep offset without the rows before it', () => {
    expect(page({ conditions: [], order: [by(0)], offset: 9e11 })).toEqual([9e11, 9e11 + 1, 9e11 + 2]);
    expect(page({ conditions: [], order: [by(0, true)], offset: 1e12 - 2 })).toEqual([1, -1]);
  });

  it('reads a page in an order with ties, broken by the key', () => {
    const firstNew = Array.from({ length: 50 }, (_, id) => id + 1).filter((id) => start.cell(id, 3) === 'new');
    expect(page({ conditions: [], order: [by(3), by(0)] })).toEqual([-1, ...firstNew.slice(0, 2)]);
  });

  it('counts a range with no reading', () => {
    expect(countRows(readerOf(rows, 0), [{ column: 0, operator: '<=', value: 5e11 }])).toBe(5e11);
  });

  it('refuses a scan before it starts', () => {
    const reader = readerOf(rows, 1000);
    expect(() => countRows(reader, [{ column: 7, operator: '=', value: 1 }])).toThrow(
      /"scanned" can only be tested row by row/,
    );
    expect(reader.rowBudget.rows).toBe(0);
  });
});
