import { bytesToHex, DatabaseError, type DataType, isText, unsupported, type Value } from '@holorm/core';
import type { Parameter } from '../dialect/dialect.ts';

const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

export function decodeUtf8(bytes: Uint8Array): string {
  try {
    return UTF8.decode(bytes);
  } catch {
    throw new DatabaseError('22021', 'invalid byte sequence for encoding "UTF8"');
  }
}

/** Reads each parameter as the type that the statement needs of it. */
export function parseParameters(types: readonly DataType[], given: readonly Parameter[]): Value[] {
  if (given.length !== types.length) {
    if (given.length === 0) throw new DatabaseError('42P02', 'there is no parameter $1');
    throw new DatabaseError(
      '08P01',
      `bind message supplies ${given.length} parameters, but prepared statement "" requires ${types.length}`,
    );
  }
  return given.map((parameter, index) => {
    if (parameter === null) return null;
    if (typeof parameter === 'string') return parseText(parameter, types[index]!);
    return parameter.type ? parameter.value : parseBytes(parameter.bytes, types[index]!);
  });
}

function parseText(text: string, type: DataType): Value {
  if (text.includes('\0')) throw new DatabaseError('22021', 'invalid byte sequence for encoding "UTF8": 0x00');
  return type.parse(text.toWellFormed());
}

function parseBytes(bytes: Uint8Array, type: DataType): Value {
  if (type.kind === 'bytea') return bytesToHex(bytes);
  if (isText(type) || type.kind === 'json' || type.kind === 'enum') return parseText(decodeUtf8(bytes), type);
  throw unsupported(`a Buffer as the binary form of a parameter of type ${type.name}`, 'Pass the value or its text.');
}
