import { createHash } from 'node:crypto';
import { HoloError, type QualifiedName } from '@holorm/core';
import { firstCell, inTransaction, type TargetConnection } from '../../connections/connection.ts';
import { withTableNames } from '../../plan/ddl-statements.ts';
import { columnList, tuples } from '../../plan/inserts.ts';
import type { Job, Plan, PlannedTable } from '../../plan/job.ts';
import { matchMadeTables, schemaMismatch } from '../../plan/match.ts';
import { checkReferences } from '../../plan/references.ts';
import { attempt, finish, run } from '../../plan/statements.ts';
import { moveSequences } from './counters.ts';
import { withoutTrace } from './dry-run.ts';
import { counterOf, creation } from './script.ts';
import { withSettings } from './session.ts';
import { backticked, mysqlString, SESSION_SETTINGS } from './text.ts';

type PathOf = (table: QualifiedName) => string;

const LOCK = "concat('holorm ', md5(database()))";
const LONGEST_NAME = 64;
const SECONDS_FOR_A_TURN = 3600;

const draftPath = (name: string): string =>
  backticked(`holorm_draft_${createHash('sha256').update(name).digest('hex').slice(0, 16)}`);

const newTables = ({ tables }: Plan): PlannedTable[] => tables.filter(({ isNew }) => isNew);

export function load(job: Job): Promise<void> {
  const { connection, server, create, isPart, dryRun } = job;
  return withSettings(connection, SESSION_SETTINGS, async () => {
    const plan = await (create && isPart && !dryRun ? withLock(job, () => makeForParts(job)) : job.plan());
    if (job.truncate) await refuseOtherDatabases(connection, plan);
    if (newTables(plan).length > 0 && (dryRun || !isPart)) await withLock(job, () => loadIntoDrafts(job, plan));
    else await fill(job, plan, server.path, job.aboutToCommit);
    // This needs the tables under their own names. It only warns where it fails, so a dry run can do without it.
    if (!dryRun) await (create && isPart ? withLock(job, () => finish(job, plan)) : finish(job, plan));
  });
}

async function withLock<T>({ connection, isPart }: Job, work: () => Promise<T>): Promise<T> {
  if ((await firstCell(connection, `SELECT get_lock(${LOCK}, ${isPart ? SECONDS_FOR_A_TURN : 0})`)) !== '1') {
    throw new HoloError('TARGET_BUSY', 'Another seeding is making tables in this database. Wait for it to end.');
  }
  try {
    return await work();
  } finally {
    await connection.query(`SELECT release_lock(${LOCK})`).catch(() => {});
  }
}

async function makeForParts(job: Job): Promise<Plan> {
  const plan = await job.plan();
  await makeTables(job, plan, job.server.path);
  await complete(job, plan, job.server.path);
  return matchMadeTables(job, plan);
}

/** An ORM's statement, for the new tables under the names that `pathOf` gives them. */
function redirect({ server }: Job, plan: Plan, pathOf: PathOf): (sql: string) => string {
  const paths = new Map(newTables(plan).map(({ real }) => [real.name, pathOf(real)]));
  return (sql) => withTableNames(server.dialect, sql, (name) => paths.get(name));
}

async function makeTables(job: Job, plan: Plan, pathOf: PathOf): Promise<void> {
  for (const { source } of newTables(plan)) {
    // A draft's name would hide this until the last step.
    if (source.name.length > LONGEST_NAME || source.name.endsWith(' '))
      throw schemaMismatch([
        `MySQL takes no table name that is longer than ${LONGEST_NAME} characters or ends in a space. Rename '${source.name}'.`,
      ]);
    const declared = plan.orm.tables.get(source)?.creation.map(redirect(job, plan, pathOf));
    await run(job, declared ?? [creation(plan.definer, source, pathOf)]);
    const counter = declared && counterOf(source);
    if (counter) await run(job, [`ALTER TABLE ${pathOf(source)} AUTO_INCREMENT = ${source.nextId(counter)}`]);
  }
}

async function complete(job: Job, plan: Plan, pathOf: PathOf): Promise<void> {
  const [declared, redirected] = [
    newTables(plan).flatMap(({ source }) => plan.orm.tables.get(source) ?? []),
    redirect(job, plan, pathOf),
  ];
  const additions = declared.flatMap((table) => table.additions);
  await attempt(
    job,
    additions.map(({ loss, statements }) => ({ loss, statements: statements.map(redirected) })),
  );
  await run(job, declared.flatMap(({ references }) => references.flatMap(({ sql }) => sql ?? [])).map(redirected));
}

/** CREATE TABLE cannot be rolled back. So the tables are filled under other names, and all take their own in one step. */
async function loadIntoDrafts(job: Job, plan: Plan): Promise<void> {
  const { connection, server } = job;
  const names = newTables(plan).map(({ real }) => real.name);
  const pathOf: PathOf = (table) => (names.includes(table.name) ? draftPath(table.name) : server.path(table));
  const dropDrafts = (on: TargetConnection): Promise<unknown> =>
    withSettings(on, SESSION_SETTINGS, () => on.query(`DROP TABLE IF EXISTS ${names.map(draftPath)}`));
  // A dry run renames each there and back, which takes the same rights.
  const renaming = (name: string): string =>
    job.dryRun
      ? `${draftPath(name)} TO ${draftPath(`${name}\0`)}, ${draftPath(`${name}\0`)} TO ${draftPath(name)}`
      : `${draftPath(name)} TO ${backticked(name)}`;
  try {
    await dropDrafts(connection);
    await makeTables(job, plan, pathOf);
    await fill(job, await matchMadeTables(job, plan, pathOf), pathOf, () => {});
    await complete(job, plan, pathOf);
    job.aboutToCommit();
    await connection.query(`RENAME TABLE ${names.map(renaming)}`);
    if (job.dryRun) await dropDrafts(connection);
  } catch (error) {
    // Drafts that stay behind even so are dropped by the next try.
    await dropDrafts(connection)
      .catch(() => job.elsewhere(dropDrafts))
      .catch(() => {});
    throw error;
  }
}

async function refuseOtherDatabases(connection: TargetConnection, plan: Plan): Promise<void> {
  const referrer = await firstCell(
    connection,
    `SELECT concat(constraint_schema, '.', table_name) FROM information_schema.referential_constraints
     WHERE unique_constraint_schema = database() AND constraint_schema <> database()
       AND referenced_table_name IN (${['', ...plan.tables.map(({ real }) => real.name)].map(mysqlString)})`,
  );
  if (referrer === undefined) return;
  throw new HoloError(
    'TARGET_NOT_EMPTY',
    `${referrer} refers to a table that truncate would empty, so nothing was written. Empty the tables yourself.`,
  );
}

/** TRUNCATE and ALTER would commit. So rows go by DELETE, and a counter moves only by the ids that are inserted. */
function fill(job: Job, plan: Plan, pathOf: PathOf, beforeCommit: () => void): Promise<void> {
  const { connection, server, batchReader, dryRun } = job;
  // A dry run keeps the rows of its drafts, on which their constraints are then tried.
  const end = dryRun && plan.tables.some(({ isNew }) => !isNew) ? 'ROLLBACK' : 'COMMIT';
  // A statement that meets no row still needs its rights.
  const write = (withRows: boolean): Promise<void> =>
    inTransaction(connection, 'START TRANSACTION', end, async () => {
      for (const { real } of job.truncate ? plan.tables : [])
        await connection.query(`DELETE FROM ${pathOf(real)}${withRows ? '' : ' WHERE FALSE'}`);
      for (const { source, real, columns } of plan.tables) {
        const insert = `INSERT INTO ${pathOf(real)} ${columnList(server, columns)}`;
        if (withRows)
          for await (const values of tuples(server, batchReader, source, columns))
            await connection.query(`${insert} VALUES ${values}`);
        else if (source.from < source.to)
          await connection.query(`${insert} SELECT ${columns.map(() => 'NULL')} FROM DUAL WHERE FALSE`);
      }
      if (withRows) await checkReferences(job, plan, pathOf);
      await moveSequences(job, plan);
      beforeCommit();
    });
  return dryRun ? withoutTrace(job, plan, write) : write(true);
}
