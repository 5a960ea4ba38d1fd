import { isNumber, isText } from '../../types/classes.ts';
import type { Problems } from '../config/config-error.ts';
import { cdfOf } from '../pools/cdfs.ts';
import { rangeFitting } from '../pools/number-ranges.ts';
import { kindValues } from '../pools/text-kinds.ts';
import { defaultOf } from '../pools/value-pool.ts';
import { sourcesIn } from '../spec/check-keys.ts';
import { type ColumnSpec, keysOf, type TableSpec } from '../spec/specs.ts';
import { isTextKind } from '../vocabulary/kind-names.ts';
import { adoptGuess, expandKind, isOpen, type Keys } from './adopt.ts';
import { readLimits, relateByChecks } from './checks.ts';
import { matchesOf, type RuleMatch } from './match.ts';
import { relateNames, relatePlaces } from './relatives.ts';

const PERSON = ['firstName', 'lastName', 'email', 'phone'];

/** A rule's keys as they suit the column, or undefined if they cannot. */
export function fitted({ use, isOwn }: Pick<RuleMatch, 'use' | 'isOwn'>, column: ColumnSpec): Keys | undefined {
  const { valueType: type, seed } = column;
  const { valuesKind: kind, valuesRange, values, step } = use;
  const isOwnKey = keysOf(column).some(({ columns }) => columns.length === 1);
  if (kind && isTextKind(kind))
    return !isText(type.element ?? type) || kindValues(kind, type.element ?? type, seed) ? use : undefined;
  if (isOwn) return use;
  if (use.fields || kind === 'person') return keysOf(column).length > 0 || column.default ? undefined : use;
  if (valuesRange && isNumber(type)) {
    const range = isOwnKey ? undefined : rangeFitting(valuesRange as [number, number], (step as number) ?? 1, type);
    return range && { ...use, ...range };
  }
  if (!values) return use;
  // A default tells which words the app uses, and in which case.
  const usual = defaultOf(column);
  const words = (values as string[]).map((word) =>
    typeof usual === 'string' && /^[A-Z_]+$/.test(usual) ? word.toUpperCase() : word,
  );
  const fits =
    words.every(({ length }) => length <= (type.length ?? length)) &&
    (usual === undefined || words.includes(String(usual).trimEnd()));
  return fits ? { ...use, values: words } : undefined;
}

/** A distribution with no source of values covers the numbers where it lies. */
function coverDistribution(column: ColumnSpec): void {
  const { distribution, step } = column.settings;
  if (!distribution || !isNumber(column.valueType) || distribution.kind === 'zipf') return;
  const isFraction = distribution.kind === 'beta';
  const [low, high] = cdfOf(distribution, [0, isFraction ? 1 : 100]).support;
  const usual = /poisson|binomial/.test(distribution.kind ?? '') ? 1 : isFraction ? 0.001 : 0.01;
  const range = rangeFitting(
    [Math.floor(low), Math.ceil(high)],
    typeof step === 'number' ? step : usual,
    column.valueType,
  );
  if (range) expandKind(column, range);
}

/** Neither a hint nor a check has given it values. */
export const awaitsGuess = (column: ColumnSpec): boolean => isOpen(column) && sourcesIn(column.settings).length === 0;

/** Takes the first rule for the column's name that fits. Where there are values already, it only notes their meaning. */
function guessByName(column: ColumnSpec): void {
  const { valuesKind: given } = column.settings;
  for (const match of matchesOf(column)) {
    const isFree = awaitsGuess(column);
    const keys = isFree ? fitted(match, column) : match.use;
    if (!keys) continue;
    const kind = given ?? keys.valuesKind;
    column.meaning = kind && { kind, qualifier: match.qualifier };
    if (isFree) adoptGuess(column, keys, match.reason);
    break;
  }
}

/** The steps in which editions differ. */
export interface Guesser {
  guess(column: ColumnSpec): void;
  /** Makes the columns of a row agree, once each has its guess. */
  relate(table: TableSpec): void;
}

const FIRST_GUESSER: Guesser = {
  guess: guessByName,
  relate(table) {
    relateNames(table);
    relatePlaces(table);
  },
};

function guessAlone(column: ColumnSpec, guesser: Guesser): void {
  if (isOpen(column) && !column.unguessed) coverDistribution(column);
  const { valuesKind: given } = column.settings;
  guesser.guess(column);
  if (given) column.meaning ??= { kind: given, qualifier: '' };
  const { valuesKind, place, when } = column.settings;
  const person = (): Keys => ({ fields: new Map(PERSON.map((name) => [name, { place }])) });
  if (valuesKind === 'person') expandKind(column, person());
  if (!when?.some((keys) => keys.valuesKind === 'person')) return;
  const cases = when.map((keys) =>
    keys.valuesKind === 'person' ? { ...keys, valuesKind: undefined, ...person() } : keys,
  );
  column.settings = { ...column.settings, when: cases };
}

/** Gives values to the columns that have no hint: by their checks, their names, and the columns around them. */
export function guessValues(tables: readonly TableSpec[], problems: Problems, guesser = FIRST_GUESSER): void {
  for (const table of tables) {
    const comparisons = readLimits(table);
    for (const column of table.columns) problems.attempt(() => guessAlone(column, guesser));
    relateByChecks(comparisons);
    guesser.relate(table);
  }
}
