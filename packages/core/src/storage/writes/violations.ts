import { DatabaseError } from '../../errors.ts';
import type { Field, Value } from '../../model/data-type.ts';
import type { Column, Table } from '../../model/table.ts';
import type { AnyKey, Reference } from '../changes/catalog.ts';
import type { Row } from '../changes/row.ts';
import { pick } from './write-context.ts';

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

export function uniqueViolation(table: Table, { name }: AnyKey, taken: string): DatabaseError {
  const message = `duplicate key value violates unique constraint "${name}"`;
  return violation('23505', message, table, name, `${taken} already exists.`);
}

export function duplicateInIndex(table: Table, { name }: AnyKey, taken: string): DatabaseError {
  return violation('23505', `could not create unique index "${name}"`, table, name, `${taken} is duplicated.`);
}

/** Only the errors of unique keys quote names. */
export function describeUnique(
  table: Table,
  key: AnyKey,
  values: readonly Value[],
  quote: (name: string) => string,
): string {
  const fields =
    'terms' in key
      ? key.terms.map(({ sql, type }) => ({ name: sql, type }))
      : columnsAt(table, key.columns).map(({ name, type }) => ({ name: quote(name), type }));
  return describeValues(fields, values);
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

function describeKey(table: Table, columns: readonly number[], row: Row): string {
  return describeValues(columnsAt(table, columns), pick(row, columns));
}

function describeValues(fields: readonly Field[], values: readonly Value[]): string {
  const shown = fields.map((field, index) => show(field, values[index] as Value));
  return `Key (${fields.map(({ name }) => name).join(', ')})=(${shown.join(', ')})`;
}

function columnsAt(table: Table, columns: readonly number[]): Column[] {
  return columns.map((index) => table.columns[index]!);
}

function failingRow(table: Table, row: Row): string {
  const cells = table.columns.map((column, index) => {
    const text = show(column, row[index] as Value);
    const { read } = new TextEncoder().encodeInto(text, new Uint8Array(SHOWN_BYTES));
    return read < text.length ? `${text.slice(0, read)}...` : text;
  });
  return `Failing row contains (${cells.join(', ')}).`;
}

function show({ type }: Field, value: Value): string {
  return value === null ? 'null' : type.format(value);
}
