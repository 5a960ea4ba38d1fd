import { firstCell, inTransaction } from '../../connections/connection.ts';
import type { Job, PlannedTable } from '../../seed/job.ts';
import { checkReferences } from '../../seed/references.ts';
import { columnList } from '../inserts.ts';
import { counting, creations } from './script.ts';
import { sqliteLiteral, sqliteValue } from './values.ts';

const BATCH = 2000;

/** With references off, DELETE cascades nowhere. That can only be switched outside a transaction. */
export async function load(job: Job): Promise<void> {
  const { connection, server, definer } = job;
  const checksReferences = await firstCell(connection, 'PRAGMA foreign_keys');
  await connection.query('PRAGMA foreign_keys = 0');
  try {
    await inTransaction(connection, 'BEGIN IMMEDIATE', async () => {
      const plan = await job.plan();
      for (const table of plan.tables) {
        const emptying = job.truncate ? [`DELETE FROM ${server.path(table.real)}`] : [];
        for (const sql of table.isNew ? creations(definer, table.source) : emptying) await connection.query(sql);
        await setCounter(job, table);
        await fill(job, table);
      }
      await checkReferences(job, plan, server.path);
      job.aboutToCommit();
    });
  } finally {
    await connection.query(`PRAGMA foreign_keys = ${checksReferences}`).catch(() => {});
  }
}

async function setCounter({ connection }: Job, { source, real, columns }: PlannedTable): Promise<void> {
  const counter = columns.find((column) => column.real.identity);
  const sql = await firstCell(
    connection,
    `SELECT sql FROM sqlite_master WHERE type = 'table' AND name = ${sqliteLiteral(real.name)}`,
  );
  if (!counter || !/\bkey\b[\w\s]*\bautoincrement\b/i.test(sql!)) return;
  for (const statement of counting(real.name, source.nextId(counter))) await connection.query(statement);
}

async function fill({ connection, server, pace }: Job, { source, real, columns }: PlannedTable): Promise<void> {
  const insert = `INSERT INTO ${server.path(real)} ${columnList(server, columns)} VALUES (${columns.map(() => '?')})`;
  const converters = columns.map(({ type }) => sqliteValue(type));
  const valuesOf = (id: number): unknown[] =>
    columns.map(({ cell }, at) => {
      const value = cell(id);
      return value === null ? null : converters[at]!(value);
    });
  for await (const ids of pace.ids(source, BATCH)) await connection.repeat!(insert, ids.map(valuesOf));
}
