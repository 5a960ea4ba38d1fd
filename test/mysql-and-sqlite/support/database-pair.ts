import { createMysql } from '@holorm/clients/mysql';
import { createSqlJs } from '@holorm/clients/sqlite';
import { type HoloDatabase, openDatabase } from '@holorm/database';
import mysql from 'mysql2/promise';
import initSqlJs from 'sql.js';
import { createMysqlDatabase } from '../../support/mysql-oracle.ts';
import { clubConfig, clubTables, type OtherDialect } from './club.ts';

export type Outcome =
  { names: string[]; rows: unknown[][] } | { counts: object } | { error: { message: string; errno?: number } };

/** A connection to the mock or to the real database, through the same client's interface. */
export interface Side {
  run(sql: string, values?: unknown[]): Promise<Outcome>;
  close(): unknown;
}

export interface DatabasePair {
  readonly database: HoloDatabase;
  connect(): Promise<{ mock: Side; real: Side }>;
  /** A connection to another mock of the same rows, with those rules switched off. */
  mockWithout(rules: readonly string[]): Promise<Side>;
  /** Puts the first rows back on both. */
  reset(): Promise<void>;
  close(): Promise<void>;
}

/** With these, the JavaScript type of a cell tells INT from BIGINT, as it does in TypeORM. */
const MYSQL_OPTIONS = {
  supportBigNumbers: true,
  bigNumberStrings: true,
  dateStrings: true,
  jsonStrings: true,
  rowsAsArray: true,
};

interface MysqlClient {
  query(sql: string, values?: unknown[]): Promise<[unknown, unknown]>;
  end(): Promise<void>;
}

function mysqlSide(client: MysqlClient): Side {
  const run = async (sql: string, values?: unknown[]): Promise<Outcome> => {
    try {
      const [result, fields] = await client.query(sql, values);
      if (fields) return { names: (fields as { name: string }[]).map(({ name }) => name), rows: result as unknown[][] };
      const { affectedRows, changedRows, insertId } = result as mysql.ResultSetHeader;
      return { counts: { affectedRows, changedRows, insertId } };
    } catch (error) {
      const { message, errno, code, sqlState } = error as mysql.QueryError;
      if (errno === undefined) throw new Error(`Not a database error, from: ${sql}`, { cause: error });
      return { error: { message, errno, ...{ code, sqlState } } };
    }
  };
  return { run, close: () => client.end() };
}

interface SqlJsClient {
  prepare(
    sql: string,
    values?: never,
  ): { step(): boolean; get(): unknown[]; getColumnNames(): string[]; free(): unknown };
  getRowsModified(): number;
  run(sql: string): unknown;
  close(): void;
}

function sqliteSide(client: SqlJsClient): Side {
  client.run('PRAGMA foreign_keys = ON');
  const run = async (sql: string, values?: unknown[]): Promise<Outcome> => {
    try {
      const statement = client.prepare(sql, values as never);
      const rows: unknown[][] = [];
      try {
        while (statement.step()) rows.push(statement.get());
        const names = statement.getColumnNames();
        return names.length > 0
          ? { names, rows }
          : { counts: /^(INSERT|UPDATE|DELETE|REPLACE)/.test(sql) ? { changes: client.getRowsModified() } : {} };
      } finally {
        statement.free();
      }
    } catch (error) {
      if ((error as Error).name !== 'Error') throw new Error(`Not a database error, from: ${sql}`, { cause: error });
      return { error: { message: (error as Error).message } };
    }
  };
  return { run, close: () => client.close() };
}

/** A connection to a mock, through the dialect's usual client. */
export function mockSide(database: HoloDatabase, dialect: OtherDialect): Side {
  return dialect === 'sqlite'
    ? sqliteSide(new (createSqlJs(database).Database)())
    : mysqlSide(createMysql(database).createConnection(MYSQL_OPTIONS).promise());
}

/** A mock, and a real database that holds the same rows. */
export async function openDatabasePair(dialect: OtherDialect): Promise<DatabasePair> {
  const scratch = dialect === 'sqlite' ? undefined : await createMysqlDatabase(dialect);
  const file = scratch ? undefined : sqliteSide(new (await initSqlJs()).Database());
  async function open(disabledRules: readonly string[] = []): Promise<HoloDatabase> {
    const holo = await openDatabase(clubConfig(dialect), { databaseName: scratch?.name, disabledRules });
    // The server starts with this mode.
    if (dialect === 'mysql') await holo.query("SET GLOBAL sql_mode = concat(@@global.sql_mode, ',ONLY_FULL_GROUP_BY')");
    return holo;
  }
  const sides: Side[] = [];
  const kept = (side: Side): Side => sides[sides.push(side) - 1]!;
  const mockOf = (holo: HoloDatabase): Side => kept(mockSide(holo, dialect));
  const realSide = async (): Promise<Side> =>
    file ??
    kept(
      mysqlSide(await mysql.createConnection({ uri: scratch!.url, charset: 'utf8mb4_general_ci', ...MYSQL_OPTIONS })),
    );

  const database = await open();
  const [reader, filler] = [mockOf(database), await realSide()];
  const must = async (side: Side, sql: string, values?: unknown[]): Promise<unknown[][]> => {
    const outcome = await side.run(sql, values);
    if ('error' in outcome) throw new Error(`${outcome.error.message}, from: ${sql}`);
    return 'rows' in outcome ? outcome.rows : [];
  };
  const tables = clubTables(dialect);
  for (const { create } of tables) await must(filler, create);

  async function reset(): Promise<void> {
    database.reset();
    await filler.run('ROLLBACK');
    await must(filler, file ? 'PRAGMA foreign_keys = ON' : 'SET foreign_key_checks = 0');
    for (const { name } of tables.toReversed()) await must(filler, file ? `DELETE FROM ${name}` : `TRUNCATE ${name}`);
    if (file) await must(filler, 'DELETE FROM sqlite_sequence');
    for (const { name, stored } of tables) {
      const rows = await must(reader, `SELECT ${stored} FROM ${name}`);
      await must(
        filler,
        `INSERT INTO ${name} (${stored}) VALUES ${rows.map((row) => `(${row.map(() => '?')})`)}`,
        rows.flat(),
      );
    }
  }
  await reset();
  return {
    database,
    connect: async () => ({ mock: mockOf(database), real: await realSide() }),
    mockWithout: async (rules) => mockOf(await open(rules)),
    reset,
    async close() {
      for (const side of sides) await side.close();
      file?.close();
      await scratch?.drop();
    },
  };
}

/** In a form that is equal on two databases that agree. */
export function comparable(outcome: Outcome, isOrdered: boolean): Outcome {
  if ('rows' in outcome && !isOrdered) {
    const keyed = outcome.rows.map((row) => ({ row, key: JSON.stringify(row) }));
    return {
      ...outcome,
      rows: keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)).map(({ row }) => row),
    };
  }
  return outcome;
}
