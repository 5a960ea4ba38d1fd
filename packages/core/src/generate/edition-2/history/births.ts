import { isDated } from '../../../types/classes.ts';
import { wordsIn } from '../../guess/words.ts';
import { columnNamed } from '../../spec/names.ts';
import type { ColumnSpec, TableSpec } from '../../spec/specs.ts';

const CREATION = /^(date ?)?(created?|creation|inserted|added)( (at|on|date|time|timestamp|utc))*$/;
const FIRST_EVENT = /^(placed|order|ordered|issue|issued|submitted|opened|posted|occurred|recorded|logged|timestamp)\b/;
/** These say nothing of when the row came to be, even if it must have them. */
const LATER_EVENT =
  /\b(last|next|latest|first|depart\w*|arriv\w*|check ?(in|out)|pick ?up|drop ?off|scheduled|appointment|due|expected|estimated)\b/;

const births = new WeakMap<TableSpec, ColumnSpec | undefined>();

function findBirth(table: TableSpec): ColumnSpec | undefined {
  const { start, end } = table.settings.periods ?? {};
  const bounds = [start, end].map((name) => name && columnNamed(table, name));
  const dated = table.columns.filter((column) => isDated(column.type) && !bounds.includes(column));
  const named = (pattern: RegExp) => (column: ColumnSpec) => pattern.test(wordsIn(column.name).join(' '));
  const created = dated.filter(({ meaning }) => meaning?.kind === 'createdAt');
  const events = dated.filter((it) => it.meaning?.kind === 'pastAt' && !it.nullable && !named(LATER_EVENT)(it));
  return (
    created.find(named(CREATION)) ??
    created.find(({ own }) => own.valuesKind === 'createdAt') ??
    dated.find(named(CREATION)) ??
    created.find(({ meaning }) => meaning!.qualifier === '') ??
    events.find(named(FIRST_EVENT)) ??
    created.find(({ nullable }) => !nullable) ??
    events[0]
  );
}

/** The column that tells when a row came to be. It is known once the columns' meanings are. */
export function birthOf(table: TableSpec): ColumnSpec | undefined {
  if (!births.has(table)) births.set(table, findBirth(table));
  return births.get(table);
}
