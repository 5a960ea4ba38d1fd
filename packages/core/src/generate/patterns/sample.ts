import type { SeededRandom } from '../../math/hash.ts';
import type { DataType } from '../../model/data-type.ts';
import { parsePattern } from './parse-pattern.ts';
import { checkPatternFits, longestMatch, type Pattern, PatternError, partsOf } from './pattern.ts';

const ATTEMPTS = 2000;
const MAX_LENGTH = 1_000_000;

function draw(pattern: Pattern, random: SeededRandom, captures: Map<string, string>): string {
  switch (pattern.kind) {
    case 'characters': {
      let rest = random(pattern.spans.reduce((sum, [first, last]) => sum + last - first + 1, 0));
      for (const [first, last] of pattern.spans) {
        if (first + rest <= last) return String.fromCodePoint(first + rest);
        rest -= last - first + 1;
      }
      return '';
    }
    case 'sequence':
      return pattern.parts.map((part) => draw(part, random, captures)).join('');
    case 'choice':
      return draw(pattern.parts[random(pattern.parts.length)]!, random, captures);
    case 'repeat': {
      const length = pattern.least + random(pattern.most - pattern.least + 1);
      return Array.from({ length }, () => draw(pattern.body, random, captures)).join('');
    }
    case 'group': {
      const text = draw(pattern.body, random, captures);
      for (const name of pattern.names) captures.set(name, text);
      return text;
    }
    case 'backreference':
      return captures.get(pattern.name) ?? '';
    case 'assertion':
      return '';
  }
}

function compile(source: string): RegExp {
  try {
    return new RegExp(`^(?:${source})$`);
  } catch {
    throw new PatternError("has assertions, so it must be in JavaScript's own syntax. Remove them or what that lacks");
  }
}

/** Draws random matches of any expression. Lookarounds and word boundaries are met by drawing again. */
export function patternSampler(source: string, type: DataType): (random: SeededRandom) => string {
  const pattern = parsePattern(source);
  checkPatternFits(longestMatch(pattern), type);
  if (longestMatch(pattern) > MAX_LENGTH) throw new PatternError('allows over a million characters. Shorten it');
  if (!partsOf(pattern).some((part) => part.kind === 'assertion')) return (random) => draw(pattern, random, new Map());
  const whole = compile(source);
  return (random) => {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const text = draw(pattern, random, new Map());
      if (whole.test(text)) return text;
    }
    throw new PatternError(`has assertions that ${ATTEMPTS} random strings all failed. Spell out what they require`);
  };
}
