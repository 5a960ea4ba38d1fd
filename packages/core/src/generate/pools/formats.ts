import type { ValueSet } from '../../model/value-set.ts';
import { formatType, modifyType, withoutModifiers } from '../../types/basic/define.ts';
import { isInteger, isText } from '../../types/classes.ts';
import { types } from '../../types/types.ts';
import { problemAt } from '../config/config-error.ts';
import { impliedType } from '../spec/implied-type.ts';
import { identityOf } from '../spec/resolve-columns.ts';
import type { ColumnSpec } from '../spec/specs.ts';
import { type Format, formattedSet, readFormat } from '../value-sets/formatted.ts';
import { blaming } from './stated-values.ts';
import type { ValuePool } from './value-pool.ts';

/** A formatted column's format, and the column that would hold its bare values. */
export function unformatted(column: ColumnSpec): { format: Format; inner: ColumnSpec } {
  const { prefix = '', suffix = '', format: written = '%s', ...settings } = column.settings;
  const { place } = settings;
  const format = readFormat(written, prefix, suffix);
  if (!format)
    throw problemAt(
      place,
      `format takes exactly one of %s, %d, %x, %X, %o and %b, and %% for a percent sign. Example: format: 'C%08d'`,
    );
  if (!isText(column.type))
    throw problemAt(
      place,
      `prefix, suffix and format give text, which is no ${formatType(column.type)}. Remove the type.`,
    );
  const base = column.type.kind === 'char' ? types.text : withoutModifiers(column.type);
  const room = (column.valueType.length ?? Infinity) - format.before.length - format.after.length;
  const text = room > 0 && room < Infinity ? modifyType(base, formatType(column.type), { length: room }) : base;
  const implied = impliedType({ ...column, settings }, ({ type }) => type);
  const isWhole = format.number !== undefined || identityOf(column) !== undefined;
  const type = implied && !isText(implied) ? implied : isWhole ? types.bigint : text;
  if (format.number && !isInteger(type))
    throw problemAt(place, `'${written}' takes whole numbers, and these are of type ${type.name}. Use %s.`);
  return {
    format,
    inner: { ...column, settings, type, valueType: type, default: undefined, storage: undefined, limits: {} },
  };
}

export function formattedPool(column: ColumnSpec, poolOf: (inner: ColumnSpec) => ValuePool): ValuePool {
  const { format, inner } = unformatted(column);
  const { settings, type } = column;
  const key = settings.place.at((['format', 'prefix', 'suffix'] as const).find((name) => settings[name])!);
  const dress = (values: ValueSet): ValueSet =>
    blaming(key, type, () => formattedSet(values, inner.type, format, type));
  const pool = poolOf(inner);
  const { wider } = pool;
  return { ...pool, values: dress(pool.values), wider: wider && ((atLeast) => dress(wider(atLeast))) };
}
