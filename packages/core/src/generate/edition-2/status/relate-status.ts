import { seedOf } from '../../../math/hash.ts';
import type { ColumnSource } from '../../../model/column-source.ts';
import { monotonicSource } from '../../columns/monotonic-source.ts';
import { adoptGuess, isOpen } from '../../guess/adopt.ts';
import { statedNulls } from '../../layout/nulls.ts';
import type { Presence, RowSelection } from '../../layout/presence.ts';
import { mayDependOn } from '../../spec/dependencies.ts';
import { type ColumnSpec, keysOf, sourceColumnOf, type TableSpec } from '../../spec/specs.ts';
import { deriveCells, givenKeysOf, mayDerive, statesNulls, statesSpread } from '../derived/derive-cells.ts';
import { recentOpenRows } from './age-bands.ts';
import { type EventColumns, eventsOf } from './event-columns.ts';
import {
  type Lifecycle,
  lifecyclesOf,
  MOST_DELETED,
  rowsIn,
  type StatusValue,
  sharesOf,
  stateOf,
  statesThatReach,
} from './lifecycles.ts';
import { followMainStatus } from './secondary-statuses.ts';
import { type LifeStage, stageNamed } from './stages.ts';
import { columnPlacement, hiddenPlacement } from './state-placement.ts';
import { usualShareOf } from './usual-shares.ts';

/** What a table's statuses and flags say of its rows. */
export interface StatusRules {
  readonly main: Lifecycle | undefined;
  /** The main one comes first. */
  readonly lifecycles: readonly Lifecycle[];
  readonly events: readonly EventColumns[];
  /** The rows that had a event's event. Absent for a event that nothing ties to other columns. */
  readonly presences: ReadonlyMap<EventColumns, Presence>;
}

const rulesByTable = new WeakMap<TableSpec, StatusRules>();

export const statusRulesOf = (table: TableSpec): StatusRules | undefined => rulesByTable.get(table);

const saysFilled = (column: ColumnSpec): boolean =>
  !column.nullable || givenKeysOf(column).nullRatio === 0 || givenKeysOf(column).nullCount === 0;

/** A date whose NULLs are for the story to choose. */
export const hasOpenNulls = (column: ColumnSpec): boolean => !saysFilled(column) && !statesNulls(column);

/** Counts that add up to `size`, in about these shares. */
function countsBy(shares: readonly number[], size: number): number[] {
  const total = shares.reduce((sum, share) => sum + share);
  const ends = [0];
  for (const share of shares) ends.push(ends.at(-1)! + share / total);
  return shares.map(
    (_, at) => (at === shares.length - 1 ? size : Math.round(ends[at + 1]! * size)) - Math.round(ends[at]! * size),
  );
}

/** Some rows, as many as `countFor` says, spread evenly over the ages. */
export function someRows(table: TableSpec, name: string, countFor: (size: number) => number): Presence {
  const placement = hiddenPlacement(table, seedOf(...table.seedPath, name), (size) => [
    size - countFor(size),
    countFor(size),
  ]);
  return placement.where((cell) => cell === 1, 'in some rows');
}

export const statedRows = (column: ColumnSpec): Presence =>
  someRows(
    column.table,
    column.name,
    (size) => size - statedNulls({ ...column, settings: givenKeysOf(column) }, size)!,
  );

export const filledRows = (column: ColumnSpec): Presence => ({
  text: `where ${column.name} is not NULL`,
  inputs: [column],
  select({ sourceOf }) {
    const source = sourceOf(column);
    return { has: (row) => source.at(row) !== null };
  },
});

/** Flags and dates of several stages, with no status, are the traces of one lifecycle. */
function impliedLifecycle(table: TableSpec, events: readonly EventColumns[]): Lifecycle | undefined {
  const stages = events.flatMap(({ stage, isQualified, flags, dates }) =>
    stage && !isQualified && stage.name !== 'active' && (flags.length > 0 || dates.some(hasOpenNulls)) ? stage : [],
  );
  const going = stages.filter(({ kind }) => kind !== 'exit').sort((a, b) => b.reached.size - a.reached.size);
  const chain = going.filter(({ name }) => going[0]!.reached.has(name));
  const exits = stages.filter(({ name }) => /^(cancelled|failed|rejected|refunded|returned)$/.test(name));
  if (chain.length + exits.length < 2) return undefined;
  const states = [stageNamed('draft'), ...chain, ...exits].map(
    (stage, cell): StatusValue => ({ cell, label: stage.name, stage }),
  );
  const placement = hiddenPlacement(table, seedOf(...table.seedPath, 'status'), (size) =>
    countsBy(sharesOf(states, size), size),
  );
  placement.banding = recentOpenRows((cell) => stateOf({ states }, cell)?.stage);
  return { states, placement };
}

/** The lifecycle that names a stage, or else the main one. */
export function lifecycleOf(stage: LifeStage, lifecycles: readonly Lifecycle[]): Lifecycle | undefined {
  return lifecycles.find(({ states }) => states.some((state) => state.stage === stage)) ?? lifecycles[0];
}

function byStatus({ stage, isQualified, dates }: EventColumns, lifecycles: readonly Lifecycle[]): Presence | undefined {
  if (!stage || isQualified) return undefined;
  const lifecycle = lifecycleOf(stage, lifecycles);
  const states = lifecycle && statesThatReach(lifecycle, stage);
  if (!lifecycle || !states || (states.length === lifecycle.states.length && stage.name === 'confirmed'))
    return undefined;
  if (dates.length > 0) lifecycle.placement.alignWithAges();
  return rowsIn(lifecycle, states);
}

/** A hint on one column of a event decides for the others. */
function byHint(
  event: EventColumns,
  tables: readonly TableSpec[],
  isMine: (date: ColumnSpec) => boolean,
): Presence | undefined {
  const flag = event.flags.find((it) => !mayDerive(it) || statesNulls(it));
  if (flag) {
    const placement = columnPlacement(flag, tables);
    if (event.dates.length > 0) placement.alignWithAges();
    return placement.where((cell) => cell === 1, `where ${flag.name} is true`);
  }
  const date = event.dates.find((it) => it.nullable && (!isMine(it) || !hasOpenNulls(it)));
  if (!date) return undefined;
  const filled = filledRows(date);
  return isMine(date) && statesNulls(date) && !date.settings.when ? { ...statedRows(date), text: filled.text } : filled;
}

function byChance(event: EventColumns, table: TableSpec): Presence | undefined {
  const { name, flags, dates, details } = event;
  const share = usualShareOf(event, table);
  if (share === undefined || dates.length + details.length === 0) {
    for (const flag of share === undefined ? [] : flags)
      adoptGuess(
        flag,
        { probability: share, nullRatio: 0 },
        'most rows are in the ordinary state, unless probability says otherwise',
      );
    return undefined;
  }
  const isSoftDelete = dates.some((date) => date.meaning?.kind === 'deletedAt') || name === 'deleted';
  const most = isSoftDelete ? MOST_DELETED : Infinity;
  const text = flags.length + dates.length > 1 ? `in the rows that are ${name}` : 'in some rows';
  return { ...someRows(table, name, (size) => Math.min(most, Math.round(size * share))), text };
}

function flagSource(flag: ColumnSpec, { has, rows }: RowSelection, size: number): ColumnSource {
  if (!rows) return { at: (row) => Number(has(row)) };
  const falses = size - rows.filled;
  const turned = {
    filled: size,
    rowAt: (position: number) => rows.rowAt((position + rows.filled) % size),
    positionOf: (row: number) => (rows.positionOf(row) + falses) % size,
  };
  const { order } = monotonicSource(turned, (position) => Number(position >= falses), flag.type);
  return { at: (row) => Number(has(row)), order };
}

/** Whether every row could have a parent there, as none can at the root of a tree or at the start of a cycle. */
function mayBeFilled(column: ColumnSpec): boolean {
  const parent = sourceColumnOf(column)?.table;
  if (!parent) return true;
  const reached = new Set([parent]);
  for (const table of reached) for (const reference of table.references) reached.add(reference.parent);
  return parent.size > 0 && !reached.has(column.table) && keysOf(column).length === 0;
}

function blankDetail(column: ColumnSpec, presence: Presence): void {
  const { table, settings } = column;
  const references = table.references.filter(({ columns }) => columns.includes(column));
  const isFree = references.length > 0 ? references.every(({ columns }) => columns.length === 1) : isOpen(column);
  if (!isFree || column.prefersValues || !hasOpenNulls(column) || settings.ignore || settings.when) return;
  if (!presence.inputs.every((input) => mayDependOn(column, input))) return;
  column.presence = presence;
  if (mayBeFilled(column))
    column.settings = { ...settings, nullRatio: 0, nullCount: undefined, filledLimit: undefined };
  column.reason = `${column.reason ?? 'declared'}; its NULLs are inferred from the names, and nullRatio turns that off`;
}

/**
 * Weights the table's statuses, and makes its flags and details agree with them. `eventDates` are its dates of what has
 * happened. The caller gives values to those for which `isMine` holds, in the rows that the story says. At most
 * the share `mostCurrent` of the rows are under way.
 */
export function relateStatus(
  table: TableSpec,
  tables: readonly TableSpec[],
  eventDates: readonly ColumnSpec[],
  isMine: (date: ColumnSpec) => boolean,
  mostCurrent = 1,
): StatusRules {
  const events = eventsOf(table, eventDates);
  const statuses = followMainStatus(lifecyclesOf(table, tables, mostCurrent));
  const hinted = new Map(events.map((event) => [event, byStatus(event, statuses) ?? byHint(event, tables, isMine)]));
  const implied =
    statuses.length > 0
      ? undefined
      : impliedLifecycle(
          table,
          events.filter((it) => !hinted.get(it)),
        );
  const presences = new Map<EventColumns, Presence>();
  for (const event of events) {
    const isTraced =
      implied?.states.some(({ stage }) => stage === event.stage) || event.dates.length + event.flags.length === 0;
    const presence =
      hinted.get(event) ?? (implied && isTraced ? byStatus(event, [implied]) : undefined) ?? byChance(event, table);
    if (!presence) continue;
    presences.set(event, presence);
    for (const detail of event.details) blankDetail(detail, presence);
    const { inputs, text, select } = presence;
    for (const flag of event.flags.filter((it) => mayDerive(it, inputs) && !statesNulls(it) && !statesSpread(it)))
      deriveCells(flag, { source: `true ${text}`, inputs, build: (all, size) => flagSource(flag, select(all), size) });
  }
  rulesByTable.set(table, {
    main: statuses[0] ?? implied,
    lifecycles: implied ? [implied] : statuses,
    events,
    presences,
  });
  return rulesByTable.get(table)!;
}
