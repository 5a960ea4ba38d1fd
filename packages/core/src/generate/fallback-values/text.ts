import { MAX_SIZE } from '../../math/division.ts';
import { mapSet, monotonicSet, type ValueSet } from '../../model/value-set.ts';
import { wordsOf } from '../vocabulary/bundles.ts';
import { ADJECTIVES, NOUNS } from '../vocabulary/words.ts';
import type { ValueRequest } from './request.ts';

const LONGEST_WORD = 8;
const SHORTEST_WORD = 4;
/** Longer codes outnumber the indexes, so their first letters would hardly vary. */
const LONGEST_CODE = 11;
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ALPHABETS = [LETTERS, `0123456789${LETTERS}`, `0123456789${LETTERS}${LETTERS.toLowerCase()}`];

function wordsUpTo(list: string, length: number): readonly string[] {
  return length >= LONGEST_WORD ? wordsOf(list) : wordsOf(list).filter((word) => word.length <= length);
}

/** The separator sorts below every letter and the number has a fixed width, so the order is that of the index. */
function phrases(length: number, atLeast: number, separator: string, twoWords: boolean): ValueSet | undefined {
  for (let digits = 0; digits <= 16; digits++) {
    const room = Math.min(length - (digits > 0 ? digits + 1 : 0), 2 * LONGEST_WORD + 1);
    const each = twoWords ? Math.floor((room - 1) / 2) : room;
    if (each < SHORTEST_WORD) return undefined;
    const adjectives = twoWords ? wordsUpTo(ADJECTIVES, each) : [''];
    const nouns = wordsUpTo(NOUNS, twoWords ? room - 1 - each : each);
    const numbers = Number(`1e${digits}`);
    const size = Math.min(MAX_SIZE, adjectives.length * nouns.length * numbers);
    if (size < atLeast) continue;
    const joint = twoWords ? separator : '';
    return monotonicSet(size, (index) => {
      const pair = Math.floor(index / numbers);
      const words = adjectives[(pair / nouns.length) | 0]! + joint + nouns[pair % nouns.length]!;
      return digits === 0 ? words : words + separator + String(index - pair * numbers).padStart(digits, '0');
    });
  }
  return undefined;
}

/** Strings of exactly `length` characters of a sorted alphabet. */
export function codes(length: number, alphabet: string): ValueSet {
  let size = 1;
  for (let i = 0; i < length && size < MAX_SIZE; i++) size = Math.min(MAX_SIZE, size * alphabet.length);
  return monotonicSet(size, (index) => {
    let code = '';
    for (let rest = index; code.length < length; rest = Math.floor(rest / alphabet.length)) {
      code = alphabet[rest % alphabet.length]! + code;
    }
    return code;
  });
}

function shortCodes(length: number, atLeast: number, ignoresCase: boolean): ValueSet {
  const sets = [
    codes(Math.min(length, LONGEST_CODE), LETTERS),
    ...ALPHABETS.slice(0, ignoresCase ? -1 : undefined).map((alphabet) => codes(length, alphabet)),
  ];
  return sets.find((set) => set.size >= atLeast) ?? sets.at(-1)!;
}

/** The most readable form that has enough values: `amber falcon`, `amber falcon 042`, `falcon 042` or `KQZ`. */
export function wordPairs(length: number, atLeast: number, separator: string, ignoresCase = true): ValueSet {
  return (
    phrases(length, atLeast, separator, true) ??
    phrases(length, atLeast, separator, false) ??
    shortCodes(length, atLeast, ignoresCase)
  );
}

const JSON_WRAPPING = '{"label": ""}'.length;

/** Small objects, spelled as jsonb prints them. They sort the same as text and as jsonb. */
export function jsonDocuments(length: number, atLeast: number): ValueSet {
  if (length >= JSON_WRAPPING + 10) {
    return mapSet(wordPairs(length - JSON_WRAPPING, atLeast, ' '), (label) => `{"label": "${label}"}`);
  }
  return length > 2 ? mapSet(wordPairs(length - 2, atLeast, ' '), (label) => `"${label}"`) : codes(length, '123456789');
}

export function defaultText({ type, atLeast, isKey, encoding }: ValueRequest): ValueSet {
  const length = type.length ?? Infinity;
  const isNullExtended = type.kind === 'char' && type.length !== undefined;
  const ignoresCase = type.kind === 'citext';
  if (isNullExtended && !encoding && length <= LONGEST_WORD) return shortCodes(length, atLeast, ignoresCase);
  const separator = encoding === 'comma-list' ? ',' : isKey ? '-' : ' ';
  const set = encoding === 'json' ? jsonDocuments(length, atLeast) : wordPairs(length, atLeast, separator, ignoresCase);
  return isNullExtended ? mapSet(set, (text) => type.fit(text)) : set;
}
