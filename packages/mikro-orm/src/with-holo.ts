import { editionOf, HoloError } from '@holorm/core';
import { type HoloDatabase, instanceOf } from '@holorm/database';
import { deriveConfig, type HoloOptions, sampleOptionsOf, warnOfSkippedMigrations } from '@holorm/entities';
import { createDatabaseWithFiles } from '@holorm/files';
import { connectOffline, type MockServer, serverOf } from './connections/servers.ts';
import { importEdition2, requireEdition2 } from './load-edition.ts';
import { readEarlierModel } from './model/earlier-model.ts';
import type { Configuration, Discovery, DriverClass, MetadataStorage } from './model/orm.ts';
import { readModel } from './model/read-model.ts';
import { keepSchemaToolsOffline, listsMigrations } from './offline-tools.ts';

/** Where a driver keeps its database. Two copies of this package agree on it. */
const DATABASE = Symbol.for('holorm.database');

/**
 * A copy of a production config for `MikroORM.init`, with which no connection is opened and no file is touched. Each ORM
 * made from it gets a database of its own.
 *
 * @example
 * ```ts
 * import { withHolo } from 'holorm/mikro-orm';
 * import { config, MikroORM } from './app.js';
 *
 * const orm = await MikroORM.init(withHolo(config, { size: 1000 }));
 * ```
 */
export function withHolo<Config extends object>(config: Config, holoOptions: HoloOptions = {}): Config {
  const { driver, type, discovery } = { ...config } as { driver?: unknown; type?: unknown; discovery?: Discovery };
  if (typeof driver === 'function')
    return {
      ...config,
      driver: offlineDriver(driver as DriverClass, holoOptions, listsMigrations(config)),
      ensureDatabase: false,
      ensureIndexes: false,
      ...discoveryHook(driver as DriverClass, discovery, editionOf(holoOptions) === 2),
    };
  if (type !== undefined)
    throw new HoloError(
      'UNSUPPORTED_VERSION',
      "Holorm supports MikroORM 6 and 7, but this config has the older key 'type'. Upgrade MikroORM.",
    );
  throw new HoloError(
    'NO_DRIVER',
    "withHolo needs a config that names its driver. Pass it through your driver package's defineConfig, or set its key 'driver'.",
  );
}

/**
 * The database behind an ORM, or an entity manager, that was made from `withHolo`.
 *
 * @example
 * ```ts
 * import { holoOf, withHolo } from 'holorm/mikro-orm';
 * import { config, MikroORM } from './app.js';
 *
 * const orm = await MikroORM.init(withHolo(config));
 * holoOf(orm).reset();
 * ```
 */
export function holoOf(orm: { readonly config: object }): HoloDatabase {
  const driver = (orm?.config as { getDriver?(): object } | undefined)?.getDriver?.();
  const database = driver && Reflect.get(driver, DATABASE);
  if (database) return database;
  throw new HoloError(
    'NOT_A_DATABASE',
    'holoOf takes what MikroORM.init(withHolo(config)) gives, once it has been awaited.',
  );
}

/** This hook is the last to run before MikroORM connects. MikroORM 6 lets its environment replace a config's driver. */
function discoveryHook(Driver: DriverClass, discovery: Discovery = {}, isEdition2: boolean): { discovery?: Discovery } {
  const isSeven = 'getORMClass' in Object(Driver.prototype);
  if (isSeven && !isEdition2) return {};
  const afterDiscovered: Discovery['afterDiscovered'] = (storage, platform) => {
    if (!isSeven && !('holoOrigin' in platform.getConfig().getDriver().constructor))
      throw new HoloError(
        'UNSUPPORTED_DRIVER',
        "The driver that withHolo gave has been replaced by one that would reach a real database. Unset MIKRO_ORM_TYPE, in .env too, and set no 'driver' after withHolo.",
      );
    const own = discovery.afterDiscovered?.(storage, platform);
    return isEdition2 ? Promise.all([own, importEdition2()]) : own;
  };
  return { discovery: { ...discovery, afterDiscovered } };
}

function offlineDriver(Driver: DriverClass, holoOptions: HoloOptions, hasMigrations: boolean): DriverClass {
  return class HoloDriver extends Driver {
    /** For the command, which wraps a config anew with options of its own. */
    static readonly holoOrigin = { driver: Driver, holoOptions };
    readonly #server: MockServer;
    #metadata: MetadataStorage | undefined;

    constructor(config: Configuration) {
      super(config);
      this.#server = serverOf(this, Driver.name);
      const sessions = { connect: () => holoOf({ config }).connect() };
      for (const connection of [this.connection, ...this.replicas])
        connectOffline(connection, this.#server, sessions, config);
      keepSchemaToolsOffline(config, () => holoOf({ config }), this.#server.dialect.name);
    }

    /** MikroORM calls this once it has discovered the entities, and before it connects. */
    override setMetadata(metadata: MetadataStorage): void {
      super.setMetadata(metadata);
      if (metadata === this.#metadata) return;
      this.#metadata = metadata;
      if (hasMigrations) warnOfSkippedMigrations();
      const { dialect } = this.#server;
      const model = readModel(this, metadata, dialect.name);
      const { edition, rules } = editionOf(holoOptions) === 2 ? requireEdition2() : {};
      const config = deriveConfig(model, holoOptions, rules);
      const databaseName = dialect.name === 'sqlite' ? undefined : String(this.config.get('dbName'));
      Reflect.set(
        this,
        DATABASE,
        createDatabaseWithFiles(
          config,
          { dialect, edition },
          {
            strictSyntax: true,
            ...sampleOptionsOf(model, holoOptions),
            earlierConfig: () => deriveConfig(readEarlierModel(this, metadata, dialect.name), holoOptions, rules),
            ...(!dialect.traits.hasSchemas && { databaseName, searchPath: 'public' }),
          },
        ),
      );
      instanceOf(Reflect.get(this, DATABASE) as HoloDatabase).runtime.orm = this;
    }
  };
}
