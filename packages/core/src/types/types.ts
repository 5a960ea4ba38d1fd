import { booleanType } from './basic/boolean.ts';
import { byteaType } from './basic/bytea.ts';
import { doubleType, realType } from './basic/floats.ts';
import { bigintType, int4Type, smallintType } from './basic/integers.ts';
import { numericType } from './basic/numeric.ts';
import { charType, citextType, textType, unknownType, varcharType } from './basic/text.ts';
import { uuidType } from './basic/uuid.ts';
import { jsonbType, jsonType } from './json/json.ts';
import { intervalType } from './time/interval.ts';
import { dateType, timestampType, timestamptzType, timeType } from './time/timestamps.ts';

/** The common types by their kind, with no modifiers. */
export const types = {
  boolean: booleanType,
  smallint: smallintType,
  integer: int4Type,
  bigint: bigintType,
  numeric: numericType,
  real: realType,
  double: doubleType,
  text: textType,
  varchar: varcharType,
  char: charType,
  citext: citextType,
  uuid: uuidType,
  bytea: byteaType,
  date: dateType,
  time: timeType,
  timestamp: timestampType,
  timestamptz: timestamptzType,
  interval: intervalType,
  json: jsonType,
  jsonb: jsonbType,
  unknown: unknownType,
} as const;
