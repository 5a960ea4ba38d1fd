import type { DialectName, QualifiedName } from '@holorm/core';
import { type EntityModel, type TableModel, tableKeyOf, withShortNames } from '@holorm/entities';
import { withClassTables } from './class-tables.ts';
import type { Driver, Metadata, MetadataStorage, Platform, TargetTable } from './orm.ts';
import { readTable } from './read-table.ts';
import { type ExpectedSchema, expectedSchema } from './target-schema.ts';

/** What the readers of a model's parts share. */
export interface ModelReading {
  readonly dialect: DialectName;
  readonly platform: Platform;
  readonly entities: readonly Metadata[];
  readonly enums: ExpectedSchema['enums'];
  /** Where an entity's table is. */
  placeOf(entity: Metadata): QualifiedName;
}

/** The schema that MikroORM's generator would create, with the entities and properties behind its parts. */
export function readModel(
  driver: Driver,
  storage: MetadataStorage,
  dialect: DialectName,
  schemaOf = expectedSchema,
): EntityModel {
  const platform = driver.getPlatform();
  const all = storage.getAll();
  const entities = [...new Set(all instanceof Map ? all.values() : Object.values(all))].filter(
    ({ embeddable, tableName }) => !embeddable && tableName,
  );
  const usual = (driver.config.get('schema') as string | undefined) ?? platform.getDefaultSchemaName();
  // The database that a MySQL config names is the schema `public`, so that its name decides no value.
  const place = (name: string, given?: string): QualifiedName => {
    const schema = given === undefined || given === '*' ? usual : given;
    const isOwnDatabase = dialect !== 'postgres' && schema === driver.config.get('dbName');
    return { schema: schema === undefined || isOwnDatabase ? 'public' : schema, name };
  };
  // A class that shares its root's table does not always know that table's schema.
  const placeOf = (entity: Metadata): QualifiedName =>
    place(entity.tableName, entity.tptParent ? entity.schema : (entity.root.schema ?? entity.schema));
  const mapping = ({ name, schema }: { name: string; schema?: string }): Metadata[] =>
    entities.filter((it) => tableKeyOf(placeOf(it)) === tableKeyOf(place(name, schema)));

  const expected = schemaOf(driver, entities);
  const reading: ModelReading = { dialect, platform, entities, enums: expected.enums, placeOf };
  const read = (table: TargetTable): TableModel => readTable(table, mapping(table), reading);
  const tables = new Map(expected.tables.map(read).map((table) => [tableKeyOf(table), table]));
  for (const table of expected.unmanaged.map(read)) {
    if (!tables.has(tableKeyOf(table))) tables.set(tableKeyOf(table), { ...table, standsApart: true });
  }
  const views = expected.views.map((view) => ({
    ...place(view.name, view.schema),
    entity: mapping(view)[0]?.className ?? view.name,
    sql: view.definition,
    materialized: view.materialized ?? false,
  }));
  return withShortNames({
    dialect,
    tables: withClassTables([...tables.values()], reading),
    views,
    migrationsTable: (driver.config.get('migrations') as { tableName?: string } | undefined)?.tableName,
    skipsConstructors: Object(driver.config.get('discovery')).inferDefaultValues === false,
  });
}
