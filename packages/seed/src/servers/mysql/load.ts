import { createHash } from 'node:crypto';
import { HoloError, type QualifiedName } from '@holorm/core';
import { type Connection, firstCell, inTransaction } from '../../connections/connection.ts';
import type { Job, Plan } from '../../seed/job.ts';
import { checkReferences } from '../../seed/references.ts';
import { columnList, tuples } from '../inserts.ts';
import { creation } from './script.ts';
import { backticked, mysqlString, SESSION_SETTINGS, setting } from './text.ts';

type PathOf = (table: QualifiedName) => string;

const draftPath: PathOf = ({ name }) =>
  backticked(`holorm_draft_${createHash('sha256').update(name).digest('hex').slice(0, 16)}`);

/** The session may belong to the app's pool, so it gets its settings back. */
async function withSettings(connection: Connection, work: () => Promise<void>): Promise<void> {
  const names = Object.keys(SESSION_SETTINGS);
  const [before = []] = await connection.query(`SELECT ${names.map((name) => `@@${name}`)}`);
  await connection.query(setting(SESSION_SETTINGS));
  try {
    await work();
  } finally {
    const restored = names.map((name, at) => [name, /^\d$/.test(before[at]!) ? before[at]! : mysqlString(before[at]!)]);
    await connection.query(setting(Object.fromEntries(restored))).catch(() => {});
  }
}

export function load(job: Job): Promise<void> {
  return withSettings(job.connection, async () => {
    const { connection, definer, server } = job;
    const plan = await job.plan();
    const missing = plan.tables.filter(({ isNew }) => isNew);
    if (missing.length > 0 && !job.isPart) return loadIntoDrafts(job, plan);
    for (const { source } of missing)
      await connection.query(creation(definer, source, server.path).replace('TABLE', 'TABLE IF NOT EXISTS'));
    if (job.truncate) await refuseOtherDatabases(connection, plan);
    await fill(job, plan, server.path, job.aboutToCommit);
  });
}

/** CREATE TABLE cannot be rolled back. So the tables are filled under other names, and all take their own in one step. */
async function loadIntoDrafts(job: Job, plan: Plan): Promise<void> {
  const { connection, definer, server } = job;
  const lock = "concat('holorm ', md5(database()))";
  if ((await firstCell(connection, `SELECT get_lock(${lock}, 0)`)) !== '1') {
    throw new HoloError('TARGET_BUSY', 'Another seeding is making tables in this database. Wait for it to end.');
  }
  const dropDrafts = (on: Connection): Promise<void> =>
    withSettings(
      on,
      async () => void (await on.query(`DROP TABLE IF EXISTS ${plan.tables.map(({ real }) => draftPath(real))}`)),
    );
  try {
    await dropDrafts(connection);
    for (const { source } of plan.tables) await connection.query(creation(definer, source, draftPath));
    await fill(job, plan, draftPath, () => {});
    job.aboutToCommit();
    await connection.query(
      `RENAME TABLE ${plan.tables.map(({ real }) => `${draftPath(real)} TO ${server.path(real)}`)}`,
    );
  } catch (error) {
    // Drafts that stay behind even so are dropped by the next try.
    await dropDrafts(connection)
      .catch(() => job.elsewhere(dropDrafts))
      .catch(() => {});
    throw error;
  } finally {
    await connection.query(`SELECT release_lock(${lock})`).catch(() => {});
  }
}

async function refuseOtherDatabases(connection: Connection, plan: Plan): Promise<void> {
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
  const { connection, server, pace } = job;
  return inTransaction(connection, 'START TRANSACTION', async () => {
    for (const { real } of job.truncate ? plan.tables : []) await connection.query(`DELETE FROM ${pathOf(real)}`);
    for (const { source, real, columns } of plan.tables) {
      const insert = `INSERT INTO ${pathOf(real)} ${columnList(server, columns)} VALUES `;
      for await (const values of tuples(server, pace, source, columns)) await connection.query(insert + values);
    }
    await checkReferences(job, plan, pathOf);
    beforeCommit();
  });
}
