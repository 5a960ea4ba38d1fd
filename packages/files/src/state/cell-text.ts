import { arrayOf, type DataType, enumType, formatType, parseTypeName, unsupported, type Value } from '@holorm/core';
import type { SavedCell, SavedTypeName } from './format.ts';

export function writeCell(type: DataType, value: Value): SavedCell {
  return value === null ? null : type.format(value);
}

export function readCell(type: DataType, cell: SavedCell): Value {
  if (cell === null) return null;
  if (typeof cell !== 'string') throw new TypeError(`the cell ${JSON.stringify(cell)} is neither text nor null`);
  return type.parse(cell);
}

/** Refuses a type that could not be read back. */
export function writeType(type: DataType): SavedTypeName {
  const typeName = formatType(type);
  const { labels } = type.element ?? type;
  if (labels || parseTypeName(typeName)) return { type: typeName, labels };
  throw unsupported(`saving a column of type ${typeName}`, 'Drop its table, or cast the column to text.');
}

/** An enum is the catalog's own, unless a materialized view has outlived it. */
export function readType({ type: typeName, labels }: SavedTypeName, enums: readonly DataType[]): DataType {
  if (labels) {
    const name = typeName.replace(/\[\]$/, '');
    const type = enums.find((each) => each.name === name) ?? enumType(name, labels);
    return name === typeName ? type : arrayOf(type);
  }
  const type = parseTypeName(typeName);
  if (!type) throw new TypeError(`the type ${typeName} is unknown`);
  return type;
}
