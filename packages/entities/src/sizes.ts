import { type ReferenceModel, type TableModel, tableKeyOf } from './entity-model.ts';

const LINKS_PER_OWNER = 3;

export function toCount(value: unknown): number | undefined {
  const isCount = ['number', 'bigint', 'string'].includes(typeof value) && /^\d+$/.test(String(value));
  return isCount && Number.isSafeInteger(Number(value)) ? Number(value) : undefined;
}

/**
 * A size for each table that has no stated one and is not a closure. It is `usual`, raised where a larger table needs
 * a row of this one for each of its own. The config lowers it again if the table's keys cannot hold so many.
 */
export function preferredSizes(
  tables: readonly TableModel[],
  stated: ReadonlyMap<TableModel, number>,
  usual: number,
): Map<TableModel, number> {
  const byName = new Map(tables.map((table) => [tableKeyOf(table), table]));
  const sizes = new Map(tables.filter((it) => !stated.has(it) && !it.closureOf).map((table) => [table, usual]));

  const growParents = (table: TableModel, size: number): void => {
    for (const reference of table.references) {
      const parent = byName.get(tableKeyOf(reference.parent))!;
      if ((sizes.get(parent) ?? size) >= size || !needsOwnParent(table, reference)) continue;
      sizes.set(parent, size);
      growParents(parent, size);
    }
  };
  for (const [table, size] of stated) growParents(table, size);

  const sizeOfBase = (table: TableModel): number =>
    stated.get(table) ?? (table.extends ? sizeOfBase(byName.get(tableKeyOf(table.extends))!) : sizes.get(table)!);
  for (const table of sizes.keys()) if (table.extends) sizes.set(table, sizeOfBase(table));

  for (const table of sizes.keys()) {
    if (!table.joinTableOf) continue;
    const sides = table.references.map(({ parent }) => byName.get(tableKeyOf(parent))!);
    const [owners = 0, targets = 0] = sides.map((side) => stated.get(side) ?? sizes.get(side));
    sizes.set(table, linkCount(owners, targets));
  }
  return sizes;
}

/** A few links for each row of the owning side, and at most half of all pairs, so that some pairs are not linked. */
function linkCount(owners: number, targets: number): number {
  return Math.min(owners * LINKS_PER_OWNER, Math.ceil((owners * targets) / 2), Number.MAX_SAFE_INTEGER);
}

function needsOwnParent(table: TableModel, { columns, oneToOne }: ReferenceModel): boolean {
  const keys = [...(table.primaryKey ? [table.primaryKey] : []), ...table.uniqueKeys.filter((key) => !key.where)];
  const isUnique = oneToOne || keys.some((key) => key.columns.every((name) => columns.includes(name)));
  return isUnique && !table.columns.some(({ name, structure }) => structure.nullable && columns.includes(name));
}
