import { DatabaseError } from '../../errors.ts';
import type { DataType } from '../../model/data-type.ts';
import { defineType, modifyType } from './define.ts';
import { compareText } from './order.ts';

const SURROGATE = /[\ud800-\udfff]/;
const NOT_ASCII = /[\u0080-\uffff]/;

/** A lone surrogate becomes U+FFFD, as it does when a client encodes it. */
export function parseText(text: string): string {
  if (text.includes('\0')) throw new DatabaseError('22021', 'invalid byte sequence for encoding "UTF8": 0x00');
  return text.toWellFormed();
}

/** In code points, which is how the server counts. */
export function countCharacters(text: string): number {
  return SURROGATE.test(text) ? Array.from(text).length : text.length;
}

/** As `slice`, in code points. */
export function sliceCharacters(text: string, start: number, end?: number): string {
  return SURROGATE.test(text) ? Array.from(text).slice(start, end).join('') : text.slice(start, end);
}

export function countBytes(text: string): number {
  return NOT_ASCII.test(text) ? new TextEncoder().encode(text).length : text.length;
}

/** One character for one, with no regard to its neighbours, as the C library maps case. */
export function lowerCase(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  return Array.from(text, (character) => sliceCharacters(character.toLowerCase(), 0, 1)).join('');
}

export function upperCase(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toUpperCase();
  return Array.from(text, (character) => {
    const upper = character.toUpperCase();
    if (upper.length === character.length) return upper;
    // Greek letters with a iota below have a capital of their own, where Unicode's full mapping gives two letters.
    const code = character.charCodeAt(0);
    if (code >= 0x1f80 && code <= 0x1faf) return String.fromCharCode(code | 8);
    return 'ᾳῃῳ'.includes(character) ? String.fromCharCode(code + 9) : character;
  }).join('');
}

export function trimPadding(text: string): string {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) === 32) end--;
  return text.slice(0, end);
}

export const textType: DataType<string> = defineType('text', 'text', { parse: parseText });
export const varcharType: DataType<string> = defineType('varchar', 'character varying', { parse: parseText });
export const unknownType: DataType<string> = defineType('unknown', 'unknown', { parse: parseText });

export const charType: DataType<string> = defineType<string>('char', 'character', {
  parse: parseText,
  compare: (a, b) => compareText(trimPadding(a), trimPadding(b)),
});

export const citextType: DataType<string> = defineType<string>('citext', 'citext', {
  parse: parseText,
  compare: (a, b) => compareText(lowerCase(a), lowerCase(b)),
});

/** `varchar(n)` or `char(n)`. Spaces past the length are dropped in silence. */
export function withLength(base: DataType<string>, length: number): DataType<string> {
  if (length < 1) throw new DatabaseError('22023', `length for type ${base.kind} must be at least 1`);
  if (length > 10485760) throw new DatabaseError('22023', `length for type ${base.kind} cannot exceed 10485760`);
  const typeName = `${base.name}(${length})`;
  const cut = (value: string, explicit?: boolean): string => {
    if (value.length <= length) return value;
    const kept = sliceCharacters(value, 0, length);
    if (explicit || trimPadding(value).length <= kept.length) return kept;
    throw new DatabaseError('22001', `value too long for type ${typeName}`);
  };
  const pad = (value: string, explicit?: boolean): string => {
    const kept = cut(value, explicit);
    return kept + ' '.repeat(length - countCharacters(kept));
  };
  return modifyType(base, typeName, { length, fit: base.kind === 'char' ? pad : cut });
}
