import { DatabaseError, type DataType, type Datum, formatType, isJson, isText, trimPadding } from '@holorm/core';
import type { CellFormatter } from '../source/formatters.ts';

/** Stores a value in the real column's type, as Holorm knows that type, and reads it back. */
export function roundTrip(
  own: DataType,
  real: DataType | undefined,
  format: CellFormatter,
): ((value: Datum) => boolean) | undefined {
  if (!real || (own.kind === real.kind && formatType(own) === formatType(real) && !real.labels)) return undefined;
  if ((own.kind === 'bytea') !== (real.kind === 'bytea')) return () => false;
  if (isText(real) && real.length === undefined && !isText(own)) return undefined;
  return (value) => {
    try {
      const text = format(value);
      const stored = real.format(real.fit(real.parse(text)));
      if (stored === text || isJson(real) || (real.kind === 'char' && trimPadding(stored) === text)) return true;
      const back = own.parse(real.kind === 'boolean' && own.kind !== 'boolean' ? String(real.parse(text)) : stored);
      return (
        own.ordering === 'none' ||
        (!isText(own) && own.compare(own.kind === 'real' ? own.fit(back) : back, value) === 0)
      );
    } catch (error) {
      if (error instanceof DatabaseError) return false;
      throw error;
    }
  };
}
