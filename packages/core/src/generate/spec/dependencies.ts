import { columnsNamedIn } from '../../definition/columns-named.ts';
import { type Problems, problemAt } from '../config/config-error.ts';
import { findEarlier } from './find-earlier.ts';
import { findColumn } from './names.ts';
import type { ColumnSpec } from './specs.ts';
import { templateInputs } from './template-inputs.ts';

const READING_KEYS = [
  'when',
  'generatedAs',
  'expr',
  'validate',
  'baseColumn',
  'valuesBy',
  'template',
  'llm',
  'after',
] as const;

/** The columns that a cell is computed from, as far as its keys tell. */
export function dependenciesOf(column: ColumnSpec): ColumnSpec[] {
  const { table, settings, follows = [], limits } = column;
  const { when = [], generatedAs } = settings;
  const ruled = follows.concat(column.derivation?.inputs ?? [], column.presence?.inputs ?? [], limits.apartFrom ?? []);
  // Rules ask this many times at start, and most columns have none of these keys.
  if (READING_KEYS.every((key) => settings[key] === undefined)) return ruled;
  const layers = [settings, ...when];
  const texts = [
    generatedAs,
    ...layers.flatMap(({ expr, validate }) => [expr, validate?.check]),
    ...when.map((keys) => keys.if),
  ];
  const names = [
    ...layers.flatMap(({ baseColumn = [], valuesBy, validate }) => [
      ...baseColumn,
      valuesBy?.column,
      ...(validate?.columns ?? []),
    ]),
    ...when.map((keys) => keys.column),
  ];
  const templates = layers.flatMap(({ template, llm }) => template ?? llm?.prompt ?? []);
  return [
    ...templates.flatMap((text) => templateInputs(table, text, settings.place).map((input) => input.column)),
    ...ruled,
    ...texts.flatMap((sql) => (typeof sql === 'string' ? columnsNamedIn(sql, table) : [])),
    ...names.flatMap((name) => (name === undefined ? [] : findColumn(table, name, settings.place))),
    ...layers.flatMap(({ after = [] }) => after.map((path) => findEarlier(table, path, settings.place).column)),
  ];
}

/** The way from `from` to `to`, both included, through at least one dependency. */
function pathBetween(from: ColumnSpec, to: ColumnSpec, seen = new Set<ColumnSpec>()): ColumnSpec[] | undefined {
  for (const next of dependenciesOf(from)) {
    if (next === to) return [from, to];
    const rest = seen.size < seen.add(next).size && pathBetween(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** Whether `column` may be computed from `other` with no risk of a cycle. A function may read any column. */
export function mayDependOn(column: ColumnSpec, other: ColumnSpec): boolean {
  const seen = new Set([other]);
  return other !== column && !pathBetween(other, column, seen) && ![...seen].some(({ settings }) => settings.generate);
}

export function cycleProblem(cycle: readonly ColumnSpec[]): Error {
  const path = cycle.map(({ label }) => label).join(' → ');
  return problemAt(
    cycle[0]!.settings.place,
    `These columns are computed from each other: ${path}. Give one of them values of its own.`,
  );
}

/** Computing a cell takes a few calls for each column of a chain, and the stack has room for only so many. */
const LONGEST_CHAIN = 500;

/** False if a cycle may be among the columns. O(count of dependencies). */
function checkChains(columns: readonly ColumnSpec[], problems: Problems): boolean {
  const lengths = new Map<ColumnSpec, number | undefined>();
  let isAcyclic = true;
  function lengthOf(column: ColumnSpec, above: number): number {
    if (lengths.has(column) && lengths.get(column) === undefined) isAcyclic = false;
    if (above <= LONGEST_CHAIN && !lengths.has(column)) {
      lengths.set(column, undefined);
      const next = problems.attempt(() => dependenciesOf(column)) ?? [];
      lengths.set(column, Math.max(0, ...next.map((other) => 1 + lengthOf(other, above + 1))));
    }
    const length = lengths.get(column) ?? 0;
    if (above + length <= LONGEST_CHAIN) return length;
    const cause = `It is in a chain of more than ${LONGEST_CHAIN} columns, each computed from the next`;
    throw problemAt(column.settings.place, `${cause}. Give one of them values of its own.`);
  }
  for (const column of columns) lengthOf(column, 0);
  return isAcyclic;
}

export function checkDependencies(columns: readonly ColumnSpec[], problems: Problems): void {
  if (checkChains(columns, problems)) return;
  const reported = new Set<ColumnSpec>();
  for (const column of columns) {
    problems.attempt(() => {
      const cycle = reported.has(column) ? undefined : pathBetween(column, column);
      for (const member of cycle ?? []) reported.add(member);
      if (cycle) throw cycleProblem(cycle);
    });
  }
}
