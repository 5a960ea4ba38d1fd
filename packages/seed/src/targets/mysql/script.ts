import type { QualifiedName } from '@holorm/core';
import { columnTraits, type Definer, formatCreateTable } from '../../plan/definitions.ts';
import type { SourceColumn, SourceTable } from '../../source/selection.ts';
import { backticked } from './text.ts';

/** MySQL takes the current time bare, and any other default in brackets. */
const formatDefault = (sql: string): string =>
  /^(current_timestamp|now)\b(\(\d?\))?$|^-?[\d.]+$/i.test(sql) ? sql : `(${sql})`;

/** Only one column can count up, and it must lead a key. */
export function counterOf({ origin: table, columns }: SourceTable): SourceColumn | undefined {
  return columns.find(
    ({ origin }) => origin.identity && table.uniqueKeys.some((key) => table.columns[key.columns[0]!] === origin),
  );
}

/** One statement a table. With references unchecked, they may come in any order. */
export function creation(definer: Definer, table: SourceTable, pathOf: (table: QualifiedName) => string): string {
  const { columns, constraints, indexes, references } = definer.define(table);
  const counter = counterOf(table);
  const parts = [
    ...columns.map((column) => {
      const traits = `${columnTraits(column, formatDefault)}${column.name === counter?.name ? ' AUTO_INCREMENT' : ''}`;
      const mayBeNull = column.nullable && column.generatedAs === undefined ? ' NULL' : '';
      return `${backticked(column.name)} ${column.type}${mayBeNull}${traits}${column.onUpdateSql ? ` ON UPDATE ${column.onUpdateSql}` : ''}`;
    }),
    ...constraints.map((sql) => sql.replace(/^CONSTRAINT `(?:[^`]|``)+` (?=PRIMARY KEY)/, '')),
    ...indexes.map(({ name, unique, body }) => `${unique ? 'UNIQUE ' : ''}INDEX ${name} ${body}`),
    ...references.map(({ real, format }) => format(pathOf(real.parent))),
  ];
  return formatCreateTable(
    pathOf(table),
    parts,
    ` ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci${counter ? ` AUTO_INCREMENT=${table.nextId(counter)}` : ''}`,
  );
}
