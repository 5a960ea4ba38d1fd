import type { Field, Value } from '@holorm/core';
import { typeId, typeLength, typeModifier } from '@holorm/postgres';
import type { StatementResult } from '@holorm/sql';
import type { TypeParsers } from './environment.ts';

/** A column of a result. */
export interface FieldDescription {
  /** The column's name. */
  readonly name: string;
  /** Always 0, as the server sends for an expression. */
  readonly tableID: number;
  /** Always 0, as the server sends for an expression. */
  readonly columnID: number;
  /** The OID of the column's type. */
  readonly dataTypeID: number;
  /** The type's size in bytes, or a negative number if it varies. */
  readonly dataTypeSize: number;
  /** The type's length or precision as the server encodes it, or -1. */
  readonly dataTypeModifier: number;
  /** Always `text`. */
  readonly format: 'text';
}

/** What a query gives, as in `pg`. */
export interface Result<Row = Record<string, unknown>> {
  /** The first word of the command tag; null for an empty statement. */
  command: string | null;
  /** The count of rows returned or affected, or null for a command that has none. */
  rowCount: number | null;
  /** The OID in the command tag of an INSERT, and otherwise null. */
  oid: number | null;
  /** The rows returned. */
  rows: Row[];
  /** Their columns. */
  fields: FieldDescription[];
}

export function describeFields(fields: readonly Field[]): FieldDescription[] {
  return fields.map(({ name, type }) => ({
    name,
    tableID: 0,
    columnID: 0,
    dataTypeID: typeId(type),
    dataTypeSize: typeLength(type),
    dataTypeModifier: typeModifier(type),
    format: 'text',
  }));
}

/** Every cell passes through the server's text form and the app's parser, so its JavaScript form is pg's own. */
export function buildResult(statement: StatementResult, types: TypeParsers, asArrays: boolean): Result {
  const fields = describeFields(statement.fields);
  const decoders = statement.fields.map(({ type }, i): Decoder => {
    const parse = types.getTypeParser(fields[i]!.dataTypeID, 'text');
    return (value) => (value === null ? null : parse(type.format(value)));
  });
  const toRow = asArrays ? arrayBuilder(decoders) : objectBuilder(fields, decoders);
  return {
    command: statement.command.split(' ', 1)[0] || null,
    rowCount: statement.rowCount,
    oid: statement.command === 'INSERT' ? 0 : null,
    rows: statement.rows.map(toRow) as Result['rows'],
    fields,
  };
}

type Decoder = (value: Value) => unknown;
type RowBuilder = (cells: readonly Value[]) => object;

function arrayBuilder(decoders: readonly Decoder[]): RowBuilder {
  return (cells) => decoders.map((decode, i) => decode(cells[i]!));
}

function objectBuilder(fields: readonly FieldDescription[], decoders: readonly Decoder[]): RowBuilder {
  // Copies of one blank row share a shape, and own every key, so that assigning to `__proto__` sets no prototype.
  const blank: Record<string, unknown> = Object.fromEntries(fields.map(({ name }) => [name, null]));
  return (cells) => {
    const row = { ...blank };
    for (let i = 0; i < fields.length; i++) row[fields[i]!.name] = decoders[i]!(cells[i]!);
    return row;
  };
}
