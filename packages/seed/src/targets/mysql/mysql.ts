import {
  DatabaseError,
  type DataType,
  type DialectName,
  formatType,
  isNumber,
  isText,
  isTimestamp,
  types,
} from '@holorm/core';
import { mariadb } from '@holorm/mysql';
import { roundTrip } from '../../plan/round-trip.ts';
import type { Server } from '../../plan/server.ts';
import { type CellFormatter, hasDigits, jsonFormatter, plainFormatter } from '../../source/formatters.ts';
import type { SourceColumn } from '../../source/selection.ts';
import { readNameContext, readTables } from './catalog.ts';
import { load } from './load.ts';
import { withSession } from './session.ts';
import { backticked, mysqlString } from './text.ts';

/** Timestamps are in UTC, and arrays are JSON. */
function textFormatter(type: DataType): CellFormatter {
  if (type.kind === 'boolean') return String;
  if (isTimestamp(type)) return types.timestamp.format as CellFormatter;
  return type.element ? jsonFormatter(type) : plainFormatter(type);
}

const isShape = (type: DataType): boolean =>
  type.name === 'geometry' && type.usualValues !== undefined && type.ordering === 'none';

function literal(type: DataType): CellFormatter {
  const format = textFormatter(type);
  if (type.kind === 'bytea') return (hex) => `x'${hex}'`;
  if (isShape(type)) return (value) => `ST_GeomFromText(${mysqlString(format(value))})`;
  if (!isNumber(type) && type.kind !== 'boolean') return (value) => mysqlString(format(value));
  return (value) => {
    const text = format(value);
    return hasDigits(text) ? text : mysqlString(text);
  };
}

const EXACT = ' COLLATE utf8mb4_bin';

const BY_KIND: Partial<Record<DataType['kind'], string>> = {
  boolean: 'tinyint(1)',
  smallint: 'smallint',
  integer: 'int',
  bigint: 'bigint',
  real: 'float',
  double: 'double',
  uuid: 'char(36)',
  date: 'date',
  time: 'time(6)',
  timestamp: 'datetime(6)',
  timestamptz: 'datetime(6)',
  json: 'json',
  jsonb: 'json',
  array: 'json',
};

/** Text from another dialect minds case, so that its keys stay unique. An index holds no TEXT or BLOB whole. */
function typeFor({ type }: SourceColumn, from: DialectName, isKeyed: boolean): string {
  const length = type.length ?? (isKeyed ? 255 : undefined);
  if (from === 'mysql' || from === 'mariadb') {
    const typeName = formatType(type)
      .replace(/ binary$/, EXACT)
      .replace(/^json text$/, 'json');
    const whole = isKeyed
      ? typeName.replace(/^\w*text/, 'varchar(255)').replace(/^\w*blob/, 'varbinary(255)')
      : typeName;
    return type.labels ? whole.replaceAll('\\', '\\\\') : whole;
  }
  if (type.kind === 'enum') return `enum(${type.labels!.map(mysqlString)})${EXACT}`;
  if (type.kind === 'numeric')
    return `decimal(${Math.min(type.precision ?? 65, 65)},${Math.min(type.scale ?? 30, 30)})`;
  if (type.kind === 'bytea') return isKeyed ? 'varbinary(255)' : 'longblob';
  const text =
    isText(type) && length !== undefined && length <= 4096
      ? `varchar(${length})`
      : isKeyed
        ? 'varchar(255)'
        : 'longtext';
  return BY_KIND[type.kind] ?? text + (type.kind === 'citext' ? '' : EXACT);
}

const readType: Server['readType'] = ({ type }) => {
  try {
    return mariadb.rules.typeSystem!.named(type);
  } catch (error) {
    if (error instanceof DatabaseError) return undefined;
    throw error;
  }
};

export const mysqlServer: Server = {
  family: 'mysql',
  dialect: mariadb,
  quote: backticked,
  path: ({ name }) => backticked(name),
  literal,
  typeFor,
  readType,
  keeps: (type, column) => roundTrip(type, readType(column), textFormatter(type)),
  withSession,
  readNameContext,
  readTables,
  load,
};
