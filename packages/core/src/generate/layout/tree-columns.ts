import { DatabaseError } from '../../errors.ts';
import { MAX_SIZE } from '../../math/division.ts';
import { compose, identity } from '../../math/permutation.ts';
import type { ColumnSource } from '../../model/column-source.ts';
import type { Datum } from '../../model/data-type.ts';
import { monotonicSet } from '../../model/value-set.ts';
import { formatType } from '../../types/basic/define.ts';
import { isInteger, isText } from '../../types/classes.ts';
import { placedLink } from '../columns/linked-source.ts';
import { filterMatches, finderOf, NO_MATCHES } from '../columns/matches.ts';
import type { Placement } from '../columns/placement.ts';
import { problemAt } from '../config/config-error.ts';
import { Grouped } from '../distributions/even.ts';
import { steppedDistribution } from '../distributions/stepped.ts';
import { place, type RowChoice } from '../keys/row-choice.ts';
import { blaming, wholeNumbers } from '../pools/stated-values.ts';
import { findColumn } from '../spec/names.ts';
import { findForest } from '../spec/resolve-references.ts';
import { type ColumnSpec, nameList, type ReferenceSpec } from '../spec/specs.ts';
import type { Closure } from '../trees/closure.ts';
import { Forest } from '../trees/forest.ts';
import { nestedSetSide } from '../trees/nested-set.ts';
import type { Assembly, ColumnPlan, LayoutContext, Tree } from './layout.ts';
import { statedNulls } from './nulls.ts';
import { placedPlan } from './plain-columns.ts';
import { referencePlan, tellsParentsApart } from './reference-plans.ts';

const ROWS_PER_ROOT = 10;

function rolesOf({ parent, columns }: ReferenceSpec, counts = (_: ColumnSpec) => true): string[] {
  const names = JSON.stringify(columns.map((column) => column.name));
  return parent.columns
    .filter(counts)
    .flatMap(({ settings: { treeRole } }) => (JSON.stringify(treeRole?.parent) === names ? treeRole!.role : []));
}

function countRoots(reference: ReferenceSpec, size: number): number {
  const { columns } = reference;
  if (!columns.every((column) => column.nullable)) return 0;
  const stated = columns.map((column) => statedNulls(column, size)).find((count) => count !== undefined);
  if (!rolesOf(reference).some((role) => role === 'left' || role === 'right'))
    return stated ?? Math.ceil(size / ROWS_PER_ROOT);
  if ((stated ?? 1) <= 1) return Math.min(1, size);
  throw problemAt(
    columns[0]!.settings.place,
    `A nested set has one root, but ${stated} NULLs are asked for. Remove nullCount or nullRatio.`,
  );
}

/** Each self-reference branches differently, or `manager` and `mentor` would be the same column. */
export function branchingOf({ table, branching }: LayoutContext, reference: ReferenceSpec): number {
  const selves = table.references.filter(({ parent }) => parent === table);
  // A key made of self-references alone holds if the last of them gives each parent one child.
  const isChain = table.keys.some(
    ({ columns }) =>
      columns.every((column) => selves.some((other) => other.columns.includes(column))) &&
      selves.findLast((other) => tellsParentsApart(other, undefined, columns)) === reference,
  );
  return isChain ? 1 : branching + selves.indexOf(reference);
}

/** A self-reference, as a forest over the table's key. With no NULL to give its root, the root is its own parent. */
export function addForest(context: LayoutContext, reference: ReferenceSpec): void {
  const { size } = context;
  const { columns, targets } = reference;
  const hasLevels = reference.hasClosure || rolesOf(reference, (column) => !column.settings.ignore).length > 0;
  const hasOwnRoot = hasLevels && size > 0 && !columns.every((column) => column.nullable);
  const forest = new Forest(size, hasOwnRoot ? 1 : countRoots(reference, size), branchingOf(context, reference));
  function tree(): Tree {
    const lead = targets.find((target) => context.plan(target).rows && context.plan(target).filled === size);
    return { forest, lead, nodes: lead ? context.plan(lead).rows! : identity(size) };
  }
  const choice: RowChoice = {
    columns,
    size,
    seed: columns[0]!.seed,
    choices: Math.ceil(size / forest.branching),
    filled: hasOwnRoot ? size : size - forest.roots,
    nullsAreOpen: false,
    imposed: () => (hasOwnRoot ? forest.placeParentsAndRoot(tree().nodes) : forest.placeParents(tree().nodes)),
    showsIn: (shown) => tellsParentsApart(reference, undefined, shown),
    describe: () => `each parent has ${forest.branching} children`,
  };
  context.rowChoices.push(choice);
  context.trees.set(reference, tree);
  context.links.set(reference, () => placedLink(place(choice), tree().nodes, size));
  for (const column of columns) {
    context.planners.set(column, () => {
      const { lead, nodes } = tree();
      return referencePlan(reference, column, { layout: context, count: size, rows: nodes, lead }, place(choice));
    });
  }
}

/** Paths, levels and closures need real roots, and a depth that is logarithmic. */
export function checkedTree(tree: Tree | undefined, { columns, place: where }: ReferenceSpec): Tree {
  if (tree && (tree.forest.size === 0 || (tree.forest.roots > 0 && tree.forest.branching > 1))) return tree;
  const remedy = 'Make it nullable with at least one NULL, and not unique, ignored or part of another reference.';
  throw problemAt(where, `${nameList(columns)} does not form a tree with roots and branches. ${remedy}`);
}

function levelPlan(column: ColumnSpec, placement: Placement, levels: number): ColumnPlan {
  const { type, settings } = column;
  return placedPlan(
    column,
    placement,
    blaming(settings.place.at('type'), type, () => wholeNumbers(1n, BigInt(levels), type, 0)),
  );
}

/** As TypeORM writes it: each key from the root down and a dot after it, with `_` between the parts of a key. */
function pathSource(
  column: ColumnSpec,
  reference: ReferenceSpec,
  { forest, nodes }: Tree,
  { sourceOf }: Assembly,
): ColumnSource {
  const { type, settings } = column;
  const keys = reference.targets.map((target) => ({ type: target.type, source: sourceOf(target) }));
  const keyOf = (row: number): string => keys.map((key) => key.type.format(key.source.at(row) ?? '')).join('_');
  const pathOf = (row: number): string =>
    forest.pathTo(nodes.indexOf(row)).reduce((path, node) => `${path}${keyOf(nodes.at(node))}.`, '');
  const at = (row: number): Datum => blaming(settings.place.at('treeRole'), type, () => type.fit(pathOf(row)));
  at(nodes.at(forest.size - 1));
  const [key] = keys;
  const findKey = keys.length === 1 && (isInteger(key!.type) || key!.type.kind === 'uuid') && finderOf(key!.source);
  if (!findKey) return { at };
  return {
    at,
    find(path: Datum) {
      try {
        const rows = findKey(key!.type.parse(String(path).split('.').at(-2) ?? ''));
        return filterMatches(rows, (row) => type.compare(at(row), path) === 0);
      } catch (error) {
        if (error instanceof DatabaseError) return NO_MATCHES;
        throw error;
      }
    },
  };
}

function nestedSetPlan(column: ColumnSpec, { forest, nodes }: Tree, role: 'left' | 'right'): ColumnPlan {
  const { size } = forest;
  const { type, settings } = column;
  if (
    !isInteger(type) ||
    2 * size > (type.kind === 'bigint' ? MAX_SIZE : type.kind === 'integer' ? 2 ** 31 - 1 : 2 ** 15 - 1)
  ) {
    throw problemAt(
      settings.place,
      `A nested set of ${size} rows counts to twice that, past ${formatType(type)}. Use bigint, or lower the size.`,
    );
  }
  const side = nestedSetSide(forest, role);
  const placement = { rows: compose(side.nodes, nodes), distribution: new Grouped(size, 1), most: 1, fewest: 1 };
  const plan = placedPlan(
    column,
    placement,
    monotonicSet(size, (rank) => side.numberOf(side.nodes.at(rank))),
  );
  return {
    ...plan,
    build: (assembly) => ({ ...plan.build(assembly), at: (row) => side.numberOf(nodes.indexOf(row)) }),
  };
}

/** A column that describes its row's place in a tree. */
export function addTreeColumn(context: LayoutContext, column: ColumnSpec): void {
  const { parent, role, place: where } = column.settings.treeRole!;
  const reference = findForest(context.table, parent, where);
  if (role === 'path' && !isText(column.type) && column.type.kind !== 'other' && context.size > 0)
    throw problemAt(where, `A path is text, which is no ${formatType(column.type)}. Change the type.`);
  if (role !== 'level') context.proofs.push((columns) => columns.includes(column));
  context.planners.set(column, () => {
    const tree = context.treeOf(reference);
    if (role === 'left' || role === 'right') return nestedSetPlan(column, tree, role);
    if (role === 'path')
      return { filled: context.size, distinct: true, build: (all) => pathSource(column, reference, tree, all) };
    const starts = tree.forest.levelStarts();
    return levelPlan(
      column,
      { rows: tree.nodes, distribution: steppedDistribution(starts), most: context.size, fewest: 1 },
      starts.length - 1,
    );
  });
}

/** The ancestor, descendant and level of a closure table. */
export function addClosureColumns(context: LayoutContext, closure: Closure, tree: Tree | undefined): void {
  const { table } = context;
  const { ancestor, descendant, forest } = table.closure!;
  const layout = context.layoutOf(forest.parent);
  const parents = { layout, count: tree?.forest.size ?? 0, rows: tree?.nodes ?? identity(0), lead: tree?.lead };
  for (const [reference, placement] of [
    [ancestor, closure.ancestor],
    [descendant, closure.descendant],
  ] as const) {
    for (const column of reference.columns)
      context.planners.set(column, () => referencePlan(reference, column, parents, placement));
  }
  context.proofs.push((columns) =>
    [...ancestor.columns, ...descendant.columns].every((column) => columns.includes(column)),
  );
  const { level, place: where } = table.settings.closureOf!;
  if (level === undefined) return;
  const column = findColumn(table, level, where);
  context.planners.set(column, () => levelPlan(column, closure.distance, (tree?.forest.levelStarts().length ?? 1) - 1));
}
