import type { DataType, Datum, Int } from '../../model/data-type.ts';
import { mapSet, type ValueSet } from '../../model/value-set.ts';
import { buildAutomaton, type State, stringAt } from '../patterns/automaton.ts';
import { byWeight } from '../patterns/by-weight.ts';
import { outlineOf } from '../patterns/outline.ts';
import { parsePattern } from '../patterns/parse-pattern.ts';
import {
  type CodeRange,
  checkPatternFits,
  longestMatch,
  type Pattern,
  partsOf,
  unionOfRanges,
} from '../patterns/pattern.ts';
import { converted, SORTABLE_AT_START } from './converted.ts';
import { narrow } from './narrow.ts';

const NUMBERS = ['smallint', 'integer', 'bigint', 'numeric', 'real', 'double'];
const FLOAT_DIGITS: Readonly<Record<string, number>> = { real: 6, double: 15 };
/** Sorting by length takes an automaton for each. */
const MOST_DIGITS = 64;

/** All strings of a regular expression, each once, as values of `type`. With `length`, only those of that length. */
export function patternSet(source: string, type: DataType, seed: number, length?: number): ValueSet {
  const pattern = parsePattern(source);
  const longest = length ?? longestMatch(pattern);
  checkPatternFits(longest, type);
  const automaton = buildAutomaton(pattern, length);
  const strings = narrow(automaton.exactCount, (index) => stringAt(automaton, index), seed);
  if (type.kind === 'text' || type.kind === 'varchar') return strings;
  const weighed = type.weigh && strings.size > SORTABLE_AT_START && byWeight(automaton, type.weigh);
  if (weighed) return narrow(weighed.exactCount, (index) => stringAt(weighed, index), seed);

  const convert = (text: Datum): Datum => type.fit(type.parse(text as string));
  const alphabet = unionOfRanges(partsOf(pattern).flatMap((part) => (part.kind === 'characters' ? part.spans : [])));
  const within = (characters: RegExp): boolean => alphabet.every((span) => spanMatches(span, characters));
  if (NUMBERS.includes(type.kind) && within(/[\d.]/)) {
    const numbers = byLength(pattern, type);
    if (numbers) return mapSet(narrow(numbers.size, numbers.at, seed), convert);
  }
  const outline = (form: RegExp): boolean => oneLength() && form.test(outlineOf(automaton));
  const oneLength = (): boolean => buildAutomaton(pattern, longest).exactCount === automaton.exactCount;
  const keepsOrder =
    (type.kind === 'char' && (within(/[!-\u{10ffff}]/u) || (within(/[ -~]/) && oneLength()))) ||
    (type.kind === 'citext' && !type.weigh && (within(/[ -@[-~]/) || within(/[ -Z]/))) ||
    (type.kind === 'uuid' && (within(/[\da-f-]/) || within(/[\dA-F-]/)) && oneLength()) ||
    (type.kind === 'date' && outline(/^\d{4}-\d\d-\d\d$/)) ||
    (type.kind === 'time' && outline(/^\d\d:[0-5]\d(:[0-5]\d)?$/));
  if (type.kind.startsWith('timestamp') && outline(/^\d{4}-\d\d-\d\d[ T]\d\d:[0-5]\d(:[0-5]\d)?Z?$/)) {
    // 24:00 is the next day's 00:00.
    if (!reads(automaton, 11, '24')) return mapSet(strings, convert);
  }
  return keepsOrder ? mapSet(strings, convert) : converted(strings, convert, type);
}

function spanMatches([first, last]: CodeRange, characters: RegExp): boolean {
  for (let code = first; code <= last; code++) if (!characters.test(String.fromCodePoint(code))) return false;
  return true;
}

/** Some string has `text` at this offset. */
function reads(start: State, offset: number, text: string): boolean {
  let states = [start];
  for (let at = -offset; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const edges = states.flatMap((state) => state.edges);
    const taken = edges.filter(({ first, width }) => at < 0 || (first <= code && code < first + width));
    states = [...new Set(taken.map(({ to }) => to))];
  }
  return states.length > 0;
}

/**
 * Numerals, shortest first. That is their order as numbers if they have equally many decimals, the type tells them all
 * apart, and no longer one starts with 0.
 */
function byLength(pattern: Pattern, type: DataType): { size: bigint; at(index: Int): string } | undefined {
  const longest = longestMatch(pattern);
  if (longest > (FLOAT_DIGITS[type.kind] ?? MOST_DIGITS)) return undefined;
  const lengths = Array.from({ length: longest + 1 }, (_, length) => length);
  const groups = lengths.map((length) => buildAutomaton(pattern, length)).filter((group) => group.count > 0);
  const decimals = groups.map(
    (group) => /^\d+((?:\.\d+)?)$/.exec(outlineOf(group))?.[1]?.slice(1).length ?? Number.NaN,
  );
  if (!decimals.every((count) => count === decimals[0] && count <= (type.scale ?? Infinity))) return undefined;
  if (groups.slice(1).some((group) => stringAt(group, 0).startsWith('0'))) return undefined;
  function at(index: Int): string {
    let group = 0;
    let rest = BigInt(index);
    while (rest >= groups[group]!.exactCount) rest -= groups[group++]!.exactCount;
    return stringAt(groups[group]!, rest);
  }
  return { size: groups.reduce((sum, group) => sum + group.exactCount, 0n), at };
}
