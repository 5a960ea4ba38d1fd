import { Decimal, isFiniteNumeric, shortUnits } from '@holorm/core';
import { decimalsOf } from './short-numerics.ts';

/** A subtotal is carried over from here on, so that adding a short number to it stays exact. */
const CARRIED = 2 ** 52;

/** The sum of the numbers of one scale, in units of that scale. */
interface Subtotal {
  count: number;
  low: number;
  high: bigint;
}

/** The sum of numerics that come and go, as those of a moving window do. It has the largest scale among them. */
export class NumericTotal {
  count = 0;
  readonly #byScale = new Map<number, Subtotal>();
  readonly #special = new Map<string, number>();

  /** With a `sign` of −1, it takes out a value that was added. */
  add(value: string, sign: 1 | -1 = 1): void {
    this.count += sign;
    if (!isFiniteNumeric(value)) return void this.#special.set(value, (this.#special.get(value) ?? 0) + sign);
    const scale = decimalsOf(value);
    let subtotal = this.#byScale.get(scale);
    if (!subtotal) {
      subtotal = { count: 0, low: 0, high: 0n };
      this.#byScale.set(scale, subtotal);
    }
    subtotal.count += sign;
    const units = shortUnits(value);
    if (units === undefined) subtotal.high += BigInt(sign) * Decimal.of(value).units;
    else subtotal.low += sign * units;
    if (Math.abs(subtotal.low) < CARRIED) return;
    subtotal.high += BigInt(subtotal.low);
    subtotal.low = 0;
  }

  toString(): string {
    const special = [...this.#special].flatMap(([value, count]) => (count > 0 ? Number(value) : []));
    if (special.length > 0) return String(special.reduce((a, b) => a + b));
    let total = new Decimal(0n);
    for (const [scale, { count, low, high }] of this.#byScale) {
      if (count > 0) total = total.plus(new Decimal(high + BigInt(low), scale));
    }
    return String(total);
  }
}
