import { Place } from './place.ts';
import { callback, choice, count, positive, ratio, real } from './scalars.ts';
import { isRecord, optional, type RecordOut, record, type Shape } from './shape.ts';

const kind = choice('uniform', 'normal', 'lognormal', 'exponential', 'gamma', 'beta', 'poisson', 'binomial', 'zipf');

type Cdf = (x: number) => number;

const keys = {
  kind: optional(kind, 'normal', 'The family of the distribution.'),
  cdf: optional(
    callback<Cdf>('(x: number) => number'),
    '(x) => x * x',
    'In place of a kind: the share of the rows up to a value.',
  ),
  mean: optional(real, '40', 'The mean of a normal, exponential or poisson distribution.'),
  stddev: optional(positive, '12', 'The standard deviation of a normal distribution.'),
  median: optional(positive, '30', 'The median of a lognormal distribution.'),
  sigma: optional(positive, '0.8', 'The standard deviation of the logarithm, in a lognormal distribution.'),
  shape: optional(positive, '2', 'The shape of a gamma distribution.'),
  scale: optional(positive, '10', 'The scale of a gamma distribution.'),
  alpha: optional(positive, '2', 'The first shape parameter of a beta distribution.'),
  beta: optional(positive, '5', 'The second shape parameter of a beta distribution.'),
  trials: optional(count, '10', 'The count of trials in a binomial distribution.'),
  probability: optional(ratio, '0.3', 'The chance that one trial succeeds, in a binomial distribution.'),
  exponent: optional(
    positive,
    '1.2',
    'The exponent of a zipf distribution. A higher one favours the first values more.',
  ),
};

export interface DistributionSettings extends RecordOut<typeof keys> {}

const long = record(keys, {
  name: 'DistributionConfig',
  meaning: "How often each value occurs. Parameters are in the values' units, and default to what suits their range.",
});

/** A kind or a function may stand alone. */
export const distribution: Shape<DistributionSettings> = {
  type: { anyOf: [long.type, kind.type, keys.cdf.shape.type, 'undefined'] },
  expected: 'a kind or an object',
  read(place, context) {
    const { value, key, parent } = place;
    if (isRecord(value)) return long.read(place, context);
    return long.read(new Place({ [typeof value === 'function' ? 'cdf' : 'kind']: value }, key, parent), context);
  },
  schema: (definitions) => ({ anyOf: [kind.schema(definitions), long.schema(definitions)] }),
};
