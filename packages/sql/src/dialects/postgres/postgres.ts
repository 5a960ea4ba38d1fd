import type { Dialect } from '../dialect.ts';
import { findOperator, findRoutine } from './calls.ts';
import { findCast } from './casts.ts';
import { decoder, encodeParameter } from './client-values.ts';
import { commonType, comparisonType } from './common-type.ts';
import { subscript } from './subscripts.ts';
import { typeId } from './type-catalog.ts';

/** PostgreSQL in the zone UTC and the locale C.UTF-8, as seen through `pg`. */
export const postgres: Dialect = {
  cast: findCast,
  commonType,
  comparisonType,
  operator: findOperator,
  routine: findRoutine,
  subscript,
  typeId,
  encodeParameter,
  decoder,
};
