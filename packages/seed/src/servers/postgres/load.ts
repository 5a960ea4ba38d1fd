import { sameName } from '@holorm/core';
import { firstCell, inTransaction } from '../../connections/connection.ts';
import type { Job, Plan, PlannedTable } from '../../seed/job.ts';
import { rowSpelling } from '../../source/spelling.ts';
import { columnList, tuples } from '../inserts.ts';
import { completions, creations } from './script.ts';
import { advanceSequences } from './sequences.ts';
import { copySpelling, postgresPath } from './text.ts';

const CHUNK_LENGTH = 64_000;

/** Parts take turns at changing the schema and the sequences. The number spells the package's name. */
const TAKE_TURN = "SELECT pg_advisory_xact_lock(x'686f6c6f726d'::bigint)";
const SETTINGS = "SELECT set_config('timezone', 'UTC', true), set_config('intervalstyle', 'postgres', true)";

async function run({ connection, pace }: Job, statements: readonly string[]): Promise<void> {
  for (const sql of statements) {
    pace.throwIfAborted();
    await connection.query(sql);
  }
}

const newTables = (plan: Plan) => plan.tables.filter(({ isNew }) => isNew).map(({ source }) => source);

export async function load(job: Job): Promise<void> {
  if (job.isPart) return loadPart(job);
  await inTransaction(job.connection, 'BEGIN', async () => {
    const plan = await job.plan();
    await run(job, [...(job.truncate ? emptying(plan) : []), ...creations(job.definer, newTables(plan))]);
    await fill(job, plan);
    await run(job, completions(job.definer, newTables(plan)));
    await advanceSequences(job, plan);
    job.aboutToCommit();
  });
}

/** Whichever part comes first makes the tables, and whichever finds them full adds indexes and foreign keys. */
async function loadPart(job: Job): Promise<void> {
  const { connection, definer, server } = job;
  const begin = 'BEGIN ISOLATION LEVEL READ COMMITTED';
  if (job.create) {
    await inTransaction(connection, begin, async () => {
      await connection.query(TAKE_TURN);
      await run(job, creations(definer, newTables(await job.plan())));
    });
  }
  const plan = await job.plan();
  await inTransaction(connection, begin, async () => {
    await fill(job, plan);
    await connection.query(TAKE_TURN);
    if (job.create && (await areFull(job, plan))) {
      const reals = await server.readTables(connection);
      const has = (table: PlannedTable['source'], key: string): boolean =>
        reals.some((real) => sameName(real, table) && real.references.some(({ name }) => name === key));
      await run(job, completions(definer, job.selection.tables, has));
    }
    await advanceSequences(job, plan);
    job.aboutToCommit();
  });
}

async function areFull({ connection }: Job, plan: Plan): Promise<boolean> {
  for (const { source, real } of plan.tables) {
    if (Number(await firstCell(connection, `SELECT count(*) FROM ${postgresPath(real)}`)) < source.size) return false;
  }
  return true;
}

/** TRUNCATE refuses a table that another refers to, even an empty one. One statement deletes in spite of cycles. */
function emptying({ tables, isReferenced }: Plan): string[] {
  const paths = tables.filter(({ isNew }) => !isNew).map(({ real }) => postgresPath(real));
  if (paths.length === 0) return [];
  return [
    isReferenced
      ? `WITH ${paths.map((path, at) => `emptied${at} AS (DELETE FROM ${path})`)} SELECT 1`
      : `TRUNCATE ${paths}`,
  ];
}

async function fill(job: Job, plan: Plan): Promise<void> {
  const { connection, pace, server } = job;
  await run(job, [SETTINGS, 'SET CONSTRAINTS ALL DEFERRED']);
  for (const { source, real, columns, postponed } of plan.tables) {
    const cells = columns.map((column) =>
      postponed?.columns.includes(column) ? { ...column, cell: () => null } : column,
    );
    const write = rowSpelling(cells, copySpelling, { absent: '\\N', separator: '\t', end: '\n' });
    await connection.copy!(
      `${postgresPath(real)} ${columnList(server, columns)}`,
      pace.texts(source, CHUNK_LENGTH, write),
    );
  }
  for (const table of plan.tables) await link(job, table);
  await connection.query('SET CONSTRAINTS ALL IMMEDIATE');
}

async function link({ connection, pace, server }: Job, { source, real, postponed }: PlannedTable): Promise<void> {
  if (!postponed) return;
  const all = [...postponed.key, ...postponed.columns];
  const given = ({ name, real: { type } }: (typeof all)[number]): string => `given.${server.quote(name)}::${type}`;
  const set = postponed.columns.map((column) => `${server.quote(column.name)} = ${given(column)}`);
  const where = postponed.key.map((column) => `target.${server.quote(column.name)} = ${given(column)}`).join(' AND ');
  for await (const values of tuples(server, pace.quiet(), source, all)) {
    await connection.query(
      `UPDATE ${postgresPath(real)} target SET ${set} FROM (VALUES ${values}) given ${columnList(server, all)} WHERE ${where}`,
    );
  }
}
