import { absentOverloads } from './library/absent.ts';
import { aggregateOverloads } from './library/aggregates.ts';
import { arrayOverloads } from './library/arrays.ts';
import { byteOverloads } from './library/bytes.ts';
import { floatOverloads } from './library/floats.ts';
import { formattingOverloads } from './library/formatting/functions.ts';
import { geometryOverloads } from './library/geometries.ts';
import { hstoreOverloads } from './library/hstores.ts';
import { integerOverloads } from './library/integers.ts';
import { intervalOverloads } from './library/intervals.ts';
import { jsonBuildingOverloads } from './library/json/build.ts';
import { jsonEditingOverloads } from './library/json/edit.ts';
import { jsonInspectionOverloads } from './library/json/inspect.ts';
import { likeOverloads } from './library/like.ts';
import { moneyOverloads } from './library/money.ts';
import { networkOverloads } from './library/networks.ts';
import { numericPowerOverloads } from './library/numeric-powers.ts';
import { numericOverloads } from './library/numerics.ts';
import { quotingOverloads } from './library/quoting.ts';
import { rangeOverloads } from './library/ranges.ts';
import { regexOverloads } from './library/regex/functions.ts';
import { searchOverloads } from './library/search/functions.ts';
import { seriesOverloads } from './library/series.ts';
import { sessionOverloads } from './library/session.ts';
import { statisticsOverloads } from './library/statistics.ts';
import { stringOverloads } from './library/strings.ts';
import { timeFieldOverloads } from './library/time-fields.ts';
import { timestampOverloads } from './library/timestamps.ts';
import { trigramOverloads } from './library/trigrams.ts';
import { vectorOverloads } from './library/vectors.ts';
import type { Overload } from './overloads/declare.ts';

/** Every function and operator, declared on the first call that a statement makes. */
export function listOverloads(): Overload[] {
  return [
    absentOverloads(),
    aggregateOverloads(),
    arrayOverloads(),
    byteOverloads(),
    floatOverloads(),
    formattingOverloads(),
    geometryOverloads(),
    hstoreOverloads(),
    integerOverloads(),
    intervalOverloads(),
    jsonBuildingOverloads(),
    jsonEditingOverloads(),
    jsonInspectionOverloads(),
    likeOverloads(),
    moneyOverloads(),
    networkOverloads(),
    numericOverloads(),
    numericPowerOverloads(),
    quotingOverloads(),
    rangeOverloads(),
    regexOverloads(),
    searchOverloads(),
    seriesOverloads(),
    sessionOverloads(),
    statisticsOverloads(),
    stringOverloads(),
    timeFieldOverloads(),
    timestampOverloads(),
    trigramOverloads(),
    vectorOverloads(),
  ].flat();
}
