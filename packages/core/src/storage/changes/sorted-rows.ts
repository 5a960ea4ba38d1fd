import type { ColumnOrder } from '../../model/column-source.ts';
import type { Datum, Value } from '../../model/data-type.ts';
import {
  type Comparator,
  itemAt,
  prefixLength,
  type RankedTree,
  sizeOf,
  treeOf,
  withItem,
  withoutItem,
} from './ranked-tree.ts';
import { compareCells, compareRowIds, type RowId } from './row.ts';
import { sortInSteps } from './sort-in-steps.ts';

/** The computed rows in some order, and the comparison that the order follows. */
export interface Baseline {
  readonly size: number;
  readonly order: ColumnOrder;
  compare(a: Datum, b: Datum): number;
}

export interface Entry {
  readonly id: RowId;
  readonly value: Value;
  /** The position in the baseline before which it stands; found on first need. */
  anchor: number | undefined;
}

/** Consecutive ranks that hold one written row, or computed rows at consecutive positions. */
interface Run {
  readonly from: number;
  readonly to: number;
  /** In the baseline, or for a written row among the written ones. */
  readonly position: number;
  readonly entry: Entry | undefined;
}

/**
 * A table's current rows in the order of one column, NULLs last, addressed by rank. It merges the computed order with
 * the written rows, and leaves out the computed rows that writes have masked. Immutable.
 */
export class SortedRows {
  readonly size: number;
  readonly #base: Baseline;
  readonly #masked: RankedTree<number>;
  readonly #written: RankedTree<Entry>;
  /** The run last read, which makes a walk O(1) a row. */
  #run: Run = { from: 0, to: 0, position: 0, entry: undefined };

  private constructor(base: Baseline, masked: RankedTree<number>, written: RankedTree<Entry>) {
    this.#base = base;
    this.#masked = masked;
    this.#written = written;
    this.size = base.size - sizeOf(masked) + sizeOf(written);
  }

  /** O(w log w) for w masked and written rows. */
  static of(base: Baseline, masked: readonly RowId[], written: Entry[]): SortedRows {
    const positions = masked.map((id) => base.order.positionOf(id)).sort((a, b) => a - b);
    return new SortedRows(base, treeOf(positions), treeOf(written.sort((a, b) => compareEntries(base, a, b))));
  }

  /** The same, a step at a time. */
  static *inSteps(base: Baseline, masked: readonly RowId[], written: Entry[]): Generator<void, SortedRows> {
    const unsorted = masked.map((id) => base.order.positionOf(id));
    const positions = yield* sortInSteps(unsorted, (a, b) => a - b);
    const entries = yield* sortInSteps(written, (a, b) => compareEntries(base, a, b));
    return new SortedRows(base, treeOf(positions), treeOf(entries));
  }

  /** The count of rows that are not NULL. */
  get filled(): number {
    return this.#shownBefore(this.#base.order.filled) + prefixLength(this.#written, ({ value }) => value !== null);
  }

  countBelow(value: Datum): number {
    const { order, compare } = this.#base;
    const written = prefixLength(this.#written, (entry) => entry.value !== null && compare(entry.value, value) < 0);
    return this.#shownBefore(order.lowerBound(value)) + written;
  }

  countUpTo(value: Datum): number {
    const { order, compare } = this.#base;
    const written = prefixLength(this.#written, (entry) => entry.value !== null && compare(entry.value, value) <= 0);
    return this.#shownBefore(order.upperBound(value)) + written;
  }

  idAt(rank: number): RowId {
    const { entry, position, from } = this.#runAt(rank);
    return entry ? entry.id : this.#base.order.rowAt(position + (rank - from));
  }

  isWrittenAt(rank: number): boolean {
    return this.#runAt(rank).entry !== undefined;
  }

  /** A computed row's position in the baseline, and the positions around it that no write interrupts. */
  computedAround(rank: number): { position: number; from: number; to: number } | undefined {
    const { entry, position, from, to } = this.#runAt(rank);
    return entry ? undefined : { position: position + (rank - from), from: position, to: position + (to - from) };
  }

  valueAt(rank: number): Value {
    const { entry, position, from } = this.#runAt(rank);
    if (entry) return entry.value;
    const { order } = this.#base;
    const at = position + (rank - from);
    return at < order.filled ? order.valueAt(at) : null;
  }

  rankOfComputed(id: RowId): number {
    const position = this.#base.order.positionOf(id);
    return this.#shownBefore(position) + prefixLength(this.#written, (entry) => this.#anchorOf(entry) <= position);
  }

  rankOfWritten(id: RowId, value: Value): number {
    const entry: Entry = { id, value, anchor: undefined };
    const before = prefixLength(this.#written, (other) => compareEntries(this.#base, other, entry) < 0);
    return this.#shownBefore(this.#anchorOf(entry)) + before;
  }

  /** Hides a computed row. */
  masking(id: RowId): SortedRows {
    const position = this.#base.order.positionOf(id);
    const masked = withItem(this.#masked, position, (other) => position - other);
    return new SortedRows(this.#base, masked, this.#written);
  }

  unmasking(id: RowId): SortedRows {
    const position = this.#base.order.positionOf(id);
    const masked = withoutItem(this.#masked, (other) => position - other);
    return new SortedRows(this.#base, masked, this.#written);
  }

  adding(id: RowId, value: Value): SortedRows {
    const entry: Entry = { id, value, anchor: undefined };
    return new SortedRows(this.#base, this.#masked, withItem(this.#written, entry, this.#probe(entry)));
  }

  removing(id: RowId, value: Value): SortedRows {
    const written = withoutItem(this.#written, this.#probe({ id, value, anchor: undefined }));
    return new SortedRows(this.#base, this.#masked, written);
  }

  #probe(entry: Entry): Comparator<Entry> {
    return (other) => compareEntries(this.#base, entry, other);
  }

  #shownBefore(position: number): number {
    return this.#masked ? position - prefixLength(this.#masked, (masked) => masked < position) : position;
  }

  #anchorOf(entry: Entry): number {
    entry.anchor ??= entry.value === null ? this.#base.size : this.#base.order.upperBound(entry.value);
    return entry.anchor;
  }

  #runAt(rank: number): Run {
    if (rank < this.#run.from || rank >= this.#run.to) this.#run = this.#neighbourAt(rank) ?? this.#findRun(rank);
    return this.#run;
  }

  /** A step from one written row to the next, if no computed row stands between them. O(log w). */
  #neighbourAt(rank: number): Run | undefined {
    const { entry, from, position } = this.#run;
    const next = entry && Math.abs(rank - from) === 1 ? itemAt(this.#written, position + rank - from) : undefined;
    if (!next) return undefined;
    const [anchor, nextAnchor] = [this.#anchorOf(entry!), this.#anchorOf(next)];
    if (anchor !== nextAnchor && this.#shownBefore(nextAnchor) + position !== from) return undefined;
    return { from: rank, to: rank + 1, position: position + rank - from, entry: next };
  }

  /** O(log² w). */
  #findRun(rank: number): Run {
    const rankOf = (entry: Entry, index: number): number => this.#shownBefore(this.#anchorOf(entry)) + index;
    const written = prefixLength(this.#written, (entry, index) => rankOf(entry, index) < rank);
    const next = itemAt(this.#written, written);
    if (next && rankOf(next, written) === rank) return { from: rank, to: rank + 1, position: written, entry: next };

    const shown = rank - written;
    const masked = prefixLength(this.#masked, (position, index) => position - index <= shown);
    const previous = itemAt(this.#written, written - 1);
    const start = Math.max((itemAt(this.#masked, masked - 1) ?? -1) + 1, previous ? this.#anchorOf(previous) : 0);
    const { size } = this.#base;
    const end = Math.min(itemAt(this.#masked, masked) ?? size, next ? this.#anchorOf(next) : size);
    return { from: start - masked + written, to: end - masked + written, position: start, entry: undefined };
  }
}

function compareEntries(base: Baseline, a: Entry, b: Entry): number {
  return compareCells(a.value, b.value, base) || compareRowIds(a.id, b.id);
}
