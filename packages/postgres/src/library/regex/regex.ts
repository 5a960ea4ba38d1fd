import { checkInterrupts, isWatched, unsupported } from '@holorm/core';
import { cachePatterns } from '@holorm/sql';
import { certainGroups, hasOneReading, includes, loops, mayExplode } from './shape.ts';
import { type Options, PatternReader, toSource } from './syntax.ts';
import { type MatchSpan, Walk } from './walk.ts';

/** The whole match, then each group. */
export type Match = readonly [MatchSpan, ...(MatchSpan | undefined)[]];

export interface Regex {
  readonly groupCount: number;
  test(text: string): boolean;
  /** The first match that starts at or after `from`. */
  find(text: string, from: number): Match | undefined;
}

const PATIENCE = 32;
/** The runtime's engine, which nothing can interrupt, backtracks about so many steps in 100 ms. */
const MOST_STEPS = 1e8;

/** The next position that lies between two characters. */
export function stepOver(text: string, at: number): number {
  return at + ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
}

function positions(text: string, from: number): number[] {
  const all: number[] = [];
  for (let at = from; at <= text.length; at = stepOver(text, at)) all.push(at);
  return all;
}

/** The runtime's engine answers wherever it must agree with the server's and can't blow up; a `Walk` does the rest. */
export function compileRegex(written: string, options: Options): Regex {
  const reader = new PatternReader(written, options);
  const pattern = reader.read();
  const flags = reader.options.ignoreCase ? 'iu' : 'u';
  const certain = certainGroups(pattern);
  const refersBack = includes(pattern, ({ kind }) => kind === 'backreference');
  if (includes(pattern, (part) => part.kind === 'backreference' && !certain.includes(part.index))) {
    throw unsupported('a back reference to a group that is optional or repeated');
  }
  const isPlain = hasOneReading(pattern, reader.groups);
  const native = refersBack || !mayExplode(pattern) ? new RegExp(toSource(pattern), `dg${flags}`) : undefined;
  const tester = native && new RegExp(native.source, flags);
  const leafOf = cachePatterns((source) => new RegExp(source, `y${flags}`));
  const longestSafe = refersBack ? Infinity : MOST_STEPS ** (1 / (1 + loops(pattern)));
  const isRisky = (text: string): boolean => text.length > longestSafe && isWatched();
  const walksTo = (text: string): boolean => new Walk(text, leafOf).ends(pattern, positions(text, 0)).length > 0;

  function find(text: string, from: number): Match | undefined {
    if (refersBack && !isPlain) throw unsupported('extracting a match with a back reference and several repetitions');
    checkInterrupts();
    // It is a text with no match that makes the engine try everything.
    if (from === 0 && native && isRisky(text) && !walksTo(text)) return undefined;
    const walk = new Walk(text, leafOf);
    if (native) {
      native.lastIndex = from;
      const found = native.exec(text);
      if (!found) return undefined;
      return (isPlain ? found.indices : walk.match(pattern, found.index)) as unknown as Match;
    }
    for (let at = from, misses = 0; at <= text.length; at = stepOver(text, at)) {
      const spans = walk.match(pattern, at);
      if (spans) return spans as unknown as Match;
      // Trying each start of a text that has no match at all would be quadratic.
      if (++misses === PATIENCE && walk.ends(pattern, positions(text, at)).length === 0) break;
    }
    return undefined;
  }
  return {
    groupCount: reader.groups.length - 1,
    test: (text) => (tester && !isRisky(text) ? tester.test(text) : walksTo(text)),
    find,
  };
}
