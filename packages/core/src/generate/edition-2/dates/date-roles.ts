import { isDated } from '../../../types/classes.ts';
import { sourcesIn } from '../../spec/check-keys.ts';
import { type ColumnSpec, sourceColumnOf } from '../../spec/specs.ts';
import { isTimeKind, type KindName } from '../../vocabulary/kind-names.ts';
import { tablePhraseOf } from '../derived/column-names.ts';
import { givenKeysOf, isByOwnRule } from '../derived/derive-cells.ts';
import { timeEncodingOf } from '../derived/time-encodings.ts';
import { eventIn } from '../status/event-columns.ts';
import { timingOf } from './timings.ts';

/**
 * What a date tells of its row. An `event` has happened, and a `visit` is the last of many. A `start` and an `end` are
 * planned, and may lie on either side of `now`, as may what is `due` and an `expiry`.
 */
export type DateRole = 'creation' | 'update' | 'event' | 'visit' | 'start' | 'end' | 'due' | 'expiry';

export interface DateColumn {
  readonly column: ColumnSpec;
  readonly role: DateRole;
  /** The words that a start shares with its end, such as "trial". */
  readonly qualifier: string;
}

const START = /(?:^| )(starts?|starting|begins?|from|since|check ?in|pick ?up|opens|effective|move in)$/;
const END = /(?:^| )(ends?|ending|finish|to|until|till|through|check ?out|drop ?off|closes|move out)$/;
const LEAVES = /(?:^| )(departure|departs?)$/;
const ARRIVES = /(?:^| )(arrival|arrives?)$/;
const PLANNED =
  /^(scheduled|planned)( for)?$|^(appointment|event|meeting|visit|interview|exam|show|travel|reservation)$/;
const EXPIRY = /\b(expires?|expiry|expiration|expired|renews?|renewal)\b/;
const DUE =
  /\b(due|deadline|eta|remind|reminder|follow up)$|^(due|next|target|expected|estimated|promised|scheduled|planned)\b/;
const BIRTHDAY = /\b(birth|birthday|birthdate|dob|born)\b/;

const BY_KIND: Partial<Record<KindName, readonly DateRole[]>> = {
  createdAt: ['event', 'creation'],
  updatedAt: ['update'],
  deletedAt: ['event'],
  pastAt: ['event', 'visit', 'update'],
  futureAt: ['expiry', 'due'],
  startsAt: ['start'],
  endsAt: ['end'],
};

function roleByName(column: ColumnSpec, words: string): [DateRole, RegExp?] {
  const { isRecord, isPlanned } = timingOf(column.table);
  if (/^(created?|creation|inserted)$/.test(words)) return ['creation'];
  if (/^(last )?(updated?|modified|modification|changed)$/.test(words)) return ['update'];
  if (EXPIRY.test(words)) return ['expiry'];
  if (/^(last|latest)\b|\blast (used|seen|active)$/.test(words)) return ['visit'];
  const isStay = /booking|reservation|stay|visit|guest/.test(tablePhraseOf(column.table));
  for (const [role, pattern] of [
    ['start', START],
    ['end', END],
    [isStay ? 'start' : 'end', ARRIVES],
    [isStay ? 'end' : 'start', LEAVES],
  ] as const) {
    if (pattern.test(words)) return isRecord && /^(start|begin|end|finish)$/.test(words) ? ['event'] : [role, pattern];
  }
  if (PLANNED.test(words) || (isPlanned && /^(date|time|datetime|at|day)$/.test(words))) return ['start', /.*/];
  if (words === 'return' && !column.nullable) return ['end', /.*/];
  return [DUE.test(words) || (words === 'delivery' && !column.nullable) ? 'due' : 'event'];
}

/** Undefined for a column that holds no date of its row's life. A hinted kind overrules the name. */
export function dateColumnOf(column: ColumnSpec): DateColumn | undefined {
  if (!timeEncodingOf(column) || sourceColumnOf(column)) return undefined;
  const words = eventIn(column);
  const kind = isByOwnRule(column) ? column.settings.valuesKind : givenKeysOf(column).valuesKind;
  const allowed = kind && BY_KIND[kind];
  if (BIRTHDAY.test(words) && !allowed) return undefined;
  const [role, pattern] = roleByName(column, words);
  if (allowed && !allowed.includes(role)) return { column, role: allowed[0]!, qualifier: '' };
  return { column, role, qualifier: pattern ? words.replace(pattern, '') : '' };
}

/** At most its kind is stated, and no rule has found a range that suits it better than its row's life does. */
export function isPlainDate(column: ColumnSpec): boolean {
  const { settings } = column;
  const given = sourcesIn(givenKeysOf(column));
  if (column.derivation || settings.ignore || settings.mode === 'fixed' || settings.identity) return false;
  if (given.length > 0 || isByOwnRule(column)) return isDated(column.type) && isTimeKind(settings.valuesKind);
  if (column.reason?.startsWith('shaped')) return settings.after !== undefined;
  return !isDated(column.type) || isTimeKind(settings.valuesKind) || sourcesIn(settings).length === 0;
}
