import { MAX_SIZE } from '../../math/division.ts';
import { hash } from '../../math/hash.ts';
import type { DataType, Datum } from '../../model/data-type.ts';
import { mapSet, monotonicSet, type ValueSet } from '../../model/value-set.ts';
import { geometryFormOf } from '../../types/rare/geometry-columns.ts';
import { dateType } from '../../types/time/timestamps.ts';
import { listSet } from '../value-sets/list.ts';
import type { ValueRequest } from './request.ts';
import { codes, wordPairs } from './text.ts';

/** A set no larger than this is sorted on its first use, so it needs no spelling that keeps order. */
const FEW = 200;
const YEAR_2025 = 20089;

/** Input texts of distinct values. If it is `sorted`, the values are too. */
type Texts = (count: number, type: DataType) => ValueSet;

/** Formats whole numbers with equally many digits, which sort alike as text and by size. */
function numbered(most: number, format: (n: number, type: DataType) => string): Texts {
  return (count, type) => {
    let first = 100;
    while (9 * first < count && 100 * first <= most) first *= 10;
    return monotonicSet(Math.min(count, 9 * first), (index) => format(first + index, type));
  };
}

function worded(separator: string, format: (text: string) => string): Texts {
  return (count) => {
    const all = wordPairs(Infinity, count, separator);
    const stride = Math.floor(all.size / count);
    return monotonicSet(count, (index) => format(all.at(index * stride) as string));
  };
}

function named(...names: readonly string[]): Texts {
  return () => monotonicSet(names.length, (index) => names[index]!);
}

function unsorted(texts: Texts): Texts {
  return (count, type) => ({ ...texts(count, type), sorted: false });
}

const hex = (n: number, digits: number): string => n.toString(16).padStart(digits, '0');
const day = (n: number): string => dateType.format(YEAR_2025 + n);

/** Addresses that lead nowhere: those reserved for documentation, or else private ones. */
const addresses: Texts = (count) =>
  monotonicSet(count, (index) => {
    const n = index + 1;
    if (count <= FEW) return `192.0.2.${n}`;
    if (count < 2 ** 24) return `10.${n >> 16}.${(n >> 8) & 255}.${n & 255}`;
    return `2001:db8:0:1${hex(n, 16).replace(/.{4}/g, ':$&')}`;
  });

function hardware(bytes: number): Texts {
  const format = (index: number): string => `02${hex(index, 2 * bytes - 2)}`.replace(/(..)(?!$)/g, '$1:');
  return (count) => monotonicSet(Math.min(count, 256 ** (bytes - 1)), format);
}

const bits: Texts = (count, type) => codes(type.length ?? Math.max(7, count.toString(2).length), '01');

/** Members lie within ±1. The first one sorts the vectors, and the others are hashed. */
function vectors(most: number): Texts {
  const member = (n: number, i: number): number => (i === 0 ? Number(`0.${n}`) : (hash(i, n) >> 24) / 128);
  return numbered(most, (n, type) => `[${Array.from({ length: type.length ?? 3 }, (_, i) => member(n, i))}]`);
}

/** A valid longitude and latitude. */
const coordinates = (n: number, separator: string): string =>
  `${`${n}`.replace(/^../, '$&.')}${separator}${(hash(0, n) >> 19) / 64}`;

/** Well-known text of the kind that the column admits. A line or a ring runs from the point through two fixed ones. */
function place(n: number, type: DataType): string {
  const { kind, hasZ } = geometryFormOf(type);
  const [point, ...others] = [coordinates(n, ' '), '9 0', '9 1'].map((it) => (hasZ ? `${it} 0` : it));
  const body = kind.endsWith('polygon')
    ? `((${[point, ...others, point]}))`
    : kind.endsWith('linestring')
      ? `(${[point, ...others]})`
      : `(${point})`;
  return `${kind === 'geometry' ? 'point' : kind}${kind.startsWith('multi') ? `(${body})` : body}`;
}

const places = unsorted(numbered(1e14, place));

const RANGES: Readonly<Record<string, [most: number, format: (n: number) => string]>> = {
  int4: [1e9, (n) => `[${n},${n + 10})`],
  int8: [1e15, (n) => `[${n},${n + 10})`],
  num: [1e15, (n) => `[${n},${n}.5)`],
  date: [1e6, (n) => `[${day(n)},${day(n + 7)})`],
  ts: [1e6, (n) => `[${day(n)} 09:00,${day(n)} 17:00)`],
  tstz: [1e6, (n) => `[${day(n)} 09:00Z,${day(n)} 17:00Z)`],
};

function textsFor(name: string): Texts | undefined {
  const [, element = '', multi] = /^(.*?)(multi)?range$/.exec(name) ?? [];
  const range = RANGES[element];
  if (range) return numbered(range[0], (n) => (multi ? `{${range[1](n)}}` : range[1](n)));
  return new Map<string, Texts>([
    ['tsvector', unsorted(worded(' ', String))],
    ['tsquery', worded('&', String)],
    ['xml', worded(' ', (text) => `<note>${text}</note>`)],
    ['hstore', worded(' ', (text) => `"label"=>"${text}"`)],
    ['ltree', worded('.', String)],
    ['name', worded('-', String)],
    ['vector', vectors(1e5)],
    ['halfvec', vectors(1e2)],
    ['point', numbered(1e14, (n) => `(${coordinates(n, ',')})`)],
    ['line', numbered(1e15, (n) => `{1,-1,${n}}`)],
    ['lseg', numbered(1e15, (n) => `[(0,0),(${n},1)]`)],
    ['box', numbered(1e15, (n) => `(${n},1),(0,0)`)],
    ['path', numbered(1e15, (n) => `[(0,0),(${n},1)]`)],
    ['polygon', numbered(1e15, (n) => `((0,0),(${n},0),(0,1))`)],
    ['circle', numbered(1e15, (n) => `<(0,0),${n}>`)],
    ['cube', numbered(1e15, (n) => `(${n},1)`)],
    ['jsonpath', numbered(1e15, (n) => `$.key${n}`)],
    ['geometry', places],
    ['geography', places],
    ['inet', addresses],
    ['cidr', addresses],
    ['macaddr', hardware(6)],
    ['macaddr8', hardware(8)],
    ['money', numbered(1e15, (n) => `${n}.99`)],
    ['oid', numbered(1e9, String)],
    ['regclass', named('pg_class', 'pg_index', 'pg_type')],
    ['regconfig', named('english', 'simple')],
    ['regtype', named('boolean', 'integer', 'text')],
    ['bit', bits],
    ['bit varying', bits],
    ['time with time zone', (count) => monotonicSet(Math.min(count, 86400), (n) => clock(count <= FEW ? n * 300 : n))],
  ]).get(name);
}

function clock(seconds: number): string {
  return `${new Date(seconds * 1000).toISOString().slice(11, 19)}+00`;
}

export function defaultRareValues({ type, atLeast }: ValueRequest): ValueSet {
  const texts = textsFor(type.name)?.(Math.min(MAX_SIZE, Math.max(FEW, atLeast)), type);
  if (!texts) return listSet([], type);
  // Vectors are long, and already formatted as the type would format them.
  if (type.name === 'vector') return texts;
  const values = mapSet(texts, (text) => type.fit(type.parse(text as string)));
  if (values.sorted || values.size > FEW || type.ordering === 'none') return values;
  let sorted: Datum[] | undefined;
  return monotonicSet(values.size, (index) => {
    sorted ??= Array.from({ length: values.size }, (_, i) => values.at(i)).sort(type.compare);
    return sorted[index]!;
  });
}
