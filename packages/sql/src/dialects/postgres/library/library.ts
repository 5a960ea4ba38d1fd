import type { Overload } from '../overloads/declare.ts';
import { absentOverloads } from './absent.ts';
import { aggregateOverloads } from './aggregates.ts';
import { arrayOverloads } from './arrays.ts';
import { byteOverloads } from './bytes.ts';
import { floatOverloads } from './floats.ts';
import { formattingOverloads } from './formatting/functions.ts';
import { geometryOverloads } from './geometries.ts';
import { hstoreOverloads } from './hstores.ts';
import { integerOverloads } from './integers.ts';
import { intervalOverloads } from './intervals.ts';
import { jsonBuildingOverloads } from './json/build.ts';
import { jsonEditingOverloads } from './json/edit.ts';
import { jsonInspectionOverloads } from './json/inspect.ts';
import { likeOverloads } from './like.ts';
import { moneyOverloads } from './money.ts';
import { networkOverloads } from './networks.ts';
import { numericPowerOverloads } from './numeric-powers.ts';
import { numericOverloads } from './numerics.ts';
import { quotingOverloads } from './quoting.ts';
import { rangeOverloads } from './ranges.ts';
import { regexOverloads } from './regex/functions.ts';
import { searchOverloads } from './search/functions.ts';
import { seriesOverloads } from './series.ts';
import { sessionOverloads } from './session.ts';
import { statisticsOverloads } from './statistics.ts';
import { stringOverloads } from './strings.ts';
import { timeFieldOverloads } from './time-fields.ts';
import { timestampOverloads } from './timestamps.ts';
import { trigramOverloads } from './trigrams.ts';
import { vectorOverloads } from './vectors.ts';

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
