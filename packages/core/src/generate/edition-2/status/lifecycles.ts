import type { Value } from '../../../model/data-type.ts';
import { isText } from '../../../types/classes.ts';
import { adoptGuess, isOpen } from '../../guess/adopt.ts';
import type { Presence } from '../../layout/presence.ts';
import { cellOf } from '../../spec/literals.ts';
import type { ColumnSpec, TableSpec } from '../../spec/specs.ts';
import { ownPhraseOf, tablePhraseOf } from '../derived/column-names.ts';
import { isByOwnRule, isOutsideKeys, statesSpread } from '../derived/derive-cells.ts';
import { recentOpenRows } from './age-bands.ts';
import { ATTEMPT, type LifeStage, LOAN, stageNamed, stageOfLabel } from './stages.ts';
import { columnPlacement, type StatePlacement } from './state-placement.ts';

export interface StatusValue {
  readonly cell: Value;
  readonly label: string;
  readonly stage: LifeStage | undefined;
}

/** The states that a table's rows are in, and what each says of its row. */
export interface Lifecycle {
  /** Absent if only flags and dates show the states. */
  readonly column?: ColumnSpec;
  readonly states: readonly StatusValue[];
  readonly placement: StatePlacement;
}

const STATUS = /(^| )(status|state|stage|phase)$/;
const MOST_STATES = 64;
/** As many as edition 1 leaves soft-deleted, since a count of live rows under a filter reads them all. */
export const MOST_DELETED = 20;

function labelsOf(column: ColumnSpec): string[] | undefined {
  const { type, settings } = column;
  if (!type.labels && !isText(type)) return undefined;
  const listed = settings.values?.flatMap((it) => (cellOf(it, type, settings.place) as string | null) ?? []);
  return listed ?? (settings.valuesBy ? undefined : type.labels?.slice());
}

/** What a word means in this table, where that differs from the usual. */
function inContext(label: string, stages: readonly (LifeStage | undefined)[], table: TableSpec): LifeStage | undefined {
  const has = (name: string): boolean => stages.some((stage) => stage?.name === name);
  const [word, subject, stage] = [label.toLowerCase(), tablePhraseOf(table), stageOfLabel(label)];
  if (word === 'processing' && (has('shipped') || has('delivered')))
    return has('paid') || !has('confirmed') ? stageNamed('packed') : stage;
  if (word === 'blocked' && !has('completed') && !has('closed')) return stageNamed('banned');
  if (word === 'live' && has('draft') && !has('completed')) return stageNamed('published');
  const isLast = !has('completed') && stages.filter((it) => it?.name === 'delivered').length < 2;
  if (word === 'received' && !isLast) return stageNamed('submitted');
  if (word === 'returned' && LOAN.test(subject)) return stageNamed('completed');
  if (word === 'submitted' && ATTEMPT.test(subject) && has('started')) return stageNamed('ended');
  if (stage?.name === 'overdue' && has('active') && !LOAN.test(subject)) return stageNamed('in arrears');
  if (/invit/.test(subject) && stage?.name === 'submitted') return stageNamed('sent');
  return stage;
}

function statesOf(column: ColumnSpec): StatusValue[] | undefined {
  if (!STATUS.test(ownPhraseOf(column)) || column.derivation) return undefined;
  const labels = [...new Set(labelsOf(column))];
  const stages = labels.map((label) => stageOfLabel(label));
  if (labels.length > MOST_STATES || 3 * stages.filter(Boolean).length < Math.max(1, labels.length)) return undefined;
  return labels.map((label) => ({ cell: label, label, stage: inContext(label.trim(), stages, column.table) }));
}

const furthest = (states: readonly StatusValue[]): StatusValue | undefined =>
  states.toSorted((a, b) => b.stage!.reached.size - a.stage!.reached.size)[0];

/** The state that most rows are in. */
function ordinaryState(states: readonly StatusValue[]): StatusValue | undefined {
  const going = states.filter(({ stage }) => stage && stage.kind !== 'exit');
  const named = (name: string): StatusValue | undefined => going.find(({ stage }) => stage!.name === name);
  return named('completed') ?? named('closed') ?? named('active') ?? furthest(going);
}

/** Whether a state is on the way to the ordinary one, as `paid` is where rows end up `delivered`. */
export function isUnderWay(states: readonly StatusValue[]): (cell: Value) => boolean {
  const ordinary = ordinaryState(states)?.stage;
  const isBefore = (stage: LifeStage): boolean =>
    stage.kind === 'open'
      ? stage.name !== 'overdue'
      : stage !== ordinary && /^(approved|accepted|confirmed|paid)$/.test(stage.name);
  const cells = new Set(states.flatMap(({ cell, stage }) => (stage && isBefore(stage) ? [cell] : [])));
  return (cell) => cells.has(cell);
}

/** The states' weights. Every state keeps a row, if there are enough. */
export function sharesOf(states: readonly StatusValue[], size: number, mostCurrent = 1): number[] {
  const ordinary = ordinaryState(states);
  const exits = states.filter(({ stage }) => stage?.kind === 'exit').length;
  const others = states.length - exits - Number(ordinary !== undefined);
  const isLasting = ordinary?.stage?.name === 'active';
  const weights = states.map((state) => {
    if (state === ordinary) return isLasting ? 0.88 : 0.7;
    if (state.stage?.kind !== 'exit') return Math.min(isLasting ? 0.06 : 0.15, (isLasting ? 0.12 : 0.2) / others);
    const share = Math.min(isLasting ? 0.04 : 0.06, 0.12 / exits);
    return state.stage.name === 'deleted' ? Math.min(share, (0.6 * MOST_DELETED) / size) : share;
  });
  const total = weights.reduce((sum, weight) => sum + weight);
  const current = states.filter((state) => state !== ordinary && state.stage?.tense === 'current');
  const least = size >= 2 * states.length ? 1.5 / size : 0;
  return weights.map((weight, at) =>
    Math.max(least, Math.min(weight / total, current.includes(states[at]!) ? mostCurrent / current.length : 1)),
  );
}

function weigh(column: ColumnSpec, states: readonly StatusValue[], mostCurrent: number): void {
  const { settings, table } = column;
  if (
    statesSpread(column) ||
    (isByOwnRule(column) && settings.weights) ||
    !isOutsideKeys(column) ||
    settings.mode === 'fixed' ||
    settings.ignore
  )
    return;
  if (settings.values && settings.values.length !== states.length) return;
  const weights = sharesOf(states, Math.max(1, table.size), mostCurrent);
  const reason = `${column.reason ?? 'declared'}; most rows are in the ordinary state, unless weights says otherwise`;
  const nulls = settings.nullRatio === undefined && settings.nullCount === undefined ? { nullRatio: 0 } : {};
  if (settings.values) {
    column.settings = { ...settings, weights, ...nulls };
    column.reason = reason;
  } else if (isOpen(column))
    adoptGuess(column, { values: states.map(({ label }) => label), weights, ...nulls }, reason);
}

export function stateOf({ states }: Pick<Lifecycle, 'states'>, cell: Value): StatusValue | undefined {
  return states.find((state) => state.cell === cell);
}

/** The table's statuses, its main one first. Each is weighted so that most rows are in the ordinary state. */
export function lifecyclesOf(table: TableSpec, tables: readonly TableSpec[], mostCurrent: number): Lifecycle[] {
  const found = table.columns.flatMap((column) => {
    const states = statesOf(column);
    if (!states) return [];
    weigh(column, states, mostCurrent);
    const placement = columnPlacement(column, tables);
    placement.banding = recentOpenRows(isUnderWay(states), table);
    return { column, states, placement };
  });
  const isQualified = ({ column }: Lifecycle): number => Number(ownPhraseOf(column!).includes(' '));
  return found.sort((a, b) => isQualified(a) - isQualified(b));
}

/** The states in which a row has reached a stage. Undefined if the lifecycle knows nothing of that stage. */
export function statesThatReach({ states }: Lifecycle, stage: LifeStage): StatusValue[] | undefined {
  const last = ordinaryState(states)?.stage;
  // What lasts, as a subscription does, ends only by an exit.
  const isOver = (it: StatusValue): boolean =>
    last?.name === 'active' && /^(cancelled|expired|inactive|archived)$/.test(it.stage?.name ?? '');
  const reaching = states.filter((it) => it.stage?.reached.has(stage.name) || (isOver(it) && stage.name === 'started'));
  if (reaching.length > 0) return reaching;
  // Whatever a table calls its last stage, that is when its rows are completed.
  if (!/^(ended|completed|closed)$/.test(stage.name) || last?.kind !== 'settled') return undefined;
  const completed = states.filter((it) => (last.name === 'active' ? isOver(it) : it.stage === last));
  return completed.length > 0 ? completed : undefined;
}

export function rowsIn({ column, placement }: Lifecycle, states: readonly StatusValue[]): Presence {
  const cells = new Set(states.map(({ cell }) => cell));
  const labels = states.map(({ label }) => label).join(', ');
  return placement.where(
    (cell) => cells.has(cell),
    column ? `where ${column.name} is ${labels}` : `in rows that are ${labels}`,
  );
}
