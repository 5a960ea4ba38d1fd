import { argon2id } from '@noble/hashes/argon2.js';
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha256, sha512 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { isText } from '../../../types/classes.ts';
import { wordsIn } from '../../guess/words.ts';
import { propertyNameOf } from '../../spec/names.ts';
import type { ColumnSpec } from '../../spec/specs.ts';
import { textDefaultOf } from './notes.ts';

/** A way to store a password. Each uses its lowest cost, since the hashes guard nothing. */
export interface HashScheme {
  readonly name: string;
  readonly length: number;
  /** What a salted hash starts with. Hashes that differ in their salts rise with them. */
  start?(salt: number): string;
  /** The package that it loads at its first use. */
  readonly needs?: string;
  hash(password: string, salt: number, library: unknown): string;
  /** A form for well-formed hashes that no known password matches. */
  readonly unmatched?: string;
}

/** 16 bytes in either base 64. The last character has only two bits, so it must be one of four. */
const saltText = (salt: number, last: string): string => `holorm${String(salt).padStart(15, '0')}${last}`;

const bcryptStart = (salt: number): string => `$2b$04$${saltText(salt, 'e')}`;

const BCRYPT: HashScheme = {
  name: 'bcrypt',
  length: 60,
  start: bcryptStart,
  needs: 'bcryptjs',
  hash: (password, salt, library) =>
    (library as { hashSync(password: string, salt: string): string }).hashSync(password, bcryptStart(salt)),
};

/** The least memory that the `argon2` package accepts, in KiB. */
const MEMORY = 1024;
const argonStart = (salt: number): string => `$argon2id$v=19$m=${MEMORY},t=2,p=1$${saltText(salt, 'A')}$`;

const BASE_64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

const bitsOf = (numbers: readonly number[], width: number): string =>
  numbers.map((n) => n.toString(2).padStart(width, '0')).join('');
const toBase64 = (bytes: Uint8Array): string =>
  bitsOf([...bytes], 8).replace(/.{1,6}/g, (bits) => BASE_64[Number.parseInt(bits.padEnd(6, '0'), 2)]!);
const fromBase64 = (text: string): Uint8Array =>
  Uint8Array.from(
    bitsOf(
      [...text].map((it) => BASE_64.indexOf(it)),
      6,
    ).match(/.{8}/g)!,
    (bits) => Number.parseInt(bits, 2),
  );

const ARGON2: HashScheme = {
  name: 'argon2id',
  length: 96,
  start: argonStart,
  hash: (password, salt) =>
    argonStart(salt) +
    toBase64(argon2id(password, fromBase64(saltText(salt, 'A')), { m: MEMORY, t: 2, p: 1, dkLen: 32 })),
  unmatched: `$argon2id$v=19$m=${MEMORY},t=2,p=1$holorm0{9}{5}A$${'0'.repeat(42)}A`,
};

const digest = (name: string, length: number, sum: (bytes: Uint8Array) => Uint8Array): HashScheme => ({
  name,
  length,
  hash: (password) => bytesToHex(sum(utf8ToBytes(password))),
});

const DIGESTS = [
  digest('md5', 32, md5),
  digest('sha1', 40, sha1),
  digest('sha256', 64, sha256),
  digest('sha512', 128, sha512),
];

const PLAIN: HashScheme = { name: 'plain text', length: 0, hash: (password) => password };

/** By the column's name, its default or its length. bcrypt, unless one of them says otherwise. */
export function schemeOf(column: ColumnSpec): HashScheme {
  const { kind, length = Infinity } = isText(column.type) ? column.valueType : { kind: column.type.kind };
  const said = [...wordsIn(column.name), ...wordsIn(propertyNameOf(column))].join('');
  const usual = textDefaultOf(column) ?? '';
  const candidates = [
    (said.includes('argon') || usual.startsWith('$argon2')) && ARGON2,
    (said.includes('bcrypt') || usual.startsWith('$2')) && BCRYPT,
    DIGESTS.find((it) => said.includes(it.name) || (/^[\da-f]+$/.test(usual) && usual.length === it.length)),
    // varchar(64) and varchar(128) are as often round numbers as the lengths of digests.
    DIGESTS.find((it) => it.length === length && (kind === 'char' || length < BCRYPT.length)),
    length >= ARGON2.length && length <= 98 && ARGON2,
    BCRYPT,
  ];
  return candidates.find((it): it is HashScheme => !!it && it.length <= length) ?? PLAIN;
}
