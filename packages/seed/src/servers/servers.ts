import type { Family } from '../connections/connection.ts';
import { mysqlServer } from './mysql/mysql.ts';
import { postgresServer } from './postgres/postgres.ts';
import type { Server } from './server.ts';
import { sqliteServer } from './sqlite/sqlite.ts';

export const SERVERS: Readonly<Record<Family, Server>> = {
  postgres: postgresServer,
  mysql: mysqlServer,
  sqlite: sqliteServer,
};
