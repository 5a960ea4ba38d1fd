import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadConfig, openDatabase } from '@holorm/files';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/scratch-folder.ts';

const withColumn = (keys: string) => `schemas: [{ name: s, tables: [{ name: t, columns: [{ name: x, ${keys} }] }] }]`;

async function opening(text: string | Buffer, prepare = (_folder: string) => {}) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'app.yaml'), text);
  prepare(folder);
  return openDatabase(await loadConfig(join(folder, 'app.yaml')));
}

test.for([
  ['brackets', `a: ${'['.repeat(1e6)}`, /more than 200 levels/],
  ['dashes', '- '.repeat(1e6), /more than 200 levels/],
  ['indents', Array.from({ length: 2000 }, (_, at) => `${' '.repeat(at)}a:`).join('\n'), /more than 200 levels/],
  [
    'aliases',
    Array.from({ length: 40 }, (_, at) => `k${at}: &k${at} [${at ? `*k${at - 1}, *k${at - 1}` : 1}]`).join('\n'),
    /over a million values/,
  ],
  ['bytes', '#'.repeat(5_000_001), /larger than 5 MB/],
  ['repeats in a pattern', withColumn("valuesPattern: '((a{999}){999}){999}'"), /The pattern/],
  ['states in a pattern', withColumn("valuesPattern: '[ab]{0,40}a[ab]{40}'"), /The pattern/],
  ['groups in a pattern', withColumn(`valuesPattern: '${'('.repeat(1e5)}'`), /The pattern/],
  ['letters in a pattern', withColumn(`valuesPattern: '${'a|b'.repeat(1e6)}'`), /The pattern/],
] as const)('too many %s are refused by name', async ([, text, message]) => {
  await expect(opening(text)).rejects.toMatchObject({
    code: 'INVALID_CONFIG',
    message: expect.stringMatching(message),
  });
});

test('a huge value list is refused unread', async () => {
  const grow = (folder: string) => {
    writeFileSync(join(folder, 'list.txt'), '');
    truncateSync(join(folder, 'list.txt'), 3e9);
  };
  await expect(opening(withColumn('valuesResource: list.txt'), grow)).rejects.toThrow(/larger than 50 MB/);
});

test('a list may serve a field of an object', async () => {
  const database = await opening(withColumn('fields: { a: { valuesResource: list.txt } }'), (folder) =>
    writeFileSync(join(folder, 'list.txt'), 'only \r\n\r\n'),
  );
  expect((await database.query('SELECT x FROM t LIMIT 1')).rows).toEqual([{ x: { a: 'only' } }]);
});
