import { DatabaseError, unsupported } from '@holorm/core';
import { errorNear } from '../parse/errors.ts';
import type { Lexed, Token, TokenKind } from '../parse/lexer.ts';
import { MAX_DEPTH, MAX_PARAMETERS, MAX_TEXT_LENGTH, MAX_TOKENS, statementTooLarge, tooDeep } from '../parse/limits.ts';

/** What sets MySQL's tokens apart from SQLite's. Every pattern is sticky. */
export interface Lexicon {
  /** One run of white space, or one comment. */
  readonly blank: RegExp;
  readonly refused?: { readonly pattern: RegExp; readonly feature: string };
  /** The closing mark of each that opens a name. */
  readonly nameQuotes: Readonly<Record<string, string>>;
  readonly stringQuotes: string;
  /** What follows a backslash in a string, and what it stands for. Absent if a backslash is a plain character. */
  readonly escaped?: (character: string) => string;
  readonly word: RegExp;
  readonly operator: RegExp;
  /** Other spellings of operators, and the usual ones. */
  readonly synonyms: ReadonlyMap<string, string>;
  readonly parameter: RegExp;
  readonly variable?: RegExp;
  /** What the server can't read either, though it starts as a token does. */
  readonly malformed?: RegExp;
  /** `0x1f` is bytes in MySQL, and a number in SQLite. */
  hexadecimal(digits: string): [kind: TokenKind, value: string];
}

const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/iy;
const HEXADECIMAL = /0x[\da-f]+/iy;
const BYTES = /x'(?:[\da-f]{2})*'/iy;

/** O(text). */
export function tokenizeWith(text: string, lexicon: Lexicon): Lexed {
  if (text.length > MAX_TEXT_LENGTH) throw statementTooLarge(text, 0, MAX_TEXT_LENGTH, 'characters');
  return new Lexer(text.toWellFormed(), lexicon).run();
}

class Lexer {
  readonly #text: string;
  readonly #lexicon: Lexicon;
  readonly #tokens: Token[] = [];
  readonly #unclosed: Token[] = [];
  readonly #names: (string | undefined)[] = [];
  #at = 0;

  constructor(text: string, lexicon: Lexicon) {
    this.#text = text;
    this.#lexicon = lexicon;
  }

  run(): Lexed {
    let failure: DatabaseError | undefined;
    try {
      while (this.#at < this.#text.length) this.#step();
    } catch (error) {
      if (!(error instanceof DatabaseError) || error.code !== '42601') throw error;
      failure = error;
    }
    this.#tokens.push({
      kind: failure ? 'unreadable' : 'end',
      value: '',
      key: '',
      at: this.#at,
      end: this.#at,
      closer: -1,
    });
    return { tokens: this.#tokens, parameterCount: this.#names.length, parameterNames: this.#names, failure };
  }

  #step(): void {
    const { blank, nameQuotes, stringQuotes } = this.#lexicon;
    const character = this.#text[this.#at]!;
    const closer = nameQuotes[character];
    if (character === ' ') this.#at++;
    else if (closer) this.#quoted('quotedName', closer, undefined);
    else if (stringQuotes.includes(character)) this.#quoted('string', character, this.#lexicon.escaped);
    else if (',()'.includes(character)) this.#punctuation(character);
    else if (!this.#wordOrNumber()) {
      const skipped = this.#match(blank);
      if (skipped) this.#at += skipped.length;
      else if (!this.#mark()) this.#punctuation(character);
    }
  }

  #wordOrNumber(): boolean {
    const bytes = this.#match(BYTES);
    if (bytes) return this.#emit('bytes', bytes.slice(2, -1).toLowerCase(), bytes.length);
    const malformed = this.#lexicon.malformed && this.#match(this.#lexicon.malformed);
    if (malformed) throw errorNear(this.#text, this.#at, this.#at + malformed.length, 'unrecognized token');
    const word = this.#match(this.#lexicon.word);
    if (word) return this.#emit('word', word, word.length, word.toLowerCase());
    const hexadecimal = this.#match(HEXADECIMAL);
    if (hexadecimal)
      return this.#emit(...this.#lexicon.hexadecimal(hexadecimal.slice(2).toLowerCase()), hexadecimal.length);
    // The dot of `t.2fa` starts no number.
    const previous = this.#tokens.at(-1);
    if (this.#text[this.#at] === '.' && previous?.end === this.#at && /^(word|quotedName)$/.test(previous.kind))
      return false;
    const number = this.#match(NUMBER);
    return number !== undefined && this.#emit('number', number, number.length);
  }

  #mark(): boolean {
    const { operator, synonyms, parameter, variable, refused } = this.#lexicon;
    if (refused && this.#match(refused.pattern)) throw unsupported(refused.feature);
    const mark = this.#match(parameter);
    if (mark) return this.#emit('parameter', String(this.#ordinalOf(mark)), mark.length);
    const named = variable && this.#match(variable);
    if (named) return this.#emit('variable', named.toLowerCase(), named.length);
    const written = this.#match(operator);
    const key = written && (synonyms.get(written) ?? written);
    return key !== undefined && this.#emit('operator', key, written!.length, key);
  }

  /** `?` is the next parameter and `?3` the third. A name is the next, unless it has come before. */
  #ordinalOf(mark: string): number {
    const names = this.#names;
    const stated = /^\?\d/.test(mark) ? Number(mark.slice(1)) : undefined;
    const ordinal = stated ?? ((mark === '?' ? 0 : names.indexOf(mark) + 1) || names.length + 1);
    if (ordinal > MAX_PARAMETERS) throw statementTooLarge(this.#text, this.#at, MAX_PARAMETERS, 'parameters');
    if (ordinal === 0) throw errorNear(this.#text, this.#at, this.#at + mark.length);
    names[ordinal - 1] ??= mark === '?' ? undefined : mark;
    return ordinal;
  }

  #quoted(kind: TokenKind, closer: string, escaped: Lexicon['escaped']): void {
    const text = this.#text;
    let value = '';
    let copied = this.#at + 1;
    for (let at = copied; at < text.length; at++) {
      const isEscape = escaped !== undefined && text[at] === '\\';
      if (!isEscape && text[at] !== closer) continue;
      value += text.slice(copied, at);
      if (!isEscape && (text[at + 1] !== closer || closer === ']'))
        return void this.#emit(kind, value, at + 1 - this.#at);
      value += isEscape ? escaped(text[at + 1] ?? '') : closer;
      copied = ++at + 1;
    }
    throw errorNear(text, this.#at, text.length, 'unrecognized token');
  }

  #punctuation(mark: string): void {
    const index = this.#tokens.length;
    this.#emit('punctuation', mark, 1, mark);
    if (mark === '(' && this.#unclosed.push(this.#tokens[index]!) > MAX_DEPTH) throw tooDeep(this.#text, this.#at - 1);
    const opener = mark === ')' && this.#unclosed.pop();
    if (opener) opener.closer = index;
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    return pattern.test(this.#text) ? this.#text.slice(this.#at, pattern.lastIndex) : undefined;
  }

  #emit(kind: TokenKind, value: string, length: number, key = ''): true {
    if (this.#tokens.length >= MAX_TOKENS) throw statementTooLarge(this.#text, this.#at, MAX_TOKENS, 'tokens');
    this.#tokens.push({ kind, value, key, at: this.#at, end: this.#at + length, closer: -1 });
    this.#at += length;
    return true;
  }
}
