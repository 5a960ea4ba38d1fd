import type { ColumnSpec } from '../../spec/specs.ts';
import { ownPhraseOf } from './column-names.ts';
import { DAY, HOUR, MINUTE, SECOND } from './time-encodings.ts';

const DURATION =
  /^(?:(?:duration|length|total|number|num)(?: in| of)? )?(ms|milli|sec|min|hour|day|night)(?:ute|ond|second)?s?(?: count)?$/;
const UNITS: Readonly<Record<string, number>> = {
  ms: 1000,
  milli: 1000,
  sec: SECOND,
  min: MINUTE,
  hour: HOUR,
  day: DAY,
  night: DAY,
};

/** The microseconds that a count of `nights` or `durationMinutes` stands for. 0 for a `duration` that names no unit. */
export function durationUnitOf(column: ColumnSpec): number | undefined {
  const phrase = ownPhraseOf(column);
  if (phrase === 'duration') return 0;
  return /^(min|day|hour|night|sec|second|minute)$/.test(phrase) ? undefined : UNITS[DURATION.exec(phrase)?.[1] ?? ''];
}
