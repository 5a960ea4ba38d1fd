import type { Expression } from '../syntax/expression.ts';
import type { Alias, FromItem, Join } from '../syntax/query.ts';
import { optionalPlainCall } from './call.ts';
import { expression } from './expression.ts';
import { wordSet } from './keywords.ts';
import { dottedName, identifier, isIdentifier, optionalNameList, relationName } from './names.ts';
import { parenthesizedQuery } from './query.ts';
import type { TokenStream } from './token-stream.ts';
import { typeName } from './type-name.ts';

const JOIN_WORDS = wordSet('join inner left right full cross natural');

export function fromItem(input: TokenStream): FromItem {
  input.descend();
  let item = source(input);
  while (JOIN_WORDS.has(input.token.key)) item = join(input, item);
  input.ascend();
  return item;
}

function join(input: TokenStream, left: FromItem): Join {
  const { at } = input.token;
  if (input.acceptPhrase('cross', 'join')) return { kind: 'join', type: 'inner', left, right: source(input), at };
  const natural = input.accept('natural');
  const type = input.acceptOneOf('inner', 'left', 'right', 'full') ?? 'inner';
  if (type !== 'inner') input.accept('outer');
  input.expect('join');
  if (natural) return { kind: 'join', type, left, right: source(input), using: 'natural', at };
  // Until its condition comes, further joins belong to the right side: `a JOIN b JOIN c ON x ON y`.
  const right = fromItem(input);
  if (input.accept('on')) return { kind: 'join', type, left, right, on: expression(input), at };
  input.expect('using');
  const using = input.parenthesizedList(identifier);
  input.refuse('an alias for the columns of USING', 'as');
  return { kind: 'join', type, left, right, using, at };
}

function source(input: TokenStream): FromItem {
  const { at } = input.token;
  const lateral = input.accept('lateral');
  if (lateral ? input.sees('(') : input.seesParenthesizedQuery()) {
    return { kind: 'derived', query: parenthesizedQuery(input), lateral, alias: optionalAlias(input), at };
  }
  if (input.sees('(')) return parenthesizedJoin(input);
  input.refuse('ROWS FROM', 'rows', 'from');
  input.refuse('JSON_TABLE', 'json_table', '(');
  const call = optionalPlainCall(input);
  if (call) return functionSource(input, call);
  if (lateral) {
    dottedName(input);
    throw input.unexpected();
  }
  const table: FromItem = { kind: 'table', name: relationName(input), alias: optionalAlias(input), at };
  input.refuse('TABLESAMPLE', 'tablesample');
  return table;
}

function parenthesizedJoin(input: TokenStream): FromItem {
  input.take();
  const item = fromItem(input);
  if (item.kind !== 'join') throw input.unexpected();
  input.expect(')');
  const { at } = input.token;
  if (optionalAlias(input)) throw input.refusal('an alias for a parenthesized join', at, 'Use a subquery.');
  return item;
}

function optionalAlias(input: TokenStream): Alias | undefined {
  if (!input.accept('as') && !isIdentifier(input)) return undefined;
  return { name: identifier(input), columns: optionalNameList(input)?.map((name) => ({ name })) ?? [] };
}

function functionSource(input: TokenStream, call: Expression): FromItem {
  if (call.kind !== 'call') throw input.refusal('CAST in FROM', call.at);
  const ordinality = input.accept('with', 'ordinality');
  return { kind: 'function', call, ordinality, alias: functionAlias(input, call.name.at(-1)!), at: call.at };
}

function functionAlias(input: TokenStream, functionName: string): Alias | undefined {
  if (!input.accept('as') && !isIdentifier(input)) return undefined;
  const unnamed = input.sees('(');
  const name = unnamed ? functionName : identifier(input);
  if (!input.sees('(')) return { name, columns: [] };
  const typed = unnamed || ![',', ')'].includes(input.peek(2).key);
  return { name, columns: input.parenthesizedList(() => aliasColumn(input, typed)) };
}

function aliasColumn(input: TokenStream, typed: boolean): Alias['columns'][number] {
  const name = identifier(input);
  if (!typed) return { name };
  const type = typeName(input);
  input.refuse('COLLATE in a column definition', 'collate');
  return { name, type };
}
