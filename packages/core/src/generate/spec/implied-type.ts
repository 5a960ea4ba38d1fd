import { columnsNamedIn } from '../../definition/columns-named.ts';
import type { DataType } from '../../model/data-type.ts';
import { withoutModifiers } from '../../types/basic/define.ts';
import { types } from '../../types/types.ts';
import type { ValueSettings } from '../config/column-keys.ts';
import { isTimeKind } from '../vocabulary/kind-names.ts';
import { fakerMethod } from './faker-values.ts';
import { findEarlier } from './find-earlier.ts';
import { typeOfList, typeOfRange } from './guess-type.ts';
import { pluginType } from './plugin-sources.ts';
import type { ColumnSpec } from './specs.ts';

export const isFormatted = ({ prefix, suffix, format }: ValueSettings): boolean =>
  (prefix ?? suffix ?? format) !== undefined;

/** The type that a column's source of values suggests. */
export function impliedType(column: ColumnSpec, typeOf: (other: ColumnSpec) => DataType): DataType | undefined {
  const { settings, table } = column;
  const { values, valuesRange, step, valuesBy, valuesKind, distribution, after, expr } = settings;
  if (isFormatted(settings)) return types.text;
  if (values) return typeOfList(values);
  if (valuesBy) return typeOfList([...valuesBy.values.values()].flat());
  if (valuesRange) return typeOfRange(valuesRange, step);
  if (valuesKind)
    return isTimeKind(valuesKind) ? types.timestamptz : { uuid: types.uuid, person: types.jsonb }[valuesKind as string];
  if (settings.probability !== undefined || settings.validate) return types.boolean;
  if (settings.llm?.schema ?? settings.llm?.rubric) return types.jsonb;
  if (settings.countOf) return types.integer;
  if (settings.sumOf) return types.numeric;
  if (settings.valuesFrom) return pluginType(column);
  if (after) return withoutModifiers(typeOf(findEarlier(table, after[0]!, settings.place).column));
  if (settings.faker) return typeOfList([fakerMethod(column)(0)]);
  if (expr !== undefined) {
    return table.host.typeOf?.(
      expr,
      columnsNamedIn(expr, table).map((other) => ({ name: other.name, type: typeOf(other) })),
    );
  }
  if (!distribution || (settings.valuesBundle ?? settings.valuesPattern ?? settings.valuesResource)) return undefined;
  return /poisson|binomial|zipf/.test(distribution.kind ?? '') ? types.integer : types.double;
}
