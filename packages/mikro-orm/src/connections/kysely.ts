import { createPg, NO_ADDRESS, readClientConfig, type SessionSource } from '@holorm/clients';
import { createMysql, readOptions } from '@holorm/clients/mysql';
import { createBetterSqlite3 } from '@holorm/clients/sqlite';
import { type Configuration, isA } from '../model/orm.ts';
import { assertHasMethods, notSwapped, readyMadeClient } from './not-swapped.ts';

// MikroORM 7 builds a Kysely dialect around a client that it imports itself. Each function here lets it do so with
// options that lead nowhere, and then puts our client in, so that the dialect is always that of the app's own Kysely.

type Options = Record<string, unknown>;

interface KyselyConnection {
  readonly options: Options;
  createKysely(): unknown;
  createKyselyDialect(overrides: Options): object | Promise<object>;
  mapOptions(overrides: Options): Options;
  getClient(): unknown;
  initClient(): Promise<void>;
  ensureConnection(): Promise<void>;
  getNativeClient(): Promise<unknown>;
  database: unknown;
}

type CreateDialect = KyselyConnection['createKyselyDialect'];

/** Such `driverOptions` would go around our dialect. */
function refuseReadyMade(driverOptions: unknown): void {
  if (['createDriver', 'selectFrom'].some((method) => method in Object(driverOptions)))
    throw readyMadeClient('a Kysely client or dialect');
}

/** Gives the driver's own method. A connection whose Kysely turns out to have another dialect is never used. */
function replaceDialect(connection: KyselyConnection, config: Configuration, create: CreateDialect): CreateDialect {
  assertHasMethods(connection, 'createKysely', 'createKyselyDialect', 'getClient', 'initClient');
  const { createKysely, createKyselyDialect, getClient, initClient } = connection;
  const driverOptions = (): unknown => connection.options.driverOptions ?? config.get('driverOptions');
  refuseReadyMade(driverOptions());

  let isSwapped = false;
  const assertSwapped = (): void => {
    if (!isSwapped) throw notSwapped('this driver builds its Kysely from a dialect of its own');
  };
  connection.createKyselyDialect = (overrides) => {
    const dialect = create(overrides);
    isSwapped = true;
    return dialect;
  };
  connection.createKysely = () => {
    const stated = driverOptions();
    const options = typeof stated === 'function' ? stated() : stated;
    refuseReadyMade(options);
    // MikroORM must get the options that were checked, and not call the function again.
    connection.options.driverOptions = options;
    isSwapped = false;
    const created = createKysely.call(connection);
    return created instanceof Promise ? created.then(assertSwapped) : assertSwapped();
  };
  connection.initClient = () => initClient.call(connection).then(assertSwapped);
  connection.getClient = () => {
    const client = getClient.call(connection);
    assertSwapped();
    return client;
  };
  return createKyselyDialect.bind(connection);
}

/** Has the driver build its dialect with `options` for the real pool, whatever its config says. */
function withPoolOptions<Dialect>(connection: KyselyConnection, options: Options, build: () => Dialect): Dialect {
  const { mapOptions } = connection;
  let isTaken = false;
  connection.mapOptions = () => {
    isTaken = true;
    return { ...options };
  };
  try {
    const dialect = build();
    if (isTaken) return dialect;
    throw notSwapped('this driver builds its pool from options of its own');
  } finally {
    connection.mapOptions = mapOptions;
  }
}

/** A dialect of the same class as `unused`, around `client`. */
function rebuild(
  unused: object,
  className: string,
  client: Options,
  connection: KyselyConnection,
  config: Configuration,
): object {
  if (!isA(unused, className)) throw notSwapped(`this driver's dialect is not Kysely's ${className}`);
  const hooks = ['onCreateConnection', 'onReserveConnection'].map((name) => [
    name,
    connection.options[name] ?? config.get(name),
  ]);
  return Reflect.construct(unused.constructor, [{ ...client, ...Object.fromEntries(hooks) }]);
}

/** A `pg` pool only keeps the clients of the class that it is given, so it stays, with ours. */
export function usePgInKysely(given: object, database: SessionSource, config: Configuration): void {
  assertHasMethods(given, 'mapOptions');
  const connection = given as KyselyConnection;
  const own = replaceDialect(connection, config, ({ onPoolCreated, ...overrides }) => {
    const pg = createPg(database);
    const options = readClientConfig({ ...connection.mapOptions(overrides), Client: pg.Client });
    // Where MikroORM shows us the pool, from 7.0.16 on, ours does its work, since that runs under fake timers too.
    const takeOver = (real: { emit(event: string, value: unknown): void }): unknown => {
      const pool = new pg.Pool(options);
      pool.on('connect', (client) => real.emit('connect', client));
      Object.assign(real, { connect: pool.connect.bind(pool), query: pool.query.bind(pool), end: pool.end.bind(pool) });
      return (onPoolCreated as ((pool: object) => unknown) | undefined)?.(real);
    };
    const noTimers = { idleTimeoutMillis: 0, connectionTimeoutMillis: 0, maxLifetimeSeconds: 0 };
    return withPoolOptions(connection, { ...options, ...noTimers }, () =>
      own({ ...NO_ADDRESS, onPoolCreated: takeOver }),
    );
  });
}

export function useMysqlInKysely(given: object, database: SessionSource, config: Configuration): void {
  assertHasMethods(given, 'mapOptions');
  const connection = given as KyselyConnection;
  const own = replaceDialect(connection, config, (overrides) => {
    const pool = createMysql(database).createPool(readOptions(connection.mapOptions(overrides)));
    connection.getNativeClient = async () => connection.ensureConnection().then(() => pool);
    // With no idle connections to sweep, an unused pool does nothing.
    const { connectionString: _onlyForPg, ...nowhere } = NO_ADDRESS;
    const idle = { ...nowhere, connectionLimit: 1, maxIdle: 1 };
    const unused = withPoolOptions(connection, idle, () => own(idle));
    const around = (dialect: object): object => rebuild(dialect, 'MysqlDialect', { pool }, connection, config);
    return unused instanceof Promise ? unused.then(around) : around(unused);
  });
}

export function useSqliteInKysely(given: object, database: SessionSource, config: Configuration): void {
  const connection = given as KyselyConnection;
  const own = replaceDialect(connection, config, () => {
    // `better-sqlite3` loads its native module only if it is given none.
    const unused = own({ dbName: ':memory:', nativeBinding: { isInitialized: true, Database: Object } });
    connection.database = new (createBetterSqlite3(database))();
    return rebuild(unused, 'SqliteDialect', { database: connection.database }, connection, config);
  });
}
