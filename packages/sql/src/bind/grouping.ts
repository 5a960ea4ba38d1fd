import { DatabaseError } from '@holorm/core';
import type { Block, Relation } from '../bound/block.ts';
import { column } from '../bound/build.ts';
import { type ColumnRef, type Expr, ROW_ID } from '../bound/expression.ts';
import { sameExpr } from '../bound/same.ts';
import { freeColumns, isAggregate, operandsOf, relationsOf } from '../bound/traverse.ts';

/** Outside an aggregate, a result may read only what is the same for a whole group. */
export function checkGrouping({ from, groupBy = [] }: Block, results: readonly Expr[]): void {
  const isKey = (expr: Expr): boolean => groupBy.some((key) => sameExpr(key, expr));
  const isKeyed = (relation: Relation): boolean => {
    const key = relation.rows.kind === 'table' ? relation.rows.table.uniqueKeys[0] : undefined;
    return key?.primary === true && !key.deferrable && key.columns.every((index) => isKey(column(relation, index)));
  };
  const varying = relationsOf(from).filter((relation) => !isKeyed(relation));
  const varies = (read: ColumnRef): boolean => varying.includes(read.relation) && !isKey(read);
  const nameOf = ({ relation, index }: ColumnRef): string =>
    `${relation.alias}.${index === ROW_ID ? '*' : relation.fields[index]!.name}`;

  const check = (expr: Expr): void => {
    if (isKey(expr) || isAggregate(expr)) return;
    if (expr.kind === 'column' && varies(expr)) {
      throw new DatabaseError(
        '42803',
        `column "${nameOf(expr)}" must appear in the GROUP BY clause or be used in an aggregate function`,
      );
    }
    const ungrouped = expr.kind === 'subquery' ? freeColumns(expr.block).find(varies) : undefined;
    if (ungrouped)
      throw new DatabaseError('42803', `subquery uses ungrouped column "${nameOf(ungrouped)}" from outer query`);
    operandsOf(expr).forEach(check);
  };
  results.forEach(check);
}
