import { problemAt } from '../../config/config-error.ts';
import { nameList, type ReferenceSpec } from '../../spec/specs.ts';
import {
  cellsAt,
  firstHolding,
  hasNull,
  isSameTuple,
  keyOfChild,
  keyOfParent,
  parentOf,
  rowsWithCells,
} from './cells.ts';
import type { Draft } from './draft.ts';
import { noSuchParent, type PinnedLink } from './parents.ts';
import { isPinnedIn, type PinnedRow } from './read-rows.ts';

/** Children that follow a part of a composite key do so one by one. */
const MOST_CHILDREN = 10_000;

/** If the row had the same tenant or other owner as its old parent, it takes that of the new one. */
function keepOwners(row: PinnedRow, { parent: table }: ReferenceSpec, old: number, parent: number, draft: Draft): void {
  const { overlay, laidOut, shown, places } = draft;
  const place = places.get(row)!;
  for (const own of row.table.references.filter(({ columns }) => !columns.some((it) => isPinnedIn(row, it)))) {
    const owner = parentOf(own, place, laidOut);
    const theirs = table.references.find((it) => it.parent === own.parent && parentOf(it, old, laidOut) === owner);
    const next =
      theirs && owner !== undefined && own.parent !== row.table ? parentOf(theirs, parent, shown) : undefined;
    if (next !== undefined) overlay.correct(place, keyOfParent(own, next, shown), shown);
  }
}

/** Gives a pinned row the parents that it names. */
export function linkParents(row: PinnedRow, links: readonly PinnedLink[], draft: Draft): void {
  const { overlay, laidOut, shown, places } = draft;
  const place = places.get(row)!;
  const stated = new Map([...row.cells].filter(([column]) => column.sources.length > 0));
  overlay.correct(place, stated, shown);
  for (const { reference, parent } of links) {
    const at = typeof parent === 'number' ? parent : places.get(parent)!;
    overlay.correct(place, new Map([...keyOfParent(reference, at, shown)].filter(([it]) => !stated.has(it))), shown);
    const old = parentOf(reference, place, laidOut);
    if (old !== undefined) keepOwners(row, reference, old, at, draft);
  }
}

/** A new value in a distinct column replaces the old one wherever it stands. Under any other, children are looked up. */
export function leadChildren({ overlay, laidOut, shown, references, pinnedAt }: Draft): void {
  for (const reference of references.filter(({ columns }) => columns.length > 1)) {
    const { table } = reference.columns[0]!;
    for (const parent of overlay.rowsOf(reference.parent)) {
      const [old, key] = [keyOfParent(reference, parent, laidOut), keyOfParent(reference, parent, shown)];
      let count = 0;
      for (const child of hasNull(old) || isSameTuple(old, key) ? [] : rowsWithCells(old, laidOut)) {
        if (reference.columns.some((it) => overlay.has(it, child))) continue;
        // The children all have the same key, so the first speaks for the others.
        if (isSameTuple(key, cellsAt(reference.columns, child, shown))) break;
        if (++count > MOST_CHILDREN) {
          const cause = `More than ${MOST_CHILDREN} rows of ${table.label} would have to follow its key`;
          const where = pinnedAt(reference.parent, parent)?.where ?? reference.place;
          throw problemAt(where, `${cause}. Pin less of ${nameList(reference.targets)}, or lower that table's size.`);
        }
        overlay.correct(child, key, shown);
      }
    }
  }
}

/** A composite reference of which only a part has changed takes another parent that has that part. */
export function findParents({ overlay, shown, pinnedAt }: Draft): void {
  for (const table of overlay.tables) {
    for (const reference of table.references) {
      for (const row of overlay.rowsOf(table)) {
        const key = keyOfChild(reference, row, shown);
        if (hasNull(key) || firstHolding(key, shown) !== undefined) continue;
        const pinned = pinnedAt(table, row);
        const kept = reference.columns.filter((it) => overlay.has(it, row) || isPinnedIn(pinned, it));
        const parent = kept.length > 0 ? firstHolding(keyOfChild(reference, row, shown, kept), shown) : undefined;
        if (parent !== undefined) overlay.correct(row, keyOfParent(reference, parent, shown), shown);
        else if (pinned && reference.isGuessed) continue;
        else if (pinned) throw noSuchParent(pinned, reference, key);
        else {
          const cause = `A row would lose its parent in ${reference.parent.label}, since a pinned row has moved`;
          throw problemAt(reference.place, `${cause}. Pin fewer parts of ${nameList(reference.targets)}.`);
        }
      }
    }
  }
}

/** Paths, levels and closures are computed from the tree as it is laid out, so no row can move within it. */
export function checkTrees({ laidOut, shown, places }: Draft): void {
  for (const [{ table, where }, place] of places) {
    const hasRoles = table.columns.some(({ settings }) => settings.treeRole);
    for (const reference of table.references.filter((it) => it.parent === table && (hasRoles || it.hasClosure))) {
      if (parentOf(reference, place, laidOut) === parentOf(reference, place, shown)) continue;
      const cause = `The tree of ${table.label} has no free place under the parent that ${nameList(reference.columns)} names`;
      throw problemAt(where, `${cause}. Raise the size, or leave the parent out.`);
    }
  }
}
