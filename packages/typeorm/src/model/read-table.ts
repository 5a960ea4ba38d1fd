import type { DialectName } from '@holorm/core';
import type { TableModel } from '@holorm/entities';
import { type EntityMetadata, Table } from 'typeorm';
import { dialectOf } from '../drivers/drivers.ts';
import { databaseNames, dataSourceOf, tableNameOf } from './names.ts';
import { readConversion, readDeclaration, readRole, readStoring, readStructure } from './read-column.ts';
import { readIndexes, readPrimaryKey, readReferences, readUniqueKeys } from './read-keys.ts';
import { entityTypeOf, propertiesOf, propertyOf, readSubtypes, relationJoinedBy } from './read-properties.ts';

export function readTable(entity: EntityMetadata): TableModel {
  // TypeORM's own description of the table that it would create, with types and defaults as it would spell them.
  const { driver, options } = dataSourceOf(entity);
  const dialect = dialectOf(options);
  const table = Table.create(entity, driver);
  const type = entityTypeOf(entity);
  const subtypes = readSubtypes(entity);
  const relation = relationJoinedBy(entity);
  const stored = entity.columns.filter((column) => !column.isVirtualProperty);
  const columns = stored.map((column, i) => ({
    name: column.databaseName,
    structure: readStructure(entity, column, table.columns[i]!),
    values: dialect === 'sqlite' && !column.isDiscriminator ? column.enum : undefined,
    role: readRole(column),
    convert: readConversion(column),
    store: readStoring(column),
    declared: readDeclaration(entity, column),
    properties: propertiesOf(entity, column, type, subtypes),
  }));
  return {
    ...tableNameOf(entity),
    entities: relation ? [{ name: `${relation.entityMetadata.name}.${relation.propertyPath}` }, type] : [type],
    subtypes: [...subtypes.values()],
    columns: columns.filter(({ name }, i) => columns.findIndex((other) => other.name === name) === i),
    primaryKey: readPrimaryKey(entity, table),
    uniqueKeys: readUniqueKeys(table, dialect),
    indexes: readIndexes(table),
    references: readReferences(entity, relation),
    checks: readChecks(entity, table, dialect),
    collections: readCollections(entity),
    joinTableOf: relation && propertyOf(entityTypeOf(relation.entityMetadata), relation),
    closureOf: entity.isClosureJunction ? readClosure(entity) : undefined,
  };
}

/** TypeORM creates no check on MySQL. On SQLite it creates one for each enum, which is known by its text. */
function readChecks({ checks }: EntityMetadata, { columns }: Table, dialect: DialectName): TableModel['checks'] {
  if (dialect === 'mysql' || dialect === 'mariadb') return [];
  const enums = columns.filter((it) => dialect === 'sqlite' && it.enum && !it.isArray);
  return [
    ...enums.map(({ name, enum: labels }) => ({
      name,
      sql: `"${name.replaceAll('"', '""')}" IN (${labels!.map((label) => `'${label.replaceAll("'", "''")}'`)})`,
    })),
    ...checks.map(({ name, expression }) => ({ name, sql: expression })),
  ];
}

function readClosure(closure: EntityMetadata): TableModel['closureOf'] {
  const tree = closure.parentClosureEntityMetadata;
  return {
    tree: tableNameOf(tree),
    parent: databaseNames(tree.treeParentRelation?.joinColumns ?? []),
    ancestor: databaseNames(closure.ancestorColumns),
    descendant: databaseNames(closure.descendantColumns),
    level: closure.columns.find(({ closureType }) => !closureType)?.databaseName,
  };
}

function readCollections({ relations }: EntityMetadata): TableModel['collections'] {
  return relations
    .filter(({ isOneToMany, isManyToMany }) => isOneToMany || isManyToMany)
    .map((it) => ({
      property: it.propertyPath,
      target: tableNameOf(it.inverseEntityMetadata),
      mappedBy: it.isOwning ? undefined : it.inverseRelation?.propertyPath,
    }));
}
