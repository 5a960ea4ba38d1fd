import type { ColumnModel, ColumnStructure, TableModel } from '@holorm/entities';
import type { DataSource } from 'typeorm';
import type { PostgresOptions } from '../drivers/postgres.ts';
import { nameAt } from './names.ts';

/** The table of TypeORM's query cache, which has no entity. */
export function cacheTable(dataSource: DataSource): TableModel {
  const { cache, schema } = dataSource.options as PostgresOptions;
  const name = (typeof cache === 'object' && cache.tableName) || 'query-result-cache';
  const tablePath = dataSource.driver.buildTableName(name, schema);
  return {
    ...nameAt(dataSource, tablePath),
    entities: [{ name }],
    internal: true,
    columns: [
      column('id', { type: 'integer', identity: 'serial' }),
      column('identifier', { type: 'varchar', nullable: true }),
      column('time', { type: 'bigint' }),
      column('duration', { type: 'integer' }),
      column('query', { type: 'text' }),
      column('result', { type: 'text' }),
    ],
    primaryKey: { name: dataSource.namingStrategy.primaryKeyName(tablePath, ['id']), columns: ['id'] },
    subtypes: [],
    uniqueKeys: [],
    references: [],
    checks: [],
  };
}

function column(name: string, structure: Partial<ColumnStructure>): ColumnModel {
  return { name, structure: { nullable: false, ...structure }, properties: [] };
}
