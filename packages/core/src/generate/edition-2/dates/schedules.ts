import { hash, randomStream } from '../../../math/hash.ts';
import type { Assembly } from '../../layout/layout.ts';
import type { ColumnSpec, TableSpec } from '../../spec/specs.ts';
import { ageInputsOf, agesOf } from '../derived/ages.ts';
import { SMALL } from '../derived/derive-cells.ts';
import { byTense } from '../status/age-bands.ts';
import { type Lifecycle, stateOf } from '../status/lifecycles.ts';
import type { LifeStage, Tense } from '../status/stages.ts';
import type { AgeBands } from '../status/state-placement.ts';
import type { Moment } from './moments.ts';

/** Which tense of `now` each row is on. Older rows are past and newer ones future, unless a status says otherwise. */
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
    const { rows, size } = agesOf(table, assembly);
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
  return scheduleOver(column ? [column] : ageInputsOf(table), (assembly) => placement.bands(assembly)!);
}

const stagesOf = (main: Lifecycle | undefined): LifeStage[] => main?.states.flatMap(({ stage }) => stage ?? []) ?? [];

/** The tense on which each stage puts a row's start and end. Undefined if the status does not tell past from future. */
export function plannedTenses(main: Lifecycle | undefined): ((stage: LifeStage) => Tense | undefined) | undefined {
  const stages = stagesOf(main);
  const isOver = ({ name }: LifeStage): boolean => /^(completed|closed|ended|expired|missed)$/.test(name);
  // A confirmed booking lies ahead only if there is another word for one that is over.
  if (stages.some(isOver)) return (stage) => (stage.name === 'ended' ? 'past' : stage.tense);
  if (!stages.some(({ name }) => name === 'scheduled' || name === 'active')) return undefined;
  const isLasting = stages.some(({ name }) => name === 'active');
  return (stage) => stage.tense ?? (isLasting && stage.kind === 'exit' ? 'past' : isLasting ? 'current' : 'past');
}

/** The same for a deadline, if the status has `lapsed`, the word for having missed it. */
export function deadlineTenses(main: Lifecycle | undefined, lapsed: string): ((stage: LifeStage) => Tense) | undefined {
  const stages = stagesOf(main);
  if (!stages.some(({ name }) => name === lapsed || (lapsed === 'expired' && name === 'active'))) return undefined;
  const isLive = ({ kind, name }: LifeStage): boolean =>
    name !== lapsed &&
    (kind === 'open' || name === 'active' || (lapsed === 'expired' && /^(published|approved|paused)$/.test(name)));
  return (stage) => (isLive(stage) ? 'future' : 'past');
}
