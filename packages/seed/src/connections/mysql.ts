import type { EventEmitter } from 'node:events';
import type { Connection, Release, TextRow } from './connection.ts';

/** A connection of `mysql2` or of `mariadb/callback`. */
export interface MysqlClient extends EventEmitter {
  query(request: object, done: (error: Error | null, rows: unknown) => void): unknown;
}

const typeCast = (field: { string(encoding: string): string | null }): string | null => field.string('utf8');

export function mysqlConnection(client: MysqlClient, release: Release): Connection {
  const ignore = (): void => {};
  client.on('error', ignore);
  return {
    family: 'mysql',
    query: (sql) =>
      new Promise((resolve, reject) => {
        client.query({ sql, rowsAsArray: true, typeCast, namedPlaceholders: false }, (error, rows) =>
          error ? reject(error) : resolve(Array.isArray(rows) ? (rows as TextRow[]) : []),
        );
      }),
    async release() {
      await release();
      client.off('error', ignore);
    },
  };
}
