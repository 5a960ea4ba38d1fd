import type { Permutation } from '../../../math/permutation.ts';
import type { Value } from '../../../model/data-type.ts';
import { type Problems, problemAt } from '../../config/config-error.ts';
import type { LayoutRules, Pinning } from '../../layout/edition.ts';
import { parentsFirst } from '../../layout/lay-out-tables.ts';
import type { Assembly, Reviser } from '../../layout/layout.ts';
import { countOf } from '../../layout/plain-columns.ts';
import type { TableSpec } from '../../spec/specs.ts';
import type { Draft } from './draft.ts';
import { mendKeys } from './mend-keys.ts';
import { checkTrees, findParents, leadChildren, linkParents } from './mend-references.ts';
import { CellOverlay, reviserOf } from './overlay.ts';
import { overlayOwnCells } from './own-cells.ts';
import { countsRows, linksOf, type PinnedTables } from './parents.ts';
import { placesOf } from './places.ts';
import { type PinnedRow, readRows } from './read-rows.ts';

/** Each round mends one level of references or keys. */
const MOST_ROUNDS = 64;

/** A size that is not stated grows to hold the table's pinned rows. */
export function makeRoomForRows(tables: readonly TableSpec[], problems: Problems): void {
  for (const table of tables) {
    const { rows = [], place } = table.settings;
    if (rows.length > 0 && table.closure)
      problems.add(place, 'The rows of a closure table follow from its tree. Pin rows of the tree instead.');
    else if (!table.firm) table.size = Math.max(table.size, rows.length);
    else if (table.size < rows.length)
      problems.add(
        place,
        `rows lists ${countOf(rows.length, 'row')}, but size is ${table.size}. Raise or remove size.`,
      );
  }
}

function checkRoom(table: TableSpec, count: number, { layoutOf }: Assembly): void {
  const { size } = layoutOf(table)!;
  if (size >= count) return;
  const needed = table.references.filter(({ columns }) => !columns.some(({ nullable }) => nullable));
  const empty = needed.find(({ parent }) => parent !== table && layoutOf(parent)!.size === 0)?.parent;
  const cause = empty
    ? `each needs a row of ${empty.label}, which has none. Give ${empty.label} rows or a size`
    : `its keys and references leave room for ${size}. Give its parents more rows, or its unique columns more values`;
  throw problemAt(table.settings.place, `rows lists ${countOf(count, 'row')}, but ${cause}.`);
}

/** The pinned rows come first. The laid-out rows that stood there take the places that those have left. */
function movesFor(places: readonly number[]): Map<number, number> {
  const taken = new Set(places);
  const left = places.filter((place) => place >= places.length).sort((a, b) => a - b);
  const ousted = [...places.keys()].filter((row) => !taken.has(row));
  const moves = [...places.entries(), ...left.map((stored, at) => [stored, ousted[at]!] as const)];
  return new Map(moves.filter(([stored, row]) => stored !== row));
}

function permutationOf(moves: ReadonlyMap<number, number>, size: number): Permutation | undefined {
  const back = new Map([...moves].map(([stored, row]) => [row, stored]));
  if (moves.size === 0) return undefined;
  return { size, at: (stored) => moves.get(stored) ?? stored, indexOf: (row) => back.get(row) ?? row };
}

function pin(
  pinned: PinnedTables,
  tables: readonly TableSpec[],
  laidOut: Assembly,
  assemble: (reviser: Reviser) => Assembly,
): Pinning {
  for (const [table, rows] of pinned) checkRoom(table, rows.length, laidOut);
  const links = new Map([...pinned.values()].flat().map((row) => [row, linksOf(row, pinned, laidOut)]));
  const places = placesOf(links, tables, laidOut);
  const overlay = new CellOverlay();
  const orders = new Map<TableSpec, Permutation | undefined>();
  const byPlace = new Map<TableSpec, Map<number, PinnedRow>>();
  for (const [table, rows] of pinned) {
    const moves = movesFor(rows.map((row) => places.get(row)!));
    orders.set(table, permutationOf(moves, laidOut.layoutOf(table)!.size));
    byPlace.set(table, new Map(rows.map((row) => [places.get(row)!, row])));
    for (const column of table.columns.filter((it) => countsRows(it, laidOut))) {
      const numberOf = (stored: number): Value => laidOut.sourceOf(column).at(stored);
      for (const [stored, row] of moves) overlay.set(row, new Map([[column, numberOf(stored)]]));
    }
    overlayOwnCells(rows, places, overlay, laidOut);
  }

  const linkAll = (draft: Draft): void => links.forEach((own, row) => void linkParents(row, own, draft));
  const steps = [mendKeys, leadChildren, linkAll, findParents, checkTrees];
  const references = tables.flatMap((table) => table.references);
  const pinnedAt: Draft['pinnedAt'] = (table, place) => byPlace.get(table)?.get(place);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { version } = overlay;
    const pins: Assembly['pinned'] = { laidOut, cellsOf: (column) => overlay.cellsOf(column) };
    const shown = Object.assign(assemble(reviserOf(overlay, laidOut)), { pinned: pins });
    for (const step of steps)
      if (overlay.version === version) step({ overlay, laidOut, shown, places, references, pinnedAt });
    if (overlay.version === version)
      return { assembly: shown, orders, rowsOf: (table) => summaryOf(pinned.get(table)) };
  }
  const { settings } = overlay.tables.find((table) => pinned.has(table))!;
  throw problemAt(settings.place, 'The pinned rows name parents and keys that contradict each other. Pin fewer.');
}

function summaryOf(rows: readonly PinnedRow[] | undefined): ReturnType<Pinning['rowsOf']> {
  return rows?.map(({ where, cells, parents }) => ({
    place: String(where),
    columns: [...new Set([...cells.keys(), ...parents.flatMap(({ reference }) => reference.columns)])].map(
      ({ name }) => name,
    ),
  }));
}

/** Reads the tables' `rows`, once types and references are settled. Undefined if there are none. */
export function pinRows(tables: readonly TableSpec[], problems: Problems): LayoutRules['pinRows'] {
  if (!tables.some(({ settings }) => settings.rows?.length)) return undefined;
  const holders = parentsFirst(tables).filter(({ settings }) => settings.rows?.length);
  const pinned = new Map(holders.map((table) => [table, readRows(table, problems)]));
  return (laidOut, assemble) => pin(pinned, tables, laidOut, assemble);
}
