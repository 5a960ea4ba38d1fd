import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { DuckDBInstance } from '@duckdb/node-api';
import { exportData } from '@holorm/seed';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../support/scratch-folder.ts';
import { AWKWARD_TEXTS, awkward, id, mockOf, staffTables } from './support/staff-tables.ts';
import { expectSameRows, TARGETS } from './support/targets.ts';

const duckdb = await (await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' })).connect();
const duck = async (sql: string) => (await duckdb.runAndReadAll(sql)).getRowsJson();

const read = (...path: string[]): string => readFileSync(join(...path), 'utf8');
const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, withFileTypes: true }).filter((it) => it.isFile());

/** A type, a value of it, and how DuckDB names and shows it from Parquet. */
const CELLS = [
  ['integer', 7, 'INTEGER', '7'],
  ['bigint', '9007199254740993', 'BIGINT', '9007199254740993'],
  ['numeric(8,2)', '-12.50', 'DECIMAL(8,2)', '-12.50'],
  ['numeric(30,5)', '-1234567890123456789012345.00001', 'DECIMAL(30,5)', '-1234567890123456789012345.00001'],
  ['double precision', 0.1, 'DOUBLE', '0.1'],
  ['real', 0.5, 'FLOAT', '0.5'],
  ['boolean', true, 'BOOLEAN', 'true'],
  ['date', '1969-12-31', 'DATE', '1969-12-31'],
  ['timestamp', '2020-02-29 10:00:00.123456', 'TIMESTAMP', '2020-02-29 10:00:00.123456'],
  ['timestamptz', '2020-02-29T10:00:00Z', 'TIMESTAMP WITH TIME ZONE', '2020-02-29 10:00:00+00'],
  ['bytea', '\\x00ff', 'BLOB', '\\x00\\xFF'],
  ['integer[]', '{1,NULL}', 'INTEGER[]', '[1, NULL]'],
  ['jsonb', '{"a": 1}', 'VARCHAR', '{"a": 1}'],
  ['text', 'é😀', 'VARCHAR', 'é😀'],
] as const;

async function specimen() {
  const mock = await mockOf([
    { name: 'cells', size: 0, columns: CELLS.map(([type], at) => ({ name: `c${at}`, type, nullable: true })) },
  ]);
  await mock.query(
    `INSERT INTO cells VALUES (${CELLS.map(([, value]) => `'${value}'`)}), (${CELLS.map(() => 'NULL')})`,
  );
  return mock;
}

test.for(['none', 'snappy', 'gzip', 'brotli', 'zstd'] as const)(
  'DuckDB reads Parquet under %s, with real types',
  async (compression) => {
    const folder = scratchFolder();
    await exportData(await specimen(), folder, { format: 'parquet', compression });
    const file = `'${join(folder, 'cells.parquet')}'`;
    await duck("SET TimeZone = 'UTC'");
    expect((await duck(`DESCRIBE FROM ${file}`)).map((row) => row[1])).toEqual(CELLS.map((cell) => cell[2]));
    expect(await duck(`SELECT COLUMNS(*)::VARCHAR FROM ${file}`)).toEqual([
      CELLS.map((cell) => cell[3]),
      CELLS.map(() => null),
    ]);
    expect(await duck(`SELECT DISTINCT lower(compression) FROM parquet_metadata(${file})`)).toEqual([
      [compression.replace('none', 'uncompressed')],
    ]);
  },
);

test.for(['parquet', 'csv', 'jsonl', 'json'] as const)('parts and files of %s add up to the whole', async (format) => {
  const [mock, folder] = [await mockOf(staffTables(100_003)), scratchFolder()];
  await mock.query("UPDATE staff SET code = 'changed' WHERE id = 7");
  await Promise.all(
    [1, 0, 2].map((index) => exportData(mock, folder, { format, numFiles: 2, partition: { index, of: 3 } })),
  );
  expect(readdirSync(join(folder, 'staff'))).toHaveLength(6);
  const summary =
    'SELECT count(*)::text, count(DISTINCT id)::text AS ids, sum(id::bigint * boss)::text AS links, max(code) FROM';
  expect(await duck(`${summary} '${folder}/staff/*.${format}'`)).toEqual(
    (await mock.query(`${summary} staff`)).rows.map(Object.values),
  );
  expect(await duck(`SELECT count(*) FROM '${folder}/teams/*.${format}'`)).toEqual([['5']]);
});

test('JSON keeps every digit', async () => {
  const folder = scratchFolder();
  await exportData(await specimen(), folder, { format: 'jsonl' });
  expect(read(folder, 'cells.jsonl').split('\n')[0]).toBe(
    '{"c0":7,"c1":9007199254740993,"c2":-12.50,"c3":-1234567890123456789012345.00001,"c4":0.1,"c5":0.5,"c6":true,"c7":"1969-12-31",' +
      '"c8":"2020-02-29T10:00:00.123456","c9":"2020-02-29T10:00:00Z","c10":"AP8=","c11":[1,null],"c12":{"a": 1},"c13":"é😀"}',
  );
});

test.for(['csv', 'json', 'parquet'] as const)('awkward texts and names survive %s', async (format) => {
  const folder = scratchFolder();
  const { files } = await exportData(await mockOf([{ ...awkward, name: '../up' }]), folder, { format });
  expect(files).toEqual([{ path: join(folder, `%2E%2E%2Fup.${format}`), rows: AWKWARD_TEXTS.length }]);
  const options = format === 'csv' ? `, allow_quoted_nulls = false, quote = '"', escape = '"', new_line = '\\n'` : '';
  expect((await duck(`FROM read_${format}('${files[0]!.path}'${options})`)).map((row) => row[1])).toEqual(
    AWKWARD_TEXTS,
  );
});

test('CSV can keep formulas as text, and leaves numbers alone', async () => {
  const columns = [
    { name: '@text', mode: 'fixed', values: ['=1+1', '+a', '-b', '@c', 'd=e'] } as const,
    { name: 'n', values: [-1] },
  ];
  const folder = scratchFolder();
  await exportData(await mockOf([{ name: 't', size: 5, columns }]), folder, {
    escapeFormulas: true,
    compression: 'gzip',
  });
  expect(String(gunzipSync(readFileSync(join(folder, 't.csv.gz'))))).toBe(
    "'@text,n\n'=1+1,-1\n'+a,-1\n'-b,-1\n'@c,-1\nd=e,-1\n",
  );
});

for (const { name, dialect, open, isMissing } of TARGETS) {
  describe.skipIf(isMissing)(`a dump for ${name}`, () => {
    test.for([undefined, 3])('loads, from %s files', async (numFiles) => {
      const [mock, real] = [await mockOf([...staffTables(), awkward], dialect), await open()];
      const { files } = await exportData(mock, scratchFolder(), { format: 'sql', numFiles });
      for (const { path } of files) await real.script(read(path));
      await expectSameRows(mock, real, dialect);
      await real.query('INSERT INTO teams (head) VALUES (1)');
      expect(await real.query('SELECT max(id) FROM teams')).toEqual([[6]]);
    });

    test('loads from a mock of another dialect', async () => {
      const [mock, real, folder] = [await specimen(), await open(), scratchFolder()];
      await exportData(mock, folder, { format: 'sql', dialect });
      await real.script(read(folder, 'dump.sql'));
      expect(
        await real.query("SELECT c0, c13 FROM cells WHERE c1 = 9007199254740993 AND c6 AND c7 = '1969-12-31'"),
      ).toEqual([[7, 'é😀']]);
    });
  });
}

test('a file is only replaced when asked', async () => {
  const [mock, folder] = [await mockOf(staffTables()), scratchFolder()];
  writeFileSync(join(folder, 'teams.csv'), 'mine');
  await expect(exportData(mock, folder)).rejects.toMatchObject({ code: 'FILE_EXISTS' });
  expect([readdirSync(folder), read(folder, 'teams.csv')]).toEqual([['teams.csv'], 'mine']);
  await exportData(mock, folder, { overwrite: true });
  expect(read(folder, 'teams.csv')).toMatch(/^id,head\n/);
});

test('the files of an earlier split are not left to be read twice', async () => {
  const [mock, folder] = [await mockOf(staffTables()), scratchFolder()];
  await exportData(mock, folder, { numFiles: 3 });
  await expect(exportData(mock, folder, { numFiles: 2 })).rejects.toMatchObject({ code: 'FILE_EXISTS' });
  await exportData(mock, folder, { numFiles: 2, overwrite: true });
  expect(readdirSync(join(folder, 'teams'))).toEqual(['part-00000-of-00002.csv', 'part-00001-of-00002.csv']);
});

test('an abort or a failure leaves no file', async () => {
  const [folder, stop] = [scratchFolder(), new AbortController()];
  const onProgress = ({ table }) => table === 'staff' && stop.abort(new Error('enough'));
  await expect(
    exportData(await mockOf(staffTables(50_000)), folder, { signal: stop.signal, onProgress }),
  ).rejects.toThrow('enough');
  const endless = await mockOf([
    ...staffTables(),
    { name: 'z', columns: [id, { name: 'day', type: 'date', values: ['infinity'] }] },
  ]);
  await expect(exportData(endless, folder, { format: 'parquet' })).rejects.toThrow(/z.day holds infinity/);
  expect(filesIn(folder)).toEqual([]);
});
