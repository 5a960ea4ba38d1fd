import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import type { PGlite } from '@electric-sql/pglite';
import type { HoloDatabase } from '@holorm/database';
import mysql from 'mysql2/promise';
import initSqlJs from 'sql.js';
import { expect, onTestFinished } from 'vitest';
import { createMysqlDatabase, isAbsent, onlyServers, openOracle, serverUrl } from '../../support/oracle.ts';
import { openPGlite } from '../../support/pglite.ts';
import { scratchFolder } from '../../support/scratch-folder.ts';

/** An empty real database, which lasts as long as the test. */
export interface Real {
  /** What `seedDatabase` is given. */
  readonly target: string | object;
  query(sql: string): Promise<unknown[][]>;
  /** Runs several statements. */
  script(sql: string): Promise<unknown>;
}

let shared: Promise<PGlite> | undefined;

/** Emptying a PGlite is quicker than starting one, so the tests share one. */
async function pglite(): Promise<Real> {
  shared ??= openPGlite();
  const database = await shared;
  const { rows } = await database.query<{ name: string }>(
    "SELECT quote_ident(nspname) AS name FROM pg_namespace WHERE nspname !~ '^(pg_|information)'",
  );
  await database.exec(`DROP SCHEMA ${rows.map(({ name }) => name)} CASCADE; CREATE SCHEMA public; SET TIME ZONE 'UTC'`);
  return {
    target: database,
    query: async (sql) => (await database.query<unknown[]>(sql, [], { rowMode: 'array' })).rows,
    script: (sql) => database.exec(sql),
  };
}

async function postgres(): Promise<Real> {
  const { url, client, close } = await openOracle();
  onTestFinished(close);
  return {
    target: url,
    query: async (text) => (await client.query({ text, rowMode: 'array' })).rows,
    script: (sql) => client.query(sql),
  };
}

async function mysqlServer(server: 'mysql' | 'mariadb'): Promise<Real> {
  const { url, drop } = await createMysqlDatabase(server);
  const client = await mysql.createConnection({
    uri: url,
    rowsAsArray: true,
    dateStrings: true,
    multipleStatements: true,
    charset: 'utf8mb4_general_ci',
  });
  await client.query("SET time_zone = '+00:00'");
  onTestFinished(() => client.end().then(drop));
  return {
    target: url,
    query: async (sql) => (await client.query(sql))[0] as unknown[][],
    script: (sql) => client.query(sql),
  };
}

async function sqlJs(): Promise<Real> {
  const database = new (await initSqlJs()).Database();
  onTestFinished(() => database.close());
  return {
    target: database,
    query: async (sql) => database.exec(sql)[0]?.values ?? [],
    script: async (sql) => database.exec(sql),
  };
}

async function sqliteFile(): Promise<Real> {
  const path = join(scratchFolder(), 'app.db');
  const database = new DatabaseSync(path);
  onTestFinished(() => database.close());
  return {
    target: `sqlite:${path}`,
    query: async (sql) => database.prepare(sql).all().map(Object.values),
    script: async (sql) => database.exec(sql),
  };
}

export const TARGETS = [
  { name: 'PGlite', dialect: 'postgres', open: pglite, isMissing: onlyServers },
  { name: 'PostgreSQL', dialect: 'postgres', open: postgres, isMissing: !serverUrl },
  { name: 'MariaDB', dialect: 'mariadb', open: () => mysqlServer('mariadb'), isMissing: isAbsent('mariadb') },
  { name: 'MySQL', dialect: 'mysql', open: () => mysqlServer('mysql'), isMissing: isAbsent('mysql') },
  { name: 'sql.js', dialect: 'sqlite', open: sqlJs, isMissing: onlyServers },
  { name: 'a SQLite file', dialect: 'sqlite', open: sqliteFile, isMissing: onlyServers },
] as const;

export const targetNamed = (name: (typeof TARGETS)[number]['name']) => TARGETS.find((it) => it.name === name)!;

const isMysql = (dialect: string): boolean => dialect === 'mysql' || dialect === 'mariadb';

export const quoteIn = (dialect: string) => (name: string) =>
  isMysql(dialect) ? `\`${name.replaceAll('`', '``')}\`` : `"${name.replaceAll('"', '""')}"`;

/** Reads every cell from both as text, by one statement. */
export async function expectSameRows(mock: HoloDatabase, real: Pick<Real, 'query'>, dialect: string): Promise<void> {
  const quote = quoteIn(dialect);
  const asText = (column: string): string =>
    isMysql(dialect) ? `hex(concat(${column}))` : dialect === 'sqlite' ? `quote(${column})` : `${column}::text`;
  const sorted = (rows: unknown[][]): string[] => rows.map((row) => JSON.stringify(row)).sort();
  expect(mock.explain()).not.toHaveLength(0);
  for (const { schema, name, columns } of mock.explain()) {
    const cells = columns.map(
      (column, at) =>
        `${asText(quote(column.name) + (isMysql(dialect) && column.type.startsWith('bit') ? ' + 0' : ''))} AS c${at}`,
    );
    const sql = `SELECT ${cells} FROM ${schema === 'public' ? '' : `${quote(schema)}.`}${quote(name)}`;
    expect(sorted(await real.query(sql)), name).toEqual(sorted((await mock.query(sql)).rows.map(Object.values)));
  }
}

export async function countOf(real: Real, table: string): Promise<number> {
  return Number((await real.query(`SELECT count(*) FROM ${table}`))[0]![0]);
}

export async function tablesOf(real: Real, dialect: string): Promise<unknown[]> {
  const listing = isMysql(dialect)
    ? 'SHOW TABLES'
    : dialect === 'sqlite'
      ? "SELECT name FROM sqlite_master WHERE type = 'table' AND name <> 'sqlite_sequence'"
      : "SELECT tablename FROM pg_tables WHERE schemaname = 'public'";
  return (await real.query(listing)).flat().sort();
}
