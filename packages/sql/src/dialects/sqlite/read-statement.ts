import { expression, optionalWhere } from '../../parse/expression.ts';
import { fromItem } from '../../parse/from.ts';
import { wordSet } from '../../parse/keywords.ts';
import { dottedName, identifier, qualifiedName } from '../../parse/names.ts';
import { query, queryOrWrite } from '../../parse/query.ts';
import type { TokenStream } from '../../parse/token-stream.ts';
import { assignments, columnName, returning } from '../../parse/write.ts';
import type { TableReference, With } from '../../syntax/query.ts';
import type { Insert, OnConflict, Statement, Write } from '../../syntax/statement.ts';
import { optionalEnding, refuseOther, rowChoice } from '../loose/statements.ts';

const OTHER_COMMANDS = wordSet('alter attach create detach drop reindex');

export function optionalWrite(input: TokenStream, common: With | undefined, at: number): Write | undefined {
  const key = input.acceptOneOf('insert', 'replace', 'update', 'delete');
  if (!key) return undefined;
  const way =
    key === 'replace'
      ? key
      : input.accept('or')
        ? input.expectOneOf('abort', 'ignore', 'replace', 'fail', 'rollback')
        : 'abort';
  const isInsert = key === 'insert' || key === 'replace';
  if (way === 'fail' || way === 'rollback' || (way !== 'abort' && !isInsert))
    throw input.refusal(`${key} or ${way}`.toUpperCase(), at);
  if (key !== 'update') input.expect(isInsert ? 'into' : 'from');
  const start = { with: common, at, table: target(input) };
  if (isInsert)
    return { ...start, ...insertion(input), mode: way === 'abort' ? undefined : way, returning: returning(input) };
  const change =
    key === 'delete'
      ? { kind: key, using: [] }
      : { kind: key, set: assignments(input), from: input.accept('from') ? input.list(fromItem) : [] };
  return { ...start, ...change, where: optionalWhere(input), returning: returning(input), ...rowChoice(input) };
}

function target(input: TokenStream): TableReference {
  const { at } = input.token;
  return {
    kind: 'table',
    name: qualifiedName(input),
    alias: input.accept('as') ? { name: identifier(input), columns: [] } : undefined,
    at,
  };
}

function insertion(input: TokenStream): Pick<Insert, 'kind' | 'columns' | 'source' | 'onConflict'> {
  const columns = input.sees('(') ? input.parenthesizedList(columnName) : undefined;
  const source = input.acceptPhrase('default', 'values') ? undefined : query(input);
  const onConflict = input.sees('on') ? conflictClause(input) : undefined;
  input.refuse('a second ON CONFLICT clause', 'on');
  return { kind: 'insert', columns, source, onConflict };
}

function conflictClause(input: TokenStream): OnConflict {
  const { at } = input.token;
  input.expect('on', 'conflict');
  const target = input.sees('(')
    ? { keys: input.parenthesizedList(expression), where: optionalWhere(input) }
    : undefined;
  input.expect('do');
  if (input.expectOneOf('nothing', 'update') === 'nothing') return { target, at };
  return { target, update: { set: assignments(input), where: optionalWhere(input) }, at };
}

export function readCommand(input: TokenStream): Statement {
  if (input.accept('begin')) {
    input.acceptOneOf('deferred', 'immediate', 'exclusive');
    input.accept('transaction');
    return { kind: 'begin', modes: {}, command: 'BEGIN' };
  }
  if (input.accept('explain')) {
    input.acceptPhrase('query', 'plan');
    return { kind: 'explain', analyze: false, statement: queryOrWrite(input) };
  }
  if (input.acceptOneOf('vacuum', 'analyze')) return { kind: 'tidy', command: 'ANALYZE', tables: [] };
  if (!input.accept('pragma')) return optionalEnding(input) ?? refuseOther(input, OTHER_COMMANDS);
  const name = dottedName(input).at(-1)!.toLowerCase();
  const setting = (): string => `${input.acceptOneOf('-') ?? ''}${input.take().value.toLowerCase()}`;
  return {
    kind: 'pragma',
    name,
    value: input.accept('=') ? setting() : input.sees('(') ? input.parenthesized(setting) : undefined,
  };
}
