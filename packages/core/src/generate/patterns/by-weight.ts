import type { State } from './automaton.ts';

type Edge = State['edges'][number];

const SPACE = 32;
/** Each character of a class is weighed, so a vast one is left alone. */
const WIDEST_CLASS = 1024;

/**
 * The same automaton with its edges in the order of a collation, which compares characters by their weights and may
 * ignore spaces at the end. Of characters that weigh the same and lead to the same state, it keeps the first.
 * Undefined if two of the remaining strings could be equal, or could sort out of turn.
 */
export function byWeight(start: State, weigh: (code: number) => number): State | undefined {
  const known = new Map<State, State | undefined>();

  function reorder(state: State): State | undefined {
    const moves = new Map<number, { code: number; to: State }>();
    for (const { first, width, to } of state.edges) {
      if (width > WIDEST_CLASS) return undefined;
      for (let code = first; code < first + width; code++) {
        const weight = weigh(code);
        const rival = moves.get(weight);
        if (weight < SPACE || (weight === SPACE && to.accepts) || (rival && rival.to !== to)) return undefined;
        if (!rival) moves.set(weight, { code, to });
      }
    }
    const edges: Edge[] = [];
    let exactCount = state.accepts ? 1n : 0n;
    for (const [, { code, to: written }] of [...moves].sort(([a], [b]) => a - b)) {
      if (!known.has(written)) known.set(written, reorder(written));
      const to = known.get(written);
      if (!to) return undefined;
      const last = edges.at(-1);
      if (last?.to === to && last.first + last.width === code) edges.push({ ...edges.pop()!, width: last.width + 1 });
      else edges.push({ first: code, width: 1, to });
      exactCount += to.exactCount;
    }
    return { accepts: state.accepts, edges, exactCount, count: Number(exactCount) };
  }

  return reorder(start);
}
