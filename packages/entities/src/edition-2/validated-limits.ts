import type { ColumnRelation, Fact } from '@holorm/core';
import { tryAppCode } from './app-code.ts';
import type { Validator } from './validators.ts';

/** Each asks for a little more than its validator, since text is made from it where the usual text does not match. */
const PATTERNS: Readonly<Record<string, RegExp>> = {
  isAlpha: /^[a-z]{1,40}$/i,
  isAlphanumeric: /^[a-z]{1,40}[0-9]{0,2}$/i,
  isAscii: /^[ -~]*$/,
  isLowercase: /^[a-z][a-z0-9 .,@/:_-]*$/,
  isUppercase: /^[A-Z][A-Z0-9-]*$/,
};

/** The only values that the validators allow, if they list some. */
export function allowedBy(validators: readonly Validator[]): readonly unknown[] | undefined {
  const listing = validators.find(({ name }) => /^(isIn|isEnum|equals)$/.test(name));
  if (!listing) return undefined;
  const [given] = listing.constraints;
  if (listing.name !== 'isEnum') return listing.name === 'equals' ? [given] : Array.isArray(given) ? given : undefined;
  // An enum of numbers also maps each number back to its name.
  const isName = ([key, value]: [string, unknown]): boolean => Object(given)[String(value)] === Number(key);
  return Object.entries(Object(given)).flatMap((entry) => (isName(entry) ? [] : [entry[1]]));
}

function patternOf({ name, constraints: [given, flags] }: Validator): RegExp | undefined {
  if (name === 'contains') return new RegExp(`^.*${String(given).replace(/[^\w\s]/g, '\\$&')}.*$`);
  if (name !== 'matches') return Object.hasOwn(PATTERNS, name) ? PATTERNS[name] : undefined;
  const pattern = tryAppCode(() => new RegExp(given as string | RegExp, flags as string | undefined));
  // These two flags make a test depend on the one before it.
  return pattern && new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, ''));
}

/** What the validators ask of a column's values, as a check would. `store` gives a value as the column holds it. */
export function limitsBy(validators: readonly Validator[], column: string, store: (value: unknown) => unknown): Fact[] {
  function value(operator: ColumnRelation, given: unknown): Fact[] {
    const stored = typeof given === 'function' ? undefined : store(given);
    const text = stored instanceof Date ? stored.toISOString() : stored;
    if (text === undefined || text === null) return [];
    return [{ kind: 'compare', left: { column }, operator, right: { text: String(text) } }];
  }
  const length = (operator: ColumnRelation, given: unknown): Fact[] =>
    typeof given === 'number'
      ? [{ kind: 'compare', left: { lengthOf: column }, operator, right: { text: String(given) } }]
      : [];
  const bounds: Readonly<Record<string, (first: unknown, second: unknown) => Fact[]>> = {
    min: (least) => value('>=', least),
    max: (most) => value('<=', most),
    isPositive: () => value('>', 0),
    isNegative: () => value('<', 0),
    isLatitude: () => [...value('>=', -90), ...value('<=', 90)],
    isLongitude: () => [...value('>=', -180), ...value('<=', 180)],
    notEquals: (other) => value('<>', other),
    isNotIn: (others) => [others].flat().flatMap((other) => value('<>', other)),
    minLength: (least) => length('>=', least),
    maxLength: (most) => length('<=', most),
    isLength: (least, most) => [...length('>=', least), ...length('<=', most)],
    length: (least, most) => [...length('>=', least), ...length('<=', most)],
  };
  const pattern = validators
    .toSorted((a, b) => Number(b.name === 'matches') - Number(a.name === 'matches'))
    .map(patternOf)
    .find(Boolean);
  return [
    ...validators.flatMap(({ name, constraints: [first, second] }) =>
      Object.hasOwn(bounds, name) ? bounds[name]!(first, second) : [],
    ),
    ...(pattern ? [{ kind: 'matches', column, pattern } as const] : []),
  ];
}
