import type { RowId } from '../changes/row.ts';
import type { TableRows } from '../changes/table-rows.ts';
import type { Condition } from './condition.ts';
import type { JoinIndexes } from './join-indexes.ts';
import { FEW_ROWS, type Lookup } from './lookup.ts';
import type { Meter, ScanReason } from './meter.ts';
import { rowTest, unwrittenRowTest } from './row-test.ts';
import { type Demand, scanReason } from './scan-reason.ts';

/** One table as a statement sees it, and the meter that its reading counts against. */
export interface Reader {
  readonly table: string;
  readonly rows: TableRows;
  readonly meter: Pick<Meter, 'visit' | 'expect' | 'limit'>;
  /** Why every matching row is wanted, if it is. */
  readonly demand?: Demand;
  readonly indexes?: JoinIndexes;
  /** How often this place in the statement has read the table before. */
  readonly earlierScans?: number;
}

/** So many rows that a few more searches pay for themselves. */
export const MANY_ROWS = 128;

/** The rows of a lookup that also meet `remaining`, in the order of its spans. */
export function* readLookup(
  reader: Reader,
  lookup: Lookup,
  remaining: readonly Condition[],
  descending = false,
): Generator<RowId> {
  const { rows, meter } = reader;
  const passes = rowTest(rows, remaining);
  const reason = (): ScanReason => scanReason(reader, [...lookup.conditions, ...remaining]);
  const narrowed =
    remaining.length > 0 &&
    lookup.size > FEW_ROWS &&
    reader.indexes?.narrow(rows, { lookup, descending }, remaining, {
      // The index outlives this scan, and any budget that its meter has.
      read: () => readLookup({ ...reader, meter: reader.indexes!.meter }, lookup, [], descending),
      onReuse: () => meter.visit(reason),
    });
  if (narrowed) {
    for (const id of narrowed) if (passes(id)) yield id;
    return;
  }
  const passesUnwritten =
    lookup.size < MANY_ROWS || remaining.length === 0 ? passes : unwrittenRowTest(rows, remaining);
  if ('ids' in lookup) {
    for (const id of lookup.ids(reader)) if ((rows.changeOf(id) ? passes : passesUnwritten)(id)) yield id;
    return;
  }
  const { sorted } = lookup;
  for (const { from, to } of lookup.spans) {
    for (let step = 0; step < to - from; step++) {
      meter.visit(reason);
      const rank = descending ? to - 1 - step : from + step;
      const id = sorted.idAt(rank);
      if (remaining.length === 0 || (sorted.isWrittenAt(rank) ? passes(id) : passesUnwritten(id))) yield id;
    }
  }
}
