import {
  type Column,
  DatabaseError,
  type ExpressionCompiler,
  isText,
  Problems,
  type QualifiedName,
  sameName,
  type Table,
  types,
  unlessInvalid,
  type Value,
} from '@holorm/core';
import type { Dialect } from '../dialects/dialect.ts';

/** An app's own reading of a column's values, which throws for one that it rejects. */
export interface Conversion extends QualifiedName {
  readonly column: string;
  convert(value: unknown): unknown;
}

const ROWS_FOR_A_CHECK = 1000;
const ROWS_FOR_A_CONVERSION = 20;
const ROWS_FOR_A_MODEL = 200;

const hasModel = (cases: unknown): boolean => Array.isArray(cases) && cases.some(({ llm }) => llm);

/** Rows from all over the table, and those with the least and the greatest value of each column. */
function sampleOf({ size, columns }: Table, count: number): Set<number> {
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

const labelOf = ({ label, name }: Column): string => label ?? name;
const show = ({ type }: Column, cell: Value): string =>
  cell === null ? 'NULL' : `'${type.format(cell).slice(0, 60)}'`;

function remedyFor(columns: readonly Column[]): string {
  const last = columns.at(-1)!;
  const blank = last.nullable ? ', or nullRatio: 1' : '';
  if (columns.length > 1)
    return `Give one of these columns a hint that follows the others, as expr, after or when do${blank && `, or give ${labelOf(last)} nullRatio: 1`}.`;
  return `Give ${labelOf(last)} a hint that meets it: values, ${isText(last.type) ? 'valuesPattern' : 'valuesRange with step'} or generate${blank}.`;
}

function tryChecks(table: Table, compile: ExpressionCompiler, problems: Problems): void {
  for (const { name, sql } of table.checks) {
    // It may call a function that is not registered yet.
    const holds = unlessInvalid(() => compile(sql, table, types.boolean));
    for (const row of holds ? sampleOf(table, ROWS_FOR_A_CHECK) : []) {
      const read = new Set<Column>();
      const cellAt = (index: number): Value => read.add(table.columns[index]!) && table.columns[index]!.source.at(row);
      if (unlessInvalid(() => holds!(cellAt)) !== 0) continue;
      const columns = [...read];
      const cells = columns.map((column) => `${column.name} = ${show(column, column.source.at(row))}`).join(', ');
      problems.add(
        columns[0] ? labelOf(columns[0]) : table.name,
        `The check ${name}, ${sql}, fails for a computed row${cells && ` with ${cells}. ${remedyFor(columns)}`}`,
      );
      break;
    }
  }
}

/** The first cell shows a mistake in a column's SQL or function. */
function tryFirstCells(table: Table, problems: Problems): void {
  for (const column of table.columns) {
    const { expr, generate, faker, when, template, validate, valuesFrom, llm, fields, items } = column.recipe?.() ?? {};
    try {
      if (expr ?? generate ?? faker ?? when ?? template ?? validate ?? valuesFrom ?? fields ?? items)
        problems.attempt(() => column.source.at(0));
      // A row past the pool may have no answer.
      if (llm || hasModel(when))
        problems.attempt(() => [...sampleOf(table, ROWS_FOR_A_MODEL)].map((row) => column.source.at(row)));
    } catch (error) {
      if (!(error instanceof DatabaseError)) throw error;
      const mayBeRegistered = /^(42883|0A000)$/.test(error.code) && /function/.test(error.message);
      if (!mayBeRegistered)
        problems.add(
          labelOf(column),
          `Its SQL fails: ${error.message}. Correct expr, if or check. They name columns as SQL does.`,
        );
    }
  }
}

function tryConversion(
  table: Table,
  { column: name, convert }: Conversion,
  dialect: Dialect,
  problems: Problems,
): void {
  const column = table.columns.find((each) => each.name === name)!;
  for (const row of sampleOf({ ...table, columns: [column] }, ROWS_FOR_A_CONVERSION)) {
    const cell = unlessInvalid(() => column.source.at(row)) ?? null;
    const sent = cell === null ? undefined : unlessInvalid(() => dialect.decoder(column.type)(cell));
    if (sent === undefined) continue;
    try {
      const result = convert(sent instanceof Uint8Array && globalThis.Buffer ? Buffer.from(sent) : sent);
      if (result instanceof Promise) result.catch(() => {});
    } catch (error) {
      const cause = `Its transformer or custom type rejects the computed value ${show(column, cell)}: ${(error as Error)?.message ?? error}`;
      problems.add(
        labelOf(column),
        `${cause}. Give it a hint with values as they are stored: values, valuesPattern or generate.`,
      );
      return;
    }
  }
}

/** Tries a sample of the computed rows on all that could not shape them. Throws a `ConfigError`. */
export function tryRows(
  tables: readonly Table[],
  compile: ExpressionCompiler,
  dialect: Dialect,
  conversions: readonly Conversion[],
): void {
  const problems = new Problems();
  const filled = tables.filter(({ size }) => size > 0);
  for (const table of filled) tryFirstCells(table, problems);
  problems.throwIfAny();
  for (const table of filled) tryChecks(table, compile, problems);
  for (const conversion of conversions) {
    const table = filled.find((each) => [each, ...each.aliases].some((name) => sameName(name, conversion)));
    if (table) tryConversion(table, conversion, dialect, problems);
  }
  problems.throwIfAny();
}
