import type { SessionSource } from '@holorm/clients';
import { editionOf, HoloError, unsupported } from '@holorm/core';
import { type HoloDatabase, instanceOf, recreateSchema } from '@holorm/database';
import { deriveConfig, type HoloOptions, sampleOptionsOf } from '@holorm/entities';
import { openDatabase } from '@holorm/files';
import type { DataSource, DataSourceOptions, Migration } from 'typeorm';
import * as typeorm from 'typeorm';
import { keepingActiveRecords } from './active-records.ts';
import { driverFor, offlineOptions, takeOffline } from './drivers/drivers.ts';
import { readEarlierModel, readModel } from './model/read-model.ts';
import { supportedBase } from './supported-base.ts';
import { warnOfUnenforced } from './unenforced.ts';

const Base: typeof DataSource = supportedBase();

/**
 * A `DataSource` for production options and entities, whose rows are computed in this process. It opens no socket.
 *
 * @example
 * ```ts
 * import { HoloDataSource } from 'holorm/typeorm';
 * import { options, User } from './app.js';
 *
 * const source = await new HoloDataSource(options, { size: 1000 }).initialize();
 * const users = await source.getRepository(User).find({ take: 10 });
 * source.holo.reset();
 * ```
 */
export class HoloDataSource extends Base {
  static {
    // Libraries such as typeorm-transactional know a data source by the name of its class.
    Object.defineProperty(HoloDataSource, 'name', { value: Base.name });
  }

  readonly #holoOptions: HoloOptions;
  readonly #sessions: SessionSource;
  #database: HoloDatabase | undefined;
  /** Set on a fork until it has been initialized. */
  #origin: HoloDataSource | undefined;

  constructor(options: DataSourceOptions, holoOptions: HoloOptions = {}) {
    const sessions: SessionSource = { connect: () => this.holo.connect() };
    super(offlineOptions(options, sessions));
    takeOffline(this);
    this.#holoOptions = holoOptions;
    this.#sessions = sessions;
  }

  /** The database behind this data source, from `initialize` until `destroy`. */
  get holo(): HoloDatabase {
    if (this.#database) return this.#database;
    throw new HoloError('NOT_INITIALIZED', 'This HoloDataSource has no database. Await its initialize() first.');
  }

  /** @internal */
  get holoOptions(): HoloOptions {
    return this.#holoOptions;
  }

  /** An initialized data source that starts from the rows committed here so far, and then goes its own way. */
  async fork(): Promise<HoloDataSource> {
    const fork = new HoloDataSource(this.options, this.#holoOptions);
    fork.#database = this.holo.fork();
    fork.#origin = this;
    return fork.initialize();
  }

  /** Changes options, as on any `DataSource`. Holorm still answers every query. */
  override setOptions(options: Partial<DataSourceOptions>): this {
    const merged = offlineOptions({ ...this.options, ...options } as DataSourceOptions, this.#sessions);
    return super.setOptions(Object.fromEntries(Object.keys(options).map((key) => [key, Reflect.get(merged, key)])));
  }

  /** Builds the entities, and makes the database from them. */
  override async initialize(): Promise<this> {
    if (this.isInitialized) return super.initialize();
    const options = await driverFor(this.options).prepare(this, this.#sessions);
    const origin = this.#origin;
    this.#origin = undefined;
    if (origin) await keepingActiveRecords(origin, () => super.buildMetadatas());
    else {
      await super.buildMetadatas();
      const model = readModel(this);
      const rules =
        editionOf(this.#holoOptions) === 2 ? (await import('@holorm/entities/edition-2')).SECOND_RULES : undefined;
      const database = await openDatabase(deriveConfig(model, this.#holoOptions, rules), {
        ...options,
        ...sampleOptionsOf(model, this.#holoOptions),
        earlierConfig: () => deriveConfig(readEarlierModel(this), this.#holoOptions, rules),
        strictSyntax: true,
      });
      instanceOf(database).runtime.orm = this;
      await this.#database?.close();
      this.#database = database;
      warnOfUnenforced(this);
    }
    return super.initialize();
  }

  /** Discards the writes: a later `initialize` starts from the computed rows. */
  override async destroy(): Promise<void> {
    await super.destroy();
    await this.#database?.close();
    this.#database = undefined;
  }

  /** The schema already matches the entities, so only `dropBeforeSync` has an effect. */
  override async synchronize(dropBeforeSync = false): Promise<void> {
    if (!this.isInitialized) throw new typeorm.CannotExecuteNotConnectedError();
    if (dropBeforeSync) await this.dropDatabase();
  }

  /** As dropping and synchronizing would, it leaves the entities' tables empty, and nothing else in their schemas. */
  override async dropDatabase(): Promise<void> {
    const schemas = [this.driver.schema, ...this.entityMetadatas.map(({ schema }) => schema)];
    await recreateSchema(this.holo, ({ schema }) => this.options.type !== 'postgres' || schemas.includes(schema));
  }

  /** Runs nothing. No migration is ever pending, since the schema comes from the entities. */
  override async runMigrations(): Promise<Migration[]> {
    return [];
  }

  /** Always false, since no migration is pending. */
  override async showMigrations(): Promise<boolean> {
    return false;
  }

  /** Always rejects, since the schema comes from the entities and no migration has run. */
  override async undoLastMigration(): Promise<void> {
    throw unsupported('undoing a migration', 'The schema comes from the entities. Test migrations on a real server.');
  }

  /** Does nothing, since `initialize` has built the metadata by the time TypeORM asks. */
  protected override async buildMetadatas(): Promise<void> {}
}
