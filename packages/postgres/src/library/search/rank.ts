import { compareText, type Occurrence, type TsQuery, type TsTerm, type TsVector } from '@holorm/core';
import { entriesFor } from './match.ts';

type Weigh = (occurrence: Occurrence) => number;

const { fround } = Math;
const FAR = 16384;
/** The sum of 1 / n² over all n. */
const SERIES_LIMIT = 1.64493406685;

function termsOf(query: TsQuery): TsTerm[] {
  if (!query.operator) return [query];
  return query.operator === '!' ? termsOf(query.operand) : [...termsOf(query.left), ...termsOf(query.right)];
}

/** Each further occurrence of a term counts for less. */
function rankAny(vector: TsVector, terms: readonly TsTerm[], weigh: Weigh): number {
  let rank = 0;
  for (const occurrences of terms.flatMap((term) => entriesFor(vector, term))) {
    const weights = (occurrences.length > 0 ? occurrences : [{ position: 0, weight: 'D' }]).map(weigh);
    const sum = weights.reduce((total, weight, i) => fround(total + fround(weight / (i + 1) ** 2)), 0);
    const best = Math.max(...weights);
    rank = fround(rank + fround(fround(best + sum) - fround(best / (weights.indexOf(best) + 1) ** 2)) / SERIES_LIMIT);
  }
  return fround(rank / terms.length);
}

/** Each pair of occurrences of two terms counts by how close they are. */
function rankAll(vector: TsVector, terms: readonly TsTerm[], weigh: Weigh): number {
  const unplaced = [{ position: FAR - 1, weight: 'D' }];
  const earlier: (readonly Occurrence[])[] = [];
  let rank = -1;
  for (const term of terms) {
    const entries = entriesFor(vector, term).map((occurrences) => (occurrences.length > 0 ? occurrences : unplaced));
    for (const [own, other] of entries.flatMap((entry) => earlier.map((each) => [entry, each] as const))) {
      for (const [a, b] of own.flatMap((x) => other.map((y) => [x, y] as const))) {
        const gap = Math.abs(a.position - b.position) || (own === unplaced || other === unplaced ? FAR : 0);
        if (gap === 0) continue;
        const closeness = fround(gap > 100 ? 1e-30 : 1 / (1.005 + 0.05 * Math.exp(gap / 1.5 - 2)));
        const share = fround(Math.sqrt(fround(fround(weigh(a) * weigh(b)) * closeness)));
        rank = rank < 0 ? share : fround(1 - (1 - rank) * (1 - share));
      }
    }
    earlier.push(...entries.slice(-1));
  }
  return rank < 0 ? fround(1e-20) : rank;
}

/** `weights` are those of D, C, B and A. Each bit of `method` divides by a measure of the document's size. */
export function rank(weights: readonly number[], vector: TsVector, query: TsQuery | undefined, method: number): number {
  if (!query || vector.size === 0) return 0;
  const weigh: Weigh = ({ weight }) => fround(weights['DCBA'.indexOf(weight)]!);
  const terms = [...new Map(termsOf(query).map((term) => [term.lexeme, term])).values()].sort((a, b) =>
    compareText(a.lexeme, b.lexeme),
  );
  const needsAll = (query.operator === '&' || query.operator === '<->') && terms.length > 1;
  let result = (needsAll ? rankAll : rankAny)(vector, terms, weigh);
  const length = [...vector.values()].reduce((sum, occurrences) => sum + Math.max(occurrences.length, 1), 0);
  const divisors = {
    1: Math.log(length + 1) / Math.LN2,
    2: length,
    8: vector.size,
    16: Math.log(vector.size + 1) / Math.LN2,
  };
  for (const [bit, divisor] of Object.entries(divisors)) if (method & Number(bit)) result = fround(result / divisor);
  return method & 32 ? fround(result / fround(result + 1)) : result;
}
