import type { DataType, Field, TypeKind, Value } from '@holorm/core';
import { type StatementResult, typeId } from '@holorm/sql';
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

const fixedSizes: Partial<Record<TypeKind, number>> = {
  boolean: 1,
  smallint: 2,
  integer: 4,
  bigint: 8,
  real: 4,
  double: 8,
  uuid: 16,
  date: 4,
  time: 8,
  timestamp: 8,
  timestamptz: 8,
  interval: 16,
  enum: 4,
};

export function describeFields(fields: readonly Field[]): FieldDescription[] {
  return fields.map(({ name, type }) => ({
    name,
    tableID: 0,
    columnID: 0,
    dataTypeID: typeId(type),
    dataTypeSize: fixedSizes[type.kind] ?? -1,
    dataTypeModifier: modifierOf(type),
    format: 'text',
  }));
}

/** The server's `atttypmod`, which for text and numeric counts a header of four bytes. */
function modifierOf(type: DataType): number {
  switch (type.kind) {
    case 'array':
      return modifierOf(type.element!);
    case 'varchar':
    case 'char':
      return type.length === undefined ? -1 : type.length + 4;
    case 'numeric':
      return type.precision === undefined ? -1 : ((type.precision << 16) | ((type.scale ?? 0) & 0x7ff)) + 4;
    case 'interval':
      return type.precision === undefined ? -1 : 0x7fff0000 | type.precision;
    default:
      return type.precision ?? type.length ?? -1;
  }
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
