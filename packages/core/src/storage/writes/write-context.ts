import type { DataType, Value } from '../../model/data-type.ts';
import type { Table } from '../../model/table.ts';
import type { Reader } from '../access/reader.ts';
import type { RowBudget } from '../access/row-budget.ts';
import type { StoredTable } from '../changes/catalog.ts';
import type { DatabaseState } from '../changes/database-state.ts';
import { compareCells, type Row } from '../changes/row.ts';
import type { Transaction } from './transaction.ts';

/** The parts of a table's definition that are SQL, which the layer above evaluates. */
export interface RowRules {
  evaluate(table: StoredTable, sql: string, type: DataType, row: Row): Value;
  defaultOf(table: StoredTable, column: number): Value;
  /** A name as an error's detail spells it. */
  quote(name: string): string;
}

/** What the writes of one statement share. */
export interface WriteContext {
  readonly transaction: Transaction;
  readonly rules: RowRules;
  readonly rowBudget: RowBudget;
  /** Foreign keys are switched off: none is checked, and no action is taken. */
  readonly ignoresReferences?: boolean;
}

export function readerOf(state: DatabaseState, table: StoredTable, rowBudget: RowBudget): Reader {
  return { table: table.name, rows: state.rowsOf(table), rowBudget, indexes: rowBudget.indexes };
}

export function pick(row: Row, columns: readonly number[]): Value[] {
  return columns.map((column) => row[column] as Value);
}

export function differ(table: Table, columns: readonly number[], a: Row, b: Row): boolean {
  return columns.some(
    (column) => compareCells(a[column] as Value, b[column] as Value, table.columns[column]!.type) !== 0,
  );
}
