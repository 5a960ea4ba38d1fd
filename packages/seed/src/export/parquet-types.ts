import {
  type DataType,
  type Datum,
  Decimal,
  HoloError,
  isFiniteNumeric,
  isTimestamp,
  unpackValues,
} from '@holorm/core';
import type { ParquetWriteOptions } from 'hyparquet-writer';
import { hasDigits, plainFormatter } from '../source/formatters.ts';

type Element = NonNullable<ParquetWriteOptions['schema']>[number];

/** A column's elements in the file's schema, and a cell as the writer takes it. */
export interface ParquetColumn {
  readonly elements: readonly Element[];
  convert(value: Datum): unknown;
}

type Leaf = readonly [traits: Omit<Element, 'name'>, convert: ParquetColumn['convert']];

/** The widest decimal that Spark and DuckDB read as one. */
const WIDEST = 38;

function leafOf(type: DataType, label: string): Leaf {
  const finite = (value: Datum): Datum => {
    if (typeof value === 'string' ? isFiniteNumeric(value) : hasDigits(String(value))) return value;
    throw new HoloError(
      'UNFIT_VALUE',
      `${label} holds ${type.format(value)}, which its type in Parquet lacks. Update the row, or exclude the column.`,
    );
  };
  const { kind, precision, scale = 0, bounds } = type;
  if (kind === 'smallint' || kind === 'integer' || (kind === 'bigint' && bounds && bounds[1] < 2 ** 31))
    return [{ type: 'INT32' }, Number];
  if (kind === 'numeric' && precision !== undefined && precision <= WIDEST && scale >= 0 && scale <= precision) {
    const storage =
      precision <= 18 ? ({ type: 'INT64' } as const) : ({ type: 'FIXED_LEN_BYTE_ARRAY', type_length: 16 } as const);
    const traits = {
      ...storage,
      converted_type: 'DECIMAL',
      precision,
      scale,
      logical_type: { type: 'DECIMAL', precision, scale },
    } as const;
    return [traits, (value) => Decimal.of(String(finite(value))).rounded(scale).units];
  }
  if (isTimestamp(type)) {
    return [
      { type: 'INT64', logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: kind === 'timestamptz', unit: 'MICROS' } },
      (value) => BigInt(finite(value)),
    ];
  }
  switch (kind) {
    case 'boolean':
      return [{ type: 'BOOLEAN' }, Boolean];
    case 'bigint':
      return [{ type: 'INT64' }, BigInt];
    case 'real':
    case 'double':
      return [{ type: kind === 'real' ? 'FLOAT' : 'DOUBLE' }, Number];
    case 'date':
      return [{ type: 'INT32', converted_type: 'DATE', logical_type: { type: 'DATE' } }, finite];
    case 'bytea':
      return [{ type: 'BYTE_ARRAY' }, (hex) => Buffer.from(String(hex), 'hex')];
    default:
      return [{ type: 'BYTE_ARRAY', converted_type: 'UTF8', logical_type: { type: 'STRING' } }, plainFormatter(type)];
  }
}

/** Only types that both Spark and DuckDB read are used. So a time, a UUID, JSON and a decimal with no bound are text. */
export function parquetColumn(name: string, type: DataType, isNullable: boolean, label: string): ParquetColumn {
  const repetition_type = isNullable ? 'OPTIONAL' : 'REQUIRED';
  const [traits, convert] = leafOf(type.element ?? type, label);
  if (!type.element) return { elements: [{ name, repetition_type, ...traits }], convert };
  return {
    elements: [
      { name, repetition_type, converted_type: 'LIST', num_children: 1 },
      { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
      { name: 'element', repetition_type: 'OPTIONAL', ...traits },
    ],
    convert: (value) => unpackValues(String(value)).map((member) => (member === null ? null : convert(member))),
  };
}
