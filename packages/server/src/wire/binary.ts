import {
  DatabaseError,
  type DataType,
  type Datum,
  isText,
  packInterval,
  packValues,
  toInt,
  unpackInterval,
  unpackValues,
  unsupported,
} from '@holorm/core';
import { typeId } from '@holorm/postgres';
import { decodeUtf8 } from '@holorm/sql';
import { Message } from './incoming.ts';

/** A type's binary form on the wire. */
interface Codec {
  write(value: Datum): Buffer;
  read(bytes: Buffer): Datum;
}

/** The server counts from 2000. */
const EPOCH_DAYS = 10_957;
const EPOCH_MICROS = 946_684_800_000_000n;

const invalid = (): DatabaseError => new DatabaseError('22P03', 'incorrect binary data format');

function fixed(size: number, write: (bytes: Buffer, value: Datum) => unknown, read: Codec['read']): Codec {
  return {
    write(value) {
      const bytes = Buffer.alloc(size);
      write(bytes, value);
      return bytes;
    },
    read(bytes) {
      if (bytes.length !== size) throw invalid();
      return read(bytes);
    },
  };
}

/** For a date or a timestamp, the extremes of the integer stand for the infinities. */
function whole(size: number, epoch?: bigint): Codec {
  const most = (1n << BigInt(8 * size - 1)) - 1n;
  const write = (bytes: Buffer, value: Datum): unknown => {
    const number = value === Infinity ? most : value === -Infinity ? -most - 1n : BigInt(value) - (epoch ?? 0n);
    return size === 8 ? bytes.writeBigInt64BE(number) : bytes.writeIntBE(Number(number), 0, size);
  };
  return fixed(size, write, (bytes) => {
    const number = size === 8 ? bytes.readBigInt64BE() : BigInt(bytes.readIntBE(0, size));
    if (epoch !== undefined && (number === most || number < -most)) return Number(number) * Infinity;
    return toInt(number + (epoch ?? 0n));
  });
}

const notNaN = (number: number): Datum => (Number.isNaN(number) ? 'NaN' : number);

const SIGNS: Readonly<Record<string, number>> = { NaN: 0xc000, Infinity: 0xd000, '-Infinity': 0xf000 };

/** Groups of four digits, after their count, the first one's weight, the sign and the scale. */
function numeric(type: DataType): Codec {
  return {
    write(value) {
      const [, minus, digits = '', decimals = ''] = /^(-?)(\d+)\.?(\d*)$/.exec(String(value)) ?? [];
      const padded =
        digits.padStart(4 * Math.ceil(digits.length / 4), '0') +
        decimals.padEnd(4 * Math.ceil(decimals.length / 4), '0');
      const all = (padded.match(/.{4}/g) ?? []).map(Number);
      const first = all.findIndex(Boolean);
      const groups = all.slice(Math.max(0, first), all.findLastIndex(Boolean) + 1);
      const weight = first < 0 ? 0 : Math.ceil(digits.length / 4) - 1 - first;
      return Buffer.from(
        Uint16Array.from([
          groups.length,
          weight,
          SIGNS[String(value)] ?? (minus ? 0x4000 : 0),
          decimals.length,
          ...groups,
        ]).buffer,
      ).swap16();
    },
    read(bytes) {
      if (bytes.length < 8 || bytes.length !== 8 + 2 * bytes.readUInt16BE()) throw invalid();
      const [count, weight, sign, scale] = [
        bytes.readUInt16BE(),
        bytes.readInt16BE(2),
        bytes.readUInt16BE(4),
        bytes.readUInt16BE(6),
      ];
      const special = Object.keys(SIGNS).find((name) => SIGNS[name] === sign);
      const group = (at: number): string =>
        String(at >= 0 && at < count ? bytes.readUInt16BE(8 + 2 * at) : 0).padStart(4, '0');
      const run = (from: number, length: number): string =>
        Array.from({ length }, (_, at) => group(from + at)).join('');
      return type.parse(
        special ?? `${sign ? '-' : ''}0${run(0, weight + 1)}.${run(weight + 1, Math.ceil(scale / 4)).slice(0, scale)}`,
      );
    },
  };
}

const int32 = whole(4).write;

function array(element: DataType): Codec {
  const member = codecOf(element);
  return {
    write(value) {
      const members = unpackValues(String(value));
      const head = [
        Number(members.length > 0),
        Number(members.includes(null)),
        typeId(element),
        ...(members.length > 0 ? [members.length, 1] : []),
      ];
      const body = members
        .map((each) => (each === null ? null : member.write(each)))
        .flatMap((bytes) => (bytes ? [int32(bytes.length), bytes] : [int32(-1)]));
      return Buffer.concat([...head.map(int32), ...body]);
    },
    read(bytes) {
      const message = new Message('', bytes);
      const [dimensions] = [message.int32(), message.bytes(8)];
      if (dimensions > 1) throw unsupported('arrays of more than one dimension');
      const [length = 0, first = 1] = dimensions === 1 ? [message.int32(), message.int32()] : [];
      if (first !== 1 && length > 0) throw unsupported('arrays with explicit bounds');
      if (length < 0 || length > bytes.length) throw invalid();
      return packValues(Array.from({ length }, () => message.sized()).map((each) => each && member.read(each)));
    },
  };
}

function asText(type: DataType, version = ''): Codec {
  return {
    write: (value) => Buffer.from(version + type.format(value)),
    read: (bytes) => type.parse(decodeUtf8(bytes.subarray(version.length))),
  };
}

const BY_KIND: Partial<Record<DataType['kind'], Codec>> = {
  boolean: fixed(
    1,
    (bytes, value) => bytes.writeUInt8(Number(value)),
    ([byte]) => Number(byte !== 0),
  ),
  smallint: whole(2),
  integer: whole(4),
  bigint: whole(8),
  real: fixed(
    4,
    (bytes, value) => bytes.writeFloatBE(Number(value)),
    (bytes) => notNaN(bytes.readFloatBE()),
  ),
  double: fixed(
    8,
    (bytes, value) => bytes.writeDoubleBE(Number(value)),
    (bytes) => notNaN(bytes.readDoubleBE()),
  ),
  date: whole(4, BigInt(EPOCH_DAYS)),
  time: whole(8),
  timestamp: whole(8, EPOCH_MICROS),
  timestamptz: whole(8, EPOCH_MICROS),
  bytea: { write: (hex) => Buffer.from(String(hex), 'hex'), read: (bytes) => bytes.toString('hex') },
  uuid: fixed(
    16,
    (bytes, uuid) => bytes.write(String(uuid).replaceAll('-', ''), 'hex'),
    (bytes) => bytes.toString('hex').replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
  ),
  interval: fixed(
    16,
    (bytes, value) => {
      const { micros, days, months } = unpackInterval(String(value));
      bytes.writeInt32BE(months, bytes.writeInt32BE(days, bytes.writeBigInt64BE(micros)));
    },
    (bytes) =>
      packInterval({ micros: bytes.readBigInt64BE(), days: bytes.readInt32BE(8), months: bytes.readInt32BE(12) }),
  ),
};

const OID = fixed(
  4,
  (bytes, value) => bytes.writeUInt32BE(Number(value)),
  (bytes) => bytes.readUInt32BE(),
);

export function codecOf(type: DataType): Codec {
  if (type.element) return array(type.element);
  if (type.kind === 'numeric') return numeric(type);
  if (type.kind === 'jsonb') return asText(type, '\x01');
  if (isText(type) || /^(json|enum|unknown)$/.test(type.kind) || /^(name|xml|void)$/.test(type.name))
    return asText(type);
  const codec = BY_KIND[type.kind] ?? (/^(oid|regclass|regtype|regnamespace)$/.test(type.name) ? OID : undefined);
  if (codec) return codec;
  throw unsupported(`the binary format of ${type.name}`, 'Cast the value to text, or ask for the text format.');
}
