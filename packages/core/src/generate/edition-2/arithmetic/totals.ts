import { isInteger } from '../../../types/classes.ts';
import { largestOf } from '../../pools/number-ranges.ts';
import type { ColumnSpec, ReferenceSpec, TableSpec } from '../../spec/specs.ts';
import { phraseOf, tablePhraseOf } from '../derived/column-names.ts';
import { inferKeys } from '../derived/derive-cells.ts';
import { childTableOf } from '../derived/related-rows.ts';
import { filledRows } from '../status/filled-rows.ts';
import { bearsNameOf, isPartOf, isRequired, outwardReferences } from '../tables/roles.ts';
import {
  type Amount,
  fixedAmount,
  inRows,
  minus,
  ofParent,
  plus,
  someShare,
  sumOver,
  taxWithin,
  times,
  toCents,
} from './amounts.ts';
import { priceSourceOf } from './copies.ts';
import { lengthOfStay } from './lengths.ts';
import { amountIn, computeFrom, guessInput, guessPrice, MOST_ROWS_READ, mayCompute } from './number-columns.ts';
import { type PriceColumns, priceColumnsOf } from './price-columns.ts';

/** What a row costs. */
export interface RowTotals {
  /** With no tax. */
  readonly net: Amount;
  readonly tax: Amount | undefined;
  readonly total: Amount;
}

/** Where no column gives a rate. */
const USUAL_TAX = '0.08';
const DISCOUNTS = [0, 0, 0, 0, 0, 0, 0, 5, 10, 20];
const PAYMENT = /\b(payment|transaction|charge|refund|receipt|intent|attempt|invoice|credit note)$/;

/** A rate as a share. Its range tells whether the column counts percent. */
function rateIn(column: ColumnSpec, percentages: readonly number[]): Amount {
  const { type } = column;
  if (mayCompute(column) && !column.limits.least?.isStrict) {
    const most = Math.min(largestOf(type), Number(column.limits.greatest?.value ?? Infinity));
    const isShare = !isInteger(type) && (most < 20 || (!/percent|pct/.test(phraseOf(column)) && (type.scale ?? 3) > 2));
    const values = [...new Set(percentages)];
    const weights = values.map((value) => percentages.filter((it) => it === value).length);
    const isHeld = isShare ? (type.scale ?? 2) >= 2 : most >= 20;
    if (isHeld) inferKeys(column, { values: values.map((it) => (isShare ? it / 100 : it)), weights, nullRatio: 0 });
  }
  const rate = amountIn(column);
  return rate.bounds()[1] > 1 ? { ...times(rate, fixedAmount('0.01')), text: `${column.name} / 100` } : rate;
}

/** Quantity times price. Either may be missing in an order's line, and the price may be a parent's. */
function productOf(table: TableSpec, { quantity, unitPrice }: PriceColumns, isLine: boolean): Amount | undefined {
  const source = unitPrice ? undefined : priceSourceOf(table);
  const priceColumn = unitPrice ?? (source && isRequired(source.reference) ? source.column : undefined);
  const nights = quantity || !priceColumn ? undefined : lengthOfStay(table, priceColumn);
  if (!priceColumn || !(quantity || nights || isLine || unitPrice)) return undefined;
  guessPrice(priceColumn);
  const isTime = quantity && /hours|nights|days|tickets|units/.test(phraseOf(quantity));
  if (quantity) guessInput(quantity, isTime ? [1, 12, 3, /hours/.test(phraseOf(quantity)) ? 0.5 : 1] : [1, 12, 1.4, 1]);
  const price = unitPrice ? amountIn(unitPrice) : ofParent(source!.reference, amountIn(priceColumn));
  const count = quantity ? amountIn(quantity) : nights;
  return count ? times(count, price) : price;
}

/** Works out each table's totals once, after those that it rests on. */
export class Totals {
  readonly #inward: (table: TableSpec) => readonly ReferenceSpec[];
  readonly #totals = new Map<TableSpec, RowTotals | undefined>();

  constructor(inward: (table: TableSpec) => readonly ReferenceSpec[]) {
    this.#inward = inward;
  }

  of(table: TableSpec): RowTotals | undefined {
    if (!this.#totals.has(table)) {
      this.#totals.set(table, undefined);
      this.#totals.set(table, this.#workOut(table));
    }
    return this.#totals.get(table);
  }

  /** The reference by which the table's lines belong to it. */
  #linesOf(table: TableSpec): ReferenceSpec | undefined {
    const { total, subtotal } = priceColumnsOf(table);
    if (!total && !subtotal) return undefined;
    const lines = this.#inward(table).filter((reference) => {
      const child = childTableOf(reference);
      const own = priceColumnsOf(child);
      if (child === table || PAYMENT.test(tablePhraseOf(child))) return false;
      if (!isPartOf(reference)) return bearsNameOf(child, table) && own.quantity !== undefined;
      return (own.total ?? own.subtotal ?? own.unitPrice ?? (own.quantity && priceSourceOf(child))) !== undefined;
    });
    return lines.find((it) => bearsNameOf(childTableOf(it), table)) ?? lines[0];
  }

  /** A payment is for the total of the invoice or the order that it names. */
  #paidFor(table: TableSpec): Amount | undefined {
    if (!PAYMENT.test(tablePhraseOf(table))) return undefined;
    const payable = outwardReferences(table).filter(
      ({ parent }) =>
        priceColumnsOf(parent).total &&
        /\b(order|invoice|bill|booking|reservation|payment|charge|sale|purchase|rental|appointment|checkout|cart)$/.test(
          tablePhraseOf(parent),
        ),
    );
    const isPayment = ({ parent }: ReferenceSpec): number => Number(PAYMENT.test(tablePhraseOf(parent)));
    const [reference] = payable.sort(
      (a, b) => Number(isRequired(b)) - Number(isRequired(a)) || isPayment(b) - isPayment(a),
    );
    if (!reference) return undefined;
    this.of(reference.parent);
    const total = priceColumnsOf(reference.parent).total!;
    guessInput(total);
    const theirs = ofParent(reference, amountIn(total));
    if (isRequired(reference)) return theirs;
    const own = times(fixedAmount('500'), someShare(table.columns[0]!.seed, [4, 9, 15, 22, 38, 57, 90]));
    return inRows(filledRows(reference.columns.at(-1)!), theirs, { ...own, text: 'some amount' });
  }

  #workOut(table: TableSpec): RowTotals | undefined {
    const columns = priceColumnsOf(table);
    const { total, subtotal, tax, discount, extras } = columns;
    const header = outwardReferences(table).find((it) => this.#linesOf(it.parent) === it)?.parent;
    if (!total && !subtotal && !header) return undefined;
    const lines = this.#linesOf(table);
    const line = lines && this.of(childTableOf(lines));
    const summed = (amount: Amount): Amount => sumOver(lines!, amount, (subtotal ?? total)!);
    if (line && summed(line.total).cost <= MOST_ROWS_READ) {
      const isTaxed = line.tax && tax;
      return addUp(columns, summed(isTaxed ? line.net : line.total), isTaxed ? summed(line.tax!) : undefined, false);
    }
    const paid = total && this.#paidFor(table);
    const product = paid ? undefined : productOf(table, columns, header !== undefined);
    const hasParts = Boolean(tax ?? discount ?? columns.taxRate ?? columns.discountRate ?? extras[0]);
    if (product && (columns.quantity || header || hasParts || product.inputs.length > 1))
      return addUp(columns, product, undefined, header !== undefined && priceColumnsOf(header).tax !== undefined);
    if (paid) computeFrom(total, paid);
    if (subtotal && (!total || mayCompute(total))) {
      const isWage = /\b(pay|salary)\b/.test(phraseOf(subtotal));
      guessInput(subtotal, isWage ? [1200, 9000, 3000, 0.01] : [10, 5000, 120, 0.01]);
      return addUp(columns, amountIn(subtotal), undefined, false);
    }
    return total && splitTotal(columns, total);
  }
}

/** From the goods to the total. With `isTaxedAbove`, a line's rate is for the tax of the whole order, and not in its total. */
function addUp(columns: PriceColumns, goods: Amount, linesTax: Amount | undefined, isTaxedAbove: boolean): RowTotals {
  const { total, subtotal, tax, taxRate, discount, discountRate, extras } = columns;
  const base = subtotal && !goods.inputs.includes(subtotal) ? computeFrom(subtotal, goods) : goods;
  const share = discountRate ? rateIn(discountRate, DISCOUNTS) : discount && someShare(discount.seed, DISCOUNTS);
  const due = share && toCents(times(base, share));
  const off = discount ? computeFrom(discount, due!, { atMost: [subtotal, total].flatMap((it) => it ?? []) }) : due;
  const keeps = share && (!discount || discount.derivation) ? Math.max(0, 1 - share.bounds()[1]) : undefined;
  const net = minus(base, off, keeps);
  const rate = taxRate ? rateIn(taxRate, [0, 5, 10, 10, 20, 20, 20]) : tax && fixedAmount(USUAL_TAX);
  const owed = linesTax ?? (rate && toCents(times(net, rate)));
  const taxed = tax ? computeFrom(tax, owed!, { atMost: total ? [total] : [] }) : owed;
  const isTaxShown = tax !== undefined || subtotal !== undefined || !isTaxedAbove;
  for (const extra of extras) guessInput(extra, [2, 25, 6, 0.5]);
  const sum = extras.map(amountIn).reduce(plus, plus(net, isTaxShown ? taxed : undefined));
  const parts = [tax, discount, ...extras, share ? undefined : subtotal].flatMap((it) => it ?? []);
  const whole = total ? computeFrom(total, sum, { atLeast: parts }) : sum;
  return isTaxShown
    ? { net: minus(whole, taxed, 0.5), tax: taxed, total: whole }
    : { net: whole, tax: taxed, total: plus(whole, taxed) };
}

/** From a total that has values of its own to its parts. */
function splitTotal({ subtotal, tax, taxRate, discount, extras }: PriceColumns, total: ColumnSpec): RowTotals {
  const hasParts = Boolean(subtotal ?? tax ?? discount ?? extras[0]);
  if (hasParts) guessInput(total);
  const whole = amountIn(total);
  const part = (column: ColumnSpec, percentages: readonly number[]): Amount =>
    computeFrom(column, times(whole, someShare(column.seed, percentages)), { atMost: [total] });
  const keeps = (parts: readonly (ColumnSpec | undefined)[]): number | undefined =>
    parts.every((it) => !it || it.derivation) ? 0.5 : undefined;
  const gross = extras.reduce((rest, extra) => minus(rest, part(extra, [2, 3, 5]), keeps(extras)), whole);
  const rate = taxRate ? rateIn(taxRate, [0, 5, 10, 10, 20, 20, 20]) : fixedAmount(USUAL_TAX);
  const taxed = tax ? computeFrom(tax, taxWithin(gross, rate), { atMost: [total] }) : taxRate && taxWithin(gross, rate);
  const net = minus(gross, taxed, keeps([tax]));
  const off = discount && part(discount, DISCOUNTS);
  if (subtotal)
    computeFrom(subtotal, plus(net, off), { atLeast: discount ? [discount] : [], atMost: discount ? [] : [total] });
  return { net: minus(whole, taxed, 0.5), tax: taxed, total: whole };
}
