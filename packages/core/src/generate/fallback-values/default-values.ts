import { mapSet, type ValueSet } from '../../model/value-set.ts';
import { isInteger } from '../../types/classes.ts';
import { listSet } from '../value-sets/list.ts';
import { rangeSet } from '../value-sets/range.ts';
import { uuidSet } from '../value-sets/uuid.ts';
import { arraysOf } from './arrays.ts';
import { defaultFloats, defaultIntegers, defaultNumerics } from './numbers.ts';
import { defaultRareValues } from './rare.ts';
import type { ValueRequest } from './request.ts';
import { defaultText, jsonDocuments } from './text.ts';
import { defaultDates, defaultIntervals, defaultTimes, defaultTimestamps } from './timestamps.ts';

/** Values that fit a type, in O(1) at any size. The set is empty for a type that has none to offer. */
export function defaultValues(request: ValueRequest): ValueSet {
  const { type, atLeast, seed, encoding } = request;
  if (type.usualValues) return type.usualValues(seed);
  if (encoding === 'boolean' && isInteger(type)) return rangeSet(0, 2);
  switch (type.kind) {
    case 'boolean':
      return rangeSet(0, 2);
    case 'smallint':
    case 'integer':
    case 'bigint':
      return defaultIntegers(request);
    case 'numeric':
      return defaultNumerics(request);
    case 'real':
    case 'double':
      return defaultFloats(request);
    case 'text':
    case 'varchar':
    case 'char':
    case 'citext':
      return encoding === 'uuid' && (type.length ?? 36) >= 36 ? uuidSet(seed) : defaultText(request);
    case 'uuid':
      return uuidSet(seed);
    case 'bytea':
      return mapSet(uuidSet(seed), (uuid) => (uuid as string).replaceAll('-', ''));
    case 'date':
      return defaultDates(request);
    case 'time':
      return defaultTimes(request);
    case 'timestamp':
    case 'timestamptz':
      return defaultTimestamps(request);
    case 'interval':
      return defaultIntervals(request);
    case 'json':
    case 'jsonb':
      return jsonDocuments(Infinity, atLeast);
    case 'enum':
      return listSet(type.labels!, type);
    case 'array':
      return arraysOf(defaultValues({ ...request, type: type.element! }), seed);
    default:
      return defaultRareValues(request);
  }
}
