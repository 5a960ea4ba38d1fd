import { ConfigError, Problems } from '../config/config-error.ts';
import type { TableSpec } from '../spec/specs.ts';
import type { LayoutRules } from './edition.ts';
import { layOutTable } from './lay-out-table.ts';
import type { Assembly, LayoutContext, TableLayout } from './layout.ts';

const MAX_PASSES = 64;

function parentsOf(table: TableSpec): TableSpec[] {
  return table.references.map((reference) => reference.parent).filter((parent) => parent !== table);
}

/** Parents before their children, as far as cycles allow. */
export function parentsFirst(tables: readonly TableSpec[]): TableSpec[] {
  const seen = new Set<TableSpec>();
  const ordered: TableSpec[] = [];
  function visit(table: TableSpec): void {
    if (seen.has(table)) return;
    seen.add(table);
    for (const parent of parentsOf(table)) visit(parent);
    ordered.push(table);
  }
  for (const table of tables) visit(table);
  return ordered;
}

/** All that a table's layout takes from those of its parents. */
function inputsOf(table: TableSpec, rules: LayoutRules, layouts: ReadonlyMap<TableSpec, TableLayout>): string {
  const inputs = table.references.map(({ parent, targets }) => {
    const layout = parent === table ? undefined : layouts.get(parent);
    const plans = layout ? targets.map((target) => layout.plan(target)) : [];
    return plans.map(({ filled, distinct, rows, groups }) => {
      const samples = rows && filled > 0 ? [0, Math.floor(filled / 2), filled - 1].map((at) => rows.at(at)) : [];
      const scopes = groups && filled > 0 && [groups.fewest, groups.most, groups.rankAt(filled - 1)];
      return [layout!.size, filled, distinct, samples, scopes];
    });
  });
  return JSON.stringify([inputs, rules.inputsOf?.(table, (other) => layouts.get(other))]);
}

/**
 * Lays out every table after its parents. In a cycle, some table must go first, on the assumption that its parent gets
 * the size it asks for; it is laid out again when that is known, until nothing changes.
 */
export function layOutTables(
  tables: readonly TableSpec[],
  rules: LayoutRules,
  assemblyOf: (layoutOf: LayoutContext['layoutOf']) => Assembly,
): Map<TableSpec, TableLayout> {
  const ordered = parentsFirst(tables);
  const layouts = new Map<TableSpec, TableLayout>();
  const inputs = new Map<TableSpec, string>();
  const failures = new Map<TableSpec, ConfigError>();
  const layoutOf: LayoutContext['layoutOf'] = (table) => layouts.get(table);
  let changed: TableSpec[] = ordered;
  for (let pass = 0; pass < MAX_PASSES && changed.length > 0; pass++) {
    changed = [];
    for (const table of ordered) {
      const present = inputsOf(table, rules, layouts);
      if (inputs.get(table) === present) continue;
      changed.push(table);
      inputs.set(table, present);
      table.failedOverlaps.clear();
      try {
        const layout = layOutTable(table, rules, layoutOf, () => assemblyOf(layoutOf));
        layouts.set(table, layout);
        failures.delete(table);
      } catch (error) {
        if (!(error instanceof ConfigError)) throw error;
        failures.set(table, error);
      }
    }
    if (changed.length > 0) continue;
    const hasFailed = (table: TableSpec): boolean =>
      failures.has(table) || layouts.get(table)!.size < Math.min(2, table.size);
    changed = ordered.filter((table) => hasFailed(table) && rules.giveWay?.(table));
  }
  const problems = new Problems();
  for (const table of tables) if (failures.has(table)) problems.include(failures.get(table)!);
  for (const { settings } of changed) {
    problems.add(settings.place, 'Its size and those of the tables it refers to keep lowering each other. State them.');
  }
  problems.throwIfAny();
  for (const { size, checks } of layouts.values()) if (size > 0) for (const check of checks) problems.attempt(check);
  problems.throwIfAny();
  return layouts;
}
