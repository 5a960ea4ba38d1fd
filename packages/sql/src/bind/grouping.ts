import { DatabaseError } from '@holorm/core';
import type { Relation, SelectBlock } from '../bound/block.ts';
import { columnRef } from '../bound/build.ts';
import { type ColumnRef, type Expr, ROW_ID } from '../bound/expression.ts';
import { sameExpr } from '../bound/same.ts';
import { freeColumns, operandsOf, relationsOf } from '../bound/traverse.ts';

/** Outside an aggregate, a result may read only what is the same for a whole group. */
export function checkGrouping({ from, groupBy = [] }: SelectBlock, results: readonly Expr[]): void {
  const isKey = (expr: Expr): boolean => groupBy.some((key) => sameExpr(key, expr));
  const isKeyed = (relation: Relation): boolean => {
    const key = relation.rows.kind === 'table' ? relation.rows.table.uniqueKeys[0] : undefined;
    return key?.primary === true && !key.deferrable && key.columns.every((index) => isKey(columnRef(relation, index)));
  };
  const varying = relationsOf(from).filter((relation) => !isKeyed(relation));
  const varies = (read: ColumnRef): boolean => varying.includes(read.relation) && !isKey(read);
  const nameOf = ({ relation, index }: ColumnRef): string =>
    `${relation.alias}.${index === ROW_ID ? '*' : relation.fields[index]!.name}`;

  const check = (expr: Expr, detail?: string): void => {
    if (isKey(expr)) return;
    if (expr.kind === 'aggregate' && !expr.over) {
      const isOrderedSet = expr.routine.kind === 'aggregate' && expr.routine.orderedSet;
      for (const arg of isOrderedSet ? expr.args.slice(0, -expr.orderBy.length) : [])
        check(arg, 'Direct arguments of an ordered-set aggregate must use only grouped columns.');
      return;
    }
    if (expr.kind === 'column' && varies(expr)) {
      throw new DatabaseError(
        '42803',
        `column "${nameOf(expr)}" must appear in the GROUP BY clause or be used in an aggregate function`,
        { detail },
      );
    }
    const ungrouped = expr.kind === 'subquery' ? freeColumns(expr.block).find(varies) : undefined;
    if (ungrouped)
      throw new DatabaseError('42803', `subquery uses ungrouped column "${nameOf(ungrouped)}" from outer query`);
    for (const operand of operandsOf(expr)) check(operand, detail);
  };
  for (const result of results) check(result);
}
