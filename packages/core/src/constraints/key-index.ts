import { equalTo } from '../access/condition.ts';
import { rowsToRead } from '../access/lookup.ts';
import type { Reader } from '../access/reader.ts';
import { scan } from '../access/scan.ts';
import { countWhile } from '../arithmetic/search.ts';
import type { AnyKey, StoredTable } from '../catalog/catalog.ts';
import * as tree from '../changes/ranked-tree.ts';
import { compareCells, compareRowIds, type Row, type RowId } from '../changes/row.ts';
import type { IndexKind } from '../changes/shared-indexes.ts';
import type { TableRows } from '../changes/table-rows.ts';
import { checkInterrupts } from '../interrupts.ts';
import type { DataType, Value } from '../types/data-type.ts';
import { indexedValues } from './key-values.ts';
import { pick, type WriteContext } from './write-context.ts';

/** A unique key, or the columns on either side of a foreign key. */
export type Key = AnyKey | readonly number[];

interface Entry {
  readonly values: readonly Value[];
  readonly id: RowId;
}

/** The computed rows by a key: all in its order, or until that pays, the count of those that searches have read. */
type ComputedIndex = readonly Entry[] | number;

/** So many rows are tested sooner than an index is kept up. */
const FEW_CANDIDATES = 32;
/** An index of this many computed rows takes about 200 MB. */
const MOST_INDEXED = 1_000_000;

const computedIndexes = new WeakMap<Key, WeakMap<TableRows, ComputedIndex>>();

/**
 * The rows that hold `values` under a key, where NULL matches NULL. Where no column's order leads to them, the key gets
 * an index, so n checks cost O(n log n) and at most two scans.
 */
export function* rowsHolding(
  context: WriteContext,
  table: StoredTable,
  reader: Reader,
  { key, values, wanted = 1 }: { key: Key; values: readonly Value[]; wanted?: number },
): Generator<RowId> {
  const { rows } = reader;
  const columns = 'name' in key ? ('terms' in key ? [] : key.columns) : key;
  const isPartial = 'name' in key && key.where !== undefined;
  const conditions = columns.map((column, at) => equalTo(column, values[at] as Value));
  const valuesOf = (row: Row): Value[] | undefined =>
    'name' in key ? indexedValues(context, table, key, row) : pick(row, key);
  function* search(within: Reader): Generator<RowId> {
    for (const id of scan(within, { conditions, wanted })) if (!isPartial || valuesOf(within.rows.row(id))) yield id;
  }
  const isExact = columns.length === 1 && !isPartial && rows.isSorted(columns[0]!);
  if (isExact || (columns.length > 0 && rowsToRead(rows, conditions) <= FEW_CANDIDATES)) return yield* search(reader);

  const types = ('terms' in key ? key.terms : columns.map((column) => table.columns[column]!)).map(({ type }) => type);
  const compare = (entry: Entry): number => compareValues(types, entry.values, values);
  function* computedHolders(): Generator<RowId> {
    const known = computedIndexes.get(key) ?? new WeakMap<TableRows, ComputedIndex>();
    computedIndexes.set(key, known);
    let index = known.get(table.origin) ?? 0;
    if (typeof index === 'number' && columns.length > 0 && (index < rows.computed || rows.computed > MOST_INDEXED)) {
      known.set(table.origin, index + rowsToRead(table.origin, conditions));
      return yield* search({ ...reader, rows: table.origin });
    }
    if (typeof index === 'number') {
      const cellsOf = (id: RowId): readonly Value[] | undefined =>
        'terms' in key || isPartial
          ? valuesOf(table.origin.row(id))
          : columns.map((column) => table.columns[column]!.source.at(id));
      // A key of expressions has no other way to its rows, so its one scan counts against the statement.
      const ids =
        columns.length > 0
          ? idsBelow(rows.computed)
          : scan({ ...reader, rows: table.origin }, { conditions, wanted: Infinity });
      index = sortedEntries(ids, cellsOf, types);
      known.set(table.origin, index);
    }
    const entries = index;
    let at = countWhile(entries.length, (position) => compare(entries[position]!) < 0);
    for (; at < entries.length && compare(entries[at]!) === 0; at++) yield entries[at]!.id;
  }

  if (rows.computed > 0) for (const id of computedHolders()) if (!rows.changeOf(id)) yield id;
  if (rows.isPristine) return;
  const written = rows.shared.indexOf(rows, writtenIndex(key, types, valuesOf));
  for (let rank = tree.countWhile(written, (entry) => compare(entry) < 0); ; rank++) {
    const entry = tree.itemAt(written, rank);
    if (!entry || compare(entry) !== 0) return;
    yield entry.id;
  }
}

function* idsBelow(count: number): Generator<RowId> {
  for (let id = 0; id < count; id++) {
    checkInterrupts();
    yield id;
  }
}

function compareValues(types: readonly DataType[], a: readonly Value[], b: readonly Value[]): number {
  let sign = 0;
  for (let at = 0; sign === 0 && at < types.length; at++)
    sign = compareCells(a[at] as Value, b[at] as Value, types[at]!);
  return sign;
}

function compareEntries(types: readonly DataType[], a: Entry, b: Entry): number {
  return compareValues(types, a.values, b.values) || compareRowIds(a.id, b.id);
}

function sortedEntries(
  ids: Iterable<RowId>,
  valuesOf: (id: RowId) => readonly Value[] | undefined,
  types: readonly DataType[],
): Entry[] {
  const entries: Entry[] = [];
  for (const id of ids) {
    const values = valuesOf(id);
    if (values) entries.push({ values, id });
  }
  return entries.sort((a, b) => compareEntries(types, a, b));
}

function writtenIndex(
  key: Key,
  types: readonly DataType[],
  valuesOf: (row: Row) => Value[] | undefined,
): IndexKind<tree.RankedTree<Entry>> {
  function valuesIn(rows: TableRows, id: RowId): Value[] | undefined {
    const row = rows.changeOf(id)?.row;
    return row && valuesOf(row);
  }
  return {
    name: key,
    build(rows) {
      const ids = rows.changes().map(({ id }) => id);
      return tree.treeOf(sortedEntries(ids, (id) => valuesIn(rows, id), types));
    },
    update(index, before, after, ids) {
      let entries = index;
      for (const id of ids) {
        const [old, values] = [valuesIn(before, id), valuesIn(after, id)];
        if (old) entries = tree.withoutItem(entries, (other) => compareEntries(types, { values: old, id }, other));
        if (values)
          entries = tree.withItem(entries, { values, id }, (other) => compareEntries(types, { values, id }, other));
      }
      return entries;
    },
  };
}
