import { randomUUID } from 'node:crypto';
import { withHolo } from '@holorm/mikro-orm';
import { IsEmail } from 'class-validator';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loadHost } from '../adapters/support/targets.ts';

describe.for(['mikro-orm-7', 'mikro-orm-6'] as const)('on %s', async (host) => {
  const { core, drivers } = await loadHost(host);
  const p = core.defineEntity.properties;
  const entity = (name: string, properties = {}, rest = {}) =>
    core.defineEntity({ name, properties: { id: p.integer().primary(), ...properties }, ...rest });
  const embeddable = (name: string, properties: object) => core.defineEntity({ name, embeddable: true, properties });
  const id = { type: 'number', primary: true };

  async function open(client: string, entities: unknown[], options: object = { edition: 2 }, rest = {}) {
    const orm = await core.MikroORM.init(
      withHolo({ driver: drivers[client], dbName: 'app', entities, ...rest }, options),
    );
    onTestFinished(() => orm.close());
    return orm.em.fork();
  }

  describe.for(['postgres', 'mysql', 'better-sqlite3'])('with %s', (client) => {
    test('embedded objects have their relations, required fields and types', async () => {
      class Terms {}
      IsEmail()(Terms.prototype, 'notify');
      const fields = { party: { type: 'PartyName' }, notify: { type: 'string' }, extra: { type: 'json' } };
      const terms = new core.EntitySchema({ class: Terms, embeddable: true, properties: fields });
      const Stall = entity('Stall', { id: p.uuid().primary() });
      const Pitch = embeddable('Pitch', { metres: p.integer(), stall: () => p.manyToOne(Stall) });
      const Hours = embeddable('Hours', { opens: p.integer(), closes: p.integer() });
      const Market = entity('Market', {
        main: () => p.embedded(Pitch).object(),
        others: () => p.embedded(Pitch).array(),
        terms: () => p.embedded(terms).object(),
        hours: () => p.embedded(Hours).nullable(),
      });
      const em = await open(client, [terms, Stall, Pitch, Hours, Market]);
      const stalls = (await em.fork().findAll(Stall)).map((it: { id: string }) => it.id);
      const markets = await em.findAll(Market);
      expect(markets).toHaveLength(50);
      for (const market of markets) {
        for (const { stall } of [market.main, ...market.others]) expect(stalls).toContain(stall.id);
        const notify = expect.stringContaining('@');
        expect(market.terms).toMatchObject({ party: expect.any(String), notify, extra: expect.any(Object) });
        expect(market.hours).toMatchObject({ opens: expect.any(Number), closes: expect.any(Number) });
      }
    });

    test('initializers, onCreate, defaults and list types are respected', async () => {
      class Voucher {
        ref = randomUUID();
        marks = [];
      }
      const properties = {
        id,
        ref: { type: 'string', nullable: true },
        pin: { type: 'string', onCreate: () => String(Math.random()).slice(2, 8).padEnd(6, '0') },
        marks: { type: 'json' },
        scores: { type: 'json', runtimeType: 'number[]' },
        isSpent: { type: 'boolean', nullable: true, default: false },
      };
      const em = await open(client, [new core.EntitySchema({ class: Voucher, properties })]);
      for (const { ref, pin, marks, scores, isSpent } of await em.findAll(Voucher)) {
        expect(`${ref} ${pin} ${isSpent}`).toMatch(/^[\da-f-]{36} \d{6} (true|false)$/);
        expect([marks, scores[0]]).toEqual([[], expect.any(Number)]);
      }
    });

    test('a reference finds a parent whose key has a date', async () => {
      const Tide = core.defineEntity({
        name: 'Tide',
        properties: { port: p.integer().primary(), at: p.datetime().primary() },
      });
      const Sailing = entity('Sailing', { tide: () => p.manyToOne(Tide) });
      const em = await open(client, [Tide, Sailing]);
      const sql = 'select s.id from sailing s join tide t on t.port = s.tide_port and t.at = s.tide_at';
      expect(await em.execute(sql)).toHaveLength(50);
    });

    test.runIf(host === 'mikro-orm-7')('polymorphic relations lead to rows of every entity', async () => {
      const Award = entity('Award');
      const awards = { kind: 'm:n', entity: () => Award, pivotTable: 'wins', discriminator: 'winner', owner: true };
      const [Film, Play] = ['Film', 'Play'].map(
        (name) => new core.EntitySchema({ name, properties: { id, awards: { ...awards } } }),
      );
      const either = { entity: () => [Film, Play] };
      const Review = new core.EntitySchema({
        name: 'Review',
        properties: {
          id,
          work: { kind: 'm:1', ...either },
          alike: { kind: 'm:1', nullable: true, ...either },
          mentions: { kind: 'm:n', owner: true, pivotTable: 'mentions', discriminator: 'mentioned', ...either },
        },
      });
      const entities = { Film: { size: 7 }, Play: { size: 30 } };
      const em = await open(client, [Award, Film, Play, Review], { edition: 2, entities });
      const parents = "(select 'film' as type, id from film union all select 'play', id from play)";
      for (const [table, stem] of [
        ['review', 'work'],
        ['review', 'alike'],
        ['wins', 'winner'],
        ['mentions', 'mentioned'],
      ]) {
        const rows = await em.execute(`select ${stem}_type as type, ${stem}_id as id, p.id as found from ${table} t
          left join ${parents} p on p.type = ${stem}_type and p.id = ${stem}_id`);
        const types = new Set(rows.map((row: { type: string }) => row.type));
        expect(types).toEqual(new Set(['film', 'play', ...(stem === 'alike' ? [null] : [])]));
        for (const row of rows) expect([row.found, row.id === null]).toEqual([row.id, row.type === null]);
      }
      const wins = await em.execute('select * from wins');
      expect(new Set(wins.map((row: object) => JSON.stringify(row))).size).toBe(wins.length);
      const films = await em.findAll(Film, { populate: ['awards'] });
      expect(films.flatMap((film: { awards: Iterable<object> }) => [...film.awards])).not.toEqual([]);
    });
  });

  test('ownedBy and childrenPerParent go by property, and need edition 2', async () => {
    const Depot = entity('Depot');
    const Van = entity('Van', { base: () => p.manyToOne(Depot).fieldName('d') });
    const Parcel = entity('Parcel', {
      origin: () => p.manyToOne(Depot).fieldName('o'),
      carrier: () => p.manyToOne(Van).fieldName('v'),
    });
    const entities = {
      Van: { ownedBy: 'base' },
      Parcel: { ownedBy: ['carrier', 'origin'], columns: { carrier: { childrenPerParent: [3, 3] } } },
    };
    const em = await open('postgres', [Depot, Van, Parcel], { edition: 2, entities });
    const sql =
      'select distinct count(p.id)::int as n from van left join parcel p on p.v = van.id and p.o = van.d group by van.id';
    expect(await em.execute(sql)).toEqual([{ n: 3 }]);
    await expect(open('postgres', [Depot, Van, Parcel], { entities })).rejects.toThrow(/ownedBy needs edition 2/);
  });

  test('a count may name a collection', async () => {
    const Clerk = entity('Clerk');
    const Posting = entity('Posting', { payer: () => p.manyToOne(Ledger), payee: () => p.manyToOne(Ledger) });
    const Ledger: object = entity('Ledger', {
      a: p.integer(),
      b: p.integer(),
      credits: () => p.oneToMany(Posting).mappedBy('payee'),
      watchers: () => p.manyToMany(Clerk).pivotTable('links'),
    });
    const entities = { Ledger: { columns: { a: { countOf: 'credits' }, b: { countOf: 'watchers' } } } };
    const em = await open('postgres', [Clerk, Posting, Ledger], { edition: 2, entities });
    for (const { a, b, credits, watchers } of await em.findAll(Ledger, { populate: ['credits', 'watchers'] }))
      expect([a, b]).toEqual([credits.length, watchers.length]);
  });

  test('the record of migrations that the config names starts empty', async () => {
    const Applied = entity('Applied', { name: p.string() });
    const em = await open('postgres', [Applied], { edition: 2 }, { migrations: { tableName: 'applied' } });
    expect(await em.count(Applied)).toBe(0);
  });
});
