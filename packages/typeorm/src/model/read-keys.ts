import type { Deferral, DialectName, Index, KeyDefinition, ReferentialAction } from '@holorm/core';
import { inCheckedOrder, type ReferenceModel, type TableModel, tableKeyOf } from '@holorm/entities';
import type { EntityMetadata, RelationMetadata, Table } from 'typeorm';
import { type ColumnMetadata, databaseNames, dataSourceOf, tableNameOf } from './names.ts';

export function readPrimaryKey(entity: EntityMetadata, table: Table): TableModel['primaryKey'] {
  const [first] = table.primaryColumns;
  if (!first) return undefined;
  const columns = table.primaryColumns.map(({ name }) => name);
  const name = first.primaryKeyConstraintName ?? dataSourceOf(entity).namingStrategy.primaryKeyName(table, columns);
  return { name: name, columns: columns };
}

/** Like the server, it drops a constraint that repeats an earlier key. */
export function readUniqueKeys(table: Table, dialect: DialectName): KeyDefinition[] {
  const seen = new Set([JSON.stringify([table.primaryColumns.map(({ name }) => name), undefined])]);
  const constraints = table.uniques.filter(({ columnNames, deferrable }) => {
    const shape = JSON.stringify([columnNames, deferrable]);
    return !seen.has(shape) && seen.add(shape);
  });
  const keys = [
    ...constraints.map((it) => ({ ...keyFrom(it), deferrable: deferralOf(it.deferrable) })),
    ...table.indices.filter((it) => it.isUnique).map((it) => ({ ...keyFrom(it), where: it.where || undefined })),
  ];
  return inCheckedOrder(keys, dialect, (name) => table.findColumnByName(name)!.isNullable);
}

/** The ordinary ones that are not unique. */
export function readIndexes({ indices }: Table): Index[] {
  return indices
    .filter((it) => !it.isUnique && !it.isSpatial && !it.isFulltext && (it.type ?? 'btree') === 'btree')
    .map((it) => ({ ...keyFrom(it), where: it.where || undefined }));
}

/** `joined` is the relation whose join table `entity` is. */
export function readReferences(entity: EntityMetadata, joined: RelationMetadata | undefined): ReferenceModel[] {
  const related = joined
    ? [
        referenceTo(joined.entityMetadata, joined.joinColumns, false),
        referenceTo(joined.inverseEntityMetadata, joined.inverseJoinColumns, false),
      ]
    : entity.relations
        .filter((it) => !it.isManyToMany && it.joinColumns.length > 0)
        .map((it) => referenceTo(it.inverseEntityMetadata, it.joinColumns, it.isOneToOne));
  const declared = entity.foreignKeys.map(
    (key): ReferenceModel => ({
      constraint: {
        name: key.name,
        onDelete: actionOf(key.onDelete),
        onUpdate: actionOf(key.onUpdate),
        deferrable: deferralOf(key.deferrable),
      },
      columns: databaseNames(key.columns),
      parent: tableNameOf(key.referencedEntityMetadata),
      parentColumns: databaseNames(key.referencedColumns),
      oneToOne: false,
    }),
  );

  const references = new Map(related.map((reference) => [linkOf(reference), reference]));
  for (const reference of declared) {
    const relation = references.get(linkOf(reference));
    if (relation?.constraint) continue;
    references.set(linkOf(reference), { ...relation, ...reference, oneToOne: relation?.oneToOne ?? false });
  }
  // Nothing is known of a view's rows until it is run, so a relation to one is a plain column.
  const views = new Set(
    dataSourceOf(entity)
      .entityMetadatas.filter((it) => it.expression)
      .map(tableNameOf)
      .map(tableKeyOf),
  );
  return [...references.values()].filter(({ parent }) => !views.has(tableKeyOf(parent)));
}

function referenceTo(parent: EntityMetadata, columns: readonly ColumnMetadata[], oneToOne: boolean): ReferenceModel {
  const subtypes = parent.tableType === 'entity-child' ? [parent, ...parent.childEntityMetadatas] : undefined;
  return {
    columns: databaseNames(columns),
    parent: tableNameOf(parent),
    parentColumns: databaseNames(columns.map((column) => column.referencedColumn!)),
    parentSubtypes: subtypes?.map(({ discriminatorValue }) => String(discriminatorValue)),
    oneToOne,
  };
}

function linkOf({ columns, parent }: ReferenceModel): string {
  return [tableKeyOf(parent), ...columns].join('\0');
}

function keyFrom({ name, columnNames }: { name?: string; columnNames: string[] }): KeyDefinition {
  return { name: name!, columns: columnNames };
}

function actionOf(action = 'NO ACTION'): ReferentialAction {
  return action === 'DEFAULT' ? 'set default' : (action.toLowerCase() as ReferentialAction);
}

function deferralOf(clause: string | undefined): Deferral | undefined {
  if (!clause) return undefined;
  return /DEFERRED/i.test(clause) ? 'deferred' : 'immediate';
}
