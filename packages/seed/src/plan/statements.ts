import { firstCell } from '../connections/connection.ts';
import type { Job, Plan } from './job.ts';
import type { Addition } from './orm-ddl.ts';

/** PostgreSQL's codes for a table, an index, a constraint or a function that is there already. */
const DUPLICATE = /^(42P07|42710|42723)$/;

export async function run({ connection, batchReader }: Job, statements: readonly string[]): Promise<void> {
  for (const sql of statements) {
    batchReader.throwIfAborted();
    await connection.query(sql);
  }
}

/** Warns of each that the target refuses, and goes on. MySQL's DDL is in no transaction, so it has no savepoint. */
export async function attempt(job: Job, additions: readonly Addition[]): Promise<void> {
  const { connection, server } = job;
  const savepoint = (verb: string) => connection.query(server.family === 'mysql' ? 'DO 0' : `${verb} holorm_addition`);
  for (const { loss, statements } of additions) {
    await savepoint('SAVEPOINT');
    try {
      for (const sql of statements) await connection.query(sql);
    } catch (error) {
      await savepoint('ROLLBACK TO').catch(() => Promise.reject(error));
      const { code, message } = error as { code?: string; message: string };
      if (!(job.isPart && (DUPLICATE.test(code ?? '') || /already exists/.test(message))))
        job.warn(`${loss}. The target says: ${message}`);
    }
    await savepoint('RELEASE');
  }
}

/** Whether all the rows are in. Of several parts, the one that finds them so completes the schema. */
export async function isLast({ connection, server, isPart }: Job, plan: Plan): Promise<boolean> {
  for (const { source, real } of isPart ? plan.tables : []) {
    if (Number(await firstCell(connection, `SELECT count(*) FROM ${server.path(real)}`)) < source.size) return false;
  }
  return true;
}

/** The ORM's routines, views, triggers and policies, which must not act on the seeded rows. */
export async function finish(job: Job, plan: Plan): Promise<void> {
  const additions = [...plan.orm.others, ...[...plan.orm.tables.values()].flatMap((table) => table.finish)];
  if (additions.length > 0 && (await isLast(job, plan))) await attempt(job, additions);
}
