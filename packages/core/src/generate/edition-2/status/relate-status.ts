import { declareAgeRuns } from '../../../model/age-runs.ts';
import type { ColumnSource } from '../../../model/column-source.ts';
import { monotonicSource } from '../../columns/monotonic-source.ts';
import type { Presence, RowSelection } from '../../layout/presence.ts';
import type { ColumnSpec, TableSpec } from '../../spec/specs.ts';
import { deriveCells, inferKeys, mayDerive, statesNulls, statesSpread } from '../derived/derive-cells.ts';
import { recentOpenRows } from './age-bands.ts';
import { type EventColumns, eventsOf } from './event-columns.ts';
import { filledRows, fillOnly, hasOpenNulls, someRows, statedRows } from './filled-rows.ts';
import { impliedLifecycle } from './implied-lifecycles.ts';
import { type Lifecycle, lifecyclesOf, MOST_DELETED, rowsIn, statesThatReach } from './lifecycles.ts';
import { followParentStatus } from './parent-status.ts';
import { followMainStatus } from './secondary-statuses.ts';
import type { LifeStage } from './stages.ts';
import { columnPlacement } from './state-placement.ts';
import { usualShareOf } from './usual-shares.ts';

/** What a table's statuses and flags say of its rows. */
export interface StatusRules {
  readonly main: Lifecycle | undefined;
  /** The main one comes first. */
  readonly lifecycles: readonly Lifecycle[];
  readonly events: readonly EventColumns[];
  /** The rows that had each event. Absent for an event that nothing ties to other columns. */
  readonly presences: ReadonlyMap<EventColumns, Presence>;
}

const rulesByTable = new WeakMap<TableSpec, StatusRules>();

export const statusRulesOf = (table: TableSpec): StatusRules | undefined => rulesByTable.get(table);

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

/** A hint on one column of an event decides for the others. */
function byHint(
  event: EventColumns,
  tables: readonly TableSpec[],
  isComputed: (date: ColumnSpec) => boolean,
): Presence | undefined {
  const flag = event.flags.find((it) => !mayDerive(it) || statesNulls(it));
  if (flag) {
    const placement = columnPlacement(flag, tables);
    if (event.dates.length > 0) placement.alignWithAges();
    return placement.where((cell) => cell === 1, `where ${flag.name} is true`);
  }
  const isStated = ({ settings, isIndependent }: ColumnSpec): unknown =>
    isIndependent ||
    settings.when ||
    settings.ignore ||
    (settings.expr ?? settings.generate ?? settings.generatedAs) ||
    settings.mode === 'fixed';
  const date = event.dates.find((it) => it.nullable && (isStated(it) || !hasOpenNulls(it)));
  if (!date) return undefined;
  const filled = filledRows(date);
  return isComputed(date) && statesNulls(date) && !date.settings.when
    ? { ...statedRows(date), text: filled.text }
    : filled;
}

function byUsualShare(event: EventColumns, table: TableSpec): Presence | undefined {
  const { name, flags, dates, details } = event;
  const share = usualShareOf(event, table);
  if (share === undefined || dates.length + details.length === 0) {
    for (const flag of share === undefined ? [] : flags.filter((it) => mayDerive(it)))
      inferKeys(
        flag,
        { probability: share, nullRatio: 0 },
        'most rows are in the ordinary state, unless probability says otherwise',
      );
    return undefined;
  }
  const isSoftDelete = dates.some((date) => date.meaning?.kind === 'deletedAt') || name === 'deleted';
  const most = isSoftDelete ? MOST_DELETED : Infinity;
  const text = flags.length + dates.length > 1 ? `in the rows that are ${name}` : 'in some rows';
  const isFinal = /^(ended|completed|closed)$/.test(name);
  const banding = isFinal ? recentOpenRows((cell) => cell === 0, table) : undefined;
  return { ...someRows(table, name, (size) => Math.min(most, Math.round(size * share)), banding), text };
}

export function flagSource(flag: ColumnSpec, { has, rows, byAge }: RowSelection, size: number): ColumnSource {
  if (!rows) return { at: (row) => Number(has(row)) };
  const falses = size - rows.filled;
  const turned = {
    filled: size,
    rowAt: (position: number) => rows.rowAt((position + rows.filled) % size),
    positionOf: (row: number) => (rows.positionOf(row) + falses) % size,
  };
  const { order } = monotonicSource(turned, (position) => Number(position >= falses), flag.type);
  const states = byAge?.states && { ...byAge.states, inRuns: byAge.states.inRuns.toReversed() };
  if (byAge) declareAgeRuns(order!, { ages: byAge.ages, ends: [falses, size], states });
  return { at: (row) => Number(has(row)), order };
}

/**
 * Weights the table's statuses, and makes its flags and details agree with them. `eventDates` are its dates of what has
 * happened. The caller computes those for which `isComputed` holds, and leaves them NULL outside of `presences`. At most
 * the share `mostCurrent` of the rows are under way.
 */
export function relateStatus(
  table: TableSpec,
  tables: readonly TableSpec[],
  eventDates: readonly ColumnSpec[],
  isComputed: (date: ColumnSpec) => boolean,
  mostCurrent = 1,
): StatusRules {
  const events = eventsOf(table, eventDates);
  const own = lifecyclesOf(table, tables, mostCurrent);
  if (own.length === 1) followParentStatus(own[0]!, (parent) => statusRulesOf(parent)?.lifecycles ?? []);
  const statuses = followMainStatus(own);
  const hinted = new Map(
    events.map((event) => [event, byStatus(event, statuses) ?? byHint(event, tables, isComputed)]),
  );
  const implied =
    statuses.length > 0
      ? undefined
      : impliedLifecycle(
          table,
          events.filter((it) => !hinted.get(it)),
        );
  const presences = new Map<EventColumns, Presence>();
  for (const event of events) {
    const isImplied =
      implied?.states.some(({ stage }) => stage === event.stage) || event.dates.length + event.flags.length === 0;

    const presence =
      hinted.get(event) ??
      (implied && isImplied ? byStatus(event, [implied]) : undefined) ??
      byUsualShare(event, table);
    if (!presence) continue;
    presences.set(event, presence);
    for (const detail of event.details) fillOnly(detail, presence);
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
