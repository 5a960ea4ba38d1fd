import { isSameName, type Orm, type OrmObject, type OrmSchema } from '../plan/orm.ts';

// The parts of MikroORM 6 and 7 that are read here. Neither is imported, so this works with whichever the app has.

export interface MikroOrmDriver {
  readonly config: { get(key: string): unknown };
  getMetadata(): { getAll(): Map<unknown, Entity> | Record<string, Entity> };
  getPlatform(): {
    getDefaultSchemaName(): string | undefined;
    getSchemaGenerator(driver: MikroOrmDriver, em: unknown): Generator;
  };
  createEntityManager(): unknown;
}

interface Entity {
  readonly tableName?: string;
  readonly schema?: string;
}

interface Generator {
  getTargetSchema(): Schema;
  getCreateSchemaSQL(options: { wrap: false }): Promise<string>;
  sortViewsByDependencies?(views: readonly Named[]): Named[];
}

interface Named {
  readonly name: string;
  readonly schema?: string;
}

interface Schema {
  getNamespaces(): readonly string[];
  getNativeEnums?(): object;
  getTables(): readonly (Named & { getColumns(): readonly Named[] })[];
  getViews?(): readonly Named[];
  getRoutines?(): readonly object[];
}

const NOTHING: Required<Schema> = {
  getNamespaces: () => [],
  getNativeEnums: () => ({}),
  getTables: () => [],
  getViews: () => [],
  getRoutines: () => [],
};

export function mikroOrm(driver: MikroOrmDriver): Orm {
  const { config } = driver;
  const { tableName } = Object(config.get('migrations')) as { tableName?: string };
  return {
    migrationTables: tableName?.split('.').slice(-1) ?? [],
    // An entity is a view by its expression, and the mock then has it as a view too.
    isView: () => false,
    namesSchema({ name }) {
      const all = driver.getMetadata().getAll();
      return (all instanceof Map ? [...all.values()] : Object.values(all)).some(
        ({ tableName = '', schema = config.get('schema') }) => isSameName(tableName, name) && schema && schema !== '*',
      );
    },
    writeSchema: (_, split) => writeSchema(driver, split),
  };
}

/** The generator writes a whole schema at once, so it is shown one part of it at a time. */
async function writeSchema(driver: MikroOrmDriver, split: (sql: string) => string[]): Promise<OrmSchema> {
  const platform = driver.getPlatform();
  const generator = platform.getSchemaGenerator(driver, driver.createEntityManager());
  const whole = generator.getTargetSchema();
  const shown = generator.getTargetSchema();
  generator.getTargetSchema = () => shown;
  const sqlOf = async (part: Partial<Schema>): Promise<string[]> => {
    Object.assign(shown, NOTHING, part);
    return split(await generator.getCreateSchemaSQL({ wrap: false }));
  };
  const usual = platform.getDefaultSchemaName();
  const describe = async ({ name, schema }: Named, part: Partial<Schema>): Promise<OrmObject> => ({
    schema: schema === usual ? undefined : schema,
    name,
    statements: await sqlOf(part),
  });

  const tables: OrmSchema['tables'][number][] = [];
  for (const table of whole.getTables()) {
    const columns = table.getColumns().map(({ name }) => name);
    tables.push({ ...(await describe(table, { getTables: () => [table] })), columns });
  }
  const views: OrmObject[] = [];
  for (const view of generator.sortViewsByDependencies?.(whole.getViews?.() ?? []) ?? whole.getViews?.() ?? [])
    views.push(await describe(view, { getViews: () => [view] }));
  return {
    prerequisites: await sqlOf({ getNativeEnums: () => whole.getNativeEnums?.() ?? {} }),
    tables,
    views,
    routines: await sqlOf({ getRoutines: () => whole.getRoutines?.() ?? [] }),
  };
}
