import { type Period, types } from '@holorm/core';
import { computed, constant } from '../bound/build.ts';
import type { CallExpr, Expr } from '../bound/expression.ts';
import { freeColumns, isInvariant, operandsOf } from '../bound/traverse.ts';

/** From the longest. `value` is no period at all: each value stands alone. */
const PERIODS = ['day', 'hour', 'minute', 'value'] as const;
type Grain = (typeof PERIODS)[number];

/** How finely a function tells timestamps apart, given its other arguments. */
type GrainOf = (others: readonly string[]) => Grain;

const DAY_UNIT =
  /^(days?|weeks?|mon(th)?s?|quarter|years?|year_month|decades?|centur(y|ies)|millenni(um|a)|(iso)?dow|doy|isoyear)$/i;

const byUnit: GrainOf = ([unit = '', ...rest]) => {
  if (rest.length > 0) return 'value';
  return DAY_UNIT.test(unit) ? 'day' : /^hours?$/i.test(unit) ? 'hour' : /^minutes?$/i.test(unit) ? 'minute' : 'value';
};

/** For a template, in which each pattern finds the fields that are finer than the period before it. */
const byTemplate =
  (hours: RegExp, minutes: RegExp, seconds: RegExp): GrainOf =>
  ([template = '', ...rest]) => {
    if (rest.length > 0 || seconds.test(template)) return 'value';
    return minutes.test(template) ? 'minute' : hours.test(template) ? 'hour' : 'day';
  };

const CALENDAR_FUNCTIONS = new Map<string, GrainOf>([
  ...'day dayname dayofmonth dayofweek dayofyear last_day month monthname quarter to_days week weekday weekofyear year yearweek'
    .split(' ')
    .map((name): [string, GrainOf] => [name, () => 'day']),
  ['date', (modifiers) => (modifiers.every((each) => /^(start of|weekday)/i.test(each)) ? 'day' : 'value')],
  ['hour', () => 'hour'],
  ['minute', () => 'minute'],
  ['date_trunc', byUnit],
  ['date_part', byUnit],
  ['extract', byUnit],
  ['to_char', byTemplate(/HH|[AP]\.?M/i, /MI/i, /SS|MS|US|FF/i)],
  ['date_format', byTemplate(/%[HhIklp]/, /%i/, /%[fSsrT]/)],
  ['strftime', byTemplate(/%[HIklpP]/, /%[MR]/, /%[fJSsT]/)],
]);

/**
 * The period within which no key changes, as an expression, since a unit may be a parameter. It is NULL if the values
 * must be taken one by one, and undefined if that is certain. The keys read one column between them.
 */
export function periodOf(keys: readonly Expr[]): Expr | undefined {
  const grains = keys.flatMap(grainsIn);
  if (!grains.every((grain) => grain !== undefined)) return undefined;
  return computed('period', types.text, grains, (names): Period | null => {
    const finest = PERIODS[Math.max(...names.map((name) => PERIODS.indexOf(name as Grain)))]!;
    return finest === 'value' ? null : finest;
  });
}

/** One for each place where the column is read. */
function grainsIn(expr: Expr): (Expr | undefined)[] {
  if (expr.kind === 'column' || expr.kind === 'subquery') return isInvariant(expr) ? [] : [undefined];
  const grain = expr.kind === 'call' ? grainOfCall(expr) : undefined;
  return grain ? [grain] : operandsOf(expr).flatMap(grainsIn);
}

function grainOfCall({ name, args, type }: CallExpr): Expr | undefined {
  const [operand, second] = args.filter((arg) => freeColumns(arg).length > 0);
  if (!operand || second || !isSameInstant(operand)) return undefined;
  if (/^(to|as) date$/.test(name) && type.kind === 'date') return constant(types.text, 'day');
  const grainOf = CALENDAR_FUNCTIONS.get(name);
  const others = args.filter((arg) => arg !== operand);
  if (grainOf && others.every((arg) => arg.kind === 'constant')) {
    const grain = grainOf(others.map(({ value }) => String(value)));
    return grain === 'value' ? undefined : constant(types.text, grain);
  }
  return grainOf && computed('grain', types.text, others, (values) => grainOf(values.map(String)));
}

/** The column, or a cast of it that keeps its time of day. */
function isSameInstant(expr: Expr): boolean {
  if (expr.kind !== 'call') return expr.kind === 'column';
  return (
    expr.name === `to ${expr.type.name}` &&
    /^(time|timestamp|timestamptz|other)$/.test(expr.type.kind) &&
    isSameInstant(expr.args[0]!)
  );
}
