import type { Datum, Value } from '../../../model/data-type.ts';
import { Decimal } from '../../../types/basic/decimal.ts';
import { formatType } from '../../../types/basic/define.ts';
import { toInt } from '../../../types/basic/integers.ts';
import { isInteger, isNumber } from '../../../types/classes.ts';
import { types } from '../../../types/types.ts';
import { Problems } from '../../config/config-error.ts';
import type { Keys } from '../../guess/adopt.ts';
import type { NumberRange } from '../../pools/cdfs.ts';
import { largestOf, maxDecimalsOf, rangeFitting } from '../../pools/number-ranges.ts';
import { defaultOf } from '../../pools/value-pool.ts';
import { cellOf } from '../../spec/literals.ts';
import { type ColumnSpec, sourceColumnOf, type TableSpec } from '../../spec/specs.ts';
import { phraseOf } from '../derived/column-names.ts';
import { type Guarantees, meetsComparisons } from '../derived/comparisons.ts';
import { deriveCells, inferKeys, mayDerive, statesNulls } from '../derived/derive-cells.ts';
import { oncePer } from '../derived/remembered.ts';
import { isFlag } from '../status/event-columns.ts';
import { type Amount, ZERO } from './amounts.ts';

export const CENTS = / ?\b(in )?(cents?|minor( units?)?|pence)\b/;
const MONEY = /\b(price|cost|total|subtotal|amount|tax|vat|discount|fee|shipping|balance)\b/;
/** The most rows that an inferred cell may read, on average. */
export const MOST_ROWS_READ = 250;

export const numbersOf: (table: TableSpec) => readonly ColumnSpec[] = oncePer(({ columns }) =>
  columns.filter((it) => isNumber(it.type) && !sourceColumnOf(it) && !it.settings.identity && !isFlag(it)),
);

/** 2 for a column that counts cents: its name says so, or it is whole and stands beside one whose name does. */
export function shiftOf(column: ColumnSpec): number {
  const isNamed = (it: ColumnSpec): boolean => CENTS.test(phraseOf(it));
  const phrase = phraseOf(column);
  const isMoney =
    isInteger(column.type) && MONEY.test(phrase) && !/\b(rate|percent\w*|count|quantity|items)\b/.test(phrase);
  return isNamed(column) || (isMoney && column.table.columns.some(isNamed)) ? 2 : 0;
}

/** NULL, NaN and the infinities give 0. */
export function decimalOf(cell: Value): Decimal {
  if (cell === null || !Number.isFinite(Number(cell))) return ZERO;
  if (typeof cell === 'bigint' || Number.isSafeInteger(cell)) return new Decimal(BigInt(cell));
  return Decimal.of(typeof cell === 'string' ? cell : types.numeric.parse(String(cell)));
}

const isUnsigned = ({ type }: ColumnSpec): boolean => type.bounds?.[0] === 0 || / unsigned/.test(formatType(type));

/** What the type holds, in its own units. */
const roomIn = (column: ColumnSpec): NumberRange => [
  isUnsigned(column) ? 0 : -largestOf(column.type),
  largestOf(column.type),
];

/** The decimals that a computed cell gets. A type with no scale gets two. */
export const computedScaleOf = ({ type }: ColumnSpec): number => (isInteger(type) ? 0 : (type.scale ?? 2));

/** Rounds a number, in the column's own units, to a cell. One that the type cannot hold gives `onOverflow`'s result. */
export function numberWriterOf(column: ColumnSpec, onOverflow?: (value: Decimal) => never): (value: Decimal) => Datum {
  const { type } = column;
  const decimals = computedScaleOf(column);
  const [least, most] = roomIn(column).map((bound) => decimalOf(bound).rounded(decimals, 'truncate')) as [
    Decimal,
    Decimal,
  ];
  const keepsAll = !isInteger(type) && type.scale === undefined;
  return (exact) => {
    let value = keepsAll && onOverflow && exact.scale > decimals ? exact : exact.rounded(decimals);
    if (value.compare(most) > 0) value = onOverflow?.(value) ?? most;
    else if (value.compare(least) < 0) value = onOverflow?.(value) ?? least;
    if (isInteger(type)) return toInt(value.units);
    return type.kind === 'numeric' ? String(value) : type.fit(type.parse(String(value)));
  };
}

const derivedAmounts = new WeakMap<ColumnSpec, Amount>();

/** For a column that a rule or a hint computes, so that those which read it know its bounds and its cost. */
export function noteAmount(column: ColumnSpec, amount: Amount): void {
  derivedAmounts.set(column, amount);
}

/** What a number with no stated range is taken to hold. */
const USUAL: NumberRange = [1, 1000];

function statedBounds(column: ColumnSpec, countsNulls = true): NumberRange {
  const { settings, type, limits, nullable } = column;
  const listed = (settings.valuesRange ?? settings.values)?.flatMap((it) => {
    const bound =
      typeof it === 'number' ? it : Number(new Problems().attempt(() => cellOf(it, types.numeric, settings.place)));
    return Number.isFinite(bound) ? bound : [];
  });
  const usual = countsNulls && (column.unguessed || !listed) ? defaultOf(column) : undefined;
  const hasNulls = countsNulls && nullable && settings.nullRatio !== 0 && settings.nullCount !== 0;
  const all = [
    ...(listed?.length ? listed : USUAL),
    ...(usual === undefined ? [] : [Number(usual)]),
    ...(hasNulls ? [0] : []),
  ];
  const [least, most] = [all.reduce((a, b) => Math.min(a, b)), all.reduce((a, b) => Math.max(a, b))];
  return [
    Math.max(least, Number(limits.least?.value ?? least)),
    Math.min(Math.max(most, Number(limits.least?.value ?? most)), largestOf(type)),
  ];
}

/** The low end of the column's range, in whole units, where NULL and the default don't count. */
export function leastValueOf(column: ColumnSpec): number {
  return derivedAmounts.get(column)?.bounds()[0] ?? statedBounds(column, false)[0] / (shiftOf(column) ? 100 : 1);
}

/** The bounds that one call has found so far, since a total reads its subtotal several times over. */
let measured: Map<ColumnSpec, NumberRange | undefined> | undefined;

function boundsOf(column: ColumnSpec): NumberRange {
  const known = measured?.get(column);
  if (known) return known;
  const isOutermost = measured === undefined;
  measured ??= new Map();
  // Hints may form a cycle, which is reported later.
  const derived = measured.has(column) ? undefined : derivedAmounts.get(column);
  try {
    measured.set(column, undefined);
    const [least, most] = derived?.bounds() ?? statedBounds(column).map((bound) => bound / (shiftOf(column) ? 100 : 1));
    measured.set(column, [least!, most!]);
    return [least!, most!];
  } finally {
    if (isOutermost) measured = undefined;
  }
}

/** The cells of a column, whatever gives them. */
export function amountIn(column: ColumnSpec): Amount {
  const shift = shiftOf(column);
  return {
    text: column.name,
    inputs: [column],
    cost: derivedAmounts.get(column)?.cost ?? 0,
    bounds: () => boundsOf(column),
    reader({ sourceOf }) {
      const source = sourceOf(column);
      return (row) => {
        const value = decimalOf(source.at(row));
        return shift ? new Decimal(value.units, value.scale + shift) : value;
      };
    },
  };
}

export const inUnitsOf = (column: ColumnSpec): ((value: Decimal) => Decimal) => {
  const shift = shiftOf(column);
  return (value) => (shift ? new Decimal(value.units, value.scale - shift) : value);
};

/** Gives an open input values that suit its part in a sum, and no NULLs. The range is in whole units of money. */
export function guessInput(
  column: ColumnSpec,
  range?: readonly [low: number, high: number, median: number, step: number],
): void {
  if (!mayDerive(column) || column.settings.after) return;
  const factor = shiftOf(column) ? 100 : 1;
  const [low, high, median, step] = (range ?? []).map((it) => Math.round(it * factor * 100) / 100);
  const fitting = range && rangeFitting([low!, high!], step!, column.type);
  const keys: Keys = fitting
    ? { ...fitting, distribution: { kind: 'lognormal', median, place: column.settings.place } }
    : {};
  if (fitting) inferKeys(column, { ...keys, nullRatio: 0 });
  else if (column.nullable && !statesNulls(column)) {
    column.unguessed ??= column.settings;
    column.settings = { ...column.settings, nullRatio: 0 };
    column.isInferred = true;
  }
}

/** Gives a price that is named a rate the range of a price. */
export function guessPrice(column: ColumnSpec): void {
  const isRate = /\brate\b/.test(phraseOf(column)) || column.settings.valuesRange === undefined;
  guessInput(column, isRate ? [20, 400, 90, 5] : undefined);
}

function guessedLeavesOf({ inputs }: Amount): ColumnSpec[] {
  return inputs.flatMap((input) => {
    const derived = derivedAmounts.get(input);
    if (derived) return guessedLeavesOf(derived);
    return isNumber(input.type) && input.settings.valuesRange && mayDerive(input) ? [input] : [];
  });
}

/** Halves the widest guessed range among the inputs. False if none can be halved. */
function narrowInputs(amount: Amount): boolean {
  const rangeOf = ({ settings }: ColumnSpec): [number, number] => settings.valuesRange!.map(Number) as [number, number];
  const [widest] = guessedLeavesOf(amount)
    .filter((it) => rangeOf(it)[1] >= 4 * Math.max(1, rangeOf(it)[0]) && !it.limits.least?.value)
    .sort((a, b) => rangeOf(b)[1] - rangeOf(a)[1]);
  if (!widest) return false;
  const [low, high] = rangeOf(widest);
  widest.settings = { ...widest.settings, valuesRange: [low, Math.floor(high / 2)] };
  return true;
}

function boundsFor(column: ColumnSpec, amount: Amount): NumberRange {
  return amount.bounds().map((bound) => bound * (shiftOf(column) ? 100 : 1)) as [number, number];
}

/** Whether the type and the checks hold all that the amount may be. Guessed ranges give way to that. */
export function makeRoom(column: ColumnSpec, amount: Amount): boolean {
  const { least, greatest } = column.limits;
  const unit = Number(`1e${-Math.max(0, maxDecimalsOf(column.type))}`);
  const floor = Math.max(roomIn(column)[0], least ? Number(least.value) + (least.isStrict ? unit : 0) : -Infinity);
  const ceiling = Math.min(
    roomIn(column)[1],
    greatest ? Number(greatest.value) - (greatest.isStrict ? unit : 0) : Infinity,
  );
  const [lowest, highest] = boundsFor(column, amount);
  if (lowest < floor || highest <= ceiling) return lowest >= floor;
  const ranges = new Map(guessedLeavesOf(amount).map((leaf) => [leaf, leaf.settings]));
  while (boundsFor(column, amount)[1] > ceiling) {
    if (narrowInputs(amount)) continue;
    for (const [leaf, settings] of ranges) leaf.settings = settings;
    return false;
  }
  return true;
}

export const mayCompute = (column: ColumnSpec, inputs: readonly ColumnSpec[] = []): boolean =>
  mayDerive(column, inputs) && !statesNulls(column);

/** Computes an open column from `amount`, if that fits. Gives what the column holds in either case. */
export function computeFrom(column: ColumnSpec, amount: Amount, guarantees: Guarantees = {}): Amount {
  const isOpen =
    amount.cost <= MOST_ROWS_READ && mayCompute(column, amount.inputs) && meetsComparisons(column, guarantees);
  if (!isOpen || !makeRoom(column, amount)) return amountIn(column);
  deriveCells(column, {
    source: amount.text,
    inputs: amount.inputs,
    build(assembly) {
      const [read, convert, write] = [amount.reader(assembly), inUnitsOf(column), numberWriterOf(column)];
      return { at: (row) => write(convert(read(row))) };
    },
  });
  noteAmount(column, amount);
  return amountIn(column);
}
