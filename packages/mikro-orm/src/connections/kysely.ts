import { createPg, type PoolConfig, type SessionSource } from '@holorm/clients';
import { createMysql } from '@holorm/clients/mysql';
import { createBetterSqlite3 } from '@holorm/clients/sqlite';
import { HoloError } from '@holorm/core';
import type { Configuration } from '../orm.ts';

// MikroORM 7 builds a Kysely dialect around a client that it imports itself. Each function here lets it do so in a way
// that opens nothing, and then puts our client in, so that the dialect is always that of the app's own Kysely.

type Overrides = Readonly<Record<string, unknown>>;

interface KyselyConnection {
  readonly options: Overrides;
  createKysely(): unknown;
  createKyselyDialect(overrides: Overrides): object | Promise<object>;
  mapOptions(overrides: Overrides): Overrides;
  ensureConnection(): Promise<void>;
  getNativeClient(): Promise<unknown>;
  database: unknown;
}

type DialectClass = new (config: object) => object;

/** Gives the driver's own method. `driverOptions` that are a Kysely or a dialect would go around ours, to a real server. */
function replaceDialect(
  given: object,
  config: Configuration,
  create: KyselyConnection['createKyselyDialect'],
): KyselyConnection['createKyselyDialect'] {
  const connection = given as KyselyConnection;
  const own = connection.createKyselyDialect.bind(connection);
  const createKysely = connection.createKysely.bind(connection);
  connection.createKyselyDialect = create;
  connection.createKysely = () => {
    const stated = connection.options.driverOptions ?? config.get('driverOptions');
    const options = typeof stated === 'function' ? stated() : stated;
    if ('createDriver' in options || 'selectFrom' in options) {
      throw new HoloError(
        'UNSUPPORTED_DRIVER',
        'These driverOptions are a Kysely client or dialect, which would reach a real database. Leave them out of the config for withHolo.',
      );
    }
    return createKysely();
  };
  return own;
}

function hooksOf({ options }: KyselyConnection, config: Configuration): Overrides {
  return Object.fromEntries(
    ['onCreateConnection', 'onReserveConnection'].map((name) => [name, options[name] ?? config.get(name)]),
  );
}

/** A `pg` pool opens nothing until it is asked, so it stays, and hands out our clients. */
export function usePgInKysely(connection: object, database: SessionSource, config: Configuration): void {
  const own = replaceDialect(connection, config, (overrides) =>
    own({
      ...overrides,
      onPoolCreated(real: { options: PoolConfig; emit(event: string, value: unknown): void }) {
        const pool = new (createPg(database).Pool)(real.options);
        pool.on('connect', (client) => real.emit('connect', client));
        Object.assign(real, {
          connect: pool.connect.bind(pool),
          query: pool.query.bind(pool),
          end: pool.end.bind(pool),
        });
        return (overrides.onPoolCreated as ((pool: object) => unknown) | undefined)?.(real);
      },
    }),
  );
}

export function useMysqlInKysely(given: object, database: SessionSource, config: Configuration): void {
  const connection = given as KyselyConnection;
  const own = replaceDialect(connection, config, async (overrides) => {
    // With no password to fetch and no idle connections to sweep, an unused pool does nothing.
    const unused = await own({ password: '', connectionLimit: 1, maxIdle: 1 });
    const pool = createMysql(database).createPool(connection.mapOptions(overrides));
    connection.getNativeClient = async () => connection.ensureConnection().then(() => pool);
    return new (unused.constructor as DialectClass)({ pool, ...hooksOf(connection, config) });
  });
}

export function useSqliteInKysely(given: object, database: SessionSource, config: Configuration): void {
  const connection = given as KyselyConnection;
  const own = replaceDialect(connection, config, () => {
    // `better-sqlite3` loads its native module only if it is given none.
    const unused = own({ dbName: ':memory:', nativeBinding: { isInitialized: true, Database: Object } });
    connection.database = new (createBetterSqlite3(database))();
    return new (unused.constructor as DialectClass)({ database: connection.database, ...hooksOf(connection, config) });
  });
}
