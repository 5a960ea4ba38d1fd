import { buildAutomaton, stringAt } from '../patterns/automaton.ts';
import { parsePattern } from '../patterns/parse-pattern.ts';
import { longestMatch, type Pattern, PatternError, partsOf, type Span, union } from '../patterns/pattern.ts';
import type { DataType, Datum, Int } from '../types/data-type.ts';
import { converted } from './converted.ts';
import { narrow } from './narrow.ts';
import { mapSet, type ValueSet } from './value-set.ts';

const NUMBERS = ['smallint', 'integer', 'bigint', 'numeric'];

/** All strings of a regular expression, each once, as values of `type`. */
export function patternSet(source: string, type: DataType, seed: number): ValueSet {
  const pattern = parsePattern(source);
  const longest = longestMatch(pattern);
  if ((type.kind === 'varchar' || type.kind === 'char') && longest > (type.length ?? Infinity)) {
    throw new PatternError(`allows ${longest} characters, but the type holds ${type.length}. Shorten it`);
  }
  const automaton = buildAutomaton(pattern);
  const strings = narrow(automaton.exactCount, (index) => stringAt(automaton, index), seed);
  if (type.kind === 'text' || type.kind === 'varchar') return strings;

  const convert = (text: Datum): Datum => type.fit(type.parse(text as string));
  const alphabet = union(partsOf(pattern).flatMap((part) => (part.kind === 'characters' ? part.spans : [])));
  const within = (characters: RegExp): boolean => alphabet.every((span) => spanMatches(span, characters));
  if (NUMBERS.includes(type.kind) && (type.scale ?? 0) >= 0 && within(/\d/)) {
    const numbers = byLength(pattern, seed);
    if (numbers) return mapSet(numbers, convert);
  }
  const oneLength = (): boolean => buildAutomaton(pattern, longest).exactCount === automaton.exactCount;
  const keepsOrder =
    (type.kind === 'char' && (within(/[!-\u{10ffff}]/u) || (within(/[ -~]/) && oneLength()))) ||
    (type.kind === 'citext' && (within(/[ -@[-~]/) || within(/[ -Z]/))) ||
    (type.kind === 'uuid' && (within(/[\da-f-]/) || within(/[\dA-F-]/)) && oneLength());
  return keepsOrder ? mapSet(strings, convert) : converted(strings, convert, type);
}

function spanMatches([first, last]: Span, characters: RegExp): boolean {
  for (let code = first; code <= last; code++) if (!characters.test(String.fromCodePoint(code))) return false;
  return true;
}

/** Strings of digits, shortest first, which is their order as numbers unless a longer one starts with 0. */
function byLength(pattern: Pattern, seed: number): ValueSet | undefined {
  const lengths = Array.from({ length: longestMatch(pattern) + 1 }, (_, length) => length);
  const groups = lengths.map((length) => buildAutomaton(pattern, length)).filter((group) => group.count > 0);
  if (groups.slice(1).some((group) => stringAt(group, 0).startsWith('0'))) return undefined;
  const total = groups.reduce((sum, group) => sum + group.exactCount, 0n);
  function at(index: Int): string {
    let group = 0;
    let rest = BigInt(index);
    while (rest >= groups[group]!.exactCount) rest -= groups[group++]!.exactCount;
    return stringAt(groups[group]!, rest);
  }
  return narrow(total, at, seed);
}
