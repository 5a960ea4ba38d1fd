import { HoloError, sameName } from '@holorm/core';
import { firstCell } from '../../connections/connection.ts';
import { columnList, STATEMENT_LENGTH, tuples } from '../../plan/inserts.ts';
import type { Job, PlannedColumn, PlannedTable } from '../../plan/job.ts';
import { plainFormatter, rowFormatter } from '../../source/formatters.ts';
import { tableLabelOf } from '../../source/selection.ts';
import type { StandIn } from './dry-run.ts';
import { copyFormatter, postgresPath, postgresString } from './text.ts';

const CHUNK_LENGTH = 64_000;

/** PostgreSQL has no COPY into a table whose policies apply. */
export async function writeRows(job: Job, table: PlannedTable, standIns: readonly StandIn[] = []): Promise<void> {
  const { connection, batchReader, server } = job;
  const { source, real, columns, postponed } = table;
  const cells = columns.map((column) =>
    postponed?.columns.includes(column) ? { ...column, cell: () => null } : column,
  );
  const needsInserts = real.hasRowSecurity || standIns.length > 0 || (await connection.takesCopy?.()) === false;
  if (!connection.copy || needsInserts) return insertRows(job, table, cells, standIns);
  const write = rowFormatter(cells, copyFormatter, { absent: '\\N', separator: '\t', end: '\n' });
  await connection.copy(
    `${postgresPath(real)} ${columnList(server, columns)}`,
    batchReader.texts(source, CHUNK_LENGTH, write),
  );
}

/** Every value is a string, which the column's type reads as it does in a COPY. */
async function insertRows(
  { connection, batchReader, server }: Job,
  { source, real }: PlannedTable,
  columns: readonly PlannedColumn[],
  standIns: readonly StandIn[],
): Promise<void> {
  const insert = `INSERT INTO ${postgresPath(real)} ${columnList(server, [...columns, ...standIns])} OVERRIDING SYSTEM VALUE VALUES `;
  const write = rowFormatter(
    columns,
    (type) => {
      const format = plainFormatter(type);
      return (value) => postgresString(format(value));
    },
    { absent: 'NULL', separator: ',' },
  );
  const tuple = (id: number): string => `(${[write(id), ...standIns.map(({ next }) => next())]})`;
  // A reference is checked when its statement ends, and a row's parent may come in a later batch.
  const isOneStatement = real.references.some(({ parent, deferrable }) => !deferrable && sameName(parent, real));
  const held: string[] = [];
  for await (const values of batchReader.texts(source, STATEMENT_LENGTH, tuple, ',')) {
    if (isOneStatement) held.push(values);
    else await connection.query(insert + values);
  }
  if (held.length > 0) await connection.query(insert + held.join());
}

/** Sets the columns that were left NULL to break a cycle. */
export async function writePostponed(
  { connection, batchReader, server }: Job,
  { source, real, postponed }: PlannedTable,
): Promise<void> {
  if (!postponed) return;
  const all = [...postponed.key, ...postponed.columns];
  const given = ({ name, real: { type } }: PlannedColumn): string => `given.${server.quote(name)}::${type}`;
  const set = postponed.columns.map((column) => `${server.quote(column.name)} = ${given(column)}`);
  const where = postponed.key.map((column) => `target.${server.quote(column.name)} = ${given(column)}`).join(' AND ');
  let missed = source.to - source.from;
  for await (const values of tuples(server, batchReader.quiet(), source, all)) {
    const update = `UPDATE ${postgresPath(real)} target SET ${set} FROM (VALUES ${values}) given ${columnList(server, all)} WHERE ${where}`;
    if (!real.hasRowSecurity) await connection.query(update);
    else
      missed -= Number(await firstCell(connection, `WITH done AS (${update} RETURNING 1) SELECT count(*) FROM done`));
  }
  if (!real.hasRowSecurity || missed === 0) return;
  throw new HoloError(
    'SEED_FAILED',
    `Seeding failed, and was rolled back: the policies of ${tableLabelOf(real)} hide ${missed} rows from the UPDATE that closes a cycle of references. Allow it, or make the foreign key DEFERRABLE.`,
  );
}
