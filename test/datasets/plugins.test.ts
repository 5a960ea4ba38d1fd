import { definePlugin, schemaFault } from '@holorm/core';
import { assertValidPlugin, configSchemaWith, loadModule } from '@holorm/files';
import { HoloDataSource } from '@holorm/typeorm';
import { EntitySchema } from 'typeorm';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cellsOf, configOf, opened, projectOf } from './support.ts';

const schema = {
  sources: { multiples: { type: 'object', properties: { of: { type: 'integer' } }, additionalProperties: false } },
};
const numbers = definePlugin({
  name: 'numbers',
  schema,
  sources: { multiples: { type: 'bigint', values: ({ of = 7 }) => ({ size: 1e12, at: (index) => index * of }) } },
  guesses: [{ names: ['lucky'], use: { valuesFrom: 'multiples' } }],
  functions: [{ name: 'halve', args: ['bigint'], returns: 'bigint', implementation: (n) => n / 2 }],
});
const tableOf = (keys) => [
  {
    name: 't',
    size: 1e9,
    columns: [
      { name: 'c', ...keys },
      { name: 'half', expr: 'halve(c)' },
    ],
  },
];

test('a searchable source takes part in keys and searches, and a function in expr', async () => {
  const database = await opened(
    configOf(tableOf({ valuesFrom: 'multiples', options: { of: 10 }, unique: true }), { plugins: [numbers] }),
  );
  const [c] = await cellsOf(database, 'SELECT c FROM t OFFSET 999999999');
  expect(c % 10).toBe(0);
  expect(await database.query('SELECT half FROM t WHERE c = $1', [c])).toMatchObject({
    rows: [{ half: String(c / 2) }],
    rowsComputed: 1,
  });
});

test('holoOptions names plugins too', async () => {
  const entities = [
    new EntitySchema({ name: 'User', columns: { id: { type: Number, primary: true }, lucky: { type: 'bigint' } } }),
  ];
  const source = await new HoloDataSource({ type: 'postgres', entities }, { plugins: [numbers] }).initialize();
  onTestFinished(() => source.destroy());
  expect(await cellsOf(source.holo, 'SELECT count(*) FROM "user" WHERE lucky % 7 = 0')).toEqual(['50']);
});

test.each([
  [{ valuesFrom: 'multiples' }, [], /No plugin has 'multiples' among its sources. Name its plugin/],
  [{ valuesFrom: 'multiple' }, [numbers], /Did you mean 'multiples'/],
  [{ valuesFrom: 'multiples', options: { of: 'x' } }, [numbers], /options of multiples are wrong: .*at #\/of/],
  [{ valuesFrom: 'multiples', options: { by: 1 } }, [numbers], /Property "by"/],
  [{ valuesFrom: 'multiples', type: 'text' }, [numbers], /does not rise .* as text/],
  [{}, ['holorm-plugin-absent'], /'holorm-plugin-absent' is not found/],
  [{}, [numbers, { ...numbers, name: 'twin' }], /numbers and twin both have 'multiples'/],
  [{}, [{ name: 'p', source: {} }], /plugin p: Unknown key 'source'. Did you mean 'sources'/],
  [{}, [{ name: 'p', sources: { s: { type: 'text' } } }], /either values or cells/],
])('a mistake is named, case %#', async (keys, plugins, message) => {
  await expect(opened(configOf(tableOf(keys), { plugins }))).rejects.toThrow(message);
});

test('a package is run only by opening a config that names it, and its schema is read without it', async () => {
  const files = {
    'node_modules/bomb/index.js': 'throw new Error("it ran")',
    'node_modules/bomb/schema.json': JSON.stringify(schema),
  };
  expect(await cellsOf(await opened((await projectOf([], files)).config), 'SELECT 1')).toEqual([1]);
  const { config, folder } = await projectOf([], files, { plugins: ['bomb'] });
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(folder);
  const joined = configSchemaWith(['bomb']);
  cwd.mockRestore();
  const isValid = (options) =>
    !schemaFault(joined, configOf(tableOf({ valuesFrom: 'multiples', options })), loadModule);
  expect([isValid({ of: 1 }), isValid({ of: 'x' })]).toEqual([true, false]);
  await expect(opened(config)).rejects.toThrow('it ran');
});

let calls = 0;
const rows = [{ rows: [{ a: 1 }, { a: 2 }] }];

test.each([
  [{ sources: { s: { type: 'integer', cells: () => () => calls++ } } }, {}, /source s: it must give the same values/],
  [{ sources: { s: { type: 'integer', cells: () => (index) => (index === 900 ? 'x' : 1) } } }, {}, /'x' is no integer/],
  [
    {
      sources: { s: { type: 'integer', values: () => ({ size: 2000, at: (index) => (index === 1234 ? 0 : index) }) } },
    },
    {},
    /rise/,
  ],
  [{ readers: { r: () => [1] } }, { readers: { r: ['x'] } }, /reader r: it must give an object for each row/],
  [{ readers: { r: () => [] } }, {}, /reader r: it needs an example/],
  [
    { functions: [{ name: 'f', returns: 'integer', implementation: () => calls++ }] },
    { functions: { f: [[]] } },
    /or be volatile/,
  ],
  [{ processors: { p: { batch: (given) => given.slice(0, 1) } } }, { processors: { p: rows } }, /wherever batches end/],
  [
    { processors: { p: { batch: (given) => given.map(() => ({ b: 1 })) } } },
    { processors: { p: rows } },
    /declare in adds/,
  ],
  [{ guesses: [{ names: ['x'], use: { valuesFrom: 'absent' } }] }, {}, /rule for x: .*No plugin has 'absent'/],
])('assertValidPlugin finds a broken law, case %#', async (parts, examples, message) => {
  await expect(assertValidPlugin({ name: 'broken', ...parts }, examples)).rejects.toThrow(message);
});
