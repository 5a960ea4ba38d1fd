import type { Expression, TypeName } from '../syntax/expression.ts';
import { expression } from './expression.ts';
import { isFunctionName, nameFrom } from './names.ts';
import type { TokenStream } from './token-stream.ts';

type TypeParts = readonly [name: string, modifiers: readonly string[]];

/** Each field of an interval, and those that may follow it after TO. */
const INTERVAL_FIELDS = new Map<string, string[]>([
  ['year', ['month']],
  ['month', []],
  ['day', ['hour', 'minute', 'second']],
  ['hour', ['minute', 'second']],
  ['minute', ['second']],
  ['second', []],
]);

export function typeName(input: TokenStream): TypeName {
  input.refuse('SETOF', 'setof');
  const builtIn = keywordType(input);
  const type = builtIn ? withIntervalFields(input, builtIn) : namedType(input);
  return arrayBounds(input) ? { ...type, array: true } : type;
}

export function builtInType(name: string, at: number, modifiers: readonly string[] = []): TypeName {
  return { name: [name], modifiers, array: false, at };
}

/** `timestamp '…'` and its like. Undefined where the keyword is not a type, but the name of a column. */
export function keywordTypedLiteral(input: TokenStream): Expression | undefined {
  if (!continuesAsType(input)) return undefined;
  const written = keywordType(input);
  if (!written) return undefined;
  const operand = stringConstant(input);
  // As a type, a bare `char` has length 1; in a literal, it has no limit.
  const unlimited = written.name[0] === 'character' && written.modifiers.length === 0;
  const type = unlimited ? builtInType('bpchar', written.at) : withIntervalFields(input, written);
  return { kind: 'cast', operand, type, at: type.at };
}

export function stringConstant(input: TokenStream): Expression {
  const { value, at } = input.expectKind('string');
  return { kind: 'string', value, at };
}

export function typeModifiers(input: TokenStream): string[] {
  return input.sees('(') ? input.parenthesizedList(modifier) : [];
}

function integer(input: TokenStream): string {
  if (!input.seesKind('number') || !/^\d+$/.test(input.token.value)) throw input.unexpected();
  return input.take().value;
}

function continuesAsType(input: TokenStream): boolean {
  const { kind, key } = input.peek();
  if (input.sees('double')) return key === 'precision';
  if (input.sees('national')) return key === 'char' || key === 'character';
  if (key === 'with' || key === 'without') return input.peek(2).key === 'time';
  return kind === 'string' || key === '(' || key === 'varying';
}

function keywordType(input: TokenStream): TypeName | undefined {
  const { at } = input.token;
  const parts = keywordTypeParts(input);
  return parts && builtInType(parts[0], at, parts[1]);
}

function keywordTypeParts(input: TokenStream): TypeParts | undefined {
  const { key } = input.token;
  switch (key) {
    case 'int':
    case 'integer':
    case 'smallint':
    case 'bigint':
    case 'real':
    case 'boolean':
      return [input.take().key, []];
    case 'double':
      return input.accept('double', 'precision') ? ['double precision', []] : undefined;
    case 'float':
      input.take();
      return [input.sees('(') ? input.parenthesized(floatOfPrecision) : 'double precision', []];
    case 'dec':
    case 'decimal':
    case 'numeric':
      input.take();
      return ['numeric', typeModifiers(input)];
    case 'bit':
      input.take();
      return [input.accept('varying') ? 'bit varying' : 'bit', typeModifiers(input)];
    case 'national':
    case 'char':
    case 'character':
    case 'nchar':
    case 'varchar':
      if (input.take().key === 'national') input.expectOneOf('char', 'character');
      return [key === 'varchar' || input.accept('varying') ? 'character varying' : 'character', precision(input)];
    case 'time':
    case 'timestamp': {
      input.take();
      const modifiers = precision(input);
      const zoned = input.accept('with', 'time');
      if (zoned || input.accept('without', 'time')) input.expect('zone');
      return [zoned ? `${key} with time zone` : key, modifiers];
    }
    case 'interval':
      return [input.take().key, precision(input)];
    default:
      return undefined;
  }
}

/** The fields become part of the name: `interval hour to second`. */
function withIntervalFields(input: TokenStream, type: TypeName): TypeName {
  const ends = INTERVAL_FIELDS.get(input.token.key);
  if (!ends || type.name[0] !== 'interval' || type.modifiers.length > 0) return type;
  const first = input.take().key;
  const fields = ends.length > 0 && input.accept('to') ? `${first} to ${input.expectOneOf(...ends)}` : first;
  return builtInType(`interval ${fields}`, type.at, fields.endsWith('second') ? precision(input) : []);
}

export function precision(input: TokenStream): string[] {
  return input.sees('(') ? [input.parenthesized(integer)] : [];
}

function floatOfPrecision(input: TokenStream): string {
  const { at } = input.token;
  const bits = Number(integer(input));
  if (bits < 1) throw input.error('precision for type float must be at least 1 bit', at, '22023');
  if (bits > 53) throw input.error('precision for type float must be less than 54 bits', at, '22023');
  return bits <= 24 ? 'real' : 'double precision';
}

function namedType(input: TokenStream): TypeName {
  if (!isFunctionName(input)) throw input.unexpected();
  const { value, at } = input.take();
  const name = nameFrom(input, value);
  if (name.at(-1) === 'char' && (name.length === 1 || name[0] === 'pg_catalog')) {
    throw input.refusal('the one-byte type "char"', at);
  }
  return { name, modifiers: typeModifiers(input), array: false, at };
}

function modifier(input: TokenStream): string {
  const value = expression(input);
  if (value.kind === 'number') return value.text;
  if (value.kind === 'string') return value.value;
  if (value.kind === 'column' && value.name.length === 1) return value.name[0]!;
  throw input.error('type modifiers must be simple constants or identifiers', value.at);
}

/** The server ignores declared sizes and dimensions. */
function arrayBounds(input: TokenStream): boolean {
  if (input.accept('array')) {
    if (input.accept('[')) {
      integer(input);
      input.expect(']');
    }
    return true;
  }
  const isArray = input.sees('[');
  while (input.accept('[')) {
    if (!input.sees(']')) integer(input);
    input.expect(']');
  }
  return isArray;
}
