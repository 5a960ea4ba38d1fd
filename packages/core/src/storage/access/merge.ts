import type { RowId } from '../changes/row.ts';
import type { AnyCondition } from './condition.ts';
import type { Reader } from './reader.ts';
import { rowTest } from './row-test.ts';
import { type ScanRequest, scan } from './scan.ts';
import { compareRows } from './sort-rows.ts';

/** Scans each branch of an OR in the same order, and merges them. This is what makes a keyset page a search. */
export function* mergeBranches(
  reader: Reader,
  any: AnyCondition,
  { conditions, order = [], wanted }: ScanRequest,
): Generator<RowId> {
  const { rows } = reader;
  const shared = conditions.filter((condition) => condition !== any);
  const precedes = (a: RowId, b: RowId): boolean => compareRows(rows, order, a, b) < 0;
  const streams = any.branches.map((branch) => {
    const ids = scan(reader, { conditions: [...branch, ...shared], order, wanted });
    return { ids, head: ids.next(), passes: rowTest(rows, branch) };
  });
  for (;;) {
    let least: (typeof streams)[number] | undefined;
    for (const stream of streams) {
      if (!stream.head.done && (!least || precedes(stream.head.value, least.head.value))) least = stream;
    }
    if (!least) return;
    const id: RowId = least.head.value;
    // A row that meets several branches comes from the first of them.
    if (streams.find((stream) => stream === least || stream.passes(id)) === least) yield id;
    least.head = least.ids.next();
  }
}
