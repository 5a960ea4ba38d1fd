import { type ForeignKeyDefinition, type QualifiedName, uniqueKeysOf } from '@holorm/core';
import { type SourceTable, tableLabelOf } from '../source/selection.ts';
import { referencesIn, splitStatements, type WrittenReference } from './ddl-statements.ts';
import { columnTraits, type Definer } from './definitions.ts';
import type { Job } from './job.ts';
import { findReal } from './match.ts';
import { isSameName, type OrmObject, type OrmSchema, ormNameOf } from './orm.ts';
import type { NameContext, RealTable } from './server.ts';

/** Statements that the target may refuse, at the cost of a warning: they may need what only a migration makes. */
export interface Addition {
  /** What the warning says is missing. */
  readonly loss: string;
  readonly statements: readonly string[];
}

/** A table in the ORM's own words, by when each statement can run. */
export interface TableDdl {
  /** The enums and extensions that it may need. */
  readonly prerequisites: readonly string[];
  readonly creation: readonly string[];
  /** Indexes, checks and comments. */
  readonly additions: readonly Addition[];
  /** With no `sql`, it is part of the creation. */
  readonly references: readonly { readonly real: ForeignKeyDefinition; readonly sql?: string }[];
  /** Triggers, policies and the ORM's records, which need the table's final name, and must not act on the seeded rows. */
  readonly finish: readonly Addition[];
}

/** What `create` takes from an ORM, so that the ORM finds nothing to change afterwards. */
export interface OrmDdl {
  readonly tables: ReadonlyMap<SourceTable, TableDdl>;
  /** The views and routines that the target lacks. */
  readonly others: readonly Addition[];
}

export const NO_ORM_DDL: OrmDdl = { tables: new Map(), others: [] };

const PREREQUISITE = /^create type\b/i;
const CREATION = /^create table\b|^alter table \S+ add (constraint \S+ )?primary key\b/i;
const FINISH = /^(create|drop)\b[^(]*?\s(trigger|function|policy)\s|^alter table .* row level security$/is;

/** MySQL and SQLite get every table in the connection's database, so the ORM's DDL for any other is of no use. */
function isWrittenAt(
  { server }: Job,
  usual: string,
  written: WrittenReference['parent'],
  table: QualifiedName,
): boolean {
  if (!isSameName(written.name, table.name)) return false;
  return server.family === 'postgres'
    ? isSameName(written.schema ?? usual, table.schema)
    : written.schema === undefined;
}

/** Undefined if there is no ORM to ask, or a selected table lacks one of its entity's columns. */
export async function readOrmSchema(job: Job, nameContext: NameContext): Promise<OrmSchema | undefined> {
  const { ddlOrm, server, selection } = job;
  if (!ddlOrm || !job.create) return undefined;
  const schema = await ddlOrm.writeSchema(nameContext, (sql) => splitStatements(server.dialect, sql));
  const usual = nameContext.searchPath[0] ?? 'public';
  const isWhole = selection.tables.every(({ origin, columns }) => {
    const { schema: namespace, name } = ormNameOf(origin);
    const places = namespace === 'public' ? [usual, namespace] : [namespace];
    const declared = schema.tables.find((it) =>
      places.some((place) => isWrittenAt(job, usual, it, { schema: place, name })),
    );
    return declared?.columns.every((it) => columns.some((column) => isSameName(it, column.name))) ?? true;
  });
  return isWhole ? schema : undefined;
}

/** `tables` are all that the seeding fills. A table that the ORM doesn't know is left to the definer. */
export function arrangeOrmDdl(
  job: Job,
  schema: OrmSchema,
  definer: Definer,
  tables: readonly SourceTable[],
  reals: readonly RealTable[],
  nameContext: NameContext,
): OrmDdl {
  const usual = nameContext.searchPath[0] ?? 'public';
  const isAt = (written: WrittenReference['parent'], table: QualifiedName): boolean =>
    isWrittenAt(job, usual, written, table);
  const missing = tables.filter((table) => !findReal(job, table, reals));
  const present = [...reals, ...missing];

  function arrange(table: SourceTable, declared: OrmSchema['tables'][number]): TableDdl | undefined {
    const optional = (sql: string): Addition => ({
      loss: `${tableLabelOf(table)} is made without: ${sql}`,
      statements: [sql],
    });
    const { statements, records = [] } = declared;
    const references = statements.flatMap((sql) =>
      referencesIn(job.server.dialect, sql).map((written) => ({
        written,
        sql,
        parent: present.find((it) => isAt(written.parent, it)),
      })),
    );
    // SQLite has its foreign keys within CREATE TABLE.
    if (references.some(({ sql, parent }) => !parent && CREATION.test(sql))) return undefined;
    const rest = statements.filter(
      (sql) => !PREREQUISITE.test(sql) && !CREATION.test(sql) && !references.some((it) => it.sql === sql),
    );
    const own = ownParts(job, definer, table, declared);
    return {
      prerequisites: [...schema.prerequisites, ...statements.filter((sql) => PREREQUISITE.test(sql))],
      creation: [...statements.filter((sql) => CREATION.test(sql)), ...own.columns],
      additions: [...rest.filter((sql) => !FINISH.test(sql)), ...own.indexes].map(optional),
      references: references.flatMap(({ written, sql, parent }) => {
        if (!parent) {
          job.warn(
            `${tableLabelOf(table)} is made without the foreign key ${written.name}, since the target has no ${written.parent.name}. Seed that table too.`,
          );
          return [];
        }
        const real: ForeignKeyDefinition = {
          ...written,
          name: written.name ?? '',
          parent: { schema: parent.schema, name: parent.name },
          onDelete: 'no action',
          onUpdate: 'no action',
        };
        return { real, sql: CREATION.test(sql) ? undefined : sql };
      }),
      finish: [
        ...rest.filter((sql) => FINISH.test(sql)).map(optional),
        ...(records.length > 0
          ? [{ loss: `The ORM has no record of the generated columns of ${tableLabelOf(table)}`, statements: records }]
          : []),
      ],
    };
  }

  const arranged = new Map<SourceTable, TableDdl>();
  // A part may complete tables that another part has made.
  for (const table of job.isPart ? tables : missing) {
    const declared = schema.tables.find((it) => isAt(it, table));
    const ddl = declared && arrange(table, declared);
    if (ddl) arranged.set(table, ddl);
  }
  const isComplete = schema.tables.every((declared) => present.some((it) => isAt(declared, it)));
  const isMissing = (view: OrmObject): boolean => ![...nameContext.views, ...present].some((it) => isAt(view, it));
  const views = schema.views.filter(isMissing).map(({ name, statements, records = [] }) => ({
    loss: `The view ${name} is not made`,
    statements: [...statements, ...records],
  }));
  // A routine may replace one of the same name, so routines are only made along with all the tables.
  const routines = (arranged.size < schema.tables.length ? [] : schema.routines).map((sql) => ({
    loss: `A routine is not made: ${sql.slice(0, 60)}…`,
    statements: [sql],
  }));
  return { tables: arranged, others: isComplete ? [...routines, ...views] : [] };
}

/** What the mock's table has beyond the entity: columns from hints, and indexes from CREATE INDEX. */
function ownParts(
  { server }: Job,
  definer: Definer,
  table: SourceTable,
  declared: OrmSchema['tables'][number],
): { columns: string[]; indexes: string[] } {
  const path = server.path(table);
  const { columns, indexes } = definer.define(table);
  const text = declared.statements.join('\n');
  const undeclared = [...uniqueKeysOf(table.origin), ...table.indexes]
    .filter(({ name }) => !text.includes(name))
    .map(({ name }) => server.quote(name));
  return {
    columns: columns
      .filter(({ name }) => !declared.columns.some((it) => isSameName(it, name)))
      .map((column) => `ALTER TABLE ${path} ADD ${server.quote(column.name)} ${column.type}${columnTraits(column)}`),
    indexes: indexes
      .filter(({ name }) => undeclared.includes(name))
      .map(({ name, unique, body }) => `CREATE ${unique ? 'UNIQUE ' : ''}INDEX ${name} ON ${path} ${body}`),
  };
}
