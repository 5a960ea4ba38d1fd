import { firstCell } from '../../connections/connection.ts';
import type { Job, Plan, PlannedColumn, PlannedTable } from '../../plan/job.ts';
import { doubleQuoted } from '../../plan/server.ts';
import { sequenceColumns } from './sequence-columns.ts';
import { makeTransactional, nextNumber, readSequence, type TargetSequence } from './sequences.ts';
import { postgresPath, postgresString } from './text.ts';

/** Whether the column owns the sequence, and no default draws from it but those of its table and that table's partitions. */
async function isPrivate({ connection }: Job, path: string, column: string, { id }: TargetSequence): Promise<boolean> {
  const [table, name] = [postgresString(path), postgresString(column)];
  const found = await firstCell(
    connection,
    `WITH RECURSIVE emptied (oid) AS (
       SELECT ${table}::regclass::oid UNION SELECT inhrelid FROM pg_inherits JOIN emptied ON inhparent = oid)
     SELECT 1 WHERE pg_get_serial_sequence(${table}, ${name})::regclass = ${id} AND NOT EXISTS (
       SELECT FROM pg_depend LEFT JOIN pg_attrdef d ON classid = 'pg_attrdef'::regclass AND d.oid = objid
       LEFT JOIN pg_attribute ON attrelid = adrelid AND attnum = adnum
       WHERE refclassid = 'pg_class'::regclass AND refobjid = ${id} AND deptype = 'n'
       AND classid IN ('pg_attrdef'::regclass, 'pg_type'::regclass)
       AND (adrelid IN (SELECT oid FROM emptied) AND attname = ${name}) IS NOT TRUE)`,
  );
  return found !== undefined;
}

/** The nearest number that the sequence may give next. A trigger may have added rows, so the target is asked too. */
async function firstFree(
  job: Job,
  table: PlannedTable,
  column: PlannedColumn,
  sequence: TargetSequence,
): Promise<bigint> {
  const [min, max] = sequence.limits;
  const name = doubleQuoted(column.real.name);
  const bound =
    sequence.step > 0n
      ? `greatest(max(${name})::numeric + 1, ${table.source.nextId(column)}, ${min})`
      : `least(min(${name})::numeric - 1, ${max})`;
  return BigInt((await firstCell(job.connection, `SELECT ${bound} FROM ${postgresPath(table.real)}`))!);
}

/**
 * After `truncate`, puts each sequence that is an emptied table's own back by whole steps, so that it goes on from the
 * mock's. It does so only where that can be rolled back, and not where policies may hide rows that are left.
 */
export async function rewindSequences(job: Job, { tables }: Plan): Promise<void> {
  const { connection } = job;
  for (const table of tables.filter(({ isNew, real }) => !isNew && !real.hasRowSecurity)) {
    for (const drawing of await sequenceColumns(job, table)) {
      const column = table.columns.find(({ real }) => real.name === drawing.name);
      if (!column || drawing.expression || !/^(smallint|integer|bigint)$/.test(column.real.type)) continue;
      const sequence = await readSequence(connection, drawing.sequence);
      if (!sequence.isOwned || !(await isPrivate(job, postgresPath(table.real), drawing.name, sequence))) continue;
      const { name, step } = sequence;
      const next = await nextNumber(connection, sequence);
      const steps = next === undefined ? 0n : (next - (await firstFree(job, table, column, sequence))) / step;
      if (steps <= 0n) continue;
      if (await makeTransactional(connection, sequence))
        await connection.query(`ALTER SEQUENCE ${name} RESTART WITH ${next! - steps * step}`);
      else job.warn(`The sequence ${name} is not put back, since another open transaction has drawn from it.`);
    }
  }
}
