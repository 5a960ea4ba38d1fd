import { HoloColumn, HoloTable } from '@holorm/decorators';
import { withHolo } from '@holorm/mikro-orm';
import { HoloDataSource } from '@holorm/typeorm';
import { Column, Entity, EntitySchema, ManyToOne, OneToMany, PrimaryGeneratedColumn } from 'typeorm';
import { describe, expect, it, onTestFinished } from 'vitest';
import { loadHost } from '../adapters/support/targets.ts';
import { numberIn, openOutline } from './outline.fixture.ts';
import { DIALECTS, expectRules, explained } from './trades.fixture.ts';

/** No rule knows these names. */
const apiary = (factor = 1) =>
  `keepers ${8 * factor}: id, badge, motto?, crop numeric(12,2)
   hives ${30 * factor}: id, keeper_id > keepers, busy integer, yield numeric(12,2)
   harvests ${120 * factor}: id, hive_id > hives, grams numeric(6,2), stamp, opened date, sealed date
   swarms ${40 * factor}: id, origin_id > hives, target_id > hives`;

const PERIODS = { start: 'opened', end: 'sealed', per: 'hive' };
const HINTS = {
  keepers: { columns: { crop: { sumOf: 'hives.yield' } } },
  hives: { columns: { busy: { countOf: 'swarms(origin)' }, yield: { sumOf: 'harvests.grams' } } },
  harvests: { periods: PERIODS, columns: { stamp: { copyOf: 'hive.keeper.badge' } } },
};

const rulesFor = (hives: string) => ({
  [`hives h WHERE ${hives}`]: [
    'busy = (SELECT count(*) FROM swarms WHERE origin_id = h.id)',
    'abs(yield - (SELECT coalesce(sum(grams), 0) FROM harvests WHERE hive_id = h.id)) < 0.001',
  ],
  [`hives h JOIN keepers k ON k.id = h.keeper_id JOIN harvests v ON v.hive_id = h.id WHERE ${hives}`]: [
    'stamp = badge',
    'abs(crop - (SELECT sum(yield) FROM hives o WHERE o.keeper_id = k.id)) < 0.001',
    'sealed > opened',
    'NOT EXISTS (SELECT 1 FROM harvests w WHERE w.hive_id = h.id AND w.id <> v.id AND w.opened <= v.sealed AND v.opened <= w.sealed)',
  ],
});

describe('in a config, the hints', () => {
  it.each(DIALECTS)('hold on %s', async (dialect) => {
    await expectRules(await openOutline(apiary(), HINTS, { dialect }), rulesFor('h.id > 0'));
  });

  it('hold at a billion rows', async () => {
    const database = await openOutline(apiary(1e7), HINTS, { scanLimit: 20_000 });
    await expectRules(database, rulesFor('h.id IN (1, 2, 3, 150000001, 300000000)'));
  });

  it('hold beside pinned rows', async () => {
    const database = await openOutline(apiary(), {
      ...HINTS,
      keepers: { ...HINTS.keepers, rows: [{ badge: 'Queen' }] },
      harvests: {
        ...HINTS.harvests,
        rows: [
          { hive_id: 3, grams: 7.25, opened: '2025-01-01', sealed: '2026-02-01' },
          { hive_id: 4, opened: '2025-12-20' },
        ],
      },
    });
    await expectRules(database, {
      ...rulesFor('h.id > 0'),
      'harvests WHERE id = 1': ["grams = 7.25 AND opened = '2025-01-01' AND sealed = '2026-02-01'"],
    });
  });

  it('are explained, and keep a share of NULLs', async () => {
    const columns = { motto: { countOf: 'hives', type: 'integer', nullRatio: 0.25 } };
    const database = await openOutline(apiary(), { ...HINTS, keepers: { columns } });
    expect(explained(database, 'hives', 'yield')).toMatchObject({
      source: 'sumOf: harvests.grams',
      reason: 'declared',
    });
    expect(await numberIn(database, 'SELECT count(motto) FROM keepers')).toBe(6);
  });

  it('make a key on the parent and the start unique', async () => {
    const outline = apiary().replace('sealed date', 'sealed date, (hive_id opened)');
    await expectRules(await openOutline(outline, HINTS), rulesFor('h.id > 0'));
  });
});

describe('a hint is refused, with its cause and its remedy,', () => {
  const onColumn = (table: string, column: string, keys: object) => ({ [table]: { columns: { [column]: keys } } });
  const onPeriods = (keys: object, more = {}) => ({ harvests: { periods: { ...PERIODS, ...keys }, ...more } });

  it.each([
    [onColumn('harvests', 'stamp', { copyOf: 'grams' }), /names a reference and its parent's column.*use expr/],
    [onColumn('harvests', 'stamp', { copyOf: 'yard.badge' }), /has no reference 'yard'. Name one of hive_id/],
    [onColumn('harvests', 'stamp', { copyOf: 'hive.keeper.badg' }), /badge/],
    [onColumn('harvests', 'grams', { copyOf: 'hive.keeper.badge' }), /Give both the same type/],
    [onColumn('harvests', 'stamp', { copyOf: 'hive.keeper.badge', type: 'varchar(1)' }), /cannot hold/],
    [
      onColumn('harvests', 'stamp', { copyOf: 'hive.keeper.badge', unique: true }),
      /is unique, but its values may repeat/,
    ],
    [onColumn('harvests', 'stamp', { copyOf: 'hive.keeper.badge', values: ['a'] }), /Keep one/],
    [onColumn('hives', 'busy', { countOf: 'swarms' }), /Write swarms\(origin_id\) or swarms\(target_id\)/],
    [onColumn('hives', 'busy', { countOf: 'frames' }), /No table .* refers to public.hives/],
    [onColumn('hives', 'busy', { countOf: 'harvests', distribution: 'zipf' }), /Keep one/],
    [onColumn('hives', 'yield', { sumOf: 'harvests.stamp' }), /cannot be summed. Name a number/],
    [onColumn('hives', 'yield', { sumOf: 'harvests.grams', type: 'numeric(2,1)' }), /Widen the type/],
    [onColumn('keepers', 'badge', { countOf: 'hives' }), /needs a number/],
    [{ ...onColumn('harvests', 'grams', { copyOf: 'hive.yield' }), hives: HINTS.hives }, /computed from each other/],
    [{ ...HINTS, harvests: { size: 1e9 } }, /would read about \d+ rows.*Make public.harvests smaller/],
    [onPeriods({ end: 'opened' }), /name the same column/],
    [onPeriods({ end: 'grams' }), /needs two dates or two timestamps/],
    [onPeriods({ per: 'keeper' }), /has no reference 'keeper'/],
    [onPeriods({}, { columns: { sealed: { values: ['2020-01-01'] } } }), /Remove one of the two/],
  ])('for %j', async (hints, message) => {
    await expect(openOutline(apiary(), hints)).rejects.toThrow(message);
  });

  it('under edition 1', async () => {
    await expect(openOutline(apiary(), HINTS, { edition: 1 })).rejects.toThrow(/sumOf[\s\S]*periods[\s\S]*edition: 2/);
  });
});

describe('on entities, the hints take the names of properties', () => {
  async function expectHintsHold(source: HoloDataSource) {
    await source.initialize();
    onTestFinished(() => source.destroy());
    const kilns = await source.getRepository('Kiln').find({ relations: { loads: true } });
    expect(kilns.flatMap(({ loads }) => loads).length).toBeGreaterThan(kilns.length);
    for (const { loads, runs, fired, mark } of kilns) {
      expect({ runs, fired }).toEqual({ runs: loads.length, fired: loads.reduce((sum, it) => sum + it.pots, 0) });
      const times = loads.toSorted((a, b) => a.lit - b.lit).flatMap(({ lit, cooled }) => [+lit, +cooled]);
      expect(times).toEqual([...new Set(times)].sort((a, b) => a - b));
      for (const { kilnMark } of loads) expect(kilnMark).toBe(mark);
    }
  }

  const periods = { start: 'lit', end: 'cooled', per: 'oven' };
  const kilnHints = { runs: { countOf: 'loads' }, fired: { sumOf: 'loads.pots' } };

  it('as options', async () => {
    const id = { type: 'int', primary: true, generated: true } as const;
    const entities = [
      new EntitySchema<Record<string, unknown>>({
        name: 'Kiln',
        columns: { id, mark: { type: 'text', name: 'c1' }, runs: { type: 'int' }, fired: { type: 'int' } },
        relations: { loads: { type: 'one-to-many', target: 'Firing', inverseSide: 'oven' } },
      }),
      new EntitySchema<Record<string, unknown>>({
        name: 'Firing',
        columns: {
          id,
          kilnMark: { type: 'text' },
          pots: { type: 'int', name: 'c2' },
          lit: { type: 'timestamptz', name: 'c3' },
          cooled: { type: 'timestamptz' },
        },
        relations: { oven: { type: 'many-to-one', target: 'Kiln', nullable: false, joinColumn: { name: 'c4' } } },
      }),
    ];
    const hints = {
      Kiln: { size: 8, columns: kilnHints },
      Firing: { periods, columns: { kilnMark: { copyOf: 'oven.mark' } } },
    };
    await expectHintsHold(new HoloDataSource({ type: 'postgres', entities }, { edition: 2, entities: hints }));
  });

  it('as options of MikroORM, where a count may be of either side of a many-to-many relation', async () => {
    const { core, drivers } = await loadHost('mikro-orm-7');
    const p = core.defineEntity.properties;
    const entity = (name: string, properties: object) =>
      core.defineEntity({ name, properties: { id: p.integer().primary(), many: p.integer(), ...properties } });
    const Kiln = entity('Kiln', { loads: () => p.oneToMany(Firing).mappedBy('oven') });
    const Glaze = entity('Glaze', { uses: () => p.manyToMany(Firing).mappedBy('coats') });
    const Firing = entity('Firing', {
      oven: () => p.manyToOne(Kiln),
      coats: () => p.manyToMany(Glaze).inversedBy('uses'),
    });
    const counted = Object.entries({ Kiln: 'loads', Glaze: 'uses', Firing: 'coats' });
    const entities = Object.fromEntries(counted.map(([name, countOf]) => [name, { columns: { many: { countOf } } }]));
    const config = { driver: drivers.postgres, dbName: 'app', entities: [Kiln, Glaze, Firing] };
    const orm = await core.MikroORM.init(withHolo(config, { edition: 2, entities }));
    onTestFinished(() => orm.close());
    for (const [at, [, collection]] of counted.entries()) {
      const rows = await orm.em.fork().findAll(config.entities[at], { populate: [collection] });
      expect(rows.map(({ many }) => many)).toEqual(rows.map((row) => row[collection].length));
    }
  });

  it('as decorators', async () => {
    class Kiln {}
    class Firing {}
    const decorate = ({ prototype }: typeof Kiln, properties: Record<string, PropertyDecorator[]>) => {
      for (const [name, decorators] of Object.entries({ id: [PrimaryGeneratedColumn()], ...properties }))
        for (const decorator of decorators) decorator(prototype, name);
    };
    decorate(Kiln, {
      mark: [Column('varchar')],
      runs: [Column('int'), HoloColumn(kilnHints.runs)],
      fired: [Column('int'), HoloColumn(kilnHints.fired)],
      loads: [OneToMany(() => Firing, 'oven')],
    });
    decorate(Firing, {
      kilnMark: [Column('varchar'), HoloColumn({ copyOf: 'oven.mark' })],
      pots: [Column('int')],
      lit: [Column('datetime')],
      cooled: [Column('datetime')],
      oven: [ManyToOne(() => Kiln, { nullable: false })],
    });
    for (const entity of [Kiln, Firing]) Entity()(entity);
    HoloTable({ size: 8 })(Kiln);
    HoloTable({ periods })(Firing);
    await expectHintsHold(
      new HoloDataSource({ type: 'mysql', database: 'app', entities: [Kiln, Firing] }, { edition: 2 }),
    );
  });
});
