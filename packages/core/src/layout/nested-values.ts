import { MAX_SIZE } from '../arithmetic/division.ts';
import type { ColumnSource } from '../columns/column-source.ts';
import { problemAt } from '../config/config-error.ts';
import { randomBelow } from '../random/hash.ts';
import { cellOf } from '../schema/literals.ts';
import type { ColumnSpec } from '../schema/specs.ts';
import type { Column } from '../schema/table.ts';
import { spellType } from '../types/define.ts';
import { toPlain } from '../types/plain.ts';
import type { Assembly } from './layout.ts';

const USUAL_LENGTH = [1, 3] as const;
const LONGEST = 10_000;

function plainCell({ type, source }: Column, row: number): unknown {
  const value = source.at(row);
  return value !== null && type.kind === 'numeric' ? Number(value) : toPlain(type, value);
}

/** An object's fields are the columns of a table of their own, and an array's items are a run of rows in one. */
export function nestedSource(column: ColumnSpec, size: number, assembly: Assembly): ColumnSource {
  const { fields, items, length, place } = column.settings;
  const { type, seed } = column;
  const [least = 0, most = 0] = length ?? USUAL_LENGTH;
  if (least > most || most > LONGEST) {
    throw problemAt(
      place.at('length'),
      `length takes the least and the most items, up to ${LONGEST}. Example: length: [1, 5]`,
    );
  }
  let compute: (row: number) => unknown;
  if (fields) {
    const members = assembly.nested(column, [...fields], size);
    compute = (row) => Object.fromEntries(members.map((member) => [member.name, plainCell(member, row)]));
  } else {
    const count = Math.min(MAX_SIZE, size * most);
    const isListed = type.element && !type.element.labels;
    const [member] = assembly.nested(
      column,
      [['item', { ...(isListed && { type: spellType(type.element) }), ...items! }]],
      count,
    );
    compute = (row) =>
      Array.from({ length: least + randomBelow(seed, row, most - least + 1) }, (_, at) =>
        plainCell(member!, (row * most + at) % count),
      );
  }
  const at: ColumnSource['at'] = (row) => cellOf(compute(row), type, place.at(fields ? 'fields' : 'items'));
  at(0);
  return { at };
}
