import { hash } from '../../math/hash.ts';
import { shuffle } from '../../math/shuffle.ts';
import type { Value } from '../../model/data-type.ts';
import { packValues } from '../../types/basic/members.ts';
import type { ColumnSpec, ReferenceSpec } from '../spec/specs.ts';

/** A reference, and every key that it may hold, as cells of its own columns. */
export interface Candidates {
  readonly reference: ReferenceSpec;
  readonly keys: readonly (readonly Value[])[];
}

export type PartialRow = ReadonlyMap<ColumnSpec, Value>;

/** The search gives up after trying this many parents. */
const MOST_STEPS = 2_000_000;

/** The items with the same cells. */
export function indexByCells<T>(items: Iterable<T>, cellsOf: (item: T) => Value[]): (cells: Value[]) => readonly T[] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = packValues(cellsOf(item));
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return (cells) => groups.get(packValues(cells)) ?? [];
}

/** The keys that agree with what the references before it chose. With none, a NULL frees the row from the reference. */
function chooser({ reference: { columns }, keys }: Candidates, chosen: ReadonlySet<ColumnSpec>) {
  const known = columns.flatMap((column, at) => (chosen.has(column) ? at : []));
  const agreeing = indexByCells(keys, (key) => known.map((at) => key[at]!));
  return (row: PartialRow): readonly (readonly Value[])[] => {
    const found = agreeing(known.map((at) => row.get(columns[at]!)!));
    if (found.length > 0) return found;
    const blank = columns.map((column, at) =>
      row.has(column) ? row.get(column) : column.nullable ? null : keys[0]?.[at],
    );
    return blank.includes(null) && blank.every((cell) => cell !== undefined) ? [blank] : [];
  };
}

/**
 * Up to `size` rows that meet all the references at once, and differ in each of the `unique` sets of columns. The first
 * reference's parents take turns, so that each gets about as many rows.
 */
export function searchParents(
  all: readonly Candidates[],
  unique: readonly (readonly ColumnSpec[])[],
  size: number,
): PartialRow[] {
  const columnsOf = ({ reference }: Candidates): readonly ColumnSpec[] => reference.columns;
  const choosers = all.map((each, level) => chooser(each, new Set(all.slice(0, level).flatMap(columnsOf))));
  const seed = columnsOf(all[0]!)[0]!.seed;
  let steps = 0;

  function* choices(row: PartialRow, level: number): Generator<PartialRow> {
    const keys = choosers[level]!(row);
    const order = shuffle(keys.length, hash(seed, steps));
    for (let at = 0; at < keys.length && steps++ < MOST_STEPS; at++) {
      const key = keys[order.at(at)]!;
      yield new Map([...row, ...columnsOf(all[level]!).map((column, i) => [column, key[i] as Value] as const)]);
    }
  }
  function* completions(row: PartialRow, level: number): Generator<PartialRow> {
    if (level === all.length) yield row;
    else for (const next of choices(row, level)) yield* completions(next, level + 1);
  }

  const taken = new Set<string>();
  function claims(row: PartialRow): boolean {
    const cells = unique.map((columns, index) => [index, ...columns.map((column) => row.get(column) as Value)]);
    const keys = cells.filter((key) => !key.includes(null)).map(packValues);
    if (keys.some((key) => taken.has(key))) return false;
    for (const key of keys) taken.add(key);
    return true;
  }
  function* rowsUnder(first: PartialRow): Generator<PartialRow> {
    for (let isFruitful = true; isFruitful; ) {
      isFruitful = false;
      for (const row of completions(first, 1)) {
        if (!claims(row)) continue;
        isFruitful = true;
        yield row;
      }
    }
  }

  const rows: PartialRow[] = [];
  const takesTurn = (turn: Generator<PartialRow>): boolean => {
    const next = rows.length < size ? turn.next() : undefined;
    return next?.done === false && rows.push(next.value) > 0;
  };
  let turns = Array.from(choices(new Map(), 0), rowsUnder);
  while (turns.length > 0) turns = turns.filter(takesTurn);
  return rows;
}
