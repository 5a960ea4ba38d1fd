import type { GuessRule } from '../config/guess-keys.ts';
import type { JsonSchema } from '../config/shape.ts';

export type PlainRow = Record<string, unknown>;

/** A scalar SQL function written in JavaScript. */
export interface FunctionDefinition {
  /** As the catalog would hold it: SQL folds an unquoted name to lower case. */
  readonly name: string;
  /** SQL type names, such as `text` or `integer[]`. */
  readonly args?: readonly string[];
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
  values(options: never): { readonly size: number; at(index: number): unknown };
}

/** A value for each row, which depends on nothing but the arguments. A search scans them. */
export interface RowSource {
  readonly type: string;
  /** `random` gives the next number in [0, 1) of a stream that is seeded for the cell. */
  cells(options: never): (index: number, random: () => number) => unknown;
}

export interface ExportedFile {
  readonly path: string;
  readonly rows: number;
}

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
  readonly sources?: Readonly<Record<string, JsonSchema>>;
  readonly processors?: Readonly<Record<string, JsonSchema>>;
}

export interface Plugin {
  readonly name: string;
  /** A package also exports this as `./schema.json`, so that it can be read without running the plugin. */
  readonly schema?: PluginSchema;
  readonly sources?: Readonly<Record<string, SearchableSource | RowSource>>;
  readonly guesses?: readonly GuessRule[];
  /** By a file's extension, with no dot. */
  readonly readers?: Readonly<Record<string, (bytes: Uint8Array) => Iterable<PlainRow>>>;
  readonly functions?: readonly FunctionDefinition[];
  readonly processors?: Readonly<Record<string, Processor>>;
}
