import { problemAt } from '../config/config-error.ts';
import { type ColumnSpec, sourceColumnOf, targetOf } from './specs.ts';

/** Every other column that this one must find its values in. */
export function targetsOf(column: ColumnSpec): ColumnSpec[] {
  return column.table.references
    .flatMap((reference) => targetOf(reference, column) ?? [])
    .filter((to) => to !== column);
}

function leadsTo(from: ColumnSpec, to: ColumnSpec): boolean {
  const reached = new Set(targetsOf(from));
  for (const column of reached) for (const next of targetsOf(column)) reached.add(next);
  return reached.has(to);
}

/**
 * Settles which of its targets each column may take its values from, so that following those always ends. Tables that
 * refer to each other within a tenant make a cycle of their tenant columns. It is left by the shortest way out, and if
 * there is none, one of the columns gets values of its own.
 */
export function resolveSources(columns: readonly ColumnSpec[]): void {
  const targets = new Map(columns.map((column) => [column, targetsOf(column)]));
  const depths = new Map<ColumnSpec, number>();
  const isScope = (column: ColumnSpec): boolean =>
    leadsTo(column, column) &&
    column.table.references.every((one) => !one.columns.includes(column) || one.columns.some((own) => depths.has(own)));
  // Two tables may share a key and each refer to the other, which a server allows.
  const isMutualKey = (column: ColumnSpec): boolean =>
    leadsTo(column, column) && !open.some((other) => other.settings.valuesForeignColumn && leadsTo(other, other));

  let open = columns;
  const orWayOut = (found: ColumnSpec[]): ColumnSpec[] =>
    found.length > 0 ? found : [open.find(isScope) ?? open.find(isMutualKey) ?? []].flat();
  let next = orWayOut(columns.filter((column) => targets.get(column)!.length === 0));
  for (let depth = 0; next.length > 0; depth++) {
    for (const column of next) depths.set(column, depth);
    open = open.filter((column) => !depths.has(column));
    next = orWayOut(open.filter((column) => targets.get(column)!.some((target) => depths.has(target))));
  }
  for (const [column, all] of targets) {
    const depth = depths.get(column);
    const isSafe = (target: ColumnSpec): boolean =>
      depth === undefined || depths.get(target)! < depth || (depths.has(target) && !leadsTo(target, column));
    column.sources = all.filter(isSafe);
  }
}

/** The column at the end of a chain of references, which has values of its own. */
export function rootOf(column: ColumnSpec): ColumnSpec {
  const chain = [column];
  for (let next = sourceColumnOf(column); next; next = sourceColumnOf(next)) {
    if (chain.includes(next)) {
      const cycle = chain.slice(chain.indexOf(next));
      const first = cycle.indexOf(cycle.reduce((a, b) => (a.label < b.label ? a : b)));
      const path = [...cycle.slice(first), ...cycle.slice(0, first + 1)].map((link) => link.label).join(' → ');
      const message = `These columns take their values from each other: ${path}. Remove one of the references.`;
      throw problemAt(cycle[first]!.settings.place, message);
    }
    chain.push(next);
  }
  return chain.at(-1)!;
}
