import { BetterSqliteDriver } from '@mikro-orm/better-sqlite';
import * as core from '@mikro-orm/core';
import { MariaDbDriver } from '@mikro-orm/mariadb';
import { MySqlDriver } from '@mikro-orm/mysql';
import { PostgreSqlDriver } from '@mikro-orm/postgresql';
import { SqliteDriver } from '@mikro-orm/sqlite';
import * as holorm from 'holorm/mikro-orm';

export const drivers = {
  postgres: PostgreSqlDriver,
  mysql: MySqlDriver,
  mariadb: MariaDbDriver,
  'better-sqlite3': BetterSqliteDriver,
  sqlite: SqliteDriver,
};

export { core, holorm };
export const decorators = { legacy: core };
export { seedDatabase } from 'holorm/seed';
