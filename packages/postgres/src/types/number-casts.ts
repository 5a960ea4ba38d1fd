import {
  DatabaseError,
  type DataType,
  type Datum,
  Decimal,
  isFiniteNumeric,
  roundDigits,
  roundHalfEven,
  toInt,
  types,
} from '@holorm/core';

type Convert = (value: Datum) => Datum;

/** From the narrowest to the widest. A cast along this list is implicit, and one against it needs an assignment. */
const WIDTHS = ['smallint', 'integer', 'bigint', 'numeric', 'real', 'double'];

/** -1 for a type that is not one of the six kinds of number. */
export function numberWidth(type: DataType): number {
  return WIDTHS.indexOf(type.kind);
}

const isInteger = (type: DataType): boolean => numberWidth(type) <= 2;

function floatToNumeric(value: number, digits: number): string {
  return Number.isFinite(value)
    ? types.numeric.parse(roundDigits(value, digits - 1).replace(/\.?0*e/, 'e'))
    : String(value);
}

function numericToInteger(to: DataType): Convert {
  return (value) => {
    if (isFiniteNumeric(value as string)) return to.fit(toInt(Decimal.of(value as string).rounded(0).units));
    throw new DatabaseError('0A000', `cannot convert ${value === 'NaN' ? 'NaN' : 'infinity'} to ${to.name}`);
  };
}

function floatToInteger(to: DataType): Convert {
  return (value) => {
    if (Number.isFinite(value)) return to.fit(toInt(roundHalfEven(value as number)));
    throw new DatabaseError('22003', `${to.name} out of range`);
  };
}

/** Between two different kinds of number. */
export function convertNumber(from: DataType, to: DataType): 'same' | Convert {
  if (isInteger(from)) {
    if (isInteger(to)) return numberWidth(from) < numberWidth(to) ? 'same' : (value) => to.fit(value);
    if (to.kind === 'numeric') return String;
    return to.kind === 'real' ? (value) => Math.fround(Number(value)) : Number;
  }
  if (from.kind === 'numeric') return isInteger(to) ? numericToInteger(to) : (value) => to.parse(value as string);
  if (isInteger(to)) return floatToInteger(to);
  if (to.kind === 'numeric') return (value) => floatToNumeric(Number(value), from.kind === 'real' ? 6 : 15);
  return to.kind === 'double' ? 'same' : (value) => to.fit(value);
}
