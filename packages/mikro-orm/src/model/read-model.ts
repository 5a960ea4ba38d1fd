import type { DialectName, QualifiedName } from '@holorm/core';
import { type EntityModel, keyOf, withShortNames } from '@holorm/decorators/derive';
import type { Driver, Metadata, MetadataStorage, Platform } from '../orm.ts';
import { withClassTables } from './class-tables.ts';
import { readTable } from './read-table.ts';

/** What the readers of a model's parts share. */
export interface Reading {
  readonly dialect: DialectName;
  readonly platform: Platform;
  readonly entities: readonly Metadata[];
  /** Where an entity's table is. */
  placeOf(entity: Metadata): QualifiedName;
}

/** The schema that MikroORM's generator would create, with the entities and properties behind its parts. */
export function readModel(driver: Driver, storage: MetadataStorage, dialect: DialectName): EntityModel {
  const platform = driver.getPlatform();
  const target = platform.getSchemaGenerator(driver, driver.createEntityManager()).getTargetSchema();
  const all = storage.getAll();
  const entities = [...new Set(all instanceof Map ? all.values() : Object.values(all))].filter(
    ({ embeddable, tableName }) => !embeddable && tableName,
  );
  const usual = (driver.config.get('schema') as string | undefined) ?? platform.getDefaultSchemaName();
  // The database that a MySQL config names is the schema `public`, so that its name decides no value.
  const place = (name: string, schema = usual): QualifiedName => ({
    schema:
      schema === undefined || (dialect !== 'postgres' && schema === driver.config.get('dbName')) ? 'public' : schema,
    name,
  });
  const placeOf = ({ tableName, schema }: Metadata): QualifiedName =>
    place(tableName, schema === '*' ? undefined : schema);
  const mapping = ({ name, schema }: { name: string; schema?: string }): Metadata[] =>
    entities.filter((it) => keyOf(placeOf(it)) === keyOf(place(name, schema)));

  const reading: Reading = { dialect, platform, entities, placeOf };
  const tables = new Map(
    target
      .getTables()
      .map((table) => [keyOf(place(table.name, table.schema)), readTable(table, mapping(table), reading)]),
  );
  const views = (target.getViews?.() ?? []).map((view) => ({
    ...place(view.name, view.schema),
    entity: mapping(view)[0]?.className ?? view.name,
    sql: view.definition,
    materialized: view.materialized ?? false,
  }));
  return withShortNames({ dialect, tables: withClassTables([...tables.values()], reading), views });
}
