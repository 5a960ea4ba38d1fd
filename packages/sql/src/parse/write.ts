import type { Expression } from '../syntax/expression.ts';
import type { SelectItem, TableReference, With } from '../syntax/query.ts';
import type { Assignment, ColumnName, Delete, Insert, OnConflict, Update, Write } from '../syntax/statement.ts';
import { indexKey, OPERATOR_CLASS } from './create-index.ts';
import { expression, optionalWhere } from './expression.ts';
import { fromItem } from './from.ts';
import { identifier, isIdentifier, label, qualifiedName, relationName } from './names.ts';
import { query } from './query.ts';
import { selectItem } from './select.ts';
import type { TokenStream } from './token-stream.ts';

/** Undefined, with nothing taken, unless INSERT, UPDATE or DELETE is next. */
export function optionalWrite(input: TokenStream, common: With | undefined, at: number): Write | undefined {
  if (input.acceptPhrase('insert', 'into')) return insert(input, common, at);
  if (input.accept('update')) return update(input, common, at);
  if (input.acceptPhrase('delete', 'from')) return deletion(input, common, at);
  input.refuse('MERGE', 'merge');
  return undefined;
}

function insert(input: TokenStream, common: With | undefined, at: number): Insert {
  const table: TableReference = {
    kind: 'table',
    at: input.token.at,
    name: qualifiedName(input),
    alias: input.accept('as') ? { name: identifier(input), columns: [] } : undefined,
  };
  const columns = input.sees('(') && !input.seesParenthesizedQuery() ? input.parenthesizedList(columnName) : undefined;
  const overriding = input.accept('overriding') ? input.expectOneOf('system', 'user') : undefined;
  if (overriding) input.expect('value');
  const source = !columns && !overriding && input.acceptPhrase('default', 'values') ? undefined : query(input);
  const onConflict = input.sees('on') ? conflictClause(input) : undefined;
  return {
    kind: 'insert',
    with: common,
    table,
    columns,
    overriding,
    source,
    onConflict,
    returning: returning(input),
    at,
  };
}

function conflictClause(input: TokenStream): OnConflict {
  const { at } = input.token;
  input.expect('on', 'conflict');
  const target = conflictTarget(input);
  input.expect('do');
  if (input.accept('nothing')) return { target, at };
  input.expect('update');
  const update = { set: assignments(input), where: optionalWhere(input) };
  if (target) return { target, update, at };
  const message = 'ON CONFLICT DO UPDATE requires inference specification or constraint name';
  throw input.error(message, at, '42601', 'For example, ON CONFLICT (column_name).');
}

function conflictTarget(input: TokenStream): OnConflict['target'] {
  if (input.acceptPhrase('on', 'constraint')) return { constraint: identifier(input) };
  if (!input.sees('(')) return undefined;
  const keys = input.parenthesizedList(indexKey);
  for (const { node, operatorClass, direction, nulls } of keys) {
    if (operatorClass && !OPERATOR_CLASS.test(operatorClass)) {
      throw input.error(`operator class "${operatorClass}" does not exist for access method "btree"`, node.at, '42704');
    }
    const order = direction ? 'ASC/DESC' : nulls && 'NULLS FIRST/LAST';
    if (order) throw input.error(`${order} is not allowed in ON CONFLICT clause`, node.at, '42P10');
  }
  return { keys: keys.map(({ node }) => node), where: optionalWhere(input) };
}

function update(input: TokenStream, common: With | undefined, at: number): Update {
  const table = target(input);
  const set = assignments(input);
  const from = input.accept('from') ? input.list(fromItem) : [];
  return { kind: 'update', with: common, table, set, from, where: rowFilter(input), returning: returning(input), at };
}

function deletion(input: TokenStream, common: With | undefined, at: number): Delete {
  const table = target(input);
  const using = input.accept('using') ? input.list(fromItem) : [];
  return { kind: 'delete', with: common, table, using, where: rowFilter(input), returning: returning(input), at };
}

function target(input: TokenStream): TableReference {
  const { at } = input.token;
  const name = relationName(input);
  const aliased = input.accept('as') || (isIdentifier(input) && !input.sees('set'));
  return { kind: 'table', name, alias: aliased ? { name: identifier(input), columns: [] } : undefined, at };
}

function columnName(input: TokenStream): ColumnName {
  const { at } = input.token;
  const name = identifier(input);
  input.refuse('assigning to an element of a column', '[');
  if (!input.accept('.')) return { name, at };
  const field = label(input);
  for (const mark of ['.', '[']) input.refuse('assigning to a field of a column', mark);
  return { name, field, at };
}

function assignments(input: TokenStream): Assignment[] {
  input.expect('set');
  return input.list(assignment).flat();
}

function assignment(input: TokenStream): Assignment[] {
  const several = input.sees('(');
  const columns = several ? input.parenthesizedList(columnName) : [columnName(input)];
  input.expect('=');
  const value = expression(input);
  if (!several) return [{ column: columns[0]!, value }];
  if (value.kind === 'subquery' && value.form === 'scalar') return [{ columns, query: value.query }];
  if (value.kind !== 'row') {
    const message = 'source for a multiple-column UPDATE item must be a sub-SELECT or ROW() expression';
    throw input.error(message, value.at, '0A000');
  }
  if (value.fields.some((field) => field.kind === 'star')) throw input.refusal('assigning ROW(t.*)', value.at);
  if (value.fields.length !== columns.length) {
    throw input.error('number of columns does not match number of values', value.at);
  }
  return columns.map((column, i) => ({ column, value: value.fields[i]! }));
}

function rowFilter(input: TokenStream): Expression | undefined {
  if (!input.accept('where')) return undefined;
  input.refuse('WHERE CURRENT OF', 'current', 'of');
  return expression(input);
}

function returning(input: TokenStream): SelectItem[] {
  if (!input.accept('returning')) return [];
  input.refuse('RETURNING WITH', 'with');
  return input.list(selectItem);
}
