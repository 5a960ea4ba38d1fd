import { HoloDataSource, type HoloOptions } from '@holorm/typeorm';
import { type DataSourceOptions, EntitySchema, type EntitySchemaOptions } from 'typeorm';
import { onTestFinished } from 'vitest';

export type PostgresOptions = Extract<DataSourceOptions, { type: 'postgres' }>;
export type Row = Record<string, unknown>;

/** An initialized data source that is destroyed when the test ends. */
export async function open(
  entities: PostgresOptions['entities'],
  holoOptions?: HoloOptions,
  options?: Partial<PostgresOptions>,
): Promise<HoloDataSource> {
  const source = new HoloDataSource({ type: 'postgres', entities, ...options }, holoOptions);
  onTestFinished(() => (source.isInitialized ? source.destroy() : undefined));
  return source.initialize();
}

/** An entity with a serial `id`, unless `columns` has a primary key of its own. */
export function entity(
  name: string,
  columns: EntitySchemaOptions<Row>['columns'] = {},
  rest: Partial<EntitySchemaOptions<Row>> = {},
): EntitySchema<Row> {
  const hasKey = Object.values(columns).some((column) => column?.primary);
  const id = hasKey ? {} : { id: { type: 'int', primary: true, generated: true } as const };
  return new EntitySchema<Row>({ name, columns: { ...id, ...columns }, ...rest });
}

export function distinct<T>(rows: readonly T[], pick: (row: T) => unknown): Set<unknown> {
  return new Set(rows.map(pick));
}
