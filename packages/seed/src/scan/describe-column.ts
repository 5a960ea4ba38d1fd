import {
  type ColumnConfig,
  DatabaseError,
  type DataType,
  isFloat,
  isInteger,
  isNumber,
  isText,
  isTimestamp,
  types,
} from '@holorm/core';
import type { TargetConnection } from '../connections/connection.ts';
import type { RealColumn, RealTable, Server } from '../plan/server.ts';
import { tableLabelOf } from '../source/selection.ts';

export interface Scan {
  readonly connection: TargetConnection;
  readonly server: Server;
  /** The most distinct texts of a column that are copied. */
  readonly textValues: number;
  warn(message: string): void;
}

/** What one pass over the table tells of a column. The bounds are only read for numbers and timestamps. */
export interface Measures {
  readonly filled: number;
  readonly least?: string;
  readonly greatest?: string;
}

export function hasRange(type: DataType | undefined): type is DataType {
  return (
    type !== undefined &&
    (isInteger(type) || isFloat(type) || isTimestamp(type) || /^(numeric|date|time)$/.test(type.kind))
  );
}

function definitionOf({ server, warn }: Scan, table: RealTable, column: RealColumn): ColumnConfig {
  const { name, type, nullable, identity, defaultSql, onUpdateSql, generatedAs, enumName, enumLabels } = column;
  const isKnown = server.readType(column) !== undefined;
  if (!isKnown) warn(`${tableLabelOf(table)}.${name} has the type '${type}', which Holorm lacks, so it becomes text.`);
  return {
    name,
    type: enumLabels ? `enum${type.endsWith('[]') ? '[]' : ''}` : isKnown ? type : 'text',
    enumName,
    enumLabels,
    nullable: nullable || undefined,
    identity,
    // The cast only repeats the column's type, and an enum's may not be on the search path.
    defaultSql: identity || !isKnown ? undefined : enumLabels ? defaultSql?.replace(/::[^']*$/, '') : defaultSql,
    onUpdateSql,
    generatedAs: generatedAs || undefined,
  };
}

function rangeOf(type: DataType, { least, greatest }: Measures): ColumnConfig['valuesRange'] {
  if (least === undefined || greatest === undefined || /inf|nan/i.test(least + greatest)) return undefined;
  try {
    for (const bound of [least, greatest]) (isFloat(type) ? types.double : type).parse(bound);
  } catch (error) {
    // SQLite keeps any value in any column.
    if (error instanceof DatabaseError) return undefined;
    throw error;
  }
  if (isTimestamp(type) || type.kind === 'date' || type.kind === 'time') return [least, greatest];
  if (isInteger(type))
    return [least, greatest].map((bound) => (Number.isSafeInteger(Number(bound)) ? Number(bound) : bound));
  return [least, greatest].map(Number).every(Number.isFinite) ? [least, greatest] : undefined;
}

export async function describeColumn(
  scan: Scan,
  table: RealTable,
  column: RealColumn,
  size: number,
  measures: Measures,
): Promise<ColumnConfig> {
  const { connection, server, textValues } = scan;
  const definition = definitionOf(scan, table, column);
  if (column.identity || column.generatedAs || size === 0) return definition;
  const described = { ...definition, nullRatio: column.nullable ? (size - measures.filled) / size : undefined };
  const type = server.readType(column);
  if (table.references.some(({ columns }) => columns.includes(column.name))) return described;
  if (hasRange(type)) {
    const valuesRange = rangeOf(type, measures);
    const isFractional = valuesRange && isNumber(type) && !isInteger(type);
    return { ...described, valuesRange, step: isFractional ? Number(`1e${-(type.scale ?? 2)}`) : undefined };
  }
  if (!type || !isText(type) || textValues === 0 || measures.filled === 0) return described;
  const quoted = server.quote(column.name);
  const found = await connection.query(
    `SELECT DISTINCT ${quoted} FROM ${server.path(table)} WHERE ${quoted} IS NOT NULL LIMIT ${textValues + 1}`,
  );
  return found.length > textValues ? described : { ...described, values: found.map(([text]) => text!).sort() };
}
