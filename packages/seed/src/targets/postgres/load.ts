import { sameName } from '@holorm/core';
import { inTransaction } from '../../connections/connection.ts';
import type { Job, Plan, PlannedTable } from '../../plan/job.ts';
import { matchMadeTables } from '../../plan/match.ts';
import { refuseRows } from '../../plan/plan.ts';
import { attempt, finish, isLast, run } from '../../plan/statements.ts';
import type { SourceTable } from '../../source/selection.ts';
import { protectSequences } from './dry-run.ts';
import { rewindSequences } from './rewind.ts';
import { writePostponed, writeRows } from './rows.ts';
import { completions, creations } from './script.ts';
import { moveSequences, planSequenceMoves } from './sequences.ts';
import { LOCAL_SETTINGS } from './session.ts';
import { postgresPath } from './text.ts';

/** Parts take turns at changing the schema and the sequences. The number spells the package's name. */
const TAKE_TURN = "SELECT pg_advisory_xact_lock(x'686f6c6f726d'::bigint)";

const newTables = (plan: Plan) => plan.tables.filter(({ isNew }) => isNew).map(({ source }) => source);

/** A part must see what the others commit meanwhile. */
function transaction<T>(job: Job, work: () => Promise<T>): Promise<T> {
  const begin = job.isPart ? 'BEGIN ISOLATION LEVEL READ COMMITTED' : 'BEGIN';
  return inTransaction(job.connection, begin, job.dryRun ? 'ROLLBACK' : 'COMMIT', async () => {
    await job.connection.query(LOCAL_SETTINGS);
    return work();
  });
}

/** Of several parts, whichever comes first makes the tables, and whichever finds them full completes them. */
export async function load(job: Job): Promise<void> {
  const { connection, isPart, create, dryRun } = job;
  const makeTables = async (): Promise<Plan> => {
    if (isPart) await connection.query(TAKE_TURN);
    const plan = await job.plan();
    await run(job, creations(plan.definer, newTables(plan), plan.orm.tables));
    return matchMadeTables(job, plan);
  };
  const madeApart = create && isPart && !dryRun ? await transaction(job, makeTables) : undefined;
  await transaction(job, async () => {
    const plan = madeApart ?? (await (create ? makeTables() : job.plan()));
    const moves = await planSequenceMoves(job, plan);
    if (job.truncate) await empty(job, plan);
    await fill(job, plan);
    if (isPart) await connection.query(TAKE_TURN);
    if (create && (await isLast(job, plan))) await complete(job, plan);
    if (job.truncate) await rewindSequences(job, plan);
    await moveSequences(job, moves);
    job.aboutToCommit();
  });
}

/**
 * TRUNCATE refuses a table that another refers to, even an empty one, and it would also remove the rows that policies
 * hide from this user. One statement deletes in spite of cycles.
 */
async function empty(job: Job, { tables, isReferenced }: Plan): Promise<void> {
  const existing = tables.filter(({ isNew }) => !isNew);
  const paths = existing.map(({ real }) => postgresPath(real));
  if (paths.length === 0) return;
  const secured: PlannedTable[] = existing.filter(({ real }) => real.hasRowSecurity);
  const deletes = paths.map((path, at) => `emptied${at} AS (DELETE FROM ${path})`);
  await run(job, [isReferenced || secured.length > 0 ? `WITH ${deletes} SELECT 1` : `TRUNCATE ${paths}`]);
  await refuseRows(job, secured, 'Its policies do not let this user delete them.');
}

async function fill(job: Job, plan: Plan): Promise<void> {
  const standIns = job.dryRun ? await protectSequences(job, plan) : undefined;
  await run(job, ['SET CONSTRAINTS ALL DEFERRED']);
  for (const table of plan.tables) await writeRows(job, table, standIns?.get(table));
  for (const table of plan.tables) await writePostponed(job, table);
  await run(job, ['SET CONSTRAINTS ALL IMMEDIATE']);
}

/** Adds what costs less once the rows are in, or must not act on them. */
async function complete(job: Job, plan: Plan): Promise<void> {
  const { definer, orm } = plan;
  const tables = job.isPart ? plan.tables.map(({ source }) => source) : newTables(plan);
  const reals = job.isPart ? await job.server.readTables(job.connection) : [];
  const has = (table: SourceTable, key: string): boolean =>
    reals.some((real) => sameName(real, table) && real.references.some(({ name }) => name === key));
  const declared = tables.flatMap((table) => (orm.tables.has(table) ? { table, ...orm.tables.get(table)! } : []));
  await attempt(
    job,
    declared.flatMap(({ additions }) => additions),
  );
  await run(
    job,
    completions(
      definer,
      tables.filter((table) => !orm.tables.has(table)),
      has,
    ),
  );
  await run(
    job,
    declared.flatMap(({ table, references }) =>
      references.flatMap(({ real, sql }) => (has(table, real.name) ? [] : sql!)),
    ),
  );
  await finish(job, plan);
}
