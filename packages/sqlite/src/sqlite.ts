import { bytesToHex, DatabaseError, hexToBytes, toInt, types, type Value, withoutModifiers } from '@holorm/core';
import { BLOB_MARK, type Literal, type ServerDialect, type TypedValue } from '@holorm/sql';
import { typeSystem } from './column-types.ts';
import { control } from './control.ts';
import { findOperator, findRoutine } from './library.ts';
import { report } from './report.ts';
import { rowIds } from './row-ids.ts';
import { grammar } from './syntax.ts';
import { traits } from './traits.ts';
import {
  ANY,
  blobOf,
  commonType,
  comparisonType,
  convert,
  FLOAT,
  isStated,
  STRING,
  storing,
  unmarked,
  WHOLE,
} from './types.ts';

function literal(node: Literal): TypedValue {
  if (node.kind === 'boolean') return { type: types.boolean, value: Number(node.value) };
  if (node.kind === 'bytes') return { type: ANY, value: blobOf(node.hex) };
  if (node.kind === 'string') return { type: STRING, value: node.value };
  const isWhole = /^-?\d+$/.test(node.text) && BigInt.asIntN(64, BigInt(node.text)) === BigInt(node.text);
  return isWhole ? { type: WHOLE, value: toInt(BigInt(node.text)) } : { type: FLOAT, value: Number(node.text) };
}

/** A number that must enter as a float, even if it is whole. `better-sqlite3` binds every number so. */
export function floatParameter(value: number): TypedValue {
  return { type: FLOAT, value: Number.isNaN(value) ? null : value };
}

function encodeParameter(value: unknown): TypedValue {
  if (value === null || value === undefined) return { type: STRING, value: null };
  if (typeof value === 'string') return { type: STRING, value: value.toWellFormed() };
  if (typeof value === 'boolean' || Number.isSafeInteger(value)) return { type: WHOLE, value: Number(value) + 0 };
  if (typeof value === 'number') return floatParameter(value);
  if (typeof value === 'bigint' && BigInt.asIntN(64, value) === value) return { type: WHOLE, value: toInt(value) };
  if (ArrayBuffer.isView(value))
    return { type: ANY, value: blobOf(bytesToHex(new Uint8Array(value.buffer, value.byteOffset, value.byteLength))) };
  throw new DatabaseError(
    'SQLITE_MISMATCH',
    'SQLite can only bind numbers, strings, 64-bit bigints, buffers, and null',
  );
}

/** An integer past 2^53 stays a bigint. */
export function decode(cell: Value): unknown {
  const value = cell === null ? null : unmarked(cell);
  return typeof value === 'string' && value[0] === BLOB_MARK ? hexToBytes(value.slice(1)) : value;
}

export const sqlite: ServerDialect = {
  name: 'sqlite',
  grammar,
  traits,
  rules: {
    typeSystem,
    settings: {},
    storing,
    asColumn: (type) => (isStated(type) ? withoutModifiers(type) : type),
    recursiveType: () => ANY,
    omitted: () => null,
    numbering: rowIds,
    ignores: ({ code }) => /^23(502|505|514)$/.test(code),
    report,
  },
  literal,
  control,
  cast: convert,
  commonType,
  comparisonType,
  operator: findOperator,
  routine: findRoutine,
  encodeParameter,
  decoder: () => decode,
};
