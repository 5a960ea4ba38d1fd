import { promisify } from 'node:util';
import { type Release, type TargetConnection, toTextRow } from './connection.ts';

type Values = readonly unknown[];

/** A database of `better-sqlite3` or `node:sqlite`. */
export interface NativeSqlite {
  prepare(sql: string): { readonly reader?: boolean; all(): object[]; run(...values: Values): unknown };
}

export interface SqlJs {
  exec(sql: string): { values: unknown[][] }[];
  prepare(sql: string): { run(values: Values): unknown; free(): unknown };
}

export interface Sqlite3 {
  all(sql: string, values: Values, done: (error: Error | null, rows: object[]) => void): unknown;
}

function sqliteConnection(
  release: Release,
  methods: Required<Pick<TargetConnection, 'query' | 'repeat'>>,
): TargetConnection {
  return { family: 'sqlite', ...methods, release: async () => void (await release()) };
}

const cellsOf = (row: object): ReturnType<typeof toTextRow> => toTextRow(Object.values(row));

/** These two bind a bigint wrongly, and text of digits becomes an integer in the column. */
const withoutBigints = (row: Values): Values =>
  row.map((cell) => (typeof cell !== 'bigint' ? cell : BigInt.asIntN(32, cell) === cell ? Number(cell) : String(cell)));

export function nativeSqliteConnection(database: NativeSqlite, release: Release): TargetConnection {
  return sqliteConnection(release, {
    async query(sql) {
      const statement = database.prepare(sql);
      if (statement.reader !== false) return statement.all().map(cellsOf);
      statement.run();
      return [];
    },
    async repeat(sql, rows) {
      const statement = database.prepare(sql);
      for (const row of rows) statement.run(...row);
    },
  });
}

export function sqlJsConnection(database: SqlJs, release: Release): TargetConnection {
  return sqliteConnection(release, {
    query: async (sql) => database.exec(sql)[0]?.values.map(toTextRow) ?? [],
    async repeat(sql, rows) {
      const statement = database.prepare(sql);
      try {
        for (const row of rows) statement.run(withoutBigints(row));
      } finally {
        statement.free();
      }
    },
  });
}

export function sqlite3Connection(database: Sqlite3, release: Release): TargetConnection {
  const all = promisify(database.all.bind(database));
  return sqliteConnection(release, {
    query: async (sql) => (await all(sql, [])).map(cellsOf),
    async repeat(sql, rows) {
      for (const row of rows) await all(sql, withoutBigints(row));
    },
  });
}
