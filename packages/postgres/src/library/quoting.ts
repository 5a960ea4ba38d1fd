import { countCharacters, DatabaseError, type DataType, type Datum, types } from '@holorm/core';
import { quoteName } from '@holorm/sql';
import { nullAware, type Overload, scalar } from '../overloads/declare.ts';
import { invalidArgument } from '../types/call-errors.ts';
import { castToText, checkResultLength } from './strings.ts';

function quoteLiteral(text: string | undefined): string {
  return text === undefined ? 'NULL' : `${text.includes('\\') ? 'E' : ''}'${text.replace(/['\\]/g, '$&$&')}'`;
}

function convert(letter: string, text: string | undefined): string {
  if (letter === 's') return text ?? '';
  if (letter === 'L') return quoteLiteral(text);
  if (text === undefined) throw new DatabaseError('22004', 'null values cannot be formatted as an SQL identifier');
  return quoteName(text);
}

function format(template: string, values: readonly (Datum | undefined)[], valueTypes: readonly DataType[]): string {
  let next = 0;
  const take = (position?: string): string | undefined => {
    if (Number(position) === 0) throw invalidArgument('format specifies argument 0, but arguments are numbered from 1');
    const index = position === undefined ? next : Number(position) - 1;
    if (index >= values.length) throw invalidArgument('too few arguments for format()');
    next = index + 1;
    return values[index] === undefined ? undefined : valueTypes[index]!.format(values[index]);
  };
  const specifier = /%%|%(?:(\d+)\$)?(-*)(?:(\d+)|(\*)(?:(\d+)\$)?)?(.?)/gsu;
  return template.replace(specifier, (whole, position, minus, digits, star, widthPosition, letter: string) => {
    if (whole === '%%') return '%';
    if (!/[sIL]/.test(letter)) {
      const message = letter
        ? `unrecognized format() type specifier "${letter}"`
        : 'unterminated format() type specifier';
      throw new DatabaseError('22023', message, { hint: 'For a single "%" use "%%".' });
    }
    const width = Number(types.integer.parse((star ? take(widthPosition) : digits) ?? '0'));
    checkResultLength(Math.abs(width));
    const text = convert(letter, take(position));
    const padding = ' '.repeat(Math.max(Math.abs(width) - countCharacters(text), 0));
    return minus || width < 0 ? text + padding : padding + text;
  });
}

export function quotingOverloads(): Overload[] {
  return [
    scalar('quote_ident(text): text', quoteName),
    scalar('quote_literal(text): text', quoteLiteral),
    scalar('quote_literal(anyelement): text', (value, { parameters }) =>
      quoteLiteral(castToText(value, parameters[0]!)),
    ),
    nullAware('quote_nullable(text): text', quoteLiteral),
    nullAware('quote_nullable(anyelement): text', (value, { parameters }) =>
      quoteLiteral(value === undefined ? value : castToText(value, parameters[0]!)),
    ),
    nullAware(
      'format(text, ...any?): text',
      (template, values, { parameters }) => template && format(template, values, parameters.slice(1)),
    ),
  ];
}
