import {
  type Alias,
  callOf,
  type Expression,
  expression,
  type FromItem,
  type Join,
  type Name,
  nullsOrder,
  optionalOrderBy,
  parenthesizedQuery,
  type Query,
  type QueryBody,
  type SortKey,
  type TokenStream,
  type With,
  wordSet,
} from '@holorm/sql';
import {
  nameOrString,
  optionalJoinCondition,
  optionalLimit,
  optionalWith,
  selectClauses,
} from '@holorm/sql/dialect-kit';
import { JOIN_WORDS, reader, seesAlias } from './read-expression.ts';

export function sqliteQuery(input: TokenStream): Query {
  const { at } = input.token;
  return queryAfterWith(input, optionalCommonTables(input), at);
}

export function optionalCommonTables(input: TokenStream): With | undefined {
  const materialized = (): boolean | undefined =>
    input.acceptPhrase('not', 'materialized') ? false : input.accept('materialized') || undefined;
  const clause = optionalWith(input, materialized);
  // The keyword RECURSIVE changes nothing.
  return clause && { ...clause, recursive: true };
}

export function queryAfterWith(input: TokenStream, common: With | undefined, at: number): Query {
  input.descend();
  let last = term(input);
  let body = last;
  while (COMPOUNDS.has(input.token.key)) {
    const { at } = input.token;
    const operator = input.expectOneOf('union', 'except', 'intersect');
    const all = operator === 'union' && input.accept('all');
    last = term(input);
    body = { kind: 'setOperation', operator, all, left: body, right: last, at };
  }
  const clauses =
    last.kind === 'values' ? { orderBy: [] } : { orderBy: optionalOrderBy(input), ...optionalLimit(input, rowCount) };
  input.ascend();
  return { kind: 'query', with: common, body, ...clauses, locks: [], at };
}

const COMPOUNDS = wordSet('union except intersect');

function term(input: TokenStream): QueryBody {
  const { at } = input.token;
  if (input.expectOneOf('select', 'values') === 'values')
    return { kind: 'values', rows: input.list(() => input.parenthesizedList(expression)), at };
  const distinct = input.acceptOneOf('distinct', 'all') === 'distinct';
  const items = input.list(reader.selectItem);
  const from = optionalFrom(input);
  return { kind: 'select', distinct, items, from, ...selectClauses(input, () => input.list(expression)), at };
}

/** A LIMIT or an OFFSET that is no integer fails when the statement runs. */
export function rowCount(input: TokenStream): Expression {
  const count = expression(input);
  return count.kind === 'number' && /^-?\d{1,18}$/.test(count.text) ? count : callOf('row count', [count], count.at);
}

export function sortKey(input: TokenStream): SortKey {
  const key = expression(input);
  return { expression: key, descending: input.acceptOneOf('asc', 'desc') === 'desc', nulls: nullsOrder(input) };
}

export function optionalFrom(input: TokenStream): FromItem[] {
  return input.accept('from') ? [joined(input)] : [];
}

/** A comma is a join like any other, and none needs a condition. */
function joined(input: TokenStream): FromItem {
  input.descend();
  let left = source(input);
  while (input.sees(',') || input.sees('join') || JOIN_WORDS.has(input.token.key)) {
    const { at } = input.token;
    const { type, using } = input.accept(',') ? ({ type: 'inner', using: undefined } as const) : joinType(input);
    const right = source(input);
    const condition = optionalJoinCondition(input);
    if (using && condition) throw input.error('a NATURAL join may not have an ON or USING clause', at);
    left = { kind: 'join', type, left, right, using, ...condition, at };
  }
  input.ascend();
  return left;
}

/** Its words come in any order. */
function joinType(input: TokenStream): Pick<Join, 'type' | 'using'> {
  const { at } = input.token;
  const words: string[] = [];
  while (words.length < 3 && JOIN_WORDS.has(input.token.key)) words.push(input.take().key);
  input.expect('join');
  const has = (...keys: string[]): boolean => keys.some((key) => words.includes(key));
  const [keepsLeft, keepsRight] = [has('left', 'full'), has('right', 'full')];
  if (keepsLeft || keepsRight ? has('inner', 'cross') : has('outer'))
    throw input.error(`unknown join type: ${words.join(' ').toUpperCase()}`, at);
  const type = keepsLeft ? (keepsRight ? 'full' : 'left') : keepsRight ? 'right' : 'inner';
  return { type, using: has('natural') ? 'natural' : undefined };
}

function source(input: TokenStream): FromItem {
  const { at } = input.token;
  if (input.sees('(') && /^(select|with|values)$/.test(input.peek().key))
    return { kind: 'derived', query: parenthesizedQuery(input), lateral: false, alias: optionalAlias(input), at };
  if (input.sees('(')) {
    const inner = input.parenthesized(joined);
    const alias = optionalAlias(input);
    if (alias && inner.kind === 'join') throw input.refusal('an alias for a parenthesized join', at, 'Use a subquery.');
    return inner.kind === 'join' || !alias ? inner : { ...inner, alias };
  }
  const name = tableName(input);
  if (input.sees('(')) {
    const args = input.accept('(', ')') ? [] : input.parenthesizedList(expression);
    const call = callOf(`table ${name.at(-1)!.toLowerCase()}`, args, at);
    const alias = optionalAlias(input) ?? { name: name.at(-1)!, columns: [] };
    return { kind: 'function', call, ordinality: false, alias, at };
  }
  const alias = optionalAlias(input);
  skipIndexChoice(input);
  return { kind: 'table', name, alias, at };
}

export function skipIndexChoice(input: TokenStream): void {
  if (input.acceptPhrase('indexed', 'by')) nameOrString(input);
  else input.accept('not', 'indexed');
}

export function tableName(input: TokenStream): Name {
  const first = nameOrString(input);
  return input.accept('.') ? [first, nameOrString(input)] : [first];
}

function optionalAlias(input: TokenStream): Alias | undefined {
  const isNamed = input.accept('as') || input.seesKind('string') || seesAlias(input);
  return isNamed ? { name: nameOrString(input), columns: [] } : undefined;
}
