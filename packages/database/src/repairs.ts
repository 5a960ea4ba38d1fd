import {
  type Amendment,
  type Column,
  type ColumnConfig,
  type ConfigProblem,
  isJson,
  Problems,
  type QualifiedName,
  sameName,
  sourcesIn,
  type Table,
} from '@holorm/core';
import { configLiteralOf, distinctCells, type Freedom, NullPatterns } from './null-patterns.ts';
import type { StateOrigin } from './origins.ts';
import { validatePinnedRows } from './validate-pinned.ts';
import {
  columnLabelOf,
  type Failure,
  type SampleContext,
  sampleRows,
  validateKeys,
  validateSample,
} from './validate-sample.ts';

/** Whether the app has given a hint to a column of one of its entities. */
export type HintTest = (table: QualifiedName, column: string) => boolean;

export interface SchemaBuilder {
  build(amendments: readonly Amendment[]): StateOrigin;
  sampleContextOf(origin: StateOrigin): SampleContext;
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
  return distinctCells(column, sampleRows(table, ROWS_FOR_VALUES))
    .filter((cell) => fits(() => cell))
    .map((cell) => configLiteralOf(column, cell));
}

/** The least harmful comes first. */
function* repairsFor(failure: Failure, context: SampleContext, isHinted: HintTest | undefined): Generator<Repair> {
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
  for (const keys of failure.check === undefined ? [] : new NullPatterns(failure, context, freedom).proposals()) {
    if (!keys) continue;
    const blanked = table.columns.filter(
      (column) =>
        keys.some(({ name, nullRatio }) => name === column.name && nullRatio === 1) &&
        distinctCells(column, sampleRows(table, ROWS_FOR_VALUES)).length > 0,
    );
    if (blanked.length === 0) yield repair(keys);
    else if (isHinted && !blanked.some(({ name }) => isHinted(table, name)))
      yield repair(keys, `Every row has NULL in ${blanked.map(columnLabelOf).join(', ')}.`);
  }
  if (!mayLose) return;
  if (only?.nullable && failure.fits(() => null))
    yield repair([{ name: only.name, nullRatio: 1 }], `Every row has NULL in ${columnLabelOf(only)}.`);
  const loss = `The table ${table.name} starts empty, and so does every table that requires its rows.`;
  yield { failure, amendment: { table, isEmpty: true }, loss };
}

/** The tables as the repairs so far leave them. */
class Attempt {
  readonly #builder: SchemaBuilder;
  readonly repairs: readonly Repair[];
  readonly origin: StateOrigin;
  readonly failures: readonly Failure[];

  constructor(builder: SchemaBuilder, repairs: readonly Repair[]) {
    [this.#builder, this.repairs] = [builder, repairs];
    this.origin = builder.build(repairs.map(({ amendment }) => amendment));
    this.failures = validateSample(this.origin.compiledSchema.tables, builder.sampleContextOf(this.origin));
  }

  /** A failure that comes back after its repair is left to the last resort, so that the repairs end. */
  *repairsFor(failure: Failure): Generator<Repair> {
    const isBack = this.repairs.some((it) => isSame(it.failure, failure));
    for (const repair of repairsFor(failure, this.#builder.sampleContextOf(this.origin), this.#builder.isHinted))
      if (!isBack || repair.amendment.isEmpty) yield repair;
  }

  /** Undefined unless each repair mends its failure, and breaks nothing else in its table. */
  with(more: readonly Repair[]): Attempt | undefined {
    // An empty table leaves references to it NULL, so the other tables are shaped anew.
    const empties = more.some(({ amendment }) => amendment.isEmpty);
    const kept = this.repairs.filter(({ amendment }) => !empties || amendment.isEmpty);
    const next = new Problems().attempt(() => new Attempt(this.#builder, [...kept, ...more]));
    const spoils = (left: Failure, { failure }: Repair): boolean =>
      sameName(left.table, failure.table) && (isSame(left, failure) || !this.failures.some((it) => isSame(it, left)));
    return next?.failures.some((left) => more.some((repair) => spoils(left, repair))) ? undefined : next;
  }
}

/** Each attempt costs a build, so the first choices of all tables are tried as one. */
function repairTogether(attempt: Attempt): Attempt {
  const firsts = attempt.failures
    .filter(({ table }, at, all) => all.findIndex((other) => other.table === table) === at)
    .flatMap((failure) => {
      const [first] = attempt.repairsFor(failure);
      return first && !first.amendment.isEmpty ? first : [];
    });
  function apply(base: Attempt, repairs: readonly Repair[]): Attempt {
    const half = Math.floor(repairs.length / 2);
    if (half === 0) return base;
    return base.with(repairs) ?? apply(apply(base, repairs.slice(0, half)), repairs.slice(half));
  }
  return apply(attempt, firsts);
}

function repairOne(attempt: Attempt, failure: Failure): Attempt | undefined {
  for (const repair of attempt.repairsFor(failure)) {
    const next = attempt.with([repair]);
    if (next) return next;
  }
  return undefined;
}

function repairAll(builder: SchemaBuilder): Attempt {
  let attempt = repairTogether(new Attempt(builder, []));
  const hopeless: Failure[] = [];
  for (;;) {
    const failure = attempt.failures.find((it) => !hopeless.some((other) => isSame(it, other)));
    if (!failure) return attempt;
    const next = repairOne(attempt, failure);
    if (next) attempt = repairTogether(next);
    else hopeless.push(failure);
  }
}

const lossesIn = ({ repairs }: Attempt): Failure[] => repairs.flatMap(({ failure, loss }) => (loss ? failure : []));

/** Where inferred values cost a table its rows or the start, it tries again with those columns left independent. */
function repairOrInferLess(builder: SchemaBuilder): [Attempt, Amendment[]] {
  const first = repairAll(builder);
  const amendments = [...first.failures, ...lossesIn(first)]
    .filter(({ columns }) => columns.some(({ isInferred }) => isInferred))
    .map(({ table, columns }) => ({ table, independent: columns.map(({ name }) => name) }));
  const build: SchemaBuilder['build'] = (more) => builder.build([...amendments, ...more]);
  const second = amendments.length > 0 && new Problems().attempt(() => repairAll({ ...builder, build }));
  const isBetter =
    second && (second.failures.length - first.failures.length || lossesIn(second).length - lossesIn(first).length) < 0;
  return isBetter ? [second, amendments] : [first, []];
}

/**
 * Builds the tables, and amends those whose rows a check or a conversion rejects. Rows that pass as they are stay as
 * they are. Throws a `ConfigError` for what nothing mends.
 */
export function buildRepaired(builder: SchemaBuilder): Repaired {
  const [{ origin, repairs, failures }, earlier] = repairOrInferLess(builder);
  const problems = new Problems();
  for (const { place, cause, remedy } of failures) problems.add(place, `${cause} ${remedy}`.trimEnd());
  // Only now are the rows final: a repair may empty a table, or blank a column of a key.
  validateKeys(origin.compiledSchema.tables, builder.sampleContextOf(origin), problems);
  validatePinnedRows(origin.compiledSchema.tables, builder.sampleContextOf(origin), problems);
  problems.throwIfAny();
  const warnings = repairs.flatMap(({ failure: { place, cause, remedy }, loss }) =>
    loss ? { place, message: `${cause} ${loss} ${remedy}`.trimEnd() } : [],
  );
  const amendments = [...earlier, ...repairs.map(({ amendment }) => amendment)];
  return { origin, amendments, warnings: [...warnings, ...origin.compiledSchema.warnings] };
}
