import type { ServerFamily } from '../connections/connection.ts';
import type { Server } from '../plan/server.ts';
import { mysqlServer } from './mysql/mysql.ts';
import { postgresServer } from './postgres/postgres.ts';
import { sqliteServer } from './sqlite/sqlite.ts';

export const SERVERS: Readonly<Record<ServerFamily, Server>> = {
  postgres: postgresServer,
  mysql: mysqlServer,
  sqlite: sqliteServer,
};
