import type { ColumnSpec, Derivation } from '../spec/specs.ts';
import type { LayoutContext } from './layout.ts';

/** A rule of an edition that gives a column its cells, where no keys could say the same. */
export interface PlannedDerivation extends Derivation {
  /** Sets the column's planner, and adds any proof or row choice that keys may count on. */
  addTo(context: LayoutContext, column: ColumnSpec): void;
}

/** Replaces whatever was guessed for the column. `reason` is for `explain`, and should say how to turn the rule off. */
export function derive(column: ColumnSpec, derivation: PlannedDerivation, reason: string): void {
  column.derivation = derivation;
  column.follows = undefined;
  column.reason = reason;
}

/** False if no rule derives the column. */
export function addDerivedColumn(context: LayoutContext, column: ColumnSpec): boolean {
  const derivation = column.derivation as PlannedDerivation | undefined;
  derivation?.addTo(context, column);
  return derivation !== undefined;
}
