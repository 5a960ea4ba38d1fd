import type { Assembly } from '../../layout/layout.ts';
import type { ReferenceSpec, TableSpec } from '../../spec/specs.ts';
import { tableOf } from '../ownership/primary-parents.ts';
import { isLarge } from '../tables/late-orders.ts';
import { birthOf } from './births.ts';
import type { Elders } from './elders.ts';
import { type AgeOrder, ageOrderOf } from './large-tables.ts';
import { nowOf, SECONDS_PER_DAY, secondsIn, UNDATED, YEAR } from './seconds.ts';

/** How many days before `now` each level of large tables starts. Deeper levels share the last. */
const LEVELS = [1095, 730, 365, 180, 90, 45, 21, 10, 5, 2, 1];

function memoized(compute: (table: TableSpec) => number): (table: TableSpec) => number {
  const known = new Map<TableSpec, number>();
  return (table) => {
    if (!known.has(table)) known.set(table, compute(table));
    return known.get(table)!;
  };
}

/**
 * The period in which each table's rows come to be. It runs up to `now`, unless a child cannot look at its own parents'
 * dates: a large table that draws its parents at random, or one whose dates a hint gives. Its parents end before it starts.
 */
export class Periods {
  readonly #elders: Elders;
  readonly #assembly: Assembly;
  readonly #isTimed: (table: TableSpec) => boolean;

  /** `isTimed` holds for the tables whose birth dates are computed here. */
  constructor(elders: Elders, assembly: Assembly, isTimed: (table: TableSpec) => boolean) {
    [this.#elders, this.#assembly, this.#isTimed] = [elders, assembly, isTimed];
  }

  of(table: TableSpec): [start: number, end: number] {
    const start = this.#startOf(table);
    return [start, start < this.#endOf(table) ? this.#endOf(table) : start + SECONDS_PER_DAY];
  }

  /** The parent whose dates a large table follows row by row. Its other parents must be older than all of that one. */
  followedBy(table: TableSpec): AgeOrder['follows'] {
    const follows = this.#isLargeAndTimed(table) ? ageOrderOf(this.#assembly.layoutOf(table)!).follows : undefined;
    if (!follows || !this.#isLargeAndTimed(follows.reference.parent)) return undefined;
    const elders = this.#elders.of(table);
    const level = this.#levelOf(follows.reference.parent);
    const isOlder = (it: ReferenceSpec): boolean => it === follows.reference || this.#levelOf(it.parent) < level;
    return elders.includes(follows.reference) && elders.every(isOlder) ? follows : undefined;
  }

  #isLargeAndTimed(table: TableSpec): boolean {
    return isLarge(table) && this.#isTimed(table) && this.#assembly.layoutOf(table)!.size > 0;
  }

  /** The first and the last of the dates that a hint gives the table, where they can be told with no scan. */
  #hintedSpanOf(table: TableSpec): number[] | undefined {
    const birth = this.#isTimed(table) ? undefined : birthOf(table);
    const { valuesRange, values } = birth?.settings ?? {};
    const order = birth && (valuesRange ?? values) ? this.#assembly.sourceOf(birth).order : undefined;
    return order?.filled ? [0, order.filled - 1].map((at) => secondsIn(order.valueAt(at), birth!.type)) : undefined;
  }

  /** -1 for a table with no dates in or above it. */
  readonly #levelOf: (table: TableSpec) => number = memoized((table) => {
    const above = Math.max(-1, ...this.#elders.of(table).map(({ parent }) => this.#levelOf(parent)));
    if (this.#isLargeAndTimed(table)) return this.followedBy(table) ? above : above + 1;
    return birthOf(table) ? Math.max(0, above) : above;
  });

  readonly #lastHintedAbove: (table: TableSpec) => number = memoized((table) =>
    Math.max(
      UNDATED,
      ...this.#elders.of(table).map(({ parent }) => this.#hintedSpanOf(parent)?.[1] ?? this.#lastHintedAbove(parent)),
    ),
  );

  readonly #startOf: (table: TableSpec) => number = memoized((table) => {
    const isDrawn = this.#isLargeAndTimed(table);
    const usual = nowOf(table) - (LEVELS[isDrawn ? this.#levelOf(table) : 0] ?? 1) * SECONDS_PER_DAY;
    const start = this.#endOf(table) > usual ? usual : this.#endOf(table) - YEAR;
    return isDrawn ? Math.max(start, this.#lastHintedAbove(table)) : start;
  });

  readonly #endOf: (table: TableSpec) => number = memoized((table) => {
    const limits = this.#elders.to(table).map((reference) => {
      const child = tableOf(reference);
      const followed = this.followedBy(child)?.reference;
      if (followed === reference) return this.#endOf(child);
      if (this.#isLargeAndTimed(child)) return followed ? this.#firstOf(child) : this.#startOf(child);
      const [first = UNDATED] = this.#hintedSpanOf(child) ?? [];
      return Number.isFinite(first) ? first : this.#endOf(child);
    });
    return Math.min(nowOf(table), ...limits);
  });

  #firstOf(table: TableSpec): number {
    const followed = this.followedBy(table);
    return followed ? this.#firstOf(followed.reference.parent) : this.#startOf(table);
  }
}
