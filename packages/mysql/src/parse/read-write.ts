import {
  type ColumnName,
  type Delete,
  type Expression,
  expression,
  type FromItem,
  type Insert,
  identifier,
  isIdentifier,
  label,
  optionalOrderBy,
  optionalWhere,
  type Query,
  query,
  type TableReference,
  type TokenStream,
  type Update,
  type Write,
} from '@holorm/sql';
import { mysqlError } from '../server/errors.ts';
import type { Flavour } from '../server/flavour.ts';
import { INSERTED_ROW } from './read-call.ts';
import { tableName, tableReferences, visibleTableNames } from './read-from.ts';
import { type QueryReader, rowCount } from './read-query.ts';

type Start = Pick<Write, 'with' | 'at'>;

interface Setting {
  readonly column: ColumnName;
  readonly value: Expression;
}

/** Only MySQL takes WITH, and only before an UPDATE or a DELETE. */
export function optionalMysqlWrite(input: TokenStream, start: Start, reader: QueryReader): Write | undefined {
  const { flavour } = reader;
  if (start.with && !(flavour.name === 'mysql' && (input.sees('update') || input.sees('delete')))) return undefined;
  const key = input.acceptOneOf('insert', 'replace', 'update', 'delete');
  if (!key) return undefined;
  if (key === 'delete') while (input.acceptOneOf('low_priority', 'quick'));
  else if (!input.accept('low_priority') && key === 'insert') input.accept('high_priority');
  if (key === 'insert' || key === 'replace') input.refuse(`${key.toUpperCase()} DELAYED`, 'delayed');
  else input.refuse(`${key.toUpperCase()} IGNORE`, 'ignore');
  if (key === 'update') return { ...start, ...update(input, flavour) };
  const write = key === 'delete' ? deletion(input, flavour) : insert(input, key, flavour);
  const returns = flavour.name === 'mariadb' && !('within' in write) && input.accept('returning');
  return { ...start, ...write, returning: returns ? reader.selectItems(input) : [] };
}

function insert(input: TokenStream, key: 'insert' | 'replace', flavour: Flavour): Omit<Insert, 'at' | 'returning'> {
  const mode = key === 'replace' ? key : input.acceptOneOf('ignore');
  input.accept('into');
  const table: TableReference = { kind: 'table', at: input.token.at, name: tableName(input) };
  input.refuse('PARTITION', 'partition', '(');
  const { columns, source } = insertedRows(input, flavour);
  const mayName = flavour.name === 'mysql' && key === 'insert' && source?.body.kind === 'values';
  const proposed = mayName && input.accept('as') ? identifier(input) : INSERTED_ROW;
  if (proposed !== INSERTED_ROW) input.refuse('names for the columns of an inserted row', '(');
  const { at } = input.token;
  const isUpsert = key === 'insert' && input.acceptPhrase('on', 'duplicate', 'key', 'update');
  const set = isUpsert ? input.list(setting) : [];
  checkQualifiers(input, [...(columns ?? []), ...set.map(({ column }) => column)], visibleTableNames([table]));
  const onConflict = isUpsert ? { proposed, update: { set }, at } : undefined;
  return { kind: 'insert', mode, table, columns, source, onConflict };
}

function insertedRows(input: TokenStream, flavour: Flavour): Pick<Insert, 'columns' | 'source'> {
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
  const marksRows = flavour.name === 'mysql' && input.sees('values', 'row');
  const row = (): Expression[] => {
    if (marksRows) input.expect('row');
    return listOf(expression);
  };
  const source = input.acceptOneOf('values', 'value') ? values(input.list(row)) : query(input);
  return { columns: named.length > 0 ? named : undefined, source };
}

function update(input: TokenStream, flavour: Flavour): Omit<Update, 'at'> {
  const within = tableReferences(input, flavour);
  input.expect('set');
  const set = input.list(setting);
  const names = visibleTableNames(within);
  checkQualifiers(
    input,
    set.map(({ column }) => column),
    names,
  );
  const [written, another] = new Set(set.flatMap(({ column }) => column.table ?? []));
  if (another !== undefined) throw input.refusal('an UPDATE of several tables at once', set[0]!.column.at);
  const where = optionalWhere(input);
  const { orderBy, limit } = rowChoice(input);
  if (names.length > 1 && flavour.name === 'mysql' && (orderBy!.length > 0 || limit))
    throw mysqlError(1221, `Incorrect usage of UPDATE and ${orderBy!.length > 0 ? 'ORDER BY' : 'LIMIT'}`);
  return { kind: 'update', ...targetAmong(within, written), set, from: [], where, orderBy, limit, returning: [] };
}

function deletion(input: TokenStream, flavour: Flavour): Omit<Delete, 'at' | 'returning'> {
  const startsWithFrom = input.accept('from');
  const { at } = input.token;
  const name = input.peek(2).key === '*' ? [identifier(input)] : tableName(input);
  const isStarred = input.accept('.', '*');
  input.refuse('a DELETE from several tables at once', ',');
  input.refuse('PARTITION', 'partition', '(');
  if (startsWithFrom && !isStarred && !input.sees('using')) {
    const isAliased = flavour.name === 'mysql' && (input.accept('as') || isIdentifier(input));
    const alias = isAliased ? { name: identifier(input), columns: [] } : undefined;
    const table: TableReference = { kind: 'table', name, alias, at };
    return { kind: 'delete', table, using: [], where: optionalWhere(input), ...rowChoice(input) };
  }
  input.expect(startsWithFrom ? 'using' : 'from');
  const within = tableReferences(input, flavour);
  const written = name.at(-1)!;
  const where = optionalWhere(input);
  if (!visibleTableNames(within).includes(written))
    throw mysqlError(1109, `Unknown table '${written}' in MULTI DELETE`);
  return { kind: 'delete', table: { kind: 'table', name: [written], at }, within, using: [], where };
}

function rowChoice(input: TokenStream): Pick<Delete, 'orderBy' | 'limit'> {
  return { orderBy: optionalOrderBy(input), limit: input.accept('limit') ? rowCount(input) : undefined };
}

function checkQualifiers(input: TokenStream, columns: readonly ColumnName[], tables: readonly string[]): void {
  const stray = columns.find(({ table }) => table !== undefined && !tables.includes(table));
  if (stray) throw input.error(`column ${stray.table}.${stray.name} does not exist`, stray.at, '42703');
}

/** With no name, the binder finds the written table by its columns. */
function targetAmong(within: readonly FromItem[], written: string | undefined): Pick<Update, 'table' | 'within'> {
  const first = within[0]!;
  if (within.length === 1 && first.kind === 'table') return { table: first };
  return { table: { kind: 'table', name: written === undefined ? [] : [written], at: first.at }, within };
}

function setting(input: TokenStream): Setting {
  const column = columnName(input);
  input.expectOneOf('=', ':=');
  return { column, value: expression(input) };
}

function columnName(input: TokenStream): ColumnName {
  const { at } = input.token;
  const parts = [input.peek().key === '.' ? label(input) : identifier(input)];
  while (parts.length < 3 && input.accept('.')) parts.push(label(input));
  return { name: parts.at(-1)!, table: parts.at(-2), at };
}
