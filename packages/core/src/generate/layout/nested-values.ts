import { unlessInvalid } from '../../errors.ts';
import { MAX_SIZE } from '../../math/division.ts';
import { randomBelow } from '../../math/hash.ts';
import type { ColumnSource } from '../../model/column-source.ts';
import type { Column } from '../../model/table.ts';
import { formatType } from '../../types/basic/define.ts';
import { toPlain } from '../../types/plain.ts';
import { problemAt } from '../config/config-error.ts';
import { MAX_CONFIG_DEPTH, MOST_MEMBERS } from '../config/shape.ts';
import { cellOf } from '../spec/literals.ts';
import type { ColumnSpec, Nesting } from '../spec/specs.ts';
import type { Assembly } from './layout.ts';

const USUAL_LENGTH = [1, 3] as const;
const LONGEST = 10_000;
/** In one cell, over all its levels. */
const MOST_VALUES = 1_000_000;
const MOST_CHARACTERS = 50_000_000;

/** The nesting of the table behind a column, which has `width` columns and `rows` rows for each of its cells. */
function nestingIn({ table, settings: { place } }: ColumnSpec, width: number, rows: number): Nesting {
  const outer = table.nesting ?? { depth: 0, rowsInCell: 1, totals: { members: 0, values: 1 } };
  const { totals } = outer;
  const rowsInCell = outer.rowsInCell * rows;
  totals.members += width;
  totals.values += rowsInCell * width - outer.rowsInCell;
  if (outer.depth >= MAX_CONFIG_DEPTH || totals.members > MOST_MEMBERS) {
    const cause = `fields and items nest more than ${MAX_CONFIG_DEPTH} levels deep, or number more than ${MOST_MEMBERS}`;
    throw problemAt(place, `${cause}. Flatten them, and see that no rule in guesses matches its own fields.`);
  }
  if (totals.values > MOST_VALUES) {
    const cause = `Nested lengths multiply, so that one cell could hold more than ${MOST_VALUES} values`;
    throw problemAt(place, `${cause}. Lower length, here or in a level around it.`);
  }
  return { depth: outer.depth + 1, rowsInCell, totals };
}

/** Gives the members of one cell as plain values, and stops before their text fills the memory. */
function memberReader({ settings }: ColumnSpec): (member: Column, row: number) => unknown {
  let characters = 0;
  return ({ type, source }, row) => {
    const value = source.at(row);
    if (typeof value === 'string') characters += value.length;
    if (characters > MOST_CHARACTERS) {
      const cause = `A cell holds more than ${MOST_CHARACTERS} characters`;
      throw problemAt(settings.place, `${cause}. Lower length, or make the items shorter.`);
    }
    return value !== null && type.kind === 'numeric' ? Number(value) : toPlain(type, value);
  };
}

function objects(column: ColumnSpec, size: number, assembly: Assembly): (row: number) => unknown {
  const fields = [...column.settings.fields!];
  const members = assembly.nested(column, fields, size, nestingIn(column, fields.length, 1));
  return (row) => {
    const read = memberReader(column);
    return Object.fromEntries(members.map((member) => [member.name, read(member, row)]));
  };
}

function arrays(
  column: ColumnSpec,
  size: number,
  assembly: Assembly,
  least: number,
  most: number,
): (row: number) => unknown {
  const { type, seed, settings } = column;
  const count = Math.min(MAX_SIZE, size * most);
  const isListed = type.element && !type.element.labels;
  const keys = { ...(isListed && { type: formatType(type.element) }), ...settings.items! };
  const [member] = assembly.nested(column, [['item', keys]], count, nestingIn(column, 1, most));
  return (row) => {
    const read = memberReader(column);
    const length = least + randomBelow(seed, row, most - least + 1);
    return Array.from({ length }, (_, at) => read(member!, (row * most + at) % count));
  };
}

/** An object's fields are the columns of a table of their own, and an array's items are a run of rows in one. */
export function nestedSource(column: ColumnSpec, size: number, assembly: Assembly): ColumnSource {
  const { fields, length, place } = column.settings;
  const [least = 0, most = 0] = length ?? USUAL_LENGTH;
  if (least > most || most > LONGEST) {
    throw problemAt(
      place.at('length'),
      `length takes the least and the most items, up to ${LONGEST}. Example: length: [1, 5]`,
    );
  }
  const compute = fields ? objects(column, size, assembly) : arrays(column, size, assembly, least, most);
  const at: ColumnSource['at'] = (row) => cellOf(compute(row), column.type, place.at(fields ? 'fields' : 'items'));
  // SQL in a member is judged later, as it may call a function that is not registered yet.
  unlessInvalid(() => at(0));
  return { at };
}
