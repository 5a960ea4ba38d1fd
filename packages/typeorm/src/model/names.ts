import type { QualifiedName } from '@holorm/core';
import type { DataSource, EntityMetadata } from 'typeorm';
import { dialectOf } from '../drivers/drivers.ts';

export type ColumnMetadata = EntityMetadata['columns'][number];

/** TypeORM 0.3 calls it `connection`. */
export function dataSourceOf(entity: EntityMetadata): DataSource {
  return entity.dataSource ?? Reflect.get(entity, 'connection');
}

export function databaseNames(columns: readonly ColumnMetadata[]): string[] {
  return columns.map(({ databaseName }) => databaseName);
}

export function tableNameOf(entity: EntityMetadata): QualifiedName {
  return nameAt(dataSourceOf(entity), entity.tablePath);
}

/**
 * Read from the path, as TypeORM's SQL is, so that an entity named `audit.entry` is in the schema `audit`. The database
 * that MySQL's options name is the schema `public`, so that its name decides no value.
 */
export function nameAt({ driver, options }: DataSource, tablePath: string): QualifiedName {
  const { database, schema, tableName } = driver.parseTableName(tablePath);
  const isOtherDatabase = dialectOf(options) !== 'postgres' && database !== driver.database;
  return { schema: (isOtherDatabase ? database : schema) || 'public', name: tableName };
}
