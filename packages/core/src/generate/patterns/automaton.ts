import { MAX_SIZE } from '../../math/division.ts';
import type { Int } from '../../model/data-type.ts';
import { type CodeRange, longestMatch, type Pattern, PatternError } from './pattern.ts';

const MAX_STATES = 20_000;
const MAX_LENGTH = 1000;

/** A state of a deterministic automaton with no cycles, so that each string has one path and can be counted. */
export interface State {
  readonly accepts: boolean;
  /** In order of code point. */
  readonly edges: readonly { readonly first: number; readonly width: number; readonly to: State }[];
  /** The count of strings from here on, exactly and as a number. */
  readonly exactCount: bigint;
  readonly count: number;
}

/** A state before determinising: it reads one of `spans`, or with none, moves on for free. State 0 accepts. */
interface Step {
  readonly spans?: readonly CodeRange[];
  readonly next: readonly number[];
}

const tooIntricate = (): PatternError =>
  new PatternError('is too long or intricate to count. Simplify it, or use valuesDynamicPattern');

function unroll(pattern: Pattern): { steps: Step[]; start: number } {
  const steps: Step[] = [{ next: [] }];
  function add(step: Step): number {
    if (steps.length > MAX_STATES) throw tooIntricate();
    return steps.push(step) - 1;
  }
  function build(part: Pattern, exit: number): number {
    switch (part.kind) {
      case 'characters':
        return add({ spans: part.spans, next: [exit] });
      case 'sequence':
        return part.parts.reduceRight((next, inner) => build(inner, next), exit);
      case 'choice':
        return add({ next: part.parts.map((inner) => build(inner, exit)) });
      case 'group':
        return build(part.body, exit);
      case 'repeat': {
        if (part.most > MAX_LENGTH) throw tooIntricate();
        let entry = exit;
        for (let copy = part.most; copy > 0; copy--) {
          entry = build(part.body, entry);
          if (copy > part.least) entry = add({ next: [entry, exit] });
        }
        return entry;
      }
      default:
        throw new PatternError(
          `has ${part.kind === 'assertion' ? 'a lookaround or a word boundary' : 'a back-reference'}, so its strings cannot be counted. Use valuesDynamicPattern`,
        );
    }
  }
  return { start: build(pattern, 0), steps };
}

/** The automaton of a pattern's strings, or of those with exactly `length` characters. */
export function buildAutomaton(pattern: Pattern, length?: number): State {
  if (longestMatch(pattern) > MAX_LENGTH) throw tooIntricate();
  const { steps, start } = unroll(pattern);
  const known = new Map<string, State>();

  function reachable(entries: readonly number[]): number[] {
    const found = new Set(entries);
    for (const id of found) if (!steps[id]!.spans) for (const next of steps[id]!.next) found.add(next);
    return [...found].filter((id) => id === 0 || steps[id]!.spans).sort((a, b) => a - b);
  }

  function stateOf(entries: readonly number[], left: number | undefined): State {
    const ids = reachable(entries);
    const key = `${left} ${ids}`;
    const seen = known.get(key);
    if (seen) return seen;
    if (known.size > MAX_STATES) throw tooIntricate();

    const readers = left === 0 ? [] : ids.filter((id) => id !== 0).map((id) => steps[id]!);
    const ends = readers.flatMap((step) => step.spans!.flatMap(([first, last]) => [first, last + 1]));
    const cuts = [...new Set(ends)].sort((a, b) => a - b);
    const accepts = ids[0] === 0 && !left;
    const edges: State['edges'][number][] = [];
    let exactCount = accepts ? 1n : 0n;
    for (const [i, first] of cuts.entries()) {
      const moving = readers.filter((step) => step.spans!.some((span) => span[0] <= first && first <= span[1]));
      if (moving.length === 0) continue;
      const targets = moving.map((step) => step.next[0]!);
      const edge = { first, width: cuts[i + 1]! - first, to: stateOf(targets, left && left - 1) };
      if (edge.to.count > 0) edges.push(edge);
      exactCount += BigInt(edge.width) * edge.to.exactCount;
    }
    const state = { accepts, edges, exactCount, count: Number(exactCount) };
    known.set(key, state);
    return state;
  }

  return stateOf([start], length);
}

/** The `index`th string in order of code point. O(length), and in plain numbers once few enough strings remain. */
export function stringAt(start: State, index: Int): string {
  let text = '';
  let state = start;
  while (state.count > MAX_SIZE) {
    let rest = BigInt(index) - (state.accepts ? 1n : 0n);
    if (rest < 0n) return text;
    for (const { first, width, to } of state.edges) {
      const offset = rest / to.exactCount;
      if (offset < width) {
        text += String.fromCodePoint(first + Number(offset));
        index = rest % to.exactCount;
        state = to;
        break;
      }
      rest -= BigInt(width) * to.exactCount;
    }
  }
  let rest = Number(index);
  while (!state.accepts || rest-- > 0) {
    for (const { first, width, to } of state.edges) {
      if (rest < width * to.count) {
        const offset = Math.floor(rest / to.count);
        text += String.fromCodePoint(first + offset);
        rest -= offset * to.count;
        state = to;
        break;
      }
      rest -= width * to.count;
    }
  }
  return text;
}
