import { DatabaseError, type DataType, type Field, type Table, types } from '@holorm/core';
import type { CommonRows, Relation, SelectBlock } from '../bound/block.ts';
import { fieldsOf, relation } from '../bound/build.ts';
import type { Expr } from '../bound/expression.ts';
import { contains } from '../bound/traverse.ts';
import { withinStack } from '../bound/tree-size.ts';
import type { BoundWrite } from '../bound/write.ts';
import type { Namespace } from '../dialect/namespace.ts';
import { parseExpression } from '../parse/parse.ts';
import type { Query } from '../syntax/query.ts';
import type { Write } from '../syntax/statement.ts';
import { assignTo, coerce } from './coerce.ts';
import { bindExpression } from './expression.ts';
import { withOrigins } from './origins.ts';
import { bindQuery } from './query.ts';
import { innerScope, newBinder, rootScope, visibleAs } from './scope.ts';
import { bindWrite } from './write.ts';

export interface BoundStatement {
  readonly body: SelectBlock | BoundWrite;
  readonly fields: readonly Field[];
  readonly parameterTypes: readonly DataType[];
  /** The WITH queries that write. */
  readonly writes: readonly CommonRows[];
}

export function bindStatement(
  namespace: Namespace,
  statement: Query | Write,
  parameterCount: number,
  given: readonly (DataType | undefined)[] = [],
): BoundStatement {
  const { traits, rules } = namespace.dialect;
  const stricter = statement.kind === 'query' ? undefined : rules.inWrites;
  const binder = newBinder(stricter ? { ...namespace, dialect: stricter } : namespace);
  for (const [index, type] of given.entries())
    binder.parameterTypes[index] = type && (rules.parameterType?.(type) ?? type);
  const scope = rootScope(binder);
  const bound = withinStack(() =>
    statement.kind === 'query' ? bindQuery(scope, statement) : bindWrite(scope, statement),
  );
  const parameterTypes = Array.from({ length: parameterCount }, (_, index) => {
    const type = binder.parameterTypes[index];
    if (type && !binder.untyped.has(index)) return type;
    throw new DatabaseError(type ? '42P08' : '42P18', `could not determine data type of parameter $${index + 1}`);
  });
  const body = 'kind' in bound ? bound : bound.block;
  const items = 'kind' in body ? body.returning : body.items;
  const fields = fieldsOf(items, bound.names);
  withinStack(() => rules.verify?.(body, namespace));
  return {
    body,
    fields: traits.reportsColumnOrigins ? withOrigins(namespace, fields, items) : fields,
    parameterTypes,
    writes: binder.writes,
  };
}

/** An expression over one row of a table, for which `row` stands. */
export interface RowExpression {
  readonly expr: Expr;
  readonly row: Relation;
}

/** For a default, a check, a generated column or the condition of an index. */
export function bindRowExpression(namespace: Namespace, table: Table, sql: string, type: DataType): RowExpression {
  const row = relation(table.name, table.columns, { kind: 'given' });
  const binder = newBinder({ ...namespace, searchPath: [...namespace.searchPath, table.schema] });
  const scope = innerScope(rootScope(binder), visibleAs(row, { schema: table.schema }), { name: 'a table definition' });
  try {
    const value = bindExpression(scope, parseExpression(sql, namespace.grammar));
    const isCondition = type === types.boolean && namespace.dialect.traits.anyValueIsCondition;
    const expr = isCondition ? coerce(scope, value, type) : assignTo(scope, value, { name: sql, type });
    if (contains(expr, ({ kind }) => kind === 'subquery' || kind === 'parameter')) {
      throw new DatabaseError('0A000', 'cannot use a subquery or a parameter in a table definition');
    }
    return { expr, row };
  } catch (error) {
    if (error instanceof DatabaseError) {
      error.position = undefined;
      error.hint = `The error is in the definition of the table "${table.name}": ${sql}`;
    }
    throw error;
  }
}

/** Undefined for a bare string or NULL, which has no type yet. */
export function typeOfExpression(namespace: Namespace, columns: readonly Field[], sql: string): DataType | undefined {
  const row = relation('row', columns, { kind: 'given' });
  const scope = innerScope(rootScope(newBinder(namespace)), visibleAs(row, {}), { name: 'a table definition' });
  const { type } = bindExpression(scope, parseExpression(sql, namespace.grammar));
  return type.kind === 'unknown' ? undefined : type;
}
