import { createHash } from 'node:crypto';
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { ColumnConfig, HoloConfig, TableConfig } from '@holorm/core';
import { describe, expect, it, vi } from 'vitest';
import { PROBES, probe } from './changes.fixture.ts';
import { ADD_NOTE, configOf, noteIds, notes, open, scratchFile, tags, users } from './support.ts';

vi.mock('node:fs/promises', { spy: true });

const saved = readFileSync(new URL('version-1.json', import.meta.url), 'utf8');

function fileWith(content: string | Uint8Array) {
  const file = scratchFile();
  writeFileSync(file, content);
  return file;
}

/** Loads the file, and gives the error. The database must keep its changes and its open transaction. */
async function refusal(file: string, config?: HoloConfig) {
  const database = await open(config);
  await database.query(ADD_NOTE);
  await database.query('BEGIN; DELETE FROM notes WHERE id < 5');
  const error = await database.loadState(file).catch((thrown) => thrown);
  expect(await noteIds(database)).toEqual([5, 6]);
  return `${error.code} ${error.message.replace(file, 'FILE')}`;
}

const sortedKeys = (_: string, value: unknown) =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** As another program would write it, by the documented rule. */
function resealed(text: string) {
  const document = JSON.parse(text);
  const checksum = createHash('sha256').update(JSON.stringify(document.state, sortedKeys)).digest('hex');
  return JSON.stringify({ ...document, checksum });
}

it.each<[string, string | Uint8Array]>([
  ['CRLF and a byte-order mark', `\ufeff${saved.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${saved}`, 'utf16le')],
  ['other indents and sorted keys', JSON.stringify(JSON.parse(saved), sortedKeys, '\t')],
  ['a checksum worked out afresh', resealed(saved)],
])('a file with %s loads, and can be saved over', async (_, content) => {
  const [database, file] = [await open(), fileWith(content)];
  await database.loadState(file);
  await database.saveState(file);
  expect(await probe(database)).toEqual(PROBES);
});

describe('loadState refuses, and changes nothing,', () => {
  it.each<[string, string | Uint8Array, RegExp]>([
    ['that is empty', '', /^STATE_DAMAGED FILE is damaged: it is empty. Restore it from a copy/],
    ['that is cut short', saved.slice(0, -3), /^STATE_DAMAGED .* on line 313, it is cut short/],
    ['with the marks of a merge', saved.replace('  "state"', '<<<<<<< HEAD\n  "state"'), /damaged: on line 5, /],
    ['that nests without end', saved.replace('"ADA"', '['.repeat(1e5) + ']'.repeat(1e5)), /nests more than 2,000/],
    ['with one letter changed', saved.replace('"ADA"', '"IDA"'), /^STATE_DAMAGED .* checksum/],
    ['with bytes that are no text', Buffer.from(saved.replace('ADA', 'ÄDA'), 'latin1'), /line \d+ is not UTF-8/],
    ['of other JSON', '{ "schemas": [] }', /FILE is not a state file/],
    ['of YAML', 'schemas: []', /FILE is not a state file/],
    ['of a later version', saved.replace('"version": 1', '"version": 2'), /^STATE_TOO_NEW .* version 2 .* Upgrade/],
    ['of no version', saved.replace('"version": 1,', ''), /^STATE_DAMAGED .* no known version/],
    ['with a cell of another type', resealed(saved.replace('"1.50"', '"a lot"')), /does not follow the format.*a lot/],
    ['with a short row', resealed(saved.replace('"ADA",', '')), /the row -1 does not fit the table app.users/],
  ])('a file %s', async (_, content, message) => {
    expect(await refusal(fileWith(content))).toMatch(message);
  });

  it('a path with no file', async () => {
    expect(await refusal(scratchFile())).toMatch(/^STATE_NOT_FOUND FILE: There is no such file/);
    expect(await refusal(dirname(scratchFile()))).toMatch(/^STATE_UNREADABLE FILE: This is a folder/);
    expect(await refusal(undefined as never)).toMatch(/^INVALID_PATH/);
  });

  const withColumn = (table: TableConfig, changed: ColumnConfig): TableConfig => ({
    ...table,
    columns: table.columns!.map((it) => (it.name === changed.name ? changed : it)),
  });
  const withCode = (keys: Omit<ColumnConfig, 'name'>) =>
    configOf([withColumn(users, { ...users.columns![1]!, ...keys }), notes, tags]);

  it.each<[HoloConfig, string]>([
    [configOf(undefined, { seed: 8 }), 'the seed was 7 and is 8'],
    [configOf(undefined, { now: '2030-01-01' }), 'now was 2026-01-01 00:00:00+00 and is 2030-01-01 00:00:00+00'],
    [configOf([{ ...users, size: 10 }, notes, tags]), 'the size of the table app.users was 1000000000 and is 10'],
    [configOf([users, notes, { ...tags, name: 'labels' }]), 'the table app.tags is gone; the table app.labels is new'],
    [configOf([users, notes, { ...tags, columns: [...tags.columns!, { name: 'x' }] }]), 'the column app.tags.x is new'],
    [withCode({ type: 'varchar(9)' }), 'the column app.users.code was text and is character varying(9)'],
    [withCode({ unique: false }), 'the table app.users has other constraints, or its columns in another order'],
    [withCode({ valuesPattern: '[A-Y]{8}' }), 'the column app.users.code is generated in another way'],
    [withCode({ shuffleQuality: 'high' }), 'the column app.users.code is generated in another way'],
  ])('a file for another database (%#)', async (config, cause) => {
    expect(await refusal(fileWith(saved), config)).toContain(
      `STATE_MISMATCH FILE was saved for another database: ${cause}. Load`,
    );
  });

  const codes = Array.from({ length: 5000 }, (_, index) => `c${index}`);

  it.each<[string, Omit<ColumnConfig, 'name'>, Omit<ColumnConfig, 'name'>]>([
    ['one value of a long list', { mode: 'fixed', values: codes }, { mode: 'fixed', values: codes.with(1, 'taken') }],
    ['a function', { sourceFactory: () => (row) => `a${row}` }, { sourceFactory: () => (row) => `b${row}` }],
  ])('a file whose keys an edit of %s could break', async (_, before, after) => {
    const configWith = (keys: object) =>
      configOf([users, notes, { name: 'codes', size: 5000, columns: [{ name: 'code', unique: true, ...keys }] }]);
    const [database, file] = [await open(configWith(before)), scratchFile()];
    await database.saveState(file);
    await (await open(configWith(before))).loadState(file);
    expect(await refusal(file, configWith(after))).toContain('app.codes.code is generated in another way');
  });
});

describe('saveState', () => {
  it('leaves the old file and no other if it fails at the last step', async () => {
    const [database, file] = [await open(), fileWith(saved)];
    vi.mocked(rename).mockRejectedValueOnce(Object.assign(new Error(), { code: 'ENOSPC' }));
    await expect(database.saveState(file)).rejects.toThrow('was not written: the disk is full');
    expect(readFileSync(file, 'utf8')).toBe(saved);
    expect(readdirSync(dirname(file))).toEqual(['state.json']);

    await database.saveState(file);
    expect(readFileSync(file, 'utf8')).not.toBe(saved);
  });

  it('replaces nothing but a state file', async () => {
    const [database, file] = [await open(), fileWith('schemas: []')];
    const folder = scratchFile();
    mkdirSync(folder);
    for (const path of [file, folder]) await expect(database.saveState(path)).rejects.toThrow('is not a state file');
    expect(readFileSync(file, 'utf8')).toBe('schemas: []');
    await expect(database.saveState(join(folder, 'a/b.json'))).rejects.toThrow('its folder does not exist');
  });

  it.skipIf(process.platform === 'win32')('writes through a link, and keeps the permissions', async () => {
    const [database, file, link] = [await open(), fileWith(''), scratchFile()];
    chmodSync(file, 0o600);
    symlinkSync(file, link);
    await database.saveState(link);
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
    expect(statSync(file).mode & 0o777).toBe(0o600);
    expect(readFileSync(file, 'utf8')).toContain('holorm-state');
  });
});
