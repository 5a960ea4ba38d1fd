import { promisify } from 'node:util';
import { HoloError } from '@holorm/core';
import { openTransaction, type Release, type TargetConnection } from './connection.ts';
import { type MysqlClient, mysqlConnection } from './mysql.ts';
import { toMysql, toPostgres } from './open.ts';
import { type PGlite, type PgClient, pgConnection, pgliteConnection } from './postgres.ts';
import {
  type NativeSqlite,
  nativeSqliteConnection,
  type Sqlite3,
  type SqlJs,
  sqlite3Connection,
  sqlJsConnection,
} from './sqlite.ts';

interface Pooled {
  release(): unknown;
}

interface TypeOrm {
  readonly isInitialized: boolean;
  readonly options: { readonly type: string };
  readonly driver: { autoSave?(): Promise<void> };
  createQueryRunner(): Pooled & { connect(): Promise<object> };
}

interface KnexClient {
  readonly dialect: string;
  acquireConnection(): Promise<object>;
  releaseConnection(client: object): unknown;
}

interface MikroOrmConnection {
  /** SQLite's client, in MikroORM 7. */
  readonly database?: object;
  ensureConnection(): Promise<void>;
  execute(sql: string): Promise<unknown>;
  getNativeClient?(): Promise<object>;
  getKnex?(): { client: KnexClient };
  mapOptions?(overrides: unknown): { readonly password?: unknown };
}

interface MikroOrm {
  readonly em: {
    readonly config: { get(key: string): unknown };
    isInTransaction(): boolean;
    getPlatform(): { getDefaultSchemaName(): string | undefined };
    getConnection(kind: 'write'): MikroOrmConnection;
  };
}

export function unsupportedTarget(what: string): HoloError {
  return new HoloError(
    'UNSUPPORTED_TARGET',
    `Expected a PostgreSQL, MySQL, MariaDB or SQLite database, as a URL, a TypeORM DataSource, a MikroORM instance or a client, but got ${what}.`,
  );
}

/** Borrows a session from an ORM, a pool or a client. Each is known by a method that only it has. */
export async function borrowConnection(given: object, release: Release = () => {}): Promise<TargetConnection> {
  if ('createQueryRunner' in given) return ofTypeOrm(given as TypeOrm);
  if ('em' in given) return ofMikroOrm(given as MikroOrm);
  if ('dumpDataDir' in given) return pgliteConnection(given as unknown as PGlite, release);
  if ('escapeIdentifier' in given) return pgConnection(given as unknown as PgClient, release);
  if ('beginTransaction' in given)
    return mysqlConnection(
      (Reflect.get(given, 'Promise') ? Reflect.get(given, 'connection') : given) as MysqlClient,
      release,
    );
  if ('getRowsModified' in given) return sqlJsConnection(given as unknown as SqlJs, release);
  if ('parallelize' in given) return sqlite3Connection(given as unknown as Sqlite3, release);
  if ('loadExtension' in given) return nativeSqliteConnection(given as unknown as NativeSqlite, release);
  if ('totalCount' in given || 'getConnection' in given) {
    const client = await checkOut(given);
    return borrowConnection(client, () => client.release());
  }
  await release();
  throw unsupportedTarget(`an object of the class ${given.constructor?.name}`);
}

function checkOut(pool: object): Promise<Pooled> {
  // A pool of `mysql2/promise` wraps one with callbacks, which a pool of `pg` takes too.
  const plain: object = 'Promise' in pool && 'pool' in pool ? (pool.pool as object) : pool;
  const method: (done: (error: Error, client: Pooled) => void) => void =
    Reflect.get(plain, 'getConnection') ?? Reflect.get(plain, 'connect');
  return promisify(method.bind(plain))();
}

async function ofTypeOrm(source: TypeOrm): Promise<TargetConnection> {
  const { type } = source.options;
  if (!/^(postgres|mysql|mariadb|better-sqlite3|sqljs|sqlite)$/.test(type))
    throw unsupportedTarget(`a DataSource of the type '${type}'`);
  if ('holo' in source) throw unsupportedTarget('a HoloDataSource, which is the mock');
  if (!source.isInitialized) throw new HoloError('NOT_INITIALIZED', "Await the DataSource's initialize() first.");
  const runner = source.createQueryRunner();
  const connection = await borrowConnection(await runner.connect(), () => runner.release());
  return { ...connection, save: async () => source.driver.autoSave?.() };
}

async function ofMikroOrm({ em }: MikroOrm): Promise<TargetConnection> {
  const connection = em.getConnection('write');
  await connection.ensureConnection();
  const knex = connection.getKnex?.().client;
  if (!knex) return ofKysely(em, connection);
  // SQLite has one connection, which the caller's transaction would never give back.
  if (knex.dialect === 'sqlite3' && em.isInTransaction()) throw openTransaction();
  const client = await knex.acquireConnection();
  return borrowConnection(client, () => knex.releaseConnection(client));
}

/** MikroORM 7 works through Kysely, and gives out its pool only from 7.2. Before that, its options open one more connection. */
async function ofKysely(em: MikroOrm['em'], connection: MikroOrmConnection): Promise<TargetConnection> {
  if (connection.database) return borrowConnection(connection.database);
  const hasHooks = ['onCreateConnection', 'onReserveConnection'].some((hook) => em.config.get(hook));
  if (connection.getNativeClient) {
    // Kysely runs the app's hooks on a client when it takes it, and a pool first gives out the client that came back last.
    if (hasHooks && connection.mapOptions) await connection.execute('select 1');
    return borrowConnection(await connection.getNativeClient());
  }
  const overrides = em.config.get('driverOptions') ?? {};
  if (!connection.mapOptions || hasHooks || Object.getPrototypeOf(overrides) !== Object.prototype) {
    throw new HoloError(
      'UNSUPPORTED_TARGET',
      "This version of MikroORM does not give out its client, and its options alone cannot open a like one. Give the database's URL or a client, or upgrade to MikroORM 7.2.",
    );
  }
  const { password, ...options } = connection.mapOptions(overrides);
  const open = em.getPlatform().getDefaultSchemaName() === 'public' ? toPostgres : toMysql;
  return open({ ...options, password: typeof password === 'function' ? await password() : password });
}
