import type { ColumnType } from './column-type.ts';
import type { ValueSet } from './value-set.ts';

/**
 * A cell that is not NULL. Every type is held as a primitive, so values are immutable and enter the engine as they are.
 *
 * | Type | Held as |
 * |---|---|
 * | boolean | 0 or 1 |
 * | smallint, integer, bigint | an {@link Int} |
 * | real, double | a number, or the string `'NaN'`, which sorts above every number |
 * | numeric | its digits with their scale, as in `'-1.50'` |
 * | date | days since 1970, or ±Infinity |
 * | time | microseconds since midnight |
 * | timestamp, timestamptz | microseconds since 1970 in UTC as an {@link Int}, or ±Infinity |
 * | bytea | lower-case hexadecimal digits |
 * | char | the text, padded to its length |
 * | array, record | the string that `packValues` makes of the members |
 * | any other | one canonical string |
 */
export type Datum = number | bigint | string;

export type Value = Datum | null;

/** An exact integer: a number while it is safe and a bigint only past that, so that `===` tests equality. */
export type Int = number | bigint;

/** `unknown` is a quoted literal, a parameter or a NULL whose context has not yet given it a type. */
export type TypeKind = ColumnType['kind'];

export interface Field {
  readonly name: string;
  readonly type: DataType;
}

export interface DataType<T extends Datum = Datum> {
  readonly kind: TypeKind;
  /** As error messages spell it, with no modifiers: `character varying`, `integer[]`. Equal names mean one type. */
  readonly name: string;
  readonly length?: number;
  readonly precision?: number;
  readonly scale?: number;
  /** The least and the greatest value of an integer type that has less room than its kind. */
  readonly bounds?: readonly [least: Int, greatest: Int];
  /** For text that is compared by a weight for each character: the weight of a code point. */
  readonly weigh?: (code: number) => number;
  /** The computed values of a column with no hints, for a type whose kind doesn't tell. */
  readonly usualValues?: (seed: number) => ValueSet;
  /** An enum's values, in their order. */
  readonly labels?: readonly string[];
  /** An array's members. */
  readonly element?: DataType;
  /** A record's members. */
  readonly fields?: readonly Field[];
  /** The table whose whole row a record is, which the server counts as a type of its own. */
  readonly rowOf?: string;
  /**
   * - `native`: numbers by size, then strings by code point; only identical values are equal.
   * - `custom`: values are strings, and only `compare` knows their order.
   * - `equality`: as `custom`, but the order is not the server's, so only `=` and `<>` may be answered.
   * - `none`: the server cannot compare the type at all.
   */
  readonly ordering: 'native' | 'custom' | 'equality' | 'none';
  /** Reads the server's input syntax, with no regard to modifiers. Throws the server's error. */
  parse(text: string): T;
  /** Writes the server's output syntax. */
  format(value: T): string;
  /** Applies the range, length, precision and scale. Text that is too long is cut if `explicit`, else refused. */
  fit(value: T, explicit?: boolean): T;
  /** A total order. It is a free function: it may be passed on without its type. */
  compare(a: T, b: T): number;
}
