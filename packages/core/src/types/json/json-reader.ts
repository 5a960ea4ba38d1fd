import { DatabaseError, unsupported } from '../../errors.ts';
import { numericType } from '../basic/numeric.ts';

/** Exact, unlike a JavaScript number. `digits` is a value of the numeric type. */
export interface JsonNumber {
  readonly digits: string;
}

export type JsonObject = Map<string, Json>;
export type Json = null | boolean | string | JsonNumber | Json[] | JsonObject;

/** A member of an object or an array, as it was written. An array's members have an empty key. */
export interface JsonMember {
  readonly key: string;
  readonly text: string;
}

const MAX_DEPTH = 2000;
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const WORD = /[-\d][\w.+\-\u0080-\uffff]*|[\w\u0080-\uffff]+|./sy;

const invalid = (detail: string): DatabaseError =>
  new DatabaseError('22P02', 'invalid input syntax for type json', { detail });

function decodeString(token: string): string {
  if (!token.includes('\\')) return token.slice(1, -1);
  const text = JSON.parse(token) as string;
  if (!text.isWellFormed()) throw invalid('Unicode low surrogate must follow a high surrogate.');
  if (!text.includes('\0')) return text;
  throw new DatabaseError('22P05', 'unsupported Unicode escape sequence', {
    detail: '\\u0000 cannot be converted to text.',
  });
}

class JsonReader {
  private readonly text: string;
  /** When false, scalars are checked and not converted, as for the json type. */
  private readonly decodes: boolean;
  private readonly members?: JsonMember[];
  /** Empty at the end of the text. */
  private token = '';
  private end = 0;
  private previousEnd = 0;

  constructor(text: string, decodes: boolean, members?: JsonMember[]) {
    this.text = text;
    this.decodes = decodes;
    this.members = members;
  }

  read(): Json {
    this.advance();
    const value = this.readValue(0);
    if (this.token !== '') throw this.expected('end of input');
    return value;
  }

  private readValue(depth: number): Json {
    if (depth > MAX_DEPTH) throw unsupported(`JSON nested more than ${MAX_DEPTH} levels deep`);
    if (this.accept('{')) return this.readObject(depth);
    if (this.accept('[')) return this.readArray(depth);
    const { token } = this;
    if (']},:'.includes(token)) throw this.expected('JSON value');
    this.advance();
    if (!this.decodes || token === 'null') return null;
    if (token[0] === '"') return decodeString(token);
    return token === 'true' || token === 'false' ? token === 'true' : { digits: numericType.parse(token) };
  }

  private readObject(depth: number): JsonObject {
    const object: JsonObject = new Map();
    if (this.accept('}')) return object;
    do {
      if (this.token[0] !== '"') throw this.expected(object.size === 0 ? 'string or "}"' : 'string');
      const key = this.decodes || this.members ? decodeString(this.token) : '';
      this.advance();
      if (!this.accept(':')) throw this.expected('":"');
      object.set(key, this.readMember(key, depth));
    } while (this.accept(','));
    if (!this.accept('}')) throw this.expected('"," or "}"');
    return object;
  }

  private readArray(depth: number): Json[] {
    const array: Json[] = [];
    if (this.accept(']')) return array;
    do array.push(this.readMember('', depth));
    while (this.accept(','));
    if (!this.accept(']')) throw this.expected('"," or "]"');
    return array;
  }

  private readMember(key: string, depth: number): Json {
    const start = this.end - this.token.length;
    const value = this.readValue(depth + 1);
    if (depth === 0) this.members?.push({ key, text: this.text.slice(start, this.previousEnd) });
    return value;
  }

  private accept(token: string): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  private advance(): void {
    const { text } = this;
    this.previousEnd = this.end;
    let start = this.end;
    while (start < text.length && ' \t\n\r'.includes(text[start]!)) start++;
    const first = text[start] ?? '';
    if (first === '"') this.token = text.slice(start, this.endOfString(start));
    else this.token = '{}[],:'.includes(first) ? first : this.wordAt(start);
    this.end = start + this.token.length;
  }

  private wordAt(start: number): string {
    WORD.lastIndex = start;
    const word = WORD.exec(this.text)![0];
    if (word === 'true' || word === 'false' || word === 'null' || NUMBER.test(word)) return word;
    throw invalid(`Token "${word}" is invalid.`);
  }

  private endOfString(start: number): number {
    const { text } = this;
    for (let at = start + 1; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === 34) return at + 1;
      if (code < 32) throw invalid(`Character with value 0x${code.toString(16).padStart(2, '0')} must be escaped.`);
      if (code !== 92) continue;
      const escaped = text[++at] ?? '';
      if (!'"\\/bfnrtu'.includes(escaped)) throw invalid(`Escape sequence "\\${escaped}" is invalid.`);
      if (escaped === 'u' && !/^[\da-f]{4}/i.test(text.slice(at + 1, at + 5))) {
        throw invalid('"\\u" must be followed by four hexadecimal digits.');
      }
    }
    throw invalid(`Token "${text.slice(start)}" is invalid.`);
  }

  private expected(what: string): DatabaseError {
    if (this.token === '') return invalid('The input string ended unexpectedly.');
    return invalid(`Expected ${what}, but found "${this.token}".`);
  }
}

/** Of repeated keys, the last wins. */
export function readJson(text: string): Json {
  return new JsonReader(text, true).read();
}

export function checkJson(text: string): void {
  new JsonReader(text, false).read();
}

/** The outermost members, repeated keys included. A scalar has none. */
export function splitJson(text: string): JsonMember[] {
  const members: JsonMember[] = [];
  new JsonReader(text, false, members).read();
  return members;
}
