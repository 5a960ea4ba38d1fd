import { hash } from '../../math/hash.ts';
import { countWhile } from '../../math/search.ts';
import { shuffle } from '../../math/shuffle.ts';
import type { ColumnOrder, ColumnSource } from '../../model/column-source.ts';
import type { DataType, Value } from '../../model/data-type.ts';
import { evenDistribution } from '../distributions/even.ts';
import { monotonicSource } from './monotonic-source.ts';

/** A run of another column's positions, and the values that its rows share evenly. */
export interface ValueGroup {
  readonly start: number;
  readonly end: number;
  readonly values: readonly Value[];
}

/** The groups must cover all positions, in order. Each is cut into a run for each value, and the runs are sorted. */
export function regroupedSource(
  base: ColumnOrder,
  groups: readonly ValueGroup[],
  type: DataType,
  seed: number,
): ColumnSource {
  const parts = groups.map(({ start, end, values }) => {
    const own = hash(seed, start);
    const [even, mixed] = [evenDistribution(end - start, values.length, own), shuffle(end - start, own)];
    const runs = values.map((value, at) => ({
      value,
      start,
      mixed,
      from: even.countBelow(at),
      to: even.countBelow(at + 1),
      first: 0,
    }));
    return { start, even, mixed, runs };
  });
  const runs = parts
    .flatMap((part) => part.runs)
    .sort(({ value: a }, { value: b }) =>
      a === null || b === null ? Number(a === null) - Number(b === null) : type.compare(a, b),
    );
  let [count, filled] = [0, 0];
  for (const run of runs) {
    run.first = count;
    count += run.to - run.from;
    if (run.value !== null) filled = count;
  }
  const runAt = (position: number) => runs[countWhile(runs.length, (at) => runs[at]!.first <= position) - 1]!;
  function rowAt(position: number): number {
    const { start, mixed, from, first } = runAt(position);
    return base.rowAt(start + mixed.at(from + (position - first)));
  }
  function positionOf(row: number): number {
    const place = base.positionOf(row);
    const part = parts[countWhile(parts.length, (at) => parts[at]!.start <= place) - 1]!;
    const offset = part.mixed.indexOf(place - part.start);
    const { first, from } = part.runs[part.even.indexAt(offset)]!;
    return first + (offset - from);
  }
  return monotonicSource({ filled, rowAt, positionOf }, (position) => runAt(position).value!, type);
}
