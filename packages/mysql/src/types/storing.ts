import {
  type Column,
  DatabaseError,
  type DataType,
  type Datum,
  type Field,
  formatType,
  type Int,
  roundHalfEven,
  splitTimestamp,
  toInt,
  unsupported,
  type Value,
} from '@holorm/core';
import type { Conversion } from '@holorm/sql';
import { isInRange, MAX_TIME, readDateTime, readTime, shortened, shortenedDateTime } from '@holorm/sql/dialect-kit';
import { IGNORE, mysqlError, UnfitValue } from '../server/errors.ts';
import type { Flavour } from '../server/flavour.ts';
import { exactly, findConversion, leadingNumber, numeralOf, utf8Hex } from './conversions.ts';
import { isSet, labelFor, membersAt } from './labelled-types.ts';
import {
  datetime,
  familyOf,
  isMysqlJson,
  isNumberFamily,
  isTemporal,
  isUnsigned,
  LARGEST,
  time,
  valueText,
} from './types.ts';

type Read = (value: Datum) => Datum;

/** How a value becomes a column's under the default `sql_mode`, in which what doesn't fit is an error. */
export function storing(from: DataType, column: Field, flavour: Flavour): Conversion {
  const { name, type } = column;
  const read = isNumberFamily(type)
    ? asNumber(from, column)
    : isTemporal(type)
      ? asTemporal(from, column, flavour)
      : asText(from, column);
  return (value) => {
    try {
      return type.fit(read(value));
    } catch (error) {
      if (!(error instanceof DatabaseError) || error instanceof UnfitValue || error.code === '0A000') throw error;
      if (error.code === '22001' || error.code === '22003')
        throw new UnfitValue(error.code === '22001' ? 'too long' : 'out of range', name);
      throw type.labels
        ? new UnfitValue('truncated', name)
        : new UnfitValue('incorrect', name, isMysqlJson(type) ? 'json' : type.name, valueText(from, value));
    }
  };
}

function asNumber(from: DataType, { name, type }: Field): Read {
  const [source, target] = [familyOf(from), familyOf(type)];
  const typeName = formatType(type);
  if (typeName.startsWith('bit') && !isNumberFamily(from)) {
    return (value) => {
      const bits = BigInt(`0x0${source === 'bytes' ? value : utf8Hex(valueText(from, value))}`);
      if (bits > type.bounds![1]) throw new UnfitValue('too long', name);
      return toInt(bits);
    };
  }
  const numeral =
    source === 'bytes' || (source === 'text' && !from.labels) ? strictNumeral : numeralOf(from, '', IGNORE);
  function strictNumeral(value: Datum): string {
    const text = valueText(from, value);
    const { digits, hasJunk } = leadingNumber(text);
    if (digits === undefined) throw new UnfitValue('incorrect', name, target, text);
    if (hasJunk) throw new UnfitValue('truncated', name);
    return digits;
  }
  const checked = (isFit: boolean, value: Datum): Datum => {
    if (!isFit) throw new UnfitValue('out of range', name);
    return value;
  };
  if (target === 'double')
    return (value) => checked(Number.isFinite(type.fit(Number(numeral(value)))), Number(numeral(value)));
  if (target === 'decimal')
    return (value) => checked(!isUnsigned(type) || Number(numeral(value)) >= 0, exactly(numeral(value)).toString());
  return (value) => {
    const whole =
      source === 'integer'
        ? (value as Int)
        : toInt(
            source === 'double' ? BigInt(roundHalfEven(value as number)) : exactly(numeral(value)).rounded(0).units,
          );
    if (typeName === 'bigint unsigned' && whole > LARGEST && whole < 2n ** 64n)
      throw unsupported('a BIGINT UNSIGNED above 2^63 − 1');
    if (typeName.startsWith('bit') && whole > type.bounds![1]) throw new UnfitValue('too long', name);
    return typeName === 'year' && whole > 0 && whole < 100 ? Number(whole) + (whole < 70 ? 2000 : 1900) : whole;
  };
}

function asTemporal(from: DataType, { name, type }: Field, flavour: Flavour): Read {
  const target = familyOf(type);
  const rounds = flavour.name === 'mysql';
  const known = isTemporal(from)
    ? findConversion(from, target === 'time' ? time() : datetime(), 'explicit', IGNORE)
    : undefined;
  const isTimestamp = formatType(type).startsWith('timestamp');
  return (value) => {
    const incorrect = (): Error => new UnfitValue('incorrect', name, target, valueText(from, value));
    const read = known
      ? { value: known === 'same' ? value : known(value)!, hasJunk: false }
      : (target === 'time' ? readTime : readDateTime)(valueText(from, value), {
          takesOffset: flavour.name === 'mysql',
        });
    if (!read || read.hasJunk) throw incorrect();
    if (target === 'time' && Math.abs(read.value as number) > MAX_TIME) throw incorrect();
    if (target === 'time') return shortened(read.value as number, type.precision ?? 6, rounds);
    if (target === 'date') return splitTimestamp(read.value as Int)[0];
    const timestamp = shortenedDateTime(read.value as Int, type.precision ?? 6, rounds);
    if (!isInRange(timestamp) || (isTimestamp && (timestamp < 1e6 || timestamp >= 2 ** 31 * 1e6))) throw incorrect();
    return timestamp;
  };
}

function asText(from: DataType, { name, type }: Field): Read {
  const { labels } = type;
  if (type.kind === 'bytea') return (value) => (from.kind === 'bytea' ? value : utf8Hex(valueText(from, value)));
  if (!labels) return (value) => type.parse(valueText(from, value));
  return (value) => {
    const text = valueText(from, value);
    const isPosition = /^\d+$/.test(text) && (isNumberFamily(from) || labelFor(type, text) === undefined);
    if (!isPosition) return type.parse(text);
    const label = isSet(type)
      ? BigInt(text) >> BigInt(labels.length)
        ? undefined
        : membersAt(type, BigInt(text))
      : labels[Number(text) - 1];
    if (label === undefined) throw new UnfitValue('truncated', name);
    return label;
  };
}

/** An ENUM that can't be NULL has its first label for a default. */
export function omitted({ name, type, nullable }: Column): Value {
  if (nullable) return null;
  if (type.kind === 'enum') return type.labels![0]!;
  throw mysqlError(1364, `Field '${name}' doesn't have a default value`);
}
