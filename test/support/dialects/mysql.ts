import { createMysql } from '@holorm/clients/mysql';
import type { HoloDatabase } from '@holorm/database';
import mysql from 'mysql2/promise';
import { createMysqlDatabase } from '../oracle.ts';
import { type Connection, connectionOver } from '../outcome.ts';
import { insertionOf, type RealDatabase } from './real-database.ts';

/** With these, the JavaScript type of a cell tells INT from BIGINT, as it does in TypeORM. */
const OPTIONS = {
  supportBigNumbers: true,
  bigNumberStrings: true,
  dateStrings: true,
  jsonStrings: true,
  rowsAsArray: true,
};

function mysqlConnection(client: mysql.Connection): Connection {
  return connectionOver(client, {
    async send({ text, values }) {
      const [result, fields] = await client.query(text, values);
      if (fields) return [{ names: fields.map(({ name }) => name), rows: result as unknown[][] }];
      const { affectedRows, changedRows, insertId } = result as mysql.ResultSetHeader;
      return [{ names: [], rows: [], counts: { affectedRows, changedRows, insertId } }];
    },
    failureOf: ({ message, errno, code, sqlState }: mysql.QueryError) =>
      errno === undefined ? undefined : { message, errno, code, sqlState },
    close: () => client.end(),
  });
}

export const connectToMock = async (database: HoloDatabase): Promise<Connection> =>
  mysqlConnection(createMysql(database).createConnection(OPTIONS).promise());

const STORED_COLUMNS = `
  SELECT column_name FROM information_schema.columns
  WHERE table_schema = database() AND table_name = ? AND coalesce(generation_expression, '') = ''`;

export async function openRealDatabase(dialect: 'mysql' | 'mariadb'): Promise<RealDatabase> {
  const { name, url, drop } = await createMysqlDatabase(dialect);
  const connect = async () =>
    mysqlConnection(await mysql.createConnection({ uri: url, charset: 'utf8mb4_general_ci', ...OPTIONS }));
  const loader = await connect();
  return {
    name,
    isServer: true,
    mockSettings:
      dialect === 'mysql' ? "SET GLOBAL sql_mode = concat(@@global.sql_mode, ',ONLY_FULL_GROUP_BY')" : undefined,
    connect,
    async prepareCopy(mock, ddl) {
      for (const statement of [...ddl, 'SET foreign_key_checks = 0']) await loader.query(statement);
      const reader = await connectToMock(mock);
      const steps: [string, unknown[]?][] = [];
      for (const { name } of mock.explain()) {
        const columns = (await loader.query(STORED_COLUMNS, [name])).flat();
        steps.push([`TRUNCATE ${name}`], await insertionOf(reader, name, columns));
      }
      await reader.close();
      return async () => {
        for (const step of steps) await loader.query(...step);
      };
    },
    close: () => loader.close().then(drop),
  };
}
