import { enumType, parseTypeName, recordOf, types } from '@holorm/core';
import { postgres } from '@holorm/postgres';
import { expect, it } from 'vitest';
import { useEmptyPair } from './select-lists.ts';

const pair = useEmptyPair();

const STAND_INS: Record<string, string> = {
  anyarray: 'int4[]',
  anycompatiblearray: 'int4[]',
  anyelement: 'int4',
  anynonarray: 'int4',
  anycompatible: 'int4',
  '"any"': 'int4',
  anyrange: 'int4range',
  anymultirange: 'int4multirange',
};

function typeNamed(name: string) {
  if (name === 'record') return recordOf([{ name: 'a', type: types.integer }]);
  return name === 'anyenum' ? enumType('mood', ['calm']) : parseTypeName(STAND_INS[name] ?? name);
}

const FUNCTIONS = `
  SELECT proname AS name, format_type(prorettype, NULL) AS result,
    ARRAY(SELECT format_type(CASE WHEN provariadic <> 0 AND n = pronargs THEN provariadic ELSE id END, NULL)
      FROM unnest(proargtypes) WITH ORDINALITY AS a(id, n)) AS parameters
  FROM pg_proc WHERE pronamespace::regnamespace::text IN ('pg_catalog', 'public')`;
const OPERATORS = `
  SELECT oprname AS name, format_type(oprresult, NULL) AS result,
    array_remove(ARRAY[format_type(nullif(oprleft, 0), NULL), format_type(oprright, NULL)], NULL) AS parameters
  FROM pg_operator WHERE oprname NOT IN ('=', '<>', '<', '<=', '>', '>=')`;

type Resolve = (name: string, given: NonNullable<ReturnType<typeof typeNamed>>[]) => { returns: { name: string } };

/** The catalog's entries that Holorm neither resolves to the same type nor refuses by name, and how many it resolves. */
async function gaps(query: string, resolve: Resolve) {
  const { rows } = await pair.real.client.query<{ name: string; result: string; parameters: string[] }>(query);
  const callable = rows.filter(
    ({ parameters, result }) => parameters.every(typeNamed) && !/internal|cstring|trigger|handler/.test(result),
  );
  expect(callable.length).toBeGreaterThan(300);
  let resolved = 0;
  const found = callable.flatMap(({ name, result, parameters }) => {
    try {
      const { returns } = resolve(
        name,
        parameters.map((parameter) => typeNamed(parameter)!),
      );
      resolved++;
      return returns.name === typeNamed(result)?.name ? [] : `${name}(${parameters}) gives ${returns.name}`;
    } catch (error) {
      return (error as { code?: string }).code === '0A000' ? [] : `${name}(${parameters}): ${error}`;
    }
  });
  return { found, resolved };
}

/** A new refusal lowers these counts. The catalogs of PostgreSQL 15 and of PGlite differ, and other servers have none. */
function countFor(counts: { version15: number; pglite: number }) {
  if (pair.isVersion15) return counts.version15;
  return pair.isServer ? expect.any(Number) : counts.pglite;
}

it("resolves each of the server's functions to its type, or refuses it by name", async () => {
  const columns = ['a', 'b'].map((name) => ({ name, type: types.text }));
  expect(await gaps(FUNCTIONS, (name, given) => postgres.routine(name, { types: given, columns }))).toEqual({
    found: [],
    resolved: countFor({ version15: 706, pglite: 690 }),
  });
});

it("resolves each of the server's operators to its type, or refuses it by name", async () => {
  expect(await gaps(OPERATORS, (name, given) => postgres.operator(name, given.at(-2), given.at(-1)!))).toEqual({
    found: [],
    resolved: countFor({ version15: 264, pglite: 251 }),
  });
});
