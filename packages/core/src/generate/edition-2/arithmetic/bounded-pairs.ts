import { hash, randomBelow } from '../../../math/hash.ts';
import type { ColumnSource } from '../../../model/column-source.ts';
import type { Datum } from '../../../model/data-type.ts';
import { Decimal } from '../../../types/basic/decimal.ts';
import { monotonicSource } from '../../columns/monotonic-source.ts';
import { singular } from '../../guess/words.ts';
import { blanked, nullsAmong } from '../../layout/nulls.ts';
import type { ColumnSpec, TableSpec } from '../../spec/specs.ts';
import { meetsComparisons } from '../derived/comparisons.ts';
import { deriveCells, mayDerive, SMALL, statesNulls } from '../derived/derive-cells.ts';
import { timeEncodingOf } from '../derived/time-encodings.ts';
import { type Amount, minus } from './amounts.ts';
import {
  amountIn,
  computedScaleOf,
  computeFrom,
  decimalOf,
  inUnitsOf,
  leastValueOf,
  makeRoom,
  noteAmount,
  numbersOf,
  numberWriterOf,
  shiftOf,
} from './number-columns.ts';
import { moneyPhraseOf, priceColumnsOf } from './price-columns.ts';

/** From the least to the most percent of the number that it follows. Above 100 it is higher, and below it lower. */
type Percentages = readonly [least: number, most: number];

/** Scales a value's distance from `origin`, and rounds away from the value. It never falls as the value rises. */
function scaler(
  column: ColumnSpec,
  base: ColumnSpec,
  isHigher: boolean,
  origin: number,
): (cell: Datum, percent: number) => Datum {
  const [shift, convert, write, decimals] = [
    shiftOf(base),
    inUnitsOf(column),
    numberWriterOf(column),
    computedScaleOf(column),
  ];
  const [unit, start] = [new Decimal(1n, decimals), convert(new Decimal(BigInt(origin)))];
  return (cell, percent) => {
    const { units, scale } = decimalOf(cell);
    const value = convert(new Decimal(units, scale + shift));
    const distance = value.minus(start);
    const scaled = distance.units < 0n ? value : start.plus(distance.times(new Decimal(BigInt(percent), 2)));
    return write(isHigher ? scaled.rounded(decimals, 'floor').plus(unit) : scaled.rounded(decimals, 'floor'));
  };
}

interface Following {
  /** The share of the rows that hold a value, if the column is nullable. */
  readonly filledShare?: number;
  /** Percentages count from the least value of the base, and not from 0. That keeps a year or a salary in its range. */
  readonly staysInRange?: boolean;
}

/** False if the column is not open to it. In a large table the percentage is fixed, so the two have one order. */
function follow(
  column: ColumnSpec,
  base: ColumnSpec,
  [least, most]: Percentages,
  { filledShare = 1, staysInRange }: Following = {},
): boolean {
  const isHigher = least > 100;
  const of = amountIn(base);
  const origin = staysInRange ? Math.max(0, Math.floor(leastValueOf(base))) : 0;
  const scaled = (value: number, percent: number): number =>
    value < origin ? value : origin + ((value - origin) * percent) / 100;
  const amount: Amount = {
    ...of,
    bounds: () => [
      Math.min(of.bounds()[0], Math.floor(scaled(of.bounds()[0], least))),
      scaled(of.bounds()[1], most) + Number(isHigher),
    ],
  };
  const guarantees = isHigher ? { above: [base] } : { atMost: [base] };
  if (!mayDerive(column, [base]) || !meetsComparisons(column, guarantees) || !makeRoom(column, amount)) return false;
  noteAmount(column, amount);
  deriveCells(column, {
    source: `${isHigher ? 'above' : 'at most'} ${base.name}`,
    inputs: [base],
    build(assembly, size, own) {
      const [source, scale] = [assembly.sourceOf(base), scaler(column, base, isHigher, origin)];
      const { order } = source;
      function unblanked(): ColumnSource {
        if (column.table.size > SMALL && order && (column.nullable || order.filled === size))
          return monotonicSource(
            order,
            (position) => scale(order.valueAt(position), Math.floor((least + most) / 2)),
            column.type,
          );
        const fallback = base.nullable ? own() : undefined;
        return {
          at(row) {
            const cell = source.at(row);
            return cell === null
              ? fallback!.at(row)
              : scale(cell, least + randomBelow(hash(column.seed, 7), row, most - least + 1));
          },
        };
      }
      const isOpen =
        column.nullable && !statesNulls(column) && column.settings.nullRatio !== 0 && column.settings.nullCount !== 0;
      const filled = isOpen ? Math.ceil(size * filledShare) : nullsAmong([column], size).filled;
      return blanked({ filled: size, distinct: false, build: unblanked }, size, filled, column.seed).build(assembly);
    },
  });
  return true;
}

/** The lower follows the higher, or if it has values that must stay, the other way round. */
function keepBelow(lower: ColumnSpec, higher: ColumnSpec, percentages: Percentages, staysInRange = false): void {
  if (!follow(lower, higher, percentages, { staysInRange })) follow(higher, lower, [120, 200], { staysInRange });
}

const OPPOSITES: Readonly<Record<string, string>> = {
  min: 'max',
  minimum: 'maximum',
  low: 'high',
  lowest: 'highest',
  lower: 'upper',
  from: 'to',
  start: 'end',
  first: 'last',
  earliest: 'latest',
};
/** Two of these differ in kind or direction, and neither bounds the other. */
const UNORDERED = /\b(id|lat|latitude|lng|lon|longitude|x|y|balance|account|currency|at|date|time|timestamp)\b/;
const FORMER_PRICE =
  /^((compare( at)?|original|old|list|regular|previous|former|was|strike\w*) price|price before\b.*|msrp|rrp|mrp)$/;
const REDUCED_PRICE = /^(sale|special|discount|discounted|promo|promotional|offer) price$/;
const COST = /^(cost( price| per item)?|(unit|purchase) cost|(purchase|wholesale|buying) price)$/;
const LIMIT =
  /\b(max|maximum|limit|allowed|allowance|capacity|quota|stock|budget|on hand|ordered|requested|claimed|total)\b|^(quantity|qty)$/;
const USED =
  /\b(used|usage|uses|reserved|booked|sold|current|filled|occupied|redeemed|spent|consumed|enrolled|taken|allocated|committed|received|shipped|returned|refunded|fulfilled|completed|processed|approved)\b/;
const LEFT = /\b(available|remaining|left)\b/;
const FILLER = /\b(count|number|num|times|amount|quantity|qty|in|of|use|uses|usage|redemptions?)\b/g;
/** What a plain `capacity` or `stock` counts. */
const PLACES = /^(seat|ticket|spot|slot|unit|item|bed|room|occupancy|student|attendee|guest|participant|enrollment)?$/;

/** What a limit or a use is of: `maxRetries` and `retryCount` both give "retry". */
function nounOf(column: ColumnSpec): string {
  const rest = [LIMIT, USED, LEFT, FILLER].reduce((phrase, words) => phrase.replace(words, ''), moneyPhraseOf(column));
  return rest.split(' ').filter(Boolean).map(singular).join(' ');
}

function relateToLimits(numbers: readonly ColumnSpec[]): void {
  const isPart = (column: ColumnSpec): boolean => USED.test(moneyPhraseOf(column)) || LEFT.test(moneyPhraseOf(column));
  const isLimit = (column: ColumnSpec): boolean =>
    /\b(max|maximum|limit|allowed)\b/.test(moneyPhraseOf(column)) ||
    (LIMIT.test(moneyPhraseOf(column)) && !isPart(column));
  const limits = numbers.filter(isLimit);
  const uses = new Map<ColumnSpec, ColumnSpec>();
  const parts = limits.length > 0 ? numbers.filter((it) => !isLimit(it)) : [];
  for (const column of parts.sort(
    (a, b) => Number(LEFT.test(moneyPhraseOf(a))) - Number(LEFT.test(moneyPhraseOf(b))),
  )) {
    const [noun, phrase] = [nounOf(column), moneyPhraseOf(column)];
    const limit = limits.find((it) => {
      const [theirs, own] = [nounOf(it), moneyPhraseOf(it)];
      if (/\btotal\b/.test(own)) return isPart(column) && noun !== '' && noun === theirs;
      if (!isPart(column))
        return (
          noun !== '' && (noun === theirs || (own === 'capacity' && phrase.endsWith(' count') && PLACES.test(noun)))
        );
      return noun === theirs || (PLACES.test(noun) && PLACES.test(theirs) && (noun === '' || theirs === ''));
    });
    if (!limit || /^(min|minimum)\b/.test(phrase)) continue;
    const used = uses.get(limit);
    if (used && LEFT.test(phrase) && !limit.nullable)
      computeFrom(column, minus(amountIn(limit), amountIn(used), 0), { atMost: [limit] });
    else keepBelow(column, limit, [0, 90]);
    uses.set(limit, column);
  }
}

/** Keeps a minimum below its maximum, a use within its limit, and a price between its cost and its former price. */
export function relateBounds(table: TableSpec): void {
  const numbers = numbersOf(table);
  if (numbers.length < 2) return;
  const price = numbers.find((it) => moneyPhraseOf(it) === 'price') ?? priceColumnsOf(table).unitPrice;
  const former = numbers.find((it) => FORMER_PRICE.test(moneyPhraseOf(it)));
  for (const column of numbers) {
    const phrase = moneyPhraseOf(column);
    const opposite = phrase.replace(/\w+/g, (word) => (Object.hasOwn(OPPOSITES, word) ? OPPOSITES[word]! : word));
    const isOrdered =
      opposite !== phrase && (/^(min|low)/.test(phrase) || !UNORDERED.test(phrase)) && !timeEncodingOf(column);
    const higher = isOrdered ? numbers.find((it) => moneyPhraseOf(it) === opposite) : undefined;
    const usual = price && !COST.test(moneyPhraseOf(price)) ? price : former;
    if (higher) keepBelow(column, higher, [30, 85], true);
    else if (!usual || column === usual) continue;
    else if (FORMER_PRICE.test(phrase) && !follow(column, usual, [110, 150], { filledShare: 0.4 }))
      follow(usual, column, [65, 90]);
    else if (REDUCED_PRICE.test(phrase) && !follow(column, usual, [75, 90], { filledShare: 0.4 }))
      follow(usual, column, [110, 135]);
    else if (COST.test(phrase) && !follow(column, usual, [40, 70])) follow(usual, column, [140, 220]);
  }
  relateToLimits(numbers);
}
