import { DatabaseError } from '@holorm/core';
import { errorAtOffset, errorNear } from './errors.ts';
import { MAX_DEPTH, MAX_PARAMETERS, MAX_TEXT_LENGTH, MAX_TOKENS, statementTooLarge, tooDeep } from './limits.ts';
import {
  endOfLine,
  invalidByte,
  type Scanned,
  scanDollarQuoted,
  scanEscapeString,
  scanQuoted,
  scanUnicodeQuoted,
} from './quoted-text.ts';

export type TokenKind =
  | 'word'
  | 'quotedName'
  | 'string'
  | 'bitString'
  | 'bytes'
  /** `@@name` and `@name`. */
  | 'variable'
  | 'number'
  | 'parameter'
  | 'operator'
  | 'punctuation'
  | 'end'
  /** Stands last in place of `end`, where the text stops being tokens. */
  | 'unreadable';

export interface Token {
  readonly kind: TokenKind;
  /** With quotes and escapes resolved, and in PostgreSQL words folded. */
  readonly value: string;
  /** What the grammar matches: the value of a word, operator or punctuation mark, and otherwise empty. */
  readonly key: string;
  readonly at: number;
  readonly end: number;
  /** For `(`, the index of the token that closes it; otherwise, or if none does, -1. */
  closer: number;
}

export interface Lexed {
  readonly tokens: readonly Token[];
  readonly parameterCount: number;
  /** By index, for those that have one. Each keeps the mark that it starts with. */
  readonly parameterNames?: readonly (string | undefined)[];
  /** Why the last token is unreadable. The server reports an earlier syntax error first, so this one waits. */
  readonly failure?: DatabaseError;
}

interface Marks {
  /** Each of these characters opens a name, closes it, and stands for itself when doubled. */
  readonly nameQuotes: string;
  readonly operatorCharacters: string;
}

/** Longer names are cut to this many bytes of UTF-8. */
const MAX_NAME_BYTES = 63;

/** PostgreSQL's tokens. O(text). */
export function tokenize(text: string, marks: Marks): Lexed {
  if (text.length > MAX_TEXT_LENGTH) throw statementTooLarge(text, 0, MAX_TEXT_LENGTH, 'characters');
  if (text.includes('\0')) throw invalidByte(text, text.indexOf('\0'), 0);
  return new Lexer(text, marks).run();
}

const NUMBER =
  /0x[\da-f_]*[\da-f]|0o[0-7_]*[0-7]|0b[01_]*[01]|(?:\d[\d_]*(?:\.(?!\.)(?:\d[\d_]*)?)?|\.\d[\d_]*)(?:e[-+]?\d[\d_]*)?/iy;
const MISPLACED_SEPARATOR = /__|_$|_\.|^[\d_.]*_e/i;
const COMMENT_MARK = /\/\*|\*\//g;
const MAX_OPERATOR_LENGTH = 63;
/** More binary digits than any `numeric` holds. Converting to decimal takes more than linear time. */
const MAX_RADIX_DIGITS = 440_000;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isSpace = (code: number): boolean => code === 32 || (code >= 9 && code <= 13);
const isUpperCase = (code: number): boolean => code >= 65 && code <= 90;
const startsWord = (code: number): boolean =>
  (code >= 97 && code <= 122) || isUpperCase(code) || code === 95 || code >= 128;
const continuesWord = (code: number): boolean => startsWord(code) || isDigit(code) || code === 36;

class Lexer {
  private readonly text: string;
  private readonly marks: Marks;
  private readonly tokens: Token[] = [];
  private readonly unclosed: Token[] = [];
  private parameterCount = 0;
  private at = 0;

  constructor(text: string, marks: Marks) {
    this.text = text;
    this.marks = marks;
  }

  run(): Lexed {
    let failure: DatabaseError | undefined;
    try {
      while (this.at < this.text.length) this.step();
    } catch (error) {
      if (!(error instanceof DatabaseError) || error.code.startsWith('54')) throw error;
      failure = error;
    }
    this.tokens.push({
      kind: failure ? 'unreadable' : 'end',
      value: '',
      key: '',
      at: this.at,
      end: this.at,
      closer: -1,
    });
    return { tokens: this.tokens, parameterCount: this.parameterCount, failure };
  }

  private step(): void {
    const { text, at, marks } = this;
    const code = text.charCodeAt(at);
    const character = text[at]!;
    if (isSpace(code)) this.at++;
    else if (startsWord(code)) this.word();
    else if (marks.nameQuotes.includes(character)) this.quotedName(scanQuoted(text, at, at));
    else if (isDigit(code) || (character === '.' && isDigit(text.charCodeAt(at + 1)))) this.number();
    else if (character === "'") this.string(scanQuoted(text, at, at));
    else if (character === '$') this.dollar();
    else if (!marks.operatorCharacters.includes(character)) this.punctuation(character);
    else if (text.startsWith('--', at)) this.at = endOfLine(text, at);
    else if (text.startsWith('/*', at)) this.blockComment();
    else this.operator();
  }

  private emit(kind: TokenKind, value: string, end: number, key = ''): Token {
    if (this.tokens.length >= MAX_TOKENS) throw statementTooLarge(this.text, this.at, MAX_TOKENS, 'tokens');
    const token = { kind, value, key, at: this.at, end, closer: -1 };
    this.tokens.push(token);
    this.at = end;
    return token;
  }

  private string({ value, end }: Scanned): void {
    this.emit('string', value, end);
  }

  private quotedName({ value, end }: Scanned): void {
    if (value === '') throw errorNear(this.text, this.at, end, 'zero-length delimited identifier');
    this.emit('quotedName', truncate(value, MAX_NAME_BYTES), end);
  }

  private word(): void {
    const { text, at } = this;
    const end = this.endOfWord(at);
    if (end === at + 1 && this.prefixedQuote(text[at]!.toLowerCase())) return;
    const value = truncate(fold(text.slice(at, end)), MAX_NAME_BYTES);
    this.emit('word', value, end, value);
  }

  private endOfWord(from: number): number {
    let end = from;
    while (continuesWord(this.text.charCodeAt(end))) end++;
    return end;
  }

  private prefixedQuote(prefix: string): boolean {
    const { text, at } = this;
    if (prefix === 'u' && text.startsWith("&'", at + 1)) this.string(scanUnicodeQuoted(text, at));
    else if (prefix === 'u' && text.startsWith('&"', at + 1)) this.quotedName(scanUnicodeQuoted(text, at));
    else if (text[at + 1] !== "'") return false;
    else if (prefix === 'e') this.string(scanEscapeString(text, at));
    else if (prefix === 'n') this.emit('word', 'nchar', at + 1, 'nchar');
    else if (prefix === 'b' || prefix === 'x') this.emit('bitString', '', scanQuoted(text, at, at + 1).end);
    else return false;
    return true;
  }

  private number(): void {
    const { text, at } = this;
    NUMBER.lastIndex = at;
    const written = NUMBER.exec(text)![0];
    const end = at + written.length;
    const separated = written.includes('_');
    if (startsWord(text.charCodeAt(end)) || (separated && MISPLACED_SEPARATOR.test(written))) {
      throw errorNear(text, at, this.endOfWord(end), 'trailing junk after numeric literal');
    }
    const digits = separated ? written.replaceAll('_', '') : written;
    const isDecimal = !/^0[xob]/i.test(digits);
    if (!isDecimal && digits.length > MAX_RADIX_DIGITS)
      throw errorAtOffset(text, at, '22003', 'value overflows numeric format');
    this.emit('number', isDecimal ? digits : BigInt(digits).toString(), end);
  }

  private dollar(): void {
    const { text, at } = this;
    let end = at + 1;
    while (isDigit(text.charCodeAt(end))) end++;
    if (end === at + 1) {
      const quoted = scanDollarQuoted(text, at);
      if (quoted) this.string(quoted);
      else this.punctuation('$');
      return;
    }
    if (startsWord(text.charCodeAt(end)))
      throw errorNear(text, at, this.endOfWord(end), 'trailing junk after parameter');
    const digits = text.slice(at + 1, end);
    const ordinal = Number(digits);
    if (ordinal === 0) throw errorAtOffset(text, at, '42P02', 'there is no parameter $0');
    if (ordinal > MAX_PARAMETERS) throw statementTooLarge(text, at, MAX_PARAMETERS, 'parameters');
    this.parameterCount = Math.max(this.parameterCount, ordinal);
    this.emit('parameter', digits, end);
  }

  private punctuation(character: string): void {
    const next = this.text[this.at + 1];
    const paired = character === ':' ? next === ':' || next === '=' : character === '.' && next === '.';
    const mark = paired ? character + next : character;
    const token = this.emit('punctuation', mark, this.at + mark.length, mark);
    if (mark === '(' && this.unclosed.push(token) > MAX_DEPTH) throw tooDeep(this.text, token.at);
    const opener = mark === ')' && this.unclosed.pop();
    if (opener) opener.closer = this.tokens.length - 1;
  }

  private blockComment(): void {
    COMMENT_MARK.lastIndex = this.at + 2;
    for (let depth = 1; depth > 0; ) {
      const mark = COMMENT_MARK.exec(this.text);
      if (!mark) throw errorNear(this.text, this.at, this.text.length, 'unterminated /* comment');
      depth += mark[0] === '/*' ? 1 : -1;
    }
    this.at = COMMENT_MARK.lastIndex;
  }

  /** An operator made only of the standard's characters can't end in a sign, so that `a<-1` is `a < -1`. */
  private operator(): void {
    const { text, at } = this;
    let runEnd = at + 1;
    while (runEnd < text.length && this.marks.operatorCharacters.includes(text[runEnd]!)) {
      if (text.startsWith('--', runEnd) || text.startsWith('/*', runEnd)) break;
      runEnd++;
    }
    let end = runEnd;
    if (end > at + 1 && !/[^-+*/<>=]/.test(text.slice(at, end))) {
      while (end > at + 1 && (text[end - 1] === '+' || text[end - 1] === '-')) end--;
    }
    if (end - at > MAX_OPERATOR_LENGTH) throw errorNear(text, at, end, 'operator too long');
    const written = text.slice(at, end);
    const operator = written === '!=' ? '<>' : written;
    this.emit(operator === '=>' ? 'punctuation' : 'operator', operator, end, operator);
    while (this.at < runEnd) this.emit('operator', text[this.at]!, this.at + 1, text[this.at]);
  }
}

/** The server folds ASCII letters only. */
function fold(word: string): string {
  for (let i = 0; i < word.length; i++) {
    if (word.charCodeAt(i) >= 128) return word.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  }
  return word.toLowerCase();
}

/** Never splits a character. */
function truncate(name: string, maxBytes: number): string {
  if (name.length * 3 <= maxBytes) return name;
  let bytes = 0;
  for (let i = 0; i < name.length; i++) {
    const code = name.codePointAt(i)!;
    bytes += code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    if (bytes > maxBytes) return name.slice(0, i);
    if (code > 0xffff) i++;
  }
  return name;
}
