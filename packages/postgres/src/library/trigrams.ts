import { lowerCase } from '@holorm/core';
import { type Overload, type ResolvedCall, scalar } from '../overloads/declare.ts';

/** Each word is padded with two spaces before it and one after. */
function trigramsOf(text: string): Set<string> {
  const words = lowerCase(text).match(/[\p{Alphabetic}\p{Nd}]+/gu) ?? [];
  const padded = words.map((word) => Array.from(`  ${word} `));
  return new Set(padded.flatMap((letters) => letters.slice(2).map((_, i) => letters.slice(i, i + 3).join(''))));
}

function similarity(a: string, b: string): number {
  const [x, y] = [trigramsOf(a), trigramsOf(b)];
  const shared = [...x].filter((trigram) => y.has(trigram)).length;
  return shared === 0 ? 0 : Math.fround(shared / (x.size + y.size - shared));
}

const threshold = ({ session }: ResolvedCall): number => Number(session.setting('pg_trgm.similarity_threshold') || 0.3);

/** Of the pg_trgm extension, the similarity of whole strings. */
export function trigramOverloads(): Overload[] {
  return [
    scalar('similarity(text, text): float4', similarity),
    scalar('%(text, text): bool', (a, b, site) => similarity(a, b) >= threshold(site)),
    scalar('<->(text, text): float4', (a, b) => 1 - similarity(a, b)),
  ];
}
