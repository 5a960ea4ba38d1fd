import {
  type DataType,
  type Datum,
  defineType,
  type Int,
  modifyType,
  numericOf,
  resolveType,
  type Storage,
  type TypeSystem,
  toInt,
  types,
  unsupported,
} from '@holorm/core';
import { limitedText, writeDate, writeDateTime, writeTime } from '@holorm/sql/dialect-kit';
import { isBinaryTypeName, otherType } from './other-types.ts';
import { ANY, affinityOf, BLOB, blobOf, FLOAT, INTEGER, NOCASE, NUMERIC, REAL, TEXT, toNumeric } from './types.ts';

// A column's values are computed in the type that its declared name suggests, and then stored as ORMs store them.

const TYPE_NAME = /^([a-z][\w ]*?)\s*(?:\(\s*(\d+)\s*(?:,\s*(\d+)\s*)?\))?(?:\s+collate\s+"?(\w+)"?)?$/i;

function named(written: string): DataType | undefined {
  const [, name, first, second, collation = 'binary'] = TYPE_NAME.exec(written.trim().toLowerCase()) ?? [];
  if (name === undefined) return undefined;
  if (collation !== 'binary' && collation !== 'nocase') throw unsupported(`the collation ${collation}`);
  if (/^(tiny|small)int$|^int2$/.test(name)) return types.smallint;
  if (/^(int|integer|mediumint|bigint|int8|unsigned big int)$/.test(name)) return types.bigint;
  if (/^(decimal|numeric)$/.test(name))
    return first ? numericOf(Math.min(15, Number(first)), Number(second ?? 0)) : types.numeric;
  if (/^(datetime|timestamp)$/.test(name)) return resolveType('timestamp', ['3']);
  if (/^(real|float|double( precision)?)$/.test(name)) return types.double;
  if (/^(boolean|date|time|json)$/.test(name)) return types[name as 'boolean' | 'date' | 'time' | 'json'];
  if (name === 'blob') return types.bytea;
  if (affinityOf(name) !== TEXT) return undefined;
  if (collation === 'nocase') return first ? limitedText(NOCASE, `nocase(${first})`, Number(first)) : NOCASE;
  return first ? resolveType('varchar', [first]) : types.text;
}

const STORABLE =
  /^(boolean|smallint|integer|bigint|numeric|real|double|text|varchar|uuid|bytea|date|time|timestamp|timestamptz|json|jsonb)$/;

/** The types that SQLite's own expressions have, for a column that takes its type from one. */
const OF_EXPRESSIONS = new Map<DataType, DataType>([
  ...[ANY, INTEGER, NUMERIC].map((type) => [type, NUMERIC] as const),
  ...[FLOAT, REAL].map((type) => [type, types.double] as const),
]);

/** Text that is one of some labels, and sorts as text. */
function labelled(kind: string, labels: readonly string[]): DataType | undefined {
  if (kind !== 'enum') return undefined;
  return modifyType(defineType<string>('enum', 'label', { parse: String }), `label(${labels})`, { labels });
}

const same = (value: Datum): Datum => value;

/** `load` is given any value at all, and must not pass on one of the wrong form. */
function storageOf(type: DataType, { type: declared, encoding }: { type?: string; encoding?: string }): Storage {
  const name = declared?.replace(/\s+collate\s.*/i, '').trim();
  const number = (stored: Datum): Datum => (typeof stored === 'string' ? 0 : stored);
  const asText = (write: (value: never) => string, affinity: DataType): Storage => ({
    type: affinity,
    store: write as Storage['store'],
    load: (stored) => type.parse(String(stored)),
  });
  const temporal = name !== undefined && affinityOf(name) === TEXT ? TEXT : NUMERIC;
  switch (type.kind) {
    case 'boolean':
    case 'smallint':
    case 'integer':
    case 'bigint':
      return { type: name === undefined || /^integer$/i.test(name) ? INTEGER : NUMERIC, store: same, load: number };
    case 'real':
    case 'double':
      return { type: REAL, store: same, load: number };
    case 'numeric':
      return { type: NUMERIC, store: toNumeric, load: (stored) => type.parse(String(stored)) };
    case 'bytea':
      return {
        type: name !== undefined && isBinaryTypeName(name) ? NUMERIC : BLOB,
        store: (hex) => blobOf(hex as string)!,
        load: (stored) => String(stored).slice(1),
      };
    case 'date':
      return asText(writeDate, temporal);
    case 'time':
      return asText(writeTime, temporal);
    case 'timestamp':
    case 'timestamptz':
      if (encoding !== 'milliseconds') return asText((value: Int) => writeDateTime(value, 3), temporal);
      return {
        type: NUMERIC,
        store: (value) => toInt(BigInt(value) / 1000n),
        load: (stored) =>
          typeof stored === 'string' ? type.parse(stored) : toInt(BigInt(Math.trunc(Number(stored))) * 1000n),
      };
    case 'other':
      return { type: NUMERIC, store: same, load: same };
    default:
      // SQLite knows no type `json`, and gives such a column numeric affinity.
      return { type: type.weigh ? NOCASE : name?.toLowerCase() === 'json' ? NUMERIC : TEXT, store: same, load: String };
  }
}

export const typeSystem: TypeSystem = {
  server: 'SQLite',
  named,
  adopt: (type) => (STORABLE.test(type.kind) ? type : OF_EXPRESSIONS.get(type)),
  other: otherType,
  labelled,
  storageOf,
};
