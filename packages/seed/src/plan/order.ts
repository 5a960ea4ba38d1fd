import { type ForeignKeyDefinition, type KeyDefinition, sameName } from '@holorm/core';
import { tableLabelOf } from '../source/selection.ts';
import type { PlannedTable } from './job.ts';
import { schemaMismatch } from './match.ts';

/**
 * Parents first. `binds` tells which references the server checks before the commit. Where those form a cycle, one table
 * postpones its nullable links. A self-reference is checked once its whole table is in.
 */
export function inLoadOrder(
  tables: readonly PlannedTable[],
  binds: (table: PlannedTable, reference: ForeignKeyDefinition) => boolean,
): PlannedTable[] {
  const waiting = new Set(tables);
  const parentOf = ({ parent }: ForeignKeyDefinition): PlannedTable | undefined =>
    [...waiting].find(({ real }) => sameName(real, parent));
  const unmet = (table: PlannedTable): ForeignKeyDefinition[] =>
    table.real.references.filter((reference) => !sameName(reference.parent, table.real) && parentOf(reference));
  const isInCycle = (table: PlannedTable): boolean => {
    const reached = new Set(unmet(table).map(parentOf));
    for (const other of reached) for (const reference of unmet(other!)) reached.add(parentOf(reference));
    return reached.has(table);
  };
  const ordered: PlannedTable[] = [];
  const take = (table: PlannedTable, as = table): void => {
    waiting.delete(table);
    ordered.push(as);
  };
  while (waiting.size > 0) {
    const before = waiting.size;
    for (const table of waiting) if (unmet(table).length === 0) take(table);
    if (waiting.size < before) continue;
    const isOptional = (table: PlannedTable): number => Number(linksMayBeNull(table, unmet(table)));
    const cycle = [...waiting].filter(isInCycle).sort((a, b) => isOptional(b) - isOptional(a));
    const binding = (table: PlannedTable): ForeignKeyDefinition[] =>
      unmet(table).filter((reference) => binds(table, reference));
    const first =
      cycle.find((table) => binding(table).length === 0) ?? cycle.find((table) => postponing(table, binding(table)));
    if (!first) {
      const names = cycle.map(({ real }) => tableLabelOf(real)).join(', ');
      throw schemaMismatch([
        `${names} refer to each other through columns that are not nullable. Make one of those foreign keys DEFERRABLE.`,
      ]);
    }
    take(first, binding(first).length === 0 ? first : postponing(first, binding(first)));
  }
  return ordered;
}

function linksMayBeNull({ real }: PlannedTable, references: readonly ForeignKeyDefinition[]): boolean {
  return references.every(({ columns }) =>
    real.columns.some(({ name, nullable }) => nullable && columns.includes(name)),
  );
}

function postponing(table: PlannedTable, references: readonly ForeignKeyDefinition[]): PlannedTable | undefined {
  const named = (names: readonly string[]) => table.columns.filter(({ real }) => names.includes(real.name));
  const links = references.map(({ columns }) => named(columns).filter(({ real }) => real.nullable));
  const { primaryKey, uniqueKeys } = table.real;
  const keys: readonly KeyDefinition[] = primaryKey ? [primaryKey, ...uniqueKeys] : uniqueKeys;
  const key = keys.find(
    ({ columns, where }) => !where && named(columns).filter(({ real }) => !real.nullable).length === columns.length,
  );
  if (!key || links.some(({ length }) => length === 0)) return undefined;
  return { ...table, postponed: { columns: [...new Set(links.flat())], key: named(key.columns) } };
}
