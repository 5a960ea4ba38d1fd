import type { State } from './automaton.ts';

const [ZERO, NINE] = [48, 57];

/**
 * What strings of one length look like, a character for each place: the highest digit where they all have digits, the
 * character that they all share, or else `?`. `[1-3]\d\.[05]` gives `39.5`. O(states).
 */
export function outlineOf(start: State): string {
  let outline = '';
  for (let { edges } = start; edges.length > 0; ) {
    const lowest = edges.reduce((least, { first }) => Math.min(least, first), Infinity);
    const highest = edges.reduce((most, { first, width }) => Math.max(most, first + width - 1), 0);
    outline += lowest === highest || (lowest >= ZERO && highest <= NINE) ? String.fromCodePoint(highest) : '?';
    edges = [...new Set(edges.map(({ to }) => to))].flatMap((state) => state.edges);
  }
  return outline;
}
