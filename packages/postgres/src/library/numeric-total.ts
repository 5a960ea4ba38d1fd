import { Decimal, isFiniteNumeric, shortUnits } from '@holorm/core';
import { countDecimals, formatShort } from './short-numerics.ts';

/** A subtotal is carried over from here on, so that adding a short number to it stays exact. */
const CARRIED = 2 ** 52;

/** The sum of the numbers of one scale, in units of that scale. */
interface Subtotal {
  readonly scale: number;
  count: number;
  low: number;
  high: bigint;
}

/** The sum of numerics that come and go, as those of a moving window do. It has the largest scale among them. */
export class NumericTotal {
  count = 0;
  readonly #subtotals: Subtotal[] = [];
  /** How often NaN and each infinity occur. */
  #special: Map<string, number> | undefined;

  /** With a `sign` of −1, it takes out a value that was added. */
  add(value: string, sign: 1 | -1 = 1): void {
    this.count += sign;
    if (!isFiniteNumeric(value)) {
      this.#special ??= new Map();
      this.#special.set(value, (this.#special.get(value) ?? 0) + sign);
      return;
    }
    const subtotal = this.#subtotalAt(countDecimals(value));
    subtotal.count += sign;
    const units = shortUnits(value);
    if (units === undefined) subtotal.high += BigInt(sign) * Decimal.of(value).units;
    else subtotal.low += sign * units;
    if (Math.abs(subtotal.low) < CARRIED) return;
    subtotal.high += BigInt(subtotal.low);
    subtotal.low = 0;
  }

  toString(): string {
    const special = this.#special ? [...this.#special].filter(([, count]) => count > 0) : [];
    if (special.length > 0) return String(special.reduce((sum, [value]) => sum + Number(value), 0));
    const present = this.#subtotals.filter(({ count }) => count > 0);
    const [only] = present;
    if (present.length === 1 && only!.high === 0n) return formatShort(only!.low, only!.scale)!;
    const addTo = (sum: Decimal, { scale, low, high }: Subtotal): Decimal =>
      sum.plus(new Decimal(high + BigInt(low), scale));
    return String(present.reduce(addTo, new Decimal(0n)));
  }

  #subtotalAt(scale: number): Subtotal {
    for (const subtotal of this.#subtotals) if (subtotal.scale === scale) return subtotal;
    const subtotal = { scale, count: 0, low: 0, high: 0n };
    this.#subtotals.push(subtotal);
    return subtotal;
  }
}
