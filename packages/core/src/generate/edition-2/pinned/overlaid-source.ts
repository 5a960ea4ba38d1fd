import { countWhile } from '../../../math/search.ts';
import type { ColumnOrder, ColumnSource } from '../../../model/column-source.ts';
import type { DataType, Datum, Value } from '../../../model/data-type.ts';
import { filterMatches, lazyMatches } from '../../columns/matches.ts';

/** Positions of a column's order, end exclusive. With a `value`, they all hold that in place of their own. */
interface Run {
  readonly start: number;
  readonly end: number;
  readonly value?: Value;
}

/** A run, and its first position in the new order. */
interface PlacedRun extends Run {
  readonly first: number;
}

/** The runs that keep their values and those that move, in their new order. */
function merge(order: ColumnOrder, size: number, moves: readonly Run[], { compare }: DataType): PlacedRun[] {
  const moved = moves
    .map((run) => ({ ...run, before: run.value === null ? size : order.lowerBound(run.value!) }))
    .sort(({ value: a = null }, { value: b = null }) =>
      a === null || b === null ? Number(a === null) - Number(b === null) : compare(a, b),
    );
  const cuts = [
    ...new Set([0, order.filled, size, ...moved.flatMap(({ start, end, before }) => [start, end, before])]),
  ];
  const vacated = new Set(moves.map(({ start }) => start));
  const runs: PlacedRun[] = [];
  let [count, next] = [0, 0];
  function add({ start, end, value }: Run): void {
    runs.push({ start, end, value, first: count });
    count += end - start;
  }
  for (const [at, start] of cuts.sort((a, b) => a - b).entries()) {
    while (moved[next]?.before === start) add(moved[next++]!);
    if (start < size && !vacated.has(start)) add({ start, end: cuts[at + 1]! });
  }
  return runs;
}

/** Each move must lie among equal values. Every step costs O(log moves) more than in `order`. */
function movedOrder(order: ColumnOrder, size: number, moves: readonly Run[], type: DataType): ColumnOrder {
  const runs = merge(order, size, moves, type);
  const byStart = runs.toSorted((a, b) => a.start - b.start);
  const valued = runs.filter(({ start, value }) => (value === undefined ? start < order.filled : value !== null));
  const runAt = (position: number): PlacedRun =>
    runs[countWhile(runs.length, (at) => runs[at]!.first <= position) - 1]!;

  function countBelow(value: Datum, bound: number, limit: number): number {
    const isBelow = (run: Run): boolean =>
      run.value === undefined ? run.start < bound : Math.sign(type.compare(run.value!, value)) < limit;
    const last = valued[countWhile(valued.length, (at) => isBelow(valued[at]!)) - 1];
    return last ? last.first + ((last.value === undefined ? Math.min(last.end, bound) : last.end) - last.start) : 0;
  }

  return {
    filled: valued.reduce((sum, { start, end }) => sum + (end - start), 0),
    rowAt(position: number): number {
      const { start, first } = runAt(position);
      return order.rowAt(start + (position - first));
    },
    positionOf(row: number): number {
      const position = order.positionOf(row);
      const { start, first } = byStart[countWhile(byStart.length, (at) => byStart[at]!.start <= position) - 1]!;
      return first + (position - start);
    },
    valueAt(position: number): Datum {
      const { start, first, value } = runAt(position);
      return value ?? order.valueAt(start + (position - first));
    },
    lowerBound: (value) => countBelow(value, order.lowerBound(value), 0),
    upperBound: (value) => countBelow(value, order.upperBound(value), 1),
  };
}

/** Some rows hold other cells. The column stays as searchable and sortable as it was. */
export function withCellsReplaced(
  source: ColumnSource,
  size: number,
  cells: ReadonlyMap<number, Value>,
  type: DataType,
): ColumnSource {
  if (cells.size === 0) return source;
  function at(row: number): Value {
    const cell = cells.get(row);
    return cell === undefined ? source.at(row) : cell;
  }
  const { order } = source;
  if (order) {
    const moves = [...cells].map(([row, value]) => ({ start: order.positionOf(row), value }));
    return {
      at,
      order: movedOrder(
        order,
        size,
        moves.map((move) => ({ ...move, end: move.start + 1 })),
        type,
      ),
    };
  }
  if (!source.find) return { at };
  return {
    at,
    find(value: Datum) {
      const own = [...cells].flatMap(([row, cell]) => (cell !== null && type.compare(cell, value) === 0 ? row : []));
      const others = filterMatches(source.find!(value), (row) => !cells.has(row));
      return lazyMatches(own.length + others.estimate, function* () {
        yield* own;
        yield* others.rows;
      });
    },
  };
}

/** Every cell that holds one of the map's keys holds its value instead. The column stays as searchable as it was. */
export function withValuesReplaced(
  source: ColumnSource,
  size: number,
  replacements: ReadonlyMap<Datum, Datum>,
  type: DataType,
): ColumnSource {
  if (replacements.size === 0) return source;
  function at(row: number): Value {
    const cell = source.at(row);
    return cell === null ? null : (replacements.get(cell) ?? cell);
  }
  const { order } = source;
  if (order) {
    const moves = [...replacements]
      .map(([old, value]) => ({ start: order.lowerBound(old), end: order.upperBound(old), value }))
      .filter(({ start, end }) => start < end);
    return { at, order: movedOrder(order, size, moves, type) };
  }
  if (!source.find) return { at };
  return {
    at,
    find(value: Datum) {
      const isSought = (cell: Datum): boolean => type.compare(cell, value) === 0;
      const olds = [...replacements].flatMap(([old, cell]) => (isSought(cell) ? [old] : []));
      const parts = [...olds, ...([...replacements.keys()].some(isSought) ? [] : [value])].map((it) =>
        source.find!(it),
      );
      return lazyMatches(
        parts.reduce((sum, { estimate }) => sum + estimate, 0),
        function* () {
          for (const part of parts) yield* part.rows;
        },
      );
    },
  };
}
