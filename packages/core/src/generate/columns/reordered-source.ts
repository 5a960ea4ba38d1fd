import type { Permutation } from '../../math/permutation.ts';
import type { ColumnOrder, ColumnSource } from '../../model/column-source.ts';
import type { Datum } from '../../model/data-type.ts';
import { lazyMatches } from './matches.ts';

function reorderedOrder(order: ColumnOrder, rows: Permutation): ColumnOrder {
  return {
    get filled(): number {
      return order.filled;
    },
    rowAt: (position) => rows.indexOf(order.rowAt(position)),
    positionOf: (row) => order.positionOf(rows.at(row)),
    valueAt: (position) => order.valueAt(position),
    lowerBound: (value) => order.lowerBound(value),
    upperBound: (value) => order.upperBound(value),
  };
}

/** Row `n` shows the row `rows.at(n)` of `source`. It is as searchable as that is. */
export function reorderedSource(source: ColumnSource, rows: Permutation): ColumnSource {
  const at: ColumnSource['at'] = (row) => source.at(rows.at(row));
  if (source.order) return { at, order: reorderedOrder(source.order, rows) };
  if (!source.find) return { at };
  return {
    at,
    find(value: Datum) {
      const found = source.find!(value);
      return lazyMatches(found.estimate, function* () {
        for (const row of found.rows) yield rows.indexOf(row);
      });
    },
  };
}
