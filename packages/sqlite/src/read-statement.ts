import {
  type Assignment,
  type ColumnName,
  type Control,
  dottedName,
  expression,
  type Insert,
  isIdentifier,
  type OnConflict,
  optionalOrderBy,
  optionalWhere,
  type Query,
  type SelectItem,
  type Statement,
  type TableReference,
  type TokenStream,
  type With,
  type Write,
  wordSet,
} from '@holorm/sql';
import { nameOrString, refuseOther } from '@holorm/sql/dialect-kit';
import { checkSyntax } from './check-syntax.ts';
import { reader } from './read-expression.ts';
import {
  optionalCommonTables,
  optionalFrom,
  queryAfterWith,
  rowCount,
  skipIndexChoice,
  sortKey,
  sqliteQuery,
  tableName,
} from './read-query.ts';

const OTHER_COMMANDS = wordSet('alter attach create detach drop reindex');
const DATA_STATEMENTS = wordSet('select values with insert replace update delete');

export function statement(input: TokenStream): Statement {
  return DATA_STATEMENTS.has(input.token.key) ? queryOrWrite(input) : command(input);
}

function queryOrWrite(input: TokenStream): Query | Write {
  const { at } = input.token;
  const common = optionalCommonTables(input);
  const statement = optionalWrite(input, common, at) ?? queryAfterWith(input, common, at);
  checkSyntax(input, statement);
  return statement;
}

function optionalWrite(input: TokenStream, common: With | undefined, at: number): Write | undefined {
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
  skipIndexChoice(input);
  const change =
    key === 'delete' ? { kind: key, using: [] } : { kind: key, set: assignments(input), from: optionalFrom(input) };
  // RETURNING sees only the written table.
  const ownColumns = (item: SelectItem): SelectItem => {
    const { expression: node } = item;
    const isAll = node.kind === 'star' && node.table.length === 0;
    return isAll ? { expression: { ...node, table: [start.table.alias?.name ?? start.table.name.at(-1)!] } } : item;
  };
  const chosen = {
    where: optionalWhere(input),
    returning: returning(input).map(ownColumns),
    orderBy: optionalOrderBy(input),
  };
  if (chosen.orderBy.length > 0 && !input.sees('limit'))
    throw input.error(`ORDER BY without LIMIT on ${key.toUpperCase()}`);
  return { ...start, ...change, ...chosen, limit: input.accept('limit') ? rowCount(input) : undefined };
}

function returning(input: TokenStream): SelectItem[] {
  return input.accept('returning') ? input.list(reader.selectItem) : [];
}

function columnName(input: TokenStream): ColumnName {
  return { at: input.token.at, name: nameOrString(input) };
}

function assignments(input: TokenStream): Assignment[] {
  input.expect('set');
  return input.list(assignment).flat();
}

function assignment(input: TokenStream): Assignment[] {
  const columns = input.sees('(') ? input.parenthesizedList(columnName) : [columnName(input)];
  input.expect('=');
  const value = expression(input);
  if (columns.length > 1 && value.kind === 'subquery' && value.form === 'scalar')
    return [{ columns, query: value.query }];
  const values = value.kind === 'row' && columns.length > 1 ? value.fields : [value];
  if (values.length !== columns.length)
    throw input.error(`${columns.length} columns assigned ${values.length} values`, value.at);
  return columns.map((column, index) => ({ column, value: values[index]! }));
}

function target(input: TokenStream): TableReference {
  const { at } = input.token;
  return {
    kind: 'table',
    name: tableName(input),
    alias: input.accept('as') ? { name: nameOrString(input), columns: [] } : undefined,
    at,
  };
}

function insertion(input: TokenStream): Pick<Insert, 'kind' | 'columns' | 'source' | 'onConflict'> {
  const columns = input.sees('(') ? input.parenthesizedList(columnName) : undefined;
  const source = input.acceptPhrase('default', 'values') ? undefined : sqliteQuery(input);
  const onConflict = input.sees('on') ? conflictClause(input) : undefined;
  input.refuse('a second ON CONFLICT clause', 'on');
  return { kind: 'insert', columns, source, onConflict };
}

function conflictClause(input: TokenStream): OnConflict {
  const { at } = input.token;
  input.expect('on', 'conflict');
  const target = input.sees('(')
    ? { keys: input.parenthesizedList(sortKey).map((key) => key.expression), where: optionalWhere(input) }
    : undefined;
  input.expect('do');
  if (input.expectOneOf('nothing', 'update') === 'nothing') return { target, at };
  return { target, update: { set: assignments(input), where: optionalWhere(input) }, at };
}

function command(input: TokenStream): Statement {
  if (input.accept('begin')) {
    input.acceptOneOf('deferred', 'immediate', 'exclusive');
    skipTransactionName(input);
    return { kind: 'begin', modes: {}, command: 'BEGIN' };
  }
  if (input.accept('explain')) {
    input.acceptPhrase('query', 'plan');
    return { kind: 'explain', analyze: false, statement: queryOrWrite(input) };
  }
  if (input.acceptOneOf('vacuum', 'analyze')) return { kind: 'maintenance', command: 'ANALYZE', tables: [] };
  if (!input.accept('pragma')) return optionalEnding(input) ?? refuseOther(input, OTHER_COMMANDS);
  const name = dottedName(input).at(-1)!.toLowerCase();
  const setting = (): string => `${input.acceptOneOf('-') ?? ''}${input.take().value.toLowerCase()}`;
  return {
    kind: 'pragma',
    name,
    value: input.accept('=') ? setting() : input.sees('(') ? input.parenthesized(setting) : undefined,
  };
}

/** The name means nothing. */
function skipTransactionName(input: TokenStream): void {
  if (input.accept('transaction') && (isIdentifier(input) || input.seesKind('string'))) input.take();
}

/** COMMIT, ROLLBACK and savepoints. Undefined, with nothing taken, if none is next. */
function optionalEnding(input: TokenStream): Control | undefined {
  const key = input.acceptOneOf('savepoint', 'release', 'commit', 'end', 'rollback');
  if (key === undefined) return undefined;
  if (key !== 'savepoint' && key !== 'release') {
    skipTransactionName(input);
    if (key !== 'rollback') return { kind: 'commit' };
    if (!input.accept('to')) return { kind: 'rollback' };
  }
  if (key !== 'savepoint') input.accept('savepoint');
  return { kind: key === 'rollback' ? 'rollbackTo' : key, name: nameOrString(input).toLowerCase() };
}
