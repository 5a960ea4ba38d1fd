import { floorMulDiv } from '../../math/division.ts';
import { hash } from '../../math/hash.ts';
import { shuffle } from '../../math/shuffle.ts';
import type { AgeRuns } from '../../model/age-runs.ts';
import type { ColumnOrder, ColumnSource } from '../../model/column-source.ts';
import { monotonicSource } from '../columns/monotonic-source.ts';
import { nullSource, switchedSource } from '../columns/switched-source.ts';
import { dependenciesOf } from '../spec/dependencies.ts';
import { type ColumnSpec, keysOf, type StatedPresence, sourceColumnOf } from '../spec/specs.ts';
import type { Assembly, ColumnPlan } from './layout.ts';

/** Some of a table's rows. */
export interface RowSelection {
  has(row: number): boolean;
  /** All rows, with those first. Absent if only a scan can find them. */
  readonly rows?: Pick<ColumnOrder, 'filled' | 'rowAt' | 'positionOf'>;
  /** Present if those rows, and then the others, each stand oldest first. */
  readonly byAge?: AgeRuns;
}

/** A rule of an edition that says which rows of a column hold a value. */
export interface Presence extends StatedPresence {
  select(assembly: Assembly): RowSelection;
}

/** Gives the selected rows an even sample of the values, so the column keeps its order. */
function movedInto(own: ColumnOrder, rows: RowSelection['rows'] & {}, { type, seed }: ColumnSpec): ColumnSource {
  const { filled } = rows;
  const mixed = shuffle(filled, hash(seed, 6));
  function positionOf(row: number): number {
    const position = rows.positionOf(row);
    return position < filled ? mixed.indexOf(position) : position;
  }
  return monotonicSource(
    { filled, positionOf, rowAt: (position) => rows.rowAt(position < filled ? mixed.at(position) : position) },
    (position) => own.valueAt(floorMulDiv(position, own.filled, filled)),
    type,
  );
}

/** Leaves NULL in the rows that the column's `presence` does not select. A reference keeps its parent in the others. */
export function withPresence(column: ColumnSpec, plan: ColumnPlan): ColumnPlan {
  const presence = column.presence as Presence | undefined;
  if (!presence) return plan;
  const mayMove =
    plan.filled > 0 && !sourceColumnOf(column) && dependenciesOf({ ...column, presence: undefined }).length === 0;
  return {
    filled: 0,
    distinct: plan.distinct,
    build(assembly) {
      const [source, { has, rows }] = [plan.build(assembly), presence.select(assembly)];
      const { order } = source;
      const keepsKeys = keysOf(column).every(({ columns }) => columns.length === 1);
      if (mayMove && keepsKeys && order && rows && order.filled >= rows.filled) return movedInto(order, rows, column);
      return switchedSource([nullSource, source], (row) => Number(has(row)));
    },
  };
}
