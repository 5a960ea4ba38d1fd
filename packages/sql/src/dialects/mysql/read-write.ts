import { expression, optionalWhere } from '../../parse/expression.ts';
import { fromItem } from '../../parse/from.ts';
import { identifier, label, qualifiedName } from '../../parse/names.ts';
import { query } from '../../parse/query.ts';
import type { TokenStream } from '../../parse/token-stream.ts';
import { returning } from '../../parse/write.ts';
import type { Expression } from '../../syntax/expression.ts';
import type { FromItem, Query, SelectItem, TableReference } from '../../syntax/query.ts';
import type { ColumnName, Delete, Insert, Update, Write } from '../../syntax/statement.ts';
import { rowChoice } from '../loose/statements.ts';
import type { Flavour } from './flavour.ts';

type Start = Pick<Write, 'with' | 'at'>;

interface Setting {
  readonly column: ColumnName & { readonly table?: string };
  readonly value: Expression;
}

export function optionalWrite(input: TokenStream, start: Start, flavour: Flavour): Write | undefined {
  const key = input.acceptOneOf('insert', 'replace', 'update', 'delete');
  if (!key) return undefined;
  while (input.acceptOneOf('low_priority', 'high_priority', 'quick'));
  if (key !== 'insert') input.refuse(`${key.toUpperCase()} IGNORE`, 'ignore');
  if (key === 'update') return { ...start, ...update(input) };
  const write = key === 'delete' ? deletion(input) : insert(input, key);
  const results: SelectItem[] = flavour.name === 'mariadb' ? returning(input) : [];
  return { ...start, ...write, returning: results };
}

function insert(input: TokenStream, key: 'insert' | 'replace'): Omit<Insert, 'at' | 'returning'> {
  const mode = key === 'replace' ? key : input.acceptOneOf('ignore');
  input.accept('into');
  const table: TableReference = { kind: 'table', at: input.token.at, name: qualifiedName(input) };
  const { columns, source } = insertedRows(input);
  const proposed = input.accept('as') ? identifier(input) : undefined;
  const { at } = input.token;
  const isUpsert = key === 'insert' && input.acceptPhrase('on', 'duplicate', 'key', 'update');
  const onConflict = isUpsert ? { proposed, update: { set: input.list(setting) }, at } : undefined;
  return { kind: 'insert', mode, table, columns, source, onConflict };
}

function insertedRows(input: TokenStream): Pick<Insert, 'columns' | 'source'> {
  const { at } = input.token;
  const values = (rows: Expression[][]): Query => ({
    kind: 'query',
    body: { kind: 'values', rows, at },
    orderBy: [],
    locks: [],
    at,
  });
  const listOf = <T>(item: (input: TokenStream) => T): T[] =>
    input.accept('(', ')') ? [] : input.parenthesizedList(item);
  if (input.accept('set')) {
    const set = input.list(setting);
    return { columns: set.map(({ column }) => column), source: values([set.map(({ value }) => value)]) };
  }
  const named = input.sees('(') && !input.seesParenthesizedQuery() ? listOf(columnName) : [];
  const source = input.acceptOneOf('values', 'value') ? values(input.list(() => listOf(expression))) : query(input);
  return { columns: named.length > 0 ? named : undefined, source };
}

function update(input: TokenStream): Omit<Update, 'at'> {
  const within = input.list(fromItem);
  input.expect('set');
  const set = input.list(setting);
  const [written, another] = new Set(set.flatMap(({ column }) => column.table ?? []));
  if (another !== undefined) throw input.refusal('an UPDATE of several tables at once', set[0]!.column.at);
  return {
    kind: 'update',
    ...targetAmong(within, written),
    set,
    from: [],
    where: optionalWhere(input),
    ...rowChoice(input),
    returning: [],
  };
}

function deletion(input: TokenStream): Omit<Delete, 'at' | 'returning'> {
  const named = input.sees('from') ? undefined : deletedTable(input);
  input.expect('from');
  const listed = input.list(fromItem);
  const [within, written] = input.accept('using') ? [input.list(fromItem), nameOf(listed[0]!)] : [listed, named];
  return {
    kind: 'delete',
    ...targetAmong(within, written),
    using: [],
    where: optionalWhere(input),
    ...rowChoice(input),
  };
}

function deletedTable(input: TokenStream): string {
  const name = identifier(input);
  input.acceptPhrase('.', '*');
  input.refuse('a DELETE from several tables at once', ',');
  return name;
}

/** With no name, the first table is the one that is written. */
function targetAmong(within: readonly FromItem[], written: string | undefined): Pick<Update, 'table' | 'within'> {
  const first = within[0]!;
  if (within.length === 1 && first.kind === 'table') return { table: first };
  return { table: { kind: 'table', name: [written ?? nameOf(first)], at: first.at }, within };
}

function nameOf(item: FromItem): string {
  if (item.kind === 'join') return nameOf(item.left);
  return item.alias?.name ?? (item.kind === 'table' ? item.name.at(-1)! : '');
}

function setting(input: TokenStream): Setting {
  const column = columnName(input);
  input.expect('=');
  return { column, value: expression(input) };
}

function columnName(input: TokenStream): Setting['column'] {
  const { at } = input.token;
  const parts = [identifier(input)];
  while (input.accept('.')) parts.push(label(input));
  return { name: parts.at(-1)!, table: parts.at(-2), at };
}
