import { type ForeignKeyDefinition, isTimestamp, type KeyDefinition, sameName, uniqueKeysOf } from '@holorm/core';
import { formatForeignKey, formatIndexBody, formatKey } from '@holorm/sql';
import { type Selection, type SourceColumn, type SourceTable, tableLabelOf } from '../source/selection.ts';
import { carryOver } from './expressions.ts';
import { type RealColumn, type Server, serverFamilyOf } from './server.ts';

/** A table's parts in a server's SQL. Each server's loader chooses when to make which. */
export interface FormattedTable {
  readonly columns: readonly RealColumn[];
  /** Primary key, unique constraints and checks. */
  readonly constraints: readonly string[];
  /** The text of each needs the name by which the statement reaches the parent. */
  readonly references: readonly { readonly real: ForeignKeyDefinition; format(parentPath: string): string }[];
  /** Their names are quoted. */
  readonly indexes: readonly { readonly name: string; readonly unique: boolean; readonly body: string }[];
}

const NOW = /^\(?(now\(\d?\)|current_timestamp(\(\d?\))?|datetime\('now'\))\)?$/i;
const LONGEST_NAME = 63;

/** Defines the tables of one selection. What a server cannot say is left out, with a warning. */
export class Definer {
  readonly #server: Server;
  readonly #selection: Selection;
  readonly #warn: (message: string, table: SourceTable) => void;
  readonly #taken = new Set<string>();
  readonly #known = new Map<SourceTable, FormattedTable>();

  constructor(server: Server, selection: Selection, warn: (message: string, table: SourceTable) => void) {
    this.#server = server;
    this.#selection = selection;
    this.#warn = warn;
  }

  define(table: SourceTable): FormattedTable {
    if (!this.#known.has(table)) this.#known.set(table, this.#defineAnew(table));
    return this.#known.get(table)!;
  }

  #defineAnew(table: SourceTable): FormattedTable {
    const { quote, family } = this.#server;
    const constraints: string[] = [];
    const indexes: FormattedTable['indexes'][number][] = [];
    const addIndex = (
      { name, where, nullsNotDistinct }: Omit<KeyDefinition, 'columns'>,
      unique: boolean,
      terms: readonly string[] | undefined,
    ): void => {
      const condition = where === undefined ? '' : family === 'mysql' ? undefined : this.#carry(where, table);
      if (terms === undefined || condition === undefined)
        this.#leaveOut(table, `the ${unique ? 'unique key' : 'index'} ${name}`);
      else
        indexes.push({
          name: quote(this.#name(table, name)),
          unique,
          body: formatIndexBody(terms, { nullsNotDistinct, where: condition }),
        });
    };
    for (const stated of uniqueKeysOf(table.origin)) {
      const key = family === 'postgres' ? stated : { ...stated, nullsNotDistinct: false, deferrable: undefined };
      const columns = 'terms' in key ? undefined : namesOf(table, key.columns);
      if (columns && key.where === undefined)
        constraints.push(
          `CONSTRAINT ${quote(this.#name(table, key.name))} ${formatKey({ ...key, columns }, { quote })}`,
        );
      else addIndex(key, true, 'terms' in key ? this.#terms(table, key.terms) : columns?.map(quote));
    }
    for (const { name, sql } of table.origin.checks) {
      const condition = this.#carry(sql, table);
      if (condition === undefined) this.#leaveOut(table, `the check ${name}`);
      else constraints.push(`CONSTRAINT ${quote(this.#name(table, name))} CHECK (${condition})`);
    }
    for (const index of table.indexes)
      addIndex(index, false, namesOf(table, positions(table, index.columns))?.map(quote));
    return {
      columns: table.columns.map((column) => this.#column(table, column)),
      constraints,
      references: this.#references(table),
      indexes,
    };
  }

  #references(table: SourceTable): FormattedTable['references'] {
    const { quote, family } = this.#server;
    return table.origin.foreignKeys.flatMap((key) => {
      const parent = this.#selection.tables.find(({ origin }) => sameName(origin, key.parent));
      const [columns, parentColumns] = [namesOf(table, key.columns), parent && namesOf(parent, key.parentColumns)];
      if (!parent || !columns || !parentColumns) {
        this.#leaveOut(table, `the foreign key ${key.name}`);
        return [];
      }
      const real: ForeignKeyDefinition = {
        ...key,
        name: this.#name(table, key.name),
        columns,
        parent: { schema: parent.schema, name: parent.name },
        parentColumns,
        onDeleteColumns: key.onDeleteColumns && namesOf(table, key.onDeleteColumns),
      };
      const stated = family === 'mysql' ? { ...real, deferrable: undefined } : real;
      return {
        real,
        format: (parentPath: string) =>
          `CONSTRAINT ${quote(real.name)} ${formatForeignKey(stated, parentPath, { quote })}`,
      };
    });
  }

  #column(table: SourceTable, column: SourceColumn): RealColumn {
    const { origin, name } = column;
    const { dialect } = this.#selection;
    const type = this.#type(table, column);
    const isSameFamily = serverFamilyOf(dialect.name) === this.#server.family;
    // Another server's arithmetic might differ, so it gets the computed cells.
    const generatedAs =
      origin.generatedAs !== undefined && isSameFamily ? this.#carry(origin.generatedAs, table) : undefined;
    return {
      name,
      type,
      nullable: origin.nullable,
      identity: origin.identity === 'counter' ? 'byDefault' : origin.identity,
      defaultSql: origin.identity ? undefined : this.#default(table, column, type, isSameFamily),
      onUpdateSql: isSameFamily ? origin.onUpdate : undefined,
      generatedAs,
    };
  }

  /** InnoDB wants a reference to have its parent's type. Only the lengths of texts may differ. */
  #type(table: SourceTable, column: SourceColumn, seen: readonly SourceColumn[] = []): string {
    const at = table.origin.columns.indexOf(column.origin);
    const keyed = [...table.origin.uniqueKeys, ...table.origin.foreignKeys].some(({ columns }) => columns.includes(at));
    const isKeyed = keyed || table.indexes.some(({ columns }) => columns.includes(column.origin.name));
    const own = this.#server.typeFor(column, this.#selection.dialect.name, isKeyed);
    const key = table.origin.foreignKeys.find(({ columns }) => columns.includes(at));
    if (this.#server.family !== 'mysql' || !key || seen.includes(column)) return own;
    const parent = this.#selection.tables.find(({ origin }) => sameName(origin, key.parent));
    const referenced = parent?.origin.columns[key.parentColumns[key.columns.indexOf(at)]!];
    const parentColumn = parent?.columns.find(({ origin }) => origin === referenced);
    if (!parent || !parentColumn) return own;
    const theirs = this.#type(parent, parentColumn, [...seen, column]);
    const withoutLength = (type: string): string => type.replace(/^(?:var)?(char|binary)\(\d+\)/, '$1');
    return withoutLength(own) === withoutLength(theirs) ? own : theirs;
  }

  #default(
    table: SourceTable,
    { origin, type, name }: SourceColumn,
    realType: string,
    isSameFamily: boolean,
  ): string | undefined {
    const stated = origin.default;
    if (!stated) return undefined;
    if ('value' in stated) {
      if (stated.value === null) return undefined;
      return this.#server.literal(type)(
        type === origin.type ? stated.value : (origin.declared?.load(stated.value) ?? stated.value),
      );
    }
    if (isSameFamily) return stated.sql;
    if (isTimestamp(type) && NOW.test(stated.sql))
      return `CURRENT_TIMESTAMP${this.#server.family === 'mysql' ? (/\(\d\)/.exec(realType)?.[0] ?? '') : ''}`;
    const carried = this.#carry(
      type.kind === 'boolean' ? stated.sql.replace(/^[01]$/, (it) => String(it === '1')) : stated.sql,
      table,
    );
    if (carried === undefined || type.element) this.#leaveOut(table, `the default of ${name}`);
    return type.element ? undefined : carried;
  }

  #carry(sql: string, table: SourceTable): string | undefined {
    return carryOver(sql, table, this.#selection.dialect, this.#server);
  }

  #terms(table: SourceTable, terms: readonly { readonly sql: string }[]): string[] | undefined {
    const carried = terms.map(({ sql }) => this.#carry(sql, table));
    return this.#server.family === 'mysql' || carried.includes(undefined)
      ? undefined
      : carried.map((sql) => `(${sql})`);
  }

  /** Servers differ in where a name must be unique, so none is used twice in a schema. */
  #name(table: SourceTable, given: string): string {
    const stem = table.name === table.origin.name ? given : `${table.name}_${given}`;
    const scope = this.#server.family === 'postgres' ? table.schema : '';
    for (let count = 0; ; count++) {
      const suffix = count === 0 ? '' : String(count);
      const name = stem.slice(0, LONGEST_NAME - suffix.length) + suffix;
      if (this.#taken.size < this.#taken.add(`${scope}\0${name.toLowerCase()}`).size) return name;
    }
  }

  #leaveOut(table: SourceTable, part: string): void {
    this.#warn(
      `${tableLabelOf(table)} is made without ${part}, which needs a table, a column or SQL that the target won't have. Add it there if you need it.`,
      table,
    );
  }
}

/** Undefined if one of the columns is not selected. */
function namesOf(table: SourceTable, indexes: readonly number[]): string[] | undefined {
  const names = indexes.map((at) => table.columns.find(({ origin }) => origin === table.origin.columns[at])?.name);
  return names.every((name) => name !== undefined) ? names : undefined;
}

function positions({ origin }: SourceTable, names: readonly string[]): number[] {
  return names.map((name) => origin.columns.findIndex((column) => column.name === name));
}

export function formatCreateTable(path: string, parts: readonly string[], tail = ''): string {
  return `CREATE TABLE ${path} (\n  ${parts.join(',\n  ')}\n)${tail}`;
}

export function formatCreateIndex({ name, unique, body }: FormattedTable['indexes'][number], path: string): string {
  return `CREATE ${unique ? 'UNIQUE ' : ''}INDEX IF NOT EXISTS ${name} ON ${path} ${body}`;
}

/** The usual words after a column's type. */
export function columnTraits(
  { nullable, defaultSql, generatedAs }: RealColumn,
  formatDefault = (sql: string): string => `(${sql})`,
): string {
  if (generatedAs !== undefined) return ` GENERATED ALWAYS AS (${generatedAs}) STORED`;
  return `${nullable ? '' : ' NOT NULL'}${defaultSql === undefined ? '' : ` DEFAULT ${formatDefault(defaultSql)}`}`;
}
