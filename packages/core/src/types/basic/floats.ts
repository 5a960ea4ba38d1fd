import { DatabaseError, unsupported } from '../../errors.ts';
import type { DataType } from '../../model/data-type.ts';
import { defineType, invalidInput, trimInput } from './define.ts';

export type Float = number | 'NaN';

export function toFloat(n: number): Float {
  return Number.isNaN(n) ? 'NaN' : n;
}

/** Halves go to the even neighbour, as in C's `rint`. */
export function roundHalfEven(n: number): number {
  const rounded = Math.round(n);
  return rounded - n === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

function parseFloatAs(name: string, narrow: (n: number) => number, text: string): Float {
  const word = trimInput(text);
  const digits = /^[+-]?(\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.exec(word)?.[1];
  if (digits !== undefined) {
    const value = narrow(Number(word));
    if (Number.isFinite(value) && (value !== 0 || !/[1-9]/.test(digits))) return value;
    throw new DatabaseError('22003', `"${text}" is out of range for type ${name}`);
  }
  if (/^[+-]?nan$/i.test(word)) return 'NaN';
  if (/^[+-]?inf(?:inity)?$/i.test(word)) return word[0] === '-' ? -Infinity : Infinity;
  if (/^[+-]?0x[\da-f.]+(?:p[+-]?\d+)?$/i.test(word)) throw unsupported('hexadecimal floating-point input');
  throw invalidInput(name, text);
}

/** The server never prints digits that lie exactly between two floats, though they would read back rightly. */
function isMidpoint(scientific: string, value: number, narrow: (n: number) => number): boolean {
  const [mantissa = '', exponent] = scientific.split('e');
  const zeros = Number(exponent) - (mantissa.split('.')[1]?.length ?? 0);
  if (zeros < 0 || !Number.isInteger(value)) return false;
  const printed = BigInt(mantissa.replace('.', '')) * 10n ** BigInt(zeros);
  const mirrored = 2n * printed - BigInt(value);
  const neighbour = narrow(Number(mirrored));
  return neighbour !== value && Number.isFinite(neighbour) && BigInt(neighbour) === mirrored;
}

/** As `toExponential`, but an exact half goes to the even digit and not away from zero. */
export function roundDigits(value: number, decimals: number): string {
  if (!/5e/.test(value.toExponential(decimals + 1))) return value.toExponential(decimals);
  const [exact = '', exponent] = value.toExponential(100).split('e');
  const cut = exact.indexOf('.') + 1 + decimals;
  const kept = exact.slice(0, cut).replace(/\.$/, '');
  return /^50*$/.test(exact.slice(cut)) && /[02468]$/.test(kept)
    ? `${kept}e${exponent}`
    : value.toExponential(decimals);
}

function shortestDigits(value: number, narrow: (n: number) => number): string {
  const ofDouble = value.toExponential();
  if (narrow === Number && !isMidpoint(ofDouble, value, narrow)) return ofDouble;
  for (let decimals = 0; ; decimals++) {
    const candidate = roundDigits(value, decimals);
    if (narrow(Number(candidate)) === value && !isMidpoint(candidate, value, narrow)) return candidate;
  }
}

function formatFloat(value: Float, narrow: (n: number) => number, plainBelow: number): string {
  if (value === 0) return Object.is(value, -0) ? '-0' : '0';
  if (value === 'NaN' || !Number.isFinite(value)) return String(value);
  const scientific = shortestDigits(value, narrow);
  const size = Math.abs(Number(scientific));
  if (size >= 1e-4 && size < plainBelow) return String(Number(scientific));
  return scientific.replace(/e([+-])(\d)$/, 'e$10$2');
}

export const doubleType: DataType<Float> = defineType<Float>('double', 'double precision', {
  parse: (text) => parseFloatAs('double precision', Number, text),
  format(value) {
    const size = Math.abs(value as number);
    return size >= 1e-4 && size < 1e15 ? String(value) : formatFloat(value, Number, 1e15);
  },
});

export const realType: DataType<Float> = defineType<Float>('real', 'real', {
  parse: (text) => parseFloatAs('real', Math.fround, text),
  format: (value) => formatFloat(value, Math.fround, 1e6),
  fit(value) {
    if (value === 'NaN' || value === 0 || !Number.isFinite(value)) return value;
    const narrowed = Math.fround(value);
    if (narrowed !== 0 && Number.isFinite(narrowed)) return narrowed;
    throw new DatabaseError('22003', `value out of range: ${narrowed === 0 ? 'underflow' : 'overflow'}`);
  },
});
