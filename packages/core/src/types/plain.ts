import { DatabaseError, unsupported } from '../errors.ts';
import type { DataType, Datum, Int, Value } from '../model/data-type.ts';
import { bytesToHex, hexToBytes } from './basic/bytea.ts';
import { packValues, unpackValues } from './basic/members.ts';
import { writeHstore } from './rare/hstore.ts';
import { isEndless, splitTimestamp } from './time/calendar.ts';
import { timestamptzType } from './time/timestamps.ts';

const toJsonText = (js: unknown): string =>
  JSON.stringify(js, (_key, member: unknown) => (typeof member === 'bigint' ? String(member) : member));

function memberFromPlain(element: DataType, js: unknown): Value {
  const holdsLists = element.kind === 'json' || element.kind === 'jsonb' || element.kind === 'other';
  if (Array.isArray(js) && !holdsLists) throw unsupported('arrays of more than one dimension');
  return fromPlain(element, js);
}

/** `instanceof` misses a Buffer under jsdom, which has a Uint8Array of its own. */
export function isBytes(js: unknown): js is Uint8Array {
  return ArrayBuffer.isView(js) && Reflect.get(js, Symbol.toStringTag) === 'Uint8Array';
}

/** The server's input text for a JavaScript value. */
function formatInput(type: DataType, js: unknown): string {
  if (js instanceof Date) {
    if (Number.isNaN(js.getTime()))
      throw new DatabaseError('22007', `an invalid Date is no value of type ${type.name}`);
    const isTemporal = type.name === 'date' || type.name.startsWith('time');
    return isTemporal ? timestamptzType.format(BigInt(js.getTime()) * 1000n) : js.toISOString();
  }
  if (isBytes(js)) return `\\x${bytesToHex(js)}`;
  if (typeof js !== 'object' || js === null) return String(js);
  if (type.name === 'point' && 'x' in js && 'y' in js) return `(${js.x},${js.y})`;
  const pairs = Object.entries(js);
  if (type.kind === 'interval') return pairs.map(([unit, count]) => `${count} ${unit}`).join(' ') || '0';
  if (type.name === 'hstore') return writeHstore(new Map(pairs.map(([key, part]) => [key, part?.toString() ?? null])));
  return toJsonText(js);
}

/**
 * A value from a config or a user's callback, with modifiers not yet applied. A Date is read in UTC. A string is the
 * type's input text, except that json and jsonb take it as a JSON string. Throws the server's error.
 */
export function fromPlain(type: DataType, js: unknown): Value {
  if (js === null || js === undefined) return null;
  if (type.kind === 'json' || type.kind === 'jsonb') return type.parse(toJsonText(js));
  if (type.element && Array.isArray(js)) return packValues(js.map((member) => memberFromPlain(type.element!, member)));
  if (type.fields && typeof js === 'object') {
    const members = new Map(Object.entries(js));
    return packValues(type.fields.map((field) => fromPlain(field.type, members.get(field.name))));
  }
  return type.parse(formatInput(type, js));
}

function toDate(timestamp: Int): Date {
  const [days, micros] = splitTimestamp(timestamp);
  return new Date(days * 86_400_000 + Math.floor(micros / 1000));
}

function datumToPlain(type: DataType, value: Datum): unknown {
  switch (type.kind) {
    case 'boolean':
      return value === 1;
    case 'smallint':
    case 'integer':
    case 'bigint':
      return value;
    case 'real':
    case 'double':
      return Number(type.format(value));
    case 'bytea':
      return hexToBytes(value as string);
    case 'timestamp':
    case 'timestamptz':
      return isEndless(value as Int) ? value : toDate(value as Int);
    case 'json':
    case 'jsonb':
      return JSON.parse(value as string);
    case 'array':
      return unpackValues(value as string).map((member) => toPlain(type.element!, member));
    case 'record': {
      const members = unpackValues(value as string);
      return Object.fromEntries(type.fields!.map((field, i) => [field.name, toPlain(field.type, members[i] ?? null)]));
    }
    default:
      return type.format(value);
  }
}

/** The inverse of `fromPlain`. Timestamps become Dates, to the millisecond; numerics, dates and times stay text. */
export function toPlain(type: DataType, value: Value): unknown {
  return value === null ? null : datumToPlain(type, value);
}
