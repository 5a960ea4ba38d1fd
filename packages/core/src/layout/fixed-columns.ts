import type { Placement } from '../columns/placement.ts';
import { problemAt } from '../config/config-error.ts';
import { Grouped } from '../distributions/even.ts';
import { listedBy } from '../schema/listed.ts';
import { cellOf } from '../schema/literals.ts';
import { type ColumnSpec, nameList } from '../schema/specs.ts';
import type { Datum, Value } from '../types/data-type.ts';
import { onlyBlanks } from './conditions.ts';
import type { Workbench } from './layout.ts';
import { placedPlan } from './plain-columns.ts';

function cellsOf({ settings, type }: ColumnSpec, size: number): Value[] {
  const listed = listedBy(settings) ?? [];
  if (listed.length < size) {
    const cause = `mode: fixed takes one value a row, also in a case, but has ${listed.length} values for ${size} rows`;
    throw problemAt(settings.place, `${cause}. Add values, or give the case mode: default.`);
  }
  return listed.slice(0, size).map((literal, row) => cellOf(literal, type, settings.place.at('values').at(row)));
}

/** The rows with no NULL in any of the columns, sorted by them, and the lengths of the runs that tie. O(n log n). */
function sortRows(
  columns: readonly ColumnSpec[],
  size: number,
): { sorted: number[]; longestRun: number; tie?: number } {
  const cells = columns.map((column) => cellsOf(column, size));
  const compare = (a: number, b: number): number =>
    columns.reduce((order, { type }, i) => order || type.compare(cells[i]![a]!, cells[i]![b]!), 0);
  const sorted = [...cells[0]!.keys()].filter((row) => cells.every((column) => column[row] !== null)).sort(compare);
  let [run, longestRun] = [0, 0];
  let tie: number | undefined;
  for (const [i, row] of sorted.entries()) {
    run = i > 0 && compare(sorted[i - 1]!, row) === 0 ? run + 1 : 1;
    longestRun = Math.max(longestRun, run);
    if (run > 1) tie ??= row;
  }
  return { sorted, longestRun, tie };
}

/** Keys made of fixed columns alone are checked row by row. */
export function proveFixedKey(bench: Workbench, columns: readonly ColumnSpec[]): boolean {
  if (columns.length === 0 || !columns.every((column) => isFixed(column) && onlyBlanks(column))) return false;
  const { tie } = sortRows(columns, bench.size);
  if (tie === undefined) return true;
  const place = columns[0]!.settings.place.at('values').at(tie);
  throw problemAt(place, `${nameList(columns)} is unique, but row ${tie + 1} repeats an earlier one. Change either.`);
}

export function isFixed({ settings }: ColumnSpec): boolean {
  return settings.mode === 'fixed' && !settings.ignore;
}

/** A column that lists one value a row. */
export function addFixedColumn(bench: Workbench, column: ColumnSpec): void {
  const { size } = bench;
  const cells = cellsOf(column, size);
  const { sorted, longestRun } = sortRows([column], size);
  const rows = [...sorted, ...[...cells.keys()].filter((row) => cells[row] === null)];
  const positions = new Array<number>(size);
  for (const [position, row] of rows.entries()) positions[row] = position;
  const filled = sorted.length;
  const placement: Placement = {
    rows: { size, at: (position) => rows[position]!, indexOf: (row) => positions[row]! },
    distribution: new Grouped(filled, 1),
    most: longestRun,
    fewest: 1,
  };
  const values = { size: filled, sorted: true, distinct: longestRun <= 1, at: (i: number) => cells[rows[i]!] as Datum };
  bench.draws.push({
    columns: [column],
    size,
    seed: column.seed,
    choices: new Set(cells).size,
    filled,
    nullsAreOpen: false,
    placement,
    showsIn: (columns) => columns.includes(column) && onlyBlanks(column),
    describe: () => `${column.name} lists one value ${longestRun} times`,
  });
  const groups = { family: column, rankAt: Number, fewest: 1, most: longestRun };
  bench.planners.set(column, () => ({ ...placedPlan(column, placement, values), groups }));
}
