/** A column's SQL type. Its functions take and give values in the form in which the database holds them. */
export interface ColumnType {
  /** The family of the type. Rarer types, such as `inet`, are `other`, and differ by their `name`. */
  readonly kind:
    | 'boolean'
    | 'smallint'
    | 'integer'
    | 'bigint'
    | 'numeric'
    | 'real'
    | 'double'
    | 'text'
    | 'varchar'
    | 'char'
    | 'citext'
    | 'uuid'
    | 'bytea'
    | 'date'
    | 'time'
    | 'timestamp'
    | 'timestamptz'
    | 'interval'
    | 'json'
    | 'jsonb'
    | 'enum'
    | 'array'
    | 'record'
    | 'other'
    | 'unknown';
  /** The name with no modifiers, as error messages spell it: `character varying`, `integer[]`. */
  readonly name: string;
  /** The most characters, as in `varchar(40)`. */
  readonly length?: number;
  /** The declared precision, such as the 10 of `numeric(10, 2)`. */
  readonly precision?: number;
  /** The declared scale, such as the 2 of `numeric(10, 2)`. */
  readonly scale?: number;
  /** The least and the greatest value of an integer type that has less room than its kind. */
  readonly bounds?: readonly [least: number | bigint, greatest: number | bigint];
  /** An enum's values, in their order. */
  readonly labels?: readonly string[];
  /** The type of an array's items. */
  readonly element?: ColumnType;
  /** A record's fields. */
  readonly fields?: readonly {
    /** The field's name. */
    readonly name: string;
    /** The field's type. */
    readonly type: ColumnType;
  }[];
  /** For a record that is a whole row, the name of its table. */
  readonly rowOf?: string;
  /** Whether values compare as JavaScript's do, only by `compare`, only for equality, or not at all. */
  readonly ordering: 'native' | 'custom' | 'equality' | 'none';
  /** For text under a collation, the weight by which a code point is compared. */
  readonly weigh?: (code: number) => number;
  /** @deprecated It serves the guessing of values. Give the column no source of values to get these. */
  readonly usualValues?: (seed: number) => {
    readonly size: number;
    readonly sorted: boolean;
    readonly distinct: boolean;
    at(index: number): number | bigint | string;
    countBelow?(value: number | bigint | string, inclusive: boolean): number;
    guessIndex?(value: number | bigint | string): number;
  };
  /** Reads a value in the server's input syntax, or throws the server's error. */
  parse(text: string): number | bigint | string;
  /** Writes a value in the server's output syntax. */
  format(value: number | bigint | string): string;
  /** Applies the range, length, precision and scale. Text that is too long is cut if `explicit`, and else refused. */
  fit(value: number | bigint | string, explicit?: boolean): number | bigint | string;
  /** Orders two values, as a comparator of `Array.prototype.sort` does. */
  compare(a: number | bigint | string, b: number | bigint | string): number;
}
