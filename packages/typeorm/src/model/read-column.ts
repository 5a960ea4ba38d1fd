import type { DialectName } from '@holorm/core';
import {
  type ColumnModel,
  type ColumnRole,
  type ColumnStructure,
  type Declaration,
  isHonoured,
} from '@holorm/entities';
import { type EntityMetadata, getMetadataArgsStorage, type TableColumn } from 'typeorm';
import { dialectOf } from '../drivers/drivers.ts';
import type { PostgresOptions } from '../drivers/postgres.ts';
import { literalOf } from './literals.ts';
import { type ColumnMetadata, databaseNames, dataSourceOf, tableNameOf } from './names.ts';

export function readStructure(entity: EntityMetadata, column: ColumnMetadata, created: TableColumn): ColumnStructure {
  const dialect = dialectOf(dataSourceOf(entity).options);
  const isPostgres = dialect === 'postgres';
  const structure: ColumnStructure = {
    ...(isPostgres ? postgresTypeOf(entity, created) : declaredTypeOf(entity, created, dialect)),
    nullable: created.isNullable && !created.isPrimary,
    identity: identityOf(created),
    defaultSql:
      defaultOf(column, created, dialect) ??
      (isPostgres && created.generationStrategy === 'uuid' ? uuidDefault(entity) : undefined),
    onUpdateSql: dialect === 'mysql' || dialect === 'mariadb' ? created.onUpdate : undefined,
    // PostgreSQL has no virtual generated columns: TypeORM creates a plain one.
    generatedAs: created.generatedType === 'STORED' || !isPostgres ? created.asExpression : undefined,
    encoding: ENCODINGS.get(column.type) ?? (isPostgres ? undefined : lostTypeOf(column, created)),
    treeRole: treeRoleOf(entity, column),
  };
  return Object.fromEntries(Object.entries(structure).filter(([, it]) => it !== undefined)) as ColumnStructure;
}

/**
 * For MySQL, TypeORM spells a list or an object as `String` does, which is no SQL, so such a table comes from a
 * migration. It is taken to have the default that the entity means.
 */
function defaultOf(column: ColumnMetadata, created: TableColumn, dialect: DialectName): string | undefined {
  const given: unknown = column.default;
  const defaultSql: string | undefined = created.default ?? undefined;
  const isNotSql = /^m/.test(dialect) && typeof given === 'object' && defaultSql === String(given);
  if (
    !isNotSql ||
    /^(-?[\d.]+|true|false|null|'[^']*')$/i.test(defaultSql) ||
    !/json|simple-array/.test(String(column.type))
  )
    return defaultSql?.trim() === '' ? undefined : defaultSql;
  // A call, unlike a constant, has no say in the computed rows.
  return `concat(${literalOf(column.type === 'simple-array' ? defaultSql : JSON.stringify(given), dialect)})`;
}

const ENCODINGS = new Map<unknown, ColumnStructure['encoding']>([
  ['simple-array', 'comma-list'],
  ['simple-json', 'json'],
]);

/** MySQL and SQLite keep these in columns of plainer types. */
function lostTypeOf({ type, generationStrategy }: ColumnMetadata, created: TableColumn): ColumnStructure['encoding'] {
  if (type === 'json' && created.type === 'longtext') return 'json';
  if (type === 'uuid' || generationStrategy === 'uuid') return 'uuid';
  return type === Boolean || type === 'boolean' || type === 'bool' ? 'boolean' : undefined;
}

export function readRole(column: ColumnMetadata): ColumnRole | undefined {
  if (column.isVersion) return 'version';
  if (column.isCreateDate) return 'created';
  if (column.isUpdateDate) return 'updated';
  if (column.isDeleteDate) return 'deleted';
  return column.isDiscriminator ? 'discriminator' : undefined;
}

export function readConversion(column: ColumnMetadata): ColumnModel['convert'] {
  return (
    column.transformer && ((stored) => dataSourceOf(column.entityMetadata).driver.prepareHydratedValue(stored, column))
  );
}

export function readStoring({ transformer }: ColumnMetadata): ColumnModel['store'] {
  return transformer && ((value) => [transformer].flat().reduce((stored, step) => step.to(stored), value));
}

function isNullableByDefault({ target, propertyName, onDelete }: EntityMetadata['relations'][number]): boolean {
  const declared = getMetadataArgsStorage().relations.find(
    (it) => it.target === target && it.propertyName === propertyName,
  );
  return declared !== undefined && declared.options.nullable === undefined && onDelete !== 'SET NULL';
}

/** TypeORM makes every column of a child entity nullable, and keeps what was declared only in its arguments. */
export function readDeclaration({ childEntityMetadatas }: EntityMetadata, column: ColumnMetadata): Declaration {
  const { target, propertyName, relationMetadata: relation } = column;
  const isDeclaredNullable = (): boolean =>
    getMetadataArgsStorage().columns.find((it) => it.target === target && it.propertyName === propertyName)?.options
      .nullable ?? false;
  return {
    members: column.enum,
    isTransformed: column.transformer !== undefined,
    isNullableByDefault: relation !== undefined && isNullableByDefault(relation),
    isRequired:
      childEntityMetadatas.length > 0 &&
      typeof target === 'function' &&
      !(relation ? relation.isNullable : isDeclaredNullable()),
  };
}

function declaredTypeOf(
  entity: EntityMetadata,
  created: TableColumn,
  dialect: DialectName,
): Omit<ColumnStructure, 'nullable'> {
  if (created.enum && dialect !== 'sqlite') return { type: created.type, enumLabels: created.enum };
  if (!created.type) return {};
  const { unsigned, collation, charset } = created;
  const stated = collation ?? (charset === 'binary' ? charset : undefined);
  const collate = dialect === 'sqlite' && !isHonoured(stated, dialect) ? undefined : stated;
  return {
    type: `${dataSourceOf(entity).driver.createFullType(created)}${unsigned && dialect !== 'sqlite' ? ' unsigned' : ''}${collate ? ` collate ${collate}` : ''}`,
  };
}

function postgresTypeOf(entity: EntityMetadata, created: TableColumn): Omit<ColumnStructure, 'nullable'> {
  if (created.type === 'enum') {
    const enumName = created.enumName ?? `${tableNameOf(entity).name}_${created.name.toLowerCase()}_enum`;
    return { type: created.isArray ? 'enum[]' : 'enum', enumName: enumName, enumLabels: created.enum };
  }
  // The columns of a view need not say their types.
  if (!created.type) return {};
  if (identityOf(created)) return { type: created.type };
  return {
    type: dataSourceOf(entity)
      .driver.createFullType(created)
      .replace(/ array$/, '[]'),
  };
}

function identityOf({ isGenerated, generationStrategy, generatedIdentity }: TableColumn): ColumnStructure['identity'] {
  if (!isGenerated || generationStrategy === 'uuid') return undefined;
  if (generationStrategy !== 'identity') return 'serial';
  return generatedIdentity === 'ALWAYS' ? 'always' : 'byDefault';
}

function uuidDefault(entity: EntityMetadata): string {
  return (dataSourceOf(entity).options as PostgresOptions).uuidExtension === 'pgcrypto'
    ? 'gen_random_uuid()'
    : 'uuid_generate_v4()';
}

function treeRoleOf({ treeParentRelation }: EntityMetadata, column: ColumnMetadata): ColumnStructure['treeRole'] {
  if (!treeParentRelation) return undefined;
  const parent = databaseNames(treeParentRelation.joinColumns);
  if (column.isMaterializedPath) return { parent, role: 'path' };
  if (column.isNestedSetLeft) return { parent, role: 'left' };
  if (column.isNestedSetRight) return { parent, role: 'right' };
  return column.isTreeLevel ? { parent, role: 'level' } : undefined;
}
