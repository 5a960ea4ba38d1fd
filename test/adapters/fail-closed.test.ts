import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { blockSockets } from './support/block-sockets.ts';
import { isSqlite, lineOf, loadHost, TARGETS } from './support/targets.ts';

// It stands for the production server, though no socket may connect anyway.
const server = createServer((socket) => socket.destroy()).unref();
await once(server.listen(0, '127.0.0.1'), 'listening');
const ADDRESS = { host: '127.0.0.1', port: server.address().port };
const SECRET = 'a-secret';
const urlOf = (client) => `${client}://app:${SECRET}@127.0.0.1:${ADDRESS.port}/app`;
const onServers = (orm) => TARGETS.filter(({ host, client }) => host.startsWith(orm) && !isSqlite(client));
const called = (what) => () => expect.unreachable(`${what} was called`);

beforeEach(() => {
  blockSockets();
  for (const [name, value] of Object.entries({ PGHOST: '127.0.0.1', PGPORT: String(ADDRESS.port), PGPASSWORD: SECRET }))
    vi.stubEnv(name, value);
});
afterEach(() => vi.unstubAllEnvs());

// Every ORM version starts here on every driver, and none of its own options may draw a warning.
beforeEach(() => {
  const printed = vi.spyOn(console, 'error');
  return () => {
    const lines = printed.mock.calls.join('\n');
    printed.mockRestore();
    expect(lines).not.toContain('has no option');
  };
});

function expectNoAddress(options) {
  expect(inspect(options, { depth: 4, showHidden: true })).not.toMatch(
    new RegExp(`127\\.0\\.0\\.1|${SECRET}|app\\.sock`),
  );
  // A missing host would mean PGHOST or localhost.
  expect(options.host).toMatch(/^\/dev\/null\//);
}

describe.for(onServers('typeorm'))('$host on $client', ({ host, client }) => {
  const credentials = { ...ADDRESS, username: 'app', password: SECRET, database: 'app' };
  const forms = {
    'no address': {},
    'a URL': { url: urlOf(client) },
    'a password function': { ...credentials, password: called('the password function') },
    replicas: { replication: { master: credentials, slaves: [{ url: urlOf(client) }] } },
    'extra options': {
      extra: {
        ...ADDRESS,
        connectionString: urlOf(client),
        uri: urlOf(client),
        socketPath: '/no/such/app.sock',
        stream: called('stream'),
        ...(client === 'postgres' && { Client: called('a network client') }),
      },
    },
  };

  test.for(Object.keys(forms))('gives its client no address, from %s', async (form) => {
    const { typeorm, holorm } = await loadHost(host);
    const Note = new typeorm.EntitySchema({ name: 'Note', columns: { id: { type: 'int', primary: true } } });
    const source = new holorm.HoloDataSource({ type: client, entities: [Note], ...forms[form] });
    const given = [];
    if (client === 'postgres') {
      const { Pool } = source.driver.postgres;
      source.driver.postgres = {
        Pool: new Proxy(Pool, { construct: (_, [options]) => given.push(options) && new Pool(options) }),
      };
    } else {
      const { createConnectionOptions } = source.driver;
      source.driver.createConnectionOptions = (...args) => given[given.push(createConnectionOptions(...args)) - 1];
    }
    await source.initialize();
    expect(await source.manager.count(Note)).toBe(50);
    await source.destroy();
    expect(given).not.toEqual([]);
    given.forEach(expectNoAddress);
    expect(source.options).toMatchObject(forms[form]);
  });

  test('does not start if TypeORM loads a client of its own', async () => {
    const { typeorm, holorm } = await loadHost(host);
    const { driver } = new typeorm.DataSource({ type: client, database: 'app' });
    const ignoring = vi.spyOn(Object.getPrototypeOf(driver), 'loadDependencies').mockImplementation(function () {
      Object.assign(this, { postgres: driver.postgres, mysql: driver.mysql });
    });
    onTestFinished(() => ignoring.mockRestore());
    expect(() => new holorm.HoloDataSource({ type: client, url: urlOf(client) })).toThrow(
      "ignores the option 'driver'",
    );
  });
});

test.for(TARGETS.filter(({ host, client }) => host.startsWith('typeorm') && client.includes('sqlite')))(
  "$host on $client makes no folder for an entity's own database file",
  async ({ host, client }) => {
    const { typeorm, holorm } = await loadHost(host);
    const folder = mkdtempSync(join(tmpdir(), 'holorm-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const database = join(folder, 'data/notes.db');
    const Note = new typeorm.EntitySchema({ name: 'Note', database, columns: { id: { type: 'int', primary: true } } });
    const source = new holorm.HoloDataSource({ type: client, database: 'app.db', entities: [Note] });
    await expect(source.initialize()).rejects.toThrow('Holorm does not support');
    expect(existsSync(join(folder, 'data'))).toBe(false);
  },
);

describe.for(onServers('mikro-orm'))('$host on $client', ({ host, client }) => {
  const isSeven = lineOf(host) === 'mikro-orm-7';
  const inDriverOptions = (connection) => ({ driverOptions: isSeven ? connection : { connection } });
  const forms = {
    'no address': {},
    'a URL': { clientUrl: urlOf(client) },
    'a password function': { ...ADDRESS, password: called('the password function') },
    replicas: { ...ADDRESS, password: SECRET, replicas: [{ name: 'copy', clientUrl: urlOf(client) }] },
    'driver options': inDriverOptions({
      ...ADDRESS,
      connectionString: urlOf(client),
      socketPath: '/no/such/app.sock',
      stream: called('stream'),
    }),
    ...(!isSeven && {
      'a connection string': inDriverOptions(urlOf(client)),
      'a connection function': inDriverOptions(called('the connection function')),
    }),
    ...(!isSeven && client === 'postgres' && { 'a dialect by name': { driverOptions: { client: 'pg' } } }),
  };

  async function start(options, derive = (Driver) => Driver) {
    const { core, holorm, drivers } = await loadHost(host);
    const Note = new core.EntitySchema({ name: 'Note', properties: { id: { type: 'integer', primary: true } } });
    const config = { driver: derive(drivers[client]), dbName: 'app', entities: [Note], ...options };
    const orm = await core.MikroORM.init(holorm.withHolo(config));
    onTestFinished(() => orm.close());
    return { orm, count: (connectionType) => orm.em.fork().count(Note, {}, { connectionType }) };
  }

  /** A driver whose connections are changed by `patch` before Holorm sees them. */
  const patched = (patch) => (Driver) =>
    class extends Driver {
      constructor(config) {
        super(config);
        for (const connection of [this.connection, ...this.replicas]) patch(connection);
      }
    };

  test.for(Object.keys(forms))('gives its client no address, from %s', async (form) => {
    const given = [];
    const watching = patched((connection) => {
      const { createKyselyDialect, createKnex } = connection;
      if (isSeven) {
        connection.createKyselyDialect = (overrides) => {
          given.push(connection.mapOptions(overrides));
          return createKyselyDialect.call(connection, overrides);
        };
      } else {
        connection.createKnex = () => {
          createKnex.call(connection);
          given.push(connection.client.client.connectionSettings);
        };
      }
    });
    const { orm, count } = await start(forms[form], watching);
    expect([await count('write'), await count('read')]).toEqual([50, 50]);
    expect(given).not.toEqual([]);
    given.forEach(expectNoAddress);
    for (const key of ['clientUrl', 'host']) if (forms[form][key]) expect(orm.config.get(key)).toBe(forms[form][key]);
  });

  test('refuses a driver that builds its client in a way of its own, each time', async () => {
    const ownWay = patched((connection) => {
      const { createKyselyDialect, createKysely } = Object.getPrototypeOf(connection);
      connection.createKnex &&= () => Object.assign(connection, { client: { client: { driver: {} } } });
      connection.createKysely &&= async () => {
        const dialect = await createKyselyDialect.call(connection, ADDRESS);
        connection.options.driverOptions = dialect;
        createKysely.call(connection);
      };
    });
    const started = start({}, ownWay);
    const count = async () => (await started).count();
    await expect(count()).rejects.toThrow('Holorm cannot put its client in the place of the real one');
    await expect(count()).rejects.toThrow('Holorm cannot put its client in the place of the real one');
  });

  test.runIf(isSeven)('refuses a ready-made dialect, even from a function', async () => {
    await expect(start({ driverOptions: { createDriver() {} } })).rejects.toThrow('would reach a real database');
    const { count } = await start({ driverOptions: () => ({ createDriver() {} }) });
    await expect(count()).rejects.toThrow('would reach a real database');
  });

  test.runIf(!isSeven)('refuses a ready-made Knex', async () => {
    const knex = createRequire(import.meta.url)('knex')({ client: 'pg' });
    await expect(start({ driverOptions: knex })).rejects.toThrow('a Knex client, which would reach a real database');
  });

  test.runIf(!isSeven && client === 'postgres')('refuses the driver that MIKRO_ORM_TYPE puts in', async () => {
    vi.stubEnv('MIKRO_ORM_TYPE', 'postgresql');
    const cwd = vi.spyOn(process, 'cwd').mockReturnValue(join(import.meta.dirname, 'hosts', host));
    onTestFinished(() => cwd.mockRestore());
    await expect(start(ADDRESS)).rejects.toThrow('Unset MIKRO_ORM_TYPE');
  });

  test.runIf(client === 'postgres')("keeps a connection's settings beside a password function", async () => {
    const { orm } = await start({ password: called('it'), ...inDriverOptions({ application_name: 'shop' }) });
    expect(await orm.em.fork().execute('show application_name')).toEqual([{ application_name: 'shop' }]);
  });
});
