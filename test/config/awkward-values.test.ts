import { configJsonSchema, randomStream } from '@holorm/core';
import { openDatabase } from '@holorm/files';
import { HoloDataSource } from '@holorm/typeorm';
import { expect, test } from 'vitest';
import { entity } from '../typeorm/support/open.ts';
import {
  AWKWARD,
  COLUMNS,
  configWith,
  EDITION_2_CONFIG,
  outcomeOf,
  pathsIn,
  readAll,
  replaced,
  WHOLE_CONFIG,
} from './awkward.fixture.ts';

/** The share of all pairs of a place and a value that is tried. `HOLORM_TEST_SHARE=1` tries them all, in minutes. */
const SHARE = Number(process.env.HOLORM_TEST_SHARE ?? 0.03);

async function openAndRead(config, dialect?: string) {
  const database = await openDatabase(config);
  await readAll(database, dialect).finally(() => database.close());
}

/** The changes to `valid` after which `start` neither works nor refuses clearly. */
async function faultsOf(valid: object, start: (given) => Promise<unknown>, seed: number) {
  expect(await outcomeOf(() => start(valid))).toBe('works');
  const changes = pathsIn(valid).flatMap((path) => Object.keys(AWKWARD).map((name) => ({ path, name })));
  const faults: string[] = [];
  for (const { path, name } of changes.filter((_, at) => randomStream(seed, at) < SHARE)) {
    const isSql = /^(generatedAs|defaultSql|sql)$/.test(path.at(-1) ?? '');
    const outcome = await outcomeOf(() => start(replaced(valid, path, AWKWARD[name])), isSql);
    if (typeof outcome !== 'string') faults.push(`${path.join('.')} = ${name}: ${outcome}`);
  }
  return faults;
}

test('the valid configs use every key of a column, a table and the root', () => {
  const used = new Set([WHOLE_CONFIG, EDITION_2_CONFIG, ...COLUMNS].flatMap(pathsIn).flat());
  const { properties, definitions } = configJsonSchema();
  const levels = [
    properties,
    ...Object.values(definitions).flatMap(({ items }) =>
      items?.properties?.columnDefaults || items?.properties?.when ? items.properties : [],
    ),
  ];
  // A model's answers have tests of their own, as they need a file.
  expect([...new Set(levels.flatMap(Object.keys))].filter((key) => !used.has(key))).toEqual(['llm']);
});

test.for(COLUMNS.map((keys, seed) => [Object.keys(keys).join(', '), keys, seed] as const))(
  'any value in %s works or is refused',
  async ([, keys, seed]) => {
    expect(await faultsOf(keys, (given) => openAndRead(configWith(given)), seed)).toEqual([]);
  },
);

test('any value in the keys above a column works or is refused', async () => {
  expect(await faultsOf(WHOLE_CONFIG, openAndRead, 0)).toEqual([]);
});

test('any value in the keys of edition 2 works or is refused', async () => {
  expect(await faultsOf(EDITION_2_CONFIG, openAndRead, 0)).toEqual([]);
});

test("any value in an adapter's options and hints works or is refused", async () => {
  const entities = [
    entity('Shop', { name: { type: 'text' }, rank: { type: 'int', nullable: true } }),
    entity('Sale', {}, { relations: { shop: { type: 'many-to-one', target: 'Shop' } } }),
  ];
  const columns = { name: { values: ['a'], mode: 'default' }, rank: { ignore: true, type: 'integer' } };
  const options = {
    seed: 1,
    size: 3,
    now: 'now',
    scanLimit: 1000,
    guesses: [],
    plugins: [],
    export: {},
    entities: {
      Shop: { size: 2, writeable: true, schema: 'trade', name: 'shops', dataset: undefined, columns },
      Sale: { columns: { shop: { nullRatio: 0.5, distribution: 'zipf', when: [] } } },
    },
  };
  async function start(given) {
    const source = await new HoloDataSource({ type: 'postgres', entities }, given).initialize();
    await readAll(source.holo).finally(() => source.destroy());
  }
  expect(await faultsOf(options, start, 0)).toEqual([]);
});

test.for(['postgres', 'mysql', 'mariadb', 'sqlite'])(
  'any key under any type works or is refused on %s',
  async (dialect) => {
    const types = 'char(1) smallint numeric(3,5) real boolean date time timestamp interval json uuid bytea text[] inet';
    const pairs = COLUMNS.flatMap((keys) => types.split(' ').map((type) => ({ ...keys, type })));
    const faults: string[] = [];
    for (const keys of pairs.filter((_, at) => randomStream(dialect.length, at) < 3 * SHARE)) {
      const isSql = 'generatedAs' in keys;
      const outcome = await outcomeOf(() => openAndRead(configWith(keys, dialect), dialect), isSql);
      if (typeof outcome !== 'string') faults.push(`${JSON.stringify(keys)}: ${outcome}`);
    }
    expect(faults).toEqual([]);
  },
);

const cause = new TypeError('no price');
const fail = () => {
  throw cause;
};

test.for([
  ['generate threw for row 0', { generate: fail }],
  ['init threw', { generate: String, init: fail }],
  ['sourceFactory threw', { sourceFactory: fail }],
  ['sourceFactory threw for row 0', { sourceFactory: () => fail }],
  ['validate threw for row 0', { validate: { columns: ['id'], check: fail } }],
  ['cdf threw', { valuesRange: [1, 9], distribution: fail }],
] as const)("'%s' names the column, and keeps what was thrown", async ([text, keys]) => {
  await expect(openAndRead(configWith(keys))).rejects.toMatchObject({
    code: 'INVALID_CONFIG',
    message: `public.t.x: ${text}: no price. Correct the function.`,
    cause,
  });
});

test('a function that throws for a later row fails the statement that reads it', async () => {
  const database = await openDatabase(configWith({ generate: ({ index }) => (index === 3 ? fail() : 'a') }));
  await expect(database.query('SELECT x FROM t')).rejects.toThrow('public.t.x: generate threw for row 3: no price.');
});

test.for([
  [{ generate: async () => 1 }, 'A promise is no value'],
  [{ values: [AWKWARD['object that holds itself']] }, 'A value in values holds itself'],
  [{ values: [AWKWARD['deep list']] }, 'nests more than 1000 levels deep'],
  [{ type: 'jsonb', generate: () => AWKWARD['object that holds itself'] }, 'it holds itself'],
  [{ type: 'text', expr: 't::text' }, 'needs its own result'],
  [{ after: 'id', within: '9'.repeat(400) }, 'within'],
  [{ valuesRange: [null, '1 day'], type: 'interval' }, 'valuesRange needs both bounds'],
] as const)('case %#, which cannot work, is refused at start', async ([keys, text]) => {
  await expect(openDatabase(configWith(keys))).rejects.toMatchObject({
    code: 'INVALID_CONFIG',
    message: expect.stringContaining(text),
  });
});
