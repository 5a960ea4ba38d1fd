import { DatabaseError, type DataType, type Datum, type DialectName, isInteger, isText, types } from '@holorm/core';
import { sqlite } from '@holorm/sqlite';
import { doubleQuoted, type Server } from '../../plan/server.ts';
import type { SourceColumn } from '../../source/selection.ts';
import { readNameContext, readTables } from './catalog.ts';
import { load } from './load.ts';
import { withSession } from './session.ts';
import { isStored, sqliteLiteral, sqliteValue } from './values.ts';

const BY_KIND: Partial<Record<DataType['kind'], string>> = {
  boolean: 'boolean',
  real: 'real',
  double: 'real',
  bytea: 'blob',
  date: 'date',
  time: 'time',
  timestamp: 'datetime',
  timestamptz: 'datetime',
};

/** A float holds 15 digits, so a wider decimal is kept as text. */
function typeFor({ type, origin }: SourceColumn, from: DialectName): string {
  if (from === 'sqlite' && origin.declared?.typeName && !/^(enum|uuid|string)$/i.test(origin.declared.typeName))
    return origin.declared.typeName;
  if (isStored(type) && !origin.declared) return type.name.replace(/ affinity$/, '');
  const own = from === 'sqlite' ? (origin.declared?.type ?? type) : type;
  if (isInteger(own)) return 'integer';
  if (own.kind === 'numeric')
    return from === 'sqlite'
      ? 'numeric'
      : (own.precision ?? 16) <= 15
        ? `decimal(${own.precision},${own.scale ?? 0})`
        : 'text';
  if (own.kind === 'varchar' && own.length) return `varchar(${own.length})`;
  return BY_KIND[own.kind] ?? (from === 'sqlite' && isStored(own) ? '' : 'text');
}

/** SQLite checks no length or scale. It does turn text that looks like a number into one, and a number into a float. */
const keeps: Server['keeps'] = (type, { type: declared }) => {
  const isKeptAsGiven = !/int/i.test(declared) && /char|clob|text|blob|^$/i.test(declared);
  const isReal = /real|floa|doub/i.test(declared);
  if (
    isKeptAsGiven ||
    !(isText(type) || type.kind === 'enum' || type.kind === 'numeric' || (isReal && isInteger(type)))
  )
    return undefined;
  return (value: Datum) => {
    const number = Number(value);
    if (!isText(type) && type.kind !== 'enum')
      return Number.isNaN(number) || types.numeric.compare(types.numeric.parse(String(number)), String(value)) === 0;
    return Number.isNaN(number) || String(value).trim() === '' || (isStored(type) && String(number) === value);
  };
};

export const sqliteServer: Server = {
  family: 'sqlite',
  dialect: sqlite,
  quote: doubleQuoted,
  path: ({ name }) => doubleQuoted(name),
  literal(type) {
    const convert = sqliteValue(type);
    return (value) => sqliteLiteral(convert(value));
  },
  typeFor,
  readType({ type }) {
    try {
      return sqlite.rules.typeSystem!.named(type);
    } catch (error) {
      if (error instanceof DatabaseError) return undefined;
      throw error;
    }
  },
  keeps,
  withSession,
  readNameContext,
  readTables,
  load,
};
