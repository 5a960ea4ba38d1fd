import { type Problems, problemAt } from '../config/config-error.ts';
import type { Place } from '../config/place.ts';
import { columnNamed, findColumn, propertyOf } from './names.ts';
import { columnsNamedIn } from './resolve-keys.ts';
import type { ColumnSpec, Reference, TableSpec } from './specs.ts';

/** A column of the row, or of the parent that `through` leads to. */
export interface Earlier {
  readonly column: ColumnSpec;
  readonly through?: Reference;
}

const folded = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** `customer.created_at` finds its reference by a column's or property's name, with or without `id`, or by the table's. */
export function findEarlier(table: TableSpec, path: string, place: Place): Earlier {
  const [, relation, name] = /^([^.]+)\.(.+)$/.exec(path) ?? [];
  if (!relation || columnNamed(table, path)) return { column: findColumn(table, path, place) };
  const namesOf = ({ columns }: Reference): string[] =>
    columns.flatMap((column) => [column.name, propertyOf(column)]).map(folded);
  const through =
    table.references.find((reference) =>
      namesOf(reference).some((own) => own === folded(relation) || own === `${folded(relation)}id`),
    ) ?? table.references.find(({ parent }) => folded(parent.name) === folded(relation));
  if (through) return { column: findColumn(through.parent, name!, place), through };
  const known = table.references.map(({ columns }) => propertyOf(columns.at(-1)!));
  throw problemAt(
    place,
    `${table.label} has no reference '${relation}'. ${known.length > 0 ? `Name one of ${known.join(', ')}` : 'Declare it in foreignKeys'}.`,
  );
}

/** The columns that a cell is computed from, as far as its keys tell. */
export function dependenciesOf(column: ColumnSpec): ColumnSpec[] {
  const { table, settings, follows = [], limits } = column;
  const { when = [], generatedAs } = settings;
  const layers = [settings, ...when];
  const texts = [generatedAs, ...layers.map(({ expr }) => expr), ...when.map((keys) => keys.if)];
  const names = [
    ...layers.flatMap(({ baseColumn = [], valuesBy }) => [...baseColumn, valuesBy?.column]),
    ...when.map((keys) => keys.column),
  ];
  return [
    ...follows,
    ...(limits.apartFrom ? [limits.apartFrom] : []),
    ...texts.flatMap((sql) => (sql === undefined ? [] : columnsNamedIn(sql, table))),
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

export function checkDependencies(columns: readonly ColumnSpec[], problems: Problems): void {
  const reported = new Set<ColumnSpec>();
  for (const column of columns) {
    problems.attempt(() => {
      const cycle = reported.has(column) ? undefined : pathBetween(column, column);
      for (const member of cycle ?? []) reported.add(member);
      if (cycle) throw cycleProblem(cycle);
    });
  }
}
