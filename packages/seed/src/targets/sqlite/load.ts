import { firstCell, inTransaction } from '../../connections/connection.ts';
import { columnList } from '../../plan/inserts.ts';
import type { Job, PlannedTable } from '../../plan/job.ts';
import { matchMadeTables } from '../../plan/match.ts';
import { checkReferences } from '../../plan/references.ts';
import { attempt, finish, run } from '../../plan/statements.ts';
import { counting, creations } from './script.ts';
import { withPragma } from './session.ts';
import { sqliteLiteral, sqliteValue } from './values.ts';

const BATCH = 2000;

/** Neither pragma can be switched inside a transaction. */
export function load(job: Job): Promise<void> {
  const { connection, dryRun } = job;
  const write = (): Promise<void> =>
    inTransaction(connection, 'BEGIN IMMEDIATE', dryRun ? 'ROLLBACK' : 'COMMIT', () => loadAll(job));
  // With no journal, nothing can be rolled back.
  const withJournal = (): Promise<void> =>
    withPragma(connection, 'journal_mode', (mode) => (mode === 'off' ? 'memory' : mode), write);
  // With references off, DELETE cascades nowhere.
  return withPragma(connection, 'foreign_keys', () => '0', withJournal);
}

async function loadAll(job: Job): Promise<void> {
  const plan = await job.plan();
  const { tables, definer, orm } = plan;
  // Before any insert, since a trigger of one table may write to another.
  for (const { source, real, isNew } of tables) {
    if (isNew) await run(job, orm.tables.get(source)?.creation ?? creations(definer, source));
    else if (job.truncate) await run(job, [`DELETE FROM ${job.server.path(real)}`]);
  }
  for (const table of (await matchMadeTables(job, plan)).tables) {
    await setCounter(job, table);
    await fill(job, table);
  }
  await checkReferences(job, plan, job.server.path);
  await attempt(
    job,
    tables.flatMap(({ source, isNew }) => (isNew && orm.tables.get(source)?.additions) || []),
  );
  await finish(job, plan);
  job.aboutToCommit();
}

async function setCounter({ connection, truncate }: Job, { source, real, columns }: PlannedTable): Promise<void> {
  const counter = columns.find((column) => column.real.identity);
  const sql = await firstCell(
    connection,
    `SELECT sql FROM sqlite_master WHERE type = 'table' AND name = ${sqliteLiteral(real.name)}`,
  );
  if (!counter || !/\bkey\b[\w\s]*\bautoincrement\b/i.test(sql!)) return;
  for (const statement of counting(real.name, source.nextId(counter), truncate)) await connection.query(statement);
}

async function fill({ connection, server, batchReader }: Job, { source, real, columns }: PlannedTable): Promise<void> {
  const insert = `INSERT INTO ${server.path(real)} ${columnList(server, columns)} VALUES (${columns.map(() => '?')})`;
  const converters = columns.map(({ type }) => sqliteValue(type));
  const valuesOf = (id: number): unknown[] =>
    columns.map(({ cell }, at) => {
      const value = cell(id);
      return value === null ? null : converters[at]!(value);
    });
  for await (const ids of batchReader.ids(source, BATCH)) await connection.repeat!(insert, ids.map(valuesOf));
}
