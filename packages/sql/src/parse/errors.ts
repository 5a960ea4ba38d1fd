import { DatabaseError } from '@holorm/core';

/** The server's `position` for an offset in the text: 1-based, and in characters rather than UTF-16 units. O(at). */
export function positionOf(text: string, at: number): string {
  let position = 1;
  for (let i = 0; i < at; i += (text.codePointAt(i) ?? 0) > 0xffff ? 2 : 1) position++;
  return String(position);
}

export function errorAtOffset(text: string, at: number, code: string, message: string, hint?: string): DatabaseError {
  return new DatabaseError(code, message, { position: positionOf(text, at), hint });
}

/** A syntax error that quotes the text from `at` to `end`, as the server's scanner does. */
export function errorNear(text: string, at: number, end: number, problem = 'syntax error'): DatabaseError {
  const place = at < text.length ? `at or near "${text.slice(at, end)}"` : 'at end of input';
  return errorAtOffset(text, at, '42601', `${problem} ${place}`);
}
