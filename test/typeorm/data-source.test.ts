import { Socket } from 'node:net';
import { HoloDataSource } from '@holorm/typeorm';
import pg from 'pg';
import { BaseEntity, Column, DataSource, Entity, PrimaryGeneratedColumn, QueryFailedError } from 'typeorm';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { scratchFile } from '../state/support.ts';
import { BusyAuthor, blog, Post, Tag, User } from './entities/blog.ts';
import { entity, open, type PostgresOptions } from './support/open.ts';

const Note = entity('Note', { text: { type: 'text' } });

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

/** Any attempt to connect fails before it leaves the process. */
function forbidSockets() {
  return vi.spyOn(Socket.prototype, 'connect').mockImplementation(() => {
    throw new Error('A socket was opened');
  });
}

describe('production options', () => {
  class Failing1700000000000 {
    up(): never {
      throw new Error('A migration ran');
    }
    down(): void {}
  }
  const production: PostgresOptions = Object.freeze({
    type: 'postgres',
    url: 'postgres://app:secret@db.invalid/shop',
    ssl: true,
    entities: blog,
    migrations: [Failing1700000000000],
    synchronize: true,
    dropSchema: true,
    migrationsRun: true,
    extensions: ['pg_trgm'],
  });

  test('start, synchronize again and count, with no connection opened', async () => {
    const connect = forbidSockets();
    const source = await new HoloDataSource(production).initialize();
    await source.synchronize();
    expect(await source.runMigrations()).toEqual([]);
    expect(await source.showMigrations()).toBe(false);
    expect(await source.manager.count(Post)).toBe(80);
    expect(source).toBeInstanceOf(DataSource);
    await expect(source.undoLastMigration()).rejects.toThrow('does not support undoing a migration');
    await source.destroy();
    expect(connect).not.toHaveBeenCalled();
  });

  test('set later have no more effect than at construction', async () => {
    const source = new HoloDataSource(production).setOptions({ dropSchema: true, cache: { type: 'redis' } });
    forbidSockets();
    await source.initialize();
    expect(await source.manager.count(Post, { cache: true })).toBe(80);
    await source.destroy();
  });

  test('with replicas read what the master wrote', async () => {
    forbidSockets();
    const replication = { master: { host: 'a.invalid' }, slaves: [{ host: 'b.invalid' }, { host: 'c.invalid' }] };
    const notes = (await open([Note], {}, { replication })).getRepository(Note);
    await notes.save({ text: 'new' });
    expect(await notes.count()).toBe(51);
  });

  test.each<[string, PostgresOptions['cache']]>([
    ['true', true],
    ['a table', { type: 'database', tableName: 'cached' }],
    ['Redis', { type: 'ioredis', options: { host: 'cache.invalid' } }],
    ['a provider', { provider: () => expect.unreachable() }],
  ])('with the cache set to %s cache in an empty table', async (name, cache) => {
    forbidSockets();
    const source = await open([Note], {}, { cache });
    const notes = source.getRepository(Note);
    expect(await source.query(`SELECT * FROM "${name === 'a table' ? 'cached' : 'query-result-cache'}"`)).toEqual([]);
    const cached = () => notes.count({ cache: 600_000 });
    expect(await cached()).toBe(50);
    await notes.delete(1);
    expect(await cached()).toBe(50);
    await source.queryResultCache!.clear();
    expect(await cached()).toBe(49);
  });

  test('with a search path put the tables in its first schema', async () => {
    const source = await open([Note], {}, { extra: { options: '-c search_path=app,public' } });
    expect(await source.getRepository(Note).count()).toBe(50);
    expect(await source.query('SELECT count(*) FROM app.note')).toEqual([{ count: '50' }]);
    expect((await source.holo.query('SELECT count(*) FROM note')).rows).toEqual([{ count: '50' }]);
  });

  test('of another driver are refused', () => {
    expect(() => new HoloDataSource({ type: 'mongodb' })).toThrow(/supports .*'postgres'.*'mongodb'/);
  });
});

describe("the app's pg", () => {
  test('lends its type parsers', async () => {
    const stock = pg.types.getTypeParser(1700);
    pg.types.setTypeParser(1700, Number);
    onTestFinished(() => pg.types.setTypeParser(1700, stock));
    expect(await (await open([])).query('SELECT 1.50 AS n')).toEqual([{ n: 1.5 }]);
  });

  test('lends its error class', async () => {
    const error = await (await open([])).query('SELECT 1 / 0').catch((it) => it);
    expect(error).toBeInstanceOf(QueryFailedError);
    expect(error.driverError).toBeInstanceOf(pg.DatabaseError);
    expect(error).toMatchObject({ message: 'division by zero', code: '22012' });
  });

  test('honours parseInt8', async () => {
    onTestFinished(() => void Object.assign(pg.defaults, { parseInt8: false }));
    const source = await open([Note], {}, { parseInt8: true });
    expect(await source.query('SELECT count(*) FROM note')).toEqual([{ count: 50 }]);
  });
});

describe('the life of a data source', () => {
  test('has no database before initialize or after destroy, and starts afresh after', async () => {
    const source = new HoloDataSource({ type: 'postgres', entities: [Note] });
    expect(() => source.holo).toThrow('initialize()');
    await source.initialize();
    await source.getRepository(Note).delete(1);
    await source.destroy();
    expect(() => source.holo).toThrow('initialize()');
    await source.initialize();
    expect(await source.getRepository(Note).count()).toBe(50);
    await source.destroy();
  });

  test('is not initialized after a start that failed', async () => {
    const source = new HoloDataSource({ type: 'postgres', entities: [Note] }, { size: -1 });
    await expect(source.initialize()).rejects.toThrow('size must be a whole number');
    expect(source.isInitialized).toBe(false);
  });

  test.each(['dropDatabase', 'synchronize'] as const)('%s(true) leaves empty tables until a reset', async (method) => {
    const source = await open(blog);
    await source[method](true);
    for (const target of blog) expect(await source.manager.count(target)).toBe(0);
    expect(await source.query(`INSERT INTO comment (body) VALUES ('first') RETURNING id`)).toEqual([{ id: '1' }]);
    source.holo.reset();
    expect(await source.manager.count(Tag)).toBe(12);
    expect(await source.manager.count(BusyAuthor)).toBeGreaterThan(0);
  });

  test('works under fake timers', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval', 'setImmediate', 'Date'] });
    const source = await open(blog, {}, { poolSize: 1 });
    const counts = await Promise.all([source.manager.count(Post), source.transaction((it) => it.count(Tag))]);
    expect(counts).toEqual([80, 12]);
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe('reset, snapshot and fork', () => {
  test('a repository obtained earlier sees the first rows after a reset, and ids start over', async () => {
    const source = await open([Note]);
    const notes = source.getRepository(Note);
    const first = await notes.find();
    expect((await notes.save({ text: 'new' })).id).toBe(51);
    await notes.delete(3);
    source.holo.reset();
    expect(await notes.find()).toEqual(first);
    expect((await notes.save({ text: 'again' })).id).toBe(51);
  });

  test('a row deleted in one fork stays in the other fork and in the snapshot', async () => {
    const source = await open([Note]);
    const { id } = await source.getRepository(Note).save({ text: 'kept' });
    const snapshot = source.holo.snapshot();
    const [one, other] = [await source.fork(), await source.fork()];
    await one.getRepository(Note).delete({ id: id as number });
    source.holo.reset();
    const has = (it: HoloDataSource) => it.getRepository(Note).existsBy({ text: 'kept' });
    expect([await has(one), await has(other), await has(source)]).toEqual([false, true, false]);
    source.holo.restore(snapshot);
    await one.destroy();
    await source.getRepository(Note).count();
    expect([await has(other), await has(source)]).toEqual([true, true]);
    await other.destroy();
  });

  test('saved changes reach another data source, through its repositories', async () => {
    const [source, later, file] = [await open(blog), await open(blog), scratchFile()];
    const tags = await source.manager.save(Tag, [{ code: 'new' }]);
    await source.manager.save(Post, { id: 1, title: 'Changed', tags });
    await source.holo.saveState(file);
    await later.holo.loadState(file);
    const post = await later.manager.findOne(Post, { where: { id: 1 }, relations: { tags: true } });
    expect(post).toMatchObject({ title: 'Changed', tags: [{ code: 'new' }] });
    await expect((await open(blog, { seed: 1 })).holo.loadState(file)).rejects.toThrow('the seed was 0 and is 1');
  });

  test('Active Record classes work, and a fork does not take them over', async () => {
    @Entity()
    class Task extends BaseEntity {
      @PrimaryGeneratedColumn() id: number;
      @Column('text') title: string;
    }
    const source = await open([Task]);
    const fork = await source.fork();
    await Task.create({ title: 'new' }).save();
    expect([await Task.count(), await source.manager.count(Task), await fork.manager.count(Task)]).toEqual([
      51, 51, 50,
    ]);
    await fork.destroy();
  });
});

describe('transactions', () => {
  test('of two that overlap, only the one that commits stays', async () => {
    const source = await open([Note]);
    const [firstWrote, secondWrote] = [signal(), signal()];
    const outcomes = await Promise.allSettled([
      source.transaction(async (manager) => {
        await manager.update(Note, 1, { text: 'committed' });
        firstWrote.send();
        await secondWrote.received;
      }),
      source.transaction(async (manager) => {
        await firstWrote.received;
        await manager.update(Note, 2, { text: 'lost' });
        expect(await source.manager.existsBy(Note, { text: 'lost' })).toBe(false);
        secondWrote.send();
        throw new Error('changed my mind');
      }),
    ]);
    expect(outcomes).toMatchObject([{ status: 'fulfilled' }, { reason: { message: 'changed my mind' } }]);
    expect(await source.query(`SELECT id FROM note WHERE text IN ('committed', 'lost')`)).toEqual([{ id: 1 }]);
  });

  test('concurrent increments under a row lock lose nothing', async () => {
    const source = await open(blog, {}, { poolSize: 4 });
    const { views } = await source.manager.findOneByOrFail(Post, { id: 1 });
    const increment = () =>
      source.transaction(async (manager) => {
        const post = await manager.findOneOrFail(Post, { where: { id: 1 }, lock: { mode: 'pessimistic_write' } });
        await manager.update(Post, 1, { views: post.views + 1 });
      });
    await Promise.all(Array.from({ length: 12 }, increment));
    expect((await source.manager.findOneByOrFail(Post, { id: 1 })).views).toBe(views + 12);
  });
});

describe('streams', () => {
  test('give the rows that the query gives', async () => {
    const source = await open(blog, { entities: { User: { size: 250 } } });
    const query = () => source.createQueryBuilder(User, 'user').where('user.id > :id', { id: 3 }).orderBy('user.id');
    const streamed = [];
    for await (const row of await query().stream()) streamed.push(row);
    expect(streamed).toEqual(await query().getRawMany());
    expect(streamed.length).toBeGreaterThan(200);
  });

  test('read the start of a billion rows', async () => {
    const source = await open([Note], { size: 1e9 });
    const runner = source.createQueryRunner();
    const ids = [];
    for await (const row of await runner.stream('SELECT id FROM note ORDER BY id')) if (ids.push(row.id) === 3) break;
    expect(ids).toEqual([1, 2, 3]);
    expect(await runner.query('SELECT 1 AS one')).toEqual([{ one: 1 }]);
    await runner.release();
  });
});

function signal(): { send: () => void; received: Promise<void> } {
  let send = () => {};
  const received = new Promise<void>((resolve) => {
    send = resolve;
  });
  return { send, received };
}
