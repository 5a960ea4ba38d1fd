import { HoloError, type QualifiedName, sameName } from '@holorm/core';
import { firstCell } from '../connections/connection.ts';
import { type SourceTable, tableLabelOf } from '../source/selection.ts';
import { chooseTables, underHintedNames } from './choose-tables.ts';
import { Definer } from './definitions.ts';
import type { Job, Plan, PlannedTable } from './job.ts';
import { checkAllCells, matchTables, schemaMismatch } from './match.ts';
import { inLoadOrder } from './order.ts';
import { arrangeOrmDdl, NO_ORM_DDL, readOrmSchema } from './orm-ddl.ts';
import type { RealTable } from './server.ts';

export async function planSeeding(job: Job): Promise<Plan> {
  const reals = await job.server.readTables(job.connection);
  const nameContext = await job.server.readNameContext(job.connection);
  const hinted = underHintedNames(job, reals, nameContext);
  const schema = hinted.length === 0 ? await readOrmSchema(job, nameContext) : undefined;
  const sources = await chooseTables(job, reals, nameContext);
  job.batchReader.expect(sources);
  const omissions: [message: string, table: SourceTable][] = [];
  const definer = new Definer(job.server, { ...job.selection, tables: sources }, (...omission) =>
    omissions.push(omission),
  );
  const orm = schema ? arrangeOrmDdl(job, schema, definer, sources, reals, nameContext) : NO_ORM_DDL;
  const tables = matchTables(job, { definer, orm }, sources, reals);
  for (const [message, table] of omissions) if (!orm.tables.has(table)) job.warn(message);
  const isFilled = (name: QualifiedName): boolean => tables.some(({ real }) => sameName(real, name));
  const referrers = reals.filter((real) => !isFilled(real) && real.references.some(({ parent }) => isFilled(parent)));
  const isPostgres = job.server.family === 'postgres';
  if (job.truncate) await refuseOrphans(job, referrers, isFilled);
  else if (job.isPart) await refuseRows(job, tables, 'This part may have been written before.');
  else await refuseRows(job, tables, 'Set the option truncate to delete them, or exclude those tables.');
  if (job.isPart && isPostgres) refuseReferences(tables);
  if (
    !job.isPart &&
    job.server.family === 'mysql' &&
    tables.some(({ isNew }) => isNew) &&
    !tables.every(({ isNew }) => isNew)
  ) {
    const existing = tables.filter(({ isNew }) => !isNew).map(({ real }) => real.name);
    throw schemaMismatch([
      `MySQL cannot make some tables and fill others as one step, and it has ${existing.join(', ')} already. Seed the two groups apart, with the option tables.`,
    ]);
  }
  const ordered = inLoadOrder(tables, ({ isNew }, { deferrable }) => isPostgres && !isNew && !deferrable);
  await checkAllCells(
    job,
    ordered.filter(({ isNew, source }) => !isNew || !orm.tables.has(source)),
  );
  return { tables: ordered, isReferenced: referrers.length > 0, definer, orm };
}

async function holds({ connection, server }: Job, table: RealTable, condition = '1 = 1'): Promise<boolean> {
  return (await firstCell(connection, `SELECT 1 FROM ${server.path(table)} WHERE ${condition} LIMIT 1`)) !== undefined;
}

export async function refuseRows(job: Job, tables: readonly PlannedTable[], advice: string): Promise<void> {
  const full: string[] = [];
  for (const table of tables.filter(({ isNew }) => !isNew)) {
    if (await (job.isPart ? holdsPart(job, table) : holds(job, table.real))) full.push(tableLabelOf(table.real));
  }
  if (full.length === 0) return;
  throw new HoloError(
    'TARGET_NOT_EMPTY',
    `The target has rows in ${full.join(', ')}, so nothing was written. ${advice}`,
  );
}

/** Other parts' rows may be there. A part is written whole or not at all, so its first key tells. */
async function holdsPart(job: Job, { source, real, columns }: PlannedTable): Promise<boolean> {
  const { server, connection } = job;
  if (source.from === source.to) return false;
  const names = real.primaryKey?.columns ?? [];
  const key = columns.filter((column) => names.includes(column.real.name));
  if (key.length === 0 || key.length < names.length) {
    return (
      Number(await firstCell(connection, `SELECT count(*) FROM ${server.path(real)}`)) >
      source.size - (source.to - source.from)
    );
  }
  const id = source.idAt(source.from);
  return holds(
    job,
    real,
    key.map((it) => `${server.quote(it.real.name)} = ${server.literal(it.type)(it.cell(id)!)}`).join(' AND '),
  );
}

async function refuseOrphans(
  job: Job,
  referrers: readonly RealTable[],
  isFilled: (table: QualifiedName) => boolean,
): Promise<void> {
  for (const table of referrers) {
    // A foreign key acts on the rows that policies hide, too. One that only restricts will fail the DELETE by itself.
    const acts = table.references.some(({ parent, onDelete }) => isFilled(parent) && /^(cascade|set)/.test(onDelete));
    if (table.hasRowSecurity && acts) {
      throw new HoloError(
        'TARGET_NOT_EMPTY',
        `truncate could change rows of ${tableLabelOf(table)} that its policies hide from this user, so nothing was written. Seed it too, or empty the tables yourself.`,
      );
    }
    if (!(await holds(job, table))) continue;
    throw new HoloError(
      'TARGET_NOT_EMPTY',
      `${tableLabelOf(table)} has rows and refers to a table that truncate would empty, so nothing was written. Empty it first, or seed it too.`,
    );
  }
}

/** A row's parent may be in any part, and only a superuser can stop PostgreSQL from looking for it. */
function refuseReferences(tables: readonly PlannedTable[]): void {
  const problems = tables
    .filter(({ isNew, source }) => !isNew && source.from < source.to)
    .flatMap(({ real }) => real.references.map((reference) => ({ real, reference })))
    .filter(({ reference }) => tables.some(({ real }) => sameName(real, reference.parent)))
    .map(
      ({ real, reference: { name, parent } }) =>
        `The foreign key ${name} of ${tableLabelOf(real)} needs rows of ${tableLabelOf(parent)} from other parts. Seed one table at a time, drop the key for now, or let create make the tables.`,
    );
  if (problems.length > 0) throw schemaMismatch(problems);
}
