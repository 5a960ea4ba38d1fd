import type { QualifiedName } from '@holorm/core';
import { isSameName, type Orm, type OrmObject, type OrmSchema } from '../plan/orm.ts';
import type { NameContext } from '../plan/server.ts';
import { mysqlString } from '../targets/mysql/text.ts';
import { postgresString } from '../targets/postgres/text.ts';
import { sqliteLiteral } from '../targets/sqlite/values.ts';

// The parts of TypeORM 0.3 and 1 that are read here. Neither is imported, so this works with whichever the app has.

export interface DataSource {
  readonly driver: Driver;
  readonly entityMetadatas: readonly Entity[];
  readonly options: {
    readonly type: string;
    readonly schema?: string;
    readonly extensions?: readonly string[];
    readonly migrationsTableName?: string;
    readonly metadataTableName?: string;
  };
}

interface Driver {
  readonly database?: string;
  readonly schema?: string;
  parseTableName(target: object | string): { database?: string; schema?: string; tableName: string };
  createQueryRunner(mode: 'master'): Runner;
  createSchemaBuilder(): Record<(typeof STEPS)[number], (() => Promise<void>) | undefined> & {
    createTypeormMetadataTable(runner: object): Promise<void>;
  };
}

interface Entity {
  readonly tablePath: string;
  readonly tableType: string;
  readonly schema?: string;
  readonly expression?: unknown;
}

interface Table {
  readonly columns: readonly { readonly name: string }[];
  readonly foreignKeys: object[];
  readonly exclusions: object[];
}

interface Query {
  readonly query: string;
  readonly parameters?: readonly (string | null)[];
}

interface Runner {
  enableSqlMemory(): void;
  getMemorySql(): { readonly upQueries: readonly Query[]; readonly downQueries: readonly Query[] };
  createTable(table: object, ifNotExists: boolean, withForeignKeys: boolean): Promise<void>;
  createForeignKey(table: Table, key: object): Promise<void>;
  createExclusionConstraint(table: Table, exclusion: object): Promise<void>;
  createView(view: object, withRecord: boolean): Promise<void>;
  createViewIndices(view: object, indexes: readonly object[]): Promise<void>;
}

/** The steps of `synchronize` that have work to do in an empty database. */
const STEPS = ['createNewTables', 'createForeignKeys', 'createViews', 'createNewViewIndices'] as const;

export function typeOrm(source: DataSource): Orm {
  const { driver, options, entityMetadatas } = source;
  const entitiesOf = ({ schema, name }: QualifiedName): Entity[] =>
    entityMetadatas.filter(({ tablePath }) => {
      const place = driver.parseTableName(tablePath);
      return isSameName(place.tableName, name) && (options.type !== 'postgres' || place.schema === schema);
    });
  return {
    migrationTables: [options.migrationsTableName, options.metadataTableName].flatMap(
      (it) => it?.split('.').at(-1) ?? [],
    ),
    isView(table) {
      const entities = entitiesOf(table);
      return entities.length > 0 && entities.every(({ tableType }) => tableType === 'view');
    },
    namesSchema: (table) => entitiesOf(table).some(({ tablePath }) => tablePath.includes('.')),
    writeSchema: (nameContext) => writeSchema(movedTo(source, nameContext)),
  };
}

/** The data source as it would be if it were connected to the target. The original is not changed. */
function movedTo(source: DataSource, { database, searchPath }: NameContext): DataSource {
  const { driver, options } = source;
  const isPublic = options.type === 'postgres' && options.schema === undefined && driver.schema === 'public';
  const moved = Object.create(source);
  const own = (values: object): PropertyDescriptorMap => Object.getOwnPropertyDescriptors(values);
  const movedDriver = Object.create(
    driver,
    own({
      connection: moved,
      dataSource: moved,
      options: { ...options, database },
      database,
      schema: isPublic ? (searchPath[0] ?? 'public') : driver.schema,
      // With none, every name is written with its schema.
      searchSchema: undefined,
      queryRunner: undefined,
    }),
  );
  return Object.defineProperties(moved, own({ driver: movedDriver, logger: { logSchemaBuild() {} } }));
}

interface Objects {
  readonly tables: Table[];
  /** Each with its indexes. */
  readonly views: Map<object, readonly object[]>;
  recordTable?: object;
}

/** Runs the schema builder against a stand-in for the database, which notes what it is told to make. */
async function objectsOf({ driver, entityMetadatas }: DataSource): Promise<Objects> {
  const objects: Objects = { tables: [], views: new Map() };
  const [tables, views]: [object[], object[]] = [[], []];
  const queryRunner = {
    loadedTables: tables,
    loadedViews: views,
    createTable: (table: Table) => objects.tables.push(table),
    createForeignKeys: (table: Table, keys: readonly object[]) => table.foreignKeys.push(...keys),
    createView: (view: object) => objects.views.set(view, []),
    createViewIndices: (view: object, indexes: readonly object[]) => objects.views.set(view, indexes),
  };
  const builder = Object.assign(driver.createSchemaBuilder(), {
    queryRunner,
    tables,
    views,
    currentDatabase: driver.database,
    currentSchema: driver.schema,
  });
  // Also those with `synchronize: false`, since the mock has their rows.
  Object.defineProperty(builder, 'entityToSyncMetadatas', {
    value: entityMetadatas.filter(({ tableType }) => tableType !== 'entity-child' && tableType !== 'view'),
  });
  for (const step of STEPS) await builder[step]?.();
  await builder.createTypeormMetadataTable({
    createTable: (table: object) => Object.assign(objects, { recordTable: table }),
  });
  return objects;
}

/** The SQL of what `work` does with a query runner. */
async function sqlOf({ driver, options }: DataSource, work: (runner: Runner) => Promise<void>): Promise<string[]> {
  const runner = Object.assign(driver.createQueryRunner('master'), {
    // It asks for the current schema, and whether an enum exists.
    query: async (sql: string) => (/current_schema\(\)/.test(sql) ? [{ current_schema: driver.schema }] : []),
    getCurrentDatabase: async () => driver.database,
    getCurrentSchema: async () => driver.schema,
  });
  runner.enableSqlMemory();
  await work(runner);
  const { upQueries, downQueries } = runner.getMemorySql();
  const literal =
    options.type === 'postgres' ? postgresString : /mysql|maria/.test(options.type) ? mysqlString : sqliteLiteral;
  // A record of an earlier object of the same name is replaced.
  return [...downQueries.filter(({ query }) => query.startsWith('DELETE')), ...upQueries].map(
    ({ query, parameters = [] }) => {
      let count = 0;
      return query.replace(/"[^"]*"|`[^`]*`|(\?|\$(\d+))/g, (text, mark, number) => {
        if (!mark || parameters.length === 0) return text;
        const value = parameters[number ? number - 1 : count++];
        return typeof value === 'string' ? literal(value) : 'NULL';
      });
    },
  );
}

async function writeSchema(source: DataSource): Promise<OrmSchema> {
  const { driver, options } = source;
  const { tables, views, recordTable } = await objectsOf(source);
  const isSqlite = !/postgres|mysql|maria/.test(options.type);
  const [makeRecordTable] = await sqlOf(source, (runner) => runner.createTable(recordTable!, false, false));
  const prerequisites = (options.extensions ?? []).map(
    (name) => `CREATE EXTENSION IF NOT EXISTS "${name.replaceAll('"', '""')}"`,
  );

  async function describe(object: object, work: (runner: Runner) => Promise<void>): Promise<OrmObject> {
    const { database, schema, tableName } = driver.parseTableName(object);
    const all = await sqlOf(source, work);
    const records = all.filter((sql) => /^(INSERT|DELETE) /.test(sql));
    return {
      schema: options.type === 'postgres' ? schema : database === driver.database ? undefined : database,
      name: tableName,
      statements: all.filter((sql) => !records.includes(sql)),
      records: records.length > 0 ? [makeRecordTable!.replace('TABLE', 'TABLE IF NOT EXISTS'), ...records] : [],
    };
  }

  const schema = { prerequisites, tables: [] as OrmSchema['tables'][number][], views: [] as OrmObject[], routines: [] };
  for (const table of tables) {
    const described = await describe(table, async (runner) => {
      // The mock's rows may break an exclusion constraint, so it is added after them.
      const exclusions = table.exclusions.splice(0).filter(() => options.type === 'postgres');
      const keys = isSqlite ? [] : table.foreignKeys.splice(0);
      await runner.createTable(table, false, true);
      for (const exclusion of exclusions) await runner.createExclusionConstraint(table, exclusion);
      for (const key of keys) await runner.createForeignKey(table, key);
    });
    if (table.exclusions.length > 0) prerequisites.push('CREATE EXTENSION IF NOT EXISTS "btree_gist"');
    schema.tables.push({ ...described, columns: table.columns.map(({ name }) => name) });
  }
  for (const [view, indexes] of views) {
    schema.views.push(
      await describe(view, async (runner) => {
        await runner.createView(view, true);
        if (indexes.length > 0) await runner.createViewIndices(view, indexes);
      }),
    );
  }
  return schema;
}
