import { booleanType } from './boolean.ts';
import { byteaType } from './bytea.ts';
import { doubleType, realType } from './floats.ts';
import { bigintType, int4Type, smallintType } from './integers.ts';
import { jsonbType, jsonType } from './json/json.ts';
import { numericType } from './numeric.ts';
import { charType, citextType, textType, unknownType, varcharType } from './text.ts';
import { intervalType } from './time/interval.ts';
import { dateType, timestampType, timestamptzType, timeType } from './time/moments.ts';
import { uuidType } from './uuid.ts';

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
