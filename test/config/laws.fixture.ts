import assert from 'node:assert/strict';
import { type Column, type Datum, randomStream, type Table, type Value } from '@holorm/core';

/** Tables up to this size are checked in every row, and larger ones in a sample. */
const WHOLE = 600;
const SAMPLE = 12;
/** The most rows that a check reads to find one. */
const REACH = 3000;

export function sampleOf(size: number) {
  if (size <= WHOLE) return Array.from({ length: size }, (_, index) => index);
  const scattered = Array.from({ length: SAMPLE }, (_, i) => Math.floor(randomStream(size % 1000, i) * size));
  return [0, 1, size - 2, size - 1, ...scattered];
}

const same = ({ type }: Column, a: Value, b: Value) => (a === null || b === null ? a === b : type.compare(a, b) === 0);

function checkCells(column: Column, size: number) {
  const { source, type, nullable } = column;
  for (const row of sampleOf(size)) {
    const cell = source.at(row);
    if (cell === null) assert(nullable, `row ${row} is NULL`);
    else assert.equal(type.fit(type.parse(type.format(cell))), cell, `row ${row} does not fit: ${cell}`);
  }
}

/** Positions are a permutation of the rows, in rising order of value, and each value's bounds are tight. */
function checkOrder(column: Column, size: number, strangers: readonly Datum[]) {
  const { source, type } = column;
  const { order } = source;
  if (!order) return;
  const { filled } = order;
  function checkBounds(value: Datum) {
    const [lower, upper] = [order!.lowerBound(value), order!.upperBound(value)];
    assert(Number.isInteger(lower) && lower >= 0 && lower <= upper && upper <= filled, `bounds of ${value}`);
    const signAt = (position: number) => Math.sign(type.compare(order!.valueAt(position), value));
    assert(lower === 0 || signAt(lower - 1) < 0, `the lower bound of ${value} is too high`);
    assert(upper === filled || signAt(upper) > 0, `the upper bound of ${value} is too low`);
    assert(lower === upper || (signAt(lower) === 0 && signAt(upper - 1) === 0), `the bounds of ${value} are too wide`);
  }
  for (const position of sampleOf(size)) {
    const row = order.rowAt(position);
    assert(Number.isInteger(row) && row >= 0 && row < size, `position ${position} leads to row ${row}`);
    assert.equal(order.positionOf(row), position);
    const value = position < filled ? order.valueAt(position) : null;
    assert(same(column, source.at(row), value), `position ${position} and its row differ`);
    if (value === null) continue;
    assert(position === 0 || type.compare(order.valueAt(position - 1), value) <= 0, `position ${position} falls`);
    checkBounds(value);
  }
  for (const value of strangers) checkBounds(value);
}

/** A lookup equals a filter over a scan. */
function checkFind(column: Column, size: number, strangers: readonly Datum[]) {
  const { source } = column;
  if (!source.find) return;
  const rows = sampleOf(size);
  const cells = rows.map((row) => source.at(row));
  for (const value of new Set([...cells, ...strangers])) {
    if (value === null) continue;
    const matches = source.find(value);
    if (size > WHOLE && matches.estimate > REACH) continue;
    const found = [...matches.rows].sort((a, b) => a - b);
    const scanned = rows.filter((_, i) => same(column, cells[i]!, value));
    if (size <= WHOLE) assert.deepEqual(found, scanned, `the rows with ${value}`);
    else
      assert(scanned.every((row) => found.includes(row)) && found.every((row) => same(column, source.at(row), value)));
  }
}

/** `strangers` are more values to look up, which the column need not hold. */
export function checkColumn(column: Column, size: number, strangers: readonly Datum[] = []) {
  checkCells(column, size);
  checkOrder(column, size, strangers);
  checkFind(column, size, strangers);
}

/** The rows with these cells, or undefined if no column narrows them to within reach. */
function rowsWith(table: Table, indexes: readonly number[], values: readonly Datum[]) {
  const columns = indexes.map((index) => table.columns[index]!);
  const ways = columns.flatMap(({ source: { order, find } }, i) => {
    if (!order) return find?.(values[i]!) ?? [];
    const start = order.lowerBound(values[i]!);
    const estimate = order.upperBound(values[i]!) - start;
    return {
      estimate,
      rows: Array.from({ length: estimate > REACH ? 0 : estimate }, (_, k) => order.rowAt(start + k)),
    };
  });
  const [best] = ways.sort((a, b) => a.estimate - b.estimate);
  if (!best || best.estimate > REACH) return undefined;
  return [...best.rows].filter((row) => columns.every((column, i) => same(column, column.source.at(row), values[i]!)));
}

const cellsAt = (table: Table, columns: readonly number[], row: number) =>
  columns.map((index) => table.columns[index]!.source.at(row));
const isFilled = (cells: Value[]): cells is Datum[] => !cells.includes(null);
const tuplesOf = (table: Table, columns: readonly number[]) =>
  sampleOf(table.size).map((row) => cellsAt(table, columns, row));

function checkUniqueKeys(table: Table) {
  for (const { name, columns, nullsNotDistinct } of table.uniqueKeys) {
    const tuples = tuplesOf(table, columns).filter((cells) => nullsNotDistinct || isFilled(cells));
    if (table.size <= WHOLE) assert.equal(new Set(tuples.map(String)).size, tuples.length, `${name} repeats`);
    else
      for (const cells of tuples.filter(isFilled)) assert.equal(rowsWith(table, columns, cells)?.length ?? 1, 1, name);
  }
}

function checkForeignKeys(table: Table, tables: readonly Table[]) {
  for (const { name, columns, parentColumns, parent: named } of table.foreignKeys) {
    const parent = tables.find((other) => other.name === named.name && other.schema === named.schema)!;
    const keys = parent.size <= WHOLE ? new Set(tuplesOf(parent, parentColumns).map(String)) : undefined;
    for (const cells of tuplesOf(table, columns).filter(isFilled)) {
      assert(
        keys?.has(String(cells)) ?? rowsWith(parent, parentColumns, cells)?.length !== 0,
        `${name} dangles: ${cells}`,
      );
    }
  }
}

/** Every law of computed rows: cells fit, lookups agree with scans, keys are unique, and references have parents. */
export function checkTables(tables: readonly Table[]) {
  for (const table of tables) {
    for (const column of table.columns) {
      try {
        checkColumn(column, table.size);
      } catch (cause) {
        throw new Error(`${table.name}.${column.name}: ${(cause as Error).message}`, { cause });
      }
    }
    checkUniqueKeys(table);
    checkForeignKeys(table, tables);
  }
}
