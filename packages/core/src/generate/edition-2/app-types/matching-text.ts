import { unlessInvalid } from '../../../errors.ts';
import type { ValueSet } from '../../../model/value-set.ts';
import { PatternError } from '../../patterns/pattern.ts';
import { limited, patternSourceOf } from '../../pools/limited-values.ts';
import type { ColumnSpec } from '../../spec/specs.ts';
import { patternSet } from '../../value-sets/pattern.ts';

const USUAL_LENGTH = 10;
const LONGEST = 64;
/** Text for the rules that look ahead, which as a rule ask for a character of each class. */
const MIXED = ['[A-Z][a-z]{9}[0-9]{2}', '[A-Z][a-z]{8}[0-9]{2}!', '[a-z]{10}'];

function attempt(make: () => ValueSet): ValueSet | undefined {
  try {
    return unlessInvalid(make);
  } catch (error) {
    if (error instanceof PatternError) return undefined;
    throw error;
  }
}

/** Matches of a validator's pattern, all of the allowed length that is nearest to an ordinary one. */
export function textsMatching(column: ColumnSpec): ValueSet | undefined {
  const { limits, valueType: type, seed, table } = column;
  const { pattern, shortest = 1 } = limits;
  const longest = Math.min(type.length ?? Infinity, Math.max(LONGEST, shortest));
  const lengths = Array.from({ length: Math.max(0, longest - shortest + 1) }, (_, at) => shortest + at);
  // A pattern of values repeats a part only a few times, unless it is told how often it may.
  const source = patternSourceOf(pattern!)
    .replace(/\(\?[=!](?:\\.|[^()\\])*\)/g, '')
    .replace(/(?<=\]|\\[wd])([+*])/g, (sign) => `{${sign === '+' ? 1 : 0},${Math.max(USUAL_LENGTH, shortest)}}`);
  let best: ValueSet | undefined;
  for (const length of lengths.sort((a, b) => Math.abs(a - USUAL_LENGTH) - Math.abs(b - USUAL_LENGTH))) {
    const texts = attempt(() => patternSet(source, type, seed, length));
    if (!texts) break;
    const passing = texts.size > (best?.size ?? 0) ? limited(texts, column) : undefined;
    if (passing && passing.size > (best?.size ?? 0)) best = passing;
    if (texts.size >= table.size) break;
  }
  if (best) return best;
  return MIXED.map((it) => attempt(() => patternSet(it, type, seed))).find((it) => it && limited(it, column)?.size);
}
