import type { RowId } from '../changes/row.ts';
import { ageLeap } from './age-leaps.ts';
import { type Condition, equalTo } from './condition.ts';
import { FAILURES_BEFORE_LEAP } from './gaps.ts';
import type { RankLookup } from './lookup.ts';
import { type Reader, readLookup } from './reader.ts';
import { FEW_CHANGES, isRepeatable } from './repeated-search.ts';
import { rowTest } from './row-test.ts';
import { type ScanRequest, scan } from './scan.ts';
import { scanReason } from './scan-reason.ts';
import type { OffsetPosition } from './seek.ts';
import type { OrderTerm } from './sort-rows.ts';
import type { Span } from './spans.ts';
import { tiesAlong } from './ties.ts';

/** Follows the first term's order, and scans each group of ties for the other terms. */
export function* walkOrder(
  reader: Reader,
  walk: RankLookup,
  { spans, holes }: OffsetPosition,
  tests: readonly Condition[],
  request: ScanRequest,
): Generator<RowId> {
  const [{ descending, column }, ...tieBreaks] = request.order as [OrderTerm, ...OrderTerm[]];
  if (tieBreaks.length === 0) return yield* readLookup(reader, { ...walk, spans }, tests, descending);

  const { rows, rowBudget } = reader;
  const { sorted } = walk;
  const passes = rowTest(rows, tests);
  const mayLeap = rows.changeCount >= FEW_CHANGES || ageLeap(rows, walk, tests, descending) !== undefined;
  const repeatable = mayLeap ? tests.filter(isRepeatable) : [];
  const reason = (): ReturnType<typeof scanReason> => scanReason(reader, request.conditions);
  let landed = spans[0];
  for (let rest = spans; rest.length > 0; ) {
    const ahead = rest;
    rest = [];
    let emptyGroups = 0;
    for (const { value, from, to } of tiesAlong(sorted, ahead, descending, rows.columns[column]!.type)) {
      // An offset may land among ties, whose order is only known to their own scan.
      const [low, high] = !landed ? [0, 0] : descending ? [landed.to, to] : [from, landed.from];
      const offset = landed ? high - low - holes.filter((rank) => rank >= low && rank < high).length : 0;
      landed = undefined;
      emptyGroups++;
      if (to - from === 1) rowBudget.visit(reason);
      const ids =
        to - from > 1
          ? scan(reader, {
              conditions: [equalTo(column, value), ...tests],
              order: tieBreaks,
              offset,
              wanted: request.wanted,
            })
          : [sorted.idAt(from)].filter(passes);
      for (const id of ids) {
        emptyGroups = 0;
        yield id;
      }
      if (repeatable.length === 0 || emptyGroups < FAILURES_BEFORE_LEAP) continue;
      // Only a plain walk can leap over what may be a long gap.
      const after = spansFrom(ahead, descending ? from : to - 1, descending, 1);
      const [next] = readLookup(
        { ...reader, fullScanReason: undefined },
        { ...walk, spans: after },
        repeatable,
        descending,
      );
      if (next !== undefined) rest = spansFrom(after, rows.rankOf(column, next), descending, 0);
      break;
    }
  }
}

/** What is left of a walk when it stands `steps` past one of its ranks. */
function spansFrom(spans: readonly Span[], rank: number, descending: boolean, steps: number): Span[] {
  const at = spans.findIndex(({ from, to }) => from <= rank && rank < to);
  const { from, to } = spans[at]!;
  const first = descending ? { from, to: rank + 1 - steps } : { from: rank + steps, to };
  return [first, ...spans.slice(at + 1)].filter((span) => span.from < span.to);
}
