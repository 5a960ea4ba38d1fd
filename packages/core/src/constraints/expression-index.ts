import { scan } from '../access/scan.ts';
import type { ExpressionKey, StoredTable } from '../catalog/catalog.ts';
import type { DatabaseState } from '../changes/database-state.ts';
import { findItem, type Probe, type RankedTree, withItem } from '../changes/ranked-tree.ts';
import { compareCells, type Row, type RowId } from '../changes/row.ts';
import type { TableRows } from '../changes/table-rows.ts';
import type { Value } from '../types/data-type.ts';
import { indexedValues } from './key-values.ts';
import { readerOf, type WriteContext } from './write-context.ts';

interface Entry {
  readonly values: readonly Value[];
  readonly ids: Set<RowId>;
}

/**
 * Finds rows by the values of an expression key. It lists every row that has had them in any version of the table, so
 * one index serves all transactions, snapshots and forks, and each lookup confirms what it finds.
 */
export class ExpressionIndex {
  static readonly #all = new WeakMap<ExpressionKey, ExpressionIndex>();
  readonly #key: ExpressionKey;
  /** The versions of the table whose rows are all listed. */
  readonly #covered = new WeakSet<TableRows>();
  #entries: RankedTree<Entry>;

  private constructor(key: ExpressionKey) {
    this.#key = key;
  }

  static of(key: ExpressionKey): ExpressionIndex {
    const index = ExpressionIndex.#all.get(key) ?? new ExpressionIndex(key);
    ExpressionIndex.#all.set(key, index);
    return index;
  }

  /** O(log n), after one scan of a version that `follow` has not led to. */
  rowsHolding(context: WriteContext, table: StoredTable, state: DatabaseState, values: readonly Value[]): RowId[] {
    const reader = readerOf(state, table, context.meter);
    const { rows } = reader;
    const valuesOf = (id: RowId): Value[] | undefined => indexedValues(context, table, this.#key, rows.row(id));
    if (!this.#covered.has(rows)) {
      for (const id of scan(reader, { conditions: [], wanted: Infinity })) this.#add(id, valuesOf(id));
      this.#covered.add(rows);
    }
    const listed = findItem(this.#entries, this.#probe(values))?.ids ?? [];
    return [...listed].filter((id) => {
      const held = rows.has(id) && valuesOf(id);
      return held && this.#probe(values)({ values: held }) === 0;
    });
  }

  /** Keeps up with the write of one row, which turned `before` into `after`. */
  follow(context: WriteContext, table: StoredTable, id: RowId, before: TableRows, after: TableRows): void {
    const row: Row | undefined = after.changeOf(id)?.row;
    if (row) this.#add(id, indexedValues(context, table, this.#key, row));
    if (this.#covered.has(before)) this.#covered.add(after);
  }

  #add(id: RowId, values: readonly Value[] | undefined): void {
    if (!values) return;
    const probe = this.#probe(values);
    const entry = findItem(this.#entries, probe);
    if (entry) entry.ids.add(id);
    else this.#entries = withItem<Entry>(this.#entries, { values, ids: new Set([id]) }, probe);
  }

  #probe(values: readonly Value[]): Probe<Pick<Entry, 'values'>> {
    return (entry) =>
      this.#key.terms.reduce(
        (sign, { type }, index) => sign || compareCells(values[index] as Value, entry.values[index] as Value, type),
        0,
      );
  }
}
