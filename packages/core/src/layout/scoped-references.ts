import { type Link, scopedLink, scopedTreeLink } from '../columns/linked-source.ts';
import { type ConfigError, problemAt } from '../config/config-error.ts';
import { place } from '../keys/draw.ts';
import { type ColumnSpec, nameList, type Reference, sourceColumnOf, targetOf } from '../schema/specs.ts';
import type { Assembly, Groups, Workbench } from './layout.ts';
import { blanked, nullsAmong } from './nulls.ts';
import { linkedPlan, type Parents, showsAsIs, tellsParentsApart } from './reference-plans.ts';

function groupsOf({ layout, lead }: Parents): Groups | undefined {
  return lead && layout?.plan(lead).groups;
}

/** How far the parents' shared column reaches into its family of values. */
export function highestRank(parents: Parents): number {
  return groupsOf(parents)?.rankAt(parents.count - 1) ?? -1;
}

/** Some other reference of the table makes this one hold, since its own parent has the same reference. */
function isImplied(
  reference: Reference,
  columns: readonly ColumnSpec[],
  targets = reference.targets,
  depth = 0,
): boolean {
  if (columns.every((column, i) => column === targets[i])) return true;
  return (
    depth < 16 &&
    columns[0]!.table.references.some(
      (other) =>
        other !== reference &&
        columns.every((column) => other.columns.includes(column)) &&
        isImplied(
          reference,
          columns.map((column) => targetOf(other, column)),
          targets,
          depth + 1,
        ),
    )
  );
}

function cannotOverlap(reference: Reference, shared: readonly ColumnSpec[], cause: string): ConfigError {
  const subject = `The reference ${nameList(reference.columns)} shares ${nameList(shared)} with another`;
  return problemAt(reference.place, `${subject}, but ${cause}.`);
}

function checkScopes(reference: Reference, scope: ColumnSpec, parents: Parents, leader: Parents | undefined): void {
  if (!parents.layout || (leader && !leader.layout)) return;
  const target = targetOf(reference, scope);
  const family = parents.lead === target && showsAsIs(scope, target) ? groupsOf(parents)?.family : undefined;
  if (family !== undefined && leader && family === groupsOf(leader)?.family) return;
  const others = scope.table.references
    .map((other) => targetOf(other, scope))
    .filter((other) => other && other !== target);
  const pair = `${target.label} and ${(others[0] ?? sourceColumnOf(scope))?.label}`;
  throw cannotOverlap(
    reference,
    [scope],
    `${pair} may hold different values. Give both the same type and values, or have both refer to one table`,
  );
}

/**
 * A reference with one column, its scope, that already has values: a tenant's id, say. Each row takes a parent from its
 * own scope. With no `parents`, the reference leads back to its own table.
 */
export function addScopedReference(
  bench: Workbench,
  reference: Reference,
  shared: readonly ColumnSpec[],
  parents?: Parents,
  leader?: Parents,
): void {
  const { size } = bench;
  const own = reference.columns.filter((column) => !shared.includes(column));
  if (own.length === 0 && isImplied(reference, reference.columns)) return;
  const scope = shared[0]!;
  const target = targetOf(reference, scope);
  if (shared.length > 1 || (!parents && target !== scope)) {
    throw cannotOverlap(
      reference,
      shared,
      'references can only be computed with one column in common, such as a tenant. Shorten or remove one of them',
    );
  }
  if (parents) checkScopes(reference, scope, parents, leader);
  if (own.length === 0) return;

  const areNullable = own.every((column) => column.nullable);
  function link({ sourceOf }: Assembly): Link {
    const { order } = sourceOf(scope);
    if (!order || (order.filled < size && !areNullable)) {
      throw cannotOverlap(
        reference,
        shared,
        'that column has NULLs or cannot be searched. Give it plain values in every row',
      );
    }
    return parents
      ? scopedLink(size, order, sourceOf(target).order!, own[0]!.seed)
      : scopedTreeLink(size, order, areNullable);
  }
  const layout = parents ? parents.layout : bench;
  const { filled, nullsAreOpen } = nullsAmong(own, size);
  for (const column of own) {
    const kept = parents || !nullsAreOpen ? filled : size;
    bench.planners.set(column, () =>
      blanked(linkedPlan(reference, column, layout, size, link), size, kept, own[0]!.seed),
    );
  }
  if (!parents) return;

  // Rows at consecutive positions of the scope take different parents, for as long as the scope has any left.
  bench.proofs.push((columns) => {
    if (!own.some((column) => columns.includes(column)) || !tellsParentsApart(reference, layout, columns)) return false;
    const draw = bench.draws.find((candidate) => candidate.columns.includes(scope) && candidate.showsIn(columns));
    const run = draw ? place(draw, true).most : (bench.plan(scope).groups?.most ?? Infinity);
    return run <= (groupsOf(parents)?.fewest ?? 1);
  });
}
