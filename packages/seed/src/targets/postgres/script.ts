import { columnTraits, type Definer, formatCreateIndex, formatCreateTable } from '../../plan/definitions.ts';
import type { OrmDdl } from '../../plan/orm-ddl.ts';
import { doubleQuoted, type RealColumn } from '../../plan/server.ts';
import type { SourceTable } from '../../source/selection.ts';
import { postgresPath, postgresString } from './text.ts';

const SERIALS: Readonly<Record<string, string>> = { smallint: 'smallserial', integer: 'serial', bigint: 'bigserial' };

/** By a word in a column's type or default. */
const EXTENSIONS: readonly [RegExp, string][] = [
  [/^citext\b/, 'citext'],
  [/^hstore\b/, 'hstore'],
  [/^ltree\b/, 'ltree'],
  [/^cube\b/, 'cube'],
  [/^(vector|halfvec)\b/, 'vector'],
  [/^(geometry|geography)\b/, 'postgis'],
  [/\buuid_generate_v\d/, 'uuid-ossp'],
];

function columnSql(column: RealColumn): string {
  const { name, type, identity } = column;
  if (!identity || !SERIALS[type]) return `${doubleQuoted(name)} ${type}${columnTraits(column)}`;
  if (identity === 'serial') return `${doubleQuoted(name)} ${SERIALS[type]}`;
  return `${doubleQuoted(name)} ${type} GENERATED ${identity === 'always' ? 'ALWAYS' : 'BY DEFAULT'} AS IDENTITY`;
}

/** Runs a statement unless a lookup finds its object. `IF NOT EXISTS` would need the right to create it all the same. */
function unless(lookup: string, name: string, statement: string): string {
  return `DO ${postgresString(`BEGIN IF ${lookup}(${postgresString(name)}) IS NULL THEN EXECUTE ${postgresString(statement)}; END IF; END`)}`;
}

const NAME = '(?:\\w+|"(?:[^"]|"")+")';
const ENUM_NAME = new RegExp(`^create type ((?:(${NAME})\\.)?${NAME})`, 'i');

const schemaCreation = (name: string): string => unless('to_regnamespace', name, `CREATE SCHEMA ${name}`);

/** A CREATE TYPE, and its schema, for a target that may have either. Any other statement is left as it is. */
function unlessPresent(sql: string): string[] {
  const [, name, schema] = ENUM_NAME.exec(sql) ?? [];
  return name ? [...(schema ? [schemaCreation(schema)] : []), unless('to_regtype', name, sql)] : [sql];
}

/** The tables with their keys and checks, and the schemas, enums and extensions that they need. */
export function creations(
  definer: Definer,
  tables: readonly SourceTable[],
  declared: OrmDdl['tables'] = new Map(),
): string[] {
  const needs = tables.flatMap((table) => [
    ...definer.define(table).columns.flatMap(({ type, defaultSql }, at) => {
      const { labels, name } = table.columns[at]!.type.element ?? table.columns[at]!.type;
      if (!labels || type === 'text') {
        return EXTENSIONS.filter(([word]) => word.test(`${type} ${defaultSql}`)).map(
          ([, it]) => `CREATE EXTENSION IF NOT EXISTS "${it}"`,
        );
      }
      return declared.has(table) ? [] : `CREATE TYPE ${name} AS ENUM (${labels.map(postgresString).join(', ')})`;
    }),
    ...(declared.get(table)?.prerequisites ?? []),
  ]);
  const schemas = tables.map(({ schema }) => schemaCreation(doubleQuoted(schema)));
  const made = tables.flatMap((table) => {
    const { columns, constraints } = definer.define(table);
    return (
      declared.get(table)?.creation ??
      formatCreateTable(postgresPath(table), [...columns.map(columnSql), ...constraints])
    );
  });
  return [...new Set([...schemas, ...needs.flatMap(unlessPresent)]), ...made];
}

/** Indexes and foreign keys, which cost less once the rows are in, and then need no order among the tables. */
export function completions(
  definer: Definer,
  tables: readonly SourceTable[],
  exists: (table: SourceTable, key: string) => boolean = () => false,
): string[] {
  return [
    ...tables.flatMap((table) =>
      definer.define(table).indexes.map((index) => formatCreateIndex(index, postgresPath(table))),
    ),
    ...tables.flatMap((table) =>
      definer
        .define(table)
        .references.filter(({ real }) => !exists(table, real.name))
        .map(({ real, format }) => `ALTER TABLE ${postgresPath(table)} ADD ${format(postgresPath(real.parent))}`),
    ),
  ];
}
