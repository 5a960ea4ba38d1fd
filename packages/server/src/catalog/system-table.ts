import {
  arrayOf,
  type Column,
  type DataType,
  defineType,
  fromPlain,
  parseTypeName,
  type StoredTable,
  storedTable,
  types,
  unpackValues,
} from '@holorm/core';
import type { DdlFormatter } from './definitions.ts';
import type { Objects } from './objects.ts';

export interface CatalogContext {
  readonly objects: Objects;
  readonly formatter: DdlFormatter;
  readonly database: string;
}

type Row = Readonly<Record<string, unknown>>;

/**
 * Its columns, and its rows if it has any. A column is `name:type`, and text with no type. A cell that a row leaves out is
 * 0 or false, or NULL for text, a list, and a type that ends in `?`.
 */
export type SystemTable = readonly [columns: string, rows?: (context: CatalogContext) => readonly Row[]];

export const OID: DataType = parseTypeName('oid')!;
export const NAME: DataType = parseTypeName('name')!;

/** A list of column numbers that counts from 0, and is written with spaces. */
export const VECTOR: DataType = defineType('array', 'int2vector', {
  ...arrayOf(types.smallint),
  format: (value) => unpackValues(String(value)).join(' '),
});

const TYPES: Readonly<Record<string, DataType>> = {
  oid: OID,
  name: NAME,
  text: types.text,
  bool: types.boolean,
  int2: types.smallint,
  int: types.integer,
  int8: types.bigint,
  real: types.real,
  time: types.timestamptz,
  vector: VECTOR,
};

function columnOf(entry: string, rows: readonly Row[]): Column {
  const [, name = '', word = 'text', mark] = /^(\w+)(?::(\w+))?(\[\]|\?)?$/.exec(entry)!;
  const type = mark === '[]' ? arrayOf(TYPES[word]!) : TYPES[word]!;
  const usual = mark || !/^(oid|bool|int.?|real)$/.test(word) ? null : 0;
  return { name, type, nullable: true, source: { at: (row) => fromPlain(type, rows[row]![name] ?? usual) } };
}

export function buildTable(
  schema: string,
  name: string,
  [columns, list]: SystemTable,
  context: CatalogContext,
): StoredTable {
  const rows = list?.(context) ?? [];
  const all = columns
    .trim()
    .split(/\s+/)
    .map((entry) => columnOf(entry, rows));
  return storedTable({
    schema,
    name,
    aliases: [],
    size: rows.length,
    writeable: false,
    columns: all,
    uniqueKeys: [],
    foreignKeys: [],
    checks: [],
  });
}
