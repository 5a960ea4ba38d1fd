import { floorMulDiv, MAX_SIZE } from '../../math/division.ts';
import { randomBelow } from '../../math/hash.ts';
import type { Datum } from '../../model/data-type.ts';
import type { ValueSet } from '../../model/value-set.ts';
import { packValues } from '../../types/basic/members.ts';

const MOST_MEMBERS = 3;

/** Arrays of one to three different members. They sort by their first member, and then by their length. */
export function arraysOf(members: ValueSet, seed: number): ValueSet {
  const lengths = Math.min(MOST_MEMBERS, members.size);
  const reach = Math.floor((members.size - 1) / (lengths - 1));
  // Where the arrays outnumber the indexes, their first members are still spread over all the members.
  const groups = Math.ceil(MAX_SIZE / lengths);
  const thinned = (index: number): number => floorMulDiv(Math.floor(index / lengths), members.size, groups);
  return {
    size: Math.min(MAX_SIZE, members.size * lengths),
    sorted: members.sorted,
    distinct: members.distinct,
    at(index: number): Datum {
      const first = members.size * lengths > MAX_SIZE ? thinned(index) : Math.floor(index / lengths);
      const values = [members.at(first)];
      for (let member = first; values.length <= index % lengths; ) {
        const step = 1 + randomBelow(seed + values.length, first, reach);
        member = member >= members.size - step ? member - (members.size - step) : member + step;
        values.push(members.at(member));
      }
      return packValues(values);
    },
  };
}
