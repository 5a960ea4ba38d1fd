import { DatabaseError, unsupported } from '@holorm/core';
import { escapeRegExp } from '@holorm/sql';
import { CLASSES, WORD } from './classes.ts';

export type Preference = 'longest' | 'shortest' | undefined;

/** A leaf is one character or one assertion, written as the runtime's own expressions write it. */
export type ParsedRegex =
  | { readonly kind: 'leaf'; readonly source: string; readonly width: 0 | 1 }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly ParsedRegex[] }
  | { readonly kind: 'group'; readonly index: number; readonly body: ParsedRegex }
  | {
      readonly kind: 'repeat';
      readonly body: ParsedRegex;
      readonly min: number;
      readonly max: number;
      readonly prefers: Preference;
    }
  | { readonly kind: 'backreference'; readonly index: number };

export interface Options {
  ignoreCase?: boolean;
  /** `.` and negated brackets do not match a newline. */
  stopAtNewline?: boolean;
  /** `^` and `$` match beside a newline. */
  anchorAtNewline?: boolean;
  expanded?: boolean;
  literal?: boolean;
}

const MAX_NESTING = 200;
const CONTROLS: Readonly<Record<string, number>> = { a: 7, b: 8, B: 92, e: 27, f: 12, n: 10, r: 13, t: 9, v: 11 };
const SHORTHANDS: Readonly<Record<string, string>> = { d: 'digit', s: 'space', w: 'word' };
const WORD_START = `(?<!${WORD})(?=${WORD})`;
const WORD_END = `(?<=${WORD})(?!${WORD})`;
const ASSERTIONS: Readonly<Record<string, string>> = {
  A: '^',
  Z: '$',
  m: WORD_START,
  M: WORD_END,
  y: `(?:${WORD_START}|${WORD_END})`,
  Y: `(?!${WORD_START}|${WORD_END})`,
};

const invalid = (problem: string): DatabaseError =>
  new DatabaseError('2201B', `invalid regular expression: ${problem}`);
const character = (source: string): ParsedRegex => ({ kind: 'leaf', source, width: 1 });
const assertion = (source: string): ParsedRegex => ({ kind: 'leaf', source, width: 0 });
const byCode = (code: number): string => `\\u{${code.toString(16)}}`;

/** False for a letter that is no option. */
export function applyOption(options: Options, letter: string): boolean {
  if (letter === 'b' || letter === 'e')
    throw unsupported('basic and extended regular expressions', 'Use the default, advanced syntax.');
  if (letter === 'i' || letter === 'c') options.ignoreCase = letter === 'i';
  else if (letter === 'x' || letter === 't') options.expanded = letter === 'x';
  else if (letter === 'q') options.literal = true;
  else if ('mnpsw'.includes(letter)) {
    options.stopAtNewline = 'mnp'.includes(letter);
    options.anchorAtNewline = 'mnw'.includes(letter);
  } else return false;
  return true;
}

/** In the runtime's syntax. Both match the same strings, though they may prefer different matches. */
export function toSource(pattern: ParsedRegex): string {
  switch (pattern.kind) {
    case 'leaf':
      return pattern.source;
    case 'sequence':
      return pattern.parts.map(toSource).join('');
    case 'choice':
      return `(?:${pattern.parts.map(toSource).join('|')})`;
    case 'group':
      return `(${toSource(pattern.body)})`;
    case 'backreference':
      return `(?:\\${pattern.index})`;
    case 'repeat': {
      const { body, min, max, prefers } = pattern;
      return `(?:${toSource(body)}){${min},${max === Infinity ? '' : max}}${prefers === 'shortest' ? '?' : ''}`;
    }
  }
}

/** Reads one of the server's advanced regular expressions. */
export class PatternReader {
  readonly options: Options;
  /** The body of each capturing group, by its number; a group that is still open has none. */
  readonly groups: (ParsedRegex | undefined)[] = [undefined];
  private readonly text: string;
  private at = 0;
  private depth = 0;
  private lookarounds = 0;

  constructor(text: string, options: Options) {
    this.text = text;
    this.options = { ...options };
  }

  read(): ParsedRegex {
    if (!this.options.literal) this.readPrefix();
    if (this.options.literal) {
      return { kind: 'sequence', parts: Array.from(this.text.slice(this.at), (next) => character(escapeRegExp(next))) };
    }
    const pattern = this.readChoice();
    if (this.at < this.text.length) throw invalid('parentheses () not balanced');
    return pattern;
  }

  private take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.at;
    const match = token.exec(this.text);
    if (match) this.at = token.lastIndex;
    return match;
  }

  private readPrefix(): void {
    this.options.literal = this.take(/\*\*\*([=:])/y)?.[1] === '=';
    const embedded = this.options.literal ? null : this.take(/\(\?([a-z]+)(\))?/iy);
    if (embedded && !(embedded[2] && [...embedded[1]!].every((letter) => applyOption(this.options, letter)))) {
      throw invalid('invalid embedded option');
    }
  }

  private skipComments(): void {
    this.take(this.options.expanded ? /(?:\s|#.*|\(\?#[^)]*\)?)*/y : /(?:\(\?#[^)]*\)?)*/y);
  }

  private readChoice(): ParsedRegex {
    if (++this.depth > MAX_NESTING) throw unsupported(`regular expressions nested more than ${MAX_NESTING} deep`);
    const branches: ParsedRegex[] = [];
    do {
      const parts: ParsedRegex[] = [];
      for (this.skipComments(); !this.take(/(?=[|)]|$)/y); this.skipComments()) parts.push(this.readPiece());
      branches.push({ kind: 'sequence', parts });
    } while (this.take(/\|/y));
    this.depth--;
    return branches.length === 1 ? branches[0]! : { kind: 'choice', parts: branches };
  }

  private readPiece(): ParsedRegex {
    if (this.take(/[*+?]|\{\d/y)) throw invalid('quantifier operand invalid');
    const body = this.readAtom();
    if (body.kind === 'leaf' && body.width === 0) return body;
    this.skipComments();
    const [, sign, lazy] = this.take(/([*+?])(\?)?/y) ?? [];
    if (sign)
      return {
        kind: 'repeat',
        body,
        min: sign === '+' ? 1 : 0,
        max: sign === '?' ? 1 : Infinity,
        prefers: lazy ? 'shortest' : 'longest',
      };
    const [, low, comma, high, close] = this.take(/\{(\d+)(,)?(\d*)(\}\??)?/y) ?? [];
    if (low === undefined) return body;
    if (!close && this.at === this.text.length) throw invalid('braces {} not balanced');
    const min = Number(low);
    const max = comma ? Number(high || Infinity) : min;
    if (!close || min > max || Number(high || low) > 255) throw invalid('invalid repetition count(s)');
    return { kind: 'repeat', body, min, max, prefers: comma ? (close === '}' ? 'longest' : 'shortest') : undefined };
  }

  private readAtom(): ParsedRegex {
    const { anchorAtNewline, stopAtNewline } = this.options;
    const edge = this.take(/\[\[:([<>]):\]\]/y)?.[1];
    if (edge) return assertion(edge === '<' ? WORD_START : WORD_END);
    const next = this.take(/./suy)![0];
    if (next === '(') return this.readGroup();
    if (next === '[') return this.readBracket();
    if (next === '\\') return this.readEscape();
    if (next === '^') return assertion(anchorAtNewline ? '(?<![^\\n])' : '^');
    if (next === '$') return assertion(anchorAtNewline ? '(?![^\\n])' : '$');
    return character(next === '.' ? (stopAtNewline ? '[^\\n]' : '[^]') : escapeRegExp(next));
  }

  private readGroup(): ParsedRegex {
    const marker = this.take(/\?(?::|<?[=!])/y)?.[0];
    const looks = marker !== undefined && marker !== '?:';
    const index = marker || this.lookarounds > 0 ? 0 : this.groups.push(undefined) - 1;
    this.lookarounds += Number(looks);
    const body = this.readChoice();
    this.lookarounds -= Number(looks);
    if (!this.take(/\)/y)) throw invalid('parentheses () not balanced');
    if (looks) return assertion(`(${marker}${toSource(body)})`);
    if (index === 0) return body;
    this.groups[index] = body;
    return { kind: 'group', index, body };
  }

  private readEscape(): ParsedRegex {
    const named = this.take(/[AZmMyY]/y)?.[0];
    if (named) return assertion(ASSERTIONS[named]!);
    const set = this.readShorthand();
    if (set) return character(set);
    const digits = /^[1-9]\d*/.exec(this.text.slice(this.at))?.[0];
    if (!digits || (digits.length > 1 && Number(digits) >= this.groups.length))
      return character(byCode(this.readEscapedCode()));
    this.at += digits.length;
    if (this.lookarounds > 0 || !this.groups[Number(digits)]) throw invalid('invalid backreference number');
    return { kind: 'backreference', index: Number(digits) };
  }

  private readShorthand(): string | undefined {
    const letter = this.take(/[dswDSW]/y)?.[0];
    return letter && `[${letter < 'a' ? '^' : ''}${CLASSES[SHORTHANDS[letter.toLowerCase()]!]}]`;
  }

  private readEscapedCode(): number {
    const [, hex, octal, control, letter, other] =
      this.take(
        /(x[\da-fA-F]+|u[\da-fA-F]{4}|U[\da-fA-F]{8})|([0-3][0-7]{1,2}|[4-7][0-7]|0)|c(.)|([abBefnrtv])|([^a-zA-Z\d])/suy,
      ) ?? [];
    if (octal) return Number.parseInt(octal, 8);
    if (control) return control.codePointAt(0)! & 31;
    const code = hex ? Number.parseInt(hex.slice(1), 16) : letter ? CONTROLS[letter] : other?.codePointAt(0);
    if (code === undefined || code > 0x10ffff) throw invalid('invalid escape \\ sequence');
    return code;
  }

  /** A character's code, or the source of a set. */
  private readMember(): number | string {
    const [, mark, name] = this.take(/\[([:.=])(.*?)\1\]/sy) ?? [];
    if (name === undefined) {
      const next = this.take(/(?!\[[:.=])./suy)?.[0];
      if (next === undefined) throw invalid('brackets [] not balanced');
      return next === '\\' ? (this.readShorthand() ?? this.readEscapedCode()) : next.codePointAt(0)!;
    }
    if (mark !== ':') {
      if (name.length !== 1) throw unsupported('named collating elements in regular expressions');
      return name.charCodeAt(0);
    }
    if (!Object.hasOwn(CLASSES, name)) throw invalid('invalid character class');
    return `[${CLASSES[this.options.ignoreCase && /upper|lower/.test(name) ? 'alpha' : name]}]`;
  }

  private readBracket(): ParsedRegex {
    const negated = this.take(/\^/y) !== null;
    let listed = negated && this.options.stopAtNewline ? '\\n' : '';
    const sets: string[] = [];
    do {
      const from = this.readMember();
      const to = this.take(/-(?!\]|$)/y) ? this.readMember() : undefined;
      if (to !== undefined) {
        if (typeof from === 'string' || typeof to === 'string' || from > to || this.take(/-(?!\])/y))
          throw invalid('invalid character range');
        listed += `${byCode(from)}-${byCode(to)}`;
      } else if (typeof from === 'number') listed += byCode(from);
      else if (from[1] === '^') sets.push(from);
      else listed += from.slice(1, -1);
    } while (!this.take(/\]/y));
    if (sets.length === 0) return character(`[${negated ? '^' : ''}${listed}]`);
    return character(`(?:(?${negated ? '!' : '='}[${listed}]|${sets.join('|')})[^])`);
  }
}
