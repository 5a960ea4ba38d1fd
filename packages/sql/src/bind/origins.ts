import type { Field, Table } from '@holorm/core';
import type { Expr } from '../bound/expression.ts';
import type { Namespace } from '../dialect/namespace.ts';

/** Where a result's column comes from, if it is not computed. MySQL's protocol tells its clients. */
export interface FieldOrigin {
  /** The table, view or subquery, as the statement calls it. */
  readonly alias: string;
  /** The column's name there. */
  readonly name: string;
  /** The stored column under it, if there is one. */
  readonly stored?: { readonly database: string; readonly table: Table; readonly index: number };
}

export interface ResultField extends Field {
  readonly origin?: FieldOrigin;
  /** The index of the parameter that the column only repeats. */
  readonly parameter?: number;
}

export function withOrigins(namespace: Namespace, fields: readonly Field[], items: readonly Expr[]): ResultField[] {
  return fields.map((field, index) => {
    const item = items[index]!;
    return item.kind === 'parameter'
      ? { ...field, parameter: item.index }
      : { ...field, origin: originOf(namespace, item) };
  });
}

function originOf(namespace: Namespace, expr: Expr | undefined): FieldOrigin | undefined {
  if (expr?.kind !== 'column' || expr.index < 0) return undefined;
  const { relation, index } = expr;
  const { alias, rows } = relation;
  const { name } = relation.fields[index]!;
  if (rows.kind === 'table') {
    const { table } = rows;
    const database = (table.schema === 'public' && namespace.database) || table.schema;
    return { alias, name, stored: { database, table, index } };
  }
  const inner = 'block' in rows ? originOf(namespace, rows.block.items[index]) : undefined;
  // A relation with no alias is the binder's own.
  return alias === '' ? inner : { alias, name, stored: inner?.stored };
}
