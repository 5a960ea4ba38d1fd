import { countWhile } from '../../../math/search.ts';
import type { ColumnSource } from '../../../model/column-source.ts';
import type { Datum, Value } from '../../../model/data-type.ts';
import { formatType, modifyType } from '../../../types/basic/define.ts';
import { filterMatches, finderOf, NO_MATCHES } from '../../columns/matches.ts';
import { calling } from '../../config/user-code.ts';
import type { PropertyFacts } from '../../spec/app-facts.ts';
import type { ColumnSpec } from '../../spec/specs.ts';

type Codec = NonNullable<PropertyFacts['codec']>;

/** A cipher with a random nonce stores the same text differently each time, so this many results are kept. */
const KEPT_TEXTS = 100_000;
/** Past this length, a type has room for any text that is guessed. */
const AMPLE_LENGTH = 4000;

function storedThrough(source: ColumnSource, { type, settings }: ColumnSpec, codec: Codec): ColumnSource {
  const kept = new Map<Datum, Datum>();
  function at(row: number): Value {
    const text = source.at(row);
    if (text === null) return null;
    const store = (): Datum => type.fit(codec.store(String(text)));
    const stored = kept.get(text) ?? calling(settings.place, 'Its transformer', store, row);
    if (kept.size < KEPT_TEXTS) kept.set(text, stored);
    return stored;
  }
  const find = finderOf(source);
  if (!find || type.ordering === 'none') return { at };
  return {
    at,
    find(stored) {
      const text = codec.load(String(stored));
      if (typeof text !== 'string') return NO_MATCHES;
      return filterMatches(find(text), (row) => type.compare(at(row)!, stored) === 0);
    },
  };
}

/** The column is guessed as the app reads it, and stored as the app writes it. It can be looked up, but not sorted. */
export function storeThroughCodec(column: ColumnSpec, codec: Codec): void {
  const { type, valueType } = column;
  const { length = Infinity } = type;
  if (length < AMPLE_LENGTH) {
    // Two bytes a character leave room for accents.
    const room = countWhile(length, (below) => codec.store('é'.repeat(below + 1)).length <= length);
    if (room === 0) return;
    if (room < (valueType.length ?? Infinity))
      column.valueType = modifyType(valueType, formatType(valueType), { length: room });
  }
  column.encode = (source) => storedThrough(source, column, codec);
}
