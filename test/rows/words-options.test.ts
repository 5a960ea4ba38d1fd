import * as crypto from 'node:crypto';
import { compileSchema, type HoloConfig } from '@holorm/core';
import { edition2 } from '@holorm/core/edition-2';
import { loadModule } from '@holorm/files';
import { compareSync, hashSync } from 'bcryptjs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loadHost } from '../adapters/support/targets.ts';
import { checkTables } from '../config/laws.fixture.ts';
import { problemsOf, textAt, textsOf } from '../config/tables.fixture.ts';
import { entity, open } from '../typeorm/support/open.ts';
import { openOutline, outlined, reasonOf } from './outline.fixture.ts';

/** `loaded` gets the name of each package that is asked for. */
function compile(config: HoloConfig, loaded: string[] = [], load: (name: string) => unknown = loadModule) {
  return compileSchema(config, {
    expressions: () => expect.unreachable(),
    edition: edition2,
    loadModule: (name) => loaded.push(name) && load(name),
  });
}

describe('locale', () => {
  const PEOPLE = 'users: id, first_name, last_name, name, email!, phone, street, city, country, currency, bio';
  const usersIn = (locale: string, outline = PEOPLE) => compile(outlined(outline, {}, { locale })).tables[0];

  test("gives Faker's names, and places, phone numbers and a currency to match", () => {
    const users = usersIn('de-DE');
    const { faker } = loadModule<{ faker: { rawDefinitions: object } }>('@faker-js/faker/locale/de');
    const known = JSON.stringify(faker.rawDefinitions);
    expect(textsOf(users, 'last_name').filter((name) => !known.includes(`"${name}"`))).toEqual([]);
    expect(textsOf(users, 'city')).toContain('München');
    expect(new Set([...textsOf(users, 'country'), ...textsOf(users, 'currency')])).toEqual(
      new Set(['Deutschland', 'EUR']),
    );
    expect(textsOf(users, 'phone').filter((phone) => !phone.startsWith('+49'))).toEqual([]);
  });

  test('writes names and text in its script and order, and addresses in ASCII', () => {
    const users = usersIn('ja');
    const cell = (name: string) => textAt(users, name, 3);
    expect(cell('name')).toBe(`${cell('last_name')} ${cell('first_name')}`);
    expect(cell('bio')).toMatch(/\p{sc=Hiragana}|\p{sc=Han}/u);
    expect(cell('email')).toMatch(/^[a-z\d.]+@example\.\w+$/);
  });

  test('keeps unique columns unique and searchable at 10^9 rows', () => {
    const users = usersIn('de', 'users 1e9: id, first_name, last_name, email!, username!, phone!, company!');
    checkTables([users]);
    expect(users.columns.filter(({ source }) => !source.order && !source.find)).toEqual([]);
  });

  test('goes by the language and the region of a longer tag', () => {
    expect(textsOf(usersIn('de-Latn-DE-u-co-phonebk'), 'name')).toEqual(textsOf(usersIn('de'), 'name'));
    expect(textAt(usersIn('es-419'), 'currency', 0)).toBe('MXN');
  });

  test('is that of a faker hint, unless the hint has its own', () => {
    const columns = { a: { faker: 'date.weekday' }, b: { faker: 'date.weekday', locale: 'fr' } };
    const [days] = compile(outlined('days: id, a, b', { days: { columns } }, { locale: 'de-DE' })).tables;
    expect([textsOf(days, 'a'), textsOf(days, 'b')]).toEqual([
      expect.arrayContaining(['Montag']),
      expect.arrayContaining(['Lundi']),
    ]);
  });

  test('names the nearest tag, or the package to install', () => {
    expect(problemsOf(() => usersIn('de_DE'))).toEqual([expect.stringContaining("Did you mean 'de-DE'?")]);
    expect(problemsOf(() => compile(outlined(PEOPLE, {}, { locale: 'de' }), [], () => undefined))).toEqual([
      expect.stringContaining('npm install @faker-js/faker'),
    ]);
  });

  test('is all that loads Faker', () => {
    const loaded: string[] = [];
    checkTables(compile(outlined(PEOPLE), loaded).tables);
    expect(loaded).toEqual([]);
  });
});

describe('password', () => {
  const password = 'pässword';
  const usersWith = (columns: string, given: HoloConfig['password'] = password, loaded: string[] = []) =>
    compile(outlined(`users 1e9: id, ${columns}`, {}, { password: given }), loaded).tables[0];
  const hashIn = (column: string) => textAt(usersWith(column), column.split(' ')[0], 7);

  test.for([
    'password',
    'password_hash varchar(60)',
    'encrypted_password varchar(64)',
    'password_digest varchar(255)?',
  ])('is a bcrypt hash in %s', (column) => {
    expect([compareSync(password, hashIn(column)), compareSync('other', hashIn(column))]).toEqual([true, false]);
  });

  test.for([
    ['password varchar(32)', 'md5'],
    ['password_sha1', 'sha1'],
    ['password char(64)', 'sha256'],
    ['password char(128)', 'sha512'],
  ])('is a digest in %s', ([column, algorithm]) => {
    expect(hashIn(column)).toBe(crypto.createHash(algorithm).update(password).digest('hex'));
  });

  // Node has had Argon2 since 24.7.
  test.runIf('argon2Sync' in crypto)('is an Argon2 hash in a column that is named or sized for one', () => {
    for (const column of ['password_argon2', 'password varchar(97)']) {
      const [, memory, passes, nonce, hash] = /^\$argon2id\$v=19\$m=(\d+),t=(\d),p=1\$(.+)\$(.+)$/.exec(hashIn(column));
      const costs = { memory: Number(memory), passes: Number(passes), parallelism: 1, tagLength: 32 };
      const expected = crypto.argon2Sync('argon2id', {
        ...costs,
        message: password,
        nonce: Buffer.from(nonce, 'base64'),
      });
      expect(Buffer.from(hash, 'base64')).toEqual(expected);
    }
  });

  test('has a salt for each row of a unique column, which a salt column repeats', () => {
    const users = usersWith('password!, salt');
    const [first, last] = [0, 999_999_999].map((row) => textAt(users, 'password', row));
    expect(first).not.toBe(last);
    expect(hashSync(password, textAt(users, 'salt', 999_999_999))).toBe(last);
  });

  test('is hashed when a cell is first read, and only once', () => {
    const loaded: string[] = [];
    const users = usersWith('password', password, loaded);
    expect(loaded).toEqual([]);
    for (const row of [0, 1, 2]) textAt(users, 'password', row);
    expect(loaded).toEqual(['bcryptjs']);
  });

  test('stores a given hash as it is, or says why it cannot', () => {
    const hash = 'scrypt:16384:8:1$salt$0123456789abcdef';
    expect(textAt(usersWith('password', { hash }), 'password', 5)).toBe(hash);
    expect(problemsOf(() => usersWith('password varchar(20)', { hash }))).toEqual([
      expect.stringContaining('password needs 38 characters'),
    ]);
    expect(problemsOf(() => usersWith('password!', { hash }))).toEqual([expect.stringContaining('is unique')]);
  });

  test('leaves other secrets and hinted columns alone, and takes any column of the kind', async () => {
    const columns = { old_password: { values: ['kept'] }, secret: { valuesKind: 'passwordHash' } };
    const outline = 'users: id, secret, old_password, smtp_password, password_reset_token';
    const database = await openOutline(outline, { users: { columns } }, { password });
    const [row] = (await database.query('SELECT * FROM users LIMIT 1')).rows;
    expect(Object.keys(row).filter((name) => String(row[name]).startsWith('$2b$'))).toEqual(['secret']);
    expect(reasonOf(database, 'users', 'secret')).toContain('password is set');
  });

  test('warns if no column holds it', () => {
    const warningsWith = (column: string) => compile(outlined(`users: id, ${column}`, {}, { password })).warnings;
    expect(warningsWith('secret')).toMatchObject([{ message: expect.stringContaining("valuesKind: 'passwordHash'") }]);
    expect(warningsWith('password')).toEqual([]);
  });
});

describe('both options reach', () => {
  const options = { edition: 2, locale: 'de-DE', password: 'demo' } as const;

  function expectGermanLogin({ passwordHash, currency }: Record<string, string>) {
    expect([compareSync('demo', passwordHash), currency]).toEqual([true, 'EUR']);
  }

  test("TypeORM's entities", async () => {
    const User = entity('User', { passwordHash: { type: String, name: 'pw' }, currency: { type: String } });
    const source = await open([User], options);
    expectGermanLogin(await source.getRepository(User).findOneByOrFail({ id: 1 }));
  });

  test("MikroORM's entities", async () => {
    const { core, drivers, holorm } = await loadHost('mikro-orm-7');
    const p = core.defineEntity.properties;
    const properties = { id: p.integer().primary(), passwordHash: p.string(), currency: p.string() };
    const User = core.defineEntity({ name: 'User', properties });
    const config = { driver: drivers.postgres, dbName: 'app', entities: [User] };
    const orm = await core.MikroORM.init(holorm.withHolo(config, options));
    onTestFinished(() => orm.close());
    expectGermanLogin(await orm.em.fork().findOneOrFail(User, 1));
  });
});
