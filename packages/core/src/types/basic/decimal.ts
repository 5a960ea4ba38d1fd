export type Rounding = 'nearest' | 'truncate' | 'floor' | 'ceiling';

const powers: bigint[] = [];

function tenTo(exponent: number): bigint {
  if (exponent > 64) return 10n ** BigInt(exponent);
  powers[exponent] ??= 10n ** BigInt(exponent);
  return powers[exponent];
}

/** `nearest` takes halves away from zero. */
function divideRounding(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  const quotient = dividend / divisor;
  const remainder = dividend % divisor;
  if (remainder === 0n || rounding === 'truncate') return quotient;
  const away = dividend < 0n === divisor < 0n ? 1n : -1n;
  if (rounding === 'nearest') return 2n * magnitude(remainder) >= magnitude(divisor) ? quotient + away : quotient;
  return (rounding === 'ceiling') === away > 0n ? quotient + away : quotient;
}

const magnitude = (n: bigint): bigint => (n < 0n ? -n : n);

/** The digits of a finite number, point aside, if they are so few that a double holds them exactly. */
export function shortUnits(digits: string): number | undefined {
  if (digits.length > 15) return undefined;
  let units = 0;
  for (let at = 0; at < digits.length; at++) {
    const digit = digits.charCodeAt(at) - 48;
    if (digit >= 0) units = units * 10 + digit;
  }
  return digits[0] === '-' ? 0 - units : units;
}

/** An exact, finite number: `units` × 10^-`scale`. The scale is never negative. */
export class Decimal {
  readonly units: bigint;
  readonly scale: number;

  constructor(units: bigint, scale = 0) {
    this.units = scale < 0 ? units * tenTo(-scale) : units;
    this.scale = Math.max(scale, 0);
  }

  /** From plain digits with an optional sign and point. */
  static of(digits: string): Decimal {
    const point = digits.indexOf('.');
    if (point < 0) return new Decimal(BigInt(digits));
    return new Decimal(BigInt(digits.slice(0, point) + digits.slice(point + 1)), digits.length - point - 1);
  }

  plus(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    return new Decimal(this.unitsAt(scale) + other.unitsAt(scale), scale);
  }

  minus(other: Decimal): Decimal {
    return this.plus(other.negated());
  }

  times(other: Decimal): Decimal {
    return new Decimal(this.units * other.units, this.scale + other.scale);
  }

  /** `other` must not be zero. */
  dividedBy(other: Decimal, scale: number, rounding: Rounding = 'nearest'): Decimal {
    const dividend = this.units * tenTo(scale + other.scale);
    return new Decimal(divideRounding(dividend, other.units * tenTo(this.scale), rounding), scale);
  }

  /** Has the sign of `this`. */
  modulo(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    return new Decimal(this.unitsAt(scale) % other.unitsAt(scale), scale);
  }

  negated(): Decimal {
    return new Decimal(-this.units, this.scale);
  }

  /** A negative scale rounds to tens, hundreds and so on. */
  rounded(scale: number, rounding: Rounding = 'nearest'): Decimal {
    if (scale >= this.scale) return new Decimal(this.unitsAt(scale), scale);
    return new Decimal(divideRounding(this.units, tenTo(this.scale - scale), rounding), scale);
  }

  compare(other: Decimal): number {
    const difference = this.minus(other).units;
    return difference < 0n ? -1 : difference > 0n ? 1 : 0;
  }

  toString(): string {
    if (this.scale === 0) return String(this.units);
    const digits = String(magnitude(this.units)).padStart(this.scale + 1, '0');
    return `${this.units < 0n ? '-' : ''}${digits.slice(0, -this.scale)}.${digits.slice(-this.scale)}`;
  }

  private unitsAt(scale: number): bigint {
    return scale === this.scale ? this.units : this.units * tenTo(scale - this.scale);
  }
}
