import { DatabaseError, types, unsupported } from '@holorm/core';
import type { BoundQuery, SelectBlock } from '../bound/block.ts';
import { columnRefsOf, computed, derived, fieldsOf, relation, selectFrom } from '../bound/build.ts';
import type { Expr } from '../bound/expression.ts';
import { freeColumns } from '../bound/traverse.ts';
import type { Expression, SortKey } from '../syntax/expression.ts';
import type { Query, QueryBody, SetOperation, Values } from '../syntax/query.ts';
import { rowNumber } from './aggregate.ts';
import { asArgumentOf, coerce, requireOrdering, settle, unify } from './coerce.ts';
import { withCommonTables } from './common-tables.ts';
import { bindExpression } from './expression.ts';
import { errorAt, located } from './located.ts';
import { rejectLockedSide, withLocks } from './locking.ts';
import { inClause, innerScope, type Scope } from './scope.ts';
import { bindOrderBy, bindSelect } from './select.ts';

export function bindQuery(outer: Scope, query: QueryBody): BoundQuery {
  const { block, names } = bindOpenQuery(outer, query);
  return { block: { ...block, items: block.items.map((item) => settle(outer, item)) }, names };
}

/** Leaves bare literals and parameters among the items untyped, for a UNION or an INSERT to decide. */
export function bindOpenQuery(outer: Scope, body: QueryBody): BoundQuery {
  switch (body.kind) {
    case 'query':
      return bindClauses(outer, body);
    case 'select':
      return bindSelect(outer, body, []);
    case 'values':
      return bindValues(outer, body);
    case 'setOperation':
      return bindSetOperation(outer, body);
  }
}

function bindClauses(outer: Scope, query: Query): BoundQuery {
  const scope = withCommonTables(outer, query.with);
  const { body, orderBy, locks } = query;
  const select = body.kind === 'select' ? bindSelect(scope, body, orderBy) : undefined;
  const { block, names } = select ?? sortResult(scope, body, orderBy);
  const limit = query.limit && bindCount(scope, query.limit, 'LIMIT', select?.scope);
  const offset = query.offset && bindCount(scope, query.offset, 'OFFSET', select?.scope);
  const page = { ...(locks.length > 0 ? withLocks(scope, block, query) : block), limit, offset };
  if (![limit, offset].some((count) => count && freeColumns(count).length > 0)) return { block: page, names };
  // The engine lets no count read an outer query's row, so the page is run anew for each.
  const items = page.items.map((item) => settle(scope, item));
  return { block: selectFrom(relation('', fieldsOf(items), { kind: 'lateral', block: { ...page, items } })), names };
}

function sortResult(outer: Scope, body: QueryBody, keys: readonly SortKey[]): BoundQuery {
  const { block, names } = bindQuery(outer, body);
  const top =
    block.limit || block.offset || (keys.length > 0 && block.orderBy.length > 0) ? selectFrom(derived(block)) : block;
  if (keys.length === 0) return { block: top, names };
  const columns = top.items.map((expr, index) => ({ name: names[index]!, expr }));
  const orderBy = bindOrderBy(innerScope(outer, { ranges: [], columns }, { name: 'ORDER BY' }), columns, keys);
  if (
    body.kind === 'setOperation' &&
    outer.binder.namespace.dialect.traits.setsSortByColumns &&
    !orderBy.every(({ expr }) => top.items.includes(expr))
  ) {
    throw new DatabaseError('0A000', 'invalid UNION/INTERSECT/EXCEPT ORDER BY clause', {
      detail: 'Only result column names can be used, not expressions or functions.',
    });
  }
  return { block: { ...top, orderBy }, names };
}

/** `own` is the scope of the SELECT that is counted, whose columns hide an outer query's though they can't be used. */
export function bindCount(outer: Scope, node: Expression, clause: 'LIMIT' | 'OFFSET', own: Scope | undefined): Expr {
  const scope = own ?? outer;
  const count = located(node, () =>
    asArgumentOf(scope, bindExpression(inClause(scope, clause), node), types.bigint, clause),
  );
  if (freeColumns(count).some((read) => own?.ranges.some((range) => range.relation === read.relation)))
    throw errorAt(node, '42P10', `argument of ${clause} must not contain variables`);
  return computed(clause, types.bigint, [count], ([value = null]) => {
    if (value === null) return clause === 'LIMIT' ? -1 : 0;
    if (Number(value) < 0 && scope.binder.namespace.dialect.traits.negativeCountIsNone)
      return clause === 'LIMIT' ? -1 : 0;
    if (Number(value) < 0)
      throw new DatabaseError(clause === 'LIMIT' ? '2201W' : '2201X', `${clause} must not be negative`);
    return value;
  });
}

export function checkRowLengths({ rows }: Values): void {
  const uneven = rows.find((row) => row.length !== rows[0]!.length);
  if (uneven) throw errorAt(uneven[0] ?? rows[0]![0]!, '42601', 'VALUES lists must all be the same length');
}

function bindValues(outer: Scope, values: Values): BoundQuery {
  checkRowLengths(values);
  const scope = inClause(outer, 'VALUES');
  const cells = values.rows.map((row) => row.map((cell) => bindExpression(scope, cell)));
  const columns = cells[0]!.map((_, index) =>
    unify(
      scope,
      cells.map((row) => row[index]!),
      'VALUES',
    ),
  );
  const rows = cells.map((_, index) => columns.map((each) => each[index]!));
  const names = columns.map((_, index) => `column${index + 1}`);
  return { block: selectFrom(relation('', fieldsOf(rows[0]!), { kind: 'values', rows })), names };
}

function bindSetOperation(scope: Scope, node: SetOperation): BoundQuery {
  const { operator, all } = node;
  const construct = operator.toUpperCase();
  for (const side of [node.left, node.right]) rejectLockedSide(scope, side);
  const left = bindOpenQuery(scope, node.left);
  const right = bindOpenQuery(scope, node.right).block;
  if (left.block.items.length !== right.items.length) {
    throw errorAt(node.right, '42601', `each ${construct} query must have the same number of columns`);
  }
  if (right.items.length === 0) throw unsupported(`${construct} of queries that have no columns`);
  const shared = left.block.items.map((item, index) => unify(scope, [item, right.items[index]!], construct)[0]!.type);
  if (operator !== 'union' || !all) for (const type of shared) requireOrdering(type, 'equality');

  // Numbering equal rows makes each distinct, so that the plain operation keeps the right count of them.
  const counts = all && operator !== 'union';
  const side = (block: SelectBlock): SelectBlock => {
    const typed = mapItems(block, (item, index) => coerce(scope, item, shared[index]!));
    if (!counts) return typed;
    const rows = derived(typed);
    return selectFrom(rows, [...columnRefsOf(rows), rowNumber(columnRefsOf(rows), [])]);
  };
  const blocks = [side(left.block), side(right)] as const;
  const fields = blocks[0].items.map(({ type }, index) => ({ name: '', type: shared[index] ?? type }));
  const set = relation('', fields, { kind: 'set', operator: all && !counts ? 'union all' : operator, blocks });
  return { block: selectFrom(set, columnRefsOf(set).slice(0, shared.length)), names: left.names };
}

/** Applies `change` to a block's results. Under DISTINCT, that must happen after the rows are compared. */
export function mapItems(block: SelectBlock, change: (item: Expr, index: number) => Expr): SelectBlock {
  const top = block.distinct ? selectFrom(derived(block)) : block;
  return { ...top, items: top.items.map(change) };
}
