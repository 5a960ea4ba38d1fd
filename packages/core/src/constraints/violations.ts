import type { Reference } from '../catalog/catalog.ts';
import type { Row } from '../changes/row.ts';
import { DatabaseError } from '../errors.ts';
import type { Column, Table, UniqueKey } from '../schema/table.ts';
import type { Value } from '../types/data-type.ts';

/** The server shows at most this many bytes of each value in a failing row. */
const SHOWN_BYTES = 64;

export function notWriteable(table: Table): DatabaseError {
  return new DatabaseError(
    '42501',
    `Table "${table.name}" is not writeable. Set \`writeable: true\` on it, or in tableDefaults, to change its rows.`,
    { schema: table.schema, table: table.name },
  );
}

export function nullViolation(table: Table, column: Column, row: Row): DatabaseError {
  return new DatabaseError(
    '23502',
    `null value in column "${column.name}" of relation "${table.name}" violates not-null constraint`,
    { schema: table.schema, table: table.name, column: column.name, detail: failingRow(table, row) },
  );
}

export function checkViolation(table: Table, constraint: string, row: Row): DatabaseError {
  const message = `new row for relation "${table.name}" violates check constraint "${constraint}"`;
  return violation('23514', message, table, constraint, failingRow(table, row));
}

export function uniqueViolation(
  table: Table,
  key: UniqueKey,
  row: Row,
  quote: (name: string) => string,
): DatabaseError {
  const message = `duplicate key value violates unique constraint "${key.name}"`;
  return violation('23505', message, table, key.name, `${describeKey(table, key.columns, row, quote)} already exists.`);
}

export function duplicateInIndex(
  table: Table,
  key: UniqueKey,
  row: Row,
  quote: (name: string) => string,
): DatabaseError {
  const message = `could not create unique index "${key.name}"`;
  return violation('23505', message, table, key.name, `${describeKey(table, key.columns, row, quote)} is duplicated.`);
}

export function missingParent({ child, key }: Reference, row: Row): DatabaseError {
  const message = `insert or update on table "${child.name}" violates foreign key constraint "${key.name}"`;
  const detail = `${describeKey(child, key.columns, row)} is not present in table "${key.parent.name}".`;
  return violation('23503', message, child, key.name, detail);
}

export function stillReferenced({ child, key }: Reference, parent: Table, row: Row): DatabaseError {
  const message = `update or delete on table "${parent.name}" violates foreign key constraint "${key.name}" on table "${child.name}"`;
  const detail = `${describeKey(parent, key.parentColumns, row)} is still referenced from table "${child.name}".`;
  return violation('23503', message, child, key.name, detail);
}

function violation(code: string, message: string, table: Table, constraint: string, detail: string): DatabaseError {
  return new DatabaseError(code, message, { schema: table.schema, table: table.name, constraint, detail });
}

function describeKey(
  table: Table,
  columns: readonly number[],
  row: Row,
  quote: (name: string) => string = String,
): string {
  const names = columns.map((index) => quote(table.columns[index]!.name));
  const values = columns.map((index) => show(table.columns[index]!, row[index] as Value));
  return `Key (${names.join(', ')})=(${values.join(', ')})`;
}

function failingRow(table: Table, row: Row): string {
  const cells = table.columns.map((column, index) => {
    const text = show(column, row[index] as Value);
    const { read } = new TextEncoder().encodeInto(text, new Uint8Array(SHOWN_BYTES));
    return read < text.length ? `${text.slice(0, read)}...` : text;
  });
  return `Failing row contains (${cells.join(', ')}).`;
}

function show({ type }: Column, value: Value): string {
  return value === null ? 'null' : type.format(value);
}
