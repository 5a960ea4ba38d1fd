import { DatabaseError } from '../../errors.ts';
import type { DataType, Value } from '../../model/data-type.ts';
import { formatType } from '../../types/basic/define.ts';
import { fromPlain } from '../../types/plain.ts';
import { problemAt, type Where } from '../config/config-error.ts';
import { faultInData } from '../config/plain-data.ts';
import { SourceLiteral } from '../config/scalars.ts';
import { show } from '../config/shape.ts';
import { findColumn } from './names.ts';
import type { ReferenceSpec, StatedCondition, TableSpec } from './specs.ts';

const KEEP_SOURCE_TEXT = ['text', 'varchar', 'char', 'citext', 'enum', 'time', 'other'];

function unwrap(literal: unknown, type: DataType): unknown {
  if (!(literal instanceof SourceLiteral)) return literal;
  const isDecimal = type.kind === 'numeric' && !/^0[xo]/.test(literal.text);
  return isDecimal || KEEP_SOURCE_TEXT.includes(type.kind) ? literal.text : literal.value;
}

/** A bigint stays a number. It travels behind a NUL, which no string that the server takes can hold. */
function jsonText(data: unknown): string {
  const marked = JSON.stringify(data, (_key, member: unknown) => (typeof member === 'bigint' ? `\0${member}` : member));
  return marked.replace(/"\\u0000(-?\d+)"/g, '$1');
}

/** A config's value as a cell of `type`. One that does not fit is a problem at `place`. */
export function cellOf(literal: unknown, type: DataType, place: Where): Value {
  const plain = unwrap(literal, type);
  if (plain instanceof Promise) {
    plain.catch(() => {});
    throw problemAt(place, 'A promise is no value. Cells are computed at once, so give a function that is not async.');
  }
  if (typeof plain === 'function' || typeof plain === 'symbol') {
    throw problemAt(place, `${show(plain)} is no value. Give plain data, or compute cells with sourceFactory.`);
  }
  try {
    const isJson = (type.kind === 'json' || type.kind === 'jsonb') && plain !== null && plain !== undefined;
    const value = isJson ? type.parse(jsonText(plain)) : fromPlain(type, plain);
    return value === null ? null : type.fit(value);
  } catch (error) {
    const fault = error instanceof DatabaseError ? undefined : faultInData(plain);
    const cause = fault ? `it ${fault}` : String(Object(error).message);
    throw problemAt(place, `${show(plain)} is no ${formatType(type)}: ${cause}. Change the value or the type.`);
  }
}

export function conditionOf(
  table: TableSpec,
  { column: name, in: listed, place }: NonNullable<ReferenceSpec['where']>,
): StatedCondition {
  const column = findColumn(table, name, place);
  const values = listed.map((literal) => cellOf(literal, column.type, place));
  if (values.includes(null)) throw problemAt(place, "'in' cannot list null. List the values that the case is for.");
  return { column, values: values.filter((value) => value !== null), place };
}
