import type { TableSpec } from '../../spec/specs.ts';
import { tablePhraseOf } from '../derived/column-names.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../derived/time-encodings.ts';
import type { DurationRange } from './moments.ts';

/** How quickly things happen to the rows of a table. */
export interface Timing {
  /** From a row's start to its end, in multiples of `unit`. */
  readonly span: DurationRange;
  readonly unit: number;
  /** Its rows record what a machine or a person has done, so none of them starts in the future. */
  readonly isRecord?: boolean;
  /** Its rows are planned ahead, so a plain `date` says when they take place. */
  readonly isPlanned?: boolean;
}

const QUARTER = 15 * MINUTE;

const TIMINGS: readonly (readonly [nouns: string, timing: Timing])[] = [
  [
    'job run execution attempt build deployment import export sync upload request call log transaction payment transfer charge message notification email mail sms webhook backup scan',
    { span: [2 * SECOND, 10 * MINUTE], unit: SECOND, isRecord: true },
  ],
  [
    'entry timesheet worklog activity ride workout attendance',
    { span: [QUARTER, 4 * HOUR], unit: MINUTE, isRecord: true },
  ],
  [
    'appointment consultation visit slot timeslot interview meeting',
    { span: [QUARTER, HOUR], unit: QUARTER, isPlanned: true },
  ],
  [
    'lesson class lecture exam match game show showtime screening performance webinar workshop concert event',
    { span: [HOUR, 3 * HOUR], unit: 2 * QUARTER, isPlanned: true },
  ],
  ['session', { span: [2 * QUARTER, 2 * HOUR], unit: QUARTER }],
  ['shift flight trip journey schedule availability', { span: [2 * HOUR, 9 * HOUR], unit: QUARTER, isPlanned: true }],
  ['booking reservation stay rental admission', { span: [DAY, 7 * DAY], unit: DAY, isPlanned: true }],
  ['leave absence vacation holiday off', { span: [DAY, 14 * DAY], unit: DAY }],
  ['sprint iteration cycle', { span: [13 * DAY, 13 * DAY], unit: DAY }],
  ['task issue ticket todo card', { span: [DAY, 21 * DAY], unit: DAY }],
  ['invoice bill payroll payslip statement period budget', { span: [30 * DAY, 30 * DAY], unit: DAY }],
  ['project course term semester season program cohort enrollment', { span: [60 * DAY, 180 * DAY], unit: DAY }],
  [
    'subscription membership contract lease policy license licence employment warranty year',
    { span: [365 * DAY, 365 * DAY], unit: DAY },
  ],
];

const USUAL: Timing = { span: [7 * DAY, 45 * DAY], unit: DAY };
export const MONTHLY: Timing = { span: [30 * DAY, 30 * DAY], unit: DAY };
export const HOURLY: Timing = { span: [2 * QUARTER, 2 * HOUR], unit: 2 * QUARTER };

let byNoun: Map<string, Timing> | undefined;

export function timingOf(table: TableSpec): Timing {
  byNoun ??= new Map(TIMINGS.flatMap(([nouns, timing]) => nouns.split(' ').map((noun) => [noun, timing] as const)));
  const words = tablePhraseOf(table).split(' ');
  // A leave request is about the leave.
  return byNoun.get(words.at(words.length > 1 && words.at(-1) === 'request' ? -2 : -1)!) ?? USUAL;
}

const DELAYS: Readonly<Record<string, DurationRange>> = {
  submitted: [0, 0],
  confirmed: [MINUTE, 6 * HOUR],
  active: [MINUTE, 6 * HOUR],
  sent: [MINUTE, HOUR],
  paid: [MINUTE, 2 * HOUR],
  shipped: [6 * HOUR, 3 * DAY],
  delivered: [DAY, 5 * DAY],
  read: [MINUTE, 2 * DAY],
  completed: [HOUR, 14 * DAY],
  refunded: [DAY, 14 * DAY],
};

/** How long after the stage before it a row reaches a stage. */
export function delayOf(stage: string | undefined, table: TableSpec, isRare: boolean): DurationRange {
  const { span, isRecord } = timingOf(table);
  if (stage === undefined || isRare) return [HOUR, 90 * DAY];
  if (stage === 'paid' && span[0] >= 30 * DAY) return [DAY, 28 * DAY];
  if (stage === 'ended' || (stage === 'completed' && span[1] < DAY)) return span;
  if (isRecord && !/^(submitted|read|refunded)$/.test(stage)) return [SECOND, MINUTE];
  return DELAYS[stage] ?? [10 * MINUTE, 3 * DAY];
}
