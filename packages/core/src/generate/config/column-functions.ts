import type { ColumnType } from '../../model/column-type.ts';

/** What a `sourceFactory` is given. */
export interface SourceContext {
  /** The schema's name. */
  readonly schema: string;
  /** The table's name. */
  readonly table: string;
  /** The column's name. */
  readonly column: string;
  /** The column's type. */
  readonly type: ColumnType;
  /** The table's count of rows. */
  readonly size: number;
  /** The column's `sourceFactoryData`. */
  readonly data: unknown;
  /** A number in [0, 1) that depends only on the column's seed and the arguments. */
  random(row: number, draw?: number): number;
}

/** Called once, at start. The function it returns must give the same value whenever it is asked for the same row. */
export type SourceFactory = (context: SourceContext) => (row: number) => unknown;

/** What a column's `generate` is given for each cell. */
export interface GenerateContext<Row = Record<string, unknown>> {
  /** The row's other columns, each computed when it is read. */
  readonly row: Readonly<Row>;
  /** The row's number, from 0. */
  readonly index: number;
  /** The next number in [0, 1) of a stream that is seeded for this cell. */
  random(): number;
  /** What `init` returned. */
  readonly state: unknown;
}

/** What a column's `init` is given. */
export interface InitContext {
  /** The table's count of rows. */
  readonly size: number;
  /** The next number in [0, 1) of a stream that is seeded for this column. */
  random(): number;
}
