import type { QualifiedName } from '@holorm/core';
import type { EntityMetadata } from 'typeorm';

export type ColumnMetadata = EntityMetadata['columns'][number];

const MAX_IDENTIFIER_BYTES = 63;

/** The name that the server keeps: it cuts a long identifier at the last whole character that fits. */
export function identifier(name: string): string {
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(MAX_IDENTIFIER_BYTES));
  return name.slice(0, read);
}

export function columnNames(columns: readonly ColumnMetadata[]): string[] {
  return columns.map(({ databaseName }) => identifier(databaseName));
}

/** Read from the path, as TypeORM's SQL is, so that an entity named `audit.entry` is in the schema `audit`. */
export function tableNameOf({
  dataSource,
  tablePath,
}: Pick<EntityMetadata, 'dataSource' | 'tablePath'>): QualifiedName {
  const { schema, tableName } = dataSource.driver.parseTableName(tablePath);
  return { schema: identifier(schema ?? 'public'), name: identifier(tableName) };
}
