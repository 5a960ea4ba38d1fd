import type { RowId } from '../changes/row.ts';
import type { AnyCondition, Condition } from './condition.ts';
import { keptSort } from './kept-sort.ts';
import {
  FEW_BRANCHES,
  FEW_ROWS,
  findLookups,
  inWalkOrder,
  type Lookup,
  rankLookup,
  remainingConditions,
} from './lookup.ts';
import { mergeBranches } from './merge.ts';
import { MANY_ROWS, type Reader, readLookup } from './reader.ts';
import { type FullScanReason, isSearchable, scanReason } from './scan-reason.ts';
import { type OffsetPosition, seek } from './seek.ts';
import { ONE_PART, type Parts, sortInParts, splitOrder } from './sort-in-parts.ts';
import type { OrderTerm } from './sort-rows.ts';
import { walkOrder } from './walk-order.ts';

export interface ScanRequest {
  readonly conditions: readonly Condition[];
  readonly order?: readonly OrderTerm[];
  readonly offset?: number;
  /** How many rows will be read, if that is known; Infinity for all. It guides the plan, and limits nothing. */
  readonly wanted?: number;
}

/** A guess at `wanted`. A wrong one at most doubles the work. */
const LIKELY_PAGE = 20;

/**
 * The rows that meet the conditions, lazily and in order. The plan is chosen here, where counts are exact: read the
 * smallest lookup and sort it, or walk the order and filter. A page costs at most about √(size · wanted) rows.
 */
export function scan(reader: Reader, request: ScanRequest): Generator<RowId> {
  const { rows, rowBudget } = reader;
  const { conditions, order = [], offset = 0, wanted = LIKELY_PAGE } = request;
  const lookups = findLookups(rows, conditions);
  const smallest = lookups[0]!;
  const remaining = (driver: Lookup): Condition[] => remainingConditions(rows, conditions, driver, lookups);
  const expect = (count: number, fullScanReason: FullScanReason | undefined): void =>
    rowBudget.expect(Math.min(count, smallest.size), () => scanReason({ ...reader, fullScanReason }, conditions));
  const stepOver = (ids: Generator<RowId>): Generator<RowId> => {
    if (offset > 0) expect(offset, 'offset');
    for (let skipped = 0; skipped < offset && !ids.next().done; ) skipped++;
    return ids;
  };
  expect(Math.min(wanted, smallest.size - offset), reader.fullScanReason ?? 'no limit');

  const [lead] = order;
  if (!lead || (smallest.size <= 1 && 'spans' in smallest)) {
    const tests = remaining(smallest);
    const position = offset > 0 && 'spans' in smallest && seek(reader, smallest, false, offset, tests, lookups);
    return position
      ? readLookup(reader, { ...smallest, spans: position.spans }, tests)
      : stepOver(readLookup(reader, smallest, tests));
  }

  const isSorted = rows.isSorted(lead.column);
  const sortSmallest = (parts: Parts = ONE_PART, except?: Set<RowId>): Generator<RowId> => {
    expect(
      smallest.size,
      isSorted ? (reader.fullScanReason ?? (offset > 0 ? 'offset' : 'sort')) : { unsorted: lead.column },
    );
    const kept = keptSort(reader, smallest, { conditions, order, wanted: offset + wanted });
    if (kept) return except ? without(kept, except) : kept;
    return sortInParts(reader, smallest, remaining(smallest), { order, parts, except });
  };
  if (smallest.size <= FEW_ROWS || !isSorted) return stepOver(sortSmallest());

  const any = conditions.find((condition): condition is AnyCondition => isMergeable(reader, condition));
  if (any) return stepOver(mergeBranches(reader, any, { conditions, order, wanted: offset + wanted }));

  const known = lookups.find((lookup) => lookup.column === lead.column);
  const own = known && 'spans' in known ? known : rankLookup(rows, lead.column, []);
  const walk = { ...own, spans: inWalkOrder(own, lead.descending, lead.nullsFirst) };
  const tests = remaining(walk);
  const follow = (budgeted: Reader, position: OffsetPosition): Generator<RowId> =>
    walkOrder(budgeted, walk, position, tests, request);
  const position = (offset > 0 || tests.length === 0) && seek(reader, walk, lead.descending, offset, tests, lookups);
  if (position) return follow(reader, position);

  const start: OffsetPosition = { spans: walk.spans, holes: [] };
  if (walk.size <= smallest.size) return stepOver(follow(reader, start));
  const walkPerRow = walk.size / smallest.size;
  // A walk that runs out of budget is wasted, so it is only tried with room to spare.
  if (1.5 * (offset + wanted) * walkPerRow < smallest.size) {
    const attempt = (budgeted: Reader): Generator<RowId> => follow(budgeted, start);
    return stepOver(withinBudget(reader, smallest.size, attempt, (seen) => sortSmallest(ONE_PART, seen)));
  }
  const ample = (4 * (offset + wanted) + 16) * walkPerRow;
  const canSplit = 'spans' in smallest && smallest.size >= MANY_ROWS && 2 * ample < walk.size;
  return stepOver(sortSmallest(canSplit ? splitOrder(walk, lead, ample) : ONE_PART));
}

function* without(ids: Iterable<RowId>, except: ReadonlySet<RowId>): Generator<RowId> {
  for (const id of ids) if (!except.has(id)) yield id;
}

function isMergeable({ rows }: Reader, condition: Condition): boolean {
  const isAcrossColumns = condition.operator === 'any' && condition.column === undefined;
  return isAcrossColumns && condition.branches.length <= FEW_BRANCHES && isSearchable(rows, condition);
}

/** Yields from `attempt` until it has visited `budget` rows, and from then on from `fallback`, given what came before. */
function* withinBudget(
  reader: Reader,
  budget: number,
  attempt: (budgeted: Reader) => Generator<RowId>,
  fallback: (seen: Set<RowId>) => Generator<RowId>,
): Generator<RowId> {
  const exhausted = Symbol('exhausted');
  const seen = new Set<RowId>();
  let left = budget;
  const rowBudget: Reader['rowBudget'] = {
    limit: reader.rowBudget.limit,
    visit(reason) {
      if (left-- <= 0) throw exhausted;
      reader.rowBudget.visit(reason);
    },
    // The plan decides the order of ties, so it must not depend on what earlier walks have learnt.
    leap(rows) {
      left -= rows;
      if (left < 0) throw exhausted;
      reader.rowBudget.leap?.(rows);
    },
    expect(rows, reason) {
      if (rows > left) throw exhausted;
      reader.rowBudget.expect(rows, reason);
    },
  };
  try {
    for (const id of attempt({ ...reader, rowBudget })) {
      seen.add(id);
      yield id;
    }
  } catch (signal) {
    if (signal !== exhausted) throw signal;
    yield* fallback(seen);
  }
}
