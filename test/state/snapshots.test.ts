import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { ADD_NOTE, closing, column, noteIds, open } from './support.ts';

describe('reset', () => {
  it('undoes rows, truncations, definitions and sequences', async () => {
    const database = await open();
    const read = async () => (await database.query('SELECT * FROM notes JOIN users ON users.id = user_id')).rows;
    const [before, tables] = [await read(), database.explain()];
    await database.query(`${ADD_NOTE}; UPDATE notes SET body = 'x'; TRUNCATE users CASCADE; DROP TABLE tags`);
    await database.query('CREATE TABLE extra (id int)');
    expect(await read()).toEqual([]);

    database.reset();
    expect(await read()).toEqual(before);
    expect(database.explain()).toEqual(tables);
    expect(await column(database, ADD_NOTE)).toEqual([6]);
  });

  it('starts the random values over', async () => {
    const database = await open();
    const draw = () => column(database, 'SELECT gen_random_uuid()::text || random()');
    const first = await draw();
    expect(await draw()).not.toEqual(first);
    database.reset();
    expect(await draw()).toEqual(first);
  });

  it('fails an open transaction and a statement that waits for it, and frees their locks', async () => {
    const database = await open();
    const [holder, waiter] = [database.connect(), database.connect()];
    await holder.execute('BEGIN; DELETE FROM notes WHERE id = 1', []);
    const waiting = waiter.execute('DELETE FROM notes WHERE id = 1', []);

    database.reset();
    await expect(waiting).rejects.toThrow(/reset/);
    await expect(holder.execute('SELECT 1', [])).rejects.toThrow();
    await holder.execute('COMMIT', []);
    expect(await column(database, 'SELECT id FROM notes WHERE id = 1 FOR UPDATE NOWAIT')).toEqual([1]);
  });
});

describe('a snapshot', () => {
  it('can be restored many times, in any order, and after a reset', async () => {
    const database = await open();
    await database.query(ADD_NOTE);
    const early = database.snapshot();
    await database.query('DELETE FROM notes WHERE id < 4');
    const late = database.snapshot();
    database.reset();

    for (const [snapshot, ids] of [
      [late, [4, 5, 6]],
      [early, [1, 2, 3, 4, 5, 6]],
      [late, [4, 5, 6]],
    ] as const) {
      database.restore(snapshot);
      expect(await noteIds(database)).toEqual(ids);
      expect(await column(database, ADD_NOTE)).toEqual([7]);
    }
  });

  it('holds nothing uncommitted, and leaves the transaction open', async () => {
    const database = await open();
    await database.query('BEGIN; DELETE FROM notes');
    const snapshot = database.snapshot();
    await database.query('COMMIT');
    expect(await noteIds(database)).toEqual([]);
    database.restore(snapshot);
    expect(await noteIds(database)).toHaveLength(5);
  });

  it('is refused by a database that was opened separately', async () => {
    const [database, other] = [await open(), await open()];
    await database.query(ADD_NOTE);
    for (const snapshot of [other.snapshot(), {}, undefined]) {
      expect(() => database.restore(snapshot as never)).toThrow(/no snapshot of this database.*saveState/);
    }
    expect(await noteIds(database)).toHaveLength(6);
  });
});

describe('a fork', () => {
  it('loses a row alone: the other fork and the snapshot keep it', async () => {
    const database = await open();
    await database.query(ADD_NOTE);
    const snapshot = database.snapshot();
    const [one, other] = [closing(database.fork()), closing(database.fork())];
    await one.query('DELETE FROM notes WHERE id = 6');

    expect(await noteIds(one)).not.toContain(6);
    expect(await noteIds(other)).toContain(6);
    expect(await noteIds(database)).toContain(6);
    one.restore(snapshot);
    expect(await noteIds(one)).toContain(6);
  });

  it('has sequences, locks and definitions of its own', async () => {
    const database = await open();
    const fork = closing(database.fork());
    await database.query(`CREATE TABLE extra AS SELECT 1 AS x; ${ADD_NOTE}`);
    await database.query('BEGIN; SELECT * FROM notes FOR UPDATE');
    await fork.query("CREATE TABLE extra AS SELECT 'a' AS x; SELECT * FROM notes FOR UPDATE NOWAIT");

    expect(await column(fork, ADD_NOTE)).toEqual([6]);
    expect([await column(database, 'SELECT x FROM extra'), await column(fork, 'SELECT x FROM extra')]).toEqual([
      [1],
      ['a'],
    ]);
  });

  it('resets to the computed rows, and outlives its origin', async () => {
    const database = await open();
    await database.query(ADD_NOTE);
    const fork = closing(database.fork());
    await database.close();

    expect(await noteIds(fork)).toHaveLength(6);
    fork.reset();
    expect(await noteIds(fork)).toHaveLength(5);
    await expect(noteIds(database)).rejects.toMatchObject({ code: 'DATABASE_CLOSED' });
    expect(() => database.fork()).toThrow('The database is closed');
  });
});

it('levels off in memory over 300 databases, and lets the process exit by itself', async () => {
  const script = join(import.meta.dirname, 'many-databases.fixture.ts');
  const { stdout } = await promisify(execFile)(process.execPath, ['--expose-gc', script], { timeout: 55_000 });
  const [after100, , after300] = JSON.parse(stdout);
  // Each database is given 100 kB of text, so 200 that stayed would take 20 MB.
  expect(after300.heap - after100.heap).toBeLessThan(4e6);
  expect(after300.external - after100.external).toBeLessThan(1e6);
});
