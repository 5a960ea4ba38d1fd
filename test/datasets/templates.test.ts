import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { root } from '../cli/support.ts';
import { cellsOf, configOf, opened } from './support.ts';

const GIVEN = [
  { name: 'first', values: ['{{ ada }}'] },
  { name: 'price', type: 'numeric(5,2)', values: ['9.50'] },
  { name: 'cost', type: 'numeric(5,2)', values: ['10.00'] },
  { name: 'at', type: 'timestamptz', values: ['2024-01-31T23:30:00Z'] },
  { name: 'meta', type: 'jsonb', values: [{ tags: ['a', 'b'] }] },
  { name: 'none', type: 'integer', nullRatio: 1 },
];
const cellOf = async (keys) =>
  (
    await cellsOf(
      await opened(configOf([{ name: 't', columns: [{ name: 'c', ...keys }, ...GIVEN] }])),
      'SELECT c FROM t',
    )
  )[0];

test.each([
  [{ template: '{{ first | upper }}!' }, '{{ ADA }}!'],
  [{ template: '{{ price }} {% if price < cost %}under{% endif %} {{ price | times: 2 }}' }, '9.50 under 19'],
  [{ template: '{{ at }} {{ at | date: "%b %-d, %H:%M" }}' }, '2024-01-31T23:30:00Z Jan 31, 23:30'],
  [{ template: '{% for tag in meta.tags %}#{{ tag }}{% endfor %}{{ none | default: "-" }}' }, '#a#b-'],
  [{ template: '{{ cost | plus: 1 }}', type: 'integer' }, 11],
  [{ template: '{{ none }}', nullable: true }, null],
  [{ values: ['x'], when: [{ if: 'price < 10', template: 'at {{ price }}' }] }, 'at 9.50'],
  [{ validate: { check: 'price < cost' } }, true],
  [{ validate: { check: 'none > 0' } }, false],
  [
    {
      validate: { columns: ['price', 'none'], check: (row) => JSON.stringify(row) === '{"price":"9.50","none":null}' },
    },
    true,
  ],
])('%j gives %j', async (keys, expected) => {
  expect(await cellOf(keys)).toEqual(expected);
});

test.each([
  [{ template: '{{ frist }}' }, /frist.*Did you mean 'first'/],
  [{ template: '{{ c }}' }, /computed from each other: public.t.c → public.t.c/],
  [{ template: '{{ first | shout }}' }, /undefined filter: shout/],
  [{ template: '{% if first %}' }, /not closed/],
  [{ template: '{% include "package.json" %}' }, /tag "include" not found/],
  [{ template: '{{ "now" | date: "%Y" }}' }, /cannot read the clock/],
  [{ template: '{{ meta.tags | sample }}' }, /undefined filter: sample/],
  [{ template: '{% for n in (1..1000000000) %}x{% endfor %}' }, /limit exceeded/],
  [{ template: '{{ first }}', type: 'integer' }, /template gives a value that is no integer/],
  [{ validate: { check: 'prize > 0' } }, /column "prize" does not exist/],
  [{ validate: { check: () => true } }, /needs the columns that it checks/],
  [{ validate: { columns: ['price'], check: async () => true } }, /Return true or false/],
])('%j is refused at start', async (keys, message) => {
  await expect(cellOf(keys)).rejects.toThrow(message);
});

test("a template reads its row's parent", async () => {
  const id = { name: 'id', mode: 'counter' };
  const columns = [
    { name: 'user_id', valuesForeignColumn: ['users', 'id'] },
    { name: 'c', template: '{{ user_id }}: {{ user.name }}' },
  ];
  const database = await opened(
    configOf([
      { name: 't', columns },
      { name: 'users', size: 1e9, columns: [id, { name: 'name' }] },
    ]),
  );
  expect(
    await cellsOf(database, "SELECT count(*) FROM t JOIN users ON id = user_id WHERE c = id || ': ' || name"),
  ).toEqual(['50']);
});

test('the built package loads a library only for a config that needs it', () => {
  const loadedFor = (column) => {
    const config = JSON.stringify(configOf([{ name: 't', columns: [{ name: 'c', ...column }] }]));
    const script = `require('holorm').openDatabase(${config}).then(() => console.log(Object.keys(require.cache).join()))`;
    const files = execFileSync(process.execPath, ['-e', script], { cwd: root, encoding: 'utf8' });
    return [...new Set(files.match(/liquidjs|csv-parse|tinyglobby|cfworker|parquet/g))];
  };
  expect([loadedFor({}), loadedFor({ template: 'x' })]).toEqual([[], ['liquidjs']]);
});
