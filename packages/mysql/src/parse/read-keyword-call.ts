import {
  type Call,
  callOf,
  type Expression,
  isIdentifier,
  optionalOrderBy,
  type TokenStream,
  wordSet,
} from '@holorm/sql';
import { type ExpressionReader, nameOrString } from '@holorm/sql/dialect-kit';
import { mysqlError } from '../server/errors.ts';
import type { Flavour } from '../server/flavour.ts';

// The functions whose arguments are parted by keywords.

export const stringLiteral = (value: string, at: number): Expression => ({ kind: 'string', value, at });

export function isInterval(node: Expression | undefined): node is Call {
  return node?.kind === 'call' && node.name[0] === 'interval value';
}

const SIMPLE_UNITS = wordSet('microsecond second minute hour day week month quarter year');
const COMPOUND_UNIT =
  /^(year_month|day_(hour|minute|second|microsecond)|hour_(minute|second|microsecond)|minute_(micro)?second|second_microsecond)$/;

export function unit(input: TokenStream, mayBeCompound = true): Expression {
  const key = input.token.key.replace(/^sql_tsi_/, '');
  if (!SIMPLE_UNITS.has(key) && !(mayBeCompound && COMPOUND_UNIT.test(key))) throw input.unexpected();
  return stringLiteral(key, input.take().at);
}

/** The types of a CAST, with the most modifiers that each takes. */
const CAST_TYPES: Readonly<Record<Flavour['name'] | 'both', Readonly<Record<string, number>>>> = {
  both: { binary: 1, char: 1, nchar: 1, signed: 0, unsigned: 0, date: 0, time: 1, datetime: 1, decimal: 2 },
  mysql: { double: 0, real: 0, float: 1, json: 0, year: 0, point: 0, linestring: 0, polygon: 0 },
  mariadb: { double: 2, float: 0, int: 0, integer: 0, varchar: 1, interval: 1, uuid: 0, inet4: 0, inet6: 0 },
};

const TYPE_SYNONYMS = new Map(Object.entries({ character: 'char', dec: 'decimal' }));

export function checkPrecision(subject: string, precision: number, most: number): void {
  if (precision > most) throw mysqlError(1426, `Too big precision specified for '${subject}'. Maximum is ${most}`);
}

function castType(input: TokenStream, { name }: Flavour): { type: string; modifiers: Expression[] } {
  const type = TYPE_SYNONYMS.get(input.token.key) ?? input.token.key;
  const most = [CAST_TYPES.both, CAST_TYPES[name]].find((table) => Object.hasOwn(table, type))?.[type];
  if (most === undefined) {
    const isUnknown = name === 'mariadb' && input.seesKind('word') && isIdentifier(input) && !OTHER_TYPE.test(type);
    throw isUnknown ? mysqlError(4161, `Unknown data type: '${input.token.value}'`) : input.unexpected();
  }
  if (type === 'interval') throw input.refusal('CAST(… AS INTERVAL)');
  input.take();
  if (type.endsWith('signed')) input.acceptOneOf('integer', 'int');
  if (type === 'double' && name === 'mysql') input.accept('precision');
  const modifiers: (Expression & { kind: 'number' })[] = [];
  if (most > 0 && input.accept('(')) {
    do {
      if (!/^\d+$/.test(input.token.value)) throw input.unexpected();
      modifiers.push({ kind: 'number', at: input.token.at, text: input.expectKind('number').value });
    } while (modifiers.length < most && input.accept(','));
    input.expect(')');
  } else if (type === 'varchar') throw input.unexpected();
  const [precision = 0, scale = 0] = modifiers.map((each) => Number(each.text));
  if (type.endsWith('time')) checkPrecision('CAST', precision, 6);
  if (type === 'decimal') checkPrecision('CAST', precision, 65);
  if (type === 'decimal' && scale > precision)
    throw mysqlError(1427, "For float(M,D), double(M,D) or decimal(M,D), M must be >= D (column '')");
  return { type: type === 'varchar' ? 'char' : type, modifiers };
}

/** The keywords of a column's type that are not reserved, and that a CAST doesn't take. */
const OTHER_TYPE = /^(bit|bool|boolean|enum|json|serial|text|timestamp|year)$/;

/** Text is kept in UTF-8, and another character set would change it. */
function charsetType(input: TokenStream): 'binary' | 'char' {
  if (input.accept('binary')) return 'binary';
  const { at } = input.token;
  const charset = nameOrString(input).toLowerCase();
  if (/^utf8(mb[34])?$/.test(charset)) return 'char';
  throw input.refusal(`converting text to the character set ${charset}`, at);
}

type ArgumentReader = (
  input: TokenStream,
  reader: ExpressionReader,
  site: { key: string; at: number; flavour: Flavour },
) => Call;

const cast: ArgumentReader = (input, { expression }, { key, at, flavour }) => {
  const operand = expression(input);
  if (key === 'convert' && input.accept('using')) return callOf(`as ${charsetType(input)}`, [operand], at);
  input.refuse('CAST(… AT TIME ZONE …)', 'at', 'time');
  input.expect(key === 'cast' ? 'as' : ',');
  const { type, modifiers } = castType(input, flavour);
  const hasCharset = type === 'char' && (input.accept('charset') || input.acceptPhrase('character', 'set'));
  return callOf(`as ${hasCharset ? charsetType(input) : type}`, [operand, ...modifiers], at);
};

const substring: ArgumentReader = (input, { expression }, { at }) => {
  const subject = expression(input);
  const next = input.expectOneOf(',', 'from') === ',' ? ',' : 'for';
  const start = expression(input);
  return callOf('substring', input.accept(next) ? [subject, start, expression(input)] : [subject, start], at);
};

const byUnit: ArgumentReader = (input, { expression }, { key, at }) => {
  const by = unit(input, key === 'extract');
  const args = (key === 'extract' ? ['from'] : [',', ',']).map((mark) => {
    input.expect(mark);
    return expression(input);
  });
  return key === 'timestampadd' ? callOf('date_add', [...args.toReversed(), by], at) : callOf(key, [by, ...args], at);
};

const trim: ArgumentReader = (input, { expression }, { at }) => {
  const side = input.acceptOneOf('leading', 'trailing', 'both');
  const first = side && input.sees('from') ? stringLiteral(' ', at) : expression(input);
  if (side && !input.sees('from')) throw input.unexpected();
  const [subject, cut] = input.accept('from') ? [expression(input), first] : [first, stringLiteral(' ', at)];
  return callOf(`trim ${side ?? 'both'}`, [subject, cut], at);
};

const position: ArgumentReader = (input, reader, { at }) => {
  const sought = reader.above(input, 'in');
  input.expect('in');
  return callOf('locate', [sought, reader.expression(input)], at);
};

const groupConcat: ArgumentReader = (input, { expression }, { key, at }) => {
  const distinct = input.accept('distinct');
  const args = input.list(expression);
  const orderBy = optionalOrderBy(input);
  const separator = input.accept('separator') ? input.expectKind('string').value : ',';
  input.refuse('LIMIT in GROUP_CONCAT', 'limit');
  return { ...callOf(key, [stringLiteral(separator, at), ...args], at), distinct, orderBy };
};

export const KEYWORD_CALLS: ReadonlyMap<string, ArgumentReader> = new Map(
  Object.entries({
    cast,
    convert: cast,
    substring,
    substr: substring,
    mid: substring,
    extract: byUnit,
    timestampdiff: byUnit,
    timestampadd: byUnit,
    trim,
    position,
    group_concat: groupConcat,
  }),
);
