import { DatabaseError } from '../../errors.ts';
import type { DataType } from '../../model/data-type.ts';
import { parseTypeName } from '../../types/type-names.ts';
import { types } from '../../types/types.ts';
import { problemAt } from '../config/config-error.ts';
import { nearest } from '../config/nearest.ts';
import type { Place } from '../config/place.ts';

/** Java's class names with their packages left off, and plain words, in lower case. */
const OTHER_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    text: 'string charsequence void object',
    smallint: 'byte short tinyint smallserial serial2',
    integer: 'serial serial4',
    bigint: 'long largeinteger bigserial serial8',
    numeric: 'bigdecimal biginteger',
    'double precision': 'double number',
    date: 'localdate',
    time: 'localtime',
    timetz: 'offsettime',
    timestamp: 'localdatetime datetime',
    timestamptz: 'instant offsetdatetime zoneddatetime',
    interval: 'duration period',
    bytea: 'bytes bytestring blob',
  }).flatMap(([sql, names]) => names.split(' ').map((name) => [name, sql] as const)),
);

/** Java's type for a column that is always NULL. */
export function isVoid(written = ''): boolean {
  return /^(java\.lang\.)?void$/i.test(written);
}

/** HoloDB's usual integer, which has no bound. */
export function isLargeInteger(written: string): boolean {
  return /(^|\.)LargeInteger$/i.test(written);
}

/** Most columns repeat a few spellings. */
const known = new Map<string, DataType>();

/** A type by its SQL, plain or Java name. */
export function namedType(written: string, place: Place): DataType {
  if (!known.has(written)) known.set(written, readType(written, place));
  return known.get(written)!;
}

/** Turns a refusal of a type's modifiers into a problem at its place. */
export function checkingModifiers(
  written: string,
  place: Place,
  read: () => DataType | undefined,
): DataType | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof DatabaseError)) throw error;
    throw problemAt(place, `The type '${written}' is not valid: ${error.message}. Example: type: numeric(10,2)`);
  }
}

function readType(written: string, place: Place): DataType {
  if (written === 'java.lang.Float') return types.real;
  const name = written
    .replace(/^(?:java|hu\.webarticum)\.(?:\w+\.)*/, '')
    .toLowerCase()
    .replace(/"(\w+)"/g, '$1')
    .replace(/^(?:pg_catalog|public|extensions)\./, '')
    .replace(/ array ?\[\d*\]$/, '[]');
  const type = checkingModifiers(written, place, () =>
    parseTypeName(name.replace(/^\w+(?=(\[\])?$)/, (word) => OTHER_NAMES.get(word) ?? word)),
  );
  if (type && type.kind !== 'unknown') return type;
  const match = nearest(name.replace(/\(.*/, ''), [...Object.keys(types), ...OTHER_NAMES.keys()]);
  const advice = match === undefined ? ' Use a type that the server has.' : ` Did you mean '${match}'?`;
  throw problemAt(place, `Unknown type '${written}'.${advice} Example: type: varchar(40)`);
}
