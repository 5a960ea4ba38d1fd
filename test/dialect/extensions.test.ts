import { openDatabase } from '@holorm/database';
import { afterAll, expect, it } from 'vitest';

// Neither oracle has pgvector or PostGIS. These answers are those of the two extensions' builds for PGlite.
const database = await openDatabase({ schemas: [] });
afterAll(() => database.close());

const LINE = `ST_GeomFromGeoJSON('{"type":"LineString","coordinates":[[1,2],[3,4.555]]}')`;

it.each([
  [`'[1,2,3]'::vector <-> '[4,6,3]'`, '5'],
  [`'[1,2,3]'::vector <=> '[4,5,6]'`, '0.025368153802923787'],
  [`'[1,2,3]'::vector <#> '[4,5,6]'`, '-32'],
  ['ARRAY[1, 2.5]::vector', '[1,2.5]'],
  [`'[1,2]'::vector::real[]`, '{1,2}'],
  [`ST_AsGeoJSON('POINT(1 2)'::geography)`, '{"type":"Point","coordinates":[1,2]}'],
  [
    `ST_AsGeoJSON(ST_SetSRID(${LINE}, 3857)::geometry, 2)`,
    '{"type":"LineString","crs":{"type":"name","properties":{"name":"EPSG:3857"}},"coordinates":[[1,2],[3,4.56]]}',
  ],
])('answers %s', async (expression, text) => {
  expect((await database.query(`SELECT (${expression})::text AS text`)).rows).toEqual([{ text }]);
});

it.each([
  [`'[1,2]'::vector <-> '[1]'`, '22000'],
  [`ST_Area(${LINE})`, '0A000'],
])('fails on %s with %s', async (expression, code) => {
  await expect(database.query(`SELECT ${expression}`)).rejects.toMatchObject({ code });
});
