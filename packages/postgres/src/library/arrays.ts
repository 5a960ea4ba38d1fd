import { DatabaseError, type DataType, type Datum, unsupported, type Value } from '@holorm/core';
import { nullAware, type Overload, type ResolvedCall, scalar } from '../overloads/declare.ts';

type Members = readonly Value[];

/** A tenth of the server's limit, which the runtime could not hold as one string. */
const MAX_LENGTH = 13_421_772;

const elementOf = ({ parameters }: ResolvedCall): DataType => parameters[0]!.element!;

/** Finds NULL too, as IS NOT DISTINCT FROM would. */
function matcher(wanted: Datum | undefined, site: ResolvedCall): (member: Value) => boolean {
  const { compare, ordering, name } = elementOf(site);
  if (ordering === 'none') throw new DatabaseError('42883', `could not identify an equality operator for type ${name}`);
  if (wanted === undefined) return (member) => member === null;
  return (member) => member !== null && compare(member, wanted) === 0;
}

const isIn =
  (members: Members, site: ResolvedCall) =>
  (wanted: Value): boolean =>
    wanted !== null && members.some(matcher(wanted, site));

/** An empty array has no dimensions at all. */
const ofFirstDimension = (members: Members, dimension: number, answer: number): number | null =>
  members.length > 0 && dimension === 1 ? answer : null;

function positions(members: Members, wanted: Datum | undefined, site: ResolvedCall): number[] {
  const matches = matcher(wanted, site);
  return members.flatMap((member, i) => (matches(member) ? [i + 1] : []));
}

function fill(member: Datum | undefined, lengths: Members | undefined): Value[] {
  if (!lengths || lengths.includes(null)) throw new DatabaseError('22004', 'dimension values cannot be null');
  if (lengths.length > 1) throw unsupported('arrays of more than one dimension');
  const length = Number(lengths[0] ?? 0);
  if (length < 0 || length > MAX_LENGTH)
    throw new DatabaseError('54000', `array size exceeds the maximum allowed (${MAX_LENGTH})`);
  return Array<Value>(length).fill(member ?? null);
}

export function arrayOverloads(): Overload[] {
  return [
    scalar('@>(anyarray, anyarray): bool', (a, b, site) => b.every(isIn(a, site))),
    scalar('<@(anyarray, anyarray): bool', (a, b, site) => a.every(isIn(b, site))),
    scalar('&&(anyarray, anyarray): bool', (a, b, site) => a.some(isIn(b, site))),
    nullAware('|| array_cat(anycompatiblearray, anycompatiblearray): anycompatiblearray', (a, b) =>
      a && b ? [...a, ...b] : (a ?? b),
    ),
    nullAware('|| array_append(anycompatiblearray, anycompatible): anycompatiblearray', (a, last) => [
      ...(a ?? []),
      last ?? null,
    ]),
    nullAware('|| array_prepend(anycompatible, anycompatiblearray): anycompatiblearray', (first, a) => [
      first ?? null,
      ...(a ?? []),
    ]),
    scalar('cardinality(anyarray): int4', (a) => a.length),
    scalar('array_length array_upper(anyarray, int4): int4', (a, dimension) =>
      ofFirstDimension(a, dimension, a.length),
    ),
    scalar('array_lower(anyarray, int4): int4', (a, dimension) => ofFirstDimension(a, dimension, 1)),
    scalar('array_ndims(anyarray): int4', (a) => ofFirstDimension(a, 1, 1)),
    scalar('array_dims(anyarray): text', (a) => (a.length > 0 ? `[1:${a.length}]` : null)),
    nullAware('array_position(anycompatiblearray, anycompatible, int4?): int4', (a, wanted, start, site) =>
      positions(a ?? [], wanted, site).find((position) => position >= (start ?? 1)),
    ),
    nullAware(
      'array_positions(anycompatiblearray, anycompatible): int4[]',
      (a, wanted, site) => a && positions(a, wanted, site),
    ),
    nullAware('array_remove(anycompatiblearray, anycompatible): anycompatiblearray', (a, unwanted, site) => {
      const matches = matcher(unwanted, site);
      return a?.filter((member) => !matches(member));
    }),
    nullAware(
      'array_replace(anycompatiblearray, anycompatible, anycompatible): anycompatiblearray',
      (a, from, to, site) => {
        const matches = matcher(from, site);
        return a?.map((member) => (matches(member) ? (to ?? null) : member));
      },
    ),
    nullAware('array_fill(anyelement, int4[]): anyarray', fill),
    scalar('width_bucket(anycompatible, anycompatiblearray): int4', (value, bounds, { parameters }) => {
      if (bounds.includes(null)) throw new DatabaseError('22004', 'thresholds array must not contain NULLs');
      return bounds.filter((bound) => parameters[0]!.compare(bound!, value) <= 0).length;
    }),
    { signature: 'array_fill(anyelement, int4[], int4[]): anyarray' },
    scalar('trim_array(anyarray, int4): anyarray', (a, count) => {
      if (count >= 0 && count <= a.length) return a.slice(0, a.length - count);
      throw new DatabaseError('2202E', `number of elements to trim must be between 0 and ${a.length}`);
    }),
    nullAware('array_to_string(anyarray, text, text?): text', (a, delimiter, ifNull, site) => {
      if (delimiter === undefined) return null;
      return a
        ?.flatMap((member) => (member === null ? (ifNull ?? []) : elementOf(site).format(member)))
        .join(delimiter);
    }),
  ];
}
