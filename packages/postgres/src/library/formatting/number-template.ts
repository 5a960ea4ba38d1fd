import { DatabaseError, unsupported } from '@holorm/core';
import { cachePatterns } from '@holorm/sql';

interface NumberToken {
  /** In upper case, with `D` as `.` and `G` as `,`; empty for text. */
  readonly pattern: string;
  readonly text: string;
}

export interface NumberTemplate {
  readonly tokens: readonly NumberToken[];
  /** The digits before the point, and after it. */
  readonly whole: number;
  readonly decimals: number;
  /** The digits after `V`, by which the number is scaled. */
  readonly shift: number;
  has(pattern: string): boolean;
}

const PATTERNS = 'EEEE|FM|MI|PL|PR|RN|SG|SP|TH|[,.09BCDGLSV]';
const TOKEN = String.raw`(${PATTERNS}|${PATTERNS.toLowerCase()})|"((?:\\.|[^"])*)"?|\\(")|(.)`;
const isDigit = ({ pattern }: NumberToken): boolean => pattern === '9' || pattern === '0';

/** Each pair is a fault: the second pattern, anywhere after the first. */
const CLASHES: readonly (readonly [RegExp, string])[] = [
  [/PR.*[90]/, 'digits must be ahead of "PR"'],
  [/\..*\./, 'multiple decimal points'],
  [/V.*\.|\..*V/, 'cannot use "V" and decimal point together'],
  [/\bS\b.*\bS\b/, 'cannot use "S" twice'],
  [/\bS\b.*(?:PL|MI|SG|PR)|(?:PL|MI|SG|PR).*\bS\b/, 'cannot use "S" and "PL"/"MI"/"SG"/"PR" together'],
  [/(?:PL|MI|SG).*PR/, 'cannot use "PR" and "S"/"PL"/"MI"/"SG" together'],
];

/** Templates on which the server misplaces digits or signs. */
const ODD = /, (?:\.|V)|V.*(?:0|\bS\b)/;

export const readNumberTemplate: (template: string) => NumberTemplate = cachePatterns((template) => {
  const tokens = Array.from(
    template.matchAll(new RegExp(TOKEN, 'gsu')),
    ([, written, quoted, quote, other]): NumberToken => {
      if (written === undefined) return { pattern: '', text: quoted?.replace(/\\(.)/gsu, '$1') ?? quote ?? other! };
      const pattern = written.toUpperCase();
      if (/^(?:EEEE|RN|B)$/.test(pattern)) throw unsupported(`the number pattern ${pattern}`);
      return { pattern: pattern === 'D' ? '.' : pattern === 'G' ? ',' : pattern, text: written };
    },
  );
  const patterns = tokens.map(({ pattern }) => pattern);
  const clash = CLASHES.find(([fault]) => fault.test(patterns.join(' ')));
  if (clash) throw new DatabaseError('42601', clash[1]);
  const digitsAfter = (pattern: string): number =>
    patterns.includes(pattern) ? tokens.slice(patterns.indexOf(pattern)).filter(isDigit).length : 0;
  const decimals = digitsAfter('.');
  if ((decimals === 0 && patterns.includes('.')) || ODD.test(patterns.join(' ')))
    throw unsupported(`the number template "${template}"`);
  return {
    tokens,
    whole: tokens.filter(isDigit).length - decimals,
    decimals,
    shift: digitsAfter('V'),
    has: (pattern) => patterns.includes(pattern),
  };
});
