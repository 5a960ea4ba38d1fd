import { hash, randomBelow } from '../../../math/hash.ts';
import { Decimal } from '../../../types/basic/decimal.ts';
import type { Assembly } from '../../layout/layout.ts';
import type { Presence } from '../../layout/presence.ts';
import type { NumberRange } from '../../pools/cdfs.ts';
import type { ColumnSpec, ReferenceSpec } from '../../spec/specs.ts';
import { childFinder, childTableOf, fanOutOf, joinColumnsOf, parentFinder } from '../derived/related-rows.ts';
import { rememberedInStatement } from '../derived/remembered.ts';
import { isPartOf } from '../tables/roles.ts';

/** An exact number for each row of a table. Money is counted in whole units, such as euros, and NULL counts as 0. */
export interface Amount {
  /** As `explain` shows it. */
  readonly text: string;
  readonly inputs: readonly ColumnSpec[];
  /** How many rows one result reads, on average. */
  readonly cost: number;
  /** From the present ranges of its inputs. For a sum over children it is an estimate. */
  bounds(): NumberRange;
  reader(assembly: Assembly): (row: number) => Decimal;
}

export const ZERO: Decimal = new Decimal(0n);

export function fixedAmount(digits: string): Amount {
  const value = Decimal.of(digits);
  return {
    text: digits,
    inputs: [],
    cost: 0,
    bounds: () => [Number(digits), Number(digits)],
    reader: () => () => value,
  };
}

function combined(
  a: Amount,
  b: Amount,
  text: string,
  bounds: (x: NumberRange, y: NumberRange) => NumberRange,
  apply: (x: Decimal, y: Decimal) => Decimal,
): Amount {
  return {
    text,
    inputs: [...new Set([...a.inputs, ...b.inputs])],
    cost: Math.max(a.cost, b.cost),
    bounds: () => bounds(a.bounds(), b.bounds()),
    reader(assembly) {
      const [left, right] = [a.reader(assembly), b.reader(assembly)];
      return (row) => apply(left(row), right(row));
    },
  };
}

const grouped = ({ text }: Amount): string => (/ [-+] /.test(text.replace(/\(.*\)/, '')) ? `(${text})` : text);

export function plus(a: Amount, b: Amount | undefined): Amount {
  if (!b) return a;
  const bounds = (x: NumberRange, y: NumberRange): NumberRange => [x[0] + y[0], x[1] + y[1]];
  return combined(a, b, `${a.text} + ${b.text}`, bounds, (x, y) => x.plus(y));
}

/** `leastShareLeft` is the share of `a` that is sure to be left, if `b` is a part of it. */
export function minus(a: Amount, b: Amount | undefined, leastShareLeft?: number): Amount {
  if (!b) return a;
  const bounds = (x: NumberRange, y: NumberRange): NumberRange => [
    leastShareLeft === undefined ? x[0] - y[1] : x[0] * leastShareLeft,
    x[1] - y[0],
  ];
  return combined(a, b, `${a.text} - ${grouped(b)}`, bounds, (x, y) => x.minus(y));
}

function productBounds(x: NumberRange, y: NumberRange): NumberRange {
  const corners = [x[0] * y[0], x[0] * y[1], x[1] * y[0], x[1] * y[1]];
  return [Math.min(...corners), Math.max(...corners)];
}

export function times(a: Amount, b: Amount): Amount {
  return combined(a, b, `${grouped(a)} * ${grouped(b)}`, productBounds, (x, y) => x.times(y));
}

/** The tax that a gross amount includes. */
export function taxWithin(gross: Amount, rate: Amount): Amount {
  const text = `the tax at ${rate.text} within ${grouped(gross)}`;
  return combined(gross, rate, text, productBounds, (x, y) =>
    y.units > 0n ? x.times(y).dividedBy(y.plus(new Decimal(1n)), 2) : ZERO,
  );
}

function mapped(amount: Amount, change: (value: Decimal) => Decimal): Amount {
  return {
    ...amount,
    reader(assembly) {
      const read = amount.reader(assembly);
      return (row) => change(read(row));
    },
  };
}

export const toCents = (amount: Amount): Amount => mapped(amount, (value) => value.rounded(2));

/** A share that each row picks from a list of percentages. */
export function someShare(seed: number, percentages: readonly number[]): Amount {
  const shares = percentages.map((percentage) => new Decimal(BigInt(percentage), 2));
  return {
    text: 'a share',
    inputs: [],
    cost: 0,
    bounds: () => [Math.min(...percentages) / 100, Math.max(...percentages) / 100],
    reader: () => (row) => shares[randomBelow(hash(seed, 7), row, shares.length)]!,
  };
}

/** `then` in the rows that are present, and `otherwise` in the others. */
export function inRows(presence: Presence, then: Amount, otherwise: Amount = fixedAmount('0')): Amount {
  return {
    text: `${then.text} ${presence.text}, else ${otherwise.text}`,
    inputs: [...new Set([...presence.inputs, ...then.inputs, ...otherwise.inputs])],
    cost: Math.max(then.cost, otherwise.cost),
    bounds() {
      const [x, y] = [then.bounds(), otherwise.bounds()];
      return [Math.min(x[0], y[0]), Math.max(x[1], y[1])];
    },
    reader(assembly) {
      const [{ has }, first, second] = [presence.select(assembly), then.reader(assembly), otherwise.reader(assembly)];
      return (row) => (has(row) ? first(row) : second(row));
    },
  };
}

/** An amount of the row's parent, or 0 if it has none. */
export function ofParent(reference: ReferenceSpec, amount: Amount): Amount {
  return {
    ...amount,
    text: `${grouped(amount)} of its ${reference.parent.label}`,
    inputs: [...joinColumnsOf(reference), ...amount.inputs],
    reader(assembly) {
      const [parentOf, read] = [parentFinder(reference, assembly), amount.reader(assembly)];
      return (row) => {
        const parent = parentOf(row);
        return parent < 0 ? ZERO : read(parent);
      };
    },
  };
}

/** O(children), metered as a cell of `column`. */
export function sumOver(reference: ReferenceSpec, amount: Amount, column: ColumnSpec): Amount {
  const fanOut = fanOutOf(reference);
  return {
    text: `the sum of ${grouped(amount)} over ${childTableOf(reference).label}`,
    inputs: [...joinColumnsOf(reference), ...amount.inputs],
    cost: fanOut * (1 + amount.cost),
    bounds() {
      const [least, most] = amount.bounds();
      const isNeverEmpty = fanOut >= 1 && isPartOf(reference);
      return [least < 0 ? least * (1 + fanOut) : isNeverEmpty ? least : 0, Math.max(0, most) * (1 + fanOut)];
    },
    reader(assembly) {
      const [childrenOf, read] = [childFinder(reference, assembly, column), amount.reader(assembly)];
      return rememberedInStatement((row) => {
        let sum = ZERO;
        for (const child of childrenOf(row).rows) sum = sum.plus(read(child));
        return sum;
      });
    },
  };
}
