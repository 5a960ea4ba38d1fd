import type { DataType } from '@holorm/core';
import { weighedText } from '@holorm/sql/dialect-kit';

/** The collation is as old as Unicode 3.0. Only in these stretches does a letter weigh as its bare capital. */
const FOLDED = `61-17f 183-199 1a0-233 253-25b 260 263 268-269 26f 272-275 280 283 288 28a-28b 292 345 386-3d6 3db-3f2
  400-40e 430-481 48d-4c4 4c8 4cc 4d0-4f5 4f8-4f9 561-586 1e00-1ef9 1f00-1fba 1fbc-1fbe 1fc2-1fc8 1fca 1fcc 1fd0-1fd2
  1fd6-1fda 1fe0-1fe2 1fe4-1fea 1fec 1ff2-1ff8 1ffa 1ffc 2170-217f 24d0-24e9 ff41-ff5a`;

const EXCEPTIONS = 'df:53 3f2:3a3 439:419 1f71:1fbb 1f73:1fc9 1f75:1fcb 1f77:1fdb 1f79:1ff9 1f7b:1feb 1f7d:1ffb';

let weights: Map<number, number> | undefined;

function listWeights(): Map<number, number> {
  const numbers = (entry: string): number[] => entry.split(/[-:]/).map((digits) => Number.parseInt(digits, 16));
  const all = new Map<number, number>();
  for (const [first = 0, last = first] of FOLDED.split(/\s+/).map(numbers)) {
    for (let code = first; code <= last; code++) {
      const character = String.fromCharCode(code);
      const bare = /^(.)\p{M}+$/u.exec(character.normalize('NFD'))?.[1] ?? character;
      const capital = bare.toUpperCase();
      all.set(code, (capital.length === 1 ? capital : bare).charCodeAt(0));
    }
  }
  for (const [code = 0, weight = 0] of EXCEPTIONS.split(' ').map(numbers)) all.set(code, weight);
  return all;
}

/** As `utf8mb4_general_ci` weighs a character. To it, all beyond U+FFFF are equal. */
function weigh(code: number): number {
  if (code < 128) return code >= 97 && code <= 122 ? code - 32 : code;
  weights ??= listWeights();
  return code > 0xffff ? 0xfffd : (weights.get(code) ?? code);
}

/** Text that ignores case, accents and spaces at its end. */
export const TEXT: DataType<string> = weighedText('varchar', weigh, true);

/** Text under `utf8mb4_bin`, which ignores only the spaces. */
export const EXACT_TEXT: DataType<string> = weighedText('varchar binary', (code) => code, true);

/** The same from a connection's collation, which gives way to a column's. */
export const EXACT_LITERAL: DataType<string> = weighedText('varchar binary literal', (code) => code, true);

/** A collation that minds case compares by code point here. */
export function textUnder(collation: string): DataType<string> {
  return /(^|_)(bin|binary|cs)$/i.test(collation) ? EXACT_TEXT : TEXT;
}

/**
 * Each character as its weight, so that two texts can be matched character by character. Where MariaDB searches a text,
 * it `mindsWidth`: it never finds a letter of ASCII in one that takes more bytes.
 */
export function folded(type: DataType, text: string, mindsWidth: boolean): string {
  if (type.weigh !== weigh) return text;
  return text.replace(/[a-z]+|[^\0-\x7f]/gu, (part) => {
    if (part < '\x80') return part.toUpperCase();
    const weight = weigh(part.codePointAt(0)!);
    return String.fromCodePoint(mindsWidth && weight < 128 ? 0xf0000 + weight : weight);
  });
}
