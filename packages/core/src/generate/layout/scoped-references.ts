import { identity } from '../../math/permutation.ts';
import { countWhile } from '../../math/search.ts';
import { type ParentLink, scopedLink, scopedTreeLink } from '../columns/linked-source.ts';
import { type ConfigError, problemAt } from '../config/config-error.ts';
import { Grouped } from '../distributions/even.ts';
import { place, type RowChoice } from '../keys/row-choice.ts';
import type { Proof } from '../keys/solve-keys.ts';
import { targetsOf } from '../spec/resolve-sources.ts';
import { type ColumnSpec, nameList, type ReferenceSpec, targetOf } from '../spec/specs.ts';
import type { Assembly, Groups, LayoutContext } from './layout.ts';
import { blanked, nullsAmong } from './nulls.ts';
import { linkedPlan, type Parents, tellsParentsApart } from './reference-plans.ts';
import { showsAsIs } from './target-source.ts';
import { branchingOf } from './tree-columns.ts';

export function groupsOf({ layout, lead }: Parents): Groups | undefined {
  return lead && layout?.plan(lead).groups;
}

/** How far the parents' shared column reaches into its family of values. */
export function highestRank(parents: Parents): number {
  return groupsOf(parents)?.rankAt(parents.count - 1) ?? Infinity;
}

/** Without the parents whose shared column passes that rank. O(log size). */
export function withinReach(parents: Parents, reach = Infinity): Parents {
  const groups = groupsOf(parents);
  if (!groups || highestRank(parents) <= reach) return parents;
  return { ...parents, count: countWhile(parents.count, (position) => groups.rankAt(position) <= reach) };
}

/** Lets a key that has only the leading column of a reference, such as (tenant, code), count on that column's groups. */
export function addScopeChoice(
  context: LayoutContext,
  reference: ReferenceSpec,
  parents: Parents,
  whole: RowChoice,
): void {
  const scope = reference.columns.find((column) => targetOf(reference, column) === parents.lead);
  if (!scope || reference.columns.length === 1 || !groupsOf(parents) || !showsAsIs(scope, parents.lead!)) return;
  const most = (): number => context.plan(scope).groups?.most ?? whole.size;
  context.rowChoices.push({
    columns: [scope],
    size: whole.size,
    seed: whole.seed,
    choices: Math.min(parents.count, highestRank(parents) + 1),
    filled: whole.filled,
    nullsAreOpen: false,
    imposed: () => ({ ...place(whole, true), most: most() }),
    showsIn: (columns) => columns.includes(scope) && !whole.showsIn(columns),
    describe: () => `up to ${most()} rows share a value of ${scope.name}`,
  });
}

/** Other references make this one hold: they lead from the same columns to the same targets, by way of other tables. */
function isImplied(reference: ReferenceSpec): boolean {
  const seen = new Set([reference]);
  function leadsThere(columns: readonly ColumnSpec[]): boolean {
    if (columns.every((column, i) => column === reference.targets[i])) return true;
    return columns[0]!.table.references.some(
      (other) =>
        !seen.has(other) &&
        columns.every((column) => other.columns.includes(column)) &&
        other.columns.every((column) => columns.includes(column) || !column.nullable) &&
        seen.add(other) &&
        columns.every((column) => column.sources.includes(targetOf(other, column))) &&
        leadsThere(columns.map((column) => targetOf(other, column))),
    );
  }
  return leadsThere(reference.columns);
}

/** It also notes the failure with the table, so that the next attempt can take another way. */
function cannotOverlap(reference: ReferenceSpec, shared: readonly ColumnSpec[], cause: string): ConfigError {
  shared[0]!.table.failedOverlaps.add(reference);
  const subject = `The reference ${nameList(reference.columns)} shares ${nameList(shared)} with another`;
  return problemAt(reference.place, `${subject}, but ${cause}.`);
}

function checkScopes(context: LayoutContext, reference: ReferenceSpec, scope: ColumnSpec, parents: Parents): void {
  const target = targetOf(reference, scope);
  const family = parents.lead === target && showsAsIs(scope, target) ? groupsOf(parents)?.family : undefined;
  const own = context.plan(scope);
  if (own.filled === 0 || (family !== undefined && family === own.groups?.family)) return;
  const other = targetsOf(scope).find((candidate) => candidate !== target) ?? scope;
  const remedy = 'Give both the same type and values, or have both refer to one table';
  throw cannotOverlap(reference, [scope], `${target.label} and ${other.label} may hold different values. ${remedy}`);
}

/**
 * A reference with one column, its scope, that already has values: a tenant's id, say. Each row takes a parent from its
 * own scope. With no `parents`, the reference leads back to its own table.
 */
export function addScopedReference(
  context: LayoutContext,
  reference: ReferenceSpec,
  shared: readonly ColumnSpec[],
  parents?: Parents,
): void {
  const { size } = context;
  const own = reference.columns.filter((column) => !shared.includes(column));
  if (own.length === 0 && isImplied(reference)) return;
  const scope = shared[0]!;
  const target = targetOf(reference, scope);
  if (shared.length > 1 || (!parents && target !== scope)) {
    throw cannotOverlap(
      reference,
      shared,
      'references can only be computed with one column in common, such as a tenant. Shorten or remove one of them',
    );
  }
  if (parents) context.checks.push(() => checkScopes(context, reference, scope, parents));
  if (own.length === 0) return;

  const areNullable = own.every((column) => column.nullable);
  function link({ sourceOf }: Assembly): ParentLink {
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
      : scopedTreeLink(size, order, areNullable, branchingOf(context, reference));
  }
  context.links.set(reference, link);
  const layout = parents ? parents.layout : context;
  const { filled, nullsAreOpen } = nullsAmong(own, size);
  for (const column of own) {
    const kept = parents || !nullsAreOpen ? filled : size;
    context.planners.set(column, () =>
      blanked(linkedPlan(reference, column, layout, size, link), size, kept, own[0]!.seed),
    );
  }
  if (parents) context.proofs.push(takesTurns(context, reference, scope, parents));
  else addSiblingChoice(context, reference, scope, own);
}

/** Rows at consecutive positions of the scope take different parents, for as long as the scope has any left. */
function takesTurns(context: LayoutContext, reference: ReferenceSpec, scope: ColumnSpec, parents: Parents): Proof {
  return (columns) => {
    const hasOwn = reference.columns.some((column) => column !== scope && columns.includes(column));
    if (!hasOwn || !tellsParentsApart(reference, parents.layout, columns)) return false;
    const choice = context.rowChoices.find(
      (candidate) => candidate.columns.includes(scope) && candidate.showsIn(columns),
    );
    const run = choice ? place(choice, true).most : (context.plan(scope).groups?.most ?? Infinity);
    return run <= (groupsOf(parents)?.fewest ?? 1);
  };
}

/** Siblings stand at consecutive positions of the scope, so a key such as (tenant, parent, name) can count on them. */
function addSiblingChoice(
  context: LayoutContext,
  reference: ReferenceSpec,
  scope: ColumnSpec,
  own: readonly ColumnSpec[],
): void {
  const { size } = context;
  const most = branchingOf(context, reference);
  const distribution = new Grouped(size, most);
  context.rowChoices.push({
    columns: own,
    size,
    seed: own[0]!.seed,
    choices: Math.ceil(size / most),
    filled: own.every((column) => column.nullable) ? 0 : size,
    nullsAreOpen: false,
    imposed: () => ({ rows: context.plan(scope).rows ?? identity(size), distribution, most, fewest: 0 }),
    showsIn: (columns) =>
      own.some((column) => columns.includes(column)) && tellsParentsApart(reference, undefined, columns),
    describe: () => `each parent has ${most} children`,
  });
}
