import { DatabaseError, type StoredTable, types, type UniqueKey } from '@holorm/core';
import { conjuncts, relation } from '../bound/build.ts';
import type { Expr } from '../bound/expression.ts';
import { sameExpr } from '../bound/same.ts';
import type { BoundConflict, BoundInsert } from '../bound/write.ts';
import { parseExpression } from '../parse/parse.ts';
import type { Query, Values } from '../syntax/query.ts';
import type { Insert, OnConflict } from '../syntax/statement.ts';
import { bindAssignments, bindCell, columnIndex, whyGenerated } from './assignments.ts';
import { assignTo } from './coerce.ts';
import { bindCondition, bindExpression } from './expression.ts';
import { errorAt } from './located.ts';
import { bindOpenQuery, checkRowLengths, mapItems } from './query.ts';
import { inClause, innerScope, type Scope, together, visibleAs } from './scope.ts';
import { bindReturning, type Target } from './write.ts';

export function bindInsert(outer: Scope, statement: Insert, target: Target): BoundInsert {
  const { table } = target;
  const named = statement.columns?.map((node, index, all) => {
    const column = columnIndex(table, node);
    if (all.findIndex(({ name }) => name === node.name) < index)
      throw errorAt(node, '42701', `column "${node.name}" specified more than once`);
    return column;
  });
  const { columns, source } = bindSource(outer, table, statement.source, named);
  for (const [position, index] of columns.entries()) {
    const column = table.columns[index]!;
    const detail = whyGenerated(column);
    const given = 'items' in source || source.some((row) => row[position]);
    if (detail && given && !(column.identity && statement.overriding)) {
      const hint = column.identity && 'Use OVERRIDING SYSTEM VALUE to override.';
      throw new DatabaseError('428C9', `cannot insert a non-DEFAULT value into column "${column.name}"`, {
        detail,
        hint,
      });
    }
  }
  const scope = innerScope(outer, target, { name: 'WHERE' });
  return {
    kind: 'insert',
    table,
    target: target.source,
    columns,
    source,
    ignoresIdentity: statement.overriding === 'user',
    conflict: statement.onConflict && bindConflict(scope, table, statement.onConflict),
    ...bindReturning(scope, statement.returning),
  };
}

function bindSource(
  scope: Scope,
  table: StoredTable,
  query: Query | undefined,
  named: readonly number[] | undefined,
): Pick<BoundInsert, 'columns' | 'source'> {
  if (!query) return { columns: [], source: [[]] };
  const columnsFor = (width: number): readonly number[] => {
    const available = named ?? [...table.columns.keys()];
    if (width > available.length) throw errorAt(query, '42601', 'INSERT has more expressions than target columns');
    if (named && width < named.length) throw errorAt(query, '42601', 'INSERT has more target columns than expressions');
    return available.slice(0, width);
  };
  if (isPlainValues(query)) {
    checkRowLengths(query.body);
    const { rows } = query.body;
    const columns = columnsFor(rows[0]!.length);
    const inValues = inClause(scope, 'VALUES');
    return {
      columns,
      source: rows.map((row) => row.map((cell, index) => bindCell(inValues, cell, table.columns[columns[index]!]!))),
    };
  }
  const { block } = bindOpenQuery(scope, query);
  const columns = columnsFor(block.items.length);
  return { columns, source: mapItems(block, (item, index) => assignTo(scope, item, table.columns[columns[index]!]!)) };
}

function isPlainValues(query: Query): query is Query & { body: Values } {
  return query.body.kind === 'values' && !query.with && !query.limit && !query.offset && query.orderBy.length === 0;
}

function bindConflict(scope: Scope, table: StoredTable, node: OnConflict): BoundConflict {
  if (node.update && !node.target) {
    throw errorAt(node, '42601', 'ON CONFLICT DO UPDATE requires inference specification or constraint name');
  }
  const keys = arbitersOf(scope, table, node.target);
  if (keys.some(({ deferrable }) => deferrable)) {
    throw new DatabaseError(
      '55000',
      'ON CONFLICT does not support deferrable unique constraints/exclusion constraints as arbiters',
    );
  }
  if (!node.update) return { keys };
  const excluded = relation('excluded', table.columns, { kind: 'given' });
  const both = { ...scope, ...together(scope, visibleAs(excluded)) };
  const set = bindAssignments(both, table, node.update.set);
  return {
    keys,
    update: { excluded, set, where: node.update.where && bindCondition(both, node.update.where, 'WHERE') },
  };
}

function arbitersOf(scope: Scope, table: StoredTable, target: OnConflict['target']): readonly UniqueKey[] {
  if (!target) return table.uniqueKeys;
  if ('constraint' in target) {
    const key = table.uniqueKeys.find(({ name, where }) => name === target.constraint && !where);
    if (key) return [key];
    throw new DatabaseError('42704', `constraint "${target.constraint}" for table "${table.name}" does not exist`);
  }
  const listed = target.keys.map((node) => bindExpression(scope, node));
  const columns = new Set(listed.map((expr) => (expr.kind === 'column' ? expr.index : undefined)));
  const stated = conjuncts(target.where && bindCondition(scope, target.where, 'WHERE')).map(plainTruth);
  const isImplied = (where: string): boolean =>
    conjuncts(bindCondition(scope, parseExpression(where), 'WHERE')).every((needed) =>
      stated.some((each) => sameExpr(each, plainTruth(needed))),
    );
  const keys = table.uniqueKeys.filter(
    (key) =>
      key.columns.length === columns.size &&
      key.columns.every((column) => columns.has(column)) &&
      (!key.where || isImplied(key.where)),
  );
  if (keys.length > 0) return keys;
  throw new DatabaseError('42P10', 'there is no unique or exclusion constraint matching the ON CONFLICT specification');
}

/** `x = true` as `x`, and `x = false` as `NOT x`, which the server takes for the same conditions. */
function plainTruth(expr: Expr): Expr {
  if (expr.kind !== 'compare' || expr.operator !== '=') return expr;
  const [operand, truth] = expr.args;
  if (truth.kind !== 'constant' || truth.type !== types.boolean || truth.value === null) return expr;
  return truth.value === 1 ? operand : { kind: 'not', type: types.boolean, args: [operand] };
}
