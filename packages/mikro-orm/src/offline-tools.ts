import { unsupported } from '@holorm/core';
import { emptyTables, type HoloDatabase } from '@holorm/sql';
import type { Configuration } from './orm.ts';

type Methods = Readonly<Record<string, (this: Tool) => unknown>>;

interface Tool {
  clearIdentityMap?(): void;
}

/** Each name of MikroORM 7 stands beside that of 6. */
function schemaMethods(database: () => HoloDatabase): Methods {
  return {
    'ensureDatabase ensureIndexes': async () => false,
    'create createSchema update updateSchema createDatabase createNamespace': async () => {},
    getUpdateSchemaSQL: async () => '',
    async 'drop dropSchema refresh refreshDatabase clear clearDatabase dropDatabase'() {
      await emptyTables(database());
      this.clearIdentityMap?.();
    },
  };
}

const MIGRATOR_METHODS: Methods = {
  'up getPending getPendingMigrations': async () => [],
  'checkSchema checkMigrationNeeded': async () => false,
  async down() {
    throw unsupported('undoing a migration', 'The schema comes from the entities. Test migrations on a real server.');
  },
};

/** The schema already matches the entities. So creating or migrating it does nothing, and dropping it empties every table. */
export function keepSchemaToolsOffline(config: Configuration, database: () => HoloDatabase): void {
  const replacements = new Map([
    ['@mikro-orm/schema-generator', schemaMethods(database)],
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
