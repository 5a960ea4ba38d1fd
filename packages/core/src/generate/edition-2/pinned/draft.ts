import type { Assembly } from '../../layout/layout.ts';
import type { ReferenceSpec, TableSpec } from '../../spec/specs.ts';
import type { CellOverlay } from './overlay.ts';
import type { PinnedRow } from './read-rows.ts';

/** What a step needs to mend the overlay. `shown` has the cells as the overlay stood before the step. */
export interface Draft {
  readonly overlay: CellOverlay;
  readonly laidOut: Assembly;
  readonly shown: Assembly;
  readonly places: ReadonlyMap<PinnedRow, number>;
  /** Every reference of every table. */
  readonly references: readonly ReferenceSpec[];
  pinnedAt(table: TableSpec, place: number): PinnedRow | undefined;
}
