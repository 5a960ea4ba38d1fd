import { DatabaseError, unsupported } from '@holorm/core';
import type { Block, RowLock } from '../bound/block.ts';
import { column, fieldsOf, relation, selectFrom } from '../bound/build.ts';
import { ROW_ID } from '../bound/expression.ts';
import { contains, isWindowCall, paddedRelations, relationsOf } from '../bound/traverse.ts';
import { strengthenJoins } from '../plan/strengthen-joins.ts';
import type { LockClause, Query } from '../syntax/query.ts';
import { settle } from './coerce.ts';
import type { Scope } from './scope.ts';

/** FOR UPDATE and its kin. Rows are locked beneath LIMIT, so that a skipped one doesn't count against it. */
export function withLocks(scope: Scope, block: Block, query: Query): Block {
  const relations = relationsOf(block.from);
  const padded = paddedRelations((strengthenJoins(block) ?? block).from);
  const locked = query.locks.flatMap((clause) => {
    const name = `FOR ${clause.strength.toUpperCase()}`;
    checkLockable(block, query, name);
    const missing = clause.of.find((alias) => !relations.some((each) => each.alias === alias));
    if (missing !== undefined)
      throw new DatabaseError('42P01', `relation "${missing}" in ${name} clause not found in FROM clause`);
    return relations
      .filter(({ alias }) => clause.of.length === 0 || clause.of.includes(alias))
      .flatMap((source) => {
        const { rows } = source;
        if (rows.kind !== 'table' && rows.kind !== 'derived' && rows.kind !== 'lateral') return [];
        if (padded.includes(source))
          throw new DatabaseError('0A000', `${name} cannot be applied to the nullable side of an outer join`);
        if (rows.kind !== 'table')
          throw unsupported(`${name} through a view or subquery`, `Name the tables to lock with ${name} OF.`);
        return { id: column(source, ROW_ID), lock: lockOf(rows.table, clause) };
      });
  });
  const items = block.items.map((item) => settle(scope, item));
  const inner = { ...block, items: [...items, ...locked.map(({ id }) => id)] };
  return selectFrom(
    relation('', fieldsOf(items), { kind: 'locking', block: inner, locks: locked.map(({ lock }) => lock) }),
  );
}

function lockOf(table: RowLock['table'], { strength, wait }: LockClause): RowLock {
  return { table, mode: strength, wait };
}

function checkLockable({ items, groupBy, having }: Block, { body }: Query, name: string): void {
  const obstacle =
    (body.kind === 'setOperation' && 'UNION/INTERSECT/EXCEPT') ||
    (body.kind === 'select' && body.distinct !== false && 'DISTINCT clause') ||
    (groupBy?.length && 'GROUP BY clause') ||
    (having && 'HAVING clause') ||
    (groupBy && 'aggregate functions') ||
    (items.some((item) => contains(item, isWindowCall)) && 'window functions');
  if (obstacle) throw new DatabaseError('0A000', `${name} is not allowed with ${obstacle}`);
}
