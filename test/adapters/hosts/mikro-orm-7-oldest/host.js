import * as core from '@mikro-orm/core';
import { MySqlDriver } from '@mikro-orm/mysql';
import { PostgreSqlDriver } from '@mikro-orm/postgresql';
import { SqliteDriver } from '@mikro-orm/sqlite';
import * as holorm from 'holorm/mikro-orm';

export const drivers = {
  postgres: PostgreSqlDriver,
  mysql: MySqlDriver,
  'better-sqlite3': SqliteDriver,
};

export { seedDatabase } from 'holorm/seed';
export { core, holorm };
