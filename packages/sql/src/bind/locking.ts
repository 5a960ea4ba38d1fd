import { DatabaseError, types, unsupported } from '@holorm/core';
import type { Relation, RowLock, SelectBlock } from '../bound/block.ts';
import { columnRef, constant, fieldsOf, relation, selectFrom } from '../bound/build.ts';
import { type Expr, ROW_ID } from '../bound/expression.ts';
import { strengthenJoins } from '../bound/strengthen-joins.ts';
import { contains, isWindowCall, nullExtendedRelations, relationsOf } from '../bound/traverse.ts';
import type { LockClause, Query, QueryBody } from '../syntax/query.ts';
import type { Scope } from './scope.ts';

interface Locked {
  readonly id: Expr;
  readonly lock: RowLock;
}

/** FOR UPDATE and its kin. Rows are locked beneath LIMIT, so that a skipped one doesn't count against it. */
export function withLocks(scope: Scope, block: SelectBlock, { body, locks }: Query): SelectBlock {
  const { locksAnyQuery } = scope.binder.namespace.dialect.traits;
  const locked = locks.flatMap((clause) => {
    // MySQL takes the clause anywhere. Where the result doesn't tell its rows, their ranges are locked instead.
    if (locksAnyQuery)
      return obstacleIn(block) ? [] : relationsOf(block.from).flatMap((source) => lockedTable(source, clause));
    if (body.kind === 'select' && body.distinct !== false) throw notAllowed(clause, 'DISTINCT clause');
    if (body.kind === 'values') throw new DatabaseError('0A000', `${nameOf(clause)} cannot be applied to VALUES`);
    return lockedIn(block, clause);
  });
  // A bare literal or parameter stays above the locked rows, where its reader can still give it a type.
  const isUntyped = ({ type }: Expr): boolean => type.kind === 'unknown';
  const items = block.items.map((item) => (isUntyped(item) ? constant(types.text, null) : item));
  const inner = { ...block, items: [...items, ...locked.map(({ id }) => id)] };
  const { strength, wait } = locks[0]!;
  const ranges = obstacleIn(block) ? ({ mode: strength === 'share' ? 'share' : 'update', wait } as const) : undefined;
  if (ranges?.wait === 'skip locked') throw unsupported(`SKIP LOCKED with ${obstacleIn(block)}`);
  const rows = relation('', fieldsOf(items), {
    kind: 'locking',
    block: inner,
    locks: locked.map(({ lock }) => lock),
    ranges,
  });
  return selectFrom(
    rows,
    block.items.map((item, index) => (isUntyped(item) ? item : columnRef(rows, index))),
  );
}

/** PostgreSQL takes no locking clause on either side of a set operation, even in parentheses. */
export function rejectLockedSide({ binder }: Scope, side: QueryBody): void {
  const clause = side.kind === 'query' && !binder.namespace.dialect.traits.locksAnyQuery ? side.locks[0] : undefined;
  if (clause) throw notAllowed(clause, 'UNION/INTERSECT/EXCEPT');
}

function lockedIn(block: SelectBlock, clause: LockClause): Locked[] {
  const obstacle = obstacleIn(block);
  if (obstacle) throw notAllowed(clause, obstacle);
  const name = nameOf(clause);
  const relations = relationsOf(block.from);
  const nullExtended = nullExtendedRelations((strengthenJoins(block) ?? block).from);
  const missing = clause.of.find((alias) => !relations.some((each) => each.alias === alias));
  if (missing !== undefined)
    throw new DatabaseError('42P01', `relation "${missing}" in ${name} clause not found in FROM clause`);
  return relations.flatMap((source) => {
    const isNamed = clause.of.includes(source.alias);
    if (!isNamed && clause.of.length > 0) return [];
    const { origin, rows } = source;
    if (typeof origin === 'object')
      throw new DatabaseError('42809', `cannot lock rows in materialized view "${origin.name}"`);
    const rowless = origin ?? (rows.kind === 'functions' && 'function');
    if (rowless && isNamed) throw new DatabaseError('0A000', `${name} cannot be applied to a ${rowless}`);
    const locked = rowless ? [] : lockedRowsOf(source, clause);
    if (locked.length > 0 && nullExtended.includes(source))
      throw new DatabaseError('0A000', `${name} cannot be applied to the nullable side of an outer join`);
    return locked;
  });
}

function lockedTable(source: Relation, { of, strength, wait }: LockClause): Locked[] {
  const { rows, alias } = source;
  if (rows.kind !== 'table' || (of.length > 0 && !of.includes(alias))) return [];
  return [{ id: columnRef(source, ROW_ID), lock: { table: rows.table, mode: strength, wait } }];
}

/** A view or subquery is given more columns, through which the ids of its tables' rows come out. */
function lockedRowsOf(source: Relation, clause: LockClause): Locked[] {
  const { rows, fields } = source;
  if (rows.kind !== 'derived' && rows.kind !== 'lateral') return lockedTable(source, { ...clause, of: [] });
  const { block } = rows;
  const locked = lockedIn(block, { ...clause, of: [] });
  if (locked.length > 0 && block.offset)
    throw unsupported(`${nameOf(clause)} through a subquery that has an OFFSET`, 'Put the clause inside the subquery.');
  const ids = locked.map(({ id }) => id);
  source.rows = { ...rows, block: { ...block, items: [...block.items, ...ids] } };
  source.fields = [...fields, ...fieldsOf(ids)];
  return locked.map(({ lock }, index) => ({ id: columnRef(source, fields.length + index), lock }));
}

function obstacleIn({ items, from, distinct, groupBy, having }: SelectBlock): string | false {
  return (
    (from?.kind === 'relation' && from.rows.kind === 'set' && 'UNION/INTERSECT/EXCEPT') ||
    (distinct && 'DISTINCT clause') ||
    (groupBy?.length && 'GROUP BY clause') ||
    (having && 'HAVING clause') ||
    (groupBy && 'aggregate functions') ||
    (items.some((item) => contains(item, isWindowCall)) && 'window functions') ||
    (relationsOf(from).some(isSelectListSet) && 'set-returning functions in the target list')
  );
}

/** A function in FROM always has a name. */
function isSelectListSet({ alias, rows }: Relation): boolean {
  return rows.kind === 'functions' && alias === '';
}

function notAllowed(clause: LockClause, obstacle: string): DatabaseError {
  return new DatabaseError('0A000', `${nameOf(clause)} is not allowed with ${obstacle}`);
}

function nameOf({ strength }: LockClause): string {
  return `FOR ${strength.toUpperCase()}`;
}
