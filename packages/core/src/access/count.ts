import type { Condition } from './condition.ts';
import { findLookups, type Lookup, remainingConditions } from './lookup.ts';
import { type Reader, readLookup, scanReason } from './reader.ts';
import { complement } from './spans.ts';

/** O(log size) for conditions on one searchable column. Others read the smallest lookup, or the few rows one excludes. */
export function countRows(reader: Reader, conditions: readonly Condition[]): number {
  const { rows } = reader;
  const lookups = findLookups(rows, conditions);
  const smallest = lookups[0]!;
  const remaining = remainingConditions(rows, conditions, smallest, lookups);
  if ('spans' in smallest && remaining.length === 0) return smallest.size;

  // A filter that nearly every row passes, such as a soft delete: count without it, then take off those that fail it.
  const widest = lookups.at(-1)!;
  if ('spans' in widest && widest.conditions.length > 0 && rows.size - widest.size < smallest.size) {
    const others = conditions.filter((condition) => !widest.conditions.includes(condition));
    const excluded = { ...widest, size: rows.size - widest.size, spans: complement(widest.spans, rows.size) };
    return countRows(reader, others) - countByReading(reader, excluded, others);
  }
  return countByReading(reader, smallest, remaining);
}

function countByReading(reader: Reader, lookup: Lookup, remaining: readonly Condition[]): number {
  reader.meter.expect(lookup.size, () => scanReason(reader, lookup, remaining));
  let count = 0;
  for (const ids = readLookup(reader, lookup, remaining); !ids.next().done; ) count++;
  return count;
}
