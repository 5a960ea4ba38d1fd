import { hash, randomStream } from '../../../math/hash.ts';
import type { Permutation } from '../../../math/permutation.ts';
import { shuffle } from '../../../math/shuffle.ts';
import type { Pace } from './pace.ts';
import { SECONDS_PER_DAY } from './seconds.ts';

/** When each row of a table came to be. */
export interface Births {
  /** From the oldest to the newest. */
  readonly rows: Permutation;
  /** It never falls as the position rises. */
  secondsAt(position: number): number;
}

export interface Interleaving {
  readonly size: number;
  readonly seed: number;
  /** The first rows, which are to be the oldest. */
  readonly pinned: number;
  /** The start is for rows with no dated parent. */
  readonly period: readonly [start: number, end: number];
  readonly now: number;
  readonly pace: Pace;
  /** With it, a row follows its newest parent by this much at most. */
  readonly delay: number | undefined;
  newestParentOf(row: number): number;
  /** The row's parent in its own table, or -1. */
  parentOf(row: number): number;
}

/** How far back each of a busy table's newest rows lies at most. */
const NEWEST = [SECONDS_PER_DAY / 2, 6 * SECONDS_PER_DAY];

function birthAfter(table: Interleaving, ranks: Permutation, row: number, parent: number): number {
  const { size, seed, period, now, pace, delay } = table;
  const start = Number.isFinite(parent) ? parent : period[0];
  // Only a hint can have put the parent past the end.
  const end = start <= period[1] ? period[1] : start <= now ? now : start + 30 * SECONDS_PER_DAY;
  if (row < table.pinned) return start;
  const [rank, jitter] = [ranks.at(row), randomStream(seed, row)];
  const quantile = (rank + jitter) / size;
  if (delay !== undefined && Number.isFinite(parent)) {
    const square = quantile * quantile;
    return start + Math.floor(Math.min(delay, end - start) * (0.001 + 0.999 * square * square));
  }
  const usual = start + Math.floor((end - start) * pace.shareAt(quantile));
  const recency = pace.isBusy && size > 2 * NEWEST.length ? NEWEST[size - 1 - rank] : undefined;
  return recency === undefined ? usual : Math.max(usual, end - Math.floor(recency * jitter));
}

/** Gives each row a time after those of its own parents. O(size log size), and it keeps three numbers for each row. */
export function interleave(table: Interleaving): Births {
  const { size } = table;
  const ranks = shuffle(size, hash(table.seed, 1));
  const times = new Float64Array(size).fill(Number.NaN);
  for (let first = 0; first < size; first++) {
    const chain: number[] = [];
    let row = first;
    for (; row >= 0 && Number.isNaN(times[row]) && chain.at(-1) !== row; row = table.parentOf(row)) chain.push(row);
    let above = row >= 0 && chain.at(-1) !== row ? times[row]! : Number.NEGATIVE_INFINITY;
    for (const each of chain.reverse()) {
      above = birthAfter(table, ranks, each, Math.max(above, table.newestParentOf(each)));
      times[each] = above;
    }
  }
  const rows = Uint32Array.from(times.keys()).sort((a, b) => times[a]! - times[b]! || a - b);
  const positions = new Uint32Array(size);
  for (const [position, row] of rows.entries()) positions[row] = position;
  return {
    rows: { size, at: (position) => rows[position]!, indexOf: (row) => positions[row]! },
    secondsAt: (position) => times[rows[position]!]!,
  };
}
