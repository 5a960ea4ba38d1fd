import {
  type Amendment,
  type Column,
  type ColumnConfig,
  ConfigError,
  type ConfigProblem,
  isJson,
  Problems,
  type QualifiedName,
  sameName,
  sourcesIn,
  type Table,
} from '@holorm/core';
import { distinctCells, type Freedom, literalOf, NullPatterns } from './null-patterns.ts';
import type { StateOrigin } from './origins.ts';
import { type Failure, labelOf, sampleOf, type Trial, tryRows } from './trials.ts';

/** Whether the app has given a hint to a column of one of its entities. */
export type HintTest = (table: QualifiedName, column: string) => boolean;

export interface Workshop {
  build(amendments: readonly Amendment[]): StateOrigin;
  trialOf(origin: StateOrigin): Trial;
  /** Absent for a config, whose author is told of a check that no shaping meets by an error. */
  readonly isHinted?: HintTest;
}

interface Repair {
  readonly failure: Failure;
  readonly amendment: Amendment;
  /** What it costs the user, if anything. */
  readonly loss?: string;
}

export interface Repaired {
  readonly origin: StateOrigin;
  readonly amendments: readonly Amendment[];
  readonly warnings: readonly ConfigProblem[];
}

const ROWS_FOR_VALUES = 1000;
const KEYS_FOR_NULLS = ['nullRatio', 'nullCount', 'filledLimit', 'ignore', 'when', 'expr', 'generate', 'sourceFactory'];

const isSame = (a: Failure, b: Failure): boolean => a.rule === b.rule && sameName(a.table, b.table);

function freedomIn(table: Table, isHinted: HintTest | undefined): Freedom {
  const hintsOf = ({ name, recipe }: Column): Readonly<Record<string, unknown>> =>
    isHinted?.(table, name) === false ? {} : (recipe?.() ?? {});
  const isReference = (column: Column): boolean =>
    table.foreignKeys.some(({ columns }) => columns.includes(table.columns.indexOf(column)));
  return {
    mayChooseNulls(column) {
      const hints = hintsOf(column);
      const listsNull = Array.isArray(hints.values) && hints.values.includes(null);
      const isStated = listsNull || hints.mode === 'fixed' || KEYS_FOR_NULLS.some((key) => hints[key] !== undefined);
      return !isStated && column.generatedAs === undefined;
    },
    mayChooseValues: (column) =>
      sourcesIn(hintsOf(column)).length === 0 &&
      !hintsOf(column).ignore &&
      (column.identity ?? column.generatedAs) === undefined &&
      !isReference(column),
  };
}

/** The computed values that a column's check or conversion does accept. */
function fittingValues({ table, fits }: Failure, column: Column): string[] {
  if (isJson(column.declared?.type ?? column.type)) return [];
  return distinctCells(column, sampleOf(table, ROWS_FOR_VALUES))
    .filter((cell) => fits(() => cell))
    .map((cell) => literalOf(column, cell));
}

/** The least harmful comes first. */
function* repairsFor(failure: Failure, trial: Trial, isHinted: HintTest | undefined): Generator<Repair> {
  const { table, columns } = failure;
  const freedom = freedomIn(table, isHinted);
  const mayLose = isHinted !== undefined && !columns.some(({ name }) => isHinted(table, name));
  const repair = (keys: readonly ColumnConfig[], loss?: string): Repair => ({
    failure,
    amendment: { table, columns: keys },
    loss,
  });
  const [only] = columns.length === 1 ? columns : [];
  if (only && mayLose && freedom.mayChooseValues(only)) {
    const values = fittingValues(failure, only);
    if (values.length > 0) yield repair([{ name: only.name, values }], 'It holds only the computed values that pass.');
  }
  for (const keys of failure.check === undefined ? [] : new NullPatterns(failure, trial, freedom).proposals()) {
    if (!keys) continue;
    const blanked = table.columns.filter(
      (column) =>
        keys.some(({ name, nullRatio }) => name === column.name && nullRatio === 1) &&
        distinctCells(column, sampleOf(table, ROWS_FOR_VALUES)).length > 0,
    );
    if (blanked.length === 0) yield repair(keys);
    else if (isHinted && !blanked.some(({ name }) => isHinted(table, name)))
      yield repair(keys, `Every row has NULL in ${blanked.map(labelOf).join(', ')}.`);
  }
  if (!mayLose) return;
  if (only?.nullable && failure.fits(() => null))
    yield repair([{ name: only.name, nullRatio: 1 }], `Every row has NULL in ${labelOf(only)}.`);
  const loss = `The table ${table.name} starts empty, and so does every table that requires its rows.`;
  yield { failure, amendment: { table, isEmpty: true }, loss };
}

/**
 * Builds the tables, and amends those whose rows a check or a conversion rejects. Rows that pass as they are stay as
 * they are. Each repair that is tried costs a build. Throws a `ConfigError` for what nothing mends.
 */
export function buildRepaired({ build, trialOf, isHinted }: Workshop): Repaired {
  const tried = (repairs: readonly Repair[], only?: Table): { origin: StateOrigin; failures: Failure[] } => {
    const origin = build(repairs.map(({ amendment }) => amendment));
    const tables = origin.blueprint.tables.filter((table) => !only || sameName(table, only));
    return { origin, failures: tryRows(tables, trialOf(origin)) };
  };
  let repairs: Repair[] = [];
  let { origin, failures } = tried(repairs);
  const problems = new Problems();
  const hopeless: Failure[] = [];

  function mend(failure: Failure): boolean {
    const others = failures.filter((it) => it !== failure);
    // A failure that comes back after its repair is left to the last resort, so this ends.
    const isBack = repairs.some((it) => isSame(it.failure, failure));
    for (const repair of repairsFor(failure, trialOf(origin), isHinted)) {
      const { isEmpty } = repair.amendment;
      if (isBack && !isEmpty) continue;
      // An empty table leaves references to it NULL, so the other tables are shaped anew.
      const next = [...repairs.filter(({ amendment }) => !isEmpty || amendment.isEmpty), repair];
      try {
        const outcome = tried(next, isEmpty ? undefined : failure.table);
        if (!isEmpty && !outcome.failures.every((it) => others.some((other) => isSame(it, other)))) continue;
        const elsewhere = isEmpty ? [] : others.filter(({ table }) => !sameName(table, failure.table));
        [repairs, origin, failures] = [next, outcome.origin, [...outcome.failures, ...elsewhere]];
        // The other tables' rows may have changed with this one's.
        if (!isEmpty && failures.length === 0) failures = tryRows(origin.blueprint.tables, trialOf(origin));
        return true;
      } catch (error) {
        if (!(error instanceof ConfigError)) throw error;
      }
    }
    return false;
  }

  for (;;) {
    const failure = failures.find((it) => !hopeless.some((other) => isSame(it, other)));
    if (!failure) break;
    if (!mend(failure)) hopeless.push(failure);
  }
  for (const { place, cause, remedy } of failures) problems.add(place, `${cause} ${remedy}`.trimEnd());
  problems.throwIfAny();
  const warnings = repairs.flatMap(({ failure: { place, cause, remedy }, loss }) =>
    loss ? { place, message: `${cause} ${loss} ${remedy}`.trimEnd() } : [],
  );
  const { warning } = origin.blueprint;
  const amendments = repairs.map(({ amendment }) => amendment);
  return { origin, amendments, warnings: warning ? [...warnings, warning] : warnings };
}
