import { Decimal, readGeometry, types, writeGeometry } from '@holorm/core';
import { type Overload, scalar } from '../overloads/declare.ts';

/** GeoJSON's own reference system, which it therefore never names. */
const WGS84 = 4326;

/** PostGIS rounds the digits that it would print, not the exact double, and takes halves to even. */
function roundShown(coordinate: number, decimals: number): number {
  const shown = Decimal.of(types.numeric.parse(String(coordinate)));
  if (shown.scale <= decimals) return coordinate;
  const isEvenHalf = shown.scale === decimals + 1 && /(?:^-?|[02468])5$/.test(String(shown.units));
  return Number(String(shown.rounded(decimals, isEvenHalf ? 'truncate' : 'nearest')));
}

function toGeoJson(value: string, decimals = 9): string {
  const { geometry, srid } = readGeometry(value);
  const crs = srid === 0 || srid === WGS84 ? undefined : { type: 'name', properties: { name: `EPSG:${srid}` } };
  const round = (_key: string, part: unknown): unknown =>
    typeof part === 'number' ? roundShown(part, Math.max(decimals, 0)) : part;
  return JSON.stringify({ type: geometry.type, crs, coordinates: geometry.coordinates }, round);
}

/** Of PostGIS, only what an ORM wraps a spatial column in to store and load it. */
export function geometryOverloads(): Overload[] {
  return [
    scalar('st_geomfromgeojson(text): geometry', (text) => writeGeometry(readGeometry(text))),
    scalar('st_setsrid(geometry, int4): geometry', (value, srid) => writeGeometry({ ...readGeometry(value), srid })),
    scalar('st_srid(geometry): int4', (value) => readGeometry(value).srid),
    scalar('st_asgeojson(geometry, int4?): text', toGeoJson),
    scalar('st_asgeojson(geography, int4?): text', toGeoJson),
  ];
}
