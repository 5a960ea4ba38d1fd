import type { Occurrence, TsQuery, TsTerm, TsVector } from '@holorm/core';

/** The positions at which part of a phrase ends, or with `isNegated` all the others; and how far back it begins. */
interface Places {
  readonly ends: readonly number[];
  readonly isNegated: boolean;
  readonly width: number;
}

const NOWHERE: Places = { ends: [], isNegated: false, width: 0 };
const isNowhere = ({ ends, isNegated }: Places): boolean => ends.length === 0 && !isNegated;

/** The occurrences of each lexeme that a term names, whatever their weights. */
export function entriesFor(vector: TsVector, { lexeme, isPrefix }: TsTerm): (readonly Occurrence[])[] {
  if (!isPrefix) return vector.has(lexeme) ? [vector.get(lexeme)!] : [];
  return [...vector].filter(([each]) => each.startsWith(lexeme)).map(([, occurrences]) => occurrences);
}

const weighs =
  ({ weights }: TsTerm) =>
  ({ weight }: Occurrence): boolean =>
    weights === '' || weights.includes(weight);

function combine(left: Places, right: Places, isOr: boolean, width: number, shifts: readonly [number, number]): Places {
  const [a, b] = [left, right].map(({ ends }, side) => new Set(ends.map((end) => end + shifts[side]!))) as [
    Set<number>,
    Set<number>,
  ];
  const test = (x: boolean, y: boolean): boolean => (isOr ? x || y : x && y);
  const isNegated = test(left.isNegated, right.isNegated);
  const ends = [...new Set([...a, ...b])].filter(
    (end) => test(a.has(end) !== left.isNegated, b.has(end) !== right.isNegated) !== isNegated,
  );
  return { ends, isNegated, width };
}

/** Undefined if a lexeme that matters has no positions. */
function locate(vector: TsVector, query: TsQuery): Places | undefined {
  if (!query.operator) {
    const entries = entriesFor(vector, query);
    if (entries.some((occurrences) => occurrences.length === 0)) return undefined;
    return {
      ...NOWHERE,
      ends: entries
        .flat()
        .filter(weighs(query))
        .map(({ position }) => position),
    };
  }
  if (query.operator === '!') {
    const inner = locate(vector, query.operand);
    return inner && { ...inner, isNegated: !inner.isNegated };
  }
  const sides = [locate(vector, query.left), locate(vector, query.right)];
  const isOr = query.operator === '|';
  const absent = sides.map((side) => side !== undefined && isNowhere(side));
  if (isOr ? absent.every(Boolean) : absent.some(Boolean)) return NOWHERE;
  const [left, right] = sides.map((side, i) => (absent[i] ? NOWHERE : side));
  if (!left || !right) return undefined;
  if (query.operator === '<->')
    return combine(left, right, false, query.distance + left.width + right.width, [query.distance + right.width, 0]);
  const width = Math.max(left.width, right.width);
  return combine(left, right, isOr, width, [width - left.width, width - right.width]);
}

export function matches(vector: TsVector, query: TsQuery): boolean {
  switch (query.operator) {
    case undefined:
      return entriesFor(vector, query).some(
        (occurrences) => occurrences.length === 0 || occurrences.some(weighs(query)),
      );
    case '!':
      return !matches(vector, query.operand);
    case '&':
      return matches(vector, query.left) && matches(vector, query.right);
    case '|':
      return matches(vector, query.left) || matches(vector, query.right);
    case '<->':
      return !isNowhere(locate(vector, query) ?? NOWHERE);
  }
}
