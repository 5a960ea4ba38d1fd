import { describe, expect, onTestFinished, test } from 'vitest';
import { loadHost } from './support/targets.ts';

describe.for(['mikro-orm-7', 'mikro-orm-6'] as const)('on %s', async (host) => {
  const { core, drivers, holorm } = await loadHost(host);
  const { defineEntity } = core;
  const p = defineEntity.properties;
  const entity = (name: string, properties = {}, rest = {}) =>
    defineEntity({ name, properties: { id: p.integer().primary(), ...properties }, ...rest });

  async function open(entities, { client = 'postgres', size = 50, ...config } = {}) {
    const orm = await core.MikroORM.init(
      holorm.withHolo({ driver: drivers[client], dbName: 'app', entities, ...config }, { size }),
    );
    onTestFinished(() => orm.close());
    return orm.em.fork();
  }

  test('a reference to a native enum, and a column that only names one, are of that type', async () => {
    const Grade = entity('Grade', { id: p.enum(['low', 'high']).nativeEnumName('grade_code').primary() });
    const Bolt = entity('Bolt', { grade: () => p.manyToOne(Grade), spare: p.string().columnType('grade_code') });
    const em = await open([Grade, Bolt]);
    expect(await em.execute('SELECT DISTINCT spare FROM bolt JOIN grade ON grade.id = grade_id ORDER BY 1')).toEqual([
      { spare: 'low' },
      { spare: 'high' },
    ]);
  });

  test('a built-in type wins over an enum of its name', async () => {
    const em = await open([entity('Plan', { unit: p.enum(['day']).nativeEnumName('date'), due: p.date() })]);
    expect(await em.execute("SELECT 1 FROM plan WHERE due < '2100-01-01'")).toHaveLength(50);
  });

  test.for(['postgres', 'mysql', 'better-sqlite3'])('on %s, a check sets one of two references', async (client) => {
    const [Post, Photo] = [entity('Post'), entity('Photo')];
    const expression = (columns) => `(${columns.post} is null) <> (${columns.photo} is null)`;
    const references = { post: () => p.manyToOne(Post).nullable(), photo: () => p.manyToOne(Photo).nullable() };
    const Remark = entity('Remark', references, { checks: [{ expression }] });
    const em = await open([Post, Photo, Remark], { client });
    expect(await em.count(Remark, { post: null, photo: { $ne: null } })).toBe(25);
    expect(await em.count(Remark, { photo: null, post: { $ne: null } })).toBe(25);
  });

  test.for([
    ['postgres', undefined],
    ['postgres', 'tenant'],
    ['mysql', undefined],
    ['better-sqlite3', undefined],
  ])("on %s, schema '*' has its tables in the config's schema, %s", async ([client, schema]) => {
    const Tag = entity('Tag', {}, { schema: '*' });
    const Ticket = entity('Ticket', { tags: () => p.manyToMany(Tag) }, { schema: '*' });
    const tickets = await (await open([Ticket, Tag], { client, schema })).findAll(Ticket, { populate: ['tags'] });
    expect(tickets.flatMap(({ tags }) => tags.getItems())).toHaveLength(150);
  });

  test("a table of schema '*' changes no row of the others", async () => {
    async function accounts(hasTickets: boolean) {
      const Account = entity('Account', { createdAt: p.datetime(), ticketId: p.integer() });
      const Ticket = entity(
        'Ticket',
        { createdAt: p.datetime(), account: () => p.manyToOne(Account) },
        { schema: '*' },
      );
      const em = await open(hasTickets ? [Account, Ticket] : [Account]);
      const early = 'SELECT 1 FROM ticket t JOIN account a ON a.id = account_id WHERE t.created_at < a.created_at';
      if (hasTickets) expect(await em.execute(early)).toEqual([]);
      return em.execute('SELECT * FROM account');
    }
    expect(await accounts(true)).toEqual(await accounts(false));
  });

  test('tables and columns that the generator skips exist', async () => {
    const Team = entity('Team');
    const Player = entity('Player', { note: p.string(), team: () => p.manyToOne(Team) });
    const schemaGenerator = { skipTables: ['team'], skipColumns: { player: ['note'] } };
    const em = await open([Team, Player], { schemaGenerator });
    expect((await em.findAll(Player, { populate: ['team'] })).filter(({ note }) => note)).toHaveLength(50);
    expect(em.config.get('schemaGenerator')).toMatchObject(schemaGenerator);
  });

  test('ON DELETE SET NULL with a list of columns sets only those', async () => {
    const Shelf = entity('Shelf', { room: p.integer().primary() });
    const shelf = () => p.manyToOne(Shelf).nullable().deleteRule('set null ("shelf_id")');
    const em = await open([Shelf, entity('Jar', { shelf })]);
    await em.execute('DELETE FROM shelf');
    expect(await em.execute('SELECT count(shelf_id)::int AS ids, count(shelf_room)::int AS rooms FROM jar')).toEqual([
      { ids: 0, rooms: 45 },
    ]);
  });

  test('on SQLite, a text that refers to a counter finds its row, and holds it back', async () => {
    const Shelf = entity('Shelf', { id: p.string().primary().autoincrement() });
    const Jar = entity('Jar', { shelf: () => p.manyToOne(Shelf) });
    const em = await open([Shelf, Jar], { client: 'better-sqlite3', size: 0 });
    em.create(Jar, { shelf: em.create(Shelf, {}) });
    await em.flush();
    await expect(em.nativeDelete(Shelf, {})).rejects.toThrow('FOREIGN KEY constraint failed');
  });

  test('a columnType may be spelled as in DDL, and may hold clauses', async () => {
    const typed = (type: string) => p.string().columnType(type);
    const Part = entity('Part', {
      id: p.integer().primary().columnType('serial4'),
      code: typed('pg_catalog.varchar(3) collate "C"'),
      ticket: typed('int8 generated by default as identity'),
      twice: typed('int generated always as (id * 2) stored'),
    });
    const em = await open([Part], { size: 2 });
    expect(await em.execute("INSERT INTO part (code) VALUES ('a') RETURNING *")).toEqual([
      { id: 3, code: 'a', ticket: '3', twice: 6 },
    ]);
  });

  test('a subclass is referred to in the schema of its root', async () => {
    const Pet = entity('Pet', { kind: p.string() }, { schema: 'zoo', discriminatorColumn: 'kind', abstract: true });
    const Cat = defineEntity({ name: 'Cat', extends: Pet, discriminatorValue: 'cat', properties: {} });
    const Bowl = entity('Bowl', { cat: () => p.manyToOne(Cat) });
    const em = await open([Pet, Cat, Bowl]);
    expect(await em.execute('SELECT 1 FROM bowl JOIN zoo.pet ON pet.id = cat_id')).toHaveLength(50);
  });

  test('a field whose custom type reads text holds text', async () => {
    class Upper extends core.Type {
      convertToJSValue = (stored) => stored.toUpperCase();
    }
    const Label = defineEntity({ name: 'Label', embeddable: true, properties: { word: p.type(Upper) } });
    const Box = entity('Box', { label: () => p.embedded(Label).object() });
    const [box] = await (await open([Box, Label])).findAll(Box);
    expect(box.label.word).toMatch(/^[A-Z ]+$/);
  });
});
