import * as core from '@mikro-orm/core';
import * as standard from '@mikro-orm/decorators/es';
import * as legacy from '@mikro-orm/decorators/legacy';
import { MariaDbDriver } from '@mikro-orm/mariadb';
import { MySqlDriver } from '@mikro-orm/mysql';
import { PostgreSqlDriver } from '@mikro-orm/postgresql';
import { SqliteDriver } from '@mikro-orm/sqlite';
import * as holorm from 'holorm/mikro-orm';

export const drivers = {
  postgres: PostgreSqlDriver,
  mysql: MySqlDriver,
  mariadb: MariaDbDriver,
  'better-sqlite3': SqliteDriver,
};

export { core, holorm };
export const decorators = { legacy, standard };
export { Migrator } from '@mikro-orm/migrations';
export { seedDatabase } from 'holorm/seed';
