import { type DialectName, unsupported } from '@holorm/core';
import { type HoloDatabase, instanceOf, recreateSchema } from '@holorm/database';
import { warnOfSkippedMigrations } from '@holorm/entities';
import type { Configuration } from './model/orm.ts';

interface SchemaOptions {
  readonly dropDb?: boolean;
  readonly clear?: boolean;
}

type Methods = Readonly<Record<string, (this: Tool, options?: SchemaOptions) => unknown>>;

interface Tool {
  clearIdentityMap?(): void;
  clear?(): Promise<void>;
  clearDatabase?(): Promise<void>;
  execute(sql: string): Promise<void>;
}

/**
 * MikroORM's own SQL treats the counters as each server does. On PostgreSQL it may switch triggers off around that,
 * which Holorm refuses and `TRUNCATE … CASCADE` does not need.
 */
async function clearOnPostgres(this: Tool, options?: SchemaOptions): Promise<void> {
  const { clear, clearDatabase, execute } = Object.getPrototypeOf(this);
  this.execute = async (sql) => (/^set session_replication_role/.test(sql) ? undefined : execute.call(this, sql));
  try {
    await (clearDatabase ?? clear).call(this, options);
  } finally {
    Reflect.deleteProperty(this, 'execute');
  }
}

/** Each name of MikroORM 7 stands beside that of 6. */
function schemaMethods(database: () => HoloDatabase, dialect: DialectName): Methods {
  const recreate = async (tool: Tool, dropsAll = false): Promise<void> => {
    // Unless it drops the database, MikroORM leaves the tables that are not its own, but no enum in its schemas.
    const { schemas } = instanceOf(database()).runtime.compiledSchema;
    await recreateSchema(database(), ({ kind, schema }) => dropsAll || (kind === 'type' && schemas.includes(schema)));
    tool.clearIdentityMap?.();
  };
  return {
    async ensureDatabase(options) {
      if (options?.clear) await (this.clearDatabase ?? this.clear)?.call(this);
      return false;
    },
    ...(dialect === 'postgres' && { 'clear clearDatabase': clearOnPostgres }),
    ensureIndexes: async () => false,
    'create createSchema update updateSchema createDatabase createNamespace': async () => {},
    getUpdateSchemaSQL: async () => '',
    'drop dropSchema refresh refreshDatabase'(options) {
      return recreate(this, options?.dropDb);
    },
    dropDatabase() {
      return recreate(this, true);
    },
  };
}

const MIGRATOR_METHODS: Methods = {
  async up() {
    warnOfSkippedMigrations();
    return [];
  },
  'getPending getPendingMigrations': async () => [],
  'checkSchema checkMigrationNeeded': async () => false,
  async down() {
    throw unsupported('undoing a migration', 'The schema comes from the entities. Test migrations on a real server.');
  },
};

/** Whether a config, as the app wrote it, says where its migrations are. */
export function listsMigrations(config: { migrations?: Readonly<Record<string, unknown>> }): boolean {
  const { migrationsList, path, pathTs } = config.migrations ?? {};
  return Array.isArray(migrationsList) ? migrationsList.length > 0 : Boolean(path || pathTs);
}

/** The schema already matches the entities. So creating or migrating it does nothing, and dropping it empties every table. */
export function keepSchemaToolsOffline(
  config: Configuration,
  database: () => HoloDatabase,
  dialect: DialectName,
): void {
  const replacements = new Map([
    ['@mikro-orm/schema-generator', schemaMethods(database, dialect)],
    ['@mikro-orm/migrator', MIGRATOR_METHODS],
  ]);
  const getExtension = config.getExtension.bind(config);
  config.getExtension = (name) => {
    const tool = getExtension(name);
    for (const [names, method] of Object.entries(replacements.get(name) ?? {})) {
      for (const each of names.split(' ')) if (tool && each in tool) Reflect.set(tool, each, method);
    }
    return tool;
  };
}
