import type { Relation, SelectBlock } from '../bound/block.ts';
import type { Expr } from '../bound/expression.ts';
import { isVolatile } from '../bound/traverse.ts';
import { remembered } from '../remembered.ts';
import { estimateSearch, plannedSize } from '../virtual/estimates.ts';
import { flatten, inOrder, isPinned, relationsRead, showsOrder } from './joins.ts';
import { columnIn, joinEquality, predicatesOf, storedTableOf } from './predicates.ts';
import { reasonToReadSource } from './read-all.ts';

/** SQLite orders fewer tables well enough, and the search here is exponential. */
const TABLES = { least: 3, most: 10 };
/** The cost of starting a search, in rows read. */
const SEARCH_COST = 4;
/** What a condition that can only be tested is taken to let through. */
const TESTED_SHARE = 0.1;

/** Some tables in an order, with about how many rows they give and how many they read. */
interface Path {
  readonly order: readonly Relation[];
  readonly rows: number;
  readonly cost: number;
}

/**
 * Fixes the order of a join that is read whole and summed up, where the order can't show in the result. SQLite keeps only
 * a few partial plans, and in a wide join loses the one that starts from the narrowest table.
 */
export function orderJoins(block: SelectBlock): SelectBlock | undefined {
  const { from, groupBy } = block;
  const flat = groupBy && from?.kind === 'join' && !isPinned(from) ? flatten(block) : undefined;
  if (!flat || flat.inner.length < TABLES.least || flat.inner.length > TABLES.most || !flat.inner.every(storedTableOf))
    return undefined;
  if (showsOrder(block) || isVolatile(block) || !reasonToReadSource(block, undefined)) return undefined;

  const { inner, optional, conditions } = flat;
  return { ...block, from: inOrder(cheapestOrder(inner, conditions), optional), where: conditions };
}

/** Keeps the best order of each set of tables, where a set is a bit for each. */
function cheapestOrder(tables: readonly Relation[], conditions: readonly Expr[]): readonly Relation[] {
  const bitOf = (table: Relation): number => 1 << tables.indexOf(table);
  const reads = conditions.map((each) => relationsRead([each], tables).reduce((set, table) => set | bitOf(table), 0));
  const steps = new Map<string, ReturnType<typeof estimateStep>>();
  const best: Path[] = [{ order: [], rows: 1, cost: 0 }];
  for (let set = 0; set < 2 ** tables.length; set++) {
    const { order, rows, cost } = best[set]!;
    for (const next of tables.filter((table) => !order.includes(table))) {
      const grown = set | bitOf(next);
      const ready = [...reads.keys()].filter((at) => (reads[at]! & bitOf(next)) !== 0 && (reads[at]! & ~grown) === 0);
      const step = remembered(steps, `${bitOf(next)}:${ready}`, () =>
        estimateStep(
          next,
          ready.map((at) => conditions[at]!),
        ),
      );
      const path = { order: [...order, next], rows: rows * step.rows, cost: cost + rows * (SEARCH_COST + step.read) };
      if (!best[grown] || path.cost < best[grown].cost) best[grown] = path;
    }
  }
  return best.at(-1)!.order;
}

/** About how many rows one search of the table reads under the conditions, and how many pass them. */
function estimateStep(subject: Relation, conditions: readonly Expr[]): { read: number; rows: number } {
  const table = storedTableOf(subject)!;
  const searches: { column: number; operator: string }[] = [];
  let [tested, isHashed] = [1, false];
  for (const condition of conditions) {
    const [test] = predicatesOf(subject, [condition]) ?? [];
    const key = joinEquality(subject, condition)?.key;
    if (test?.kind === 'column') searches.push(test);
    else if (test?.kind === 'monotonic') searches.push({ column: test.column, operator: '<' });
    else tested *= TESTED_SHARE;
    isHashed ||= key !== undefined && columnIn(subject, key) === undefined;
  }
  const { read, rows } = estimateSearch(table, searches);
  const hashed = isHashed ? plannedSize(table) ** 0.25 : Infinity;
  return { read: Math.min(read, hashed), rows: Math.min(rows * tested, hashed) };
}
