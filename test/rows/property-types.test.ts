import { createCipheriv, createDecipheriv, randomBytes, randomUUID } from 'node:crypto';
import { HoloColumn, HoloTable } from '@holorm/decorators';
import { HoloDataSource, type HoloOptions } from '@holorm/typeorm';
import * as is from 'class-validator';
import {
  ChildEntity,
  Column,
  type ColumnOptions,
  type DataSourceOptions,
  Entity,
  ManyToOne,
  PrimaryGeneratedColumn,
  TableInheritance,
} from 'typeorm';
import { describe, expect, onTestFinished, test } from 'vitest';
import { distinct, entity, open, type Row } from '../typeorm/support/open.ts';

type Class = new () => object;
type Mapping = [options: ColumnOptions | undefined, designType?: unknown, ...decorators: PropertyDecorator[]];

/** Decorates a class as TypeScript's `emitDecoratorMetadata` would. */
function describeClass(target: Class, properties: Record<string, Mapping>): Class {
  for (const [name, [options, designType, ...decorators]] of Object.entries(properties)) {
    if (designType) Reflect.defineMetadata('design:type', designType, target.prototype, name);
    for (const decorate of [...(options ? [Column(options)] : []), ...decorators]) decorate(target.prototype, name);
  }
  return target;
}

function mapped(target: Class, properties: Record<string, Mapping> = {}): Class {
  PrimaryGeneratedColumn()(target.prototype, 'id');
  Entity()(describeClass(target, properties));
  return target;
}

describe.for(['postgres', 'mysql', 'better-sqlite3'] as const)('on %s', (type) => {
  const json = { type: type === 'better-sqlite3' ? 'simple-json' : 'json' } as const;
  const text = { type: 'varchar' } as const;

  async function start(target: Class, hints: HoloOptions = {}, options = {}) {
    const all = { type, database: ':memory:', entities: [target], ...options } as DataSourceOptions;
    const source = await new HoloDataSource(all, { edition: 2, ...hints }).initialize();
    onTestFinished(() => source.destroy());
    return source.getRepository<Row>(target);
  }
  const rowsOf = async (...given: Parameters<typeof start>): Promise<Row[]> => (await start(...given)).find();

  test('JSON of an unknown shape is NULL where it may be', async () => {
    const unknown: Mapping = [{ ...json, nullable: true }, Object];
    const rows = await rowsOf(mapped(class Buoy {}, { mooring: unknown, tideMetadata: unknown, metadata: unknown }));
    for (const row of rows) expect(row).toMatchObject({ mooring: null, tideMetadata: null });
    expect(rows.some(({ metadata }) => metadata !== null)).toBe(true);
  });

  test('a relation that is nullable only by default is filled', async () => {
    const [Flag, Harbour, Yard] = [class Flag {}, class Harbour {}, class Yard {}].map((it) => mapped(it));
    const to = (parent: Class, options = {}): Mapping => [undefined, parent, ManyToOne(() => parent, options)];
    const Barge = mapped(class Barge {}, {
      flag: to(Flag),
      builder: to(Yard),
      harbour: to(Harbour, { nullable: true }),
      inspectedBy: to(Harbour),
    });
    const barges = await start(Barge, {}, { entities: [Barge, Flag, Harbour, Yard] });
    const rows = await barges.find({ loadRelationIds: true });
    const withNulls = Object.keys(rows[0]).filter((name) => rows.some((row) => row[name] === null));
    expect(withNulls.sort()).toEqual(['harbour', 'inspectedBy']);
  });

  test('JSON has the shape of its property', async () => {
    const Berth = describeClass(
      class Berth {
        isSheltered = true;
      },
      { city: [undefined, String, is.IsString()], depth: [undefined, Number, is.Min(4), is.Max(9)] },
    );
    class Voyage {
      limits = { crew: 4 };
      flags = [];
    }
    const rows = await rowsOf(
      mapped(Voyage, {
        legs: [json, Array],
        options: [{ type: 'simple-json' }, Array],
        keywords: [json, Array],
        copies: [json, Array, is.IsEmail({}, { each: true }), is.ArrayMinSize(2)],
        decks: [json, Array, is.IsIn(['fore', 'aft'], { each: true })],
        flags: [{ ...json, nullable: true }, Object],
        limits: [json, Object],
        berth: [json, Berth],
        notifyEmails: [{ type: 'simple-array' }, Array],
        knots: [json, Number],
      }),
    );
    for (const row of rows) {
      expect(row).toMatchObject({ legs: [], options: [], flags: [], limits: { crew: 4 }, knots: expect.any(Number) });
      expect(row.notifyEmails).toEqual([expect.stringContaining('@')]);
      expect(row.keywords).toContainEqual(expect.any(String));
      expect(row.berth).toEqual({
        isSheltered: expect.any(Boolean),
        city: expect.any(String),
        depth: expect.any(Number),
      });
      expect(is.validateSync(Object.assign(new Berth(), row.berth))).toEqual([]);
      expect(is.validateSync(row)).toEqual([]);
    }
  });

  test("every row passes its entity's validators", async () => {
    const Grade = { 0: 'Raw', 7: 'Fine', Raw: 0, Fine: 7 };
    const Batch = mapped(class Batch {}, {
      contact: [{ ...text, nullable: true }, String, is.IsEmail()],
      datasheet: [text, String, is.IsUrl()],
      photo: [text, String, is.IsUrl()],
      seal: [{ ...text, unique: true }, String, is.IsUUID('7')],
      hotline: [text, String, is.IsPhoneNumber('GB')],
      finish: [text, String, is.IsIn(['matte', 'gloss'])],
      grade: [{ type: 'int' }, Number, is.IsEnum(Grade)],
      price: [{ type: 'int' }, Number, is.Min(2000), is.Max(2100)],
      drift: [{ type: 'float' }, Number, is.IsNegative()],
      title: [text, String, is.Length(12, 24)],
      username: [{ ...text, unique: true }, String, is.IsAlphanumeric(), is.MaxLength(12)],
      lot: [text, String, is.Matches(/^L-\d{3}[A-C]$/g)],
      handle: [text, String, is.Matches(/^[a-z0-9_]+$/), is.Length(14, 18)],
      secret: [text, String, is.Matches(/^(?=.*\d)(?=.*[A-Z])\w{8,}$/)],
      ticker: [text, String, is.IsUppercase(), is.Length(3, 5)],
      origin: [text, String, is.IsISO31661Alpha2()],
      tint: [text, String, is.IsHexColor()],
      packed: [text, String, is.IsDateString()],
      lines: [{ type: 'simple-array' }, Array, is.IsIn(['a', 'b', 'c'], { each: true })],
      remark: [{ ...text, nullable: true }, String, is.IsOptional(), is.MaxLength(30)],
    });
    const rows = await rowsOf(Batch, { size: 200 });
    // The global flag makes class-validator's own test of the pattern fail every other time.
    const faults = rows.flatMap((row) => is.validateSync(row)).filter(({ property }) => property !== 'lot');
    expect(faults.map(({ property, value }) => `${property}: ${value}`)).toEqual([]);
    for (const { lot, photo } of rows) expect(`${lot} ${photo}`).toMatch(/^L-\d{3}[A-C] https:.*\.(jpg|png|webp)$/);
    expect(distinct(rows, (row) => row.grade)).toEqual(new Set([0, 7]));
    expect(rows.some(({ remark }) => remark === null)).toBe(true);
  });

  test('initializers fill their columns in their own form, the same at every start', async () => {
    class Pass {
      ref = randomUUID();
      badge = `pass_${randomBytes(6).toString('hex')}`;
      gate = 'north';
      issued = Date.now();
      coin = Math.random() < 0.5 ? 'heads' : 'tails';
    }
    const nullable = { ...text, nullable: true };
    mapped(Pass, {
      ref: [nullable],
      badge: [{ ...text, unique: true }],
      gate: [nullable],
      issued: [{ type: 'bigint', nullable: true }],
      coin: [text],
      slug: [nullable],
      isVoid: [{ type: 'boolean', nullable: true, default: false }],
      tier: [{ type: 'int', enum: [10, 20, 30] }],
    });
    const rows = await rowsOf(Pass);
    for (const row of rows) {
      expect(Object.values(row)).not.toContain(null);
      expect(`${row.ref} ${row.badge} ${row.gate} ${row.tier}`).toMatch(/^[\da-f-]{36} pass_[\da-f]{12} north [123]0$/);
    }
    expect(await rowsOf(Pass)).toEqual(rows);
    const unbuilt = await rowsOf(Pass, {}, { entitySkipConstructor: true });
    expect(unbuilt.some(({ ref }) => ref === null)).toBe(true);
  });

  test('transformers read back what the app would have written', async () => {
    const key = Buffer.alloc(16, 1);
    const cipher = {
      to(plain: string): string {
        const nonce = randomBytes(16);
        return Buffer.concat([nonce, createCipheriv('aes-128-ctr', key, nonce).update(plain)]).toString('base64');
      },
      from(stored: string): string {
        const bytes = Buffer.from(stored, 'base64');
        return createDecipheriv('aes-128-ctr', key, bytes.subarray(0, 16)).update(bytes.subarray(16)).toString();
      },
    };
    const hex = {
      to: (plain: string) => Buffer.from(plain).toString('hex'),
      from: (stored: string) => Buffer.from(stored, 'hex').toString(),
    };
    const moods = ['calm', 'tense', 'merry'];
    const Patient = mapped(class Patient {}, {
      email: [{ ...text, unique: true, transformer: hex }, String],
      city: [{ ...text, length: 80, transformer: cipher }, String],
      isInsured: [{ ...text, transformer: { to: (it) => (it ? 'Y' : 'N'), from: (it) => it === 'Y' } }, Boolean],
      mood: [{ type: 'int', transformer: { to: (it) => moods.indexOf(it), from: (it) => moods[it] } }, String],
      visits: [{ type: 'text', transformer: { to: JSON.stringify, from: JSON.parse } }, Array],
    });
    const patients = await start(Patient, { entities: { Patient: { rows: [{ email: 'pat@example.com' }] } } });
    const rows = await patients.find({ order: { id: 'ASC' } });
    for (const { email, city, visits } of rows) {
      expect(`${email} ${city}`).toMatch(/^[\w.]+@example\.\w+ \p{Lu}[\p{L} .'-]+$/u);
      expect(visits).toEqual([]);
    }
    expect(distinct(rows, (row) => row.mood)).toEqual(new Set(moods));
    expect(distinct(rows, (row) => row.isInsured).size).toBe(2);
    expect(rows[0]!.email).toBe('pat@example.com');
    expect(await patients.findBy({ email: rows[7]!.email })).toEqual([rows[7]]);
  });
});

test('a hint wins over a validator, and edition 1 reads none', async () => {
  const Dial = mapped(class Dial {}, { notch: [{ type: 'int' }, Number, is.IsIn([5000])] });
  const notches = async (options: HoloOptions) =>
    distinct(await (await open([Dial], options)).query<Row[]>('SELECT * FROM dial'), (row) => row.notch);
  expect(await notches({ edition: 2 })).toEqual(new Set([5000]));
  expect(await notches({ edition: 2, entities: { Dial: { columns: { notch: { values: [3] } } } } })).toEqual(
    new Set([3]),
  );
  expect(await notches({})).not.toContain(5000);
});

test("an only child entity's required columns and relations are filled", async () => {
  const Dock = mapped(class Dock {});
  const Craft = class Craft {};
  TableInheritance({ column: { type: 'text', name: 'kind' } })(mapped(Craft));
  class Ferry extends Craft {}
  describeClass(Ferry, { route: [{ type: 'text' }], motto: [{ type: 'text', nullable: true }] });
  ManyToOne(() => Dock, { nullable: false })(Ferry.prototype, 'dock');
  ChildEntity()(Ferry);
  const source = await open([Dock, Craft, Ferry], { edition: 2 });
  const sql = 'SELECT count(route)::int AS routes, count("dockId")::int AS docks, count(motto) < 50 AS gaps FROM craft';
  expect(await source.query(sql)).toEqual([{ routes: 50, docks: 50, gaps: true }]);
});

test('a record of migrations starts empty, unless it is given a size', async () => {
  const columns = { name: { type: 'text' }, timestamp: { type: 'bigint' } } as const;
  const tables = ['migrations', 'applied', 'schema_migrations'].map((name) => entity(name, columns));
  const birds = entity('bird_migrations', { species: { type: 'text' } });
  const hints = { edition: 2, entities: { schema_migrations: { size: 2 } } } as const;
  const source = await open([...tables, birds], hints, { migrationsTableName: 'applied' });
  expect(await Promise.all([...tables, birds].map((it) => source.getRepository(it).count()))).toEqual([0, 0, 2, 50]);
});

test('a key that is named after a table holds keys of it', async () => {
  const toHive = { relations: { hive: { type: 'many-to-one', target: 'hive' } } } as const;
  const key = { type: 'int', primary: true } as const;
  const source = await open(
    [
      entity('hive'),
      entity('keeper', { id: { type: 'uuid', primary: true } }, toHive),
      entity('veil', { keeperId: { type: 'uuid', primary: true } }),
      entity('visit', { keeperId: { type: 'uuid', primary: true }, hiveId: key }),
    ],
    { edition: 2, entities: { hive: { size: 6 }, veil: { size: 80 } } },
  );
  const [counts] = await source.query(`SELECT
    (SELECT count(*)::int FROM veil v JOIN keeper k ON k.id = v."keeperId") AS veils,
    (SELECT count(*) > 0 AND count(*) = (SELECT count(*) FROM visit)
      FROM visit v JOIN keeper k ON k.id = v."keeperId" JOIN hive h ON h.id = v."hiveId") AS visits`);
  expect(counts).toEqual({ veils: 80, visits: true });
});

describe('hints about relations', () => {
  function fleet(): Class[] {
    const [Depot, Van, Parcel] = [class Depot {}, class Van {}, class Parcel {}].map((it) => mapped(it)) as Class[];
    ManyToOne(() => Depot!, { nullable: false })(Van!.prototype, 'base');
    ManyToOne(() => Depot!, { nullable: false })(Parcel!.prototype, 'origin');
    ManyToOne(() => Van!, { nullable: false })(Parcel!.prototype, 'carrier');
    return [Depot!, Van!, Parcel!];
  }
  const asOptions = {
    Van: { ownedBy: 'base' },
    Parcel: { ownedBy: ['carrier', 'origin'], columns: { carrier: { childrenPerParent: [2, 4] } } },
  };

  test.for(['options', 'decorators'])('hold when they are given as %s', async (way) => {
    const [Depot, Van, Parcel] = fleet() as [Class, Class, Class];
    if (way === 'decorators') {
      HoloTable(asOptions.Van)(Van);
      HoloTable({ ownedBy: asOptions.Parcel.ownedBy })(Parcel);
      HoloColumn(asOptions.Parcel.columns.carrier)(Parcel.prototype, 'carrier');
    }
    const entities = way === 'options' ? asOptions : {};
    const source = await open([Depot, Van, Parcel], { edition: 2, entities });
    const loads = await source.query(`SELECT min(n)::int AS least, max(n)::int AS most, bool_and(agrees) AS agrees FROM
      (SELECT count(p.id) AS n, bool_and(p."originId" = v."baseId") AS agrees
        FROM van v LEFT JOIN parcel p ON p."carrierId" = v.id GROUP BY v.id) x`);
    expect(loads).toEqual([{ least: 2, most: 4, agrees: true }]);
    await expect(open([Depot, Van, Parcel], { entities })).rejects.toThrow(
      /ownedBy needs edition 2[\s\S]*childrenPerParent needs edition 2/,
    );
  });

  test('may name a relation from either side, whatever its column is called', async () => {
    const toLedger = { type: 'many-to-one', target: 'Ledger', nullable: false } as const;
    const int = { type: 'int' } as const;
    const Ledger = entity(
      'Ledger',
      { mark: { ...int, name: 'm' }, a: int, b: int, c: int },
      {
        relations: {
          credits: { type: 'one-to-many', target: 'Posting', inverseSide: 'payee' },
          watchers: { type: 'many-to-many', target: 'Clerk', joinTable: { name: 'links' } },
        },
      },
    );
    const Posting = entity(
      'Posting',
      { toId: int, units: { ...int, name: 'u' }, copy: int },
      { relations: { payer: toLedger, payee: { ...toLedger, inverseSide: 'credits', joinColumn: { name: 'toId' } } } },
    );
    const entities = {
      Ledger: { columns: { a: { countOf: 'credits' }, b: { sumOf: 'credits.units' }, c: { countOf: 'watchers' } } },
      Posting: { columns: { copy: { copyOf: 'payee.mark' } } },
    };
    const source = await open([Ledger, Posting, entity('Clerk')], { edition: 2, entities });
    const sql = `SELECT DISTINCT a = count(p.id) AND b = coalesce(sum(u), 0) AND coalesce(bool_and(copy = m), true)
        AND c = (SELECT count(*) FROM links WHERE "ledgerId" = l.id) AS holds
      FROM ledger l LEFT JOIN posting p ON p."toId" = l.id GROUP BY l.id`;
    expect(await source.query(sql)).toEqual([{ holds: true }]);
  });

  test.for([{ baseColumn: 'carrier' }, { uniqueValues: 3 }, { weights: [1, 2] }])('refuse %o', async (origin) => {
    await expect(open(fleet(), { edition: 2, entities: { Parcel: { columns: { origin } } } })).rejects.toThrow(
      `refers to Depot, so ${Object.keys(origin)[0]} cannot hold for it`,
    );
  });
});
