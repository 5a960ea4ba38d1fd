import { promisify } from 'node:util';
import { HoloError } from '@holorm/core';
import { loadModule } from '@holorm/files';
import type { TargetConnection } from './connection.ts';
import { type MysqlClient, mysqlConnection } from './mysql.ts';
import { type PgClient, pgConnection } from './postgres.ts';

// Connections of seeding's own, by a URL or by the client's options.

type Done = (error: Error | null) => void;

export function missingDriver(name: string, server: string): never {
  throw new HoloError(
    'MISSING_DRIVER',
    `Reaching ${server} by a URL needs the package ${name}. Run: npm install ${name}`,
  );
}

export async function toPostgres(place: string | object): Promise<TargetConnection> {
  type Pg = { Client: new (place: string | object) => PgClient & { connect(): Promise<void>; end(): Promise<void> } };
  const client = new (loadModule<Pg>('pg') ?? missingDriver('pg', 'PostgreSQL')).Client(place);
  await client.connect();
  return pgConnection(client, () => client.end());
}

export async function toMysql(place: string | object): Promise<TargetConnection> {
  type Mysql = {
    createConnection(
      place: string | object,
    ): MysqlClient & { connect(done: Done): void; destroy(): void; end(done: Done): void };
  };
  const client = (loadModule<Mysql>('mysql2') ?? missingDriver('mysql2', 'MySQL or MariaDB')).createConnection(place);
  await promisify(client.connect.bind(client))();
  return mysqlConnection(client, () => promisify(client.end.bind(client))().catch(() => client.destroy()));
}
