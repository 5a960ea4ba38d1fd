import {
  type Call,
  callOf,
  type Expression,
  isIdentifier,
  optionalOrderBy,
  type TokenStream,
  windowSpec,
  wordSet,
} from '@holorm/sql';
import { ExpressionReader, nameOrString, negatedIf, notDistinct } from '@holorm/sql/dialect-kit';
import { isAggregateFunction } from './library.ts';

export const JOIN_WORDS = wordSet('cross full inner left natural outer right');

/** A few words can be a name, yet are an alias only after AS. */
export function seesAlias(input: TokenStream): boolean {
  const { key } = input.token;
  if (key === 'window') return input.peek(2).key !== 'as';
  return isIdentifier(input) && !JOIN_WORDS.has(key) && key !== 'indexed';
}

const LEVELS = [
  'or',
  'and',
  'not',
  '= <> is isnull notnull null between in like glob regexp match',
  '< <= > >=',
  '& | << >>',
  '+ -',
  '* / %',
  '|| -> ->>',
  'collate',
  'sign',
];

function infix(input: TokenStream, key: string, left: Expression, right: () => Expression): Expression | undefined {
  const { at } = left;
  if (key === 'isnull' || key === 'notnull' || key === 'null')
    return { kind: 'isNull', operand: left, negated: key === 'notnull', at };
  if (key === 'in' && input.accept('(', ')')) return { kind: 'boolean', value: false, at };
  if (key === 'in' && isIdentifier(input)) throw input.refusal('IN with the name of a table', at, 'Use a subquery.');
  if (/^(like|glob|regexp|match)$/.test(key))
    return callOf(key, [right(), left, ...(input.accept('escape') ? [right()] : [])], at);
  if (key !== 'is') return undefined;
  const negated = input.accept('not') !== input.acceptPhrase('distinct', 'from');
  const other = right();
  if (other.kind === 'null') return { kind: 'isNull', operand: left, negated, at };
  return negatedIf(
    negated,
    other.kind === 'boolean' ? { kind: 'isTruth', operand: left, truth: other.value, at } : notDistinct(left, other),
  );
}

function primary(input: TokenStream, { expression }: ExpressionReader): Expression | undefined {
  const { key, at } = input.token;
  if (input.acceptOneOf('current_date', 'current_time', 'current_timestamp')) return callOf(key, [], at);
  if (input.sees('raise')) throw input.unexpected(input.peek());
  if (!input.acceptPhrase('cast', '('))
    return isIdentifier(input) && input.peek().key === '(' ? call(input, expression) : undefined;
  const operand = expression(input);
  input.expect('as');
  const words: string[] = [];
  while (input.seesKind('string') || seesAlias(input)) words.push(input.take().value.toLowerCase());
  if (words.length > 0 && input.accept('(')) {
    signedNumber(input);
    if (input.accept(',')) signedNumber(input);
    input.expect(')');
  }
  input.expect(')');
  return callOf(`as ${words.join(' ')}`, [operand], at);
}

function signedNumber(input: TokenStream): void {
  input.acceptOneOf('+', '-');
  input.expectKind('number');
}

function call(input: TokenStream, expression: (input: TokenStream) => Expression): Call {
  const { value, at } = input.take();
  const name = value.toLowerCase();
  input.expect('(');
  const star = input.accept('*');
  const distinct = !star && input.acceptOneOf('distinct', 'all') === 'distinct';
  const args = star || input.sees(')') || input.sees('order') ? [] : input.list(expression);
  const orderBy = star ? [] : optionalOrderBy(input);
  input.expect(')');
  const filter = input.accept('filter', '(') ? filterCondition(input, expression) : undefined;
  const isOver = input.sees('over') && (input.peek().key === '(' || isIdentifier(input, input.peek()));
  return {
    ...callOf(name === 'ifnull' && args.length === 2 ? 'coalesce' : name, args, at),
    // `f(*)` is `f()`, and DISTINCT means nothing to a function that is no aggregate.
    star: name === 'count' && args.length === 0,
    distinct: distinct && isAggregateFunction(name, args.length),
    orderBy,
    filter,
    over: isOver && input.accept('over') ? window(input) : undefined,
  };
}

function filterCondition(input: TokenStream, expression: (input: TokenStream) => Expression): Expression {
  input.expect('where');
  const condition = expression(input);
  input.expect(')');
  return condition;
}

function window(input: TokenStream): Call['over'] {
  if (input.sees('(')) return windowSpec(input);
  return { at: input.token.at, base: nameOrString(input), bare: true, partitionBy: [], orderBy: [] };
}

export const reader: ExpressionReader = new ExpressionReader({
  levels: LEVELS,
  hasStrictLevels: false,
  dotsFreeKeywords: false,
  primary,
  infix,
  seesAlias,
  // It gives its first row, and says nothing of any more.
  scalar: (query) =>
    query.limit?.kind === 'number' && query.limit.text === '0'
      ? query
      : { ...query, limit: { kind: 'number', text: '1', at: query.at } },
});
