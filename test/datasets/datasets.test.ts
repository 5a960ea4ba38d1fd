import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { HoloDataSource } from '@holorm/typeorm';
import * as fc from 'fast-check';
import { EntitySchema } from 'typeorm';
import { describe, expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../support/scratch-folder.ts';
import { cellsOf, configOf, opened, rowsOf, tableOf } from './support.ts';

const AS_TEXT =
  'SELECT sku, name, price::text, added::text, pg_typeof(price)::text AS p, pg_typeof(added)::text AS a FROM t';
const CLEAN = 'sku,name,price,added\n007,Café €,1234.50,2024-01-31\n120,"Tea, green",3.00,2024-02-01\n';
const ROWS = [
  { sku: '007', name: 'Café €', price: '1234.50', added: '2024-01-31', p: 'numeric', a: 'date' },
  { sku: '120', name: 'Tea, green', price: '3.00', added: '2024-02-01', p: 'numeric', a: 'date' },
];
const legacy = Buffer.from(CLEAN.replace('€', '\x80'), 'latin1');

describe('a CSV file', () => {
  test.each([
    ['clean', CLEAN],
    ['with a BOM and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
    ['as UTF-16 with tabs', Buffer.from(`\ufeff${CLEAN.replace(/,(?! )/g, '\t')}`, 'utf16le')],
    ['in Windows-1252', legacy, { encoding: 'windows-1252' }],
    ['from a German Excel', 'sep=;\nsku;name;price;added\n007;Café €;1.234,50;31.01.2024\n120;Tea, green;3;01.02.2024'],
    [
      'with a title and empty rows',
      `Products,,,\nExported,2024-03-01,,\n,,,\n${CLEAN.replace('\n120', '\n,,,\n\n120')},,,\n`,
    ],
    [
      'from an American Excel',
      'sku,name,price,added\n="007",Café €,"$1,234.50",1/31/24\n120,"Tea, green",$3.00,2/1/24',
    ],
    ['with named months', 'sku|name|price|added\n007 | Café € | 1 234,50 | 31-Jan-24\n120|Tea, green|3|Feb 1, 2024'],
    ['with wide digits', CLEAN.replace('1234.50', '１２３４．５０')],
    ['with a total', `${CLEAN}Total,,1237.50,\n`, { footerRows: 1 }],
    ['joined from two', CLEAN.replace('\n120', '\nsku,name,price,added\n120')],
  ])('gives the same table %s', async (_, contents, options = {}) => {
    expect(await rowsOf(await tableOf({ 'a.csv': contents }, options), AS_TEXT)).toEqual(ROWS);
  });

  test.each([
    ['a;b\nx;1,234\n', /a.csv:2: '1,234' in b could be 1234 or 1.234. Set dataset.decimal/],
    ['a,b\nx,01/02/2024\n', /a.csv:2: .* could be 2024-02-01 or 2024-01-02. Set dataset.dateOrder to dmy or mdy/],
    ['a,b\nx,1\ny,n/a\n', /a.csv:3: 'n\/a' stands among the numbers of b. Set dataset.nulls/],
    ['a;b\nx;1,5\ny;2.5\n', /a.csv:3: '2.5' in b is no number as the others are spelled/],
    ['a,b\nunit,EUR\nx,1\ny,2\nz,3\n', /a.csv:2: 'EUR' in b is no number/],
    ['a,b\nx,$1\ny,€2\n', /b mixes \$ and €/],
    [`${CLEAN}Total,,1237.50,\n`, /a.csv:4: .*Set dataset.footerRows/],
    ['x,1\ny,2\n', /a.csv:1: .*'1' looks like data. Set dataset.headerLine/],
    ['a,b\n"x\ny",1\nz,2,3\n', /a.csv:4: Cell 3 has no name/],
    ['a,b;c\nx,y;z\n', /could each part the cells. Set dataset.separator/],
    ['a,a\nx,y\n', /Two columns are named 'a'/],
    ['a,b\n"p\nq",1\n"x,2\ny,3\nz,4\n', /a.csv:4: A quote in this row is never closed/],
    ['a,b\np,1\n"x,2\ny,3\nsay "hi",4\n', /a.csv:3: A quote in this row runs on into later rows/],
    ['a,b\n', /The dataset has no rows/],
    ['', /The file is empty/],
    [Buffer.alloc(50_000_001, 'a'), /A dataset may have 50 MB/],
  ])('names what is wrong or ambiguous, case %#', async (contents, message) => {
    await expect(tableOf({ 'a.csv': contents })).rejects.toThrow(message);
  });

  test('is settled by its options, by its other columns, and by declared types', async () => {
    const dataset = { decimal: 'comma', dateOrder: 'mdy', nulls: ['n/a'] };
    const given = await tableOf({ 'a.csv': 'a;b;c\n1,234;01/02/2024;n/a\n' }, dataset);
    expect(await cellsOf(given, 'SELECT a, b::text, c FROM t')).toEqual(['1.234', '2024-01-02', null]);
    expect(await cellsOf(await tableOf({ 'a.csv': 'a;b\n1,234;0,5\n' }))).toEqual(['1.234', '0.5']);
    const columns = [
      { name: 'a', type: 'text' },
      { name: 'b', type: 'integer' },
      { name: 'c', type: 'jsonb' },
    ];
    expect(await cellsOf(await tableOf({ 'a.csv': 'a;b;c\n1,234;007;[1]\n' }, {}, { columns }))).toEqual([
      '1,234',
      7,
      [1],
    ]);
  });

  test('keeps what only looks like a number or a date', async () => {
    const cells = ['+4930123', '192.168.100.200', '1.2.10', '12E4', '555 123 456'];
    expect(await cellsOf(await tableOf({ 'a.csv': 'a\n1\n2\n3\n04\n' }))).toEqual(['1', '2', '3', '04']);
    expect(await cellsOf(await tableOf({ 'a.csv': `a,b,c,d,e\n${cells}\n` }))).toEqual(cells);
  });

  test('is blamed by line for a cell that its column cannot hold', async () => {
    const files = { 'a.csv': 'a,b\nx,1\n\nlong,\nx,2\n' };
    await expect(tableOf(files, {}, { columns: [{ name: 'a', type: 'varchar(2)' }] })).rejects.toThrow(
      /a.csv:4 \(public.t.a\): 'long' is no/,
    );
    await expect(tableOf(files, {}, { primaryKey: ['b'] })).rejects.toThrow(/a.csv:4 .*b is empty here/);
    await expect(tableOf(files, {}, { primaryKey: ['a'] })).rejects.toThrow(/a.csv:5: \(a\) is unique/);
  });
});

test('JSON, JSON Lines and globs give their rows, with long numbers whole', async () => {
  const json = await tableOf({ 'a.json': '[{"n": 9007199254740993, "o": {"k": 1}}, {"n": 1}]' });
  expect(await cellsOf(json)).toEqual(['9007199254740993', { k: 1 }, '1', null]);
  const parts = { 'p/2.jsonl': '{"b": "y", "a": 2}\n\n', 'p/1.jsonl': '{"a": 1, "b": "x"}' };
  expect(await cellsOf(await tableOf(parts, { path: 'p/*.jsonl' }))).toEqual([1, 'x', 2, 'y']);
  await expect(tableOf({ ...parts, 'p/3.jsonl': '{"c": 1}' }, { path: 'p/*' })).rejects.toThrow(/3.jsonl: Its columns/);
  await expect(tableOf({ 'a.jsonl': '{"a": 1}\n{' })).rejects.toThrow(/a.jsonl:2: This cannot be read as JSON/);
  await expect(tableOf({}, { path: 'no.csv' })).rejects.toThrow(/No file matches/);
});

test.each(['snappy', 'zstd', 'gzip'])("DuckDB's Parquet keeps its types and digits, with %s", async (codec) => {
  const cells = {
    'numeric(30,5)': '-1234567890123456789012345.00001',
    'numeric(8,2)': '12.50',
    bigint: '9007199254740993',
    date: '1969-12-31',
    timestamp: '1960-02-29 10:00:00.123456',
    time: '10:00:00.5',
    boolean: 'true',
    text: 'Café',
    uuid: '00000000-0000-4000-8000-000000000001',
    'integer[]': '[1]',
  };
  const file = join(scratchFolder(), 'a.parquet');
  const duckdb = await (await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' })).connect();
  const made = Object.entries(cells).map(([type, text], at) => `'${text}'::${type} AS c${at}`);
  await duckdb.run(`COPY (SELECT ${made}) TO '${file}' (COMPRESSION ${codec})`);
  const database = await tableOf({ 'a.parquet': readFileSync(file) });
  const read = await cellsOf(database, `SELECT ${made.map((_, at) => `c${at}::text`)} FROM t`);
  expect(read).toEqual(Object.values({ ...cells, 'integer[]': '{1}' }));
  await expect(tableOf({ 'a.parquet': 'PAR1' })).rejects.toThrow(/cannot be read as Parquet/);
});

test('a folder gives a row for each file', async () => {
  const files = { 'docs/b/two.md': 'Two', 'docs/one.md': 'One\r\n', 'docs/x.txt': '' };
  const database = await tableOf(files, { path: undefined, directory: 'docs', pattern: '**/*.md', contents: true });
  expect(await rowsOf(database)).toEqual([
    { source_path: 'docs/b/two.md', relative_path: 'b/two.md', file_name: 'two.md', content: 'Two' },
    { source_path: 'docs/one.md', relative_path: 'one.md', file_name: 'one.md', content: 'One\n' },
  ]);
});

describe('the rows', () => {
  const rows = [...Array(10).keys()].map((n) => ({ n, twice: 2 * n }));
  const open = (dataset, table = {}) => opened(configOf([{ name: 't', dataset: { rows, ...dataset }, ...table }]));
  const taken = async (dataset, table?) => cellsOf(await open(dataset, table), 'SELECT n FROM t');

  test('are selected, shuffled whole, and cycled', async () => {
    expect(await taken({ select: { range: [2, 4] } }, { size: 5 })).toEqual([2, 3, 4, 2, 3]);
    const parts = await Promise.all([0, 1, 2].map((partition) => taken({ select: { partition, of: 3 } })));
    expect(parts).toEqual([
      [0, 1, 2],
      [3, 4, 5],
      [6, 7, 8, 9],
    ]);
    const shuffled = await rowsOf(await open({ sampling: 'shuffle' }));
    expect(shuffled).not.toEqual(rows);
    expect(shuffled.toSorted((a, b) => a.n - b.n)).toEqual(rows);
    expect(await rowsOf(await open({ columns: { even: 'twice' } }, { size: 1 }))).toEqual([{ even: 0 }]);
  });

  test('are searched, not scanned, in a table of a trillion', async () => {
    const database = await open({}, { size: 1e12, columns: [{ name: 'id', mode: 'counter' }] });
    const count = await database.query('SELECT count(*) FROM t WHERE n >= 7');
    const page = await database.query('SELECT n FROM t ORDER BY twice DESC LIMIT 1');
    expect([count.rows, page.rows]).toEqual([[{ count: '300000000000' }], [{ n: 9 }]]);
    expect(count.rowsComputed + page.rowsComputed).toBeLessThan(5);
  });

  test('sort and count as a scan does, with NULLs and a last cycle cut short', () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.option(fc.nat(4)), { minLength: 1 }), fc.nat(40), async (values, size) => {
        const database = await open(
          { rows: values.map((n) => ({ n })) },
          { size, columns: [{ name: 'n', type: 'integer' }] },
        );
        const all = Array.from({ length: size }, (_, row) => values[row % values.length]);
        expect(await cellsOf(database)).toEqual(all);
        expect(await cellsOf(database, 'SELECT n FROM t ORDER BY n')).toEqual(
          all.toSorted((a, b) => (a ?? 9) - (b ?? 9)),
        );
        expect(await cellsOf(database, 'SELECT count(*)::int FROM t WHERE n = 2')).toEqual([
          all.filter((n) => n === 2).length,
        ]);
      }),
      { seed: 1, numRuns: 60 },
    ));

  test.each([
    [{}, { size: 11, primaryKey: ['n'] }, /the 10 rows of the dataset repeat to fill 11/],
    [{ select: { range: [0, 10] } }, {}, /the last row is 9/],
    [{ select: { partition: 3, of: 3 } }, {}, /a partition below of/],
    [{ path: 'a.csv' }, {}, /one of path, directory and rows/],
    [{ columns: { a: 'm' } }, {}, /no column 'm'. It has n, twice/],
    [
      {},
      { primaryKey: ['n'], foreignKeys: [{ columns: ['twice'], references: { table: 't', columns: ['n'] } }] },
      /Leave twice out of dataset.columns/,
    ],
  ])('are refused where they cannot hold, case %#', async (dataset, table, message) => {
    await expect(open(dataset, table)).rejects.toThrow(message);
  });
});

test.each(['postgres', 'mysql', 'sqljs'])(
  'an entity takes a dataset by its properties, and stays writeable, in %s',
  async (type) => {
    const columns = {
      id: { type: Number, primary: true, generated: true },
      fullName: { type: String, name: 'full_name' },
      tier: { type: 'simple-enum', enum: ['gold', 'tin'] },
    } as const;
    const dataset = { rows: [{ fullName: 'Ada', tier: 'tin', extra: 1 }] };
    const entities = [new EntitySchema({ name: 'User', columns })];
    const source = await new HoloDataSource(
      { type, database: type === 'mysql' ? 'app' : undefined, entities },
      { entities: { User: { dataset } } },
    ).initialize();
    onTestFinished(() => source.destroy());
    await source.manager.save('User', { fullName: 'Bo', tier: 'gold' });
    expect(await source.manager.find('User')).toEqual([
      { id: 1, fullName: 'Ada', tier: 'tin' },
      { id: 2, fullName: 'Bo', tier: 'gold' },
    ]);
  },
);
