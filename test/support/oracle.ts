import { randomUUID } from 'node:crypto';
import mysql from 'mysql2/promise';
import pg from 'pg';

/** An empty, real PostgreSQL database, reached through `pg` as an app would reach it. */
export interface Oracle {
  readonly url: string;
  readonly client: pg.Client;
  /** False for PGlite, whose connections all share one session. */
  readonly isServer: boolean;
  close(): Promise<void>;
}

export const serverUrl = process.env.HOLORM_TEST_POSTGRES_URL;

const mysqlUrls: Record<string, string | undefined> = {
  mariadb: process.env.HOLORM_TEST_MARIADB_URL,
  mysql: process.env.HOLORM_TEST_MYSQL_URL,
};

/** Set for a second run, beside the servers, to skip the slower tests that would only do again what they did without. */
export const onlyServers = Boolean(process.env.HOLORM_TEST_ONLY_SERVERS);

/** Whether a dialect has no real database in this run. The tests that need one are then reported as skipped. */
export const isAbsent = (dialect: string): boolean =>
  dialect in mysqlUrls ? !mysqlUrls[dialect] : dialect !== 'postgres' && onlyServers;

/** How many generated cases to compare with PostgreSQL. PGlite is slower than a server, so it gets the first third. */
export const postgresRuns = (onServer: number): number => (serverUrl ? onServer : Math.ceil(onServer / 3));

/** A scratch database on the server if there is one, and PGlite otherwise. */
export async function openOracle(): Promise<Oracle> {
  const { url, stop } = await (serverUrl ? createScratchDatabase(serverUrl) : servePGlite());
  const client = new pg.Client(url);
  await client.connect();
  await client.query("SET TIME ZONE 'UTC'");
  return { url, client, isServer: Boolean(serverUrl), close: () => client.end().then(stop) };
}

async function createScratchDatabase(adminUrl: string) {
  const name = `holorm_${randomUUID().replaceAll('-', '')}`;
  const admin = new pg.Client(adminUrl);
  await admin.connect();
  await admin.query(`CREATE DATABASE ${name} TEMPLATE template0 ENCODING 'UTF8' LOCALE 'C.UTF-8'`);
  await admin.query(`ALTER DATABASE ${name} SET TIME ZONE 'UTC'; ALTER DATABASE ${name} SET synchronous_commit = off`);
  const url = new URL(adminUrl);
  url.pathname = `/${name}`;
  const stop = async () => {
    await admin.query(`DROP DATABASE ${name} WITH (FORCE)`);
    await admin.end();
  };
  return { url: url.href, stop };
}

async function servePGlite() {
  const [{ openPGlite }, { PGLiteSocketServer }] = await Promise.all([
    import('./pglite.ts'),
    import('@electric-sql/pglite-socket'),
  ]);
  const db = await openPGlite();
  const server = new PGLiteSocketServer({ db, port: 0, host: '127.0.0.1', maxConnections: 20 });
  await server.start();
  const url = `postgres://postgres@${server.getServerConn()}/postgres`;
  return { url, stop: () => server.stop().then(() => db.close()) };
}

/** An empty database on a MariaDB or MySQL server. */
export async function createMysqlDatabase(server: 'mariadb' | 'mysql') {
  const mysqlUrl = mysqlUrls[server];
  const name = `holorm_${randomUUID().slice(0, 8)}`;
  const admin = await mysql.createConnection(mysqlUrl!);
  await admin.query(`CREATE DATABASE ${name} CHARACTER SET utf8mb4 COLLATE utf8mb4_general_ci`);
  const url = new URL(mysqlUrl!);
  url.pathname = `/${name}`;
  const drop = async () => {
    await admin.query(`DROP DATABASE ${name}`);
    await admin.end();
  };
  return { name, url: url.href, drop };
}
