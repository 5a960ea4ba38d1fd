import { isInteger } from '../../../types/classes.ts';
import { problemAt } from '../../config/config-error.ts';
import type { Assembly } from '../../layout/layout.ts';
import { identityOf } from '../../spec/resolve-columns.ts';
import { type ColumnSpec, keysOf, type ReferenceSpec, sourceColumnOf, type TableSpec } from '../../spec/specs.ts';
import { type Cells, firstHolding, isSameCell, showCells } from './cells.ts';
import type { NamedParent, PinnedRow } from './read-rows.ts';

export type PinnedTables = ReadonlyMap<TableSpec, readonly PinnedRow[]>;

/** A reference of a pinned row, and the pinned or laid-out row that it is to lead to. */
export interface PinnedLink {
  readonly reference: ReferenceSpec;
  readonly parent: PinnedRow | number;
}

/** It numbers the rows as they are stored, so a pinned row has the number of its place in `rows`. */
export function countsRows(column: ColumnSpec, { sourceOf }: Assembly): boolean {
  if (sourceColumnOf(column)) return false;
  const isKey = keysOf(column).some(({ key, columns }) => key.primary && columns.length === 1);
  return identityOf(column) !== undefined || (isKey && isInteger(column.type) && sourceOf(column).at(0) === 1);
}

export function noSuchParent({ where }: PinnedRow, { parent }: ReferenceSpec, key: Cells): Error {
  return problemAt(where, `${parent.label} has no row with ${showCells(key)}. Add one to its rows, or name another.`);
}

function parentNamed(row: PinnedRow, named: NamedParent, pinned: PinnedTables, laidOut: Assembly): PinnedLink[] {
  const { reference } = named;
  const others = pinned.get(reference.parent) ?? [];
  const same = others.find(({ given }) => given === named.given);
  if (same) return [{ reference, parent: same }];
  const cells = named.cells();
  const matches = ({ cells: own, index }: PinnedRow): boolean =>
    [...cells].every(([column, cell]) =>
      own.has(column)
        ? isSameCell(column, own.get(column)!, cell)
        : countsRows(column, laidOut) && isSameCell(column, laidOut.sourceOf(column).at(index), cell),
    );
  const parent = others.find(matches) ?? firstHolding(cells, laidOut);
  if (parent !== undefined) return [{ reference, parent }];
  // A key is judged again once every pinned cell stands.
  if (named.given === undefined) return [];
  throw noSuchParent(row, reference, cells);
}

export function linksOf(row: PinnedRow, pinned: PinnedTables, laidOut: Assembly): PinnedLink[] {
  return row.parents.flatMap((named) => parentNamed(row, named, pinned, laidOut));
}
