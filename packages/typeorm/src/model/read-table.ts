import type { TableModel } from '@holorm/decorators/derive';
import { type EntityMetadata, Table } from 'typeorm';
import { columnNames, identifier, tableNameOf } from './names.ts';
import { readConversion, readRole, readStructure } from './read-column.ts';
import { readPrimaryKey, readReferences, readUniqueKeys } from './read-keys.ts';
import { entityTypeOf, propertiesOf, propertyOf, readSubtypes, relationJoinedBy } from './read-properties.ts';

export function readTable(entity: EntityMetadata): TableModel {
  // TypeORM's own description of the table that it would create, with types and defaults as it would spell them.
  const table = Table.create(entity, entity.dataSource.driver);
  const type = entityTypeOf(entity);
  const subtypes = readSubtypes(entity);
  const relation = relationJoinedBy(entity);
  const stored = entity.columns.filter((column) => !column.isVirtualProperty);
  const columns = stored.map((column, i) => ({
    name: identifier(column.databaseName),
    structure: readStructure(entity, column, table.columns[i]!),
    role: readRole(column),
    convert: readConversion(column),
    properties: propertiesOf(entity, column, type, subtypes),
  }));
  return {
    ...tableNameOf(entity),
    entities: relation ? [{ name: `${relation.entityMetadata.name}.${relation.propertyPath}` }, type] : [type],
    subtypes: [...subtypes.values()],
    columns: columns.filter(({ name }, i) => columns.findIndex((other) => other.name === name) === i),
    primaryKey: readPrimaryKey(entity, table),
    uniqueKeys: readUniqueKeys(table),
    references: readReferences(entity, relation),
    checks: entity.checks.map(({ name, expression }) => ({ name: identifier(name), sql: expression })),
    joinTableOf: relation && propertyOf(entityTypeOf(relation.entityMetadata), relation),
    closureOf: entity.isClosureJunction ? readClosure(entity) : undefined,
  };
}

function readClosure(closure: EntityMetadata): TableModel['closureOf'] {
  const tree = closure.parentClosureEntityMetadata;
  return {
    tree: tableNameOf(tree),
    parent: columnNames(tree.treeParentRelation?.joinColumns ?? []),
    ancestor: columnNames(closure.ancestorColumns),
    descendant: columnNames(closure.descendantColumns),
    level: closure.columns.find(({ closureType }) => !closureType)?.databaseName,
  };
}
