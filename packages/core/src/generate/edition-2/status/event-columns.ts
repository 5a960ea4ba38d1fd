import { formatType } from '../../../types/basic/define.ts';
import { isInteger, isText } from '../../../types/classes.ts';
import { type ColumnSpec, sourceColumnOf, type TableSpec } from '../../spec/specs.ts';
import { ownPhraseOf, phraseOf, tablePhraseOf } from '../derived/column-names.ts';
import { timeEncodingOf } from '../derived/time-encodings.ts';
import { ATTEMPT, type LifeStage, LOAN, stageInFlag, stageInName, stageNamed } from './stages.ts';

/** The columns that speak of one event, as `isApproved`, `approvedAt` and `approvedBy` do. */
export interface EventColumns {
  readonly name: string;
  readonly stage: LifeStage | undefined;
  /** It speaks of a part of the row, as `phoneVerifiedAt` does, so the row's status does not decide it. */
  readonly isQualified: boolean;
  readonly flags: ColumnSpec[];
  readonly dates: ColumnSpec[];
  /** What only a row that had the event can tell: who did it, why, or under which number. */
  readonly details: ColumnSpec[];
}

export function isFlag(column: ColumnSpec): boolean {
  const { type, settings } = column;
  if (type.kind === 'boolean') return true;
  return (
    isInteger(type) &&
    (settings.encoding === 'boolean' || formatType(type) === 'tinyint(1)' || /^(is|has) /.test(phraseOf(column)))
  );
}

const SECOND_FACTOR = /\b(two factor|2 fa|mfa|totp|tfa|otp|second factor)\b/;
const DETAIL = /^(.+) (by( user)?( id| name)?|reason|note|notes|comment)$|^reason (?:for|of) (.+)$/;
const DETAILS: readonly (readonly [RegExp, string])[] = [
  [/^(tracking (number|no|code|id|url|link)|waybill( number)?)$/, 'shipped'],
  [/^(last )?(error|exception|failure)( (message|code|details?|stack|text))?$|^stack ?trace$/, 'failed'],
  [/^approver( id)?$/, 'approved'],
  [/^resolution$|^resolver( id)?$/, 'completed'],
];

/** The words that name the event of a date: `datePaid` and `paidAt` both give "paid". */
export const eventIn = (column: ColumnSpec): string =>
  ownPhraseOf(column).replace(/^(date|time)( of)? |( (at|on|date|time|datetime|timestamp|ts|utc|ms))+$/g, '');

function inTable(stage: LifeStage, table: TableSpec): LifeStage {
  if (stage.name === 'returned' && LOAN.test(tablePhraseOf(table))) return stageNamed('completed');
  return stage.name === 'submitted' && ATTEMPT.test(tablePhraseOf(table)) ? stageNamed('ended') : stage;
}

function eventNamed(
  words: string,
  table: TableSpec,
  stageOf: typeof stageInName,
): Pick<EventColumns, 'name' | 'stage' | 'isQualified'> {
  if (SECOND_FACTOR.test(words)) return { name: 'second factor', stage: undefined, isQualified: true };
  const parts = words.split(' ');
  for (let at = 0; at < parts.length; at++) {
    const named = stageOf(parts.slice(at).join(' '));
    if (!named) continue;
    const stage = inTable(named, table);
    const qualifier = parts.slice(0, at).join(' ');
    const isOwn =
      /^(actual|actually|fully)?$/.test(qualifier) ||
      (stage.name === 'confirmed' && /^(e ?mail|account)$/.test(qualifier));
    return { name: isOwn ? stage.name : `${qualifier} ${stage.name}`, stage, isQualified: !isOwn };
  }
  return { name: words, stage: undefined, isQualified: true };
}

function wordsOfDetail(column: ColumnSpec): string | undefined {
  const phrase = ownPhraseOf(column);
  if (!column.nullable) return undefined;
  if (SECOND_FACTOR.test(phrase) && /(secret|key|codes)$/.test(phrase)) return phrase;
  const known = DETAILS.find(([pattern]) => pattern.test(phrase));
  if (known) return stageNamed(known[1]).name;
  const [, event, part, , , other] = DETAIL.exec(phrase) ?? [];
  const isActor = part?.startsWith('by');
  if (!isActor && (!isText(column.type) || sourceColumnOf(column))) return undefined;
  const words = event ?? other;
  // A note on the delivery or the payment is written before it.
  if (!words || (!isActor && part !== 'reason' && /^(deliver|ship|pay|order)/.test(words))) return undefined;
  return /^(created|updated|assigned|requested|reported|submitted|opened|invited)$/.test(words) ? undefined : words;
}

/** Groups the table's flags and details with `eventDates`, its dates of what has happened. */
export function eventsOf(table: TableSpec, eventDates: readonly ColumnSpec[]): EventColumns[] {
  const events = new Map<string, EventColumns>();
  function eventOf(words: string, stageOf = stageInName): EventColumns {
    const named = eventNamed(words, table, stageOf);
    if (!events.has(named.name)) events.set(named.name, { ...named, flags: [], dates: [], details: [] });
    return events.get(named.name)!;
  }
  for (const column of table.columns) {
    if (eventDates.includes(column)) eventOf(eventIn(column)).dates.push(column);
    else if (isFlag(column))
      eventOf(ownPhraseOf(column).replace(/^(is|has|was)( been)? | flag$/g, ''), stageInFlag).flags.push(column);
    else if (!timeEncodingOf(column)) {
      const words = wordsOfDetail(column);
      if (words) eventOf(words).details.push(column);
    }
  }
  return [...events.values()];
}
