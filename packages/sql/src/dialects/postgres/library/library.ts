import type { Overload } from '../overloads/declare.ts';
import { aggregateOverloads } from './aggregates.ts';
import { arrayOverloads } from './arrays.ts';
import { floatOverloads } from './floats.ts';
import { integerOverloads } from './integers.ts';
import { intervalOverloads } from './intervals.ts';
import { likeOverloads } from './like.ts';
import { numericOverloads } from './numerics.ts';
import { seriesOverloads } from './series.ts';
import { sessionOverloads } from './session.ts';
import { stringOverloads } from './strings.ts';
import { timestampOverloads } from './timestamps.ts';

/** Every function and operator, declared on the first call that a statement makes. */
export function listOverloads(): Overload[] {
  return [
    aggregateOverloads(),
    arrayOverloads(),
    floatOverloads(),
    integerOverloads(),
    intervalOverloads(),
    likeOverloads(),
    numericOverloads(),
    seriesOverloads(),
    sessionOverloads(),
    stringOverloads(),
    timestampOverloads(),
  ].flat();
}
