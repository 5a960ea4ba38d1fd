import { checkInterrupts } from '@holorm/core';
import { captures, mixesPreferences, preferenceOf } from './shape.ts';
import type { ParsedRegex, Preference } from './syntax.ts';

/** In UTF-16 units, end exclusive. */
export type MatchSpan = readonly [start: number, end: number];

type Repeat = ParsedRegex & { kind: 'repeat' };

const sequence = (parts: readonly ParsedRegex[]): ParsedRegex => ({ kind: 'sequence', parts });

/**
 * Matches as the server does: the whole match is settled first, as the longest or the shortest, and only then divided
 * among the groups. It moves sets of positions through the pattern and never backtracks, so its time is polynomial.
 */
export class Walk {
  private readonly text: string;
  private readonly leafOf: (source: string) => RegExp;

  /** `leafOf` gives a sticky expression. */
  constructor(text: string, leafOf: (source: string) => RegExp) {
    this.text = text;
    this.leafOf = leafOf;
  }

  /** Where matches that begin at any of `starts` can end. */
  ends(pattern: ParsedRegex, starts: readonly number[]): readonly number[] {
    if (starts.length === 0) return starts;
    checkInterrupts(starts.length);
    switch (pattern.kind) {
      case 'leaf': {
        const leaf = this.leafOf(pattern.source);
        const ends: number[] = [];
        for (const start of starts) {
          leaf.lastIndex = start;
          if (leaf.test(this.text)) ends.push(leaf.lastIndex);
        }
        return ends;
      }
      case 'sequence':
        return pattern.parts.reduce((reached, part) => this.ends(part, reached), starts);
      case 'choice':
        return [...new Set(pattern.parts.flatMap((part) => this.ends(part, starts)))];
      case 'repeat':
        return this.endsOfRepeat(pattern, starts);
      case 'group':
        return this.ends(pattern.body, starts);
      case 'backreference':
        throw new TypeError('A back reference has no set of ends');
    }
  }

  /** The spans of the whole match at `start` and of its groups, by their numbers. */
  match(pattern: ParsedRegex, start: number): (MatchSpan | undefined)[] | undefined {
    const [end] = this.ranked(pattern, start, preferenceOf(pattern));
    if (end === undefined) return undefined;
    const spans: MatchSpan[] = [[start, end]];
    this.divide(pattern, start, end, spans);
    return spans;
  }

  private endsOfRepeat({ body, min, max }: Repeat, starts: readonly number[]): number[] {
    let front = starts;
    for (let count = 0; count < min; count++) front = this.ends(body, front);
    const reached = new Set(front);
    for (let count = min; count < max && front.length > 0; count++) {
      front = this.ends(body, front).filter((end) => !reached.has(end));
      for (const end of front) reached.add(end);
    }
    return [...reached];
  }

  private ranked(pattern: ParsedRegex, start: number, preference: Preference): number[] {
    return this.ends(pattern, [start]).toSorted((a, b) => (preference === 'shortest' ? a - b : b - a));
  }

  private covers(pattern: ParsedRegex, start: number, end: number): boolean {
    return start <= end && this.ends(pattern, [start]).includes(end);
  }

  private split(left: ParsedRegex, right: ParsedRegex, [start, end]: MatchSpan, preference: Preference): number {
    return this.ranked(left, start, preference).find((middle) => this.covers(right, middle, end))!;
  }

  private divide(pattern: ParsedRegex, start: number, end: number, spans: MatchSpan[]): void {
    if (!captures(pattern)) return;
    if (pattern.kind === 'group') {
      spans[pattern.index] = [start, end];
      this.divide(pattern.body, start, end, spans);
    } else if (pattern.kind === 'choice') {
      this.divide(pattern.parts.find((part) => this.covers(part, start, end))!, start, end, spans);
    } else if (pattern.kind === 'sequence') this.divideSequence(pattern.parts, start, end, spans);
    else if (pattern.kind === 'repeat') {
      const last = this.lastRound(pattern, start, end);
      if (last !== undefined) this.divide(pattern.body, last, end, spans);
    }
  }

  /** Leading parts that capture nothing and agree in preference choose their length together. */
  private divideSequence(parts: readonly ParsedRegex[], start: number, end: number, spans: MatchSpan[]): void {
    const plain = parts.findIndex((part, i) => captures(part) || mixesPreferences(sequence(parts.slice(0, i + 1))));
    const cuts = plain > 0 ? [0, plain, plain + 1] : [0, 1];
    let at = start;
    for (let i = 1; i < cuts.length; i++) {
      const left = parts.slice(cuts[i - 1], cuts[i]);
      const middle = this.split(
        sequence(left),
        sequence(parts.slice(cuts[i])),
        [at, end],
        preferenceOf(sequence(left)),
      );
      if (left.length === 1) this.divide(left[0]!, at, middle, spans);
      at = middle;
    }
    this.divide(sequence(parts.slice(cuts.at(-1))), at, end, spans);
  }

  /** Where the last round of a repetition starts, since only it captures. Undefined if there is no round. */
  private lastRound(repeat: Repeat, start: number, end: number): number | undefined {
    const { body, min, max } = repeat;
    if (max === 0) return undefined;
    if (min > 0) return this.split({ ...repeat, min: min - 1, max: max - 1 }, body, [start, end], preferenceOf(repeat));
    const preference = preferenceOf(body);
    if (start === end) return preference !== 'shortest' && this.covers(body, start, end) ? start : undefined;
    for (let at = start, left = max - 1; ; left--) {
      const rest = { ...repeat, max: left };
      const next = this.ranked(body, at, preference).find((middle) => middle > at && this.covers(rest, middle, end))!;
      if (next === end) return at;
      at = next;
    }
  }
}
