import { checkInterrupts } from '../../interrupts.ts';
import { countWhile } from '../../math/search.ts';
import type { DataType, Value } from '../../model/data-type.ts';
import { type Condition, equalTo } from '../access/condition.ts';
import { rowsToRead } from '../access/lookup.ts';
import type { Reader } from '../access/reader.ts';
import { scan } from '../access/scan.ts';
import type { AnyKey, StoredTable } from '../changes/catalog.ts';
import * as tree from '../changes/ranked-tree.ts';
import { compareCells, compareRowIds, type Row, type RowId } from '../changes/row.ts';
import type { IndexKind } from '../changes/shared-indexes.ts';
import type { TableRows } from '../changes/table-rows.ts';
import { indexedValues } from './key-values.ts';
import { pick, type WriteContext } from './write-context.ts';

/** A unique key, or the columns on either side of a foreign key. */
export type IndexedKey = AnyKey | readonly number[];

interface KeySearch {
  readonly context: WriteContext;
  readonly table: StoredTable;
  readonly key: IndexedKey;
  /** None for a key of expressions. */
  readonly columns: readonly number[];
  readonly isPartial: boolean;
  readonly values: readonly Value[];
  readonly conditions: readonly Condition[];
  readonly wanted: number;
}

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

const computedIndexes = new WeakMap<IndexedKey, WeakMap<TableRows, ComputedIndex>>();

/**
 * The rows that hold `values` under a key, where NULL matches NULL. Where no column's order leads to them, the key gets
 * an index, so n checks cost O(n log n) and at most two scans.
 */
export function rowsHolding(
  context: WriteContext,
  table: StoredTable,
  reader: Reader,
  { key, values, wanted = 1 }: { key: IndexedKey; values: readonly Value[]; wanted?: number },
): Generator<RowId> {
  const { rows } = reader;
  const columns = 'name' in key ? ('terms' in key ? [] : key.columns) : key;
  const isPartial = 'name' in key && key.where !== undefined;
  const conditions = columns.map((column, at) => equalTo(column, values[at] as Value));
  const search: KeySearch = { context, table, key, columns, isPartial, values, conditions, wanted };
  const isExact = columns.length === 1 && !isPartial && rows.isSorted(columns[0]!);
  const isNarrow = isExact || (columns.length > 0 && rowsToRead(rows, conditions) <= FEW_CANDIDATES);
  return isNarrow ? scanFor(search, reader) : lookUp(search, reader);
}

function valuesOf({ context, table, key }: KeySearch, row: Row): Value[] | undefined {
  return 'name' in key ? indexedValues(context, table, key, row) : pick(row, key);
}

function typesOf({ table, key, columns }: KeySearch): DataType[] {
  return ('terms' in key ? key.terms : columns.map((column) => table.columns[column]!)).map(({ type }) => type);
}

function scanFor(search: KeySearch, reader: Reader): Generator<RowId> {
  const ids = scan(reader, search);
  return search.isPartial ? withinKey(search, reader.rows, ids) : ids;
}

function* withinKey(search: KeySearch, rows: TableRows, ids: Iterable<RowId>): Generator<RowId> {
  for (const id of ids) if (valuesOf(search, rows.row(id))) yield id;
}

function* lookUp(search: KeySearch, reader: Reader): Generator<RowId> {
  const { rows } = reader;
  const types = typesOf(search);
  const compare = (entry: Entry): number => compareValues(types, entry.values, search.values);
  if (rows.computed > 0) {
    const pristine = { ...reader, rows: search.table.baseRows };
    const index = computedIndex(search, pristine);
    const bound = (limit: number): number => countWhile(index!.length, (at) => Math.sign(compare(index![at]!)) < limit);
    const ids = index ? index.slice(bound(0), bound(1)).map(({ id }) => id) : scanFor(search, pristine);
    for (const id of ids) if (!rows.changeOf(id)) yield id;
  }
  if (rows.isPristine) return;
  const written = rows.shared.indexOf(
    rows,
    writtenIndex(search.key, types, (row) => valuesOf(search, row)),
  );
  for (let rank = tree.prefixLength(written, (entry) => compare(entry) < 0); ; rank++) {
    const entry = tree.itemAt(written, rank);
    if (!entry || compare(entry) !== 0) return;
    yield entry.id;
  }
}

/** Undefined until searches have read as many rows as building it does. */
function computedIndex(search: KeySearch, pristine: Reader): readonly Entry[] | undefined {
  const { key, columns, isPartial, conditions } = search;
  const { rows } = pristine;
  const known = computedIndexes.get(key) ?? new WeakMap<TableRows, ComputedIndex>();
  computedIndexes.set(key, known);
  const read = known.get(rows) ?? 0;
  if (typeof read !== 'number') return read;
  if (columns.length > 0 && (read < rows.size || rows.size > MOST_INDEXED)) {
    known.set(rows, read + rowsToRead(rows, conditions));
    return undefined;
  }
  const cellsOf = (id: RowId): Value[] | undefined =>
    'terms' in key || isPartial ? valuesOf(search, rows.row(id)) : columns.map((column) => rows.cell(id, column));
  // A key of expressions has no other way to its rows, so its one scan counts against the statement.
  const ids = columns.length > 0 ? idsBelow(rows.size) : scan(pristine, { conditions, wanted: Infinity });
  const index = sortedEntries(ids, cellsOf, typesOf(search));
  known.set(rows, index);
  return index;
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
  cellsOf: (id: RowId) => readonly Value[] | undefined,
  types: readonly DataType[],
): Entry[] {
  const entries: Entry[] = [];
  for (const id of ids) {
    const values = cellsOf(id);
    if (values) entries.push({ values, id });
  }
  return entries.sort((a, b) => compareEntries(types, a, b));
}

function writtenIndex(
  key: IndexedKey,
  types: readonly DataType[],
  keyOf: (row: Row) => Value[] | undefined,
): IndexKind<tree.RankedTree<Entry>> {
  function valuesIn(rows: TableRows, id: RowId): Value[] | undefined {
    const row = rows.changeOf(id)?.row;
    return row && keyOf(row);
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
