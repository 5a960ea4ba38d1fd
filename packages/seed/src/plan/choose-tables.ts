import type { QualifiedName } from '@holorm/core';
import { type SourceTable, tableLabelOf } from '../source/selection.ts';
import type { Job } from './job.ts';
import { findReal } from './match.ts';
import { isMigrationTable } from './migration-tables.ts';
import { type Orm, ormNameOf } from './orm.ts';
import type { NameContext, RealTable } from './server.ts';

/** The selected tables, each under the name that it has in the target, without those that seeding must leave alone. */
export async function chooseTables(
  job: Job,
  reals: readonly RealTable[],
  nameContext: NameContext,
): Promise<SourceTable[]> {
  const { connection, server, orm } = job;
  const chosen: SourceTable[] = [];
  for (const selected of job.selection.tables) {
    const table = placed(selected, orm, nameContext, [...reals, ...nameContext.views]);
    const real = findReal(job, table, reals);
    if (!real && (findReal(job, table, nameContext.views) || [orm, job.ddlOrm].some((it) => isViewEntity(table, it)))) {
      job.warn(`${tableLabelOf(table)} is a view, so it is not seeded. Exclude it to silence this warning.`);
      continue;
    }
    const sample = async (column: string) =>
      real ? connection.query(`SELECT ${server.quote(column)} FROM ${server.path(real)} LIMIT 20`) : [];
    if (!(await isMigrationTable({ ...(real ?? table), sample }, job.migrationTables))) chosen.push(table);
    else {
      job.warn(
        `${tableLabelOf(table)} holds migration history, so it is not seeded. Exclude it to silence this warning.`,
      );
      if (!real && job.create) chosen.push({ ...table, size: 0, from: 0, to: 0, nextId: () => 1n });
    }
  }
  return chosen;
}

/** The tables that the target has under a hint's name, or would get under one. The ORM's DDL knows no such name. */
export function underHintedNames(job: Job, reals: readonly RealTable[], nameContext: NameContext): SourceTable[] {
  return job.hinted
    .map((table) => placed(table, job.orm, nameContext, reals))
    .filter((table) => job.server.path(findReal(job, table, reals) ?? table) === job.server.path(table));
}

function isViewEntity({ name, origin }: SourceTable, orm: Orm | undefined): boolean {
  return [origin, ...origin.aliases].some((it) => it.name === name) && orm?.isView(ormNameOf(origin)) === true;
}

/**
 * An entity that names no schema is wherever the search path leads, as it is for the app's own queries. A config's
 * `public` is looked for there only if the target has no such table in `public`.
 */
function placed(
  table: SourceTable,
  orm: Orm | undefined,
  { searchPath }: NameContext,
  present: readonly QualifiedName[],
): SourceTable {
  if (table.schema !== 'public' || ormNameOf(table.origin).schema !== 'public') return table;
  if (orm?.namesSchema(ormNameOf(table.origin))) return table;
  const names = [table.name, ...table.origin.aliases.map(({ name }) => name)];
  const holder = (orm ? searchPath : ['public', ...searchPath]).find((schema) =>
    present.some((it) => it.schema === schema && names.includes(it.name)),
  );
  return { ...table, schema: holder ?? (orm && searchPath[0]) ?? 'public' };
}
