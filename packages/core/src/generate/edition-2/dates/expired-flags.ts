import type { RowSelection } from '../../layout/presence.ts';
import { deriveCells, mayDerive, SMALL, statesNulls } from '../derived/derive-cells.ts';
import { timeEncodingOf } from '../derived/time-encodings.ts';
import { flagSource, type StatusRules } from '../status/relate-status.ts';
import type { DateColumn } from './date-roles.ts';

/** Where no status decides it, `isExpired` is true in the rows whose expiry has passed. */
export function flagExpiredRows(dates: readonly DateColumn[], { events, presences }: StatusRules): void {
  const event = events.find(({ name }) => name === 'expired');
  const expiry = dates.find(({ role }) => role === 'expiry')?.column;
  if (!event || !expiry || presences.has(event)) return;
  const { table, type } = expiry;
  const today = timeEncodingOf(expiry)!.cellAt(Number(table.now));
  for (const flag of event.flags.filter((it) => mayDerive(it, [expiry]) && !statesNulls(it))) {
    deriveCells(flag, {
      source: `true where ${expiry.name} has passed`,
      inputs: [expiry],
      build({ sourceOf }, size) {
        const source = sourceOf(expiry);
        const order = table.size > SMALL ? source.order : undefined;
        const passed: RowSelection = {
          has: (row) => source.at(row) !== null && type.compare(source.at(row)!, today) < 0,
          rows: order && {
            filled: order.lowerBound(today),
            rowAt: (position) => order.rowAt(position),
            positionOf: (row) => order.positionOf(row),
          },
        };
        return flagSource(flag, passed, size);
      },
    });
  }
}
