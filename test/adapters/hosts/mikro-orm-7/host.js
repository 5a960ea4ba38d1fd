import { MariaDbDriver } from '@mikro-orm/mariadb';
import { MySqlDriver } from '@mikro-orm/mysql';
import { PostgreSqlDriver } from '@mikro-orm/postgresql';
import { SqliteDriver } from '@mikro-orm/sqlite';

export * as core from '@mikro-orm/core';
export * as holorm from 'holorm/mikro-orm';

export const drivers = {
  postgres: PostgreSqlDriver,
  mysql: MySqlDriver,
  mariadb: MariaDbDriver,
  'better-sqlite3': SqliteDriver,
};
