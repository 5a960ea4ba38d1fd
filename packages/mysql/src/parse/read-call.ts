import {
  type Call,
  callOf,
  type Expression,
  expression,
  identifier,
  isIdentifier,
  optionalOrderBy,
  type TokenStream,
  type WindowSpec,
  windowSpec,
  wordSet,
} from '@holorm/sql';
import type { ExpressionReader, SyntaxNode } from '@holorm/sql/dialect-kit';
import { wrongCount } from '../library/declare.ts';
import { mysqlError } from '../server/errors.ts';
import type { Flavour } from '../server/flavour.ts';
import { checkPrecision, isInterval, KEYWORD_CALLS, stringLiteral } from './read-keyword-call.ts';

/** The functions that the grammar spells out, by the counts of arguments that it takes. Any other is a syntax error. */
const EXPANSIONS: Readonly<Record<Flavour['name'] | 'both', Readonly<Record<string, string>>>> = {
  both: {
    0: `curdate current_date current_user session_user system_user user utc_date row_number rank dense_rank
      percent_rank cume_dist`,
    '0 1': 'now curtime current_time current_timestamp localtime localtimestamp sysdate utc_time utc_timestamp',
    1: `ascii avg bit_and bit_or bit_xor charset count date day first_value hour last_value max min minute month ntile
      second std stddev stddev_pop stddev_samp sum time values var_pop var_samp variance year`,
    '1 2': 'timestamp',
    2: 'adddate subdate date_add date_sub json_objectagg left mod nth_value repeat right truncate',
    3: 'if replace',
    4: 'insert',
  },
  mysql: {
    0: 'database schema row_count',
    1: 'collation json_arrayagg microsecond quarter reverse',
    '1 2': 'log week',
    '1 2 3': 'lag lead',
    '2 3': 'format',
  },
  mariadb: { 1: 'value', '1 2': 'lag lead' },
};

const TAKES_DISTINCT = wordSet('avg count max min sum');
const AGGREGATES =
  wordSet(`avg bit_and bit_or bit_xor count group_concat json_arrayagg json_objectagg max min std stddev
  stddev_pop stddev_samp sum var_pop var_samp variance`);
const WINDOWS = wordSet(
  'cume_dist dense_rank first_value lag last_value lead nth_value ntile percent_rank rank row_number',
);
/** The other reserved words that may stand before a list of arguments. */
const RESERVED_CALLS = wordSet('char convert current_role grouping interval row');

/** Stands for the row of an upsert in `VALUES(column)`. No unquoted name can reach it. */
export const INSERTED_ROW = 'inserted row';

export function isAggregateCall(node: SyntaxNode): boolean {
  return node.kind === 'call' && !node.over && AGGREGATES.has(node.name[0]!);
}

export class CallReader {
  readonly #flavour: Flavour;
  #counts: ReadonlyMap<string, readonly number[]> | undefined;

  constructor(flavour: Flavour) {
    this.#flavour = flavour;
  }

  /** Undefined, with nothing taken, unless a call is next. */
  optionalCall(input: TokenStream, reader: ExpressionReader): Expression | undefined {
    const { key, value, at } = input.token;
    if (
      input.peek().key === '.' &&
      input.peek(3).key === '(' &&
      isIdentifier(input) &&
      isIdentifier(input, input.peek(2))
    )
      throw mysqlError(1305, `FUNCTION ${value}.${input.peek(2).value} does not exist`);
    if (input.peek().key !== '(') return undefined;
    input.refuse('full-text search', 'match');
    input.refuse('DEFAULT(column)', 'default');
    const name = key || value.toLowerCase();
    if (!isIdentifier(input) && !RESERVED_CALLS.has(key) && !this.#countsOf(key)) return undefined;
    if (this.#flavour.name === 'mariadb' && /^(median|percentile_(cont|disc))$/.test(key))
      throw input.refusal(`the function ${key.toUpperCase()}`);
    input.take();
    const read = KEYWORD_CALLS.get(name);
    const call = input.parenthesized(() =>
      read ? read(input, reader, { key: name, at, flavour: this.#flavour }) : this.#arguments(input, name, at),
    );
    return rewritten(input, this.#windowed(input, call), this.#flavour);
  }

  #countsOf(name: string): readonly number[] | undefined {
    this.#counts ??= new Map(
      [EXPANSIONS.both, EXPANSIONS[this.#flavour.name]].flatMap((table) =>
        Object.entries(table).flatMap(([counts, names]) =>
          [...wordSet(names)].map((each) => [each, counts.split(' ').map(Number)] as const),
        ),
      ),
    );
    return this.#counts.get(name);
  }

  #arguments(input: TokenStream, name: string, at: number): Call {
    const isSortedList = name === 'json_arrayagg' && this.#flavour.name === 'mariadb';
    const distinct = (TAKES_DISTINCT.has(name) || isSortedList) && input.accept('distinct');
    if (!distinct && AGGREGATES.has(name)) input.accept('all');
    if (name === 'count' && !distinct && input.accept('*')) return { ...callOf(name, [], at), star: true };
    const counts = name === 'count' && distinct && !input.sees(')') ? undefined : this.#countsOf(name);
    const args: Expression[] = [];
    const takesMore = (): boolean => !counts || args.length < counts.at(-1)!;
    if (!input.sees(')') && takesMore()) {
      do args.push(expression(input));
      while (takesMore() && input.accept(','));
    }
    const isShort = counts ? !counts.includes(args.length) : args.length < (LEAST_ARGUMENTS.get(name) ?? 0);
    if (isShort) throw input.unexpected();
    this.#checkLiteralCount(input, name, args);
    const orderBy = isSortedList ? optionalOrderBy(input) : [];
    if (isSortedList) input.refuse('LIMIT in JSON_ARRAYAGG', 'limit');
    if (name === 'char') input.refuse('CHAR(… USING …)', 'using');
    if (name === 'json_value') input.refuse('JSON_VALUE with RETURNING', 'returning');
    return { ...callOf(name, args, at), distinct, orderBy };
  }

  /** The decimals of a clock, and in MySQL a window function's count of rows, are plain digits. */
  #checkLiteralCount(input: TokenStream, name: string, args: readonly Expression[]): void {
    const isClock = this.#countsOf(name)?.join(' ') === '0 1';
    const place = isClock ? 0 : this.#flavour.name === 'mysql' ? ROW_COUNTS.get(name) : undefined;
    const count = place === undefined ? undefined : args[place];
    if (!count || (count.kind === 'parameter' && !isClock)) return;
    if (count.kind === 'column' && !isClock) throw mysqlError(1327, `Undeclared variable: ${count.name.join('.')}`);
    if (count.kind !== 'number' || !/^\d+$/.test(count.text)) throw input.error('syntax error', count.at);
    if (isClock) checkPrecision(name, Number(count.text), 6);
  }

  #windowed(input: TokenStream, call: Call): Call {
    const name = call.name[0]!;
    if (!WINDOWS.has(name) && !(AGGREGATES.has(name) && input.sees('over'))) return call;
    if (this.#flavour.name === 'mysql' && WINDOWS.has(name)) {
      input.refuse('IGNORE NULLS', 'ignore', 'nulls');
      input.accept('respect', 'nulls');
    }
    input.expect('over');
    if (name === 'group_concat') throw input.refusal('GROUP_CONCAT as a window function, which the server lacks too');
    if (input.sees('(')) return { ...call, over: windowOf(input, this.#flavour) };
    return { ...call, over: { at: input.token.at, base: identifier(input), bare: true, partitionBy: [], orderBy: [] } };
  }
}

const ROW_COUNTS = new Map(Object.entries({ ntile: 0, lag: 1, lead: 1 }));
const LEAST_ARGUMENTS = new Map(Object.entries({ char: 1, interval: 2, json_arrayagg: 1, row: 2 }));

export function windowOf(input: TokenStream, { name }: Flavour): WindowSpec {
  const spec = windowSpec(input);
  const { frame } = spec;
  const keys = [...spec.partitionBy, ...spec.orderBy.map((key) => key.expression)];
  if (name === 'mysql' && keys.some((key) => key.kind === 'number' && /^\d{1,18}$/.test(key.text)))
    throw mysqlError(
      3592,
      "Window '<unnamed window>': ORDER BY or PARTITION BY uses legacy position indication which is not supported, use expression.",
    );
  if (!frame) return spec;
  if (frame.unit === 'groups' && name === 'mariadb') throw input.error('syntax error', spec.at);
  if (frame.unit === 'groups' || frame.exclude)
    throw input.refusal('GROUPS or EXCLUDE in a frame, which the server lacks too', spec.at);
  for (const bound of [frame.start, frame.end]) {
    if (!('offset' in bound) || isInterval(bound.offset) || bound.offset.kind === 'parameter') continue;
    if (bound.offset.kind !== 'number' || bound.offset.text.startsWith('-'))
      throw input.error('syntax error', bound.offset.at);
    if (frame.unit === 'rows' && !/^\d+$/.test(bound.offset.text))
      throw input.refusal('a ROWS frame whose offset is no integer, which the server rejects too', spec.at);
  }
  return spec;
}

/** The calls that are really other forms. */
function rewritten(input: TokenStream, call: Call, flavour: Flavour): Expression {
  const { name, args, at } = call;
  const [first, second, third] = args as [Expression, Expression, Expression];
  const choice = (when: Expression, result: Expression, otherwise: Expression): Expression => ({
    kind: 'case',
    branches: [{ when, result }],
    otherwise,
    at,
  });
  switch (`${name[0]} ${args.length}`) {
    case 'if 3':
      return choice(first, second, third);
    case 'ifnull 2':
      return callOf('coalesce', args, at);
    case 'nullif 2':
      return choice({ kind: 'operator', operator: '=', left: first, right: second, at }, { kind: 'null', at }, first);
    case 'isnull 1':
      return { kind: 'isNull', operand: first, negated: false, at };
    case 'mod 2':
      return { kind: 'operator', operator: '%', left: first, right: second, at };
    case 'values 1':
    case 'value 1':
      if (name[0] === 'value' && flavour.name === 'mysql') return call;
      if (first.kind !== 'column') throw input.error('syntax error', first.at);
      return { kind: 'column', name: [INSERTED_ROW, first.name.at(-1)!], at };
    case 'adddate 2':
    case 'subdate 2':
    case 'date_add 2':
    case 'date_sub 2': {
      if (!isInterval(second) && name[0]!.startsWith('date')) throw input.error('syntax error', second.at);
      const amount = isInterval(second) ? second.args : [second, stringLiteral('day', at)];
      return callOf(name[0]!.includes('add') ? 'date_add' : 'date_sub', [first, ...amount], at);
    }
  }
  if (/^(ifnull|nullif|isnull)$/.test(name[0]!)) throw wrongCount(name[0]!);
  if (name[0] === 'row') return { kind: 'row', fields: args, at };
  if (name[0] !== 'count' || args.length < 2 || !call.distinct) return call;
  const operands = args.map((operand): Expression => ({ kind: 'isNull', operand, negated: true, at }));
  return { ...call, args: [{ kind: 'row', fields: args, at }], filter: { kind: 'and', operands, at } };
}
