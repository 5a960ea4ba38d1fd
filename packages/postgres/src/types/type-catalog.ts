import { type DataType, parseTypeName } from '@holorm/core';

/** Types of one category may stand in for each other: numbers, strings, dates and so on, by the server's letters. */
export type Category = 'A' | 'B' | 'D' | 'E' | 'G' | 'I' | 'N' | 'P' | 'R' | 'S' | 'T' | 'U' | 'V' | 'X';

type Entry = readonly [category: Category, id?: number, arrayId?: number];

const ENTRIES: Readonly<Record<string, Entry>> = {
  boolean: ['B', 16, 1000],
  smallint: ['N', 21, 1005],
  integer: ['N', 23, 1007],
  bigint: ['N', 20, 1016],
  numeric: ['N', 1700, 1231],
  real: ['N', 700, 1021],
  'double precision': ['N', 701, 1022],
  money: ['N', 790, 791],
  oid: ['N', 26, 1028],
  regclass: ['N', 2205, 2210],
  regconfig: ['N', 3734, 3735],
  regtype: ['N', 2206, 2211],
  text: ['S', 25, 1009],
  'character varying': ['S', 1043, 1015],
  character: ['S', 1042, 1014],
  name: ['S', 19, 1003],
  citext: ['S'],
  date: ['D', 1082, 1182],
  'time without time zone': ['D', 1083, 1183],
  'time with time zone': ['D', 1266, 1270],
  'timestamp without time zone': ['D', 1114, 1115],
  'timestamp with time zone': ['D', 1184, 1185],
  interval: ['T', 1186, 1187],
  bytea: ['U', 17, 1001],
  uuid: ['U', 2950, 2951],
  json: ['U', 114, 199],
  jsonb: ['U', 3802, 3807],
  jsonpath: ['U', 4072, 4073],
  xml: ['U', 142, 143],
  tsvector: ['U', 3614, 3643],
  tsquery: ['U', 3615, 3645],
  macaddr: ['U', 829, 1040],
  macaddr8: ['U', 774, 775],
  inet: ['I', 869, 1041],
  cidr: ['I', 650, 651],
  bit: ['V', 1560, 1561],
  'bit varying': ['V', 1562, 1563],
  point: ['G', 600, 1017],
  lseg: ['G', 601, 1018],
  path: ['G', 602, 1019],
  box: ['G', 603, 1020],
  polygon: ['G', 604, 1027],
  line: ['G', 628, 629],
  circle: ['G', 718, 719],
  int4range: ['R', 3904, 3905],
  numrange: ['R', 3906, 3907],
  tsrange: ['R', 3908, 3909],
  tstzrange: ['R', 3910, 3911],
  daterange: ['R', 3912, 3913],
  int8range: ['R', 3926, 3927],
  int4multirange: ['R', 4451, 6150],
  nummultirange: ['R', 4532, 6151],
  tsmultirange: ['R', 4533, 6152],
  tstzmultirange: ['R', 4534, 6153],
  datemultirange: ['R', 4535, 6155],
  int8multirange: ['R', 4536, 6157],
  record: ['P', 2249, 2287],
  void: ['P', 2278],
  unknown: ['X', 25],
};

/** The names of the types that have a fixed number. */
export const BUILT_IN_TYPES: readonly string[] = Object.keys(ENTRIES).filter((name) => ENTRIES[name]![2]);

const PREFERRED = [
  'boolean',
  'double precision',
  'oid',
  'text',
  'timestamp with time zone',
  'interval',
  'inet',
  'bit varying',
];

/** Users name enums, so only other types are looked up by name. */
const entryOf = (type: DataType): Entry | undefined => (type.kind === 'enum' ? undefined : ENTRIES[type.name]);

export function categoryOf(type: DataType): Category {
  return type.kind === 'array' ? 'A' : type.kind === 'enum' ? 'E' : (entryOf(type)?.[0] ?? 'U');
}

/** Whether it wins a tie within its category. */
export function isPreferred(type: DataType): boolean {
  return PREFERRED.includes(type.name);
}

/** Enums and the types of extensions have no fixed number. Theirs follow from the name, above the built-in ones. */
export function typeId(type: DataType): number {
  const member = type.element ?? type;
  const fixed = entryOf(member)?.[type.element ? 2 : 1];
  if (fixed !== undefined && !member.rowOf) return fixed;
  const name = member.rowOf ?? member.name;
  let hash = 0;
  for (let i = 0; i < name.length; i++) hash = (hash * 131 + name.charCodeAt(i)) % 999_999_937;
  return 16384 + 2 * hash + (type.element ? 1 : 0);
}

const named = new Map<string, DataType>();

/** A type that the dialect's own tables name. */
export function builtIn(name: string): DataType {
  let type = named.get(name);
  if (!type) {
    type = parseTypeName(name.replace(/!$/, ''));
    if (!type) throw new TypeError(`The dialect names an unknown type, ${name}`);
    named.set(name, type);
  }
  return type;
}
