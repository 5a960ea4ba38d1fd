import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { HoloDataSource } from '@holorm/typeorm';
import { EntitySchema } from 'typeorm';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { ADD_NOTE, closing, column, noteIds, open, scratchFile } from './support.ts';

const IN_USE = { code: 'STATE_IN_USE' };

describe('a save', () => {
  it.each([true, false])("replaces no other writer's changes (the file is there at first: %s)", async (exists) => {
    const [first, second, file] = [await open(), await open(), scratchFile()];
    if (exists) await (await open()).saveState(file);
    for (const database of [first, second]) await database.loadState(file).catch(() => {});
    await first.query(ADD_NOTE);
    await first.saveState(file);
    await second.query('DELETE FROM notes');
    await expect(second.saveState(file)).rejects.toMatchObject(IN_USE);

    await second.loadState(file);
    expect(await noteIds(second)).toContain(6);
    await second.query(ADD_NOTE);
    await closing(second.fork()).saveState(file);
    await expect(first.saveState(file)).rejects.toMatchObject(IN_USE);
    rmSync(file);
    await first.saveState(file);
  });

  it('may write several databases to one path in turn', async () => {
    const [first, second, file] = [await open(), await open(), scratchFile()];
    await first.query(ADD_NOTE);
    for (const database of [first, second, first]) await database.saveState(file);
    await second.loadState(file);
    expect(await noteIds(second)).toContain(6);
  });
});

describe("a state saved under now: 'now'", () => {
  function onDay(day: string) {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(day) });
    onTestFinished(() => void vi.useRealTimers());
  }

  it('loads on a later day, over the same rows, and is saved again', async () => {
    const columns = [
      { name: 'id', mode: 'counter' },
      { name: 'created_at', type: 'timestamptz' },
      { name: 'plan', mode: 'enum', values: ['free', 'paid'] },
      { name: 'day', type: 'text', generatedAs: 'plan::text || twice(id)' },
    ];
    const views = [{ name: 'latest', sql: 'SELECT max(created_at)::text || now() AS at FROM t', materialized: true }];
    const config = {
      now: 'now',
      schemas: [{ name: 'public', tables: [{ name: 't', size: 5, writeable: true, columns }], views }],
    };
    const file = scratchFile();
    const contentsOf = async (database) => [
      (await database.query('TABLE t')).rows,
      await column(database, 'TABLE latest'),
    ];
    let last: unknown;
    for (const [run, day] of ['2030-01-01', '2031-01-01', '2032-01-01'].entries()) {
      onDay(day);
      const database = await open(config);
      database.registerFunction({ name: 'twice', args: ['integer'], returns: 'integer', implementation: (n) => 2 * n });
      const fresh = await contentsOf(database);
      if (run > 0) {
        await database.loadState(file);
        expect(await contentsOf(database)).toEqual(last);
      }
      await database.query("INSERT INTO t (plan, created_at) VALUES ('paid', now())");
      last = await contentsOf(database);
      await database.saveState(file);
      database.reset();
      expect(await contentsOf(database)).toEqual(fresh);
    }
    expect(last[0]).toHaveLength(8);
    expect(readFileSync(file, 'utf8')).toContain('"now": "2030-01-01');
    await expect((await open({ ...config, seed: 1 })).loadState(file)).rejects.toThrow('the seed was 0 and is 1');
  });

  it.each(['postgres', 'mysql', 'sqljs'])('loads into a data source for %s', async (type) => {
    const columns = { id: { type: Number, primary: true }, createdAt: { type: 'date' } };
    const options = {
      type,
      database: type === 'mysql' ? 'app' : undefined,
      entities: [new EntitySchema({ name: 'T', columns })],
    };
    const [file, rows] = [scratchFile(), []];
    for (const day of ['2030-01-01', '2031-01-01']) {
      onDay(day);
      const source = await new HoloDataSource(options, { now: 'now', size: 3 }).initialize();
      await (rows.length > 0 ? source.holo.loadState(file) : source.manager.delete('T', 2));
      rows.push(await source.manager.find('T'));
      await source.holo.saveState(file);
      await source.destroy();
    }
    expect(rows[1]).toEqual(rows[0]);
    expect(rows[0]).toHaveLength(2);
  });
});

it('saves a heap that is full of rows, loads them into a like one, and is refused by a smaller', () => {
  const file = scratchFile();
  const run = (megabytes: number, body: string) =>
    execFileSync(process.execPath, [`--max-old-space-size=${megabytes}`, '--input-type=module', '-', file], {
      encoding: 'utf8',
      input: `
        import { openDatabase } from ${JSON.stringify(new URL('../../dist/index.mjs', import.meta.url).href)};
        const database = await openDatabase({});
        const file = process.argv[2];
        ${body}
        console.log((await database.query('SELECT count(*) FROM t')).rows[0].count);`,
    }).trim();
  const count = run(
    64,
    `await database.query('CREATE TABLE t (body text)');
     const add = (n) => database.query('INSERT INTO t VALUES ($1)', [Buffer.alloc(20_000, n + ' ').toString()]);
     for (let n = 0; await add(n).catch(({ code }) => code !== '53200'); n++);
     await database.saveState(file);`,
  );
  expect(Number(count)).toBeGreaterThan(1000);
  expect(run(64, 'await database.loadState(file);')).toBe(count);
  const refused = 'await database.loadState(file).catch(({ code }) => { console.log(code); process.exit(); });';
  expect(run(32, refused)).toBe('STATE_TOO_LARGE');
});
