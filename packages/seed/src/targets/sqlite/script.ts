import { columnTraits, type Definer, formatCreateIndex, formatCreateTable } from '../../plan/definitions.ts';
import { doubleQuoted } from '../../plan/server.ts';
import type { SourceColumn, SourceTable } from '../../source/selection.ts';
import { sqliteLiteral } from './values.ts';

/** Only a column that is the whole primary key can count up. */
export function counterOf({ origin: table, columns }: SourceTable): SourceColumn | undefined {
  const [key] = table.uniqueKeys;
  return columns.find(
    ({ origin }) =>
      origin.identity && key?.primary && key.columns.length === 1 && table.columns[key.columns[0]!] === origin,
  );
}

export function creations(definer: Definer, table: SourceTable): string[] {
  const { columns, constraints, references, indexes } = definer.define(table);
  const counter = counterOf(table);
  const path = doubleQuoted(table.name);
  const parts = [
    ...columns.map((column) =>
      column.name === counter?.name
        ? `${doubleQuoted(column.name)} integer NOT NULL PRIMARY KEY AUTOINCREMENT`
        : `${doubleQuoted(column.name)} ${column.type}${columnTraits(column)}`,
    ),
    ...constraints.slice(counter ? 1 : 0),
    ...references.map(({ real, format }) => format(doubleQuoted(real.parent.name))),
  ];
  return [formatCreateTable(path, parts), ...indexes.map((index) => formatCreateIndex(index, path))];
}

/** Sets the counter of a table with AUTOINCREMENT. An id that is there already counts all the same. */
export function counting(name: string, next: bigint, mayLower = true): string[] {
  const table = sqliteLiteral(name);
  return [
    `DELETE FROM sqlite_sequence WHERE name = ${table}${mayLower ? '' : ` AND seq < ${next - 1n}`}`,
    `INSERT INTO sqlite_sequence (name, seq) SELECT ${table}, ${next - 1n} WHERE ${table} NOT IN (SELECT name FROM sqlite_sequence)`,
  ];
}
