import type { TokenStream } from './token-stream.ts';

/** How tightly each operator binds, loosest first. */
export const Precedence = {
  none: 0,
  or: 1,
  and: 2,
  not: 3,
  is: 4,
  comparison: 5,
  /** BETWEEN, IN, LIKE, ILIKE and SIMILAR TO. */
  membership: 6,
  /** Any operator that has no level of its own. */
  other: 7,
  sum: 8,
  product: 9,
  power: 10,
  timeZone: 11,
  collate: 12,
  sign: 13,
  cast: 14,
} as const;

const LEVELS = new Map<string, number>(
  (
    [
      [Precedence.or, 'or'],
      [Precedence.and, 'and'],
      [Precedence.is, 'is isnull notnull'],
      [Precedence.comparison, '= <> < <= > >='],
      [Precedence.membership, 'between in like ilike'],
      [Precedence.sum, '+ -'],
      [Precedence.product, '* / %'],
      [Precedence.power, '^'],
      [Precedence.timeZone, 'at'],
      [Precedence.collate, 'collate'],
      [Precedence.cast, '::'],
    ] as const
  ).flatMap(([level, keys]) => keys.split(' ').map((key) => [key, level] as const)),
);

/** The level of the next token as an infix or postfix operator; `none` if it is neither. */
export function nextPrecedence(input: TokenStream): number {
  const { key, kind } = input.token;
  const level = LEVELS.get(key);
  if (level !== undefined) return level;
  if (kind === 'operator' || input.sees('operator', '(')) return Precedence.other;
  // A SIMILAR with no TO belongs to SUBSTRING, and a NOT before anything else to a column's constraints.
  if (input.sees('similar', 'to')) return Precedence.membership;
  if (key !== 'not') return Precedence.none;
  const negated = input.peek().key;
  return negated === 'similar' || LEVELS.get(negated) === Precedence.membership
    ? Precedence.membership
    : Precedence.none;
}
