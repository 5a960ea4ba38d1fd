import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { type HoloDatabase, instanceOf } from '@holorm/database';
import { describe, expect, it } from 'vitest';
import { ALL_TYPES } from '../config/types.fixture.ts';
import { CHANGES, PROBES, probe } from './changes.fixture.ts';
import { ADD_NOTE, closing, column, configOf, noteIds, notes, open, scratchFile, tags, users } from './support.ts';

/** Another database of that config, which has loaded what this one saves. */
async function reopened(database: HoloDatabase, config = configOf()) {
  const file = scratchFile();
  await database.saveState(file);
  const other = await open(config);
  await other.loadState(file);
  return other;
}

/** The written rows as they are held, which tells apart more than SQL's equality does. */
function heldRows(database: HoloDatabase) {
  const state = instanceOf(database).store.committed;
  return state.catalog.tables.map((table) => state.rowsOf(table).changes());
}

it('carries every kind of change to another database', async () => {
  const database = await open();
  await database.query(CHANGES);
  const other = await reopened(database);
  expect(await column(other, 'SELECT random()')).toEqual(await column(database, 'SELECT random()'));
  expect(await probe(database)).toEqual(PROBES);
  expect(await probe(other)).toEqual(PROBES);
});

it('reads a file of version 1', async () => {
  const database = await open();
  await database.loadState(new URL('version-1.json', import.meta.url));
  expect(await probe(database)).toEqual(PROBES);
});

it('writes the same bytes for what it has loaded', async () => {
  const [database, first, second] = [await open(), scratchFile(), scratchFile()];
  await database.query(CHANGES);
  await database.saveState(first);
  await (await reopened(database)).saveState(pathToFileURL(second));
  expect(readFileSync(second, 'utf8')).toBe(readFileSync(first, 'utf8'));
});

describe('values', () => {
  it('of every type stay exact, in declared tables and in made ones', async () => {
    const columns = ALL_TYPES.map((type) => ({ name: type, type, nullable: true }));
    const config = configOf([users, notes, { name: 'every', size: 40, columns }]);
    const database = await open(config);
    await database.query('CREATE TABLE made AS SELECT * FROM every; INSERT INTO every SELECT * FROM made');
    const other = await reopened(database, config);
    expect(heldRows(other).flat()).toHaveLength(80);
    expect(heldRows(other)).toEqual(heldRows(database));
    expect(other.explain()).toEqual(database.explain());
  });

  it.each([
    ['text', '', ' ', 'null', '"\\\'', 'a\r\nb\r', '\ufeff\u2028\ufeff\x1a', '😀é', 'e\u0301'],
    ['text[]', '{}', '{NULL,"NULL",""," a","\\"","\\\\","{,}"}'],
    ['bigint', '-9223372036854775808', '9223372036854775807', '9007199254740993'],
    ['double precision', '-0', 'NaN', '-Infinity', '5e-324', '1.7976931348623157e308', '0.30000000000000004'],
    ['real', '-0', '0.1', '3.4028235e38', '1e-45'],
    ['double precision[]', '{-0,NaN,Infinity}'],
    ['numeric', '1.500', 'NaN', '-Infinity', '1e400', '1e-400'],
    ['date', 'infinity', '4713-01-01 BC', '5874897-12-31'],
    ['timestamptz', '-infinity', '0001-01-01 00:00:00.000001+00 BC', '294000-12-31 23:59:59.999999+00'],
    ['time', '24:00', '00:00:00.000001'],
    ['interval', '-1 mon 2 days -00:00:00.000001', '1 mon -30 days', '178000000 years', '2562047788:00:54.775807'],
    ['json', 'null', ' {"b":1.0, "b" :2} '],
    ['jsonb', 'null', '{"__proto__": 12345678901234567890.10}'],
    ['bytea', '\\x', '\\x00ff'],
  ])('at the edges of %s stay exact', async (type, ...texts) => {
    const database = await open();
    await database.query(`CREATE TABLE edges (x ${type})`);
    for (const text of [...texts, null]) await database.query('INSERT INTO edges VALUES ($1)', [text]);
    expect(heldRows(await reopened(database))).toEqual(heldRows(database));
  });
});

describe('saveState', () => {
  it('takes what is committed when it is called', async () => {
    const [database, other, file] = [await open(), await open(), scratchFile()];
    await database.query(ADD_NOTE);
    await database.query('BEGIN; DELETE FROM notes; DROP TABLE tags');
    await Promise.all([database.saveState(file), database.query('COMMIT')]);
    await other.loadState(file);
    expect(await noteIds(other)).toEqual([1, 2, 3, 4, 5, 6]);
    expect(await column(other, 'SELECT count(*) FROM tags')).toEqual(['3']);
  });

  it('takes turns with other calls, so that the last one stays', async () => {
    const [database, file] = [await open(), scratchFile()];
    await database.query("INSERT INTO notes (user_id, body) SELECT 1, repeat('x', 5000) FROM generate_series(1, 1000)");
    const slow = database.saveState(file);
    await database.query('TRUNCATE notes');
    await Promise.all([slow, database.saveState(file), database.loadState(file)]);
    await database.loadState(file);
    expect(await noteIds(database)).toEqual([]);
  });

  it('outlasts a close that comes before it has ended', async () => {
    const [database, other, file] = [await open(), await open(), scratchFile()];
    await database.query(ADD_NOTE);
    await Promise.all([database.saveState(file), database.close()]);
    await other.loadState(file);
    expect(await noteIds(other)).toContain(6);
  });
});

describe('loadState', () => {
  it('replaces the present changes, in this fork alone, until a reset', async () => {
    const [database, file] = [await open(), scratchFile()];
    await database.query('DELETE FROM notes WHERE id > 2');
    await database.saveState(file);
    await database.query(ADD_NOTE);
    const fork = closing(database.fork());
    await fork.query('BEGIN; DELETE FROM notes');
    await fork.loadState(file);
    await fork.query('COMMIT');

    expect([await noteIds(database), await noteIds(fork)]).toEqual([
      [1, 2, 6],
      [1, 2],
    ]);
    fork.reset();
    expect(await noteIds(fork)).toHaveLength(5);
  });

  it('minds neither the order of tables, nor a label, a default or the scan limit', async () => {
    const database = await open();
    await database.query(ADD_NOTE);
    const columns = notes.columns!.map((it) =>
      it.name === 'body' ? { ...it, label: 'Note.body', defaultValue: '' } : it,
    );
    const other = await reopened(database, configOf([tags, { ...notes, columns }, users], { scanLimit: 100 }));
    expect(await noteIds(other)).toContain(6);
  });
});
