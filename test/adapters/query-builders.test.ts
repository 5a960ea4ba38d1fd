import { createPg } from '@holorm/clients';
import { openDatabase } from '@holorm/files';
import { HoloDataSource } from '@holorm/typeorm';
import { count, eq } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { date, pgTable, serial, text, timestamp } from 'drizzle-orm/pg-core';
import knex from 'knex';
import { Kysely, PostgresDialect } from 'kysely';
import { EntitySchema } from 'typeorm';
import { afterEach, describe, expect, test } from 'vitest';

const SIZE = 1_000_000_000;
const joined = new Date('2020-01-02T03:04:05.678Z');

const fromConfig = () =>
  openDatabase({
    schemas: [
      {
        name: 'public',
        tables: [
          {
            name: 'person',
            size: SIZE,
            writeable: true,
            columns: [
              { name: 'id', type: 'integer', mode: 'counter' },
              { name: 'email', type: 'text', unique: true },
              { name: 'born', type: 'date' },
              { name: 'joined', type: 'timestamptz' },
            ],
          },
        ],
      },
    ],
  });

async function fromEntities() {
  const columns = {
    id: { type: 'int', primary: true, generated: true },
    email: { type: 'text', unique: true },
    born: { type: 'date' },
    joined: { type: 'timestamptz' },
  } as const;
  const entities = [new EntitySchema({ name: 'person', columns })];
  return (await new HoloDataSource({ type: 'postgres', entities }, { size: SIZE }).initialize()).holo;
}

describe.for([
  ['a config', fromConfig],
  ['entities', fromEntities],
] as const)('on a database opened from %s', async ([, open]) => {
  const database = await open();
  const pg = createPg(database);
  const person = { email: 'ann@example.com', born: '1990-05-06', joined };
  afterEach(() => database.reset());

  test('Kysely reads, writes and rolls back', async () => {
    const db = new Kysely({ dialect: new PostgresDialect({ pool: new pg.Pool() }) });
    const insert = (on) => on.insertInto('person').values(person).returning(['id', 'joined']).executeTakeFirst();
    expect(await insert(db)).toEqual({ id: SIZE + 1, joined });
    const failing = db.transaction().execute(async (tx) => {
      expect(await tx.deleteFrom('person').where('id', '<', 4).executeTakeFirst()).toEqual({ numDeletedRows: 3n });
      await insert(tx);
    });
    await expect(failing).rejects.toMatchObject({ code: '23505' });
    expect(await db.selectFrom('person').select(db.fn.countAll().as('n')).execute()).toEqual([{ n: String(SIZE + 1) }]);
    await db.destroy();
  });

  test('Drizzle reads, writes and rolls back', async () => {
    const people = pgTable('person', {
      id: serial(),
      email: text(),
      born: date(),
      joined: timestamp({ withTimezone: true }),
    });
    const db = drizzle({ client: new pg.Pool(), schema: { people } });
    expect(await db.insert(people).values(person).returning()).toEqual([{ id: SIZE + 1, ...person }]);
    const failing = db.transaction(async (tx) => {
      await tx.delete(people).where(eq(people.id, 1));
      expect(await db.query.people.findFirst({ where: eq(people.id, 1) })).toMatchObject({ id: 1 });
      await tx.insert(people).values(person);
    });
    await expect(failing).rejects.toMatchObject({ cause: { code: '23505' } });
    expect(await db.select({ n: count() }).from(people)).toEqual([{ n: SIZE + 1 }]);
    await db.$client.end();
  });

  test('Knex reads, writes and rolls back', async () => {
    const db = knex({ client: 'pg', connection: {} });
    db.client.driver = pg;
    expect(await db('person').insert(person, ['id', 'joined'])).toEqual([{ id: SIZE + 1, joined }]);
    const failing = db.transaction(async (tx) => {
      expect(await tx('person').where('id', '<', 4).delete()).toBe(3);
      await tx('person').insert(person);
    });
    await expect(failing).rejects.toMatchObject({ code: '23505' });
    expect(await db('person').count()).toEqual([{ count: String(SIZE + 1) }]);
    await db.destroy();
  });
});
