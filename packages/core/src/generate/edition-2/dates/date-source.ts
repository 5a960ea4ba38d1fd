import { identity } from '../../../math/permutation.ts';
import { declareAgeRuns } from '../../../model/age-runs.ts';
import type { ColumnSource } from '../../../model/column-source.ts';
import type { Datum } from '../../../model/data-type.ts';
import { monotonicSource } from '../../columns/monotonic-source.ts';
import type { Assembly } from '../../layout/layout.ts';
import type { Presence, RowSelection } from '../../layout/presence.ts';
import type { ColumnSpec } from '../../spec/specs.ts';
import { agesOf } from '../derived/ages.ts';
import { SMALL } from '../derived/derive-cells.ts';
import { orderOver, type RowOrder, sortedOnDemand } from '../derived/row-orders.ts';
import { timeEncodingOf } from '../derived/time-encodings.ts';
import type { Moment } from './moments.ts';

/** The selected rows in the order along which the moment rises, if that is known with no scan. */
function risingOrder(
  { table }: ColumnSpec,
  { risesWith }: Moment,
  selection: RowSelection | undefined,
  assembly: Assembly,
): RowOrder | undefined {
  const { rows, isSorted, size } = agesOf(table, assembly);
  if (risesWith === 'age') return isSorted && (!selection || selection.byAge) ? (selection?.rows ?? rows) : undefined;
  const order = risesWith && !selection ? assembly.sourceOf(risesWith).order : undefined;
  return order && (!risesWith!.nullable || order.filled === size) ? order : undefined;
}

/** Shows a moment in the rows that `presence` selects. */
export function dateSource(
  column: ColumnSpec,
  moment: Moment,
  presence: Presence | undefined,
  assembly: Assembly,
  size: number,
): ColumnSource {
  const [read, encoding, selection] = [moment.reader(assembly), timeEncodingOf(column)!, presence?.select(assembly)];
  const cellOf = (row: number): Datum => encoding.cellAt(read(row));
  const at: ColumnSource['at'] = selection ? (row) => (selection.has(row) ? cellOf(row) : null) : cellOf;
  const chosen = selection ? selection.rows : orderOver(identity(size));
  const rows =
    column.table.size <= SMALL
      ? chosen && sortedOnDemand(chosen, read)
      : risingOrder(column, moment, selection, assembly);
  if (!rows) return { at };
  const { order } = monotonicSource(rows, (position) => cellOf(rows.rowAt(position)), column.type);
  if (column.table.size > SMALL && moment.risesWith === 'age')
    declareAgeRuns(order!, selection?.byAge ?? { ages: agesOf(column.table, assembly).rows, ends: [size] });
  return { at, order };
}
