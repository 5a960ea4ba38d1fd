import type { Value } from '../../../model/data-type.ts';
import { types } from '../../../types/types.ts';
import { problemAt } from '../../config/config-error.ts';
import { rowExpression } from '../../layout/cases.ts';
import { type ColumnSpec, type KeySpec, nameList, type TableSpec } from '../../spec/specs.ts';
import { type Cells, cellsAt, hasNull, isSameTuple, keyOfParent, parentOf, rowsWithCells, showCells } from './cells.ts';
import type { Draft } from './draft.ts';
import { isPinnedIn } from './read-rows.ts';

/** What a row would hold with no cells of its own overlaid: its references show their parents' present keys. */
function formerCells(columns: readonly ColumnSpec[], row: number, { laidOut, shown }: Draft): Cells {
  function formerCell(column: ColumnSpec): Value {
    const reference = column.table.references.find((it) => it.columns.includes(column));
    const parent = reference && parentOf(reference, row, laidOut);
    return parent === undefined
      ? laidOut.sourceOf(column).at(row)
      : keyOfParent(reference!, parent, shown).get(column)!;
  }
  return new Map(columns.map((column) => [column, formerCell(column)]));
}

function mendKey(table: TableSpec, { key, columns }: KeySpec, draft: Draft): void {
  const { overlay, shown, pinnedAt } = draft;
  const isCovered = key.where === undefined ? () => true : rowExpression(table, key.where, types.boolean, shown);
  const holdersOf = (cells: Cells): number[] =>
    hasNull(cells) && !key.nullsNotDistinct ? [] : [...rowsWithCells(cells, shown)].filter((row) => isCovered(row));
  const changed = overlay
    .rowsOf(table)
    .filter(
      (row) => key.where !== undefined || !isSameTuple(formerCells(columns, row, draft), cellsAt(columns, row, shown)),
    );
  const given = new Map<number, Cells>();

  /** Each row that took another's values has left its own, or those of a row that it displaced, free. */
  function giveWay(row: number): boolean {
    const own = cellsAt(columns, row, shown);
    for (const donor of changed) {
      const offered = formerCells(columns, donor, draft);
      const cells = new Map(columns.map((it) => [it, (isPinnedIn(pinnedAt(table, row), it) ? own : offered).get(it)!]));
      if (holdersOf(cells).length > 0 || [...given.values()].some((other) => isSameTuple(other, cells))) continue;
      given.set(row, cells);
      overlay.correct(row, cells, shown);
      return true;
    }
    return false;
  }

  for (const row of changed) {
    const cells = cellsAt(columns, row, shown);
    const claimOf = (it: number): number => {
      const pinned = pinnedAt(table, it);
      return pinned ? 1 + columns.filter((column) => isPinnedIn(pinned, column)).length : 0;
    };
    const [keeper, ...others] = holdersOf(cells).sort((a, b) => claimOf(b) - claimOf(a));
    for (const other of others) {
      if (given.has(other) || giveWay(other)) continue;
      const [first, second] = [pinnedAt(table, keeper!), pinnedAt(table, other)];
      const rival = first && second ? `rows[${first.index}]` : 'another row';
      const cause = `${nameList(columns)} is unique, but this row and ${rival} both have ${showCells(cells)}`;
      throw problemAt((second ?? first)?.where ?? table.settings.place, `${cause}. Give this row other values.`);
    }
  }
}

/** Where a pinned cell repeats a unique key, the row that does not state it takes values that have become free. */
export function mendKeys(draft: Draft): void {
  const { overlay } = draft;
  for (const table of overlay.tables) {
    const { version } = overlay;
    for (const key of table.keys) if (overlay.version === version) mendKey(table, key, draft);
  }
}
