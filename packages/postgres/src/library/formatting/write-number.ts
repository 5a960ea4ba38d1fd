import { Decimal, isFiniteNumeric, unsupported } from '@holorm/core';
import { type NumberTemplate, readNumberTemplate } from './number-template.ts';
import { ordinalSuffix } from './time-template.ts';

/** Where the sign goes, unless the template places it with `MI`, `PL` or `SG` alone. */
function signsOf({ tokens, whole, has }: NumberTemplate, isNegative: boolean): { before: string; after: string } {
  const blank = has('FM') ? '' : ' ';
  if (has('PR')) return isNegative ? { before: '<', after: '>' } : { before: blank, after: blank };
  if (has('MI') || has('SG')) return { before: '', after: '' };
  if (!has('S')) return { before: isNegative ? '-' : blank, after: '' };
  const ahead = tokens
    .slice(
      0,
      tokens.findIndex(({ pattern }) => pattern === 'S'),
    )
    .map(({ pattern }) => pattern);
  const trails = ahead.includes('.') || ahead.filter((pattern) => /^[09]$/.test(pattern)).length === whole;
  const sign = isNegative ? '-' : '+';
  return trails ? { before: '', after: sign } : { before: sign, after: '' };
}

/** What each digit of the template, and its point, shows. Undefined is a position ahead of the number. */
function cellsOf({ tokens, whole, has }: NumberTemplate, digits: string): (string | undefined)[] {
  const places = tokens.filter(({ pattern }) => /^[09.]$/.test(pattern)).map(({ pattern }) => pattern);
  const [integer = '', fraction = ''] = digits.split('.');
  if (integer.length > whole) return places.map((place) => (place === '.' ? place : '#'));
  const firstZero = places.includes('0') && places.indexOf('0') < whole ? places.indexOf('0') : whole;
  const significant = has('FM')
    ? Math.max(fraction.replace(/0+$/, '').length, places.lastIndexOf('0') - whole)
    : Infinity;
  return places.map((place, i) => {
    if (place === '.') return place;
    if (i > whole) return i - whole <= significant ? (fraction[i - whole - 1] ?? '') : '';
    const digit = integer[i - whole + integer.length];
    // A lone zero before the point is dropped, unless nothing else would show.
    const isDropped = integer === '0' && has('.') && !(has('FM') && significant <= 0);
    return digit !== undefined && !isDropped ? digit : i >= firstZero ? '0' : undefined;
  });
}

function write(template: NumberTemplate, rounded: string): string {
  const isNegative = rounded[0] === '-';
  const digits = rounded.replace('-', '');
  const cells = cellsOf(template, digits);
  const { before, after } = signsOf(template, isNegative);
  const blank = template.has('FM') ? '' : ' ';
  let at = 0;
  let hasBegun = false;
  const pieces = template.tokens.map(({ pattern, text }) => {
    if (/^[09.]$/.test(pattern)) {
      const cell = cells[at++];
      const lead = cell !== undefined && !hasBegun ? before : '';
      hasBegun ||= cell !== undefined;
      return lead + (cell ?? blank) + (at === cells.length ? after : '');
    }
    if (pattern === ',') return hasBegun ? ',' : blank;
    if (pattern === 'L') return ' ';
    if (pattern === 'SG') return isNegative ? '-' : '+';
    if (pattern === 'MI') return isNegative ? '-' : blank;
    if (pattern === 'PL') return isNegative ? blank : '+';
    if (pattern === 'TH')
      return isNegative || template.has('.') || cells.includes('#') ? '' : ordinalSuffix(digits, text);
    return pattern === '' ? text : '';
  });
  return pieces.join('');
}

/** `value` is a numeric. */
export function writeNumeric(value: string, written: string): string {
  if (!isFiniteNumeric(value)) throw unsupported(`to_char of ${value}`);
  const template = readNumberTemplate(written);
  const scaled = Decimal.of(value).times(new Decimal(1n, -template.shift));
  return write(template, String(scaled.rounded(template.decimals)));
}

/** A float shows no more than its reliable `precision` digits, and is rounded by its exact value, halves to even. */
export function writeFloat(value: number, written: string, precision: number): string {
  const template = readNumberTemplate(written);
  const scaled = value * 10 ** template.shift;
  if (!(Math.abs(scaled) < 1e21)) throw unsupported(`to_char of ${value}`, 'Cast to numeric.');
  const decimals = Math.max(Math.min(template.decimals, precision - Math.abs(scaled).toFixed(0).length), 0);
  const exact = Decimal.of(Math.abs(scaled).toFixed(100));
  const down = exact.rounded(decimals, 'truncate');
  const isTie = exact.minus(down).compare(new Decimal(5n, decimals + 1)) === 0;
  const rounded = isTie && down.units % 2n === 0n ? down : exact.rounded(decimals);
  return write(template, `${scaled < 0 || Object.is(scaled, -0) ? '-' : ''}${rounded}`);
}
