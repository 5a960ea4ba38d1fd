import {
  type Check,
  type Column,
  columnsNamedIn,
  compareCells,
  DatabaseError,
  type ExpressionCompiler,
  isText,
  Problems,
  type QualifiedName,
  sameName,
  type Table,
  types,
  type UniqueKey,
  unlessInvalid,
  type Value,
} from '@holorm/core';
import type { Dialect } from '@holorm/sql';

/** An app's own reading of a column's values, which throws for one that it rejects. */
export interface SampleConversion extends QualifiedName {
  readonly column: string;
  convert(value: unknown): unknown;
}

export interface SampleContext {
  readonly compile: ExpressionCompiler;
  readonly dialect: Dialect;
  readonly conversions: readonly SampleConversion[];
}

/** A row's cells, by the index of their column. */
type CellReader = (index: number) => Value;

/** A check or a conversion that rejects a computed row. */
export interface Failure {
  readonly table: Table;
  /** Tells it from the table's other checks and conversions. */
  readonly rule: string;
  /** The SQL of a check. */
  readonly check?: string;
  readonly columns: readonly Column[];
  fits(cellAt: CellReader): boolean;
  readonly place: string;
  readonly cause: string;
  readonly remedy: string;
}

const ROWS_FOR_A_CHECK = 1000;
const ROWS_FOR_A_CONVERSION = 20;
const ROWS_FOR_A_MODEL = 200;
const ROWS_FOR_A_KEY = 100;

/** The keys whose values Holorm takes on trust to be unique, since it cannot arrange them. */
const TRUSTED_KEYS = ['template', 'expr', 'generate', 'sourceFactory'];

const hasModel = (cases: unknown): boolean => Array.isArray(cases) && cases.some(({ llm }) => llm);

/** Rows from all over the table, and those with the least and the greatest value of each column. */
export function sampleRows({ size, columns }: Table, count: number): Set<number> {
  const spread = Array.from({ length: Math.min(size, count) }, (_, at) =>
    Math.floor((at / Math.min(size, count)) * size),
  );
  const extremes =
    size <= count
      ? []
      : columns.flatMap(({ source: { order } }) =>
          order?.filled ? [order.rowAt(0), order.rowAt(order.filled - 1)] : [],
        );
  return new Set([...spread, ...extremes]);
}

export const columnsInSql = (sql: string, { columns }: Table, { rules }: Dialect): Column[] =>
  columnsNamedIn(sql, { columns, typeSystem: rules.typeSystem });

export const columnLabelOf = ({ label, name }: Column): string => label ?? name;
export const showCell = ({ type }: Column, cell: Value): string =>
  cell === null ? 'NULL' : `'${type.format(cell).slice(0, 60)}'`;

function remedyFor(columns: readonly Column[]): string {
  const last = columns.at(-1)!;
  const blank = last.nullable ? ', or nullRatio: 1' : '';
  if (columns.length > 1)
    return `Give one of these columns a hint that follows the others, as expr, after or when do${blank && `, or give ${columnLabelOf(last)} nullRatio: 1`}.`;
  return `Give ${columnLabelOf(last)} a hint that meets it: values, ${isText(last.type) ? 'valuesPattern' : 'valuesRange with step'} or generate${blank}.`;
}

function validateCheck(table: Table, { name, sql }: Check, { compile, dialect }: SampleContext): Failure | undefined {
  // It may call a function that is not registered yet.
  const holds = unlessInvalid(() => compile(sql, table, types.boolean));
  if (!holds) return undefined;
  const fits = (cellAt: CellReader): boolean => unlessInvalid(() => holds(cellAt)) !== 0;
  for (const row of sampleRows(table, ROWS_FOR_A_CHECK)) {
    const read = new Set<Column>();
    if (fits((index) => read.add(table.columns[index]!) && table.columns[index]!.source.at(row))) continue;
    const columns = [...read];
    // That is judged once the repairs are done.
    if (columns.some((column) => table.pinnedRows?.[row]?.columns.includes(column.name))) continue;
    const cells = columns.map((column) => `${column.name} = ${showCell(column, column.source.at(row))}`).join(', ');
    return {
      table,
      rule: `check ${name}`,
      check: sql,
      columns: [...new Set([...columns, ...columnsInSql(sql, table, dialect)])],
      fits,
      place: columns[0] ? columnLabelOf(columns[0]) : table.name,
      cause: `The check ${name}, ${sql}, fails for a computed row${cells && ` with ${cells}`}.`,
      remedy: cells && remedyFor(columns),
    };
  }
  return undefined;
}

/** The first cell shows a mistake in a column's SQL or function. */
function validateFirstCells(table: Table, problems: Problems): void {
  for (const column of table.columns) {
    const { expr, generate, faker, when, template, validate, valuesFrom, llm, fields, items } = column.recipe?.() ?? {};
    try {
      if (expr ?? generate ?? faker ?? when ?? template ?? validate ?? valuesFrom ?? fields ?? items)
        problems.attempt(() => column.source.at(0));
      // A row past the pool may have no answer.
      if (llm || hasModel(when))
        problems.attempt(() => [...sampleRows(table, ROWS_FOR_A_MODEL)].map((row) => column.source.at(row)));
    } catch (error) {
      if (!(error instanceof DatabaseError)) throw error;
      const mayBeRegistered = /^(42883|0A000)$/.test(error.code) && /function/.test(error.message);
      if (!mayBeRegistered)
        problems.add(
          columnLabelOf(column),
          `Its SQL fails: ${error.message}. Correct expr, if or check. They name columns as SQL does.`,
        );
    }
  }
}

function validateConversion(
  table: Table,
  { column: name, convert }: SampleConversion,
  dialect: Dialect,
): Failure | undefined {
  const index = table.columns.findIndex((each) => each.name === name);
  const column = table.columns[index]!;
  function objectionTo(cell: Value): string | undefined {
    const sent = cell === null ? null : unlessInvalid(() => dialect.decoder(column.type)(cell));
    if (sent === undefined) return undefined;
    try {
      const result = convert(sent instanceof Uint8Array && globalThis.Buffer ? Buffer.from(sent) : sent);
      if (result instanceof Promise) result.catch(() => {});
      return undefined;
    } catch (error) {
      return String((error as Error)?.message ?? error);
    }
  }
  for (const row of sampleRows({ ...table, columns: [column] }, ROWS_FOR_A_CONVERSION)) {
    const cell = unlessInvalid(() => column.source.at(row)) ?? null;
    const objection = cell === null ? undefined : objectionTo(cell);
    if (objection === undefined) continue;
    return {
      table,
      rule: `conversion ${name}`,
      columns: [column],
      fits: (cellAt) => objectionTo(cellAt(index)) === undefined,
      place: columnLabelOf(column),
      cause: `Its transformer or custom type rejects the computed value ${showCell(column, cell)}: ${objection}.`,
      remedy: 'Give it a hint with values as they are stored: values, valuesPattern or generate.',
    };
  }
  return undefined;
}

/** Tries a sample of the computed rows on all that could not shape them. Throws a `ConfigError` for a faulty hint. */
export function validateSample(tables: readonly Table[], context: SampleContext): Failure[] {
  const problems = new Problems();
  const filled = tables.filter(({ size }) => size > 0);
  for (const table of filled) validateFirstCells(table, problems);
  problems.throwIfAny();
  return [
    ...filled.flatMap((table) => table.checks.flatMap((check) => validateCheck(table, check, context) ?? [])),
    ...context.conversions.flatMap((conversion) => {
      const table = filled.find((each) => [each, ...each.aliases].some((name) => sameName(name, conversion)));
      return (table && validateConversion(table, conversion, context.dialect)) ?? [];
    }),
  ];
}

const trustedKeyOf = ({ recipe }: Column): string | undefined => {
  const keys = recipe?.() ?? {};
  return TRUSTED_KEYS.find((key) => keys[key] !== undefined);
};

/** Two sampled rows that agree in all the columns of a key. Neighbours show a short cycle, and distant rows a long one. */
function findRepeat(table: Table, key: UniqueKey, { compile }: SampleContext): [number, number] | undefined {
  const columns = key.columns.map((index) => table.columns[index]!);
  const isCovered = key.where === undefined ? () => 1 : compile(key.where, table, types.boolean);
  const leading = Array.from({ length: Math.min(table.size, ROWS_FOR_A_KEY) }, (_, row) => row);
  const keyed = [...new Set([...leading, ...sampleRows({ ...table, columns: [] }, ROWS_FOR_A_KEY)])]
    .filter((row) => isCovered((index) => table.columns[index]!.source.at(row)) === 1)
    .map((row) => ({ row, cells: columns.map(({ source }) => source.at(row)) }))
    .filter(({ cells }) => key.nullsNotDistinct || !cells.includes(null));
  const compare = (a: readonly Value[], b: readonly Value[]): number =>
    columns.reduce((order, { type }, at) => order || compareCells(a[at]!, b[at]!, type), 0);
  keyed.sort((a, b) => compare(a.cells, b.cells));
  const second = keyed.findIndex(({ cells }, at) => at > 0 && compare(keyed[at - 1]!.cells, cells) === 0);
  return second < 0 ? undefined : [keyed[second - 1]!.row, keyed[second]!.row];
}

function validateKey(table: Table, key: UniqueKey, context: SampleContext, problems: Problems): void {
  const columns = key.columns.map((index) => table.columns[index]!);
  const trusted = columns.find(trustedKeyOf);
  if (!trusted) return;
  let rows: [number, number] | undefined;
  try {
    rows = findRepeat(table, key, context);
  } catch {
    // A cell may need a function that is not registered yet. Any other error is raised when its row is read.
    return;
  }
  if (!rows) return;
  const [first, second] = rows;
  const cells = columns.map((column) => `${column.name} = ${showCell(column, column.source.at(first))}`).join(', ');
  const source = trustedKeyOf(trusted)!;
  problems.add(
    columnLabelOf(trusted),
    `The ${key.primary ? 'primary' : 'unique'} key ${key.name} must differ in every row, but ${source} repeats itself: ` +
      `the rows at index ${first} and ${second} both have ${cells}. ` +
      `Make ${source} include something unique, such as the row's id, or use valuesPattern, or remove the key.`,
  );
}

/** Queries rely on unique keys, so one that a template or a function breaks would give wrong results with no error. */
export function validateKeys(tables: readonly Table[], context: SampleContext, problems: Problems): void {
  for (const table of tables.filter(({ size }) => size > 1))
    for (const key of table.uniqueKeys) validateKey(table, key, context, problems);
}
