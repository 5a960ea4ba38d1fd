import type { Value } from '../../../model/data-type.ts';
import { caseCondition, onlyBlanks } from '../../layout/conditions.ts';
import type { Assembly, LayoutContext } from '../../layout/layout.ts';
import { type ColumnSpec, keysOf, sourceColumnOf } from '../../spec/specs.ts';
import { isSameCell } from './cells.ts';
import { type OrdinaryCell, ordinaryCellsOf } from './ordinary-state.ts';
import type { CellOverlay } from './overlay.ts';
import type { PinnedRow } from './read-rows.ts';

/** How many rows are read for a value to borrow. */
const NEIGHBOURS = 64;

/** A value that the column has, or would have, in another row. Undefined if a key forbids sharing one. */
function borrowed(column: ColumnSpec, place: number, laidOut: Assembly): Value | undefined {
  if (keysOf(column).length > 0) return undefined;
  const layout = laidOut.layoutOf(column.table) as LayoutContext;
  const source = laidOut.sourceOf(column);
  for (let step = 1; step < Math.min(layout.size, NEIGHBOURS); step++) {
    const cell = source.at((place + step) % layout.size);
    if (cell !== null) return cell;
  }
  if (sourceColumnOf(column)) return undefined;
  const { when: _cases, nullRatio: _share, ...settings } = column.settings;
  return (
    layout
      .planAlone({ ...column, settings: { ...settings, nullCount: 0 } })
      .build(laidOut)
      .at(place) ?? undefined
  );
}

/** What a pinned row needs to be in good standing, unless it says that it is not. */
function ordinaryCells(
  row: PinnedRow,
  place: number,
  all: readonly OrdinaryCell[],
  laidOut: Assembly,
): [ColumnSpec, Value | undefined][] {
  if (all.some(({ column, holds }) => row.cells.has(column) && !holds(row.cells.get(column)!))) return [];
  const isFree = ({ settings }: ColumnSpec): boolean =>
    (settings.generatedAs ?? settings.expr ?? settings.ignore) === undefined;
  return all
    .filter(({ column, holds }) => isFree(column) && !holds(laidOut.sourceOf(column).at(place)))
    .map(({ column, example, holds }) => {
      const cell = example === undefined ? borrowed(column, place, laidOut) : example;
      return [column, cell !== undefined && holds(cell) ? cell : undefined];
    });
}

/** A column that only some subtypes have is laid out among their rows, and so cannot follow a pinned subtype by itself. */
function subtypeCells(
  { table, cells }: PinnedRow,
  place: number,
  laidOut: Assembly,
): [ColumnSpec, Value | undefined][] {
  return table.columns.flatMap((column): [ColumnSpec, Value | undefined][] => {
    const conditions = (column.settings.when ?? []).flatMap((keys) => caseCondition(table, keys) ?? []);
    const isBlankBy = (cellOf: (column: ColumnSpec) => Value): boolean =>
      conditions.some((it) => it.values.some((value) => isSameCell(it.column, value, cellOf(it.column))));
    const old = (it: ColumnSpec): Value => laidOut.sourceOf(it).at(place);
    const isBlank = isBlankBy((it) => (cells.has(it) ? cells.get(it)! : old(it)));
    if (!onlyBlanks(column) || isBlank === isBlankBy(old)) return [];
    return [[column, isBlank ? null : borrowed(column, place, laidOut)]];
  });
}

/** Overlays what the pinned rows of one table state or imply, but for the parents that they name. */
export function overlayOwnCells(
  rows: readonly PinnedRow[],
  places: ReadonlyMap<PinnedRow, number>,
  overlay: CellOverlay,
  laidOut: Assembly,
): void {
  const { table } = rows[0]!;
  const ordinary = ordinaryCellsOf(table);
  // Where pinned rows form a tree, one that names no parent is a root, so that they cannot form a cycle.
  const links = table.references
    .filter(
      (it) => it.parent === table && rows.some(({ parents }) => parents.some(({ reference }) => reference === it)),
    )
    .filter(({ hasClosure }) => !hasClosure && !table.columns.some(({ settings }) => settings.treeRole))
    .flatMap(({ columns }) => columns.filter((it) => it.nullable && !it.sharing));
  for (const row of rows) {
    const place = places.get(row)!;
    const named = row.parents.flatMap(({ reference }) => reference.columns);
    const implied = [
      ...links.filter((it) => laidOut.sourceOf(it).at(place) !== null).map((it): [ColumnSpec, Value] => [it, null]),
      ...ordinaryCells(row, place, ordinary, laidOut),
      ...subtypeCells(row, place, laidOut),
    ].filter((entry): entry is [ColumnSpec, Value] => entry[1] !== undefined && !named.includes(entry[0]));
    overlay.set(place, new Map([...implied, ...[...row.cells].filter(([column]) => !sourceColumnOf(column))]));
  }
}
