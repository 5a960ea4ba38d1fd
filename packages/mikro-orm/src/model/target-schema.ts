import type { Driver, Metadata, TargetSchema, TargetTable, TargetView } from './orm.ts';

/** What MikroORM's SQL expects a server to have. */
export interface ExpectedSchema {
  readonly tables: readonly TargetTable[];
  /** Tables that the generator leaves for others to create: those of `schema: '*'` and of `skipTables`. */
  readonly unmanaged: readonly TargetTable[];
  readonly views: readonly TargetView[];
  /** The labels of PostgreSQL's enum types, by their names with no schema. */
  readonly enums: ReadonlyMap<string, readonly string[]>;
}

/** Runs `read` as if the config skipped no table and no column. */
function unskipped<T>({ config }: Driver, read: () => T): T {
  const options = config.get('schemaGenerator') as object;
  config.set('schemaGenerator', { ...options, skipTables: [], skipColumns: {} });
  try {
    return read();
  } finally {
    config.set('schemaGenerator', options);
  }
}

function targetSchema(driver: Driver, schema?: string): TargetSchema {
  return driver.getPlatform().getSchemaGenerator(driver, driver.createEntityManager()).getTargetSchema(schema);
}

/** Only what the generator would create. Each column lists its own labels. */
export function generatedSchema(driver: Driver): ExpectedSchema {
  const target = targetSchema(driver);
  return { tables: target.getTables(), unmanaged: [], views: target.getViews?.() ?? [], enums: new Map() };
}

export function expectedSchema(driver: Driver, entities: readonly Metadata[]): ExpectedSchema {
  const target = (schema?: string): TargetSchema => targetSchema(driver, schema);
  const { skipTables = [] } = driver.config.get('schemaGenerator') as { skipTables?: unknown[] };
  const usual = unskipped(driver, target);
  const kept = skipTables.length > 0 ? target().getTables() : usual.getTables();
  const isKept = ({ name, schema }: TargetTable): boolean =>
    kept.some((it) => it.name === name && it.schema === schema);
  const wildcard = entities.some(({ schema }) => schema === '*') ? [unskipped(driver, () => target('*'))] : [];
  const all = [usual, ...wildcard];
  return {
    tables: usual.getTables().filter(isKept),
    unmanaged: [...usual.getTables().filter((it) => !isKept(it)), ...wildcard.flatMap((it) => it.getTables())],
    views: all.flatMap((it) => it.getViews?.() ?? []),
    enums: new Map(
      all.flatMap((it) => Object.values(it.getNativeEnums?.() ?? {})).map(({ name, items }) => [name, items]),
    ),
  };
}
