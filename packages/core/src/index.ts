export type { ColumnOrder, ColumnSource, Matches } from './columns/column-source.ts';
export { SOURCE_KEYS, type SourceContext, type SourceFactory } from './config/column-keys.ts';
export {
  type ColumnConfig,
  configJsonSchema,
  defineConfig,
  type HoloConfig,
  mergeColumnKeys,
  readConfig,
  type SchemaConfig,
  type TableConfig,
} from './config/config.ts';
export { ConfigError, type ConfigProblem, Problems } from './config/config-error.ts';
export { nearest, suggest } from './config/nearest.ts';
export { type Origin, Place, recordOrigin } from './config/place.ts';
export { DatabaseError, type ErrorFields, HoloError, unsupported } from './errors.ts';
export type {
  Blueprint,
  Check,
  Column,
  Deferral,
  ExpressionCompiler,
  ForeignKey,
  QualifiedName,
  ReferentialAction,
  Table,
  UniqueKey,
  View,
} from './schema/table.ts';
export { arrayOf } from './types/array.ts';
export { bytesToHex, hexToBytes } from './types/bytea.ts';
export type { DataType, Datum, Field, Int, TypeKind, Value } from './types/data-type.ts';
export { Decimal, type Rounding } from './types/decimal.ts';
export { spellType, withoutModifiers } from './types/define.ts';
export { enumType } from './types/enum.ts';
export { type Float, roundHalfEven, toFloat } from './types/floats.ts';
export { toInt } from './types/integers.ts';
export { compareJson, writeJsonb } from './types/json/json.ts';
export { type Json, type JsonMember, type JsonObject, readJson, splitJson } from './types/json/json-reader.ts';
export { packValues, unpackValues } from './types/members.ts';
export { isFiniteNumeric } from './types/numeric.ts';
export { compareNative, compareText } from './types/order.ts';
export { fromPlain, toPlain } from './types/plain.ts';
export { recordOf } from './types/record.ts';
export { countBytes, countCharacters, lowerCase, sliceCharacters, trimPadding, upperCase } from './types/text.ts';
export {
  civilFromDays,
  daysFromCivil,
  daysInMonth,
  isEndless,
  joinTimestamp,
  MICROS_PER_DAY,
  splitTimestamp,
} from './types/time/calendar.ts';
export { intervalSpan, packInterval, unpackInterval } from './types/time/interval.ts';
export { findTimeUnit, type Interval, type TimeUnit } from './types/time/interval-input.ts';
export { findZone, fixedZone, type Zone } from './types/time/zones.ts';
export { parseTypeName, resolveType } from './types/type-names.ts';
export { types } from './types/types.ts';
