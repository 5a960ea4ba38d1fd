import {
  countBytes,
  countCharacters,
  DatabaseError,
  type DataType,
  type Datum,
  lowerCase,
  sliceCharacters,
  trimPadding,
  types,
  upperCase,
} from '@holorm/core';
import { escapeRegExp } from '@holorm/sql';
import { nullAware, type Overload, type ResolvedCall, scalar, tableFunction } from '../overloads/declare.ts';
import { invalidArgument } from '../types/call-errors.ts';
import { apply, findCast } from '../types/casts.ts';

/** Below the runtime's limit on strings, which is half of the server's. */
const MAX_LENGTH = 2 ** 28;

export function checkResultLength(length: number): void {
  if (length > MAX_LENGTH) throw new DatabaseError('54000', 'requested length too large');
}

export function castToText(value: Datum, type: DataType): string {
  return apply(findCast(type, types.text, 'explicit')!, value) as string;
}

/** The 0-based ends of a substring that may start before the text does. */
export function substringBounds(from: number, count?: number): [start: number, end?: number] {
  if (count !== undefined && count < 0) throw new DatabaseError('22011', 'negative substring length not allowed');
  return [Math.max(from - 1, 0), count === undefined ? undefined : Math.max(from - 1 + count, 0)];
}

const substring = (text: string, from: number, count?: number): string =>
  sliceCharacters(text, ...substringBounds(from, count));

function position(text: string, part: string): number {
  const at = text.indexOf(part);
  return at < 0 ? 0 : countCharacters(text.slice(0, at)) + 1;
}

function trim(text: string, characters: string, sides: 'start' | 'end' | 'both'): string {
  const unwanted = new Set(characters);
  const all = Array.from(text);
  const isKept = (character: string): boolean => !unwanted.has(character);
  if (!all.some(isKept)) return '';
  return all
    .slice(sides === 'end' ? 0 : all.findIndex(isKept), sides === 'start' ? undefined : all.findLastIndex(isKept) + 1)
    .join('');
}

function pad(text: string, length: number, fill: string, side: 'start' | 'end'): string {
  checkResultLength(length);
  const missing = length - countCharacters(text);
  if (missing <= 0 || fill === '') return sliceCharacters(text, 0, Math.max(length, 0));
  const padding = sliceCharacters(fill.repeat(Math.ceil(missing / countCharacters(fill))), 0, missing);
  return side === 'start' ? padding + text : text + padding;
}

function splitPart(text: string, delimiter: string, field: number): string {
  if (field === 0) throw invalidArgument('field position must not be zero');
  return (delimiter === '' ? [text] : text.split(delimiter)).at(field > 0 ? field - 1 : field) ?? '';
}

function split(text: string, delimiter?: string, ifNull?: string): (string | null)[] {
  if (text === '') return [];
  const parts = delimiter === undefined ? Array.from(text) : delimiter === '' ? [text] : text.split(delimiter);
  return parts.map((part) => (part === ifNull ? null : part));
}

function translate(text: string, from: string, to: string): string {
  const sources = Array.from(from);
  const targets = Array.from(to);
  return Array.from(text, (next) => (sources.includes(next) ? (targets[sources.indexOf(next)] ?? '') : next)).join('');
}

function chr(code: number): string {
  if (code < 0) throw invalidArgument('character number must be positive');
  if (code === 0) throw new DatabaseError('54000', 'null character not permitted');
  if (code > 0x10ffff) throw new DatabaseError('54000', `requested character too large for encoding: ${code}`);
  if (code >= 0xd800 && code <= 0xdfff)
    throw new DatabaseError('54000', `requested character not valid for encoding: ${code}`);
  return String.fromCodePoint(code);
}

function normalize(text: string, form = 'NFC'): string {
  if (/^NFK?[CD]$/i.test(form)) return text.normalize(form.toUpperCase());
  throw invalidArgument(`invalid normalization form: ${form}`);
}

const initcap = (text: string): string =>
  text.replace(
    /([\p{Alphabetic}\p{Nd}])([\p{Alphabetic}\p{Nd}]*)/gu,
    (_, first: string, rest: string) => upperCase(first) + lowerCase(rest),
  );

/** The output text of each of the last arguments that is not NULL. */
function outputs(values: readonly (Datum | undefined)[], { parameters }: ResolvedCall): string[] {
  const skipped = parameters.length - values.length;
  return values.flatMap((value, i) => (value === undefined ? [] : parameters[skipped + i]!.format(value)));
}

export function stringOverloads(): Overload[] {
  const ignoringCase = (part: string): RegExp => new RegExp(escapeRegExp(part), 'giu');
  return [
    scalar('||(text, text): text', (a, b) => a + b),
    scalar('||(text, anynonarray): text', (a, b, { parameters }) => a + castToText(b, parameters[1]!)),
    scalar('||(anynonarray, text): text', (a, b, { parameters }) => castToText(a, parameters[0]!) + b),
    nullAware('concat(...any): text', (values, site) => outputs(values, site).join('')),
    nullAware('concat_ws(text, ...any): text', (separator, values, site) =>
      separator === undefined ? null : outputs(values, site).join(separator),
    ),
    nullAware('num_nulls(...any): int4', (values) => values.filter((value) => value === undefined).length),
    nullAware('num_nonnulls(...any): int4', (values) => values.filter((value) => value !== undefined).length),

    scalar('length char_length character_length(text): int4', countCharacters),
    scalar('length char_length character_length(bpchar): int4', (text) => countCharacters(trimPadding(text))),
    scalar('octet_length(text): int4', countBytes),
    scalar('octet_length(bpchar): int4', countBytes),
    scalar('bit_length(text): int4', (text) => 8 * countBytes(text)),
    scalar('lower(text): text', lowerCase),
    scalar('upper(text): text', upperCase),
    scalar('initcap(text): text', initcap),
    scalar('ascii(text): int4', (text) => text.codePointAt(0) ?? 0),
    scalar('chr(int4): text', chr),
    scalar('normalize(text, text?): text', normalize),
    scalar('is_normalized(text, text?): bool', (text, form) => normalize(text, form) === text),

    scalar('substring substr(text, int4, int4?): text', substring),
    scalar('left(text, int4): text', (text, count) => sliceCharacters(text, 0, count)),
    scalar('right(text, int4): text', (text, count) => (count === 0 ? '' : sliceCharacters(text, -count))),
    scalar('position strpos(text, text): int4', position),
    scalar('strpos(citext, citext): int4', (text, part) => position(lowerCase(text), lowerCase(part))),
    scalar('^@ starts_with(text, text): bool', (text, prefix) => text.startsWith(prefix)),
    scalar(
      'overlay(text, text, int4, int4?): text',
      (text, part, from, count = countCharacters(part)) =>
        substring(text, 1, from - 1) + part + substring(text, from + count),
    ),
    scalar('btrim(text, text?): text', (text, characters = ' ') => trim(text, characters, 'both')),
    scalar('ltrim(text, text?): text', (text, characters = ' ') => trim(text, characters, 'start')),
    scalar('rtrim(text, text?): text', (text, characters = ' ') => trim(text, characters, 'end')),
    scalar('lpad(text, int4, text?): text', (text, length, fill = ' ') => pad(text, length, fill, 'start')),
    scalar('rpad(text, int4, text?): text', (text, length, fill = ' ') => pad(text, length, fill, 'end')),
    scalar('repeat(text, int4): text', (text, times) => {
      checkResultLength(text.length * times);
      return text.repeat(Math.max(times, 0));
    }),
    scalar('reverse(text): text', (text) => Array.from(text).reverse().join('')),
    scalar('replace(text, text, text): text', (text, from, to) => (from === '' ? text : text.split(from).join(to))),
    scalar('replace(citext, citext, citext): text', (text, from, to) => text.replace(ignoringCase(from), () => to)),
    scalar('translate(text, text, text): text', translate),
    scalar('split_part(text, text, int4): text', splitPart),
    scalar(
      'split_part(citext, citext, int4): text',
      (text, delimiter, field) => text.split(ignoringCase(delimiter))[field - 1],
    ),
    nullAware('string_to_array(text, text, text?): text[]', (text, delimiter, ifNull) =>
      text === undefined ? null : split(text, delimiter, ifNull),
    ),
    tableFunction('string_to_table(text, text, text?): text', split, { strictIn: 1 }),
  ];
}
