import type { Relation, SelectBlock } from '../bound/block.ts';
import type { Expr } from '../bound/expression.ts';
import { clausesOf, contains, isWindowCall, nullExtendedRelations } from '../bound/traverse.ts';
import type { READ_ALL_REASONS } from '../virtual/stored-table.ts';

export type ReadAllReason = (typeof READ_ALL_REASONS)[number];

/** Whether the reader of a block won't stop early. `write` says too that it changes each row. */
export type ReadsAll = boolean | 'write';

/** Why a block reads every row of its FROM, given why its own are all read. Undefined where it may stop early. */
export function reasonToReadSource(block: SelectBlock, own: ReadAllReason | undefined): ReadAllReason | undefined {
  const { groupBy, limit, orderBy } = block;
  const has = (test: (expr: Expr) => boolean): boolean => clausesOf(block).some((clause) => contains(clause, test));
  if (groupBy?.length === 0) return has(readsWholeGroup) ? 'aggregate' : undefined;
  if (own && !limit) return groupBy ? 'aggregate' : own;
  if (has(needsLastRow) || (orderBy.length > 0 && has(isWindowCall))) return 'aggregate';

  // A table is only asked for an order in which every key is a plain column of its own.
  const keys = [...(groupBy ?? []), ...orderBy.map(({ expr }) => expr)];
  const [first] = keys;
  const isStreamed = (key: Expr): boolean =>
    key.kind === 'column' && first?.kind === 'column' && key.relation === first.relation && mayKeepOrder(key.relation);
  const isNullExtended = first?.kind === 'column' && nullExtendedRelations(block.from).includes(first.relation);
  return keys.every(isStreamed) && !isNullExtended ? undefined : 'sort';
}

function mayKeepOrder({ rows }: Relation): boolean {
  return rows.kind === 'table' || rows.kind === 'derived' || rows.kind === 'set';
}

/** SQLite takes the minimum or maximum of a column from the first row of its order. */
function readsWholeGroup(expr: Expr): boolean {
  return expr.kind === 'aggregate' && (!/^m(in|ax)$/.test(expr.name) || expr.args[0]?.kind !== 'column');
}

/** As `count(*) OVER ()` does. */
function needsLastRow(expr: Expr): boolean {
  if (expr.kind !== 'aggregate' || !expr.over || expr.routine.kind !== 'aggregate') return false;
  const { partitionBy, orderBy, frame } = expr.over;
  return partitionBy.length === 0 && orderBy.length === 0 && !frame;
}
