import type { ColumnOrder } from './column-source.ts';

/**
 * Says that an order is made of a few runs, in each of which the rows stand oldest first. That is so for a status and
 * for the dates that follow it, which are far from independent: the open rows are among the newest.
 */
export interface AgeRuns {
  /** Ranks the table's rows by age. Two orders can be compared only if they share this object. */
  readonly ages: Pick<ColumnOrder, 'positionOf'>;
  /** Where each run ends. The last is the table's size. */
  readonly ends: readonly number[];
  /** Present if a row's state decides its run. */
  readonly states?: {
    /** Stands for the column or the rule that gives each row its state. */
    readonly of: object;
    /** For each run, whether it holds the rows of each state. */
    readonly inRuns: readonly (readonly boolean[])[];
  };
}

/** Kept beside the orders, so that one which wraps or copies another does not inherit the claim. */
const declared = new WeakMap<ColumnOrder, AgeRuns>();

export function declareAgeRuns(order: ColumnOrder, runs: AgeRuns): ColumnOrder {
  declared.set(order, runs);
  return order;
}

export const ageRunsOf = (order: ColumnOrder | undefined): AgeRuns | undefined => order && declared.get(order);

/** False if the states rule out that a row is in both runs, as a paid order is not among those with no payment date. */
export function mayShareRows(
  { states: own }: AgeRuns,
  ownRun: number,
  { states: other }: AgeRuns,
  otherRun: number,
): boolean {
  return (
    !own || own.of !== other?.of || own.inRuns[ownRun]!.some((isIn, state) => isIn && other.inRuns[otherRun]![state])
  );
}
