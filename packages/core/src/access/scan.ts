import type { RowId } from '../changes/row.ts';
import { type Condition, equalTo, spanOf } from './condition.ts';
import {
  FEW_ROWS,
  findLookups,
  inWalkOrder,
  type Lookup,
  type RankLookup,
  rankLookup,
  remainingConditions,
} from './lookup.ts';
import { type Reader, readLookup, scanReason } from './reader.ts';
import { type OrderTerm, sortRows } from './sort-rows.ts';
import { skipRanks } from './spans.ts';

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
  const { rows, meter } = reader;
  const { conditions, order = [], offset = 0, wanted = LIKELY_PAGE } = request;
  const lookups = findLookups(rows, conditions);
  const smallest = lookups[0]!;
  const remaining = (driver: Lookup): Condition[] => remainingConditions(rows, conditions, driver, lookups);
  const expect = (count: number): void => meter.expect(count, () => scanReason(reader, smallest, remaining(smallest)));
  const direct = 'spans' in smallest && remaining(smallest).length === 0;
  expect(Math.min(wanted, smallest.size - (direct ? offset : 0)));

  const [lead] = order;
  if (!lead) {
    return direct
      ? readLookup(reader, offset > 0 ? { ...smallest, spans: skipRanks(smallest.spans, offset, false) } : smallest, [])
      : skip(readLookup(reader, smallest, remaining(smallest)), offset);
  }

  const sortSmallest = (except?: Set<RowId>): Generator<RowId> => {
    expect(smallest.size);
    const ids = [...readLookup(reader, smallest, remaining(smallest))];
    return sortRows(rows, except ? ids.filter((id) => !except.has(id)) : ids, order);
  };
  if (smallest.size <= FEW_ROWS || !rows.isSorted(lead.column)) return skip(sortSmallest(), offset);

  const known = lookups.find((lookup) => lookup.column === lead.column);
  const walk = known && 'spans' in known ? known : rankLookup(rows, lead.column, []);
  const tests = remaining(walk);
  if (walk.size <= smallest.size && tests.length === 0) return walkOrder(reader, walk, tests, { ...request, offset });

  expect(Math.min(offset, smallest.size));
  const walkCost = (Math.min(offset + wanted, smallest.size) * walk.size) / smallest.size;
  if (walk.size <= smallest.size) return skip(walkOrder(reader, walk, tests, { ...request, offset: 0 }), offset);
  if (walkCost >= smallest.size) return skip(sortSmallest(), offset);
  const attempt = (metered: Reader): Generator<RowId> => walkOrder(metered, walk, tests, { ...request, offset: 0 });
  return skip(withinBudget(reader, smallest.size, attempt, sortSmallest), offset);
}

/** Follows the first term's order, and scans each group of ties for the other terms. An offset needs no `tests`. */
function* walkOrder(
  reader: Reader,
  walk: RankLookup,
  tests: readonly Condition[],
  request: ScanRequest,
): Generator<RowId> {
  const [lead, ...tieBreaks] = request.order as [OrderTerm, ...OrderTerm[]];
  const { descending, column } = lead;
  const { sorted } = walk;
  const spans = skipRanks(inWalkOrder(walk, descending, lead.nullsFirst), request.offset ?? 0, descending);
  if (tieBreaks.length === 0) return yield* readLookup(reader, { ...walk, spans }, tests, descending);

  const { compare } = reader.rows.columns[column]!.type;
  const step = descending ? -1 : 1;
  for (const { from, to } of spans) {
    const first = descending ? to - 1 : from;
    for (let rank = first; rank >= from && rank < to; ) {
      const value = sorted.valueAt(rank);
      // An offset may land inside a group, so the first rank always looks both ways.
      const next = rank === first || rank + step < from || rank + step >= to ? value : sorted.valueAt(rank + step);
      const alone = value !== null && next !== null && compare(value, next) !== 0;
      const group = alone ? { from: rank, to: rank + 1 } : spanOf(value, sorted);
      if (group.to - group.from === 1) yield* readLookup(reader, { ...walk, spans: [group] }, tests);
      else {
        const offset = descending ? group.to - 1 - rank : rank - group.from;
        const conditions = [equalTo(column, value), ...tests];
        yield* scan(reader, { conditions, order: tieBreaks, offset, wanted: request.wanted });
      }
      rank = descending ? group.from - 1 : group.to;
    }
  }
}

/** Yields from `attempt` until it has visited `budget` rows, and from then on from `fallback`, given what came before. */
function* withinBudget(
  reader: Reader,
  budget: number,
  attempt: (metered: Reader) => Generator<RowId>,
  fallback: (seen: Set<RowId>) => Generator<RowId>,
): Generator<RowId> {
  const exhausted = Symbol('exhausted');
  const seen = new Set<RowId>();
  let left = budget;
  const meter: Reader['meter'] = {
    visit(reason) {
      if (left-- === 0) throw exhausted;
      reader.meter.visit(reason);
    },
    expect(rows) {
      if (rows > left) throw exhausted;
    },
  };
  try {
    for (const id of attempt({ ...reader, meter })) {
      seen.add(id);
      yield id;
    }
  } catch (signal) {
    if (signal !== exhausted) throw signal;
    yield* fallback(seen);
  }
}

function skip(ids: Generator<RowId>, count: number): Generator<RowId> {
  for (let skipped = 0; skipped < count && !ids.next().done; ) skipped++;
  return ids;
}
