import type { ColumnModel, ColumnRole, ColumnStructure } from '@holorm/decorators/derive';
import type { EntityMetadata, TableColumn } from 'typeorm';
import type { PostgresOptions } from '../offline-options.ts';
import { type ColumnMetadata, columnNames, identifier, tableNameOf } from './names.ts';

export function readStructure(entity: EntityMetadata, column: ColumnMetadata, created: TableColumn): ColumnStructure {
  const structure: ColumnStructure = {
    ...typeOf(entity, created),
    nullable: created.isNullable && !created.isPrimary,
    identity: identityOf(created),
    defaultSql: created.default ?? (created.generationStrategy === 'uuid' ? uuidDefault(entity) : undefined),
    // PostgreSQL has no virtual generated columns: TypeORM creates a plain one.
    generatedAs: created.generatedType === 'STORED' ? created.asExpression : undefined,
    encoding: column.type === 'simple-array' ? 'comma-list' : column.type === 'simple-json' ? 'json' : undefined,
    treeRole: treeRoleOf(entity, column),
  };
  return Object.fromEntries(Object.entries(structure).filter(([, it]) => it !== undefined)) as ColumnStructure;
}

export function readRole(column: ColumnMetadata): ColumnRole | undefined {
  if (column.isVersion) return 'version';
  if (column.isCreateDate) return 'created';
  if (column.isUpdateDate) return 'updated';
  if (column.isDeleteDate) return 'deleted';
  return column.isDiscriminator ? 'discriminator' : undefined;
}

export function readConversion({ transformer }: ColumnMetadata): ColumnModel['convert'] {
  return transformer && ((stored) => [transformer].flat().reduceRight((value, step) => step.from(value), stored));
}

function typeOf(entity: EntityMetadata, created: TableColumn): Omit<ColumnStructure, 'nullable'> {
  if (created.type === 'enum') {
    const enumName = created.enumName ?? `${tableNameOf(entity).name}_${created.name.toLowerCase()}_enum`;
    return { type: created.isArray ? 'enum[]' : 'enum', enumName: identifier(enumName), enumLabels: created.enum };
  }
  // The columns of a view need not say their types.
  if (!created.type) return {};
  if (identityOf(created)) return { type: created.type };
  return { type: entity.dataSource.driver.createFullType(created).replace(/ array$/, '[]') };
}

function identityOf({ isGenerated, generationStrategy, generatedIdentity }: TableColumn): ColumnStructure['identity'] {
  if (!isGenerated || generationStrategy === 'uuid') return undefined;
  if (generationStrategy !== 'identity') return 'serial';
  return generatedIdentity === 'ALWAYS' ? 'always' : 'byDefault';
}

function uuidDefault({ dataSource }: EntityMetadata): string {
  return (dataSource.options as PostgresOptions).uuidExtension === 'pgcrypto'
    ? 'gen_random_uuid()'
    : 'uuid_generate_v4()';
}

function treeRoleOf({ treeParentRelation }: EntityMetadata, column: ColumnMetadata): ColumnStructure['treeRole'] {
  if (!treeParentRelation) return undefined;
  const parent = columnNames(treeParentRelation.joinColumns);
  if (column.isMaterializedPath) return { parent, role: 'path' };
  if (column.isNestedSetLeft) return { parent, role: 'left' };
  if (column.isNestedSetRight) return { parent, role: 'right' };
  return column.isTreeLevel ? { parent, role: 'level' } : undefined;
}
