import { DatabaseError } from '../../errors.ts';
import type { DataType } from '../../model/data-type.ts';
import { defineType } from './define.ts';

export function bytesToHex(bytes: Uint8Array): string {
  let hex = '';
  for (const byte of bytes) hex += (byte < 16 ? '0' : '') + byte.toString(16);
  return hex;
}

export function hexToBytes(hex: string): Uint8Array {
  const bytes = new Uint8Array(hex.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = Number.parseInt(hex.slice(2 * i, 2 * i + 2), 16);
  return bytes;
}

function parseHex(text: string): string {
  const bad = /[^\da-f \t\r\n]/iu.exec(text)?.[0];
  if (bad) throw new DatabaseError('22023', `invalid hexadecimal digit: "${bad}"`);
  const runs = text.toLowerCase().split(/[ \t\r\n]+/);
  const odd = runs.findIndex((run) => run.length % 2 === 1);
  if (odd < 0) return runs.join('');
  const isLast = odd === runs.length - 1;
  throw new DatabaseError(
    '22023',
    isLast ? 'invalid hexadecimal data: odd number of digits' : 'invalid hexadecimal digit: " "',
  );
}

function parseEscaped(text: string): string {
  return text.replace(/\\(\\|[0-3][0-7]{2})?|[^\\]+/g, (piece: string, escaped?: string) => {
    if (piece[0] !== '\\') return bytesToHex(new TextEncoder().encode(piece));
    if (!escaped) throw new DatabaseError('22P02', 'invalid input syntax for type bytea');
    return escaped === '\\' ? '5c' : Number.parseInt(escaped, 8).toString(16).padStart(2, '0');
  });
}

export const byteaType: DataType<string> = defineType<string>('bytea', 'bytea', {
  parse: (text) => (text.startsWith('\\x') ? parseHex(text.slice(2)) : parseEscaped(text)),
  format: (value) => `\\x${value}`,
});
