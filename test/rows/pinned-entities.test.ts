import { HoloTable } from '@holorm/decorators';
import { HoloDataSource } from '@holorm/typeorm';
import { ChildEntity, Column, Entity, EntitySchema, PrimaryGeneratedColumn, TableInheritance } from 'typeorm';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loadHost } from '../adapters/support/targets.ts';
import { entity, open } from '../typeorm/support/open.ts';

describe.for(['postgres', 'mysql', 'better-sqlite3'] as const)('TypeORM on %s', (type) => {
  const cents = { to: (euros: number) => euros * 100, from: (stored: number) => stored / 100 };
  const Place = new EntitySchema({ name: 'Place', columns: { city: { type: String } } });
  const Choir = entity('Choir', { id: { type: 'uuid', primary: true, generated: 'uuid' }, name: { type: String } });
  const Voice = entity('Voice', { name: { type: String, unique: true } });
  const Singer = entity(
    'Singer',
    {
      stageName: { type: String, name: 'stage_name' },
      fee: { type: 'int', transformer: cents },
      isLead: { type: Boolean },
      joinedAt: { type: Date },
      keys: { type: 'simple-array' },
      notes: { type: 'simple-json' },
    },
    {
      embeddeds: { home: { schema: Place } },
      relations: {
        choir: { type: 'many-to-one', target: 'Choir', nullable: false },
        voices: { type: 'many-to-many', target: 'Voice', joinTable: true },
      },
    },
  );

  test('a row reads back as it was written, with its relations', async () => {
    const choir = { name: 'Larks' };
    const singer = {
      stageName: 'Nightingale',
      fee: 12,
      isLead: true,
      keys: ['C', 'G'],
      notes: [{ high: true }],
      home: { city: 'Ghent' },
      choir,
      voices: [{ name: 'alto' }],
    };
    const entities = { Choir: { rows: [choir] }, Voice: { rows: [{ name: 'alto' }] }, Singer: { rows: [singer] } };
    const options = { type, database: ':memory:', entities: [Choir, Voice, Singer] };
    const source = await new HoloDataSource(options, { edition: 2, size: 0, entities }).initialize();
    onTestFinished(() => source.destroy());
    expect(await source.getRepository(Singer).find({ relations: { choir: true, voices: true } })).toMatchObject([
      singer,
    ]);
  });
});

test('a subclass pins rows of its own kind, and inherits none', async () => {
  class Vessel {}
  class Yacht extends Vessel {}
  class Tanker extends Vessel {}
  PrimaryGeneratedColumn()(Vessel.prototype, 'id');
  Column('text')(Yacht.prototype, 'sail');
  Column('int')(Tanker.prototype, 'barrels');
  TableInheritance({ column: { type: 'text', name: 'kind' } })(Vessel);
  Entity()(Vessel);
  for (const child of [Yacht, Tanker]) ChildEntity()(child);
  HoloTable({ rows: [{ sail: 'jib' }, {}] })(Yacht);
  const source = await open([Vessel, Yacht, Tanker], { edition: 2, size: 0 });
  expect(await source.query('SELECT * FROM vessel')).toEqual([
    { id: 1, kind: 'Yacht', sail: 'jib', barrels: null },
    { id: 2, kind: 'Yacht', sail: expect.any(String), barrels: null },
  ]);
});

describe.for(['mikro-orm-7', 'mikro-orm-6'] as const)('on %s', async (host) => {
  const { core, drivers, holorm } = await loadHost(host);
  const p = core.defineEntity.properties;
  const entity = (name: string, properties = {}, rest = {}) =>
    core.defineEntity({ name, properties: { id: p.integer().primary(), ...properties }, ...rest });

  async function open(client: string, entities: unknown[], hints: object) {
    const config = { driver: drivers[client], dbName: 'app', entities };
    const orm = await core.MikroORM.init(holorm.withHolo(config, { edition: 2, entities: hints }));
    onTestFinished(() => orm.close());
    return orm.em.fork();
  }

  test.for(['postgres', 'mysql', 'better-sqlite3'])('with %s, a row reads back as it was written', async (client) => {
    const Spot = core.defineEntity({ name: 'Spot', embeddable: true, properties: { rowName: p.string() } });
    const Hall = entity('Hall', { name: p.string() });
    const Seat = entity('Seat', {
      soldAt: p.datetime(),
      isFolding: p.boolean(),
      extras: p.json(),
      labels: p.array(),
      spot: () => p.embedded(Spot).object(),
      hall: () => p.manyToOne(Hall),
    });
    const own = {
      soldAt: new Date('2025-03-04T05:06:07Z'),
      isFolding: true,
      extras: { heated: 1 },
      labels: ['a', 'b'],
    };
    const seat = { ...own, spot: { rowName: 'F' }, hall: { name: 'Main' } };
    const em = await open(client, [Spot, Hall, Seat], { Hall: { rows: [{ name: 'Main' }] }, Seat: { rows: [seat] } });
    const found = await em.findOneOrFail(Seat, 1, { populate: ['hall'] });
    expect(core.wrap(found).toObject()).toMatchObject({
      ...seat,
      soldAt: client === 'mysql' ? expect.any(Date) : own.soldAt,
    });
  });

  test.runIf(host === 'mikro-orm-7')('a row of a subclass spans the tables of its hierarchy', async () => {
    const Tool = entity('Tool', { name: p.string() }, { inheritance: 'tpt' });
    const Saw = core.defineEntity({ name: 'Saw', extends: Tool, properties: { teeth: p.integer() } });
    const Drill = core.defineEntity({ name: 'Drill', extends: Tool, properties: { volts: p.integer() } });
    const rows = [
      { name: 'Hacksaw', teeth: 24 },
      { name: 'Ripsaw', teeth: 5 },
    ];
    const em = await open('postgres', [Tool, Saw, Drill], { Saw: { rows } });
    expect(await em.find(Saw, [1, 2], { orderBy: { id: 'asc' } })).toMatchObject(rows);
    expect(await em.count(Drill, [1, 2])).toBe(0);
  });
});
