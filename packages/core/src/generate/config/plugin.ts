import type { GuessRule } from './config-types.ts';
import type { JsonSchema } from './shape.ts';

/** A row, with its cells as JavaScript values under the names of their columns. */
export type PlainRow = Record<string, unknown>;

/** A scalar SQL function written in JavaScript. */
export interface FunctionDefinition {
  /** The function's name, as the catalog would hold it: SQL folds an unquoted name to lower case. */
  readonly name: string;
  /** The SQL types of the arguments, such as `text` or `integer[]`. */
  readonly args?: readonly string[];
  /** The SQL type of the result. */
  readonly returns: string;
  /** Must not be async. Takes and gives plain values: numbers, strings, booleans, Dates, arrays, parsed JSON, null. */
  implementation(...args: never[]): unknown;
  /** Unless false, a NULL argument gives NULL with no call. */
  readonly strict?: boolean;
  /** True if two calls with the same arguments may differ, or a call has an effect. */
  readonly volatile?: boolean;
}

/** Values that rise strictly with their index. Holorm lays them over the rows, and can search them. */
export interface SearchableSource {
  /** The SQL type of a column that states none. */
  readonly type: string;
  /** Takes the column's `options`, and gives the count of values and the value at each index. */
  values(options: never): { readonly size: number; at(index: number): unknown };
}

/** A value for each row, which depends on nothing but the arguments. A search scans them. */
export interface RowSource {
  /** The SQL type of a column that states none. */
  readonly type: string;
  /** Takes the column's `options`, and gives the function of each cell. `random` draws from [0, 1), seeded for the cell. */
  cells(options: never): (index: number, random: () => number) => unknown;
}

/** A file that an export has written. */
export interface ExportedFile {
  /** The file's path. */
  readonly path: string;
  /** The count of rows in it. */
  readonly rows: number;
}

/** A step that rows pass through when they are exported. It has `batch`, `end` or both. */
export interface Processor {
  /** The SQL types of the columns that `batch` adds. */
  readonly adds?: Readonly<Record<string, string>>;
  /** Gives the rows to write in place of these. The result must not depend on where batches end. */
  batch?(rows: PlainRow[], options: never, table: string): PlainRow[] | Promise<PlainRow[]>;
  /** Runs once, when all files are whole. */
  end?(files: readonly ExportedFile[], options: never, folder: string): void | Promise<void>;
}

/** The JSON Schemas of options, by the name of the source or processor that takes them. */
export interface PluginSchema {
  /** The schema of each source's options. */
  readonly sources?: Readonly<Record<string, JsonSchema>>;
  /** The schema of each processor's options. */
  readonly processors?: Readonly<Record<string, JsonSchema>>;
}

/** What a package adds to Holorm. A config loads it through `plugins`. */
export interface Plugin {
  /** What errors call the plugin. */
  readonly name: string;
  /** The JSON Schemas of its options. A package also exports this as `./schema.json`, for editors. */
  readonly schema?: PluginSchema;
  /** Sources of values, by the name that a column gives in `valuesFrom`. */
  readonly sources?: Readonly<Record<string, SearchableSource | RowSource>>;
  /** Rules for columns with no hint. */
  readonly guesses?: readonly GuessRule[];
  /** Readers of datasets, by a file's extension with no dot. */
  readonly readers?: Readonly<Record<string, (bytes: Uint8Array) => Iterable<PlainRow>>>;
  /** Functions that SQL can call. */
  readonly functions?: readonly FunctionDefinition[];
  /** Steps of an export, by the name that a processor gives in `use`. */
  readonly processors?: Readonly<Record<string, Processor>>;
}
