import { Place } from './place.ts';
import { callback, choice, count, positive, ratio, real } from './scalars.ts';
import { isRecord, optional, type RecordIn, type RecordOut, record, type Shape } from './shape.ts';

const kind = choice('uniform', 'normal', 'lognormal', 'exponential', 'gamma', 'beta', 'poisson', 'binomial', 'zipf');

type Cdf = (x: number) => number;

const keys = {
  kind: optional(kind, 'normal', 'The family of the distribution.'),
  cdf: optional(callback<Cdf>(), '(x) => x * x', 'In place of a kind: the share of the rows up to a value.'),
  mean: optional(real, '40', 'Of normal, exponential and poisson.'),
  stddev: optional(positive, '12', 'Of normal.'),
  median: optional(positive, '30', 'Of lognormal.'),
  sigma: optional(positive, '0.8', 'Of lognormal: the standard deviation of the logarithm.'),
  shape: optional(positive, '2', 'Of gamma.'),
  scale: optional(positive, '10', 'Of gamma.'),
  alpha: optional(positive, '2', 'Of beta.'),
  beta: optional(positive, '5', 'Of beta.'),
  trials: optional(count, '10', 'Of binomial.'),
  probability: optional(ratio, '0.3', 'Of binomial.'),
  exponent: optional(positive, '1.2', 'Of zipf.'),
};

export interface DistributionConfig extends RecordIn<typeof keys> {}
export interface DistributionSettings extends RecordOut<typeof keys> {}

const long = record(keys);

/** A kind or a function may stand alone. */
export const distribution: Shape<DistributionConfig | DistributionConfig['kind'] | Cdf, DistributionSettings> = {
  expected: 'a kind or an object',
  read(place, context) {
    const { value, key, parent } = place;
    if (isRecord(value)) return long.read(place, context);
    return long.read(new Place({ [typeof value === 'function' ? 'cdf' : 'kind']: value }, key, parent), context);
  },
  schema: (definitions) => ({ anyOf: [kind.schema(definitions), long.schema(definitions)] }),
};
