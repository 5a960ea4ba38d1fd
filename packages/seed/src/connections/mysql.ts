import type { EventEmitter } from 'node:events';
import type { Release, TargetConnection, TextRow } from './connection.ts';

/** A connection of `mysql2` or of `mariadb/callback`. */
export interface MysqlClient extends EventEmitter {
  config?: { readonly charsetNumber?: number };
  query(request: object, done: (error: Error | null, rows: unknown) => void): unknown;
}

const UTF8MB4 = 45;

const typeCast = (field: { string(encoding: string): string | null }): string | null => field.string('utf8');

export function mysqlConnection(client: MysqlClient, release: Release): TargetConnection {
  const ignore = (): void => {};
  client.on('error', ignore);
  // A statement can't override these two options of mysql2. The config may be a whole pool's, so it is not changed.
  const { config } = client;
  if (config?.charsetNumber)
    client.config = Object.assign(Object.create(config), { charsetNumber: UTF8MB4, queryFormat: undefined });
  return {
    family: 'mysql',
    query: (sql) =>
      new Promise((resolve, reject) => {
        client.query(
          { sql, rowsAsArray: true, nestTables: false, typeCast, namedPlaceholders: false },
          (error, rows) => (error ? reject(error) : resolve(Array.isArray(rows) ? (rows as TextRow[]) : [])),
        );
      }),
    async release() {
      if (config?.charsetNumber) client.config = config;
      await release();
      client.off('error', ignore);
    },
  };
}
