import { bytesToHex, hexToBytes, type Int, types } from '@holorm/core';
import { mysqlError } from '../server/errors.ts';
import { TEXT } from '../types/collation.ts';
import { BYTES, integerType } from '../types/types.ts';
import { type Library, type Resolver, scalar } from './declare.ts';

export const latin1 = (hex: string): string =>
  Array.from(hexToBytes(hex), (byte) => String.fromCharCode(byte)).join('');

/** The server breaks a line after 76 characters. */
function toBase64(hex: string): string {
  return btoa(latin1(hex)).replace(/.{76}(?=.)/g, '$&\n');
}

function fromBase64(text: string): string | undefined {
  const digits = text.replace(/\s/g, '');
  if (digits.length % 4 !== 0 || !/^[a-z\d+/]*={0,2}$/i.test(digits)) return undefined;
  return bytesToHex(Uint8Array.from(atob(digits), (character) => character.charCodeAt(0)));
}

function crc32(hex: string): number {
  let sum = -1;
  for (const byte of hexToBytes(hex)) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
  }
  return ~sum >>> 0;
}

/** The last part of a short address is its last byte: `127.1` is `127.0.0.1`. */
function addressNumber(text: string): number | undefined {
  if (!/^(\d*\.){0,3}\d+$/.test(text)) return undefined;
  const bytes = text.split('.').map(Number);
  if (bytes.some((byte) => byte > 255)) return undefined;
  return bytes.reduce((sum, byte, index) => sum + byte * (index === bytes.length - 1 ? 1 : 256 ** (3 - index)), 0);
}

function addressText(number: Int): string | undefined {
  if (number < 0 || number >= 2 ** 32) return undefined;
  return [24, 16, 8, 0].map((shift) => (Number(number) >>> shift) & 255).join('.');
}

/** Undefined for text that is no UUID. It may have all its dashes or none, and with them, braces. */
function uuidDigits(text: string): string | undefined {
  const bare = text.replace(/^\{(.{36})\}$/, '$1').toLowerCase();
  return /^([\da-f]{32}|[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8})$/.test(bare) ? bare.replaceAll('-', '') : undefined;
}

const incorrect = (value: string, name: string): Error =>
  mysqlError(1411, `Incorrect string value: '${value}' for function ${name}`);

/** With `swaps`, the parts of the time come highest first, so that later UUIDs sort later. */
function uuidToBytes(text: string, swaps: Int = 0): string {
  const digits = uuidDigits(text);
  if (digits === undefined) throw incorrect(text, 'uuid_to_bin');
  return swaps ? digits.replace(/^(.{8})(.{4})(.{4})/, '$3$2$1') : digits;
}

function uuidFromBytes(hex: string, swaps: Int = 0): string {
  if (hex.length !== 32) throw incorrect(latin1(hex), 'bin_to_uuid');
  const digits = swaps ? hex.replace(/^(.{4})(.{4})(.{8})/, '$3$2$1') : hex;
  return digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/** MariaDB sends a checksum as an INT. */
const checksum: Resolver = (site) =>
  scalar('bytes', integerType(site.flavour.name === 'mysql' ? 10 : 9, true), crc32)(site);

export const encodings: Library = {
  to_base64: scalar('bytes', TEXT, toBase64),
  from_base64: scalar('text', BYTES, fromBase64),
  crc32: checksum,
  inet_aton: scalar('text', integerType(20, true), addressNumber),
  inet_ntoa: scalar('int', TEXT, addressText),
  is_uuid: scalar('text', types.boolean, (text: string) => uuidDigits(text) !== undefined),
  uuid_to_bin: scalar('text, int?', BYTES, uuidToBytes),
  bin_to_uuid: scalar('bytes, int?', TEXT, uuidFromBytes),
};
