import {
  type DataType,
  type Datum,
  Decimal,
  formatType,
  type Int,
  type Rounding,
  roundHalfEven,
  toInt,
  types,
  unsupported,
  type Value,
} from '@holorm/core';
import type { ScalarRoutine } from '@holorm/sql';
import { mysqlError } from '../server/errors.ts';
import {
  BIG_WHOLE,
  BOUND_WHOLE,
  computedWhole,
  DOUBLE,
  decimal,
  decimalsOf,
  digitsOf,
  familyOf,
  hasBoundDouble,
  integerType,
  isTemporal,
  isUnsigned,
  LARGEST,
  wideWhole,
} from '../types/types.ts';
import { type CallSite, type Library, parametersOf, type Resolver, routine, scalar } from './declare.ts';
import { roundedTime, roundsAsTime } from './rounded-time.ts';

type Domain = 'integer' | 'decimal' | 'double';

/** Text computes as a double, and a date as its digits. */
export function domainOf(operands: readonly DataType[]): Domain {
  if (hasBoundDouble(operands)) return 'double';
  const domains = operands.map((type) =>
    isTemporal(type) ? (decimalsOf(type) > 0 ? 'decimal' : 'integer') : familyOf(type),
  );
  if (domains.every((domain) => domain === 'integer')) return 'integer';
  return domains.every((domain) => domain === 'integer' || domain === 'decimal') ? 'decimal' : 'double';
}

const wholeDigits = (type: DataType): number => digitsOf(type) - decimalsOf(type);

/** To MariaDB an enum or a set computes as an integer, with as many digits as its text may have characters. */
function numberTypes({ types: operands, flavour }: CallSite): DataType[] {
  return operands.map((type) => {
    if (formatType(type) === 'year') return integerType(4, true);
    if (!type.labels || flavour.name === 'mysql') return type;
    const lengths = type.labels.map(({ length }) => length);
    return integerType(type.kind === 'enum' ? Math.max(...lengths) : type.labels.join().length);
  });
}

const HELD: Readonly<Record<Domain, DataType>> = { integer: types.bigint, decimal: types.numeric, double: DOUBLE };

function fitted(n: bigint, type: DataType, name: string): Int {
  const unsigned = isUnsigned(type);
  if (n <= LARGEST && n >= (unsigned ? 0n : -LARGEST - 1n)) return toInt(n);
  if (unsigned && n > 0n && n < 2n ** 64n) throw unsupported('a BIGINT UNSIGNED above 2^63 − 1');
  throw mysqlError(1690, `BIGINT ${unsigned ? 'UNSIGNED ' : ''}value is out of range in '${name}'`);
}

function finite(n: number, name: string): number {
  if (Number.isFinite(n)) return n;
  throw mysqlError(1690, `DOUBLE value is out of range in '${name}'`);
}

/** The server keeps a quotient's decimals in groups of nine, though it shows only four more than the dividend's. */
export function quotient(a: Decimal, b: Decimal): Decimal {
  const groups = (digits: number): number => 9 * Math.ceil(digits / 9);
  const spare = groups(a.scale) - a.scale + groups(b.scale) - b.scale;
  return a.dividedBy(b, groups(groups(a.scale) + groups(b.scale) + Math.max(0, 4 - spare)), 'truncate');
}

interface Operation {
  /** Absent if integers compute as decimals. */
  integer?(a: bigint, b: bigint): bigint;
  decimal(a: Decimal, b: Decimal): Decimal;
  double(a: number, b: number): number;
  /** How many digits the result may have before its point, from those of the operands and the decimals of the second. */
  digits(a: number, b: number, decimalsOfB: number): number;
  decimals(a: number, b: number): number;
  readonly divides?: boolean;
}

function binary(operation: Operation): Resolver {
  return (site) => {
    const { name, warn } = site;
    const [left, right] = numberTypes(site) as [DataType, DataType];
    const found = domainOf([left, right]);
    const digits = operation.digits(wholeDigits(left), wholeDigits(right), decimalsOf(right));
    const decimals = operation.decimals(decimalsOf(left), decimalsOf(right));
    const domain = found === 'integer' && !operation.integer ? 'decimal' : found;
    const unsigned = isUnsigned(left) || (isUnsigned(right) && !operation.divides);
    const returns = {
      integer: () => computedWhole(digits, unsigned),
      decimal: () => decimal(decimals, digits + decimals),
      double: () => DOUBLE,
    }[domain]();
    return routine([HELD[domain], HELD[domain]], returns, ([a, b]) => {
      if (operation.divides && Number(b) === 0) return void warn(() => mysqlError(1365, 'Division by 0'));
      if (domain === 'double') return finite(operation.double(a as number, b as number), name);
      if (domain === 'integer') return fitted(operation.integer!(BigInt(a!), BigInt(b!)), returns, name);
      return operation.decimal(Decimal.of(a as string), Decimal.of(b as string)).toString();
    });
  };
}

const sum = { digits: (a: number, b: number) => Math.max(a, b) + 1, decimals: Math.max };

const minus = binary({ ...sum, integer: (a, b) => a - b, decimal: (a, b) => a.minus(b), double: (a, b) => a - b });

/** A function's result has no column's type. Only MariaDB still sends an INT as one. */
function asResult(type: DataType, { flavour }: CallSite): DataType {
  if (type === wideWhole(9)) return type;
  const isInt = flavour.name === 'mariadb' && Number(type.bounds?.[1] ?? Infinity) < 2 ** 32;
  return integerType(isInt ? Math.min(9, digitsOf(type)) : digitsOf(type), isUnsigned(type));
}

/** A function of one number that keeps its domain. */
function unary(
  site: CallSite,
  change: (n: Decimal) => Decimal,
  double: (n: number) => number,
  rounded?: { readonly places: number; readonly carries: boolean },
): ScalarRoutine {
  const [operand] = numberTypes(site) as [DataType];
  const domain =
    site.flavour.name === 'mysql' && (isTemporal(operand) || operand === BOUND_WHOLE) ? 'double' : domainOf([operand]);
  const { places = decimalsOf(operand), carries = false } = rounded ?? {};
  const digits = wholeDigits(operand) + Number(carries && places < decimalsOf(operand));
  const keepsType =
    rounded && digits === digitsOf(operand) && familyOf(operand) === 'integer' && operand.kind !== 'boolean';
  const returns = {
    integer: keepsType
      ? asResult(operand, site)
      : isTemporal(operand) && !rounded
        ? wideWhole(digits)
        : computedWhole(digits),
    decimal: decimal(Math.max(0, places), digits + Math.max(0, places)),
    double: DOUBLE,
  }[domain];
  const rest = site.types.slice(1).map(() => types.bigint);
  return routine([HELD[domain], ...rest], returns, ([n]) => {
    if (domain === 'double') return double(n as number) + 0;
    const result = change(Decimal.of(String(n)));
    return domain === 'decimal' ? result.toString() : fitted(result.rounded(0).units, returns, site.name);
  });
}

function rounding(way: Rounding, double: (n: number) => number): Resolver {
  return (site) => {
    parametersOf(way === 'truncate' ? 'any, int' : 'any, int?', site);
    const stated = site.types.length > 1 ? site.constants?.[1] : 0;
    if (stated === undefined) throw unsupported(`${site.name.toUpperCase()} to a number of places that is no literal`);
    const places = Math.max(-65, Math.min(30, Math.round(Number(stated))));
    if (roundsAsTime(site)) return roundedTime(site, way, places);
    const scale = 10 ** Math.abs(places);
    const inDoubles = (n: number): number =>
      places < 0 ? double(n / scale) * scale : Number.isFinite(n * scale) ? double(n * scale) / scale : n;
    return unary(site, (n) => n.rounded(places, way), inDoubles, { places, carries: way !== 'truncate' });
  };
}

/** The result is an integer, unless the operand is a double, or a decimal that a BIGINT may not hold. */
function toWhole(way: Rounding, double: (n: number) => number): Resolver {
  return (site) => {
    parametersOf('any', site);
    if (roundsAsTime(site)) return roundedTime(site, way, 0);
    const own = unary(site, (n) => n.rounded(0, way), double, { places: 0, carries: true });
    if (familyOf(own.returns) !== 'decimal' || digitsOf(own.returns) > (site.flavour.name === 'mysql' ? 16 : 18))
      return own;
    return {
      ...own,
      returns: integerType(digitsOf(own.returns)),
      call: (args, context) => fitted(BigInt(own.call(args, context)!), BIG_WHOLE, site.name),
    };
  };
}

function bits(combine: (a: bigint, b: bigint) => bigint): Resolver {
  const returns = integerType(20, true);
  const unsigned = (n: Value = 0): bigint => BigInt.asUintN(64, BigInt(n!));
  return ({ name, types: operands }) =>
    routine(
      operands.map(() => types.bigint),
      returns,
      ([a, b]) => fitted(BigInt.asUintN(64, combine(unsigned(a), unsigned(b))), returns, name),
    );
}

function real(signature: string, compute: (...args: number[]) => number): Resolver {
  return (site) =>
    routine(parametersOf(signature, site), DOUBLE, (args) => {
      const result = compute(...(args as number[]));
      if (site.name.startsWith('l') && !Number.isFinite(result))
        return void site.warn(() => mysqlError(1365, 'Division by 0'));
      return Number.isNaN(result) && !site.name.startsWith('pow') ? null : finite(result, site.name);
    });
}

export const arithmetic: Library = {
  '+': (site) =>
    site.types.length === 1 ? routine(parametersOf('any', site), site.types[0]!, ([value]) => value) : plus(site),
  '-': (site) =>
    site.types.length === 1
      ? unary(
          site,
          (n) => n.negated(),
          (n) => -n,
        )
      : minus(site),
  '*': binary({
    integer: (a, b) => a * b,
    decimal: (a, b) => a.times(b),
    double: (a, b) => a * b,
    digits: (a, b) => a + b,
    decimals: (a, b) => a + b,
  }),
  '/': binary({
    decimal: quotient,
    double: (a, b) => a / b,
    digits: (a, _, decimals) => a + decimals,
    decimals: (a) => a + 4,
    divides: true,
  }),
  '%|mod': binary({
    integer: (a, b) => a % b,
    decimal: (a, b) => a.modulo(b),
    double: (a, b) => a % b,
    digits: (a, b) => Math.max(a, b),
    decimals: Math.max,
    divides: true,
  }),
  div: (site) => {
    const [{ name, warn }, operands] = [site, numberTypes(site)];
    const unsigned = operands.some(isUnsigned);
    const length = domainOf([operands[0]!]) === 'double' ? 20 : wholeDigits(operands[0]!);
    // The server counts the sign among these.
    const returns = computedWhole(unsigned ? length : Math.max(1, length - 1), unsigned);
    return routine([types.numeric, types.numeric], returns, ([a, b]) => {
      if (Number(b) === 0) return void warn(() => mysqlError(1365, 'Division by 0'));
      return fitted(Decimal.of(a as string).dividedBy(Decimal.of(b as string), 0, 'truncate').units, returns, name);
    });
  },
  '&': bits((a, b) => a & b),
  'bit or': bits((a, b) => a | b),
  '^': bits((a, b) => a ^ b),
  '~': bits((a) => ~a),
  '<<': bits((a, b) => (b > 63n ? 0n : a << b)),
  '>>': bits((a, b) => (b > 63n ? 0n : a >> b)),
  xor: () => routine([types.boolean, types.boolean], types.boolean, ([a, b]) => a !== b),
  abs: (site) => {
    parametersOf('any', site);
    return unary(site, (n) => (n.units < 0n ? n.negated() : n), Math.abs);
  },
  round: rounding('nearest', roundHalfEven),
  truncate: rounding('truncate', Math.trunc),
  floor: toWhole('floor', Math.floor),
  'ceil|ceiling': toWhole('ceiling', Math.ceil),
  sign: scalar('double', integerType(1), (n: number) => Math.sign(n) + 0),
  'pow|power': real('double, double', Math.pow),
  sqrt: real('double', Math.sqrt),
  exp: real('double', Math.exp),
  ln: real('double', Math.log),
  log: real('double, double?', (a, b) => (b === undefined ? Math.log(a!) : Math.log(b) / Math.log(a!))),
  log2: real('double', Math.log2),
  log10: real('double', Math.log10),
  sin: real('double', Math.sin),
  cos: real('double', Math.cos),
  tan: real('double', Math.tan),
  asin: real('double', Math.asin),
  acos: real('double', Math.acos),
  'atan|atan2': real('double, double?', (a, b) => (b === undefined ? Math.atan(a!) : Math.atan2(a!, b))),
  radians: real('double', (degrees) => degrees! * (Math.PI / 180)),
  degrees: real('double', (radians) => radians! * (180 / Math.PI)),
  'as signed|as int|as integer': (site) => routine([types.bigint], integerType(castDigits(site)), ([n]) => n),
  'as unsigned': (site) =>
    routine(
      [types.bigint],
      integerType(site.constants?.[0] === undefined && !isUnsigned(site.types[0]!) ? 20 : castDigits(site), true),
      ([n]) => fitted(BigInt.asUintN(64, BigInt(n!)), integerType(20, true), site.name),
    ),
  'as double|as real': () => routine([DOUBLE], DOUBLE, ([n]) => n),
  'as decimal': ({ types: operands, constants = [] }) => {
    const [precision, scale] = [Number(constants[1] ?? 10), Number(constants[2] ?? 0)];
    const most = new Decimal(10n ** BigInt(precision) - 1n, scale);
    return routine([types.numeric, ...operands.slice(1)], decimal(scale, precision), ([n]) =>
      within(Decimal.of(n as string).rounded(scale), most),
    );
  },
};

const plus = binary({ ...sum, integer: (a, b) => a + b, decimal: (a, b) => a.plus(b), double: (a, b) => a + b });

function castDigits({ types: [operand], constants = [] }: CallSite): number {
  return domainOf([operand!]) !== 'double'
    ? digitsOf(operand!)
    : typeof constants[0] === 'string'
      ? constants[0].length
      : 20;
}

function within(n: Decimal, most: Decimal): Datum {
  return (n.compare(most) > 0 ? most : n.compare(most.negated()) < 0 ? most.negated() : n).toString();
}
