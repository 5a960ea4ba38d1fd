import { DatabaseError, type StoredTable, unsupported } from '@holorm/core';
import type { Relation } from '../bound/block.ts';
import { columnRef, conjuncts } from '../bound/build.ts';
import { type Expr, ROW_ID } from '../bound/expression.ts';
import { contains, freeColumns, relationsOf } from '../bound/traverse.ts';
import type { BoundAssignment, BoundChange, BoundWrite } from '../bound/write.ts';
import { requireRelation } from '../dialect/namespace.ts';
import type { FromItem, SelectItem, TableReference } from '../syntax/query.ts';
import type { Delete, Update, Write } from '../syntax/statement.ts';
import { bindSort } from './aggregate.ts';
import { bindAssignments } from './assignments.ts';
import { settle } from './coerce.ts';
import { withCommonTables } from './common-tables.ts';
import { bindCondition } from './expression.ts';
import { aliased, type BoundFrom, bindFromList } from './from.ts';
import { bindInsert } from './insert.ts';
import { located } from './located.ts';
import { bindCount } from './query.ts';
import { inClause, innerScope, onlyColumn, requireRange, type Scope } from './scope.ts';
import { bindItems } from './select.ts';

/** The table that a statement writes, and how its clauses see it. */
export interface WriteTarget extends BoundFrom {
  readonly table: StoredTable;
  readonly source: Relation;
}

export function bindWrite(outer: Scope, statement: Write): BoundWrite {
  const scope = withCommonTables(outer, statement.with);
  if (statement.kind !== 'insert' && statement.within) return bindJoinedChange(scope, statement, statement.within);
  const target = located(statement.table, () => bindTarget(scope, statement.table));
  return statement.kind === 'insert' ? bindInsert(scope, statement, target) : bindChange(scope, statement, target);
}

export function bindReturning(scope: Scope, items: readonly SelectItem[]): Pick<BoundWrite, 'returning' | 'names'> {
  const bound = bindItems(inClause(scope, 'RETURNING'), items);
  return { returning: bound.map(({ expr }) => settle(scope, expr)), names: bound.map(({ name }) => name) };
}

/** Binds a clause that can't see the table `name`, though its statement has one. */
export function outOfReach<T>(name: string | undefined, bind: () => T): T {
  try {
    return bind();
  } catch (error) {
    if (name && error instanceof DatabaseError && error.message === `missing FROM-clause entry for table "${name}"`) {
      error.message = invalidReference(name);
    }
    throw error;
  }
}

function invalidReference(name: string): string {
  return `invalid reference to FROM-clause entry for table "${name}"`;
}

function bindTarget(scope: Scope, { name, alias }: TableReference): WriteTarget {
  const table = requireRelation(scope.binder.namespace, name);
  if (table.kind === 'table') {
    return {
      ...aliased(name.at(-1)!, table.columns, { kind: 'table', table }, alias, name.at(-2) ?? table.schema),
      table,
    };
  }
  if (table.materialized) throw new DatabaseError('42809', `cannot change materialized view "${table.name}"`);
  throw unsupported(`writing through the view "${table.name}"`, 'Write to its table.');
}

/** Lowers an UPDATE or DELETE to the query that finds its rows and computes their new values. */
function bindChange(outer: Scope, statement: Update | Delete, target: WriteTarget): BoundChange {
  const { source } = target;
  const others = statement.kind === 'update' ? statement.from : statement.using;
  const from = outOfReach(source.alias, () => bindFromList(outer, others, target)!);
  if (freeColumns(...relationsOf(from.source).map(({ rows }) => rows)).some(({ relation }) => relation === source)) {
    throw new DatabaseError('42P10', invalidReference(source.alias));
  }
  return changeOver(outer, statement, target, from);
}

/** MySQL's form, in which the written table is one of those joined. */
function bindJoinedChange(outer: Scope, statement: Update | Delete, within: readonly FromItem[]): BoundChange {
  const from = bindFromList(outer, within)!;
  const scope = innerScope(outer, from, outer.clause);
  const { name } = statement.table;
  const owners = statement.kind === 'update' ? ownersOf(scope, statement.set) : [];
  const source = name.length > 0 ? requireRange(scope, name).relation : (owners[0] ?? from.ranges[0]!.relation);
  if (owners.some((owner) => owner !== source)) throw unsupported('an UPDATE of several tables at once');
  if (source.rows.kind !== 'table') throw unsupported(`writing through the view or subquery "${source.alias}"`);
  return { ...changeOver(outer, statement, { table: source.rows.table, source }, from), isMultiTable: true };
}

/** The tables of the assigned columns that have no qualifier. */
function ownersOf(scope: Scope, set: Update['set']): Relation[] {
  return set.flatMap((assignment) => {
    const written = 'column' in assignment && assignment.column.table === undefined ? assignment.column : undefined;
    const found = written && located(written, () => onlyColumn(scope, scope.columns, written.name));
    return found?.kind === 'column' ? found.relation : [];
  });
}

/** Where a write goes row by row, a constant that doesn't fit its column is no error if no row is found. */
function withLateConstants({ binder }: Scope, set: BoundAssignment[]): BoundAssignment[] {
  if (!binder.namespace.dialect.traits.rowByRow) return set;
  const readsRows = ({ kind }: Expr): boolean => kind === 'column' || kind === 'subquery';
  return set.map((each) => ({ ...each, isLate: each.value && !contains(each.value, readsRows) }));
}

function changeOver(
  outer: Scope,
  statement: Update | Delete,
  { table, source }: Pick<WriteTarget, 'table' | 'source'>,
  from: BoundFrom,
): BoundChange {
  const scope = innerScope(outer, from, { name: 'WHERE' });
  const where = conjuncts(statement.where && bindCondition(scope, statement.where, 'WHERE'));
  const returned = bindReturning(scope, statement.returning);
  const set =
    statement.kind === 'update' ? withLateConstants(scope, bindAssignments(scope, table, statement.set, source)) : [];
  const joined = freeColumns(...returned.returning).filter(({ relation }) => relation !== source);
  const items = [
    columnRef(source, ROW_ID),
    ...set.flatMap(({ value, isLate }) => (value && !isLate ? value : [])),
    ...joined,
  ];
  const orderBy = (statement.orderBy ?? []).map((key) => bindSort(scope, key));
  const limit = statement.limit && bindCount(outer, statement.limit, 'LIMIT', scope);
  const block = { items, from: from.source, where, orderBy, limit };
  return { kind: statement.kind, table, target: source, block, set, joined, ...returned };
}
