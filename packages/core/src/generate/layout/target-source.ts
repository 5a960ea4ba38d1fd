import { unlessInvalid } from '../../errors.ts';
import type { ColumnSource } from '../../model/column-source.ts';
import type { DataType, Datum, Value } from '../../model/data-type.ts';
import { formatType } from '../../types/basic/define.ts';
import { convertByText } from '../../types/convert.ts';
import { filterMatches, finderOf, NO_MATCHES } from '../columns/matches.ts';
import { problemAt } from '../config/config-error.ts';
import { holdAlike, isNarrower } from '../spec/prepare-parents.ts';
import type { ColumnSpec } from '../spec/specs.ts';
import type { Assembly } from './layout.ts';

const SAMPLES = 64;

/** The column can show its target's values as they are, and in their order. */
export function showsAsIs(column: ColumnSpec, target: ColumnSpec): boolean {
  return holdAlike(column.type, target.type) || formatType(column.type) === formatType(target.type);
}

function convert(value: Datum, from: DataType, to: DataType): Datum | undefined {
  const converted = convertByText(value, from, to);
  return converted === undefined ? undefined : unlessInvalid(() => to.fit(converted));
}

/** A conversion that cannot be undone could merge two keys, or lead to no parent. */
function convertExactly(value: Datum, from: DataType, to: DataType): Datum | undefined {
  const shown = convert(value, from, to);
  const back = shown === undefined ? undefined : convert(shown, to, from);
  return back !== undefined && from.compare(back, value) === 0 ? shown : undefined;
}

/** The target's cells as values of the column's type. A sample of them is tried at once. */
export function targetSource(
  column: ColumnSpec,
  target: ColumnSpec,
  { sourceOf }: Assembly,
  size: number,
): ColumnSource {
  const source = sourceOf(target);
  const asIs = showsAsIs(column, target);
  if (asIs && !isNarrower(column.type, target.type)) return source;
  function at(row: number): Value {
    const value = source.at(row);
    const shown = value === null ? null : convertExactly(value, target.type, column.type);
    if (shown !== undefined) return shown;
    const cause = `${target.label} holds '${target.type.format(value!)}', which is no ${formatType(column.type)}`;
    throw problemAt(
      column.settings.place,
      `${cause}. Give the column that refers to it the type ${formatType(target.type)}.`,
    );
  }
  const count = source.order?.filled ?? size;
  const last = Math.min(SAMPLES, count - 1);
  for (let i = 0; i <= last; i++) {
    const position = Math.round((i / Math.max(1, last)) * (count - 1));
    at(source.order?.rowAt(position) ?? position);
  }
  if (asIs) return source;
  const findTarget = finderOf(source);
  if (!findTarget || column.type.ordering === 'none' || column.type.kind === 'citext') return { at };
  return {
    at,
    find(value: Datum) {
      const original = convertExactly(value, column.type, target.type);
      if (original === undefined) return NO_MATCHES;
      return filterMatches(findTarget(original), (row) => column.type.compare(at(row)!, value) === 0);
    },
  };
}
