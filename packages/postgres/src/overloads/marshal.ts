import {
  type DataType,
  type Datum,
  packInterval,
  packValues,
  readJson,
  toFloat,
  toInt,
  unpackInterval,
  unpackValues,
  type Value,
  writeJsonb,
} from '@holorm/core';
import { rememberLast } from '@holorm/sql';

const holdsMembers = (declared: string): boolean => /\[\]$|^any(?:compatible)?array$|^record$/.test(declared);

function decoderOf(declared: string): ((value: never) => unknown) | undefined {
  if (declared === 'bool') return (value: number) => value === 1;
  if (declared === 'float4' || declared === 'float8') return Number;
  if (declared === 'interval') return rememberLast(unpackInterval);
  if (declared === 'jsonb') return rememberLast(readJson);
  return holdsMembers(declared) ? rememberLast(unpackValues) : undefined;
}

/** From a value to the form that a body sees, which the body must not change. */
export function argumentReader(declared: string): (value: Value | undefined) => unknown {
  const decode = decoderOf(declared);
  if (!decode) return (value) => value ?? undefined;
  return (value) => (value === null || value === undefined ? undefined : decode(value as never));
}

function encoderOf(declared: string, type: DataType): (result: never) => Datum {
  if (declared === 'bool') return Number;
  if (declared === 'float4' || declared === 'float8') return (result: number) => type.fit(toFloat(result));
  if (/^(?:int\d|money)$/.test(declared)) return (result: number) => type.fit(toInt(result));
  if (declared === 'interval') return packInterval;
  if (holdsMembers(declared)) return packValues;
  return declared.startsWith('any') ? (result: Datum) => result : type.fit;
}

/** From a body's result to a value, checking the type's range. */
export function resultWriter(declared: string, type: DataType): (result: unknown) => Value {
  if (declared === 'jsonb') return (result) => (result === undefined ? null : writeJsonb(result as never));
  const encode = encoderOf(declared, type);
  return (result) => (result === undefined || result === null ? null : encode(result as never));
}
