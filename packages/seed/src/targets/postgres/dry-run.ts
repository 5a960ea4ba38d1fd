import type { Job, Plan, PlannedColumn, PlannedTable } from '../../plan/job.ts';
import { schemaMismatch } from '../../plan/match.ts';
import { tableLabelOf } from '../../source/selection.ts';
import { sequenceColumns, withNumber } from './sequence-columns.ts';
import { makeTransactional, nextNumber, readSequence } from './sequences.ts';
import { postgresPath, postgresString } from './text.ts';

/** SQL for a column's value in each next row, in place of a default that would draw from a sequence. */
export interface StandIn extends Pick<PlannedColumn, 'name'> {
  next(): string;
}

/**
 * A number that is drawn from a sequence stays drawn after a rollback. So the sequences that the rows or their triggers
 * may draw from are made transactional. Where that can't be done, the column gets a stand-in.
 */
export async function protectSequences(job: Job, plan: Plan): Promise<Map<PlannedTable, StandIn[]>> {
  const { connection } = job;
  const standIns = new Map(plan.tables.map((table): [PlannedTable, StandIn[]] => [table, []]));
  const positions = new Map<string, bigint>();
  for (const table of plan.tables.filter(({ source }) => source.from < source.to)) {
    for (const { name, expression, isIndirect, sequence: sequenceName } of await sequenceColumns(job, table)) {
      if (table.columns.some(({ real }) => real.name === name)) continue;
      const sequence = await readSequence(connection, sequenceName);
      if (await makeTransactional(connection, sequence)) continue;
      if (isIndirect) {
        job.warn(`The dry run draws from the sequence ${sequenceName}, and cannot undo that.`);
        continue;
      }
      const { identity } = table.real.columns.find((column) => column.name === name)!;
      if (!sequence.canDraw && identity !== 'always' && identity !== 'byDefault')
        throw schemaMismatch([
          `${tableLabelOf(table.real)}.${name} draws from ${sequenceName}. Grant this user USAGE on it.`,
        ]);
      const { step, limits } = sequence;
      positions.set(sequenceName, (await nextNumber(connection, sequence)) ?? limits[step > 0n ? 0 : 1]);
      const next = (): string => {
        const number = positions.get(sequenceName)!;
        positions.set(sequenceName, number + step);
        return expression ? withNumber(expression, String(number)) : String(number);
      };
      if (!standIns.get(table)!.some((it) => it.name === name)) standIns.get(table)!.push({ name, next });
    }
  }
  await protectFromTriggers(job, plan);
  return standIns;
}

/** Nothing tells which sequences a trigger draws from. */
async function protectFromTriggers({ connection, warn }: Job, { tables }: Plan): Promise<void> {
  const paths = tables.map(({ real }) => postgresString(postgresPath(real)));
  const names = await connection.query(
    `SELECT oid::regclass::text FROM pg_class WHERE relkind = 'S' AND relpersistence <> 't' AND has_schema_privilege(relnamespace, 'USAGE')
     AND EXISTS (SELECT FROM pg_trigger WHERE NOT tgisinternal AND tgenabled <> 'D' AND tgrelid = ANY (ARRAY[${paths}]::regclass[])) ORDER BY oid`,
  );
  let isExposed = false;
  for (const [name] of names) {
    if (!(await makeTransactional(connection, await readSequence(connection, name!)))) isExposed = true;
  }
  if (isExposed)
    warn(
      "The dry run fires the target's triggers. A number that one draws stays drawn if the sequence is another user's, or is in use.",
    );
}
