import { bytesToHex, type DataType, type Value } from '@holorm/core';
import type { BinaryValue } from '@holorm/sql';
import pgTypes from 'pg-types';
import { typeId } from './types/type-catalog.ts';

type Sent = string | null | BinaryValue;

const pad = (n: number, width = 2): string => String(n).padStart(width, '0');

/** In the process's zone, which is why a `timestamp` column gives back the Date that it was given. */
function encodeDate(date: Date): string {
  const year = date.getFullYear();
  const west = date.getTimezoneOffset();
  const day = `${pad(year < 1 ? 1 - year : year, 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
  const clock = `${pad(date.getHours())}:${pad(date.getMinutes())}:${pad(date.getSeconds())}`;
  const offset = `${west > 0 ? '-' : '+'}${pad(Math.floor(Math.abs(west) / 60))}:${pad(Math.abs(west) % 60)}`;
  return `${day}T${clock}.${pad(date.getMilliseconds(), 3)}${offset}${year < 1 ? ' BC' : ''}`;
}

function encodeArray(members: readonly unknown[]): string {
  const encoded = Array.from(members, (member) => {
    if (Array.isArray(member)) return encodeArray(member);
    const sent = encodeParameter(member);
    if (sent === null) return 'NULL';
    return `"${(typeof sent === 'string' ? sent : `\\x${bytesToHex(sent.bytes)}`).replace(/["\\]/g, '\\$&')}"`;
  });
  return `{${encoded.join(',')}}`;
}

/** Unlike `instanceof`, this knows a Date from another realm, or from before timers were faked. */
const isDate = (value: object): value is Date => Object.prototype.toString.call(value) === '[object Date]';

function encode(value: unknown, converting?: readonly object[]): Sent {
  if (value === null || value === undefined) return null;
  if (typeof value !== 'object') return String(value);
  if (ArrayBuffer.isView(value))
    return { bytes: new Uint8Array(value.buffer, value.byteOffset, value.byteLength).slice() };
  if (isDate(value)) return encodeDate(value);
  if (Array.isArray(value)) return encodeArray(value);
  if (!('toPostgres' in value) || typeof value.toPostgres !== 'function') return JSON.stringify(value) ?? null;
  if (converting?.includes(value)) throw new Error(`circular reference detected while preparing "${value}" for query`);
  return encode(value.toPostgres(prepareValue), [...(converting ?? []), value]);
}

/** What a value's `toPostgres` is handed, for its parts. */
function prepareValue(value: unknown): unknown {
  return ArrayBuffer.isView(value) ? value : encode(value);
}

/** What `pg` sends. */
export function encodeParameter(value: unknown): Sent {
  return encode(value);
}

/** The parser is looked up for each cell, so `setTypeParser` applies whenever it was called. */
export function decoder(type: DataType): (value: Value) => unknown {
  const id = typeId(type);
  return (value) => (value === null ? null : pgTypes.getTypeParser(id, 'text')(type.format(value)));
}
