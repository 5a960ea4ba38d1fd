import { lowerCase } from '@holorm/core';
import { cachePatterns, likeEscape, likeMatcher } from '@holorm/sql';
import { type Overload, scalar } from '../overloads/declare.ts';

export function likeOverloads(): Overload[] {
  const matcher = cachePatterns(likeMatcher);
  const like = (text: string, pattern: string): boolean => matcher(pattern)(text);
  const ilike = (text: string, pattern: string): boolean => like(lowerCase(text), lowerCase(pattern));
  const operands = ['text, text', 'bpchar, text', 'citext, text', 'citext, citext'] as const;
  return [
    ...operands.flatMap((pair) => {
      const plain = pair.startsWith('citext') ? ilike : like;
      return [
        scalar(`~~(${pair}): bool`, plain),
        scalar(`!~~(${pair}): bool`, (text, pattern) => !plain(text, pattern)),
        scalar(`~~*(${pair}): bool`, ilike),
        scalar(`!~~*(${pair}): bool`, (text, pattern) => !ilike(text, pattern)),
      ];
    }),
    scalar('like_escape(text, text): text', likeEscape),
  ];
}
