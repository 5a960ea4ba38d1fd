import type { Field, Value } from '@holorm/core';
import { type StatementResult, typeId, typeLength, typeModifier } from '@holorm/sql';
import type { TypeParsers } from './environment.ts';

export interface FieldDescription {
  readonly name: string;
  /** Always 0, as the server sends for an expression. */
  readonly tableID: number;
  /** Always 0, as the server sends for an expression. */
  readonly columnID: number;
  readonly dataTypeID: number;
  readonly dataTypeSize: number;
  readonly dataTypeModifier: number;
  readonly format: 'text';
}

export interface Result<Row = Record<string, unknown>> {
  /** The first word of the command tag; null for an empty statement. */
  command: string | null;
  rowCount: number | null;
  oid: number | null;
  rows: Row[];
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
