import type { Job, Plan } from '../../plan/job.ts';
import type { RealTable } from '../../plan/server.ts';
import { readTables } from './catalog.ts';
import { readCounter, sequenceOf, setCounter } from './counters.ts';
import { withSettings } from './session.ts';
import { backticked } from './text.ts';

/** By the error of an ALTER, why a counter could not be set back. */
const OBSTACLES: Readonly<Record<number, string>> = {
  1142: 'only a user with the right ALTER can set it back',
  1205: 'it cannot be set back while another transaction uses the table',
};

const TRIGGERS =
  'SELECT event_object_table, action_statement FROM information_schema.triggers WHERE trigger_schema = database()';

/** The tables that exist and get rows, and those that their triggers name. */
async function reachedTables({ connection }: Job, plan: Plan): Promise<RealTable[]> {
  const reached = new Map(plan.tables.filter(({ isNew }) => !isNew).map(({ real }) => [real.name, real]));
  const triggers = await connection.query(TRIGGERS);
  const all = triggers.length > 0 ? await readTables(connection) : [];
  for (const name of reached.keys()) {
    for (const [, body] of triggers.filter(([table]) => table === name)) {
      const words = new Set(body!.match(/[\p{L}\d_$]+/gu));
      for (const table of all) {
        if (words.has(table.name) || body!.includes(backticked(table.name))) reached.set(table.name, table);
      }
    }
  }
  return [...reached.values()];
}

const hasCounter = ({ columns }: RealTable): boolean => columns.some(({ identity }) => identity);

/** What inserts would change in spite of a rollback, with no way to set it back. */
async function lastingChange(
  { connection }: Job,
  plan: Plan,
  tables: readonly RealTable[],
): Promise<string | undefined> {
  for (const { real, columns } of plan.tables) {
    const drawing = real.columns.find((it) => sequenceOf(it) && !columns.some((column) => column.real === it));
    if (drawing) return `they would draw from the sequence ${sequenceOf(drawing)}`;
  }
  for (const table of tables) {
    if (table.lastingEngine) return `a trigger uses ${table.name}, whose engine cannot roll back`;
    if (!hasCounter(table)) continue;
    const counter = await readCounter(connection, table);
    try {
      await withSettings(connection, { lock_wait_timeout: '1' }, () => setCounter(connection, table, counter));
    } catch (error) {
      const obstacle = OBSTACLES[Object(error).errno];
      if (!obstacle) throw error;
      return `they would move the AUTO_INCREMENT of ${table.name}, and ${obstacle}`;
    }
  }
  return undefined;
}

/**
 * A rollback leaves AUTO_INCREMENT where the inserts took it, so each counter is set back to where it stood. Where a
 * trace would stay, `attempt` is told to insert no rows.
 */
export async function withoutTrace(job: Job, plan: Plan, attempt: (withRows: boolean) => Promise<void>): Promise<void> {
  const { connection } = job;
  const tables = await reachedTables(job, plan);
  const reason = await lastingChange(job, plan, tables);
  if (reason) {
    job.warn(`The dry run does not try the rows on the server's constraints and triggers, since ${reason}.`);
    return attempt(false);
  }
  const counters = new Map<RealTable, string>();
  for (const table of tables.filter(hasCounter)) counters.set(table, await readCounter(connection, table));
  try {
    await attempt(true);
  } finally {
    // Even one that looks unchanged: MySQL also notes the id of an insert that failed.
    for (const [table, counter] of counters) await setCounter(connection, table, counter);
  }
}
