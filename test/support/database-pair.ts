import type { DialectName, HoloConfig } from '@holorm/core';
import { type DatabaseOptions, type HoloDatabase, openDatabase } from '@holorm/database';
import { afterAll, beforeAll } from 'vitest';
import * as mysql from './dialects/mysql.ts';
import * as postgres from './dialects/postgres.ts';
import * as sqlite from './dialects/sqlite.ts';
import type { Connection, Outcome, Statement } from './outcome.ts';

const DIALECTS = { postgres, mysql, mariadb: mysql, sqlite };

/** One schema, said twice: as a config, and as the DDL that an app would have run on the real database. */
export interface Fixture {
  readonly config: HoloConfig;
  /** Only PostgreSQL takes several statements in one string. */
  readonly ddl: string | readonly string[];
}

/** A mock, and a real database of its dialect with the same tables, constraints, rows and sequences. */
export interface DatabasePair {
  readonly database: HoloDatabase;
  readonly dialect: DialectName;
  /** A connection to each side. `reset` replaces both. */
  readonly mock: Connection;
  readonly real: Connection;
  /** False for PGlite and sql.js, whose connections all share one session. */
  readonly isServer: boolean;
  /** True for PostgreSQL 15, which Holorm follows. Later versions answer a few things differently. */
  readonly isVersion15: boolean;
  /** Runs a statement on both sides. */
  run(statement: string | Statement): Promise<{ mock: Outcome; real: Outcome }>;
  /** One more connection, which the caller closes. */
  connect(side: 'mock' | 'real'): Promise<Connection>;
  /** A connection to another mock of the same rows, with those planner rules switched off. */
  mockWithout(disabledRules: readonly string[]): Promise<Connection>;
  /** Puts both sides back as they were opened, whatever has happened since. */
  reset(): Promise<void>;
  close(): Promise<void>;
}

/** A connection to a mock that has no real database beside it. */
export const connectToMock = (database: HoloDatabase, dialect: DialectName): Promise<Connection> =>
  DIALECTS[dialect].connectToMock(database);

export async function openDatabasePair({ config, ddl }: Fixture, options?: DatabaseOptions): Promise<DatabasePair> {
  const { dialect = 'postgres' } = config;
  const realDatabase = await DIALECTS[dialect].openRealDatabase(dialect as never);
  const mocks: HoloDatabase[] = [];
  let connections: Connection[] = [];

  async function openMock(disabledRules: readonly string[]): Promise<HoloDatabase> {
    const usual = { strictSyntax: dialect === 'postgres', databaseName: realDatabase.name, disabledRules };
    const mock = await openDatabase(config, { ...usual, ...options });
    mocks.push(mock);
    if (realDatabase.mockSettings) await mock.query(realDatabase.mockSettings);
    return mock;
  }

  async function disconnect(): Promise<void> {
    for (const connection of connections.splice(0)) await connection.close();
  }

  async function close(): Promise<void> {
    await disconnect();
    for (const mock of mocks) await mock.close();
    await realDatabase.close();
  }

  try {
    const database = await openMock([]);
    const copy = await realDatabase.prepareCopy(database, [ddl].flat());
    const pair: DatabasePair = {
      database,
      dialect,
      get mock() {
        return connections[0]!;
      },
      get real() {
        return connections[1]!;
      },
      isServer: realDatabase.isServer,
      isVersion15: realDatabase.isVersion15 ?? false,
      run: async (statement) => ({ mock: await pair.mock.run(statement), real: await pair.real.run(statement) }),
      connect: (side) => (side === 'mock' ? connectToMock(database, dialect) : realDatabase.connect()),
      mockWithout: async (disabledRules) => connectToMock(await openMock(disabledRules), dialect),
      async reset() {
        await disconnect();
        database.reset();
        await copy();
        connections = [await pair.connect('mock'), await pair.connect('real')];
      },
      close,
    };
    await pair.reset();
    return pair;
  } catch (error) {
    await close();
    throw error;
  }
}

/** A pair for the tests of a file or a suite. It is opened before the first of them, and closed after the last. */
export function useDatabasePair(fixture: Fixture, options?: DatabaseOptions): DatabasePair {
  const pair = {} as DatabasePair;
  beforeAll(async () => {
    Object.setPrototypeOf(pair, await openDatabasePair(fixture, options));
  });
  afterAll(() => pair.close?.());
  return pair;
}
