import { DatabaseError, types, unsupported } from '@holorm/core';
import type { BoundQuery, SelectBlock } from '../bound/block.ts';
import { columnRef, columnRefsOf, compare, conjuncts, constant, derived, selectFrom } from '../bound/build.ts';
import type { Expr, Sort } from '../bound/expression.ts';
import { sameExpr } from '../bound/same.ts';
import { contains, freeColumns, isAggregate, isWindowCall } from '../bound/traverse.ts';
import { columnsNamed } from '../dialect/names.ts';
import type { Expression, SortKey } from '../syntax/expression.ts';
import type { Select, SelectItem } from '../syntax/query.ts';
import { rowNumber, sortBy } from './aggregate.ts';
import { requireOrdering, settle } from './coerce.ts';
import { bindCondition, bindExpression, bindFields } from './expression.ts';
import { bindFromList, crossJoin } from './from.ts';
import { checkGrouping } from './grouping.ts';
import { itemName } from './item-name.ts';
import { checkFullJoins } from './join.ts';
import { errorAt, located } from './located.ts';
import { innerScope, type NamedExpr, NOTHING, onlyColumn, requireRange, type Scope } from './scope.ts';
import { SetReturningCalls } from './set-returning.ts';
import { bindWindow, namedWindows } from './window.ts';

/** A literal or parameter among the items keeps the unknown type unless a clause needs it: its reader decides. */
export function bindSelect(outer: Scope, select: Select, sortKeys: readonly SortKey[]): BoundQuery & { scope: Scope } {
  const from = bindFromList(outer, select.from);
  const sets = new SetReturningCalls();
  const windows = namedWindows(select.windows);
  const scope = innerScope(outer, from ?? NOTHING, { name: 'SELECT', aggregates: true, windows, sets });

  const items = bindItems(scope, select.items);
  const { traits } = scope.binder.namespace.dialect;
  const aliases = traits.aliasScope === 'keys' ? undefined : items;
  const inWhere = { ...scope, clause: { name: 'WHERE', aliases: traits.aliasScope === 'where' ? aliases : undefined } };
  const where = conjuncts(select.where && bindCondition(inWhere, select.where, 'WHERE'));
  const inHaving = { ...scope, clause: { name: 'HAVING', aggregates: true, aliases } };
  const having = select.having && bindCondition(inHaving, select.having, 'HAVING');
  const orderBy = bindOrderBy({ ...scope, clause: { ...scope.clause, aliases } }, items, sortKeys);
  const groupKeys = select.groupBy
    .flatMap((node) => (node.kind === 'row' ? node.fields : node))
    .map((node) => bindGroupKey(scope, items, node));
  const distinctOn =
    typeof select.distinct === 'boolean'
      ? []
      : select.distinct.map((node) => bindKey(scope, items, node, 'DISTINCT ON'));

  for (const spec of windows.values()) bindWindow(scope, spec);

  const keys = [...orderBy.map(({ expr }) => expr), ...groupKeys, ...distinctOn];
  const isKey = (expr: Expr): boolean => keys.some((key) => sameExpr(key, settle(scope, expr)));
  const needsType = (expr: Expr): boolean =>
    select.distinct === true || (traits.untypedStrings && expr.kind === 'constant' && isKey(expr));
  const exprs = items.map(({ expr }) => (needsType(expr) ? settle(scope, expr) : expr));
  const results = [...exprs, ...orderBy.map(({ expr }) => expr), ...distinctOn];
  const isFilter = !traits.havingMakesGroup && having && !contains(having, isAggregate);
  const aggregates =
    select.groupBy.length > 0 ||
    (having !== undefined && !isFilter) ||
    results.some((expr) => contains(expr, isAggregate));
  if (!sets.isEmpty) checkSets(sets, results, aggregates ? groupKeys : undefined);
  const block: SelectBlock = {
    items: exprs,
    from: sets.isEmpty ? from?.source : from ? crossJoin(from.source, sets.relation) : sets.relation,
    where: aggregates ? where : [...where, ...conjuncts(having)],
    groupBy: aggregates ? groupKeys : undefined,
    having: aggregates ? having : undefined,
    distinct: select.distinct === true,
    orderBy,
  };
  if (traits.checksGrouping && aggregates) checkGrouping(block, having ? [...results, having] : results);
  if (traits.fullJoinNeedsEquality) checkFullJoins(block);
  if (traits.distinctSortsBySelected && block.distinct) checkDistinct(block);
  return {
    block: distinctOn.length > 0 ? firstOfEach(scope, block, distinctOn) : block,
    names: items.map(({ name }) => name),
    scope,
  };
}

export function bindItems(scope: Scope, items: readonly SelectItem[]): NamedExpr[] {
  const bound = items.flatMap(({ expression: node, alias }): readonly NamedExpr[] => {
    if (node.kind === 'fields') return bindFields(scope, node);
    if (node.kind !== 'star') return [{ name: alias ?? itemName(node), expr: bindExpression(scope, node) }];
    if (node.table.length > 0) return located(node, () => requireRange(scope, node.table).columns);
    if (scope.ranges.length === 0) throw errorAt(node, '42601', 'SELECT * with no tables specified is not valid');
    return scope.columns;
  });
  if (bound.length > 1664) throw new DatabaseError('54011', 'target lists can have at most 1664 entries');
  return bound;
}

export function bindOrderBy(scope: Scope, items: readonly NamedExpr[], keys: readonly SortKey[]): Sort[] {
  return keys.map((key) =>
    located(key.expression, () => sortBy(scope, bindKey(scope, items, key.expression, 'ORDER BY'), key)),
  );
}

/** A key may be an item's name or number, as well as an expression. */
function bindKey(scope: Scope, items: readonly NamedExpr[], node: Expression, clause: string): Expr {
  const { namespace } = scope.binder;
  const isInteger = node.kind === 'number' && /^-?\d+$/.test(node.text);
  if (isInteger && (!namespace.dialect.traits.rejectsConstantKeys || Math.abs(Number(node.text)) < 2 ** 31)) {
    const item = items[Number(node.text) - 1];
    if (!item) throw errorAt(node, '42P10', `${clause} position ${node.text} is not in select list`);
    return settle(scope, item.expr);
  }
  if (namespace.dialect.traits.rejectsConstantKeys && ['number', 'string', 'null', 'boolean'].includes(node.kind)) {
    throw errorAt(node, '42601', `non-integer constant in ${clause}`);
  }
  const [named, ...others] = columnsNamed(namespace, items, bareName(node));
  if (named && !others.every(({ expr }) => sameExpr(expr, named.expr))) {
    throw errorAt(node, '42702', `${clause} "${named.name}" is ambiguous`);
  }
  const expr = named?.expr ?? bindExpression(scope, node);
  return settle(scope, items.find((item) => sameExpr(item.expr, expr))?.expr ?? expr);
}

function bareName(node: Expression): string | undefined {
  return node.kind === 'column' && node.name.length === 1 ? node.name[0] : undefined;
}

/** Unlike in ORDER BY, a table's column wins over an item of the same name. */
function bindGroupKey(scope: Scope, items: readonly NamedExpr[], node: Expression): Expr {
  return located(node, () => {
    const name = bareName(node);
    const key =
      (name !== undefined && onlyColumn(scope, scope.columns, name)) || bindKey(scope, items, node, 'GROUP BY');
    if (contains(key, isAggregate)) throw new DatabaseError('42803', 'aggregate functions are not allowed in GROUP BY');
    if (contains(key, isWindowCall)) throw new DatabaseError('42P20', 'window functions are not allowed in GROUP BY');
    requireOrdering(key.type, 'equality');
    return key;
  });
}

/** The server expands sets after windows and aggregates, unless it groups by them. We always expand them first. */
function checkSets(
  { relation }: SetReturningCalls,
  results: readonly Expr[],
  groupBy: readonly Expr[] | undefined,
): void {
  const grouped = groupBy && freeColumns(...groupBy).some((read) => read.relation === relation);
  if (!grouped && (groupBy || results.some((expr) => contains(expr, isWindowCall)))) {
    throw unsupported('a set-returning function beside aggregates or windows', 'Move the function to the FROM clause.');
  }
}

function checkDistinct({ items, orderBy }: SelectBlock): void {
  for (const { type } of items) requireOrdering(type, 'equality');
  if (!orderBy.every(({ expr }) => items.some((item) => sameExpr(item, expr)))) {
    throw new DatabaseError('42P10', 'for SELECT DISTINCT, ORDER BY expressions must appear in select list');
  }
}

/** DISTINCT ON: numbers the rows that share the keys, and keeps the first of each. */
function firstOfEach(scope: Scope, block: SelectBlock, keys: readonly Expr[]): SelectBlock {
  for (const { type } of keys) requireOrdering(type, 'equality');
  const isKey = ({ expr }: Sort): boolean => keys.some((key) => sameExpr(key, expr));
  const firstOther = block.orderBy.findIndex((sort) => !isKey(sort));
  const leading = firstOther < 0 ? block.orderBy : block.orderBy.slice(0, firstOther);
  const unsorted = keys.filter((key) => !leading.some(({ expr }) => sameExpr(expr, key)));
  if (firstOther >= 0 && unsorted.length > 0) {
    throw new DatabaseError('42P10', 'SELECT DISTINCT ON expressions must match initial ORDER BY expressions');
  }
  const sorts = [...block.orderBy, ...unsorted.map((expr) => ({ expr, descending: false, nullsFirst: false }))];
  const width = block.items.length;
  const items = [...block.items.map((item) => settle(scope, item)), ...sorts.map(({ expr }) => expr)];
  const rows = derived({ ...block, items, orderBy: [] });
  const sortsOver = (source: typeof rows): Sort[] =>
    sorts.map((sort, index) => ({ ...sort, expr: columnRef(source, width + index) }));
  const partition = sortsOver(rows)
    .filter((_, index) => isKey(sorts[index]!))
    .map(({ expr }) => expr);
  const numbered = derived(selectFrom(rows, [...columnRefsOf(rows), rowNumber(partition, sortsOver(rows))]));
  return {
    items: columnRefsOf(numbered).slice(0, width),
    from: numbered,
    where: [compare('=', columnRef(numbered, items.length), constant(types.bigint, 1))],
    orderBy: sortsOver(numbered),
  };
}
