import type { Expression } from '../syntax/expression.ts';
import type { CommonTable, LockClause, Query, QueryBody, With } from '../syntax/query.ts';
import type { Write } from '../syntax/statement.ts';
import { expression, expressionAbove } from './expression.ts';
import { identifier, optionalNameList, qualifiedName } from './names.ts';
import { Precedence } from './precedence.ts';
import { select, wholeTable } from './select.ts';
import { optionalOrderBy } from './sort-keys.ts';
import type { TokenStream } from './token-stream.ts';
import { optionalWrite } from './write.ts';

type Page = Pick<Query, 'limit' | 'offset'>;

export function queryOrWrite(input: TokenStream): Query | Write {
  const { at } = input.token;
  const common = optionalWith(input);
  return optionalWrite(input, common, at) ?? queryAfterWith(input, common, at);
}

export function query(input: TokenStream): Query {
  const { at } = input.token;
  return input.grammar.variant?.query(input) ?? queryAfterWith(input, optionalWith(input), at);
}

export function parenthesizedQuery(input: TokenStream): Query {
  return input.parenthesized(query);
}

function queryAfterWith(input: TokenStream, common: With | undefined, at: number): Query {
  input.descend();
  const body = unions(input);
  const orderBy = optionalOrderBy(input);
  const earlyLocks = input.sees('for') ? lockClauses(input) : undefined;
  const { limit, offset } = page(input);
  const locks = earlyLocks ?? lockClauses(input);
  input.ascend();
  const outer: Query = { kind: 'query', with: common, body, orderBy, limit, offset, locks, at };
  return body.kind === 'query' ? merge(input, body, outer) : outer;
}

/** To PostgreSQL, clauses after `(SELECT …)` are that query's own: `(… LIMIT 5) ORDER BY x` sorts before it limits. */
function merge(input: TokenStream, inner: Query, outer: Query): Query {
  const repeated = (clause: string, at: number): Error => input.error(`multiple ${clause} clauses not allowed`, at);
  if (inner.orderBy[0] && outer.orderBy[0]) throw repeated('ORDER BY', outer.orderBy[0].expression.at);
  if (inner.offset && outer.offset) throw repeated('OFFSET', outer.offset.at);
  if (inner.limit && outer.limit) throw repeated('LIMIT', outer.limit.at);
  if (inner.with && outer.with) throw repeated('WITH', outer.at);
  return {
    ...inner,
    with: inner.with ?? outer.with,
    orderBy: inner.orderBy[0] ? inner.orderBy : outer.orderBy,
    limit: inner.limit ?? outer.limit,
    offset: inner.offset ?? outer.offset,
    locks: [...inner.locks, ...outer.locks],
  };
}

function unions(input: TokenStream): QueryBody {
  let left = intersections(input);
  while (input.sees('union') || input.sees('except')) left = setOperation(input, left, intersections);
  return left;
}

function intersections(input: TokenStream): QueryBody {
  let left = term(input);
  while (input.sees('intersect')) left = setOperation(input, left, term);
  return left;
}

function setOperation(input: TokenStream, left: QueryBody, operand: (input: TokenStream) => QueryBody): QueryBody {
  const { at } = input.token;
  const operator = input.expectOneOf('union', 'except', 'intersect');
  const all = input.acceptOneOf('all', 'distinct') === 'all';
  return { kind: 'setOperation', operator, all, left, right: operand(input), at };
}

function term(input: TokenStream): QueryBody {
  const { at } = input.token;
  if (input.sees('select')) return select(input);
  if (input.sees('table')) return wholeTable(input);
  if (input.accept('values'))
    return { kind: 'values', rows: input.list(() => input.parenthesizedList(expression)), at };
  const inner = parenthesizedQuery(input);
  const hasClauses = inner.with || inner.limit || inner.offset || inner.orderBy[0] || inner.locks[0];
  return hasClauses ? inner : inner.body;
}

function optionalWith(input: TokenStream): With | undefined {
  if (!input.accept('with')) return undefined;
  const recursive = !input.sees('recursive', 'as') && !input.sees('recursive', '(') && input.accept('recursive');
  return { recursive, tables: input.list(commonTable) };
}

function commonTable(input: TokenStream): CommonTable {
  const { at } = input.token;
  const name = identifier(input);
  const columns = optionalNameList(input);
  input.expect('as');
  const materialized = input.acceptPhrase('not', 'materialized') ? false : input.accept('materialized') || undefined;
  input.descend();
  const statement = input.parenthesized(queryOrWrite);
  input.ascend();
  input.refuse('the SEARCH clause of a recursive query', 'search');
  input.refuse('the CYCLE clause of a recursive query', 'cycle');
  return { name, columns, materialized, statement, at };
}

function page(input: TokenStream): Page {
  if (input.sees('offset')) return { offset: optionalOffset(input), limit: optionalLimit(input) };
  return { limit: optionalLimit(input), offset: optionalOffset(input) };
}

function optionalOffset(input: TokenStream): Expression | undefined {
  if (!input.accept('offset')) return undefined;
  const offset = expression(input);
  input.acceptOneOf('row', 'rows');
  return offset;
}

function optionalLimit(input: TokenStream): Expression | undefined {
  const { at } = input.token;
  if (input.accept('fetch')) return fetchFirst(input, at);
  if (!input.accept('limit')) return undefined;
  const limit = input.accept('all') ? undefined : expression(input);
  if (!input.accept(',')) return limit;
  expression(input);
  throw input.error('LIMIT #,# syntax is not supported', at, '42601', 'Use separate LIMIT and OFFSET clauses.');
}

function fetchFirst(input: TokenStream, at: number): Expression {
  input.expectOneOf('first', 'next');
  const uncounted = (input.sees('row') || input.sees('rows')) && ['only', 'with'].includes(input.peek().key);
  const count: Expression = uncounted ? { kind: 'number', text: '1', at } : expressionAbove(input, Precedence.cast);
  input.expectOneOf('row', 'rows');
  input.refuse('FETCH FIRST … WITH TIES', 'with', 'ties');
  input.expect('only');
  return count;
}

function lockClauses(input: TokenStream): LockClause[] {
  const locks: LockClause[] = [];
  if (input.accept('for', 'read')) input.expect('only');
  else while (input.accept('for')) locks.push(lockClause(input));
  return locks;
}

function lockClause(input: TokenStream): LockClause {
  const strength = lockStrength(input);
  const of = input.accept('of') ? input.list(() => lockedTable(input, strength)) : [];
  const wait = input.acceptPhrase('skip', 'locked') ? 'skip locked' : (input.acceptOneOf('nowait') ?? 'wait');
  return { strength, of, wait };
}

function lockStrength(input: TokenStream): LockClause['strength'] {
  if (input.acceptPhrase('no', 'key', 'update')) return 'no key update';
  return input.acceptPhrase('key', 'share') ? 'key share' : input.expectOneOf('update', 'share');
}

function lockedTable(input: TokenStream, strength: string): string {
  const { at } = input.token;
  const name = qualifiedName(input);
  if (name.length > 1) throw input.error(`FOR ${strength.toUpperCase()} must specify unqualified relation names`, at);
  return name[0]!;
}
