import { sourcesIn } from '../spec/check-keys.ts';
import { holdAlike } from '../spec/prepare-parents.ts';
import { identityOf } from '../spec/resolve-columns.ts';
import { rootOf, targetsOf } from '../spec/resolve-sources.ts';
import { type ColumnSpec, keysOf, type TableSpec } from '../spec/specs.ts';

/** Specs are made anew for each attempt, so a column is remembered by its position. */
type Position = readonly [table: number, column: number];

const hasOwnValues = (column: ColumnSpec): boolean =>
  sourcesIn(column.own).length > 0 || identityOf(column) !== undefined || column.settings.ignore === true;

/** A stated size, or hints that rule each other out, are the user's to mend. */
function mayBeEmpty({ firm, failedOverlaps }: TableSpec): boolean {
  const columns = [...failedOverlaps].flatMap(({ columns }) => columns);
  const involved = [...columns, ...columns.flatMap(targetsOf).map(rootOf)];
  return !firm && !involved.some(({ own }) => own.distribution || sourcesIn(own).length > 0);
}

const isKey = (column: ColumnSpec): boolean => keysOf(column).some(({ columns }) => columns.length === 1);

/** Of unrelated columns that must hold the same values: those that can take them from another, each with that one. */
function linksAmong(roots: readonly ColumnSpec[]): [from: ColumnSpec, to: ColumnSpec][] {
  const lead = roots.find(hasOwnValues) ?? roots.find(isKey) ?? roots[0]!;
  const mayFollow = (root: ColumnSpec): boolean =>
    root.table !== lead.table &&
    !hasOwnValues(root) &&
    targetsOf(root).length === 0 &&
    (root.type.name === lead.type.name || holdAlike(root.type, lead.type));
  return roots.filter(mayFollow).map((root) => [root, lead]);
}

/**
 * What earlier attempts showed of references that share columns. Where a shared column leads to unrelated columns, the
 * others first take their values from one of them. If that is not enough, the table searches for its rows' parents.
 * If that finds none, it stays empty.
 */
export class OverlapRepairs {
  readonly #links: [from: Position, to: Position][] = [];
  readonly #searching = new Set<number>();
  readonly #emptied = new Set<number>();

  applyTo(tables: readonly TableSpec[]): void {
    const columnAt = ([table, column]: Position): ColumnSpec => tables[table]!.columns[column]!;
    for (const link of this.#links) {
      const [from, to] = [columnAt(link[0]), columnAt(link[1])];
      from.table.references.push({ columns: [from], parent: to.table, targets: [to], place: from.settings.place });
      from.reason = `a column refers both to it and to ${to.label}`;
    }
    for (const index of this.#searching) tables[index]!.searchesParents = true;
    for (const index of this.#emptied) Object.assign(tables[index]!, { size: 0, isGivenUp: true });
  }

  /** False if there is nothing left to try. */
  learnFrom(tables: readonly TableSpec[]): boolean {
    const positionOf = ({ table, index }: ColumnSpec): Position => [tables.indexOf(table), index];
    const failed = tables.filter(({ failedOverlaps }) => failedOverlaps.size > 0);
    const links = failed
      .flatMap(({ failedOverlaps }) => [...failedOverlaps].flatMap(({ columns }) => columns))
      .map((column) => linksAmong([...new Set(targetsOf(column).map(rootOf))]))
      .find(({ length }) => length > 0);
    for (const [from, to] of links ?? []) this.#links.push([positionOf(from), positionOf(to)]);
    if (links) return true;
    const addsAny = (known: Set<number>, more: readonly TableSpec[]): boolean => {
      const { size } = known;
      for (const table of more) known.add(tables.indexOf(table));
      return known.size > size;
    };
    return addsAny(this.#searching, failed) || addsAny(this.#emptied, failed.filter(mayBeEmpty));
  }
}
