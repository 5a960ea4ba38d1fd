import { checkInterrupts, isWatched, watched } from '../../interrupts.ts';
import type { Matches } from '../../model/column-source.ts';
import type { Datum, Value } from '../../model/data-type.ts';
import type { Column } from '../../model/table.ts';
import { columnBaseline, hasBaseline, scanBaseline, scanValue } from './baselines.ts';
import { IdFilter } from './id-filter.ts';
import { differences, findItem, itemsOf, type RankedTree, sizeOf, withItem, withoutItem } from './ranked-tree.ts';
import { compareRowIds, type Row, type RowId } from './row.ts';
import { SharedIndexes } from './shared-indexes.ts';
import { type Baseline, type Entry, SortedRows } from './sorted-rows.ts';

/** What stands in place of a row. A deleted computed row has no `row`; a deleted inserted row has no record. */
export interface RowChange {
  readonly id: RowId;
  readonly row: Row | undefined;
}

/** What an index is sorted by: a column's index, or the order of a plain scan. */
type IndexKey = number | 'scan';

/** From this many changes on, an `IdFilter` is worth its memory. */
const MANY_CHANGES = 512;

/**
 * A table's rows at one moment: the computed ones, under a layer of changes. Immutable, and a write is O(log w) in the
 * rows written so far. A column's index is built when it is first asked for, and every later version keeps it up.
 * Any other version brings it up to date.
 */
export class TableRows {
  readonly columns: readonly Column[];
  /** The count of computed rows, masked ones included. 0 once the table is cleared. */
  readonly computed: number;
  readonly size: number;
  readonly #changes: RankedTree<RowChange>;
  readonly #indexes: Map<IndexKey, SortedRows>;
  readonly #changed: IdFilter | undefined;
  #shared: SharedIndexes | undefined;
  /** The sorts that a statement has begun. If it is stopped, the next one goes on from there. */
  #unfinished: Map<IndexKey, Iterator<void, SortedRows | undefined>> | undefined;

  constructor(
    columns: readonly Column[],
    computed: number,
    size: number = computed,
    changes: RankedTree<RowChange> = undefined,
    indexes: Map<IndexKey, SortedRows> = new Map(),
    changed?: IdFilter,
    shared?: SharedIndexes,
  ) {
    this.columns = columns;
    this.computed = computed;
    this.size = size;
    this.#changes = changes;
    this.#indexes = indexes;
    this.#shared = shared;
    this.#changed =
      changed ?? (sizeOf(changes) < MANY_CHANGES ? undefined : new IdFilter(this.changes().map(({ id }) => id)));
  }

  get isPristine(): boolean {
    return this.#changes === undefined;
  }

  get changeCount(): number {
    return sizeOf(this.#changes);
  }

  /** The same object for the versions that come from one first write. */
  get shared(): SharedIndexes {
    this.#shared ??= new SharedIndexes();
    return this.#shared;
  }

  /** The ids of the rows that are not as in a related version. O(their count · log w). */
  *changedSince(other: TableRows): Generator<RowId> {
    for (const [before, after] of differences(other.#changes, this.#changes, (a, b) => compareRowIds(a.id, b.id)))
      yield (before ?? after)!.id;
  }

  changeOf(id: RowId): RowChange | undefined {
    if (!this.#changes || this.#changed?.mayHold(id) === false) return undefined;
    return findItem(this.#changes, (change) => compareRowIds(id, change.id));
  }

  /** O(w). */
  changes(): RowChange[] {
    return itemsOf(this.#changes);
  }

  has(id: RowId): boolean {
    const change = this.changeOf(id);
    return change ? change.row !== undefined : this.#isComputed(id);
  }

  /** Of a row that exists. */
  cell(id: RowId, column: number): Value {
    const row = this.changeOf(id)?.row;
    return row ? (row[column] as Value) : this.columns[column]!.source.at(id);
  }

  /** Of a row that exists. */
  row(id: RowId): Row {
    return this.changeOf(id)?.row ?? this.columns.map(({ source }) => source.at(id));
  }

  /** Whether `sortedBy` can be asked. */
  isSorted(column: number): boolean {
    return hasBaseline(this.columns[column]!, this.computed);
  }

  /** Whether a comparison on the column reaches its rows without reading others. A column with no order may still find equal cells. */
  isSearchable(column: number, byEquality: boolean): boolean {
    return this.isSorted(column) || (byEquality && this.columns[column]!.source.find !== undefined);
  }

  sortedBy(column: number): SortedRows {
    return this.#indexes.get(column) ?? this.#index(column, columnBaseline(this.columns[column]!, this.computed));
  }

  inScanOrder(): SortedRows {
    return this.#indexes.get('scan') ?? this.#index('scan', scanBaseline(this.computed));
  }

  /** Where a row that exists stands in a sorted column's order, or in that of a plain scan. */
  rankOf(column: number | undefined, id: RowId): number {
    const sorted = column === undefined ? this.inScanOrder() : this.sortedBy(column);
    const row = this.changeOf(id)?.row;
    return row ? sorted.rankOfWritten(id, indexValue(column ?? 'scan', id, row)) : sorted.rankOfComputed(id);
  }

  /** The rows that hold `value` in a column that is not sorted, if its source can find them. */
  find(column: number, value: Datum): Matches | undefined {
    const computed = this.columns[column]!.source.find?.(value);
    if (!computed) return undefined;
    const written = this.#indexes.get(column) ?? this.#index(column, columnBaseline(this.columns[column]!, 0));
    const [from, to] = [written.countBelow(value), written.countUpTo(value)];
    return { estimate: computed.estimate + to - from, rows: this.#merge(computed.rows, written, from, to) };
  }

  /** Inserts or replaces the row with that id, or deletes it if `row` is undefined. */
  with(id: RowId, row: Row | undefined): TableRows {
    const before = this.changeOf(id);
    const masks = !before && this.#isComputed(id);
    const indexes = new Map<IndexKey, SortedRows>();
    for (const [key, sorted] of this.#indexes) indexes.set(key, this.#reindexed(key, sorted, id, before, { id, row }));
    const probe = (change: RowChange): number => compareRowIds(id, change.id);
    const changes =
      row || this.#isComputed(id) ? withItem(this.#changes, { id, row }, probe) : withoutItem(this.#changes, probe);
    const size = this.size + Number(row !== undefined) - Number(masks || before?.row !== undefined);
    this.#changed?.add(id);
    return new TableRows(this.columns, this.computed, size, changes, indexes, this.#changed, this.#handOn());
  }

  cleared(): TableRows {
    return new TableRows(this.columns, 0);
  }

  /** Shared indexes hold on to rows, so the version to which a reset goes back must not keep them. */
  #handOn(): SharedIndexes {
    const { shared } = this;
    if (this.isPristine) this.#shared = undefined;
    shared.countWrite();
    return shared;
  }

  #isComputed(id: RowId): boolean {
    return id >= 0 && id < this.computed;
  }

  /** The index of a column that is not sorted holds its written rows only. */
  #coversComputed(key: IndexKey): boolean {
    return key === 'scan' || this.isSorted(key);
  }

  /** Follows one row from one change to another. Without a change, it is a computed row or none. */
  #reindexed(key: IndexKey, sorted: SortedRows, id: RowId, before?: RowChange, after?: RowChange): SortedRows {
    let next = sorted;
    if (!before !== !after && this.#isComputed(id) && this.#coversComputed(key))
      next = after ? next.masking(id) : next.unmasking(id);
    const value = after?.row && indexValue(key, id, after.row);
    const old = before?.row && indexValue(key, id, before.row);
    if (old !== undefined && old !== value) next = next.removing(id, old);
    return value !== undefined && old !== value ? next.adding(id, value) : next;
  }

  #index(key: IndexKey, base: Baseline): SortedRows {
    const sorted = this.isPristine
      ? this.#sort(key, base)
      : this.shared.indexOf<SortedRows>(this, {
          name: key,
          build: () => this.#sort(key, base),
          update: (index, before, after, ids) =>
            ids.reduce((next, id) => this.#reindexed(key, next, id, before.changeOf(id), after.changeOf(id)), index),
        });
    this.#indexes.set(key, sorted);
    return sorted;
  }

  #sort(key: IndexKey, base: Baseline): SortedRows {
    const begun = this.#unfinished?.get(key);
    if (begun) return this.#finishSort(key, begun, base);
    const masked: RowId[] = [];
    const written: Entry[] = [];
    for (const { id, row } of this.changes()) {
      if (base.size > 0 && this.#isComputed(id)) masked.push(id);
      if (row) written.push({ id, value: indexValue(key, id, row), anchor: undefined });
    }
    if (!isWatched() || masked.length + written.length <= MANY_CHANGES) return SortedRows.of(base, masked, written);
    return this.#finishSort(key, SortedRows.inSteps(base, masked, written), base);
  }

  #finishSort(key: IndexKey, steps: Iterator<void, SortedRows | undefined>, base: Baseline): SortedRows {
    this.#unfinished = (this.#unfinished ?? new Map()).set(key, steps);
    for (;;) {
      const step = watched(undefined, () => steps.next());
      if (step.done) {
        this.#unfinished.delete(key);
        // Another statement may have taken the last step during a pause.
        return step.value ?? this.#indexes.get(key) ?? this.#sort(key, base);
      }
      checkInterrupts(Infinity);
    }
  }

  *#merge(computed: Iterable<RowId>, written: SortedRows, from: number, to: number): Iterable<RowId> {
    for (const id of computed) if (!this.changeOf(id)) yield id;
    for (let rank = from; rank < to; rank++) yield written.idAt(rank);
  }
}

function indexValue(key: IndexKey, id: RowId, row: Row): Value {
  return key === 'scan' ? scanValue(id) : (row[key] as Value);
}
