import { types } from '@holorm/core';
import type { BoundJoin, Relation, SelectBlock, Source } from '../bound/block.ts';
import { columnRef, constant, fieldsOf, relation } from '../bound/build.ts';
import type { ColumnRef, Expr } from '../bound/expression.ts';
import {
  clausesOf,
  freeColumns,
  isVolatile,
  joinConditions,
  nullExtendedRelations,
  relationsOf,
  replaceIn,
} from '../bound/traverse.ts';
import { joinEquality } from '../plan/predicates.ts';

/** SQLite joins at most 64 tables in one query, counting those of the subqueries that it merges into it. */
export const MOST_JOINED = 60;

/** For a relation that has moved into a subquery, the subquery's column for each of its own. */
export type Moved = ReadonlyMap<Relation, ReadonlyMap<number, ColumnRef>>;

/** Moves into subqueries of their own the parts of a join that SQLite can't run where they stand. */
export function groupJoins(block: SelectBlock, hashes: boolean): { block: SelectBlock; moved: Moved } {
  const moved = new Map<Relation, Map<number, ColumnRef>>();
  if (block.from?.kind !== 'join') return { block, moved };
  const { from } = block;
  let { where } = block;

  const group = (source: Source, kind: 'derived' | 'lateral', takesFilters = true): Relation => {
    const members = relationsOf(source);
    const isInside = ({ relation }: ColumnRef): boolean => members.includes(relation);
    const isNullExtended = members.every((member) => nullExtendedRelations(from).includes(member));
    const own = where.filter(
      (each) => takesFilters && !isNullExtended && !isVolatile(each) && freeColumns(each).every(isInside),
    );
    where = where.filter((each) => !own.includes(each));
    const readers = [...clausesOf(block), ...joinConditions(from), ...relationsOf(from).map(({ rows }) => rows)];
    const items = freeColumns(...readers).filter(isInside);
    const inner = { items, from: source, where: own, orderBy: [], offset: constant(types.bigint, 0) };
    const subquery = relation('', fieldsOf(items), { kind, block: inner });
    for (const [position, { relation, index }] of items.entries())
      moved.set(relation, (moved.get(relation) ?? new Map()).set(index, columnRef(subquery, position)));
    return subquery;
  };

  const regroup = (source: Source, room: number): Source => {
    if (source.kind === 'relation') return source;
    if (room <= 1) return group(source, 'derived');
    const kind = readsOutside(source.right, from) ? 'lateral' : hashes && needsProbe(source) ? 'derived' : undefined;
    const right = kind ? group(source.right, kind, kind === 'lateral') : regroup(source.right, room - 1);
    return { ...source, left: regroup(source.left, room - relationsOf(right).length), right };
  };
  const regrouped = regroup(from, MOST_JOINED);
  const grouped = { ...block, from: regrouped, where };
  const current = (expr: Expr): Expr | undefined => {
    const found = expr.kind === 'column' ? moved.get(expr.relation)?.get(expr.index) : undefined;
    return found && { ...found, type: expr.type };
  };
  return { block: moved.size > 0 ? replaceIn(grouped, current) : grouped, moved };
}

/** SQLite stores the rows of an outer join's bracketed side, and indexes them only for a left join on a bare column. */
function needsProbe({ type, right, on }: BoundJoin): boolean {
  if (type === 'inner' || right.kind !== 'join') return false;
  const keys = relationsOf(right).flatMap((member) => on.flatMap((each) => joinEquality(member, each)?.key ?? []));
  return keys.length > 0 && (type !== 'left' || keys.every(({ kind }) => kind !== 'column'));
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
