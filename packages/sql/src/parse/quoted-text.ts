import { errorAtOffset, errorNear } from './errors.ts';

export interface Scanned {
  readonly value: string;
  readonly end: number;
}

/** Two string constants are one if only white space with a line break in it, and `--` comments, part them. */
function continuation(text: string, from: number): number | undefined {
  let lineBroken = false;
  for (let i = from; i < text.length; i++) {
    const character = text[i]!;
    if (character === "'") return lineBroken ? i + 1 : undefined;
    if (character === '\n' || character === '\r') lineBroken = true;
    else if (text.startsWith('--', i)) i = endOfLine(text, i) - 1;
    else if (!' \t\f\v'.includes(character)) break;
  }
  return undefined;
}

export function endOfLine(text: string, from: number): number {
  let end = from;
  while (end < text.length && text[end] !== '\n' && text[end] !== '\r') end++;
  return end;
}

/** Reads from the quote at `open`, in a token that starts at `at`. A doubled quote stands for itself. */
export function scanQuoted(text: string, at: number, open: number): Scanned {
  const quote = text[open]!;
  const isString = quote === "'";
  let value = '';
  for (let from = open + 1; ; ) {
    const close = text.indexOf(quote, from);
    if (close < 0) throw errorNear(text, at, text.length, `unterminated quoted ${isString ? 'string' : 'identifier'}`);
    const doubled = text[close + 1] === quote;
    value += text.slice(from, doubled ? close + 1 : close);
    const next = doubled ? close + 2 : isString ? continuation(text, close + 1) : undefined;
    if (next === undefined) return { value, end: close + 1 };
    from = next;
  }
}

const DOLLAR_TAG = /\$(?:[A-Za-z_\x80-\uffff][\w\x80-\uffff]*)?\$/y;

/** Undefined if the `$` at `at` opens no string. */
export function scanDollarQuoted(text: string, at: number): Scanned | undefined {
  DOLLAR_TAG.lastIndex = at;
  const tag = DOLLAR_TAG.exec(text)?.[0];
  if (!tag) return undefined;
  const close = text.indexOf(tag, at + tag.length);
  if (close < 0) throw errorNear(text, at, text.length, 'unterminated dollar-quoted string');
  return { value: text.slice(at + tag.length, close), end: close + tag.length };
}

const CONTROL_ESCAPES = new Map(Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }));
const QUOTE_OR_BACKSLASH = /['\\]/g;
const BYTE_ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2}))/y;
const UNICODE_ESCAPE = /\\(?:u([\da-fA-F]{4})|U([\da-fA-F]{8}))/y;

/** Reads `E'…'`, whose `E` is at `at`. */
export function scanEscapeString(text: string, at: number): Scanned {
  let value = '';
  for (let from = at + 2; ; ) {
    QUOTE_OR_BACKSLASH.lastIndex = from;
    const stop = QUOTE_OR_BACKSLASH.exec(text)?.index;
    if (stop === undefined) throw errorNear(text, at, text.length, 'unterminated quoted string');
    value += text.slice(from, stop);
    if (text[stop] === '\\') {
      const escaped = scanEscape(text, stop);
      value += escaped.value;
      from = escaped.end;
    } else if (text[stop + 1] === "'") {
      value += "'";
      from = stop + 2;
    } else {
      const next = continuation(text, stop + 1);
      if (next === undefined) return { value: requirePairs(text, at, value), end: stop + 1 };
      from = next;
    }
  }
}

function scanEscape(text: string, at: number): Scanned {
  const letter = text[at + 1] ?? '';
  if (letter !== 'u' && letter !== 'U') {
    return scanBytes(text, at) ?? { value: CONTROL_ESCAPES.get(letter) ?? letter, end: at + 2 };
  }
  UNICODE_ESCAPE.lastIndex = at;
  const match = UNICODE_ESCAPE.exec(text);
  if (!match) {
    throw errorAtOffset(text, at, '22025', 'invalid Unicode escape', 'Unicode escapes must be \\uXXXX or \\UXXXXXXXX.');
  }
  return { value: characterOf(text, at, match[1] ?? match[2]!), end: UNICODE_ESCAPE.lastIndex };
}

/** Octal and hexadecimal escapes give bytes, so a run of them is decoded together. */
function scanBytes(text: string, at: number): Scanned | undefined {
  const bytes: number[] = [];
  let end = at;
  BYTE_ESCAPE.lastIndex = at;
  for (let match = BYTE_ESCAPE.exec(text); match; match = BYTE_ESCAPE.exec(text)) {
    bytes.push(match[1] ? Number.parseInt(match[1], 8) & 0xff : Number.parseInt(match[2]!, 16));
    end = BYTE_ESCAPE.lastIndex;
  }
  if (end === at) return undefined;
  const value = new TextDecoder('utf-8', { ignoreBOM: true }).decode(Uint8Array.from(bytes));
  const encoded = new TextEncoder().encode(value);
  const invalid = bytes.find((byte, i) => byte === 0 || byte !== encoded[i]);
  if (invalid !== undefined) throw invalidByte(text, at, invalid);
  return { value, end };
}

export function invalidByte(text: string, at: number, byte: number): Error {
  const hex = byte.toString(16).padStart(2, '0');
  return errorAtOffset(text, at, '22021', `invalid byte sequence for encoding "UTF8": 0x${hex}`);
}

const ESCAPE_CLAUSE = /\s*uescape\s*'([^']*)'/iy;

/** Reads `U&'…'` or `U&"…"`, whose `U` is at `at`, with its UESCAPE clause. */
export function scanUnicodeQuoted(text: string, at: number): Scanned {
  const { value: raw, end } = scanQuoted(text, at, at + 2);
  ESCAPE_CLAUSE.lastIndex = end;
  const clause = ESCAPE_CLAUSE.exec(text);
  const marker = clause?.[1] ?? '\\';
  const clauseEnd = end + (clause?.[0].length ?? 0);
  if (!/^[^\da-fA-F+"\s\x80-\uffff]$/.test(marker)) {
    throw errorNear(text, clauseEnd - marker.length - 2, clauseEnd, 'invalid Unicode escape character');
  }
  const mark = `\\x${marker.charCodeAt(0).toString(16).padStart(2, '0')}`;
  const escapes = new RegExp(`${mark}(${mark}|[\\da-fA-F]{4}|\\+[\\da-fA-F]{6})?`, 'g');
  const value = raw.replace(escapes, (_, body: string | undefined, offset: number) => {
    const place = at + 3 + offset;
    if (body) return body === marker ? marker : characterOf(text, place, body);
    throw errorAtOffset(text, place, '42601', 'invalid Unicode escape', 'Unicode escapes must be \\XXXX or \\+XXXXXX.');
  });
  return { value: requirePairs(text, at, value), end: clauseEnd };
}

function characterOf(text: string, at: number, hex: string): string {
  const code = Number.parseInt(hex, 16);
  if (code === 0 || code > 0x10ffff) throw errorAtOffset(text, at, '42601', 'invalid Unicode escape value');
  return String.fromCodePoint(code);
}

function requirePairs(text: string, at: number, value: string): string {
  if (!value.isWellFormed()) throw errorAtOffset(text, at, '42601', 'invalid Unicode surrogate pair');
  return value;
}
