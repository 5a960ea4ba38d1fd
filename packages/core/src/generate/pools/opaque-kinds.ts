import { seededRandom } from '../../math/hash.ts';
import type { DataType } from '../../model/data-type.ts';
import { mapSet, type ValueSet } from '../../model/value-set.ts';
import { codes } from '../fallback-values/text.ts';
import { uuidSet } from '../value-sets/uuid.ts';

export const HEX = '0123456789abcdef';
const BASE_32 = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

/** The start, the alphabet, and the least and the usual length. */
const OPAQUE = {
  uuid: ['', HEX, 36, 36],
  ulid: ['01J', BASE_32, 26, 26],
  token: ['', HEX, 6, 32],
  passwordHash: ['$2b$10$', '0123456789abcdefghijklmnopqrstuvwxyz', 60, 60],
} as const;

export type OpaqueKind = keyof typeof OPAQUE;

export const isOpaque = (kind: string): kind is OpaqueKind => Object.hasOwn(OPAQUE, kind);

export function opaqueValues(kind: OpaqueKind, type: DataType, seed: number, atLeast: number): ValueSet | undefined {
  const [start, alphabet, least, usual] = OPAQUE[kind];
  const length = Math.min(usual, type.length ?? usual);
  if (length < least) return undefined;
  if (kind === 'uuid') return mapSet(uuidSet(seed), (uuid) => type.fit(uuid));
  return randomTexts({ start, alphabet, length }, type, seed, atLeast);
}

/** Text of `length` characters in all. The alphabet is sorted, and has letters of one case. */
export interface RandomText {
  readonly start: string;
  readonly alphabet: string;
  readonly length: number;
}

/** The first characters spell the index, which sorts them, and its hash gives the others. */
export function randomTexts(
  { start, alphabet, length }: RandomText,
  type: DataType,
  seed: number,
  atLeast: number,
): ValueSet | undefined {
  const heads = codes(Math.min(length - start.length, alphabet === HEX ? 13 : 10), alphabet);
  const set = mapSet(heads, (head, index) => {
    const random = seededRandom(seed, index);
    let text = start + head;
    while (text.length < length) text += alphabet[random(alphabet.length)];
    return type.fit(text);
  });
  return set.size >= atLeast ? set : undefined;
}
