import { countCharacters, DatabaseError, sliceCharacters } from '@holorm/core';
import { cachePatterns, likeEscape } from '@holorm/sql';
import { type Overload, scalar, tableFunction } from '../../overloads/declare.ts';
import { invalidArgument } from '../../types/call-errors.ts';
import { compileRegex, type Match, type Regex, stepOver } from './regex.ts';
import { applyOption, type Options } from './syntax.ts';
import type { MatchSpan } from './walk.ts';

const byFlags = cachePatterns((flags) => {
  const options: Options = {};
  const bad = [...flags].find((letter) => letter !== 'g' && !applyOption(options, letter));
  if (bad) throw invalidArgument(`invalid regular expression option: "${bad}"`);
  return cachePatterns((pattern) => compileRegex(pattern, options));
});

/** `caller` names a function that has no use for the flag `g`. */
function regexOf(pattern: string, flags = '', caller?: string): Regex {
  const compile = byFlags(flags);
  if (caller && flags.includes('g')) throw invalidArgument(`${caller}() does not support the "global" option`);
  return compile(pattern);
}

function atLeast(least: number, name: string, value: number): number {
  if (value < least) throw invalidArgument(`invalid value for parameter "${name}": ${value}`);
  return value;
}

/** `start` counts characters from 1. */
function* matches(regex: Regex, text: string, start = 1): Generator<Match> {
  if (atLeast(1, 'start', start) > 1 && start > countCharacters(text) + 1) return;
  for (let at = start > 1 ? sliceCharacters(text, 0, start - 1).length : 0; at <= text.length; ) {
    const match = regex.find(text, at);
    if (!match) return;
    yield match;
    const [from, to] = match[0];
    at = from === to ? stepOver(text, to) : to;
  }
}

const cut = (text: string, span: MatchSpan | undefined): string | null => (span ? text.slice(span[0], span[1]) : null);

function captured({ groupCount }: Regex, text: string, match: Match): (string | null)[] {
  return groupCount === 0
    ? [cut(text, match[0])]
    : Array.from({ length: groupCount }, (_, i) => cut(text, match[i + 1]));
}

function firstCaptures(regex: Regex, text: string): (string | null)[] | undefined {
  const match = regex.find(text, 0);
  return match && captured(regex, text, match);
}

function nthSpan(regex: Regex, text: string, start: number, n: number, group: number): MatchSpan | undefined {
  let left = atLeast(1, 'n', n);
  const index = atLeast(0, 'subexpr', group) === 1 && regex.groupCount === 0 ? 0 : group;
  for (const match of matches(regex, text, start)) if (--left === 0) return match[index];
  return undefined;
}

/** Replaces the `n`th match, or all of them for 0. */
function replace(text: string, regex: Regex, replacement: string, start: number, n: number): string {
  let result = '';
  let copied = 0;
  let count = 0;
  for (const match of matches(regex, text, start)) {
    if (++count < n) continue;
    const expand = (_: string, mark: string): string =>
      mark === '\\' ? mark : (cut(text, match[mark === '&' ? 0 : Number(mark)]) ?? '');
    result += text.slice(copied, match[0][0]) + replacement.replace(/\\([1-9&\\])/g, expand);
    copied = match[0][1];
    if (n > 0) break;
  }
  return result + text.slice(copied);
}

/** An empty match splits nothing off at either end, nor right after another match. */
function split(text: string, regex: Regex): string[] {
  const parts: string[] = [];
  let copied = 0;
  for (const [[from, to]] of matches(regex, text)) {
    if (from === text.length || to <= copied) continue;
    parts.push(text.slice(copied, from));
    copied = to;
  }
  return [...parts, text.slice(copied)];
}

const SIMILAR: Readonly<Record<string, string>> = { '%': '.*', _: '.', '(': '(?:', '.': '\\.', '^': '\\^', $: '\\$' };

/** The regular expression for a pattern of SIMILAR TO. Two escaped quotes mark the part that `substring` returns. */
function fromSimilar(pattern: string, escapeCharacter = '\\'): string {
  const separators = ['){1,1}?(', '){1,1}(?:'];
  const translate = (token: string): string => {
    if (token !== '\\"') return token.length === 1 ? (SIMILAR[token] ?? token) : token;
    if (separators.length > 0) return separators.shift()!;
    throw new DatabaseError(
      '2200C',
      'SQL regular expression may not contain more than two escape-double-quote separators',
    );
  };
  const escaped = likeEscape(pattern, escapeCharacter).replace(/(\\.)|\\$/gsu, '$1');
  return `^(?:${escaped.replace(/\[\^?\]?(?:\[:\w*:\]|\\.|[^\]])*\]?|\\?./gsu, translate)})$`;
}

/** With a citext on both sides, case is ignored unless the flag `c` says otherwise. */
function byOperandType(t: 'text' | 'citext'): Overload[] {
  const of = (pattern: string, flags = '', caller?: string): Regex =>
    regexOf(pattern, t === 'citext' ? `i${flags}` : flags, caller);
  const as = t as 'text';
  return [
    scalar(`regexp_match(${as}, ${as}, text?): text[]`, (text, pattern, flags) =>
      firstCaptures(of(pattern, flags, 'regexp_match'), text),
    ),
    tableFunction(`regexp_matches(${as}, ${as}, text?): text[]`, function* (text, pattern, flags) {
      const regex = of(pattern, flags);
      for (const match of matches(regex, text)) {
        yield captured(regex, text, match);
        if (!flags?.includes('g')) return;
      }
    }),
    scalar(`regexp_replace(${as}, ${as}, text, text?): text`, (text, pattern, replacement, flags) =>
      replace(text, of(pattern, flags), replacement, 1, flags?.includes('g') ? 0 : 1),
    ),
    scalar(`regexp_split_to_array(${as}, ${as}, text?): text[]`, (text, pattern, flags) =>
      split(text, of(pattern, flags, 'regexp_split_to_array')),
    ),
    tableFunction(`regexp_split_to_table(${as}, ${as}, text?): text`, (text, pattern, flags) =>
      split(text, of(pattern, flags, 'regexp_split_to_table')),
    ),
  ];
}

export function regexOverloads(): Overload[] {
  const sensitive = (text: string, pattern: string): boolean => regexOf(pattern).test(text);
  const insensitive = (text: string, pattern: string): boolean => regexOf(pattern, 'i').test(text);
  return [
    ...(['text, text', 'bpchar, text', 'citext, text', 'citext, citext'] as const).flatMap((pair) => {
      const plain = pair.startsWith('citext') ? insensitive : sensitive;
      return [
        scalar(`~(${pair}): bool`, plain),
        scalar(`!~(${pair}): bool`, (text, pattern) => !plain(text, pattern)),
        scalar(`~*(${pair}): bool`, insensitive),
        scalar(`!~*(${pair}): bool`, (text, pattern) => !insensitive(text, pattern)),
      ];
    }),
    ...byOperandType('text'),
    ...byOperandType('citext'),
    scalar('similar_to_escape(text, text?): text', fromSimilar),
    scalar('substring(text, text): text', (text, pattern) => firstCaptures(regexOf(pattern), text)?.[0]),
    scalar(
      'substring(text, text, text): text',
      (text, pattern, mark) => firstCaptures(regexOf(fromSimilar(pattern, mark)), text)?.[0],
    ),
    scalar('regexp_like(text, text, text?): bool', (text, pattern, flags) =>
      regexOf(pattern, flags, 'regexp_like').test(text),
    ),
    scalar(
      'regexp_count(text, text, int4?, text?): int4',
      (text, pattern, start, flags) => Array.from(matches(regexOf(pattern, flags, 'regexp_count'), text, start)).length,
    ),
    scalar(
      'regexp_replace(text, text, text, int4, int4?, text?): text',
      (text, pattern, replacement, start, n = 1, flags) =>
        replace(text, regexOf(pattern, flags), replacement, start, atLeast(0, 'n', n)),
    ),
    scalar(
      'regexp_substr(text, text, int4?, int4?, text?, int4?): text',
      (text, pattern, start = 1, n = 1, flags = '', group = 0) =>
        cut(text, nthSpan(regexOf(pattern, flags, 'regexp_substr'), text, start, n, group)),
    ),
    scalar(
      'regexp_instr(text, text, int4?, int4?, int4?, text?, int4?): int4',
      (text, pattern, start = 1, n = 1, side = 0, flags = '', group = 0) => {
        if (side !== 0 && side !== 1) throw invalidArgument(`invalid value for parameter "endoption": ${side}`);
        const span = nthSpan(regexOf(pattern, flags, 'regexp_instr'), text, start, n, group);
        return span ? countCharacters(text.slice(0, span[side])) + 1 : 0;
      },
    ),
  ];
}
