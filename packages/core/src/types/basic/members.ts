import type { DataType, Value } from '../../model/data-type.ts';
import { compareLists } from './order.ts';

/** JSON has no bigint, infinity or negative zero, so those travel as their digits inside a list. */
type Packed = string | number | null | [string];

function pack(value: Value): Packed {
  if (typeof value === 'bigint') return [`${value}n`];
  if (typeof value !== 'number') return value;
  if (Object.is(value, -0)) return ['-0'];
  return Number.isFinite(value) ? value : [String(value)];
}

function unpack(member: Packed): Value {
  if (!Array.isArray(member)) return member;
  return member[0].endsWith('n') ? BigInt(member[0].slice(0, -1)) : Number(member[0]);
}

/** The members of an array or a record, as one primitive. */
export function packValues(values: readonly Value[]): string {
  return JSON.stringify(values.map(pack));
}

export function unpackValues(packed: string): Value[] {
  return (JSON.parse(packed) as Packed[]).map(unpack);
}

/** Member by member, with NULL equal to itself and above every value. */
export function compareMembers(a: string, b: string, typeAt: (index: number) => DataType): number {
  if (a === b) return 0;
  return compareLists(unpackValues(a), unpackValues(b), (x, y, index) =>
    x === null || y === null ? Number(x === null) - Number(y === null) : typeAt(index).compare(x, y),
  );
}

export function orderingOfMembers(members: readonly DataType[]): DataType['ordering'] {
  if (members.some((type) => type.ordering === 'none')) return 'none';
  return members.some((type) => type.ordering === 'equality') ? 'equality' : 'custom';
}
