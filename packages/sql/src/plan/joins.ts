import type { Relation, SelectBlock, Source } from '../bound/block.ts';
import type { ColumnRef, Expr } from '../bound/expression.ts';
import { clausesOf, contains, freeColumns, isAggregate, isWindowCall, relationsOf } from '../bound/traverse.ts';
import { isKey } from '../virtual/estimates.ts';

/** A FROM and WHERE of inner and left joins, with their order taken out. */
export interface FlatJoin {
  readonly inner: readonly Relation[];
  /** Each may read those before it. */
  readonly optional: readonly { readonly source: Source; readonly on: readonly Expr[] }[];
  readonly conditions: readonly Expr[];
}

/** Undefined if there is a right or full join. */
export function flatten({ from, where }: Pick<SelectBlock, 'from' | 'where'>): FlatJoin | undefined {
  const inner: Relation[] = [];
  const optional: FlatJoin['optional'][number][] = [];
  const conditions = [...where];
  const add = (source: Source): boolean => {
    if (source.kind === 'relation') return inner.push(source) > 0;
    if (source.type === 'left') return add(source.left) && optional.push({ source: source.right, on: source.on }) > 0;
    conditions.push(...source.on);
    return source.type === 'inner' && add(source.left) && add(source.right);
  };
  return from && add(from) ? { inner, optional, conditions } : undefined;
}

/** Those of `among` whose columns the expressions read. */
export function relationsRead(exprs: readonly Expr[], among: readonly Relation[]): Relation[] {
  const read = new Set(freeColumns(...exprs).map(({ relation }) => relation));
  return among.filter((relation) => read.has(relation));
}

/** A block's expressions apart from its FROM and WHERE. */
export function resultsOf(block: SelectBlock): Expr[] {
  return clausesOf({ ...block, where: [] });
}

/** For `column = value`, written either way, where the column is one of `relation` and the value reads none of them. */
export function equalityOn(relation: Relation, condition: Expr): { column: ColumnRef; value: Expr } | undefined {
  if (condition.kind !== 'compare' || condition.operator !== '=') return undefined;
  const [left, right] = condition.args;
  const [column, value] = left.kind === 'column' && left.relation === relation ? [left, right] : [right, left];
  const fits =
    column.kind === 'column' && column.relation === relation && relationsRead([value], [relation]).length === 0;
  return fits ? { column, value } : undefined;
}

/** Whether at most one of its rows can meet the conditions, for any rows of the other relations. */
export function isToOne(source: Source, conditions: readonly Expr[]): boolean {
  if (source.kind !== 'relation' || source.rows.kind !== 'table') return false;
  return isKey(
    source.rows.table,
    conditions.flatMap((condition) => equalityOn(source, condition)?.column.index ?? []),
  );
}

/** Whether the result stays the same if rows of the FROM clause come more than once. */
export function ignoresRepeats(block: SelectBlock): boolean {
  const has = (test: (expr: Expr) => boolean): boolean => resultsOf(block).some((result) => contains(result, test));
  if (!block.groupBy) return block.distinct === true && !has(isWindowCall);
  return !has((expr) => isAggregate(expr) && expr.kind === 'aggregate' && !expr.distinct && !isExtreme(expr));
}

export function isExtreme(expr: Expr): boolean {
  return expr.kind === 'aggregate' && (expr.name === 'min' || expr.name === 'max');
}

/** Whether the block still reads a relation that is no longer in its FROM, as from inside a subquery. */
export function dangles(block: SelectBlock, gone: Source): boolean {
  const relations = relationsOf(gone);
  return freeColumns(block).some(({ relation }) => relations.includes(relation));
}

/** A FROM clause that SQLite must read in this order. The inner joins' conditions go in the WHERE clause. */
export function inOrder([first, ...rest]: readonly Relation[], optional: FlatJoin['optional']): Source {
  let from: Source = first!;
  for (const right of rest) from = { kind: 'join', type: 'inner', left: from, right, on: [], pinned: true };
  for (const { source, on } of optional) from = { kind: 'join', type: 'left', left: from, right: source, on };
  return from;
}

/** Whether the result can tell in which order the FROM clause gave its rows. */
export function showsOrder(block: SelectBlock): boolean {
  return !block.groupBy || clausesOf(block).some((clause) => contains(clause, dependsOnOrder));
}

export function isPinned(source: Source): boolean {
  return source.kind === 'join' && (source.pinned === true || isPinned(source.left));
}

/** Floats add up differently in another order. */
function dependsOnOrder(expr: Expr): boolean {
  if (expr.kind !== 'aggregate' || expr.over) return false;
  const isExact = expr.args.every(({ type }) => /^(smallint|integer|bigint|numeric|interval)$/.test(type.kind));
  return !/^(count|min|max|bool_and|bool_or|every)$/.test(expr.name) && !(/^(sum|avg)$/.test(expr.name) && isExact);
}
