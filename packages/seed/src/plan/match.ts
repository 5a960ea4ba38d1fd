import { formatType, HoloError, type QualifiedName, suggest, type Value } from '@holorm/core';
import { plainFormatter } from '../source/formatters.ts';
import { type SourceTable, tableLabelOf } from '../source/selection.ts';
import type { Definer } from './definitions.ts';
import type { Job, Plan, PlannedColumn, PlannedTable } from './job.ts';
import type { TableDdl } from './orm-ddl.ts';
import type { RealColumn, RealTable } from './server.ts';

export function schemaMismatch(problems: readonly string[]): HoloError {
  return new HoloError(
    'TARGET_MISMATCH',
    `The target does not match the mock, so nothing was written.\n${problems.map((it) => `- ${it}`).join('\n')}`,
  );
}

/** Pairs each table with the target's, and each column with its own. */
export function matchTables(
  job: Job,
  { definer, orm }: Pick<Plan, 'definer' | 'orm'>,
  sources: readonly SourceTable[],
  reals: readonly RealTable[],
): PlannedTable[] {
  const problems: string[] = [];
  const tables = sources.flatMap((source) => {
    const found = findReal(job, source, reals);
    if (found?.lastingEngine)
      problems.push(
        `${found.name} uses the engine ${found.lastingEngine}, which cannot roll back. Convert it to InnoDB.`,
      );
    if (!found && !job.create) {
      problems.push(
        `It has no table ${tableLabelOf(source)}. Set the option create, or exclude or rename the table.${suggest(
          source.name,
          reals.map(({ name }) => name),
        )}`,
      );
      return [];
    }
    const real = found ?? toBeMade(definer, source, orm.tables.get(source));
    return { source, real, isNew: !found, columns: matchColumns(job, source, real, problems) };
  });
  for (const [at, { real, source }] of tables.entries()) {
    const rival = tables.slice(0, at).find((other) => job.server.path(other.real) === job.server.path(real));
    if (rival)
      problems.push(
        `${tableLabelOf(rival.source.origin)} and ${tableLabelOf(source.origin)} would both go in ${real.name}. Rename or exclude one.`,
      );
  }
  if (problems.length > 0) throw schemaMismatch(problems);
  return tables;
}

/** A table that a hint has renamed is also looked for under the ORM's name. */
export function findReal<Real extends QualifiedName>(
  { server }: Job,
  source: SourceTable,
  reals: readonly Real[],
): Real | undefined {
  const fold = (table: QualifiedName): string =>
    server.family === 'sqlite' ? server.path(table).toLowerCase() : server.path(table);
  const { origin } = source;
  const aliases = origin.aliases.map(({ schema, name }) => ({
    schema: schema === origin.schema ? source.schema : schema,
    name,
  }));
  const names = source.name === origin.name ? [source, ...aliases] : [source];
  return names.flatMap((name) => reals.filter((real) => fold(real) === fold(name)))[0];
}

function toBeMade(definer: Definer, source: SourceTable, declared: TableDdl | undefined): RealTable {
  const { columns, references } = definer.define(source);
  return {
    schema: source.schema,
    name: source.name,
    columns,
    uniqueKeys: [],
    references: (declared?.references ?? references).map(({ real }) => real),
    checks: [],
    indexes: [],
  };
}

function matchColumns({ server }: Job, source: SourceTable, table: RealTable, problems: string[]): PlannedColumn[] {
  const fold = (name: string): string => (server.family === 'postgres' ? name : name.toLowerCase());
  const label = tableLabelOf(table);
  const columns = source.columns.flatMap((column) => {
    const real = table.columns.find(({ name }) => fold(name) === fold(column.name));
    if (!real)
      problems.push(
        `${label} has no column '${column.name}'. Add it, or exclude or rename it.${suggest(
          column.name,
          table.columns.map(({ name }) => name),
        )}`,
      );
    return real && real.generatedAs === undefined ? { ...column, real } : [];
  });
  const needsValue = (it: RealColumn): boolean =>
    !it.nullable && !it.domain?.hasDefault && (it.defaultSql ?? it.identity ?? it.generatedAs) === undefined;
  for (const real of table.columns.filter((it) => needsValue(it) && !columns.some((column) => column.real === it)))
    problems.push(
      `${label}.${real.name} needs a value, and the mock gives none. Add that column to the mock, or give it a default.`,
    );
  return columns;
}

/** Throws unless every cell fits its column. */
export async function checkAllCells(job: Job, tables: readonly PlannedTable[]): Promise<void> {
  const problems: string[] = [];
  for (const table of tables) problems.push(...(await checkCells(job, table)));
  if (problems.length > 0) throw schemaMismatch(problems);
}

/** Only the target can tell what columns an ORM's DDL has made, so those tables are matched once they exist. */
export async function matchMadeTables(job: Job, plan: Plan, pathOf = job.server.path): Promise<Plan> {
  const isMade = ({ isNew, source }: PlannedTable): boolean => isNew && plan.orm.tables.has(source);
  if (!plan.tables.some(isMade)) return plan;
  const reals = await job.server.readTables(job.connection);
  const problems: string[] = [];
  const tables = plan.tables.map((table) => {
    const made = isMade(table) && reals.find((real) => job.server.path(real) === pathOf(table.real));
    if (!made) return table;
    const real = { ...table.real, columns: made.columns };
    return { ...table, real, columns: matchColumns(job, table.source, real, problems) };
  });
  if (problems.length > 0) throw schemaMismatch(problems);
  await checkAllCells(job, tables.filter(isMade));
  return { ...plan, tables };
}

/** Servers round decimals and timestamps in silence. So where two types differ, every cell is tried first. */
async function checkCells(
  { server, batchReader }: Job,
  { source, real: table, columns }: PlannedTable,
): Promise<string[]> {
  const doubtful = new Map(
    columns.flatMap((column): [PlannedColumn, (value: Value) => boolean][] => {
      const keeps = server.keeps(column.type, column.real);
      const { nullable } = column.real;
      if (!keeps && (nullable || !column.origin.nullable)) return [];
      return [[column, (value) => (value === null ? nullable : (keeps?.(value) ?? true))]];
    }),
  );
  const problems: string[] = [];
  if (doubtful.size === 0) return problems;
  for await (const ids of batchReader.quiet().ids(source, 2000)) {
    for (const [{ cell, type, real }, fits] of doubtful) {
      const unfit = ids.find((id) => !fits(cell(id)));
      if (unfit === undefined) continue;
      const value = cell(unfit);
      const shown = value === null ? 'NULL' : `the ${formatType(type)} '${plainFormatter(type)(value).slice(0, 60)}'`;
      problems.push(
        `${tableLabelOf(table)}.${real.name} is ${real.type}${real.nullable ? '' : ' NOT NULL'}, and cannot hold ${shown} unchanged. Change one of the two columns.`,
      );
    }
    if (problems.length > 0) break;
  }
  return problems;
}
