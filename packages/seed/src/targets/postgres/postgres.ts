import {
  arrayOf,
  DatabaseError,
  type DataType,
  type DialectName,
  enumType,
  formatType,
  isInteger,
  isNumber,
  isText,
  parseTypeName,
} from '@holorm/core';
import { postgres } from '@holorm/postgres';
import { roundTrip } from '../../plan/round-trip.ts';
import { doubleQuoted, type Server } from '../../plan/server.ts';
import { type CellFormatter, hasDigits, plainFormatter } from '../../source/formatters.ts';
import type { SourceColumn } from '../../source/selection.ts';
import { readNameContext, readTables } from './catalog.ts';
import { load } from './load.ts';
import { withSession } from './session.ts';
import { postgresPath, postgresString } from './text.ts';

function literal(type: DataType): CellFormatter {
  const plain = plainFormatter(type);
  if (type.kind === 'boolean') return plain;
  return (value) => {
    const text = plain(value);
    return isNumber(type) && hasDigits(text) && text !== '-0' ? text : postgresString(text);
  };
}

function typeFor({ type }: SourceColumn, from: DialectName): string {
  if (from === 'postgres') return formatType(type);
  if (isInteger(type) && type.bounds)
    return type.bounds[1] < 2 ** 15 ? 'smallint' : type.bounds[1] < 2 ** 31 ? 'integer' : 'bigint';
  if (isText(type))
    return type.length === undefined || /text/.test(formatType(type)) ? 'text' : `character varying(${type.length})`;
  if (type.kind === 'numeric')
    return type.precision === undefined ? 'numeric' : `numeric(${type.precision},${type.scale ?? 0})`;
  if (type.kind === 'double') return 'double precision';
  return type.kind === 'enum' || type.kind === 'other' ? 'text' : type.kind;
}

const readType: Server['readType'] = ({ type, enumLabels }) => {
  const labelled = enumLabels && enumType(type.replace(/\[\]$/, ''), enumLabels);
  if (labelled) return type.endsWith('[]') ? arrayOf(labelled) : labelled;
  try {
    return parseTypeName(type);
  } catch (error) {
    if (error instanceof DatabaseError) return undefined;
    throw error;
  }
};

const keeps: Server['keeps'] = (type, column) => {
  const stored = column.domain ?? column;
  // Holorm lacks "char", which keeps a text's first byte, and its money is no number.
  const [, special, brackets = ''] = /^("char"|money)(\[\])?$/.exec(stored.type) ?? [];
  const standIn =
    special === '"char"' ? 'varchar(1)' : special && isNumber(type.element ?? type) ? 'numeric(19,2)' : undefined;
  return roundTrip(type, readType(standIn ? { type: standIn + brackets } : stored), plainFormatter(type));
};

export const postgresServer: Server = {
  family: 'postgres',
  dialect: postgres,
  quote: doubleQuoted,
  path: postgresPath,
  literal,
  typeFor,
  readType,
  keeps,
  withSession,
  readNameContext,
  readTables,
  load,
};
