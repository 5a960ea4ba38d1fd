import {
  type Alias,
  type FromItem,
  identifier,
  isIdentifier,
  type Join,
  label,
  type Name,
  optionalNameList,
  parenthesizedQuery,
  type TokenStream,
  wordSet,
} from '@holorm/sql';
import { optionalJoinCondition, seesSubquery } from '@holorm/sql/dialect-kit';
import { mysqlError } from '../server/errors.ts';
import type { Flavour } from '../server/flavour.ts';

const JOIN_WORDS = wordSet('join inner cross straight_join left right natural');

export function tableReferences(input: TokenStream, flavour: Flavour): FromItem[] {
  return input.list(() => joined(input, flavour));
}

export function tableName(input: TokenStream): Name {
  const first = input.peek().key === '.' ? label(input) : identifier(input);
  return input.accept('.') ? [first, label(input)] : [first];
}

function joined(input: TokenStream, flavour: Flavour): FromItem {
  input.descend();
  let item = source(input, flavour);
  while (JOIN_WORDS.has(input.token.key)) item = join(input, item, flavour);
  input.ascend();
  return item;
}

/** The joins in brackets, which keep their shape. */
const bracketed = new WeakSet<FromItem>();

function join(input: TokenStream, left: FromItem, flavour: Flavour): FromItem {
  const { at } = input.token;
  const natural = input.accept('natural');
  const type = joinType(input, natural);
  if (natural) return { kind: 'join', type, left, right: source(input, flavour), using: 'natural', at };
  // Until its condition comes, further joins belong to the right side: `a JOIN b JOIN c ON x ON y`.
  const right = joined(input, flavour);
  const condition = optionalJoinCondition(input);
  if (condition) return { kind: 'join', type, left, right, ...condition, at };
  if (type !== 'inner') throw input.unexpected();
  // With no condition they don't: `a JOIN b JOIN c ON x` starts from `a JOIN b`.
  const attach = (item: FromItem): Join =>
    item.kind === 'join' && !bracketed.has(item)
      ? { ...item, left: attach(item.left) }
      : { kind: 'join', type, left, right: item, at };
  return attach(right);
}

function joinType(input: TokenStream, natural: boolean): Join['type'] {
  if (!natural && input.accept('straight_join')) return 'inner';
  const side = input.acceptOneOf('left', 'right');
  if (side) input.accept('outer');
  else if (!input.accept('inner') && !natural) input.accept('cross');
  input.expect('join');
  return side ?? 'inner';
}

function source(input: TokenStream, flavour: Flavour): FromItem {
  const { at } = input.token;
  const lateral = flavour.name === 'mysql' && input.accept('lateral');
  if (lateral || seesSubquery(input))
    return { kind: 'derived', query: parenthesizedQuery(input), lateral, alias: derivedAlias(input, flavour), at };
  if (input.sees('(')) {
    const item = input
      .parenthesized(() => tableReferences(input, flavour))
      .reduce((left, right) => ({ kind: 'join', type: 'inner', left, right, at }));
    bracketed.add(item);
    return item;
  }
  input.refuse('JSON_TABLE', 'json_table', '(');
  const name = tableName(input);
  input.refuse('PARTITION', 'partition', '(');
  input.refuse('FOR SYSTEM_TIME', 'for', 'system_time');
  const alias = optionalAlias(input, flavour);
  const indexes: string[] = [];
  while (input.acceptOneOf('use', 'force', 'ignore')) indexes.push(...indexHint(input));
  return { kind: 'table', name, alias, indexes, at };
}

function optionalAlias(input: TokenStream, { name }: Flavour): Alias | undefined {
  const isStated = input.accept('as') || (name === 'mariadb' && input.accept('='));
  if (input.sees('window')) {
    if (isStated) throw input.unexpected();
    return undefined;
  }
  return isStated || isIdentifier(input) ? { name: identifier(input), columns: [] } : undefined;
}

function derivedAlias(input: TokenStream, flavour: Flavour): Alias {
  const alias = optionalAlias(input, flavour);
  if (flavour.name === 'mariadb') {
    if (alias) return alias;
    throw input.unexpected();
  }
  if (!alias) throw mysqlError(1248, 'Every derived table must have its own alias');
  return { ...alias, columns: optionalNameList(input)?.map((name) => ({ name })) ?? [] };
}

/** It is advice to the planner, and changes no answer. */
function indexHint(input: TokenStream): string[] {
  const mayBeEmpty = input.peek(-1).key === 'use';
  input.expectOneOf('index', 'key');
  if (input.accept('for') && input.expectOneOf('join', 'order', 'group') !== 'join') input.expect('by');
  if (mayBeEmpty && input.accept('(', ')')) return [];
  return input.parenthesizedList(() => (input.accept('primary') ? 'PRIMARY' : identifier(input)));
}

/** The names by which a query reaches these tables. */
export function visibleTableNames(items: readonly FromItem[]): string[] {
  return items.flatMap((item) =>
    item.kind === 'join'
      ? visibleTableNames([item.left, item.right])
      : (item.alias?.name ?? (item.kind === 'table' ? item.name.at(-1)! : '')),
  );
}
