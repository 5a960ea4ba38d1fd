import { type DataType, types, unsupported, withoutModifiers } from '@holorm/core';
import { mysqlError } from '../server/errors.ts';
import type { Flavour } from '../server/flavour.ts';
import { isAddress } from './addresses.ts';
import { TEXT } from './collation.ts';
import {
  BYTES,
  DATE,
  DOUBLE,
  datetime,
  decimal,
  decimalsOf,
  digitsOf,
  familyOf,
  hasBoundDouble,
  integerType,
  isJsonPart,
  isMysqlJson,
  isNumberFamily,
  isTemporal,
  isUnsigned,
  NUMBER,
  textOf,
  time,
} from './types.ts';

/** The type of a CASE, a COALESCE or a column of a UNION. */
export function commonType(given: readonly DataType[], flavour: Flavour): DataType {
  const all = given.filter((type) => type.kind !== 'unknown');
  const [first = TEXT] = all;
  if (all.every((type) => type === first) && first.kind !== 'enum' && !first.labels) return first;
  const families = new Set(all.map(familyOf));
  const decimals = Math.max(...all.map(decimalsOf));
  if (all.every(isNumberFamily)) {
    if (families.has('double') || hasBoundDouble(all)) return DOUBLE;
    const digits = Math.max(...all.map((type) => digitsOf(type) - decimalsOf(type)));
    if (families.has('decimal') || needsDecimal(all, flavour)) return decimal(decimals, digits + decimals);
    return integerType(Math.max(...all.map(fittedDigits)), all.every(isUnsigned));
  }
  if (all.every(isTemporal) && !(families.has('time') && families.size > 1)) {
    return families.has('time') ? time(decimals) : families.has('datetime') ? datetime(decimals) : DATE;
  }
  if (all.every(isMysqlJson)) return first;
  return families.has('bytes') ? BYTES : textOf(all);
}

/** Whether signed and unsigned integers meet in a DECIMAL. In MySQL only a BIGINT UNSIGNED needs one. */
function needsDecimal(all: readonly DataType[], { name }: Flavour): boolean {
  if (all.every(isUnsigned)) return false;
  return all.some((type) => isUnsigned(type) && (name === 'mariadb' || digitsOf(type) > 18));
}

/** A signed INT stays one beside a smaller type, though it has ten digits. */
function fittedDigits(type: DataType): number {
  return type.bounds?.[1] === 2 ** 31 - 1 ? 9 : digitsOf(type);
}

export function comparisonType(operator: string, left: DataType, right: DataType): DataType {
  if (left.fields || right.fields) throw mysqlError(1241, 'Operand should contain 1 column(s)');
  const both = [left, right].filter((type) => type.kind !== 'unknown');
  const families = new Set(both.map(familyOf));
  const isEquality = operator === '=' || operator === '<>' || operator === 'in';
  const address = both.find(isAddress);
  if (address && both.every((type) => (isAddress(type) ? type === address : familyOf(type) === 'text'))) return address;
  if (address) throw unsupported(`comparing an ${address.name.toUpperCase()} with anything but text or its own type`);
  if (both.some(isTemporal))
    return families.has('date') || families.has('datetime')
      ? families.size === 1 && families.has('date')
        ? DATE
        : datetime()
      : time();
  if (both.every((type) => familyOf(type) === 'integer')) return types.bigint;
  if (families.has('decimal') && !families.has('double')) return types.numeric;
  if (both.some(isNumberFamily)) return NUMBER;
  if (families.has('bytes')) return BYTES;
  // In a list, MariaDB leaves the quotes on.
  if (operator === 'in' && isJsonPart(left)) return left;
  const own = both.find((type) => type.kind === 'uuid' || (type.kind === 'enum' && isEquality));
  const text = textOf(both);
  if (own && text === TEXT) return withoutModifiers(own);
  return both.length === 2 && left === right && isMysqlJson(left) ? left : text;
}
