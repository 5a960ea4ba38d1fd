import type { ColumnSource } from '../../../model/column-source.ts';
import { adoptGuess, isOpen, type Keys } from '../../guess/adopt.ts';
import { SOFT_DELETED } from '../../guess/times.ts';
import type { Proof } from '../../keys/solve-keys.ts';
import { derive } from '../../layout/derived-columns.ts';
import type { Assembly, ColumnPlan, LayoutContext } from '../../layout/layout.ts';
import { mayDependOn } from '../../spec/dependencies.ts';
import type { Derivation } from '../../spec/specs.ts';
import { type ColumnSpec, keysOf } from '../../spec/specs.ts';

/** Up to this many rows, a table can be sorted on first use, so its cells need not share the order of those they follow. */
export const SMALL = 10_000;

/** The keys that were given for the column, with no guess among them. */
export const givenKeysOf = (column: ColumnSpec): ColumnSpec['settings'] => column.unguessed ?? column.settings;

export function statesNulls(column: ColumnSpec): boolean {
  const { nullRatio, nullCount, filledLimit, values } = givenKeysOf(column);
  // An ORM's adapter gives these two to the date of a soft delete.
  if (nullRatio === SOFT_DELETED.nullRatio && filledLimit === SOFT_DELETED.filledLimit) return false;
  return column.nullable && Boolean(nullRatio || nullCount || values?.includes(null));
}

export function statesSpread(column: ColumnSpec): boolean {
  const { weights, probability, distribution, distributionQuality, uniqueValues } = givenKeysOf(column);
  return (weights ?? probability ?? distribution ?? distributionQuality ?? uniqueValues) !== undefined;
}

/** No key or reference counts on how its values are placed. */
export const isOutsideKeys = (column: ColumnSpec): boolean => !column.prefersValues && keysOf(column).length === 0;

/** No hint says how its values are spread, and checks at most bound them. */
export function hasNoSpreadHints(column: ColumnSpec): boolean {
  const { baseColumn, shuffleQuality, step, within, when = [] } = givenKeysOf(column);
  const { apartFrom, without, pattern, shortest } = column.limits;
  return (
    !statesSpread(column) &&
    (baseColumn ?? shuffleQuality ?? step ?? within ?? apartFrom ?? without ?? pattern ?? shortest) === undefined &&
    when.every((keys) => keys.ignore || keys.nullRatio === 1)
  );
}

/** One of the config's `guesses` gave it its values, which counts as a hint. */
export const isByOwnRule = ({ reason }: ColumnSpec): boolean => reason?.startsWith('guessed by your') === true;

/** A rule may give it cells that are computed from `inputs`. */
export function mayDerive(column: ColumnSpec, inputs: readonly ColumnSpec[] = []): boolean {
  return (
    isOpen(column) &&
    isOutsideKeys(column) &&
    hasNoSpreadHints(column) &&
    !isByOwnRule(column) &&
    !column.isIndependent &&
    !(column.reason?.startsWith('shaped') && !column.settings.after) &&
    inputs.every((input) => mayDependOn(column, input))
  );
}

/** The plan that the column would have with no derivation and no cases. */
export function ownPlan(context: LayoutContext, column: ColumnSpec, keys: object = {}): ColumnPlan {
  const settings = { ...column.settings, when: undefined, ...keys };
  return context.planAlone({ ...column, derivation: undefined, presence: undefined, settings });
}

export interface CellRule extends Derivation {
  /** A cell may throw, so the start reads some. */
  readonly mayFail?: boolean;
  /** Whether rows are sure to differ in these columns. */
  readonly proof?: Proof;
  /** `own` builds the cells that the column would have without the rule. */
  build(assembly: Assembly, size: number, own: () => ColumnSource): ColumnSource;
}

export const INFERRED = 'inferred from the names; a source of values, such as values or valuesRange, turns that off';

const SAMPLE = 200;

function readSample(source: ColumnSource, size: number): void {
  const count = Math.min(size, SAMPLE);
  for (let at = 0; at < count; at++) source.at(Math.floor((at / count) * size));
}

export function deriveCells(
  column: ColumnSpec,
  { proof, build, mayFail, ...derivation }: CellRule,
  reason = INFERRED,
): void {
  function addTo(context: LayoutContext, planned: ColumnSpec): void {
    const { size } = context;
    if (proof) context.proofs.push(proof);
    if (mayFail) context.finalChecks.push(({ sourceOf }) => readSample(sourceOf(column), size));
    context.planners.set(planned, () => ({
      filled: planned.nullable ? 0 : size,
      distinct: false,
      build: (assembly) => build(assembly, size, () => ownPlan(context, planned).build(assembly)),
    }));
  }
  derive(column, { ...derivation, addTo }, reason);
  column.isInferred = !reason.startsWith('declared');
}

/** Gives an open column the values that suit its part in a rule. */
export function inferKeys(column: ColumnSpec, keys: Keys, reason = INFERRED): void {
  adoptGuess(column, keys, reason);
  column.isInferred = true;
}

/** Pinned rows move no other row, so states are placed as if there were none. */
export const beforePins = (assembly: Assembly): Assembly => assembly.pinned?.laidOut ?? assembly;
