import { bytesToHex, DatabaseError, hexToBytes, type Value } from '@holorm/core';
import { type Pointer, TRANSIENT } from './sqlite-api.ts';
import { api, bytes, words } from './wasm.ts';

const INTEGER = 1;
const FLOAT = 2;
const TEXT = 3;
const BLOB = 4;

// SQLite's dialect has two kinds of value that no primitive tells apart. Each travels as text behind a lone surrogate,
// which no real text holds, and which sorts above all that does.

/** Before a blob's hexadecimal digits. */
export const BLOB_MARK = '\udc00';
/** Before the digits of a whole number that must enter the engine as a float. */
export const FLOAT_MARK = '\udc01';
const isMarked = (text: string): boolean => text.charCodeAt(0) >> 1 === 0xdc00 >> 1;

/** Up to this length, a loop over ASCII beats a call to the platform's codec. */
const SHORT = 24;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

let scratch: Pointer = 0;
let scratchSize = 0;

export function outOfMemory(): DatabaseError {
  return new DatabaseError('53200', 'out of memory', {
    hint: 'Return, sort or group fewer rows: add a condition or a LIMIT, or read the result as a stream.',
  });
}

/** Zeroed. */
export function allocate(size: number): Pointer {
  const pointer = api.sqlite3_malloc(size);
  if (pointer === 0) throw outOfMemory();
  bytes.fill(0, pointer, pointer + size);
  return pointer;
}

/** Puts the text in the scratch buffer, and gives its length in bytes. */
function stage(text: string): number {
  const { length } = text;
  if (3 * length >= scratchSize) {
    const size = Math.max(4096, 3 * length + 1);
    const larger = allocate(size);
    api.sqlite3_free(scratch);
    [scratch, scratchSize] = [larger, size];
  }
  if (length <= 2 * SHORT) {
    let index = 0;
    for (; index < length && text.charCodeAt(index) < 0x80; index++) bytes[scratch + index] = text.charCodeAt(index);
    if (index === length) return length;
  }
  return encoder.encodeInto(text, bytes.subarray(scratch, scratch + scratchSize)).written;
}

function stageBlob(marked: string): number {
  const blob = hexToBytes(marked.slice(1));
  stage(marked);
  bytes.set(blob, scratch);
  return blob.length;
}

/** Lends `use` a C string. It has memory of its own, since the engine may call back before it is done with it. */
export function withCString<T>(text: string, use: (pointer: Pointer) => T): T {
  const length = stage(text);
  const pointer = allocate(length + 1);
  bytes.copyWithin(pointer, scratch, scratch + length);
  try {
    return use(pointer);
  } finally {
    api.sqlite3_free(pointer);
  }
}

export function readText(pointer: Pointer, length: number = bytes.indexOf(0, pointer) - pointer): string {
  if (length < SHORT / 2) {
    let text = '';
    while (text.length < length && bytes[pointer + text.length]! < 0x80)
      text += String.fromCharCode(bytes[pointer + text.length]!);
    if (text.length === length) return text;
  }
  return decoder.decode(bytes.subarray(pointer, pointer + length));
}

export function readValue(value: Pointer): Value {
  switch (api.sqlite3_value_type(value)) {
    case INTEGER: {
      const near = api.sqlite3_value_double(value);
      return Number.isSafeInteger(near) ? near : api.sqlite3_value_int64(value);
    }
    case FLOAT:
      return api.sqlite3_value_double(value);
    case TEXT:
      return readText(api.sqlite3_value_text(value), api.sqlite3_value_bytes(value));
    case BLOB: {
      const start = api.sqlite3_value_blob(value);
      return BLOB_MARK + bytesToHex(bytes.subarray(start, start + api.sqlite3_value_bytes(value)));
    }
    default:
      return null;
  }
}

export function readArguments(list: Pointer, from: number, count: number): Value[] {
  const values: Value[] = [];
  for (let index = from; index < count; index++) values.push(readValue(words[(list >> 2) + index]!));
  return values;
}

export function writeResult(context: Pointer, value: Value): void {
  if (typeof value === 'string' && isMarked(value)) {
    const length = value[0] === BLOB_MARK ? stageBlob(value) : undefined;
    if (length === undefined) api.sqlite3_result_double(context, Number(value.slice(1)));
    else api.sqlite3_result_blob(context, scratch, length, TRANSIENT);
  } else if (typeof value === 'string') {
    const length = stage(value);
    api.sqlite3_result_text(context, scratch, length, TRANSIENT);
  } else if (value === null) api.sqlite3_result_null(context);
  else if (isSmall(value)) api.sqlite3_result_int(context, value);
  else if (isWhole(value)) api.sqlite3_result_int64(context, BigInt(value));
  else api.sqlite3_result_double(context, Number(value));
}

export function bindValue(statement: Pointer, index: number, value: Value): void {
  if (typeof value === 'string' && isMarked(value)) {
    const length = value[0] === BLOB_MARK ? stageBlob(value) : undefined;
    if (length === undefined) api.sqlite3_bind_double(statement, index, Number(value.slice(1)));
    else api.sqlite3_bind_blob(statement, index, scratch, length, TRANSIENT);
  } else if (typeof value === 'string') {
    const length = stage(value);
    api.sqlite3_bind_text(statement, index, scratch, length, TRANSIENT);
  } else if (value === null) api.sqlite3_bind_null(statement, index);
  else if (isWhole(value)) api.sqlite3_bind_int64(statement, index, BigInt(value));
  else api.sqlite3_bind_double(statement, index, Number(value));
}

function isSmall(value: number | bigint): value is number {
  return typeof value === 'number' && Object.is(value | 0, value);
}

function isWhole(value: number | bigint): boolean {
  return typeof value === 'bigint' || (Number.isSafeInteger(value) && !Object.is(value, -0));
}
