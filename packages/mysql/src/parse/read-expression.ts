import {
  callOf,
  type Expression,
  isIdentifier,
  parenthesizedQuery,
  type Query,
  type TokenStream,
  wordSet,
} from '@holorm/sql';
import {
  type ExpressionReader,
  type ExpressionRules,
  negatedIf,
  notDistinct,
  readDateTime,
  readTime,
  seesSubquery,
} from '@holorm/sql/dialect-kit';
import { mysqlError } from '../server/errors.ts';
import type { Flavour } from '../server/flavour.ts';
import { CallReader } from './read-call.ts';
import { isInterval, stringLiteral, unit } from './read-keyword-call.ts';

const LEVELS = [
  'or',
  'xor',
  'and',
  'not',
  '= <> < <= > >= <=> is',
  'between in like regexp rlike',
  '|',
  '&',
  '<< >>',
  '+ -',
  '* / % div mod',
  '^',
  'sign',
  'collate',
  '-> ->>',
];

const BARE_CALL = /^(current_(date|time|timestamp|user)|localtime(stamp)?|utc_(date|time|timestamp))$/;

export function expressionRules(flavour: Flavour): ExpressionRules {
  const calls = new CallReader(flavour);
  return {
    levels: flavour.name === 'mysql' ? LEVELS : LEVELS.slice(0, -1),
    primary: (input, reader) => literalForm(input, reader, flavour) ?? calls.optionalCall(input, reader),
    hasStrictLevels: true,
    unchained: flavour.name === 'mysql' ? wordSet('in like regexp rlike') : undefined,
    dotsFreeKeywords: true,
    infix: (input, key, left, right) => subqueryTest(input, key, left, flavour) ?? infix(input, key, left, right),
    seesAlias(input) {
      input.refuse('SOUNDS LIKE', 'sounds', 'like');
      input.refuse('MEMBER OF', 'member', 'of');
      if (input.sees('sounds') || (input.sees('member') && flavour.name === 'mysql')) return false;
      return isIdentifier(input) && !(input.sees('window') && input.peek(2).key === 'as');
    },
    scalar: (query) => query,
  };
}

/** IN, ANY, SOME or ALL of a subquery. Undefined, with nothing taken, if none is next. */
function subqueryTest(input: TokenStream, key: string, operand: Expression, flavour: Flavour): Expression | undefined {
  const isQuantified =
    /^(=|<>|[<>]=?)$/.test(key) && /^(any|some|all)$/.test(input.token.key) && input.peek().key === '(';
  if (!isQuantified && !(key === 'in' && seesSubquery(input))) return undefined;
  const quantifier = isQuantified && input.take().key === 'all' ? 'all' : 'any';
  const query = parenthesizedQuery(input);
  if (isLimited(query)) {
    const feature = 'LIMIT & IN/ALL/ANY/SOME subquery';
    throw mysqlError(1235, `This version of ${flavour.server} doesn't yet support '${feature}'`);
  }
  const operator = isQuantified ? key : '=';
  return { kind: 'quantified', operator, quantifier, operand, over: { query }, at: operand.at };
}

function isLimited(body: Query['body']): boolean {
  if (body.kind === 'setOperation') return isLimited(body.left) || isLimited(body.right);
  return body.kind === 'query' && (body.limit !== undefined || isLimited(body.body));
}

function infix(input: TokenStream, key: string, left: Expression, right: () => Expression): Expression | undefined {
  const { at } = left;
  switch (key) {
    case 'is': {
      const negated = input.accept('not');
      const what = input.expectOneOf('null', 'unknown', 'true', 'false');
      if (what === 'null' || what === 'unknown') return { kind: 'isNull', operand: left, negated, at };
      return negatedIf(negated, { kind: 'isTruth', operand: left, truth: what === 'true', at });
    }
    case '<=>':
      return notDistinct(left, right());
    case 'like': {
      const pattern = right();
      return {
        kind: 'operator',
        operator: '~~',
        left,
        right: input.accept('escape') ? callOf('like escape', [pattern, right()], at) : pattern,
        at,
      };
    }
    case '->':
    case '->>': {
      if (left.kind !== 'column') throw input.unexpected(input.peek(-1));
      const found = callOf('json_extract', [left, stringLiteral(input.expectKind('string').value, at)], at);
      return key === '->' ? found : callOf('json_unquote', [found], at);
    }
    case '+':
    case '-': {
      const operand = right();
      const [timestamp, interval] = key === '+' && isInterval(left) ? [operand, left] : [left, operand];
      if (isInterval(interval)) return callOf(key === '+' ? 'date_add' : 'date_sub', [timestamp, ...interval.args], at);
      return { kind: 'operator', operator: key, left, right: operand, at };
    }
    default:
      return undefined;
  }
}

function literalForm(input: TokenStream, reader: ExpressionReader, flavour: Flavour): Expression | undefined {
  const { kind, key, value, at } = input.token;
  const next = input.peek();
  if (kind === 'string' || (next.kind === 'string' && /^(n|_utf8(mb[34])?)$/.test(key))) {
    if (kind !== 'string') input.take();
    let joined = '';
    while (input.seesKind('string')) joined += input.take().value;
    return stringLiteral(joined, at);
  }
  if (kind === 'variable') {
    if (!value.startsWith('@@')) throw input.refusal('user variables');
    return callOf(
      'system variable',
      [stringLiteral(input.take().value.replace(/^@@((session|local)\.)?/, ''), at)],
      at,
    );
  }
  if (key === 'b' && next.kind === 'string' && next.at === at + 1 && /^[01]+$/.test(next.value)) {
    input.take();
    const digits = input.take().value;
    return {
      kind: 'bytes',
      hex: BigInt(`0b${digits}`)
        .toString(16)
        .padStart(2 * Math.ceil(digits.length / 8), '0'),
      at,
    };
  }
  if (next.kind === 'string' && input.acceptOneOf('date', 'time', 'timestamp')) {
    const written = input.take().value;
    const read = (key === 'time' ? readTime : readDateTime)(written, { takesOffset: flavour.name === 'mysql' });
    if (!read || read.hasJunk || (key !== 'time' && (read.decimals === undefined) !== (key === 'date')))
      throw mysqlError(1525, `Incorrect ${key === 'timestamp' ? 'DATETIME' : key.toUpperCase()} value: '${written}'`);
    return callOf(key, [stringLiteral(written, at)], at);
  }
  if (/^0b[01]+$/.test(key)) throw input.refusal('a literal such as 0b01', at, "Write b'01'.");
  if (next.key !== '(' && input.accept('default')) return { kind: 'default', at };
  if (key === 'current_role' && !isIdentifier(input)) throw input.refusal('the function CURRENT_ROLE');
  if (input.acceptOneOf('binary', '_binary')) return callOf('as binary', [reader.above(input, 'sign')], at);
  if (key === 'interval' && !isFunction(input)) {
    input.take();
    const amount = reader.expression(input);
    return callOf('interval value', [amount, unit(input)], at);
  }
  return BARE_CALL.test(key) && next.key !== '(' ? callOf(input.take().key, [], at) : undefined;
}

/** `INTERVAL(n, a, b)` is a function, while `INTERVAL (n) DAY` has a unit after its brackets. */
function isFunction(input: TokenStream): boolean {
  return input.peek().key === '(' && input.peek(3).key === ',';
}
