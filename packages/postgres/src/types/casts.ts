import {
  DatabaseError,
  type DataType,
  type Datum,
  type Int,
  isEndless,
  isFiniteNumeric,
  joinTimestamp,
  MICROS_PER_DAY,
  packInterval,
  packValues,
  readJson,
  readVector,
  splitTimestamp,
  trimPadding,
  types,
  unpackInterval,
  unpackValues,
  unsupported,
  type Value,
  withoutModifiers,
} from '@holorm/core';
import type { CastContext, Conversion } from '@holorm/sql';
import { networkOf } from './address-forms.ts';
import { convertNumber, numberWidth } from './number-casts.ts';
import { hstoreToJson } from './to-json.ts';
import { builtIn, categoryOf } from './type-catalog.ts';

type Convert = (value: never, from: DataType, to: DataType) => Value;
type Rule = readonly [from: string, to: string, context: CastContext, convert: 'same' | Convert];

const STRICTNESS: Readonly<Record<CastContext, number>> = { implicit: 0, assignment: 1, explicit: 2 };

/** For types that hold a value alike but order it differently. */
const relabel = (value: Datum): Datum => value;
const throughText = (value: Datum, from: DataType, to: DataType): Datum => to.parse(from.format(value));

function refuse(_value: Datum, from: DataType, to: DataType): never {
  throw unsupported(`the cast from ${from.name} to ${to.name}`);
}

export function dateToTimestamp(days: number): Int {
  if (isEndless(days)) return days;
  const midnight = joinTimestamp(days, 0);
  if (midnight < 2n ** 63n) return midnight;
  throw new DatabaseError('22008', 'date out of range for timestamp');
}

export function timeOfDay(micros: bigint): number {
  return (Number(micros % BigInt(MICROS_PER_DAY)) + MICROS_PER_DAY) % MICROS_PER_DAY;
}

function fromJsonb(text: string, _from: DataType, to: DataType): Value {
  const json = readJson(text);
  if (to.kind === 'boolean' && typeof json === 'boolean') return Number(json);
  if (to.kind !== 'boolean' && /^[-\d]/.test(text)) return apply(findCast(types.numeric, to, 'explicit')!, text);
  const kind = { '"': 'string', '[': 'array', '{': 'object', n: 'null', t: 'boolean', f: 'boolean' }[text[0]!];
  throw new DatabaseError('22023', `cannot cast jsonb ${kind ?? 'numeric'} to type ${to.name}`);
}

function toMoney(value: Datum, from: DataType, to: DataType): Datum {
  if (isFiniteNumeric(String(value))) return throughText(value, from, to);
  throw new DatabaseError('0A000', `cannot convert ${value === 'NaN' ? 'NaN' : 'infinity'} to bigint`);
}

function arrayToVector(packed: string, { element }: DataType, to: DataType): Datum {
  const members = unpackValues(packed);
  if (members.includes(null)) throw new DatabaseError('22004', 'array must not contain nulls');
  return to.parse(`[${members.map((member) => element!.format(member!))}]`);
}

const withMask = (address: string): string =>
  address.includes('/') ? address : `${address}/${address.includes(':') ? 128 : 32}`;

/** Each side lists types, parted by spaces. */
function listRules(): Rule[] {
  const strings = 'text varchar bpchar citext';
  const stamps = 'timestamp timestamptz';
  return [
    ['text varchar', 'text varchar', 'implicit', 'same'],
    ['text varchar', 'bpchar', 'implicit', relabel],
    ['text varchar', 'name regclass', 'implicit', throughText],
    ['bpchar', 'text varchar', 'implicit', trimPadding],
    ['bpchar', 'name', 'implicit', (value: string, _from, to) => to.parse(trimPadding(value))],
    ['bpchar', 'citext', 'assignment', trimPadding],
    ['citext', 'text varchar', 'implicit', relabel],
    ['name', 'text', 'implicit', 'same'],
    ['bool', strings, 'assignment', (value: number) => (value ? 'true' : 'false')],
    ['bool', 'int4', 'explicit', 'same'],
    ['int4', 'bool', 'explicit', (value: number) => Number(value !== 0)],
    ['date', stamps, 'implicit', dateToTimestamp],
    ['timestamp', 'timestamptz', 'implicit', 'same'],
    ['timestamptz', 'timestamp', 'assignment', 'same'],
    [stamps, 'date', 'assignment', (value: Int) => (isEndless(value) ? value : splitTimestamp(value)[0])],
    [stamps, 'time', 'assignment', (value: Int) => (isEndless(value) ? null : splitTimestamp(value)[1])],
    ['timestamptz', 'timetz', 'assignment', throughText],
    ['time', 'timetz', 'implicit', throughText],
    ['timetz', 'time', 'assignment', throughText],
    ['time', 'interval', 'implicit', (value: number) => packInterval({ months: 0, days: 0, micros: BigInt(value) })],
    ['interval', 'time', 'assignment', (value: string) => timeOfDay(unpackInterval(value).micros)],
    ['json', 'jsonb', 'assignment', throughText],
    ['jsonb', 'json', 'assignment', relabel],
    ['jsonb', 'bool int2 int4 int8 numeric float4 float8', 'explicit', fromJsonb],
  ];
}

/** Kept apart, so that common casts never build the rarer types. */
function listRareRules(): Rule[] {
  const ranges = ['int4', 'int8', 'num', 'ts', 'tstz', 'date'];
  return [
    ['int2 int4 int8', 'oid', 'implicit', throughText],
    ['oid', 'int8', 'assignment', 'same'],
    ['oid', 'int4', 'assignment', (value: number) => value | 0],
    ['int2 int4 int8 oid', 'regclass regtype regconfig', 'implicit', refuse],
    ['regclass regtype regconfig', 'oid', 'implicit', refuse],
    ['regclass regtype regconfig', 'int4 int8', 'assignment', refuse],
    ['int4 int8 numeric', 'money', 'assignment', toMoney],
    ['money', 'numeric', 'assignment', (value: Int, from) => from.format(value).replace(/[$,]/g, '')],
    ['cidr', 'inet', 'implicit', throughText],
    ['inet', 'cidr', 'assignment', networkOf],
    ['inet', 'text varchar bpchar citext', 'assignment', withMask],
    ['macaddr', 'macaddr8', 'implicit', throughText],
    ['macaddr8', 'macaddr', 'implicit', refuse],
    ['bit varbit', 'bit varbit', 'implicit', 'same'],
    ['int4 int8', 'bit', 'explicit', refuse],
    ['bit', 'int4 int8', 'explicit', refuse],
    ['box path', 'polygon', 'assignment', refuse],
    ['point', 'box', 'assignment', refuse],
    ['polygon', 'path', 'assignment', refuse],
    ['box circle polygon lseg', 'point', 'explicit', refuse],
    ['box circle polygon', 'lseg box circle polygon', 'explicit', refuse],
    ['geometry', 'geography', 'implicit', throughText],
    ['geography', 'geometry', 'explicit', relabel],
    ['vector halfvec', 'vector halfvec', 'implicit', throughText],
    ['int4[] float4[] float8[] numeric[]', 'vector halfvec', 'assignment', arrayToVector],
    ['vector', 'float4[]', 'implicit', (value: string) => packValues(readVector(value))],
    ['halfvec', 'float4[]', 'assignment', (value: string) => packValues(readVector(value))],
    ['hstore', 'json jsonb', 'explicit', (value: string, _from, to) => to.parse(hstoreToJson(value))],
    ...ranges.map(
      (prefix): Rule => [
        `${prefix}range`,
        `${prefix}multirange`,
        'explicit',
        (value: string, _from, to) => to.parse(`{${value}}`),
      ],
    ),
  ];
}

function indexRules(rules: readonly Rule[]): Map<string, Rule> {
  const index = new Map<string, Rule>();
  const names = (list: string): string[] => list.split(' ').map((name) => builtIn(name).name);
  for (const rule of rules) {
    for (const from of names(rule[0])) for (const to of names(rule[1])) index.set(`${from}>${to}`, rule);
  }
  return index;
}

let commonRules: Map<string, Rule> | undefined;
let rareRules: Map<string, Rule> | undefined;

function findRule(from: DataType, to: DataType): Rule | undefined {
  const key = `${from.name}>${to.name}`;
  commonRules ??= indexRules(listRules());
  if (commonRules.has(key) || (from.kind !== 'other' && to.kind !== 'other')) return commonRules.get(key);
  rareRules ??= indexRules(listRareRules());
  return rareRules.get(key);
}

export function apply(conversion: Conversion, value: Value): Value {
  return conversion === 'same' || value === null ? value : conversion(value);
}

function memberwise(conversions: readonly (Conversion | undefined)[]): Conversion | undefined {
  if (conversions.includes(undefined)) return undefined;
  if (conversions.every((conversion) => conversion === 'same')) return 'same';
  const convert = (member: Value, i: number): Value => apply(conversions[i % conversions.length]!, member);
  return (value) => packValues(unpackValues(value as string).map(convert));
}

export function findCast(from: DataType, to: DataType, context: CastContext): Conversion | undefined {
  if (from.kind === 'unknown') return to.kind === 'unknown' ? 'same' : (value) => to.parse(value as string);
  if (from.element && to.element) return memberwise([findCast(from.element, to.element, context)]);
  if (from.fields && to.fields) {
    if (from.fields.length !== to.fields.length) return undefined;
    return memberwise(from.fields.map((field, i) => findCast(field.type, to.fields![i]!.type, context)));
  }
  if (from.name === to.name) return 'same';

  const allows = (needed: CastContext): boolean => STRICTNESS[context] >= STRICTNESS[needed];
  const target = withoutModifiers(to);
  if (numberWidth(from) >= 0 && numberWidth(to) >= 0) {
    return numberWidth(from) < numberWidth(to) || allows('assignment') ? convertNumber(from, target) : undefined;
  }
  const rule = findRule(from, to);
  if (rule) {
    const [, , needed, convert] = rule;
    if (!allows(needed)) return undefined;
    return convert === 'same' ? convert : (value) => convert(value as never, from, target);
  }
  const goesThroughText =
    categoryOf(to) === 'S' ? allows('assignment') : categoryOf(from) === 'S' && allows('explicit');
  return goesThroughText ? (value) => throughText(value, from, target) : undefined;
}

export function castsImplicitly(from: DataType, to: DataType): boolean {
  return findCast(from, to, 'implicit') !== undefined;
}
