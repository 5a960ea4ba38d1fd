import { hash, randomStream } from '../../../math/hash.ts';
import type { Assembly } from '../../layout/layout.ts';
import type { ColumnSpec, TableSpec } from '../../spec/specs.ts';
import { ageInputsOf, agesOf } from '../derived/ages.ts';
import { beforePins, SMALL } from '../derived/derive-cells.ts';
import { byTense } from '../status/age-bands.ts';
import { isUnderWay, type Lifecycle, stateOf } from '../status/lifecycles.ts';
import type { LifeStage, Tense } from '../status/stages.ts';
import type { AgeBands } from '../status/state-placement.ts';
import type { Moment } from './moments.ts';

/** Whether each row is past, current or future. Older rows are past and newer ones future, unless a status says otherwise. */
export interface Schedule extends Pick<Moment, 'inputs' | 'risesWith'> {
  tenses(assembly: Assembly): (row: number) => Tense;
  /** From 0 to 1. In a large table it rises with the age within each tense. */
  shares(assembly: Assembly, column: ColumnSpec): (row: number) => number;
}

const TENSES = ['past', 'current', 'future'] as const;

function scheduleOver(inputs: readonly ColumnSpec[], bandsOf: (assembly: Assembly) => AgeBands): Schedule {
  return {
    inputs,
    risesWith: 'age',
    tenses(assembly) {
      const { rows, ends } = bandsOf(assembly);
      return (row) => {
        const place = rows.positionOf(row);
        return TENSES[ends.findIndex((end) => place < end)]!;
      };
    },
    shares(assembly, { table, seed }) {
      if (table.size <= SMALL) return (row) => randomStream(hash(seed, 2), row);
      const { rows, ends } = bandsOf(assembly);
      return (row) => {
        const place = rows.positionOf(row);
        const band = ends.findIndex((end) => place < end);
        const start = ends[band - 1] ?? 0;
        return (place - start) / (ends[band]! - start);
      };
    },
  };
}

/** The oldest rows are past, and the newest future. */
export function scheduleByAge(table: TableSpec, past: number, current: number): Schedule {
  return scheduleOver(ageInputsOf(table), (assembly) => {
    const { rows, size } = agesOf(table, beforePins(assembly));
    return { rows, ends: [Math.floor(size * past), Math.floor(size * (past + current)), size] };
  });
}

/** For a status that has to stay where it is. Its dates then have no order in a large table. */
function scheduleByCells(
  column: ColumnSpec,
  tenseOf: (cell: ReturnType<typeof stateOf>) => Tense | undefined,
  main: Lifecycle,
): Schedule {
  return {
    inputs: [column],
    risesWith: undefined,
    tenses({ sourceOf }) {
      const source = sourceOf(column);
      return (row) => tenseOf(stateOf(main, source.at(row))) ?? 'past';
    },
    shares:
      (_, { seed }) =>
      (row) =>
        randomStream(hash(seed, 2), row),
  };
}

export function scheduleByStatus(
  main: Lifecycle,
  table: TableSpec,
  tenseOf: (stage: LifeStage) => Tense | undefined,
): Schedule {
  const { placement, column } = main;
  const tenseOfState = (state: ReturnType<typeof stateOf>): Tense | undefined => state?.stage && tenseOf(state.stage);
  if (!placement.alignWithAges()) return scheduleByCells(column!, tenseOfState, main);
  placement.banding = byTense((cell) => tenseOfState(stateOf(main, cell)));
  const byBands = scheduleOver(column ? [column] : ageInputsOf(table), (assembly) => placement.bands(assembly)!);
  if (!column) return byBands;
  return {
    ...byBands,
    tenses(assembly) {
      const [placed, status] = [byBands.tenses(assembly), assembly.sourceOf(column)];
      // A pinned row may have another status than its place has.
      return assembly.pinned ? (row) => tenseOfState(stateOf(main, status.at(row))) ?? placed(row) : placed;
    },
  };
}

/** A trial ends in the future only in the rows that are on trial. Undefined if the status has no such state. */
export function scheduleOfTrials(main: Lifecycle | undefined, onTrial: Tense): Schedule | undefined {
  if (!main?.column || !stagesOf(main).some(({ name }) => name === 'trial')) return undefined;
  return scheduleByCells(main.column, (state) => (state?.stage?.name === 'trial' ? onTrial : 'past'), main);
}

/** In a small table, only the rows that are still under way keep their tense. The others are past. */
export function whileUnderWay(schedule: Schedule, main: Lifecycle | undefined): Schedule {
  const column = main?.column;
  if (!column || column.table.size > SMALL) return schedule;
  const isOpen = isUnderWay(main.states);
  if (!main.states.some(({ cell }) => isOpen(cell)) || !main.placement.alignWithAges()) return schedule;
  return {
    ...schedule,
    inputs: [...schedule.inputs, column],
    tenses(assembly) {
      const [tenseOf, status] = [schedule.tenses(assembly), assembly.sourceOf(column)];
      return (row) => (isOpen(status.at(row)) ? tenseOf(row) : 'past');
    },
  };
}

const stagesOf = (main: Lifecycle | undefined): LifeStage[] => main?.states.flatMap(({ stage }) => stage ?? []) ?? [];

/** Whether each stage makes a row's period past, current or future. Undefined if the status does not tell past from future. */
export function plannedTenses(main: Lifecycle | undefined): ((stage: LifeStage) => Tense | undefined) | undefined {
  const stages = stagesOf(main);
  const isOver = ({ name }: LifeStage): boolean => /^(completed|closed|ended|expired|missed)$/.test(name);
  // A confirmed booking lies ahead only if there is another word for one that is over.
  const isLasting = stages.some(({ name }) => name === 'active');
  if (stages.some(isOver))
    return (stage) =>
      stage.tense ?? (stage.name === 'ended' || (isLasting && stage.kind === 'exit') ? 'past' : undefined);
  if (!stages.some(({ name }) => name === 'scheduled' || name === 'active')) return undefined;
  return (stage) => stage.tense ?? (isLasting && stage.kind === 'exit' ? 'past' : isLasting ? 'current' : 'past');
}

/** The same for a deadline, if the status has `lapsed`, the word for having missed it. */
export function deadlineTenses(main: Lifecycle | undefined, lapsed: string): ((stage: LifeStage) => Tense) | undefined {
  const stages = stagesOf(main);
  if (!stages.some(({ name }) => name === lapsed || (lapsed === 'expired' && name === 'active'))) return undefined;
  const isLive = ({ kind, name }: LifeStage): boolean =>
    name !== lapsed &&
    (kind === 'open' ||
      name === 'active' ||
      (lapsed === 'expired' && /^(published|approved|paused|in arrears)$/.test(name)));
  return (stage) => (isLive(stage) ? 'future' : 'past');
}
