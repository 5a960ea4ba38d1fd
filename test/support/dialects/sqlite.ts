import { createSqlJs } from '@holorm/clients/sqlite';
import type { HoloDatabase } from '@holorm/database';
import initSqlJs, { type Database } from 'sql.js';
import { type Connection, connectionOver } from '../outcome.ts';
import { insertionOf, type RealDatabase } from './real-database.ts';

function sqlJsConnection(client: Database, close: () => void): Connection {
  client.run('PRAGMA foreign_keys = ON');
  return connectionOver(client, {
    async send({ text, values }) {
      const statement = client.prepare(text, values as never);
      const rows: unknown[][] = [];
      try {
        while (statement.step()) rows.push(statement.get());
        const names = statement.getColumnNames();
        if (names.length > 0) return [{ names, rows }];
        const isWrite = /^(INSERT|UPDATE|DELETE|REPLACE)/.test(text);
        return [{ names, rows, counts: isWrite ? { changes: client.getRowsModified() } : {} }];
      } finally {
        statement.free();
      }
    },
    failureOf: ({ name, message }: Error) => (name === 'Error' ? { message } : undefined),
    close,
  });
}

export async function connectToMock(database: HoloDatabase): Promise<Connection> {
  const client = new (createSqlJs(database).Database)();
  return sqlJsConnection(client, () => client.close());
}

/** The mock's tables must be listed with parents first. */
export async function openRealDatabase(): Promise<RealDatabase> {
  const client = new (await initSqlJs()).Database();
  const connection = sqlJsConnection(client, () => {});
  return {
    isServer: false,
    connect: async () => connection,
    async prepareCopy(mock, ddl) {
      for (const statement of ddl) await connection.query(statement);
      const reader = await connectToMock(mock);
      const tables = mock.explain().map(({ name }) => name);
      const steps: [string, unknown[]?][] = [['PRAGMA foreign_keys = ON']];
      for (const table of [...tables.toReversed(), 'sqlite_sequence']) steps.push([`DELETE FROM ${table}`]);
      for (const table of tables) {
        const columns = (await connection.query('SELECT name FROM pragma_table_info(?)', [table])).flat();
        steps.push(await insertionOf(reader, table, columns));
      }
      await reader.close();
      return async () => {
        await connection.run('ROLLBACK');
        for (const step of steps) await connection.query(...step);
      };
    },
    close: async () => client.close(),
  };
}
