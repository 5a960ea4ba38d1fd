import { problemAt } from '../config/config-error.ts';
import type { Place } from '../config/place.ts';
import { Numeral } from '../config/scalars.ts';
import { show } from '../config/shape.ts';
import { DatabaseError } from '../errors.ts';
import type { DataType, Value } from '../types/data-type.ts';
import { spellType } from '../types/define.ts';
import { fromPlain } from '../types/plain.ts';
import { findColumn } from './names.ts';
import type { Condition, Reference, TableSpec } from './specs.ts';

const KEEP_SPELLING = ['text', 'varchar', 'char', 'citext', 'enum', 'time', 'other'];

function unwrap(literal: unknown, type: DataType): unknown {
  if (!(literal instanceof Numeral)) return literal;
  const isDecimal = type.kind === 'numeric' && !/^0[xo]/.test(literal.text);
  return isDecimal || KEEP_SPELLING.includes(type.kind) ? literal.text : literal.value;
}

/** A config's value as a cell of `type`. One that does not fit is a problem at `place`. */
export function cellOf(literal: unknown, type: DataType, place: Place): Value {
  const plain = unwrap(literal, type);
  try {
    const value = fromPlain(type, plain);
    return value === null ? null : type.fit(value);
  } catch (error) {
    if (!(error instanceof DatabaseError)) throw error;
    throw problemAt(place, `${show(plain)} is no ${spellType(type)}: ${error.message}. Change the value or the type.`);
  }
}

export function conditionOf(
  table: TableSpec,
  { column: name, in: listed, place }: NonNullable<Reference['where']>,
): Condition {
  const column = findColumn(table, name, place);
  const values = listed.map((literal) => cellOf(literal, column.type, place));
  if (values.includes(null)) throw problemAt(place, "'in' cannot list null. List the values that the case is for.");
  return { column, values: values.filter((value) => value !== null), place };
}
