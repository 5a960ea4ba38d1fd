import { type EntityModel, type TableModel, tableKeyOf, type ViewModel, withShortNames } from '@holorm/entities';
import type { DataSource, EntityMetadata } from 'typeorm';
import { dialectOf } from '../drivers/drivers.ts';
import { cacheTable } from './cache-table.ts';
import { withLiterals } from './literals.ts';
import { dataSourceOf, tableNameOf } from './names.ts';
import { readTable } from './read-table.ts';
import { withSharedEnums } from './shared-enums.ts';

/** The schema that `synchronize` would create, read from the built metadata alone. */
export function readModel(dataSource: DataSource, format: typeof withLiterals = withLiterals): EntityModel {
  const entities = dataSource.entityMetadatas.filter(({ tableType }) => tableType !== 'entity-child');
  const views = inDependencyOrder(entities.filter(({ expression }) => expression)).map((view) =>
    readView(view, format),
  );
  const viewNames = new Set(views.map(tableKeyOf));

  // A view with no expression is one that migrations create. Nothing says what it selects, so it is served as a table.
  const tables = new Map<string, TableModel>();
  for (const table of entities.filter(({ expression }) => !expression).map(readTable)) {
    const earlier = tables.get(tableKeyOf(table));
    if (!viewNames.has(tableKeyOf(table))) tables.set(tableKeyOf(table), earlier ? merge(earlier, table) : table);
  }
  const { options } = dataSource;
  return withShortNames({
    dialect: dialectOf(options),
    tables: [...withSharedEnums([...tables.values()]), ...(options.cache ? [cacheTable(dataSource)] : [])],
    views,
    migrationsTable: options.migrationsTableName,
    skipsConstructors: options.entitySkipConstructor,
  });
}

/** The model beneath the first release's state files, whose views keep their placeholders. */
export const readEarlierModel = (dataSource: DataSource): EntityModel => readModel(dataSource, (sql) => sql);

function queryOf(view: EntityMetadata, format: typeof withLiterals): string {
  const { expression } = view;
  if (typeof expression === 'string') return expression;
  const builder = expression!(dataSourceOf(view));
  return format(builder.getQuery(), builder.getParameters(), dialectOf(dataSourceOf(view).options));
}

function readView(entity: EntityMetadata, format: typeof withLiterals): ViewModel {
  return {
    ...tableNameOf(entity),
    entity: entity.name,
    sql: queryOf(entity, format),
    materialized: entity.tableMetadataArgs.materialized ?? false,
  };
}

function inDependencyOrder(views: readonly EntityMetadata[]): EntityMetadata[] {
  const seen = new Set<EntityMetadata>();
  const visit = (view: EntityMetadata): EntityMetadata[] => {
    if (seen.has(view)) return [];
    seen.add(view);
    const needed = views.filter(({ target, name }) => view.dependsOn?.has(target) || view.dependsOn?.has(name));
    return [...needed.flatMap(visit), view];
  };
  return views.flatMap(visit);
}

/** Two entities may map one table, and an entity may map a join table. The first decides where they disagree. */
function merge(first: TableModel, second: TableModel): TableModel {
  const byColumns = ({ columns }: { columns: readonly string[] }): string => columns.join('\0');
  const columns = first.columns.map((column) => {
    const twin = second.columns.find(({ name }) => name === column.name);
    return { ...column, properties: [...column.properties, ...(twin?.properties ?? [])] };
  });
  return {
    ...first,
    entities: [...first.entities, ...second.entities],
    columns: union(columns, second.columns, ({ name }) => name),
    primaryKey: first.primaryKey ?? second.primaryKey,
    uniqueKeys: union(first.uniqueKeys, second.uniqueKeys, ({ name }) => name),
    checks: union(first.checks, second.checks, ({ name }) => name),
    references: union(first.references, second.references, byColumns),
  };
}

function union<T>(first: readonly T[], second: readonly T[], identify: (item: T) => string): T[] {
  const known = new Set(first.map(identify));
  return [...first, ...second.filter((item) => !known.has(identify(item)))];
}
