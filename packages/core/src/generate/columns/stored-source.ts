import { DatabaseError } from '../../errors.ts';
import { countWhile } from '../../math/search.ts';
import type { ColumnOrder, ColumnSource } from '../../model/column-source.ts';
import type { Datum, Value } from '../../model/data-type.ts';
import type { Storage } from '../../model/type-system.ts';
import { NO_MATCHES } from './matches.ts';

/** The computed value that is stored as `stored`, if there is one. */
function originalOf({ store, load }: Storage, stored: Datum): Datum | undefined {
  try {
    const original = load(stored);
    return store(original) === stored ? original : undefined;
  } catch (error) {
    if (error instanceof DatabaseError) return undefined;
    throw error;
  }
}

/** Shows a column in its stored form. It stays searchable, by any value at all. */
export function storedSource(source: ColumnSource, storage: Storage): ColumnSource {
  const { order, find } = source;
  function at(row: number): Value {
    const value = source.at(row);
    return value === null ? null : storage.store(value);
  }
  if (order) return { at, order: storedOrder(order, storage) };
  if (!find) return { at };
  return {
    at,
    find(stored) {
      const original = originalOf(storage, stored);
      return original === undefined ? NO_MATCHES : source.find!(original);
    },
  };
}

function storedOrder(order: ColumnOrder, storage: Storage): ColumnOrder {
  const valueAt = (position: number): Datum => storage.store(order.valueAt(position));
  const bound = (side: 'lowerBound' | 'upperBound', limit: number) => (stored: Datum) => {
    const original = originalOf(storage, stored);
    if (original !== undefined) return order[side](original);
    return countWhile(order.filled, (position) => storage.type.compare(valueAt(position), stored) < limit);
  };
  return {
    filled: order.filled,
    rowAt: (position) => order.rowAt(position),
    positionOf: (row) => order.positionOf(row),
    valueAt,
    lowerBound: bound('lowerBound', 0),
    upperBound: bound('upperBound', 1),
  };
}
