import { cycling } from '../../math/cycling.ts';
import type { Datum, Value } from '../../model/data-type.ts';
import type { Placement } from '../columns/placement.ts';
import { problemAt, type Where } from '../config/config-error.ts';
import { Grouped } from '../distributions/even.ts';
import { listedBy } from '../spec/listed.ts';
import { cellOf } from '../spec/literals.ts';
import { type ColumnSpec, nameList } from '../spec/specs.ts';
import { onlyBlanks } from './conditions.ts';
import type { LayoutContext } from './layout.ts';
import { placedPlan } from './plain-columns.ts';

const whereIs = ({ own, settings }: ColumnSpec, row: number): Where =>
  own.whereIs?.(row % own.values!.length) ?? settings.place.at('values').at(row);

/** The cells of one cycle: as many as the table has rows, or fewer for a dataset. */
function cellsOf(column: ColumnSpec, size: number): Value[] {
  const { settings, type, own, name, nullable } = column;
  const listed = listedBy(settings) ?? [];
  if (listed.length < size && !own.whereIs) {
    const cause = `mode: fixed takes one value a row, also in a case, but has ${listed.length} values for ${size} rows`;
    throw problemAt(settings.place, `${cause}. Add values, or give the case mode: default.`);
  }
  return listed.slice(0, size).map((literal, row) => {
    const place = { toString: () => `${whereIs(column, row)}${own.whereIs ? ` (${column.label})` : ''}` };
    if (literal !== null || nullable) return cellOf(literal, type, place);
    throw problemAt(place, `${name} is empty here, but is not nullable. Fill it, or make the column nullable.`);
  });
}

/** The rows with no NULL in any of the columns, sorted by them, and the lengths of the runs that tie. O(n log n). */
function sortRows(
  columns: readonly ColumnSpec[],
  cells: readonly Value[][],
): { sorted: number[]; longestRun: number; tie?: number } {
  const compare = columns
    .map(({ type }, i) => {
      const own = cells[i]!;
      return (a: number, b: number): number => type.compare(own[a]!, own[b]!);
    })
    .reduce((first, next) => (a, b) => first(a, b) || next(a, b));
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
export function proveFixedKey({ size }: LayoutContext, columns: readonly ColumnSpec[]): boolean {
  if (columns.length === 0 || !columns.every((column) => isFixed(column) && onlyBlanks(column))) return false;
  const cells = columns.map((column) => cellsOf(column, size));
  const period = Math.max(...cells.map(({ length }) => length));
  if (period < size) {
    const cause = `${nameList(columns)} is unique, but the ${period} rows of the dataset repeat to fill ${size}`;
    throw problemAt(columns[0]!.settings.place, `${cause}. Remove the table's size, or the key.`);
  }
  const { tie } = sortRows(
    columns,
    cells.map((cycle) => Array.from({ length: size }, (_, row) => cycle[row % cycle.length]!)),
  );
  if (tie === undefined) return true;
  const cause = `${nameList(columns)} is unique, but row ${tie + 1} repeats an earlier one`;
  throw problemAt(whereIs(columns[0]!, tie), `${cause}. Change either.`);
}

export function isFixed({ settings }: ColumnSpec): boolean {
  return settings.mode === 'fixed' && !settings.ignore;
}

/** A column that lists one value a row. */
export function addFixedColumn(context: LayoutContext, column: ColumnSpec): void {
  const { size } = context;
  const cells = cellsOf(column, size);
  const period = cells.length;
  const { sorted, longestRun: inACycle } = sortRows([column], [cells]);
  const rows = cycling([...sorted, ...[...cells.keys()].filter((row) => cells[row] === null)], size);
  const filled = sorted.length < period ? rows.indexOf(cells.indexOf(null)) : size;
  const longestRun = size > period ? inACycle * Math.ceil(size / period) : inACycle;
  const placement: Placement = { rows, distribution: new Grouped(filled, 1), most: longestRun, fewest: 1 };
  const at = (position: number): Datum => cells[rows.at(position) % period] as Datum;
  const values = { size: filled, sorted: true, distinct: longestRun <= 1, at };
  context.rowChoices.push({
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
  context.planners.set(column, () => ({ ...placedPlan(column, placement, values), groups }));
}
