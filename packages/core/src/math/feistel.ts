import { mix } from './hash.ts';
import type { Permutation } from './permutation.ts';

const ROUND_STEP = 0x3c6ef372;

/**
 * A Feistel network over a grid of about √size by √size, which takes turns to shift its rows and its columns. The grid
 * overshoots by less than one row, so walking the cycle back into range is rare. Coordinates stay below 2^27, and all
 * the work is in 32-bit integers, as each `| 0` tells the compiler. Each `tweak` gives another permutation.
 */
export class Feistel implements Permutation {
  readonly size: number;
  private readonly seed: number;
  private readonly passes: number;
  private readonly width: number;
  private readonly height: number;
  private readonly lastWidth: number;

  /** A pass is two rounds. */
  constructor(size: number, seed: number, passes: number) {
    this.size = size;
    this.seed = seed | 0;
    this.passes = passes;
    this.width = Math.max(1, Math.ceil(Math.sqrt(size)));
    this.height = Math.max(1, Math.ceil(size / this.width));
    this.lastWidth = size - (this.height - 1) * this.width;
  }

  at(index: number, tweak = 0): number {
    const width = this.width | 0;
    const height = this.height | 0;
    const passes = this.passes | 0;
    let y = (index / width) | 0;
    let x = (index - y * width) | 0;
    do {
      let key = this.seed ^ tweak;
      for (let pass = 0; pass < passes; pass++) {
        key = (key + ROUND_STEP) | 0;
        y = wrap((y + shift(x ^ key, height) - height) | 0, height);
        x = wrap((x + shift(~y ^ key, width) - width) | 0, width);
      }
    } while (y === height - 1 && x >= this.lastWidth);
    return y * width + x;
  }

  indexOf(value: number, tweak = 0): number {
    const width = this.width | 0;
    const height = this.height | 0;
    const passes = this.passes | 0;
    let y = (value / width) | 0;
    let x = (value - y * width) | 0;
    do {
      let key = ((this.seed ^ tweak) + Math.imul(passes, ROUND_STEP)) | 0;
      for (let pass = 0; pass < passes; pass++) {
        x = wrap(x - shift(~y ^ key, width), width);
        y = wrap(y - shift(x ^ key, height), height);
        key = (key - ROUND_STEP) | 0;
      }
    } while (y === height - 1 && x >= this.lastWidth);
    return y * width + x;
  }
}

/** A hash scaled into 0..modulus-1. */
function shift(word: number, modulus: number): number {
  return ((mix(word) >>> 0) * (modulus * 2 ** -32)) | 0;
}

/** Brings -modulus..modulus-1 into range with no branch, since that branch could not be predicted. */
function wrap(value: number, modulus: number): number {
  return (value + ((value >> 31) & modulus)) | 0;
}
