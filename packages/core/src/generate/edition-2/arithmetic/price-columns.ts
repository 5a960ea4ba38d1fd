import { isInteger } from '../../../types/classes.ts';
import { largestOf } from '../../pools/number-ranges.ts';
import type { ColumnSpec, TableSpec } from '../../spec/specs.ts';
import { ownPhraseOf } from '../derived/column-names.ts';
import { oncePer } from '../derived/remembered.ts';
import { CENTS, numbersOf } from './number-columns.ts';

const PATTERNS = {
  taxRate: /^(sales )?(tax|vat|gst) (rate|percent|percentage|pct)$/,
  discountRate: /^discount (rate|percent|percentage|pct)$|^percent(age)? (discount|off)$/,
  tax: /^(total )?(sales )?(tax|taxes|vat|gst)( (amount|total|price|value|sum))?$|^amount (tax|vat)$/,
  discount: /^(total |coupon )?discounts?( (amount|total|price|value))?$|^amount discount$/,
  paid: /^((amount|total) (paid|received)|paid( (amount|total))?)$/,
  refunded: /^((amount|total) refunded|refunded( (amount|total))?|refund amount)$/,
  due: /^((amount|balance|total) (due|remaining|outstanding|owed)|(due|remaining|outstanding) (amount|balance)|balance|outstanding)$/,
  subtotal:
    /^(sub ?total( (amount|price))?|amount (sub ?total|untaxed|net)|net( (amount|total|price|pay|salary))?|total net|items? (total|price|subtotal)|(total|amount) (excl\w*|ex|before|without) (tax|vat))$/,
  total:
    /^((grand|line|row|final|extended|gross) (total|amount|price)|total( (amount|price|cost|value|sum|gross|charge|fee|fare))?|amount total|gross( (pay|salary))?|sum|(total|amount) (incl\w*|with|after) (tax|vat))$/,
  extra:
    /^(total )?((shipping|delivery|freight|handling|postage)( (cost|costs|fee|price|amount|total|charge))?|(tip|gratuity|surcharge|deductions?)( amount)?|((service|cleaning|booking|processing|platform|transaction|late) )?(fees?|charge)( amount)?)$/,
  quantity:
    /^((quantity|qty)( (ordered|sold|billed))?|(ordered|item) (quantity|qty)|(number of |num |total |billable )?(hours|nights|days|units|seats|tickets)( (worked|count))?)$/,
  unitPrice:
    /^((unit|item|ticket|product|room|seat) (price|cost|amount|rate)|(price|rate|cost) (per \w+|each|at \w+( \w+)*|snapshot)|(hourly|nightly|daily|day|hour|night) (rate|price))$/,
  price: /^(price|rate|base price|selling price|cost)$/,
  amount: /^amount$/,
} as const;

type Part = keyof typeof PATTERNS;

/** The columns of a table that play a part in what a row costs. */
export type PriceColumns = { readonly [Name in Exclude<Part, 'extra' | 'price' | 'amount'>]?: ColumnSpec } & {
  /** What is added on top, such as shipping. */
  readonly extras: readonly ColumnSpec[];
};

/** The name with no word on its unit: `totalInCents` is a "total". */
export const moneyPhraseOf: (column: ColumnSpec) => string = oncePer((column) =>
  ownPhraseOf(column).replace(CENTS, ''),
);

function findPriceColumns(table: TableSpec): PriceColumns {
  const parts = new Map<Part, ColumnSpec[]>();
  for (const column of numbersOf(table)) {
    const phrase = moneyPhraseOf(column);
    let part = (Object.keys(PATTERNS) as Part[]).find((name) => PATTERNS[name].test(phrase));
    // A type that ends below 10 holds a share, and no money.
    if ((part === 'tax' || part === 'discount') && largestOf(column.type) < 10) part = `${part}Rate`;
    if (part) parts.set(part, [...(parts.get(part) ?? []), column]);
  }
  const first = (part: Part): ColumnSpec | undefined => parts.get(part)?.[0];
  const prices = (parts.get('price') ?? []).toSorted(
    (a, b) => Number(/cost/i.test(a.name)) - Number(/cost/i.test(b.name)),
  );
  const unitPrice =
    parts.get('unitPrice')?.find((it) => !/cost/i.test(it.name)) ??
    (prices[0] && !/cost/i.test(prices[0].name) ? prices[0] : (first('unitPrice') ?? prices[0]));
  const totals = parts.get('total') ?? [];
  const grand = totals.length > 1 ? totals.find((it) => /^(grand|final)/.test(ownPhraseOf(it))) : undefined;
  // A plain `amount` plays whichever part is left.
  const amount = first('amount');
  const isCount =
    amount &&
    isInteger(amount.type) &&
    unitPrice &&
    !first('quantity') &&
    (totals.length > 0 || !isInteger(unitPrice.type));
  const spare = isCount ? undefined : amount;
  const linePrice =
    first('quantity') && unitPrice !== prices[0] && /^price$/i.test(prices[0]?.name ?? '') ? prices[0] : undefined;
  const total = grand ?? totals[0] ?? spare ?? linePrice;
  return {
    ...Object.fromEntries([...parts].map(([part, [column]]) => [part, column])),
    quantity: isCount ? amount : first('quantity'),
    unitPrice,
    total,
    subtotal:
      first('subtotal') ?? (grand && totals.find((it) => it !== grand)) ?? (spare === total ? undefined : spare),
    extras: parts.get('extra') ?? [],
  };
}

export const priceColumnsOf: (table: TableSpec) => PriceColumns = oncePer(findPriceColumns);
