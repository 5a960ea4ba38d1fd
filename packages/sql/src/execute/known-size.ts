import { type StoredTable, searchedCount } from '@holorm/core';
import type { Relation, SelectBlock } from '../bound/block.ts';
import type { Expr } from '../bound/expression.ts';
import type { Predicate } from '../bound/predicate.ts';
import { isInvariant } from '../bound/traverse.ts';
import { predicatesOf } from '../plan/predicates.ts';
import { remembered } from '../remembered.ts';
import { searchedShare } from '../virtual/estimates.ts';
import { conditionsOf } from './conditions.ts';
import { evaluate, evaluateAll } from './evaluate.ts';
import type { Env } from './run.ts';

/** A search that is expected to give this many times fewer rows than the limit is not counted first. */
const SKEW = 16;

interface Search {
  readonly predicates: readonly Predicate[];
  readonly share: number;
}

const searches = new WeakMap<SelectBlock, Search>();

/** Fails before a statement starts to write more rows than it may, one for each of the block's. */
export function expectChanges({ name }: StoredTable, block: SelectBlock, env: Env): void {
  const { rowBudget } = env.run;
  rowBudget.expectChanges(name, knownSize(block, rowBudget.mostChanges, env));
}

/**
 * How many rows a block gives, if that is more than `least` and can be told without reading any. Otherwise, and where
 * the scan limit would refuse them first, it is 0. A block that can't give so many takes no work here.
 */
export function knownSize(block: SelectBlock, least: number, env: Env): number {
  const { from, where, groupBy, distinct, limit, offset } = block;
  if (from?.kind !== 'relation' || groupBy || distinct) return 0;
  const { rows } = from;
  const most = rows.kind === 'table' ? env.run.state.rowsOf(rows.table).size : Infinity;
  if (most <= least || (rows.kind !== 'table' && rows.kind !== 'functions') || !isInvariant(block)) return 0;
  const [wanted = -1, skipped = 0] = [limit, offset].map((count) => count && Number(evaluate(count, env)));
  if (wanted >= 0 && wanted <= least) return 0;

  let size: number | undefined;
  if (rows.kind === 'table') {
    const { predicates, share } = remembered(searches, block, () => searchOf(from, rows.table, where));
    if (most * share * SKEW <= least) return 0;
    size = searchedCount(env.run.state.rowsOf(rows.table), conditionsOf(predicates, env));
  } else if (where.length === 0) {
    const [{ routine, args }] = rows.calls as [(typeof rows.calls)[number]];
    size = routine.size?.(evaluateAll(args, env));
  }
  const given = Math.min((size ?? 0) - skipped, wanted < 0 ? Infinity : wanted);
  return given > least && (rows.kind !== 'table' || given <= env.run.rowBudget.limit) ? given : 0;
}

/** Only conditions on bare columns are counted. For any others, the share is 0. */
function searchOf(subject: Relation, table: StoredTable, where: readonly Expr[]): Search {
  const predicates = predicatesOf(subject, where);
  const isPlain = predicates?.every(({ kind }) => kind === 'column');
  return predicates && isPlain ? { predicates, share: searchedShare(table, predicates) } : { predicates: [], share: 0 };
}
