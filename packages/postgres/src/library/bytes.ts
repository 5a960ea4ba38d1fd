import { bytesToHex, DatabaseError, hexToBytes, types, unsupported } from '@holorm/core';
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import { type Overload, scalar } from '../overloads/declare.ts';
import { invalidArgument } from '../types/call-errors.ts';
import { hashText } from './hash-text.ts';
import { substringBounds } from './strings.ts';

type Hash = (bytes: Uint8Array) => Uint8Array;

const HASHES: Readonly<Record<string, Hash>> = { md5, sha1, sha224, sha256, sha384, sha512 };

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** One character for each byte, so that the methods of strings apply. */
const toBinary = (hex: string): string => hex.replace(/../g, (byte) => String.fromCharCode(Number.parseInt(byte, 16)));
const fromBinary = (binary: string): string =>
  binary.replace(/./gs, (byte) => byte.charCodeAt(0).toString(16).padStart(2, '0'));

function escapeByte(byte: string): string {
  const code = byte.charCodeAt(0);
  return byte === '\\' ? '\\\\' : code === 0 || code > 127 ? `\\${code.toString(8).padStart(3, '0')}` : byte;
}

function checkFormat(format: string): string {
  if (/^(?:hex|base64|escape)$/i.test(format)) return format.toLowerCase();
  throw invalidArgument(`unrecognized encoding: "${format}"`);
}

function encode(hex: string, format: string): string {
  if (checkFormat(format) === 'hex') return hex;
  if (checkFormat(format) === 'escape') return toBinary(hex).replace(/./gs, escapeByte);
  return btoa(toBinary(hex)).replace(/.{75}[^=]/g, '$&\n');
}

function decode(text: string, format: string): string {
  if (checkFormat(format) === 'hex') return types.bytea.parse(`\\x${text}`);
  // A leading byte keeps `\x` from being taken for the hexadecimal form.
  if (checkFormat(format) === 'escape') return types.bytea.parse(` ${text}`).slice(2);
  const digits = text.replace(/[ \t\r\n]/g, '');
  const bad = /[^A-Za-z\d+/=]/u.exec(digits)?.[0];
  if (bad) throw invalidArgument(`invalid symbol "${bad}" found while decoding base64 sequence`);
  if (digits.length % 4 !== 0 || !/^[^=]*={0,2}$/.test(digits)) throw invalidArgument('invalid base64 end sequence');
  return fromBinary(atob(digits));
}

function requireUtf8(encoding: string): void {
  if (!/^(?:utf-?8|unicode)$/i.test(encoding)) throw unsupported(`the encoding "${encoding}"`, 'Use UTF8.');
}

function fromUtf8(hex: string, encoding: string): string {
  requireUtf8(encoding);
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(hexToBytes(hex));
  if (bytesToHex(utf8(text)) === hex) return types.text.parse(text);
  throw new DatabaseError('22021', 'invalid byte sequence for encoding "UTF8"');
}

function substring(hex: string, from: number, count?: number): string {
  const [start, end] = substringBounds(from, count);
  return hex.slice(2 * start, end === undefined ? undefined : 2 * end);
}

function checkIndex(hex: string, index: number): number {
  if (index >= 0 && 2 * index < hex.length) return 2 * index;
  throw new DatabaseError('2202E', `index ${index} out of valid range, 0..${hex.length / 2 - 1}`);
}

function digest(bytes: Uint8Array, algorithm: string): string {
  const name = algorithm.toLowerCase();
  if (!Object.hasOwn(HASHES, name)) throw unsupported(`the digest "${algorithm}"`);
  return bytesToHex(HASHES[name]!(bytes));
}

function nameBasedUuid(version: 3 | 5, namespace: string, name: string): string {
  const bytes = (version === 3 ? md5 : sha1)(hexToBytes(namespace.replaceAll('-', '') + bytesToHex(utf8(name)))).slice(
    0,
    16,
  );
  bytes[6] = (bytes[6]! & 0x0f) | (version << 4);
  bytes[8] = (bytes[8]! & 0x3f) | 0x80;
  return types.uuid.parse(bytesToHex(bytes));
}

export function byteOverloads(): Overload[] {
  return [
    scalar('||(bytea, bytea): bytea', (a, b) => a + b),
    scalar('length octet_length(bytea): int4', (hex) => hex.length / 2),
    scalar('bit_length(bytea): int4', (hex) => hex.length * 4),
    scalar('substring substr(bytea, int4, int4?): bytea', substring),
    scalar('position(bytea, bytea): int4', (hex, part) => toBinary(hex).indexOf(toBinary(part)) + 1),
    scalar('get_byte(bytea, int4): int4', (hex, index) =>
      Number.parseInt(hex.slice(checkIndex(hex, index), 2 * index + 2), 16),
    ),
    scalar(
      'set_byte(bytea, int4, int4): bytea',
      (hex, index, byte) =>
        hex.slice(0, checkIndex(hex, index)) + bytesToHex(Uint8Array.of(byte)) + hex.slice(2 * index + 2),
    ),
    scalar('encode(bytea, text): text', encode),
    scalar('decode(text, text): bytea', decode),
    scalar('convert_from(bytea, name): text', fromUtf8),
    scalar('convert_to(text, name): bytea', (text, encoding) => {
      requireUtf8(encoding);
      return bytesToHex(utf8(text));
    }),
    scalar('hashtext(text): int4', hashText),
    scalar('md5(text): text', (text) => digest(utf8(text), 'md5')),
    scalar('md5(bytea): text', (hex) => digest(hexToBytes(hex), 'md5')),
    ...['sha224', 'sha256', 'sha384', 'sha512'].map((name) =>
      scalar(`${name}(bytea): bytea`, (hex: string) => digest(hexToBytes(hex), name)),
    ),
    scalar('digest(text, text): bytea', (text, algorithm) => digest(utf8(text), algorithm)),
    scalar('digest(bytea, text): bytea', (hex, algorithm) => digest(hexToBytes(hex), algorithm)),
    scalar('uuid_generate_v3(uuid, text): uuid', (namespace, name) => nameBasedUuid(3, namespace, name)),
    scalar('uuid_generate_v5(uuid, text): uuid', (namespace, name) => nameBasedUuid(5, namespace, name)),
    ...Object.entries({ dns: 0, url: 1, oid: 2, x500: 4 }).map(([name, digit]) =>
      scalar(`uuid_ns_${name}(): uuid`, () => `6ba7b81${digit}-9dad-11d1-80b4-00c04fd430c8`),
    ),
  ];
}
