import type { Value } from '../../model/data-type.ts';
import type { RowId } from '../changes/row.ts';
import type { SharedIndexes } from '../changes/shared-indexes.ts';
import type { SortedRows } from '../changes/sorted-rows.ts';
import type { TableRows } from '../changes/table-rows.ts';
import type { Condition } from './condition.ts';
import type { RankLookup } from './lookup.ts';
import { nameOf, rowsToRetest, type Search } from './repeated-search.ts';
import { rowTest } from './row-test.ts';
import { complement, intersect, type Span, totalOf, union } from './spans.ts';

/** A place in a column's order. Unlike a rank, it stays true when rows come and go, its own row included. */
interface Place {
  readonly id: RowId;
  /** Undefined for a computed row. */
  readonly written: Value | undefined;
}

interface KnownGaps extends Search {
  readonly gaps: readonly (readonly [first: Place, end: Place])[];
  /** How many rows they held. */
  readonly length: number;
  /** Rows inside them that did meet the conditions, and that a statement was about to write. */
  readonly pending: readonly RowId[];
}

/** A shorter one is read sooner than it is looked up. */
export const SHORTEST_GAP = 32;
/** A walk looks for a gap after this many failures in a row. */
export const FAILURES_BEFORE_LEAP = 4;
const MOST_GAPS = 16;

/**
 * The stretches of a column's order in which no row meets some repeatable conditions, such as the finished jobs at the
 * head of a queue. Walks note them, and later walks of any version of the table leap over them.
 */
export class Gaps {
  readonly #search: Search;
  readonly #shared: SharedIndexes;
  readonly #column: number | undefined;
  readonly #sorted: SortedRows;
  #name: string | undefined;
  #spans: readonly Span[] | undefined;
  #noted = 0;

  constructor(rows: TableRows, { column, sorted }: RankLookup, conditions: readonly Condition[]) {
    this.#search = { rows, conditions };
    this.#shared = rows.shared;
    this.#column = column;
    this.#sorted = sorted;
  }

  /** How many ranks after this one, in a walk's direction, are known to fail too. */
  lengthAfter(rank: number, descending: boolean): number {
    const gap = this.#known().find(({ from, to }) => from <= rank && rank < to);
    return !gap ? 0 : descending ? rank - gap.from : gap.to - 1 - rank;
  }

  /** All rows of the span fail, but for `pending`. A walk's first few are kept. */
  note(span: Span, pending: readonly RowId[] = []): void {
    if (pending.length === 0 && ++this.#noted > MOST_GAPS) return;
    const spans = longest(union([...this.#known(), span]));
    if (pending.length === 0) this.#spans = spans;
    const gaps = spans.map(({ from, to }) => [this.#placeAt(from), this.#placeAt(to - 1)] as const);
    const known: KnownGaps = { ...this.#search, gaps, length: totalOf(spans), pending };
    this.#shared.remember(this.#name!, known, 2 * pending.length);
  }

  #known(): readonly Span[] {
    this.#name ??= `gaps ${this.#column} ${nameOf(this.#search)}`;
    this.#spans ??= this.#recall(this.#shared.recall<KnownGaps>(this.#name));
    return this.#spans;
  }

  #recall(known: KnownGaps | undefined): Span[] {
    const changed = known && rowsToRetest(known, this.#search, known.length);
    if (!changed) return [];
    const { rows, conditions } = this.#search;
    const passes = rowTest(rows, conditions);
    const holes = [...new Set([...changed, ...known.pending])]
      .filter((id) => rows.has(id) && passes(id))
      .map((id) => rows.rankOf(this.#column, id))
      .map((rank) => ({ from: rank, to: rank + 1 }));
    const spans = known.gaps.map(([first, end]) => ({ from: this.#rankOf(first), to: this.#rankOf(end) }));
    return longest(intersect(union(spans), complement(union(holes), this.#sorted.size)));
  }

  #placeAt(rank: number): Place {
    const sorted = this.#sorted;
    return { id: sorted.idAt(rank), written: sorted.isWrittenAt(rank) ? sorted.valueAt(rank) : undefined };
  }

  #rankOf({ id, written }: Place): number {
    return written === undefined ? this.#sorted.rankOfComputed(id) : this.#sorted.rankOfWritten(id, written);
  }
}

function longest(spans: Span[]): Span[] {
  if (spans.length <= MOST_GAPS) return spans;
  return union(spans.sort((a, b) => b.to - b.from - (a.to - a.from)).slice(0, MOST_GAPS));
}
