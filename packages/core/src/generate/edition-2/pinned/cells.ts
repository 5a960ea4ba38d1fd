import type { Matches } from '../../../model/column-source.ts';
import type { Value } from '../../../model/data-type.ts';
import { convertByText } from '../../../types/convert.ts';
import { finderOf, matchesBetween } from '../../columns/matches.ts';
import { problemAt } from '../../config/config-error.ts';
import type { Assembly } from '../../layout/layout.ts';
import { showsAsIs } from '../../layout/target-source.ts';
import { propertyNameOf } from '../../spec/names.ts';
import type { ColumnSpec, ReferenceSpec } from '../../spec/specs.ts';

/** Some cells of one row. */
export type Cells = ReadonlyMap<ColumnSpec, Value>;

/** The most rows that are read to find a few, where no column can look them up. */
const LONGEST_SEARCH = 200_000;

export function isSameCell({ type }: ColumnSpec, a: Value, b: Value): boolean {
  if (a === null || b === null || a === b) return a === b;
  return type.ordering !== 'none' && type.compare(a, b) === 0;
}

/** A key as a column that refers to it holds it, or the other way round. NULL if that type cannot. */
export function cellAs(cell: Value, from: ColumnSpec, to: ColumnSpec): Value {
  return cell === null || showsAsIs(to, from) ? cell : (convertByText(cell, from.type, to.type) ?? null);
}

export function cellsAt(columns: readonly ColumnSpec[], row: number, { sourceOf }: Assembly): Cells {
  return new Map(columns.map((column) => [column, sourceOf(column).at(row)]));
}

export const isSameTuple = (a: Cells, b: Cells): boolean =>
  [...a].every(([it, cell]) => isSameCell(it, cell, b.get(it)!));

export const hasNull = (cells: Cells): boolean => [...cells.values()].includes(null);

export function showCells(cells: Cells): string {
  const show = ([column, cell]: [ColumnSpec, Value]): string =>
    `${propertyNameOf(column)} = ${cell === null ? 'NULL' : `'${column.type.format(cell).slice(0, 60)}'`}`;
  return [...cells].map(show).join(' and ');
}

/** The shortest list that a lookup gives of the rows that may hold the cells. */
export function lookUp(cells: Cells, { sourceOf }: Assembly): Matches | undefined {
  const lists = [...cells].flatMap(([column, cell]) =>
    cell === null ? [] : (finderOf(sourceOf(column))?.(cell) ?? []),
  );
  return lists.sort((a, b) => a.estimate - b.estimate)[0];
}

/** The rows that hold all the cells, of which there must be one or more. They are found as they are read. */
export function* rowsWithCells(cells: Cells, assembly: Assembly): Generator<number> {
  const entries = [...cells];
  const { table, label } = entries[0]![0];
  const { rows } = lookUp(cells, assembly) ?? matchesBetween(Number, 0, assembly.layoutOf(table)!.size);
  let count = 0;
  for (const row of rows) {
    if (++count > LONGEST_SEARCH) {
      const cause = `A pinned row needs a search for ${showCells(cells)}, which reads more than ${LONGEST_SEARCH} rows`;
      throw problemAt(table.settings.place, `${cause}. Give ${label} a range or a pattern, or lower the size.`);
    }
    if (entries.every(([column, cell]) => isSameCell(column, assembly.sourceOf(column).at(row), cell))) yield row;
  }
}

export function firstHolding(cells: Cells, assembly: Assembly): number | undefined {
  const [row] = rowsWithCells(cells, assembly);
  return row;
}

/** What a child of the parent's row holds. */
export function keyOfParent({ columns, targets }: ReferenceSpec, parent: number, { sourceOf }: Assembly): Cells {
  return new Map(
    columns.map((column, at) => [column, cellAs(sourceOf(targets[at]!).at(parent), targets[at]!, column)]),
  );
}

/** What the parent of a row holds in the targets of these columns. */
export function keyOfChild(
  { columns, targets }: ReferenceSpec,
  row: number,
  { sourceOf }: Assembly,
  among: readonly ColumnSpec[] = columns,
): Cells {
  const targetOf = (column: ColumnSpec): ColumnSpec => targets[columns.indexOf(column)]!;
  return new Map(among.map((it) => [targetOf(it), cellAs(sourceOf(it).at(row), it, targetOf(it))]));
}

/** Undefined if the reference is NULL, or finds none. */
export function parentOf(reference: ReferenceSpec, row: number, assembly: Assembly): number | undefined {
  const key = keyOfChild(reference, row, assembly);
  return hasNull(key) ? undefined : firstHolding(key, assembly);
}
