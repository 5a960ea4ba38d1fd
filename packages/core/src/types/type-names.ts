import { DatabaseError } from '../errors.ts';
import type { DataType, Int } from '../model/data-type.ts';
import { arrayOf } from './basic/array.ts';
import { invalidInput } from './basic/define.ts';
import { numericOf } from './basic/numeric.ts';
import { withLength } from './basic/text.ts';
import { withGeometryForm } from './rare/geometry-columns.ts';
import { modifyRareType, rareTypes } from './rare/rare-types.ts';
import { intervalOf } from './time/interval.ts';
import { withSecondsPrecision } from './time/timestamps.ts';
import { types } from './types.ts';

const ALIASES = {
  bool: 'boolean',
  int2: 'smallint',
  int: 'integer',
  int4: 'integer',
  int8: 'bigint',
  decimal: 'numeric',
  dec: 'numeric',
  float4: 'real',
  float8: 'double precision',
  float: 'double precision',
  varchar: 'character varying',
  'char varying': 'character varying',
  'national character varying': 'character varying',
  char: 'character',
  nchar: 'character',
  'national character': 'character',
  bpchar: 'character',
  time: 'time without time zone',
  timetz: 'time with time zone',
  timestamp: 'timestamp without time zone',
  timestamptz: 'timestamp with time zone',
  varbit: 'bit varying',
};

const INTERVAL_FIELDS =
  /^interval (year(?: to month)?|month|day(?: to (?:hour|minute|second))?|hour(?: to (?:minute|second))?|minute(?: to second)?|second)$/;

const index = (all: readonly DataType[]): Map<string, DataType> => new Map(all.map((type) => [type.name, type]));

let aliases: Map<string, string> | undefined;
let common: Map<string, DataType> | undefined;
let rare: Map<string, DataType> | undefined;

function findBase(written: string): DataType | undefined {
  aliases ??= new Map(Object.entries(ALIASES));
  common ??= index(Object.values(types));
  const name = aliases.get(written) ?? written;
  if (common.has(name)) return common.get(name);
  rare ??= index(rareTypes(parseTypeName));
  return rare.get(name);
}

function readModifier(text: string): number {
  if (/^-?\d+$/.test(text)) return Number(text);
  throw invalidInput('integer', text);
}

function floatOf(bits: number): DataType {
  if (bits >= 1 && bits <= 53) return bits <= 24 ? types.real : types.double;
  throw new DatabaseError(
    '22023',
    `precision for type float must be ${bits < 1 ? 'at least 1 bit' : 'less than 54 bits'}`,
  );
}

function applyModifiers(name: string, base: DataType, modifiers: readonly string[]): DataType | undefined {
  if (base.name === 'geometry' || base.name === 'geography')
    return withGeometryForm(base as DataType<string>, modifiers);
  const [first = 0, second = 0] = modifiers.map(readModifier);
  if (modifiers.length > (base.kind === 'numeric' ? 2 : 1)) throw new DatabaseError('22023', 'invalid type modifier');
  if (base.kind === 'numeric') return numericOf(first, second);
  if (base.kind === 'varchar' || base.kind === 'char') return withLength(base as DataType<string>, first);
  if (name === 'float') return floatOf(first);
  if (first < 0) throw new DatabaseError('22023', 'invalid type modifier');
  if (base.kind === 'interval') return intervalOf('', first);
  if (base.kind.startsWith('time')) return withSecondsPrecision(base as DataType<Int>, first);
  return modifyRareType(base as DataType<string>, first);
}

/** By any of the server's names for it, in lower case. Throws if the type exists but refuses the modifiers. */
export function resolveType(name: string, modifiers: readonly string[] = []): DataType | undefined {
  const fields = INTERVAL_FIELDS.exec(name)?.[1];
  if (fields) return intervalOf(fields, modifiers.map(readModifier)[0]);
  if (name[0] === '_') {
    const element = resolveType(name.replace(/^_+/, ''), modifiers);
    return element && arrayOf(element);
  }
  const base = findBase(name);
  if (!base) return undefined;
  const isOneLong = (base.kind === 'char' && name !== 'bpchar') || name === 'bit';
  if (modifiers.length === 0 && !isOneLong) return base;
  const type = applyModifiers(name, base, modifiers.length > 0 ? modifiers : ['1']);
  if (type) return type;
  throw new DatabaseError('42601', `type modifier is not allowed for type "${name}"`);
}

/** A whole spelling, in any case: `numeric(10,2)`, `timestamp(3) with time zone`, `text[]`. */
export function parseTypeName(text: string): DataType | undefined {
  const typeName = text.trim().toLowerCase().replace(/\s+/g, ' ');
  const match = /^([^()[\]]+?)(?: ?\(([^()]*)\)([a-z ]*?))?((?: ?\[\d*\])+| array)?$/.exec(typeName);
  if (!match) return undefined;
  const [, head, modifiers, tail = '', brackets] = match;
  const type = resolveType(
    `${head} ${tail.trim()}`.trim(),
    modifiers?.split(',').map((modifier) => modifier.trim()),
  );
  return type && brackets ? arrayOf(type) : type;
}
