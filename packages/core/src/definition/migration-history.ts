/** What migration tools call their tables by default, in lower case. An app's own table would not be named so. */
const NAMES = new Set(
  `__diesel_schema_migrations __drizzle_migrations __efmigrationshistory __migrationhistory _prisma_migrations
  _sqlx_migrations adonis_schema adonis_schema_versions alembic_version ar_internal_metadata atlas_schema_revisions
  d1_migrations databasechangelog databasechangeloglock directus_migrations django_migrations
  doctrine_migration_versions flyway_schema_history goose_db_version gorp_migrations knex_migrations
  knex_migrations_lock kysely_migration kysely_migration_lock migration_versions mikro_orm_migrations
  payload_migrations pgmigrations phinxlog refinery_schema_history schema_migrations seaql_migrations sequelizedata
  sequelizemeta strapi_migrations strapi_migrations_internal typeorm_metadata typeorm_migrations`.split(/\s+/),
);

/** Under any name, these columns together are a tool's. */
const DISTINCT_COLUMNS = [
  'installed_rank version script checksum', // Flyway
  'md5sum orderexecuted', // Liquibase
  'lockgranted lockedby',
  'migration_name applied_steps_count', // Prisma
  'name batch migration_time', // Knex, Lucid
  'migration_name breakpoint', // Phinx
  'migrationid productversion', // Entity Framework
  'version_id is_applied tstamp', // goose
  'version installed_on success checksum', // SQLx
  'version md5 run_at', // Postgrator
  'id migration batch', // Laravel
].map((names) => names.split(' '));

/** These are all the columns of some tool's table, but an app's table may have just the same. */
const PLAIN_COLUMNS = new Set([
  'id name timestamp', // TypeORM
  'executed_at id name', // MikroORM
  'name', // Sequelize, Umzug
  'createdat name updatedat',
  'created_at name updated_at',
  'name timestamp', // Kysely
  'id is_locked',
  'index is_locked', // Knex
  'id name run_on', // node-pg-migrate, db-migrate
  'executed_at hash id name', // postgres-migrations
  'applied_at id name', // Wrangler
  'created_at hash id', // Drizzle
  'applied_at created_at hash id name',
  'version', // Rails, dbmate
  'dirty version', // golang-migrate
  'inserted_at version', // Ecto
  'version_num', // Alembic
  'executed_at execution_time version', // Doctrine
  'apply_time version', // Yii
  'applied_at id', // sql-migrate
]);

const TELLING_NAME =
  /(?<!im|\be)migrat|_lock$|schema_?(version|history|info|log|lock)|typeorm|mikro|knex|kysely|sequelize|drizzle|alembic/i;

interface NamedColumns {
  readonly name: string;
  readonly columns: readonly { readonly name: string }[];
}

const namesIn = ({ columns }: NamedColumns): string[] => columns.map(({ name }) => name.toLowerCase()).sort();

/** It has just the columns of some tool's table, which alone proves nothing. */
export const hasMigrationColumns = (table: NamedColumns): boolean => PLAIN_COLUMNS.has(namesIn(table).join(' '));

/** Its name and its columns show it to be a migration tool's record of what has run. */
export function isNamedMigrationTable(table: NamedColumns): boolean {
  const [name, columns] = [table.name.toLowerCase(), namesIn(table)];
  const hasAll = (wanted: readonly string[]): boolean => wanted.every((it) => columns.includes(it));
  if (NAMES.has(name) || DISTINCT_COLUMNS.some(hasAll)) return true;
  // TypeORM's default, with whatever columns the app has added.
  if (name === 'migrations' && hasAll(['id', 'name', 'timestamp'])) return true;
  const isTelling = TELLING_NAME.test(name) || columns.some((it) => /^(dirty|version_num)$/.test(it));
  return isTelling && hasMigrationColumns(table);
}
