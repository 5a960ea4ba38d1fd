import {
  collationWarning,
  type EntityType,
  isHonoured,
  type Subtype,
  type TableModel,
  warnOnce,
} from '@holorm/entities';
import { withClausesApart } from './column-clauses.ts';
import { isSameEntity, type Metadata, type TargetColumn, type TargetTable } from './orm.ts';
import { enumCheck, readColumn } from './read-column.ts';
import { readIndexes, readPolymorphic, readReferences, readUniqueKeys } from './read-keys.ts';
import type { ModelReading } from './read-model.ts';

/** An entity that maps a table, and what hints call it. */
export type Mapper = readonly [entity: Metadata, type: EntityType];

const typeOf = ({ className, class: target }: Metadata): EntityType => ({ name: className, target });

/** `mapping` are the entities of the table: a root, and under single-table inheritance its subclasses. */
export function readTable(table: TargetTable, mapping: readonly Metadata[], reading: ModelReading): TableModel {
  const root = mapping.find((it) => isSameEntity(it, it.root)) ?? mapping[0]!;
  const type = typeOf(root);
  const concrete = root.discriminatorColumn
    ? mapping.filter((it) => it.discriminatorValue !== undefined && !it.abstract)
    : [];
  const subtypes = (concrete.length > 1 ? concrete.filter((it) => it !== root) : concrete).map(
    (it): [Metadata, Subtype] => [it, { ...typeOf(it), discriminator: String(it.discriminatorValue) }],
  );
  const mappers: Mapper[] = [[root, type], ...subtypes];
  const joined = relationJoinedBy(root, reading);
  const primary = table.getIndexes().find((index) => index.primary);
  const checks = table.getChecks().map(({ name, expression }) => ({ name, sql: expression }));
  const columns = table.getColumns().map(withClausesApart);
  const enumChecks = columns.flatMap((column) => enumCheck(table, column, reading) ?? []);
  warnOfUnenforced(root.className, table, columns, reading);
  return {
    ...reading.placeOf(root),
    entities: joined && root.pivotTable ? [{ name: `${joined.entity.name}.${joined.path[0]}` }, type] : [type],
    subtypes: subtypes.map(([, subtype]) => subtype),
    columns: columns.map((column) =>
      readColumn(column, primary?.columnNames.includes(column.name) === true, mappers, reading),
    ),
    primaryKey: primary && { name: primary.keyName, columns: primary.columnNames },
    uniqueKeys: readUniqueKeys(table, root.className, reading.dialect),
    indexes: readIndexes(table),
    references: readReferences(table, root, reading),
    polymorphic: readPolymorphic(table, root, reading),
    checks: [...checks, ...enumChecks.filter(({ name }) => !checks.some((check) => check.name === name))],
    collections: readCollections(mapping, reading),
    joinTableOf: joined,
  };
}

function readCollections(mapping: readonly Metadata[], reading: ModelReading): TableModel['collections'] {
  return mapping
    .flatMap(({ props }) => props)
    .flatMap(({ kind, name, targetMeta, mappedBy }) =>
      (kind === '1:m' || kind === 'm:n') && targetMeta
        ? { property: name, target: reading.placeOf(targetMeta.root), mappedBy }
        : [],
    );
}

function relationJoinedBy(pivot: Metadata, { entities }: ModelReading): TableModel['joinTableOf'] {
  for (const entity of entities) {
    const relation = entity.props.find(
      ({ kind, owner, pivotEntity }) =>
        kind === 'm:n' && owner && (pivotEntity === pivot.className || pivotEntity === pivot.class),
    );
    if (relation) return { entity: typeOf(entity), path: [relation.name], embeddables: [] };
  }
  return undefined;
}

function warnOfUnenforced(
  entity: string,
  table: TargetTable,
  columns: readonly TargetColumn[],
  { dialect }: ModelReading,
): void {
  for (const { name, collation } of columns)
    if (!isHonoured(collation, dialect)) warnOnce(collationWarning(`${entity}.${name}`, collation!));
  for (const { name } of table.getTriggers?.() ?? [])
    warnOnce(`${entity} has the trigger "${name}", which Holorm does not run. Test it on a real server.`);
  if (table.rlsEnabled)
    warnOnce(`${entity} has row-level security, which Holorm does not enforce. Test it on a real server.`);
}
