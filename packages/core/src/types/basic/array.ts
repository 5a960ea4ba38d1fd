import { DatabaseError, unsupported } from '../../errors.ts';
import type { DataType, Value } from '../../model/data-type.ts';
import { defineType, formatType, modifyType, trimInput, withoutModifiers } from './define.ts';
import { compareMembers, orderingOfMembers, packValues, unpackValues } from './members.ts';

const SPACE = ' \t\n\r\v\f';

/** The texts of an array literal's members. O(length). */
function splitArray(text: string, delimiter: string): (string | null)[] {
  const malformed = (detail: string): DatabaseError =>
    new DatabaseError('22P02', `malformed array literal: "${text}"`, { detail });
  const source = trimInput(text);
  if (/^\[[-+\d:[\] ]+=\s*\{/.test(source)) throw unsupported('arrays with explicit bounds');
  if (source[0] === '[') throw malformed('"[" must introduce explicitly-specified array dimensions.');
  if (source[0] !== '{') throw malformed('Array value must start with "{" or dimension information.');

  let at = 1;
  const peek = (): string => {
    if (at >= source.length) throw malformed('Unexpected end of input.');
    return source[at]!;
  };
  const take = (): string => {
    const character = peek();
    at++;
    return character;
  };
  const skipSpace = (): void => {
    while (SPACE.includes(peek())) at++;
  };
  const readQuoted = (): string => {
    let member = '';
    at++;
    for (let next = take(); next !== '"'; next = take()) member += next === '\\' ? take() : next;
    skipSpace();
    return member;
  };
  const readBare = (): string | null => {
    const start = at;
    let member = '';
    let significant = 0;
    while (peek() !== delimiter && peek() !== '}') {
      const next = take();
      if (next === '"') throw malformed('Unexpected array element.');
      if (next === '{') throw malformed('Unexpected "{" character.');
      member += next === '\\' ? take() : next;
      if (!SPACE.includes(next)) significant = member.length;
    }
    if (at === start) throw malformed(`Unexpected "${peek()}" character.`);
    const isNull = significant === 4 && source.slice(start, start + 4).toUpperCase() === 'NULL';
    return isNull ? null : member.slice(0, significant);
  };

  const members: (string | null)[] = [];
  skipSpace();
  if (peek() === '{') throw unsupported('arrays of more than one dimension');
  let separator = peek() === '}' ? take() : delimiter;
  while (separator === delimiter) {
    skipSpace();
    members.push(peek() === '"' ? readQuoted() : readBare());
    separator = take();
  }
  if (separator !== '}') throw malformed('Unexpected array element.');
  if (at < source.length) throw malformed('Junk after closing right brace.');
  return members;
}

function quoteMember(text: string, delimiter: string): string {
  const isPlain = !/^$|^null$|[{}"\\ \t\n\r\v\f]/i.test(text) && !text.includes(delimiter);
  return isPlain ? text : `"${text.replace(/["\\]/g, '\\$&')}"`;
}

function buildArrayType(element: DataType): DataType<string> {
  const base = withoutModifiers(element);
  const fit = (value: string, explicit?: boolean): string =>
    packValues(unpackValues(value).map((member) => (member === null ? null : element.fit(member, explicit))));
  if (base !== element) return modifyType(arrayOf(base), `${formatType(element)}[]`, { element, fit });

  const delimiter = element.name === 'box' ? ';' : ',';
  const write = (member: Value): string => (member === null ? 'NULL' : quoteMember(element.format(member), delimiter));
  return defineType<string>('array', `${element.name}[]`, {
    element,
    ordering: orderingOfMembers([element]),
    parse: (text) =>
      packValues(splitArray(text, delimiter).map((part) => (part === null ? null : element.parse(part)))),
    format: (value) => `{${unpackValues(value).map(write).join(delimiter)}}`,
    fit,
    compare: (a, b) => compareMembers(a, b, () => element),
  });
}

const arrayTypes = new WeakMap<DataType, DataType<string>>();

/** One dimension, counted from 1. As on the server, an array of arrays is the same type as its members. */
export function arrayOf(element: DataType): DataType<string> {
  if (element.kind === 'array') return element as DataType<string>;
  let type = arrayTypes.get(element);
  if (!type) {
    type = buildArrayType(element);
    arrayTypes.set(element, type);
  }
  return type;
}
