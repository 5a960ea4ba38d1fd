import { createPg, type PgEnvironment, type PgModule, startupSettings } from '@holorm/clients';
import { HoloError, unsupported } from '@holorm/core';
import { deriveConfig, type HoloOptions } from '@holorm/decorators/derive';
import { openDatabase } from '@holorm/files';
import type { HoloDatabase } from '@holorm/sql';
import { CannotExecuteNotConnectedError, DataSource, type DataSourceOptions, type Migration } from 'typeorm';
import { keepingActiveRecords } from './active-records.ts';
import { findAppPg } from './app-pg.ts';
import { emptyTables } from './empty-tables.ts';
import { readModel } from './model/read-model.ts';
import { offlineOptions, type PostgresOptions } from './offline-options.ts';
import { warnOfUnenforced } from './unenforced.ts';

const SERVER_VERSION = '15.0';

/** A `DataSource` for production options and entities, whose rows are computed in this process. It opens no socket. */
export class HoloDataSource extends DataSource {
  readonly #holoOptions: HoloOptions;
  readonly #pg: PgModule;
  #database: HoloDatabase | undefined;
  /** Set on a fork until it has been initialized. */
  #origin: HoloDataSource | undefined;

  constructor(options: DataSourceOptions, holoOptions: HoloOptions = {}) {
    const pg = createPg({ connect: () => this.holo.connect() }, environmentOf(options));
    super(offlineOptions(options, pg));
    this.#holoOptions = holoOptions;
    this.#pg = pg;
  }

  /** The database behind this data source, from `initialize` until `destroy`. */
  get holo(): HoloDatabase {
    if (this.#database) return this.#database;
    throw new HoloError('NOT_INITIALIZED', 'This HoloDataSource has no database. Await its initialize() first.');
  }

  /** An initialized data source that starts from the rows committed here so far, and then goes its own way. */
  async fork(): Promise<HoloDataSource> {
    const fork = new HoloDataSource(this.options, this.#holoOptions);
    fork.#database = this.holo.fork();
    fork.#origin = this;
    return fork.initialize();
  }

  override setOptions(options: Partial<DataSourceOptions>): this {
    const merged = offlineOptions({ ...this.options, ...options } as DataSourceOptions, this.#pg);
    return super.setOptions(Object.fromEntries(Object.keys(options).map((key) => [key, Reflect.get(merged, key)])));
  }

  override initialize(): Promise<this> {
    // TypeORM would ask the server for these before it has built the metadata from which the database is made.
    this.driver.version = SERVER_VERSION;
    this.driver.database ||= 'holorm';
    Object.assign(this.driver, { searchSchema: searchSchemaOf(this.options as PostgresOptions) });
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
    if (!this.isInitialized) throw new CannotExecuteNotConnectedError();
    if (dropBeforeSync) await this.dropDatabase();
  }

  /** Leaves every table empty and its sequence at the start, as dropping and synchronizing would. */
  override async dropDatabase(): Promise<void> {
    await emptyTables(this.holo, readModel(this));
  }

  /** No migration is ever pending, since the schema comes from the entities. */
  override async runMigrations(): Promise<Migration[]> {
    return [];
  }

  override async showMigrations(): Promise<boolean> {
    return false;
  }

  override async undoLastMigration(): Promise<void> {
    throw unsupported('undoing a migration', 'The schema comes from the entities. Test migrations on a real server.');
  }

  protected override async buildMetadatas(): Promise<void> {
    const origin = this.#origin;
    this.#origin = undefined;
    if (origin) return keepingActiveRecords(origin, () => super.buildMetadatas());
    await super.buildMetadatas();
    const config = deriveConfig(readModel(this), this.#holoOptions);
    const searchPath = searchPathOf(this.options as PostgresOptions);
    const database = await openDatabase(config, { strictSyntax: true, searchPath });
    await this.#database?.close();
    this.#database = database;
    warnOfUnenforced(this.entityMetadatas);
  }
}

function environmentOf(options: DataSourceOptions): PgEnvironment | undefined {
  const given = (options as PostgresOptions | undefined)?.driver;
  return given?.types && given.defaults && 'DatabaseError' in given ? given : findAppPg();
}

function searchPathOf({ url, replication, extra }: PostgresOptions): string | undefined {
  return startupSettings({ connectionString: replication?.master.url ?? url, ...extra }).get('search_path');
}

/** The schema in which the server would create the tables of entities that name none. */
function searchSchemaOf(options: PostgresOptions): string {
  const schemas = (searchPathOf(options) ?? '').split(',').map((it) => it.trim());
  const names = schemas.map((it) => (it.startsWith('"') ? it.slice(1, -1).replaceAll('""', '"') : it.toLowerCase()));
  return names.find((name) => name !== '' && name !== '$user') ?? 'public';
}
