import type { FunctionDefinition } from '@holorm/database';
import { expect, it } from 'vitest';
import { closing, column, configOf, noteIds, open } from './support.ts';

const twice = { name: 'twice', args: ['integer'], returns: 'integer', implementation: (n: number) => 2 * n };

it('is shared with forks, whenever they were made, and outlasts a reset and a restore', async () => {
  const database = await open();
  const [snapshot, earlier] = [database.snapshot(), closing(database.fork())];
  await expect(database.query('SELECT twice(4)')).rejects.toMatchObject({ code: '42883' });
  earlier.registerFunction(twice);
  database.reset();
  database.restore(snapshot);

  for (const each of [database, earlier, closing(database.fork())]) {
    expect(await column(each, 'SELECT twice(4)')).toEqual([8]);
  }
  await expect((await open()).query('SELECT twice(4)')).rejects.toMatchObject({ code: '42883' });
});

it('is replaced by one with the same arguments, and overloaded by others', async () => {
  const database = await open();
  database.registerFunction(twice);
  expect(await column(database, 'SELECT twice(4)')).toEqual([8]);
  database.registerFunction({ ...twice, implementation: (n: number) => -n });
  database.registerFunction({ name: 'twice', args: ['text'], returns: 'text', implementation: (s: string) => s + s });
  expect(await column(database, 'SELECT twice(4)')).toEqual([-4]);
  expect(await column(database, 'SELECT twice(body) FROM notes GROUP BY 1 ORDER BY 1')).toEqual([
    'byebye',
    'hellohello',
  ]);
});

it('serves defaults, checks and generated columns', async () => {
  const columns = [
    { name: 'a', valuesRange: [1, 5], defaultSql: 'twice(2)' },
    { name: 'b', type: 'integer', generatedAs: 'twice(a)' },
  ];
  const tables = [{ name: 't', writeable: true, size: 5, columns, checks: [{ sql: 'twice(a) < 20' }] }];
  const database = await open(configOf([], { schemas: [{ name: 'app', tables }] }));
  database.registerFunction(twice);
  await database.query('INSERT INTO t DEFAULT VALUES');
  expect(await column(database, 'SELECT b FROM t ORDER BY a')).toEqual([2, 4, 6, 8, 8, 10]);
  await expect(database.query('INSERT INTO t (a) VALUES (10)')).rejects.toMatchObject({ code: '23514' });
});

it.each<[string, string, unknown]>([
  ['boolean', 'true', true],
  ['bigint', '9007199254740993', 9007199254740993n],
  ['numeric', '1.50', '1.50'],
  ['timestamptz', '2020-01-02 03:04:05+00', new Date('2020-01-02T03:04:05Z')],
  ['jsonb', '{"a": [1]}', { a: [1] }],
  ['text[]', '{a,NULL}', ['a', null]],
  ['bytea', '\\x00ff', new Uint8Array([0, 255])],
])('takes and gives a %s as a plain value', async (type, text, plain) => {
  const database = await open();
  const seen: unknown[] = [];
  database.registerFunction({ name: 'same', args: [type], returns: type, implementation: (x) => seen.push(x) && x });
  expect(await column(database, 'SELECT same($1)::text', [text])).toEqual([text]);
  expect(seen).toEqual([plain]);
});

it('sees NULL only if it is not strict, and runs for each row if it is volatile', async () => {
  const database = await open();
  let calls = 0;
  const counting = { args: ['integer'], returns: 'integer', implementation: () => ++calls };
  database.registerFunction({ ...counting, name: 'picky' });
  database.registerFunction({ ...counting, name: 'next', strict: false, volatile: true });
  expect(await column(database, 'SELECT picky(NULL)')).toEqual([null]);
  expect(await column(database, 'SELECT next(NULL) FROM notes')).toEqual([1, 2, 3, 4, 5]);
});

it.each<[string, FunctionDefinition['implementation'], string]>([
  ['throws', () => JSON.parse('{'), 'P0001'],
  ['is async', async () => 1, '0A000'],
  ['gives a value of another type', () => 'many', '22P02'],
])('fails its statement whole if it %s', async (_, fail, code) => {
  const database = await open();
  database.registerFunction({ ...twice, implementation: (n: number) => (n < 4 ? n : fail()) });
  await expect(database.query('DELETE FROM notes WHERE twice(id) > 0')).rejects.toMatchObject({ code });
  expect(await noteIds(database)).toHaveLength(5);
});

it.each<[unknown, RegExp]>([
  [undefined, /give a name, its args and an implementation/],
  [{ ...twice, implementation: 'n * 2' }, /give a name, its args and an implementation/],
  [{ ...twice, returns: 'number' }, /twice names the type 'number', which is unknown/],
])('refuses the definition %o', async (definition, message) => {
  const database = await open();
  expect(() => database.registerFunction(definition as FunctionDefinition)).toThrow(message);
});
