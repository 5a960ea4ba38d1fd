import { CALLBACK, checkOptions, FLAG, invalidOption, type Rules, sameName } from '@holorm/core';
import type { HoloDatabase } from '@holorm/database';
import { PROGRESS_RULES, type ProgressOptions } from '@holorm/files';
import type { Target } from '../connections/connect.ts';
import { type ConnectionPurpose, withConnection } from '../connections/with-connection.ts';
import { ormOf } from '../orms/orms.ts';
import type { Job, Plan } from '../plan/job.ts';
import { ormNameOf } from '../plan/orm.ts';
import { planSeeding } from '../plan/plan.ts';
import { serverFamilyOf } from '../plan/server.ts';
import { BatchReader } from '../source/batch-reader.ts';
import { SELECTION_RULES, type SelectionOptions } from '../source/filters.ts';
import { selectTables, sourceSnapshotOf, tableLabelOf } from '../source/selection.ts';
import { SERVERS } from '../targets/servers.ts';
import { warner } from '../warner.ts';

/** The options of `seedDatabase`. */
export interface SeedOptions extends SelectionOptions, ProgressOptions {
  /** Make the tables that the target lacks, with their keys, constraints and indexes, and an ORM's views. */
  readonly create?: boolean;
  /** Delete the rows that the selected tables hold. */
  readonly truncate?: boolean;
  /** Try the whole seeding and give its report, but keep nothing. */
  readonly dryRun?: boolean;
  /** Told of the tables that are passed over, and of what `create` leaves out. By default that is a warning of the process. */
  readonly onWarning?: (message: string) => void;
}

/** What `seedDatabase` has written, or would have in a dry run. */
export interface SeedReport {
  /** The tables, in the order in which they are filled. */
  readonly tables: readonly {
    /** The table's name. */
    readonly name: string;
    /** The count of rows written to it. */
    readonly rows: number;
    /** Whether `create` made it. */
    readonly created: boolean;
  }[];
  /** The count of rows in all. */
  readonly rows: number;
}

const RULES: Rules<SeedOptions> = {
  ...SELECTION_RULES,
  ...PROGRESS_RULES,
  create: FLAG,
  truncate: FLAG,
  dryRun: FLAG,
  onWarning: CALLBACK,
};

/**
 * Copies the rows that are committed at the time of the call into a real database: all of them, or none.
 *
 * @example
 * ```ts
 * import { loadConfig, openDatabase } from 'holorm';
 * import { seedDatabase } from 'holorm/seed';
 *
 * const database = await openDatabase(await loadConfig('shop.yaml'));
 * await seedDatabase(database, 'postgres://localhost/shop', { create: true });
 * ```
 */
export async function seedDatabase(
  database: HoloDatabase,
  target: Target,
  options: SeedOptions = {},
): Promise<SeedReport> {
  checkOptions('seedDatabase', options, RULES);
  const { create = false, truncate = false, dryRun = false, partition, signal } = options;
  const isPart = partition !== undefined && partition.of > 1;
  if (truncate && isPart)
    throw invalidOption("truncate would delete the other parts' rows. Empty the tables before any part starts.");
  const snapshot = sourceSnapshotOf(database);
  // A mistake in the filters is reported before a connection is opened, or a file made.
  selectTables(snapshot, options);
  let isCommitting = false;
  const errand: ConnectionPurpose = {
    access: create ? (dryRun ? 'pretend to create' : 'create') : 'write',
    signal,
    failure: () => [
      'SEED_FAILED',
      isCommitting
        ? 'Seeding failed at its commit, so the target holds all of the rows or none'
        : 'Seeding failed, and was rolled back',
    ],
  };
  return withConnection(target, errand, async (connection) => {
    const server = SERVERS[connection.family];
    const selection = selectTables(snapshot, options, server.family === 'sqlite');
    const [orm, targetOrm] = [ormOf(snapshot.orm), ormOf(target)];
    const isSameFamily = serverFamilyOf(snapshot.dialect.name) === server.family;
    const whole = selectTables(snapshot, { rename: options.rename }, true).tables;
    const unlikeEntities = whole.filter((table) => server.path(table) !== server.path(ormNameOf(table.origin)));
    const isRenamed =
      unlikeEntities.some((table) => !sameName(table, table.origin)) ||
      whole.some(({ columns }) => columns.some(({ name, origin }) => name !== origin.name));
    let plan: Plan | undefined;
    const job: Job = {
      connection,
      server,
      selection,
      orm,
      ddlOrm: isRenamed ? undefined : ((isSameFamily ? orm : undefined) ?? targetOrm),
      hinted: unlikeEntities,
      migrationTables: [orm, targetOrm].flatMap((it) => it?.migrationTables ?? []),
      batchReader: new BatchReader(selection.tables, options),
      create,
      truncate,
      dryRun,
      isPart,
      warn: warner(options.onWarning),
      plan: async () => (plan ??= await planSeeding(job)),
      elsewhere: async (work) => void (await withConnection(target, { ...errand, signal: undefined }, work)),
      aboutToCommit() {
        signal?.throwIfAborted();
        isCommitting = !dryRun;
      },
    };
    await server.withSession(connection, () => server.load(job));
    if (!dryRun) await connection.save?.();
    return reportOf(await job.plan());
  });
}

function reportOf(plan: Plan): SeedReport {
  const tables = plan.tables.map(({ source, isNew }) => ({
    name: tableLabelOf(source.origin),
    rows: source.to - source.from,
    created: isNew,
  }));
  return { tables, rows: tables.reduce((sum, { rows }) => sum + rows, 0) };
}
