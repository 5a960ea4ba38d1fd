import { types } from '@holorm/core';
import type { Block, Relation, Source } from '../bound/block.ts';
import { column, constant, fieldsOf, relation } from '../bound/build.ts';
import type { ColumnRef } from '../bound/expression.ts';
import { clausesOf, freeColumns, isVolatile, joinConditions, paddedRelations, relationsOf } from '../bound/traverse.ts';

/** SQLite joins at most 64 tables in one query, counting those of the subqueries that it merges into it. */
export const MOST_JOINED = 60;

/** For a relation that has moved into a subquery, the subquery's column for each of its own. */
export type Moved = ReadonlyMap<Relation, ReadonlyMap<number, ColumnRef>>;

/** Moves into subqueries of their own the parts of a join that SQLite can't run where they stand. */
export function groupJoins(block: Block): { block: Block; moved: Moved } {
  const moved = new Map<Relation, Map<number, ColumnRef>>();
  if (block.from?.kind !== 'join') return { block, moved };
  const { from } = block;
  let { where } = block;

  const group = (source: Source, kind: 'derived' | 'lateral'): Relation => {
    const members = relationsOf(source);
    const isInside = ({ relation }: ColumnRef): boolean => members.includes(relation);
    const isPadded = members.every((member) => paddedRelations(from).includes(member));
    const own = where.filter((each) => !isPadded && !isVolatile(each) && freeColumns(each).every(isInside));
    where = where.filter((each) => !own.includes(each));
    const readers = [...clausesOf(block), ...joinConditions(from), ...relationsOf(from).map(({ rows }) => rows)];
    const items = freeColumns(...readers).filter(isInside);
    const inner = { items, from: source, where: own, orderBy: [], offset: constant(types.bigint, 0) };
    const subquery = relation('', fieldsOf(items), { kind, block: inner });
    for (const [position, { relation, index }] of items.entries())
      moved.set(relation, (moved.get(relation) ?? new Map()).set(index, column(subquery, position)));
    return subquery;
  };

  const regroup = (source: Source, room: number): Source => {
    if (source.kind === 'relation') return source;
    if (room <= 1) return group(source, 'derived');
    const right = readsOutside(source.right, from) ? group(source.right, 'lateral') : regroup(source.right, room - 1);
    return { ...source, left: regroup(source.left, room - relationsOf(right).length), right };
  };
  const regrouped = regroup(from, MOST_JOINED);
  return { block: { ...block, from: regrouped, where }, moved };
}

/** Brackets around a join hide the tables before it from the lateral items inside. */
function readsOutside(part: Source, whole: Source): boolean {
  if (part.kind === 'relation') return false;
  const [inside, all] = [relationsOf(part), relationsOf(whole)];
  return freeColumns(...inside.map(({ rows }) => rows)).some(
    ({ relation }) => all.includes(relation) && !inside.includes(relation),
  );
}

/** How many tables SQLite would join if it merged every subquery that it may. */
export function mergedWidth(source: Source | undefined): number {
  const widthOf = ({ rows }: Relation): number => {
    const blocks = rows.kind === 'derived' ? [rows.block] : rows.kind === 'set' ? rows.blocks : [];
    return Math.max(1, ...blocks.map((block) => (block.groupBy || block.offset ? 1 : mergedWidth(block.from))));
  };
  return relationsOf(source).reduce((sum, each) => sum + widthOf(each), 0);
}
