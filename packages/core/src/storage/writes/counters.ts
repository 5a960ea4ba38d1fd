import { DatabaseError } from '../../errors.ts';
import type { Int } from '../../model/data-type.ts';
import type { Column, QualifiedName } from '../../model/table.ts';
import { toInt } from '../../types/basic/integers.ts';
import type { Catalog, StoredTable } from '../changes/catalog.ts';
import { ImmutableMap } from '../changes/immutable-map.ts';
import { sequenceNameOf } from '../changes/labels.ts';
import type { RowId } from '../changes/row.ts';

export interface SequencePosition {
  readonly last: Int;
  /** False while `last` itself is still to be drawn. */
  readonly called: boolean;
}

/** All that counts up outside transactions, and so doesn't roll back. Immutable. */
export interface Counters {
  /** The sequences that have moved, by their column. */
  readonly sequences: ImmutableMap<Column, SequencePosition>;
  readonly lastRowId: RowId;
  readonly randomDraws: number;
}

export const INITIAL_COUNTERS: Counters = { sequences: new ImmutableMap(), lastRowId: 0, randomDraws: 0 };

const RESTARTED: SequencePosition = { last: 1, called: false };

/** The sequence behind an identity column. */
export interface Sequence {
  readonly table: StoredTable;
  readonly column: Column;
}

export function sequenceName({ table, column }: Sequence): string {
  return sequenceNameOf(table, column);
}

export function findSequence(catalog: Catalog, place: QualifiedName): Sequence | undefined {
  return catalog
    .tablesWith('sequence', place)
    .flatMap((table) => table.columns.filter(({ identity }) => identity).map((column) => ({ table, column })))
    .find((sequence) => sequenceName(sequence) === place.name);
}

export function sequenceMaximum({ column }: Sequence): Int {
  const { kind, bounds } = column.type;
  if (bounds) return bounds[1];
  return kind === 'smallint' ? 2 ** 15 - 1 : kind === 'integer' ? 2 ** 31 - 1 : 2n ** 63n - 1n;
}

export function sequencePositionOf({ sequences }: Counters, sequence: Sequence): SequencePosition {
  return sequences.get(sequence.column) ?? initialPosition(sequence);
}

export function nextPosition(counters: Counters, sequence: Sequence): SequencePosition {
  const { last, called } = sequencePositionOf(counters, sequence);
  if (!called) return { last, called: true };
  const maximum = sequenceMaximum(sequence);
  if (last >= maximum) {
    const name = sequenceName(sequence);
    throw new DatabaseError('2200H', `nextval: reached maximum value of sequence "${name}" (${maximum})`);
  }
  return { last: toInt(BigInt(last) + 1n), called: true };
}

/** After the largest computed value. */
function initialPosition({ table, column }: Sequence): SequencePosition {
  const { order } = column.source;
  const largest = order ? order.filled > 0 && order.valueAt(order.filled - 1) : table.size;
  return table.size > 0 && Number(largest) >= 1 ? { last: toInt(BigInt(largest)), called: true } : RESTARTED;
}
