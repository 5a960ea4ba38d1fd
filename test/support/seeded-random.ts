import { randomStream } from '@holorm/core';

/** `HOLORM_TEST_SEED=7 HOLORM_TEST_RUNS=5000` tries other and more cases. Case n of a run has the seed `first + n`. */
export function seeds(usualRuns: number): number[] {
  const first = Number(process.env.HOLORM_TEST_SEED ?? 0);
  return Array.from({ length: Number(process.env.HOLORM_TEST_RUNS ?? usualRuns) }, (_, index) => first + index);
}

/** Counts are pinned for the seeds that run unless the environment asks for others. */
export const hasUsualSeeds = !process.env.HOLORM_TEST_SEED && !process.env.HOLORM_TEST_RUNS;

/** Choices that depend on nothing but a seed. */
export class SeededRandom {
  readonly #seed: number;
  #draws = 0;

  constructor(seed: number) {
    this.#seed = seed;
  }

  /** Both ends are included. */
  between(low: number, high: number): number {
    return low + Math.floor(randomStream(this.#seed, this.#draws++) * (high - low + 1));
  }

  chance(percent: number): boolean {
    return this.between(1, 100) <= percent;
  }

  pick<T>(options: readonly T[]): T {
    return options[this.between(0, options.length - 1)]!;
  }

  /** Runs one of the makers. */
  one<T>(...makers: (() => T)[]): T {
    return this.pick(makers)();
  }

  several<T>(low: number, high: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.between(low, high) }, (_, index) => make(index));
  }

  /** Different options, in any order. */
  some<T>(low: number, high: number, options: readonly T[]): T[] {
    const left = [...options];
    const most = Math.min(high, left.length);
    return this.several(Math.min(low, most), most, () => left.splice(this.between(0, left.length - 1), 1)[0]!);
  }
}
