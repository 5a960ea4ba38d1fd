import { type HoloConfig, HoloError, type StoreImage } from '@holorm/core';
import { Instance, Session, type StatementResult, yieldIfDue } from '@holorm/sql';
import { describeTables, type TableDescription } from './describe.ts';
import { type FileAccess, NO_FILES } from './file-access.ts';
import { loadDialect } from './load-dialect.ts';
import { loadEdition } from './load-edition.ts';
import type { FunctionDefinition } from './own-functions.ts';
import { type DatabaseOptions, type LoadedParts, SharedRuntime } from './shared-runtime.ts';

/** What `query` gives. */
export interface QueryResult<Row = Record<string, unknown>> {
  /** Cells have the JavaScript forms that the dialect's usual client gives them: `pg`, `mysql2` or `better-sqlite3`. */
  readonly rows: Row[];
  /** The count of rows returned or affected. */
  readonly rowCount: number;
  /** How many table rows the statements had to look at. */
  readonly rowsComputed: number;
}

/** The committed rows, schema and sequences at one moment. It can be restored any number of times. */
export interface Snapshot {
  readonly [Symbol.toStringTag]: 'Snapshot';
}

const snapshots = new WeakMap<Snapshot, { readonly runtime: SharedRuntime; readonly image: StoreImage }>();
const instances = new WeakMap<HoloDatabase, Instance<SharedRuntime>>();

/** For the packages that read or replace a database's state whole. */
export function instanceOf(database: HoloDatabase): Instance<SharedRuntime> {
  const instance = instances.get(database);
  if (instance) return instance;
  if (database instanceof HoloDatabase) throw new HoloError('DATABASE_CLOSED', 'The database is closed. Open another.');
  throw new HoloError('NOT_A_DATABASE', 'Expected a database: what openDatabase gives, or the .holo of a data source.');
}

/** Checks the config, and gives its database. The cost does not depend on the count of rows. */
export async function openDatabase(
  config: HoloConfig,
  options: DatabaseOptions = {},
  files: FileAccess = NO_FILES,
): Promise<HoloDatabase> {
  const [dialect, edition] = await Promise.all([loadDialect(config?.dialect), loadEdition(config)]);
  return createDatabase(config, { dialect, edition }, options, files);
}

/** For a caller that cannot wait, and so has loaded the config's dialect and edition already. */
export function createDatabase(
  config: HoloConfig,
  loaded: LoadedParts,
  options: DatabaseOptions,
  files: FileAccess,
): HoloDatabase {
  const runtime = new SharedRuntime(config, loaded, options, files);
  return new HoloDatabase(new Instance(runtime, runtime.pristine));
}

/**
 * A database whose rows are computed on demand. `openDatabase`, `HoloDataSource.holo` and `holoOf` give one.
 *
 * @example
 * ```ts
 * import { loadConfig, openDatabase } from 'holorm';
 *
 * const database = await openDatabase(await loadConfig('shop.yaml'));
 * await database.query('DELETE FROM items WHERE id = $1', [4]);
 * database.reset();
 * await database.close();
 * ```
 */
export class HoloDatabase {
  #session: Session | undefined;

  /** @internal */
  constructor(instance: Instance<SharedRuntime>) {
    instances.set(this, instance);
    instance.runtime.retain();
  }

  /** How many table rows all statements so far have looked at, on any connection. */
  get rowsComputed(): number {
    return instanceOf(this).rowsComputed;
  }

  /** Runs SQL on a connection of the database's own. Several statements give the last one's rows. */
  async query<Row = Record<string, unknown>>(sql: string, values: readonly unknown[] = []): Promise<QueryResult<Row>> {
    if (typeof sql !== 'string' || !Array.isArray(values)) {
      throw new HoloError(
        'INVALID_QUERY',
        "query takes SQL text and an array of values, as in query('SELECT $1', [1]).",
      );
    }
    if (!this.#session || this.#session.ending) this.#session = this.connect();
    const { dialect } = this.#session;
    let rowsComputed = 0;
    let results: StatementResult[];
    try {
      results = await this.#session.execute(sql, Array.from(values, dialect.encodeParameter));
      for (const result of results) rowsComputed += result.rowsComputed;
    } finally {
      await yieldIfDue(rowsComputed);
    }
    const { fields = [], rows = [], rowCount }: Partial<StatementResult> = results.at(-1) ?? {};
    const decoders = fields.map(({ type }) => dialect.decoder(type));
    return {
      rows: rows.map((row) => Object.fromEntries(fields.map(({ name }, at) => [name, decoders[at]!(row[at]!)])) as Row),
      rowCount: rowCount ?? rows.length,
      rowsComputed,
    };
  }

  /** @internal A separate connection, for a client to wrap. */
  connect(processId?: number): Session {
    return new Session(instanceOf(this), processId);
  }

  /** Goes back to the computed rows, sequences included. Open transactions fail. */
  reset(): void {
    const instance = instanceOf(this);
    instance.restore(instance.runtime.pristine);
  }

  /** Marks the committed state, for `restore`. It copies no rows. */
  snapshot(): Snapshot {
    const { runtime, store } = instanceOf(this);
    const snapshot: Snapshot = { [Symbol.toStringTag]: 'Snapshot' };
    snapshots.set(snapshot, { runtime, image: store.image() });
    return snapshot;
  }

  /** Goes back to a snapshot of this database, of one that it was forked from, or of another fork. Open transactions fail. */
  restore(snapshot: Snapshot): void {
    const instance = instanceOf(this);
    const taken = snapshots.get(snapshot);
    if (taken?.runtime !== instance.runtime) {
      const advice =
        'Pass what snapshot() gave on this database or a fork of it. Use saveState to carry changes elsewhere.';
      throw new HoloError('FOREIGN_SNAPSHOT', `That is no snapshot of this database. ${advice}`);
    }
    instance.restore(taken.image);
  }

  /** A database that starts from what is committed here, and then goes its own way. */
  fork(): HoloDatabase {
    const { runtime, store } = instanceOf(this);
    return new HoloDatabase(new Instance(runtime, store.image()));
  }

  /** Writes the changes committed by the time of the call to a file, which is replaced whole or not at all. */
  async saveState(path: string | URL): Promise<void> {
    const { runtime, store } = instanceOf(this);
    const image = store.image();
    await runtime.files.save(path, image, runtime.origins.of(image.state.catalog.entries));
  }

  /** Puts a file's changes in the place of the present ones. Open transactions fail. A refused file changes nothing. */
  async loadState(path: string | URL): Promise<void> {
    const { runtime } = instanceOf(this);
    const image = await runtime.files.load(path, (now) => runtime.origins.at(now));
    instanceOf(this).restore(image);
  }

  /** Adds a function for queries, defaults and checks. Forks share their functions, and a reset keeps them. */
  registerFunction(definition: FunctionDefinition): void {
    instanceOf(this).runtime.addFunction((functions) => functions.add(definition));
  }

  /** Describes each table, and where each column's values come from. It is unrelated to SQL's EXPLAIN. */
  explain(): TableDescription[] {
    return describeTables(instanceOf(this).store.committed);
  }

  /** Ends every connection. Forks stay open. */
  async close(): Promise<void> {
    const instance = instances.get(this);
    instances.delete(this);
    instance?.close();
  }
}
