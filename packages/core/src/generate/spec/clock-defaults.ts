import type { Datum, Int } from '../../model/data-type.ts';
import { joinTimestamp, splitTimestamp } from '../../types/time/calendar.ts';
import { types } from '../../types/types.ts';
import type { ColumnSpec } from './specs.ts';

const CLOCK_WORD = /^\s*'\s*(now|today|tomorrow|yesterday)\s*(?:\(\))?\s*'\s*(?:::\s*(?:date|time)[\w ()]*)?$/i;
const DAYS_AHEAD: Readonly<Record<string, number>> = { yesterday: -1, today: 0, tomorrow: 1 };

/**
 * PostgreSQL reads a default of `'now'` or `'today'` once, when it creates the table, and keeps that moment. This is
 * the moment for a table created at `instant`, or undefined for any other default.
 */
export function clockDefault({ type, settings, table }: ColumnSpec, instant: Int): Datum | undefined {
  const word = CLOCK_WORD.exec(settings.defaultSql ?? '')?.[1]?.toLowerCase();
  if (!word || table.typeSystem || type.element || !/^(date$|time)/.test(type.name)) return undefined;
  const timestamp = word === 'now' ? instant : joinTimestamp(splitTimestamp(instant)[0] + DAYS_AHEAD[word]!, 0);
  return type.fit(type.parse(types.timestamptz.format(timestamp)));
}
