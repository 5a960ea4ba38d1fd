import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { cellsOf, rowsOf, tableOf } from './support.ts';

const csv = (contents, dataset = {}, table = {}) => tableOf({ 'a.csv': contents }, dataset, table);
const bytes = (text) => Buffer.from(text, 'latin1');

let warnings: string[];
beforeEach(() => {
  warnings = [];
  vi.spyOn(process, 'emitWarning').mockImplementation((message) => void warnings.push(message));
});
afterEach(() => vi.restoreAllMocks());

describe('a CSV file loses no row to a stray separator', () => {
  test.each([
    [['Acme', 'Foo, Inc.', 'Bar']],
    [['Foo, Inc.', 'Bar']],
    [['Acme', 'Foo,Inc.']],
    [['A; B', 'Acme', 'C | D', 'E, F, G', 'Bar', 'Baz']],
    [['Acme', 'Bar', 'Foo, Inc.', 'Baz', 'Qux, Ltd.']],
  ])('in the one column %j', async (companies) => {
    const database = await csv(['company', ...companies].join('\r\n'));
    expect(await rowsOf(database)).toEqual(companies.map((company) => ({ company })));
  });

  test('in one column of decimal commas, or where headerLine says so', async () => {
    expect(await cellsOf(await csv('price\n1,5\n2,25\n3\n'))).toEqual(['1.50', '2.25', '3.00']);
    const names = await csv('name\nDoe, John\n"Roe, Jane"\n', { headerLine: 1 });
    expect(await cellsOf(names)).toEqual(['Doe, John', 'Roe, Jane']);
  });

  test.each([
    ['name\nDoe, John\nRoe, Jane\n', 2],
    ['name\nAda\nDoe, John\nRoe, Jane\n', 3],
    ['name\nDoe,John\nRoe,Jane\nAda\nPoe,Ed\n', 2],
    ['name\nDoe,John\nRoe,Jane\n', 2],
    ['Full Name\nred,green\nKim,Texas\n', 2],
    ['Artist\nAda\nDoe,John\nRoe,Jane\n', 3],
    ['Artist\nFoo,Inc.\nBar,Inc.\n', 2],
    ['name,city\nAda,London\nBob,Rome,or,else,Paris\nCy,Oslo\n', 3],
    ['name,city\nAda,London\nBob,Rome,or,else,Paris\n', 3],
    ['name,,\nAda,,\nBob,ask,again\nCy,,\n', 3],
  ])('but is refused where %j could be a table under a title', async (contents, line) => {
    await expect(csv(contents)).rejects.toThrow(RegExp(`a.csv:${line}: .*separator.*headerLine.*: ${line} or 1`));
  });

  test.each([
    ['People\nname, city\nAda, London\nBob, Rome\n', ['Ada', 'London', 'Bob', 'Rome']],
    ['People\nName,City\nAda\nBob,Rome\n', ['Ada', null, 'Bob', 'Rome']],
    ['Animals\nspecies, habitat\nOtter, River\n', ['Otter', 'River']],
    ['Charts 2024\nArtist, Album\nBob\nAda, First\n', ['Bob', null, 'Ada', 'First']],
    ['people\nArtist\tAlbum\nAda\nBob\tSecond\n', ['Ada', null, 'Bob', 'Second']],
  ])('and the words of %j tell a table from a list', async (contents, cells) => {
    expect(await cellsOf(await csv(contents))).toEqual(cells);
  });

  test('and warns of a list whose header could be a title', async () => {
    expect(await cellsOf(await csv('Artist\nAda\nDoe,John\nBob\n'))).toEqual(['Ada', 'Doe,John', 'Bob']);
    expect(warnings).toEqual([expect.stringMatching(/a.csv:1: .* one column.*headerLine/)]);
  });

  test('and warns of a title unless an empty line sets it apart', async () => {
    const table = 'name,city\nAda,London\nBob,Rome\n';
    for (const title of ['People\n\n', 'People\nOf note\nBy us\n\n', 'People\n'])
      expect(await cellsOf(await csv(title + table))).toEqual(['Ada', 'London', 'Bob', 'Rome']);
    expect(await cellsOf(await csv('People\nOf note\n\nname,city\nAda\nBob,Rome\n'))).toEqual([
      'Ada',
      null,
      'Bob',
      'Rome',
    ]);
    expect(warnings).toEqual([expect.stringMatching(/a.csv:2: .* the line above it for a title/)]);
  });
});

describe('a data frame', () => {
  const ROWS = [
    { name: 'say "hi"', n: 1, x: '1.5', ok: true },
    { name: null, n: null, x: 'Infinity', ok: null },
    { name: 'NA', n: 100_000, x: '2.0', ok: false },
  ];

  test.each([
    ['pandas', ',name,n,x,ok\n0,"say ""hi""",1.0,1.5,True\n1,,,inf,\n2,NA,100000.0,2.0,False\n'],
    ['write.csv', '"","name","n","x","ok"\n"1","say ""hi""",1,1.5,TRUE\n"2",NA,NA,Inf,NA\n"3","NA",100000,2,FALSE\n'],
    ['write.csv2', '"";"name";"n";"x";"ok"\n"1";"say ""hi""";1;1,5;TRUE\n"2";NA;NA;Inf;NA\n"3";"NA";1e+05;2;FALSE\n'],
    ['write.table', '"name" "n" "x" "ok"\n"1" "say \\"hi\\"" 1 1.5 TRUE\n"2" NA NA Inf NA\n"3" "NA" 1e+05 2 FALSE\n'],
  ])('is read as %s writes it', async (_, contents) => {
    expect(await rowsOf(await csv(contents, {}, { columns: [{ name: 'n', type: 'integer' }] }))).toEqual(ROWS);
    expect(warnings).toEqual([]);
  });

  test.each([
    [
      ',city\nada,London\nbob,Rome\n',
      [
        { row_label: 'ada', city: 'London' },
        { row_label: 'bob', city: 'Rome' },
      ],
    ],
    [',n\n7,1\n', [{ row_label: 7, n: 1 }]],
    [',,v\na,x,p\n', [{ row_label: 'a', row_label_2: 'x', v: 'p' }]],
    [',0,1\n0,5,6\n', [{ 0: 5, 1: 6 }]],
    [
      '"a","b"\n"x",1\n"y",NA\n',
      [
        { a: 'x', b: 1 },
        { a: 'y', b: null },
      ],
    ],
    ['"a","b"\n"x","y",\n', [{ a: 'x', b: 'y' }]],
  ])('keeps the labels that do more than count, in %j', async (contents, rows) => {
    expect(await rowsOf(await csv(contents))).toEqual(rows);
  });

  test('gives its row numbers on request, and is read from the JSON of pandas', async () => {
    expect(await cellsOf(await csv(',a\n0,x\n1,y\n', { columns: { id: 'row_label' } }))).toEqual([0, 1]);
    const frame = await tableOf({ 'a.json': '{"a":{"0":"x","1":null},"n":{"0":1,"1":2}}' });
    expect(await rowsOf(frame)).toEqual([
      { a: 'x', n: 1 },
      { a: null, n: 2 },
    ]);
    await expect(tableOf({ 'a.json': '{"ada":{"n":1}}' })).rejects.toThrow(/a list of objects/);
  });
});

describe('a file that is not UTF-8', () => {
  test('is read as Windows-1252, with a warning unless that is stated', async () => {
    const contents = bytes('name;note\r\nAda;-\r\nGr\xf6\xdfe;\x845 \x80\x93\r\n');
    expect(await cellsOf(await csv(contents))).toEqual(['Ada', '-', 'Größe', '„5 €“']);
    await csv(contents, { encoding: 'windows-1252' });
    expect(warnings).toEqual([expect.stringMatching(/a.csv:3: .* windows-1252, .*'Größe'. Set dataset.encoding/)]);
  });

  test.each([
    ['Windows-1251', 'name\n\xcc\xee\xf1\xea\xe2\xe0\n', /a.csv:2: .*Set dataset.encoding/],
    ['Shift JIS', 'name\n\x83e\x83X\x83g\n', /a.csv:2: .*Set dataset.encoding/],
    ['UTF-8 in part', 'name\nZo\xc3\xab\nCaf\xe9\n', /a.csv:3: .*Set dataset.encoding/],
    ['a workbook', 'PK\x03\x04\0\0\xff', /Save a workbook as CSV/],
  ])('is refused if it is %s', async (_, contents, message) => {
    await expect(csv(bytes(contents))).rejects.toThrow(message);
  });
});

test('a Markdown fence around a file is taken off, and its lines still count', async () => {
  expect(await rowsOf(await csv('```csv\nname\nAda\n```\n'))).toEqual([{ name: 'Ada' }]);
  await expect(tableOf({ 'a.json': '```json\n[\n{"a": NaN}]\n```' })).rejects.toThrow(/a.json:3: .*'NaN'/);
});

describe('nesting', () => {
  const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);

  test('of 2,000 levels is read', async () => {
    const database = await tableOf({ 'a.jsonl': `{"a": {"b": ${nested(1998)}}}` });
    expect(await cellsOf(database, 'SELECT length(a::text) FROM t')).toEqual([2 * 1998 + 7]);
  });

  test.each([
    ['a.json', `[\n{"a": ${nested(1e5)}}]`],
    ['a.jsonl', `{"a": 1}\n{"a": ${nested(1e5)}}`],
    ['a.csv', `a\n${nested(1e5)}`],
  ])('beyond that is refused in %s', async (name, contents) => {
    await expect(tableOf({ [name]: contents }, {}, { columns: [{ name: 'a', type: 'jsonb' }] })).rejects.toThrow(
      RegExp(`${name}:2: .*nests more than 2,000 levels`),
    );
  });
});
