import { betaCdf, exp, gammaCdf, log, normalCdf } from '../../math/functions.ts';
import { problemAt } from '../config/config-error.ts';
import type { DistributionSettings } from '../config/distribution-keys.ts';
import type { Place } from '../config/place.ts';
import { show } from '../config/shape.ts';
import { calling } from '../config/user-code.ts';

export type NumberRange = readonly [low: number, high: number];

export interface Cdf {
  /** It rises, but need not end at 1. */
  cdf(x: number): number;
  /** Where all but a millionth of it lies. */
  readonly support: NumberRange;
}

type Kind = NonNullable<DistributionSettings['kind']>;
type Maker = (given: DistributionSettings, span: NumberRange) => Cdf;

/** The sum of rank^-exponent up to `rank`: term by term at first, and then as an integral. */
function harmonic(exponent: number, rank: number): number {
  const power = (x: number, to: number): number => exp(to * log(x));
  const exact = Math.min(Math.floor(rank), 30);
  let sum = 0;
  for (let n = 1; n <= exact; n++) sum += power(n, -exponent);
  const [from, to] = [exact + 0.5, Math.floor(rank) + 0.5];
  if (Math.abs(exponent - 1) < 1e-9) return sum + log(to / from);
  return sum + (power(to, 1 - exponent) - power(from, 1 - exponent)) / (1 - exponent);
}

const gamma = (shape: number, scale: number): Cdf => ({
  cdf: (x) => gammaCdf(shape, x / scale),
  support: [0, (shape + 10 * Math.sqrt(shape) + 15) * scale],
});

/** Each with its parameters, whose defaults fit the span of the values. */
const LAWS: Readonly<Record<Kind, readonly [parameters: string, Maker]>> = {
  uniform: ['', (_, support) => ({ cdf: (x) => x, support })],
  normal: [
    'mean stddev',
    (given, [low, high]) => {
      const { mean = (low + high) / 2, stddev = (high - low) / 6 } = given;
      return { cdf: (x) => normalCdf((x - mean) / stddev), support: [mean - 6 * stddev, mean + 6 * stddev] };
    },
  ],
  lognormal: [
    'median sigma',
    (given, [low, high]) => {
      const { median = low + (high - low) / 8, sigma = 1 } = given;
      return {
        cdf: (x) => (x > 0 && median > 0 ? normalCdf(log(x / median) / sigma) : 0),
        support: [0, median * exp(6 * sigma)],
      };
    },
  ],
  exponential: ['mean', (given, [low, high]) => gamma(1, given.mean ?? low + (high - low) / 5)],
  gamma: ['shape scale', ({ shape = 2, scale }, [, high]) => gamma(shape, scale ?? high / (4 * shape))],
  beta: [
    'alpha beta',
    ({ alpha = 2, beta = 2 }, [low, high]) => ({
      cdf: (x) => betaCdf(alpha, beta, (x - low) / (high - low)),
      support: [low, high],
    }),
  ],
  poisson: [
    'mean',
    (given, [low, high]) => {
      const { mean = low + (high - low) / 4 } = given;
      return {
        cdf: (x) => (x < 0 ? 0 : 1 - gammaCdf(Math.floor(x) + 1, mean)),
        support: [0, mean + 10 * Math.sqrt(mean) + 10],
      };
    },
  ],
  binomial: [
    'trials probability',
    (given, [, high]) => {
      const { trials = Math.floor(high), probability = 0.5 } = given;
      const upTo = (hits: number): number => (hits >= trials ? 1 : 1 - betaCdf(hits + 1, trials - hits, probability));
      return { cdf: (x) => (x < 0 ? 0 : upTo(Math.floor(x))), support: [0, trials] };
    },
  ],
  zipf: [
    'exponent',
    ({ exponent = 1 }, support) => ({ cdf: (rank) => (rank < 1 ? 0 : harmonic(exponent, rank)), support }),
  ],
};

function shareFrom(cdf: Cdf['cdf'], x: number, place: Place): number {
  const share: unknown = calling(place, 'cdf', () => cdf(x));
  if (typeof share === 'number' || typeof share === 'boolean' || typeof share === 'string') return Number(share);
  throw problemAt(place, `cdf gave ${show(share)} for ${x}. Return a number from 0 to 1.`);
}

export function cdfOf(given: DistributionSettings, span: NumberRange): Cdf {
  const { kind, cdf, place } = given;
  if (cdf && !kind) return { cdf: (x) => shareFrom(cdf, x, place), support: span };
  if (!kind)
    throw problemAt(
      place,
      'A distribution needs a kind or a cdf. Example: distribution: { kind: normal, mean: 40, stddev: 12 }',
    );
  const [parameters, make] = LAWS[kind];
  const stray = Object.keys(given).find((key) => !['kind', 'place', ...parameters.split(' ')].includes(key));
  if (stray)
    throw problemAt(
      place,
      `The ${kind} distribution takes ${parameters.replace(' ', ' and ') || 'no parameter'}. Remove ${stray}.`,
    );
  return make(given, span);
}

export function quantileOf({ cdf, support }: Cdf, share: number): number {
  let [low, high] = support;
  for (let step = 0; step < 30; step++) {
    const middle = (low + high) / 2;
    if (cdf(middle) < share) low = middle;
    else high = middle;
  }
  return high;
}
