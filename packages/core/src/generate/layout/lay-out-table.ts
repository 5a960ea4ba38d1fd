import { MAX_SIZE } from '../../math/division.ts';
import { countWhile } from '../../math/search.ts';
import { packValues } from '../../types/basic/members.ts';
import { Problems, problemAt } from '../config/config-error.ts';
import { place, type Subset } from '../keys/row-choice.ts';
import { NoRoomError, solveKeys } from '../keys/solve-keys.ts';
import { type ColumnSpec, forColumn, type StatedCondition, sourceColumnOf, type TableSpec } from '../spec/specs.ts';
import { closureOf } from '../trees/closure.ts';
import { Forest } from '../trees/forest.ts';
import { withCases } from './cases.ts';
import { addComputedColumn } from './computed-columns.ts';
import { subsetOf } from './conditions.ts';
import { addDependentColumn, basedPlan } from './dependent-columns.ts';
import { addDerivedColumn } from './derived-columns.ts';
import type { LayoutRules } from './edition.ts';
import { addFixedColumn, isFixed, proveFixedKey } from './fixed-columns.ts';
import type { Assembly, ColumnPlan, LayoutContext, TableLayout } from './layout.ts';
import { addPlainColumn } from './plain-columns.ts';
import { withPresence } from './presence.ts';
import { SearchedReferences } from './searched-references.ts';
import { addClosureColumns, addTreeColumn, checkedTree } from './tree-columns.ts';

type LayoutOf = LayoutContext['layoutOf'];

function addOwnColumn(context: LayoutContext, column: ColumnSpec): void {
  if (context.planners.has(column) || addDerivedColumn(context, column)) return;
  const { baseColumn, ...unbased } = column.settings;
  if (baseColumn)
    context.planners.set(column, () =>
      basedPlan(column, context.size, context.planAlone({ ...column, settings: unbased })),
    );
  else if (column.settings.treeRole && !column.settings.ignore) addTreeColumn(context, column);
  else if (isFixed(column)) addFixedColumn(context, column);
  else if (!addDependentColumn(context, column) && !addComputedColumn(context, column)) addPlainColumn(context, column);
}

function newLayoutContext(table: TableSpec, size: number, layoutOf: LayoutOf, branching = 3): LayoutContext {
  const plans = new Map<ColumnSpec, ColumnPlan>();
  const subsets = new Map<string, Subset | undefined>();

  function planAlone(column: ColumnSpec): ColumnPlan {
    const alone = newLayoutContext(table, size, layoutOf);
    addOwnColumn(alone, column);
    return alone.plan(column);
  }

  function makePlan(column: ColumnSpec): ColumnPlan {
    const plan = withPresence(column, context.planners.get(column)!());
    if (!column.settings.when?.length) return plan;
    const isPlacedWithin = context.rowChoices.some((choice) => choice.within && choice.columns.includes(column));
    return isPlacedWithin ? plan : withCases(column, size, plan, planAlone);
  }

  function makeSubset({ column, values }: StatedCondition): Subset | undefined {
    if (sourceColumnOf(column) || column.settings.when?.length) return undefined;
    addOwnColumn(context, column);
    const choice = context.rowChoices.find((candidate) => candidate.columns.includes(column));
    if (!choice) return undefined;
    place(
      choice,
      table.keys.some((key) => key.columns.includes(column)),
    );
    // A column with values of its own needs nothing of the assembly.
    const { order } = context.plan(column).build({} as Assembly);
    return order && subsetOf(order, size, values);
  }

  const context: LayoutContext = {
    table,
    size,
    checks: [],
    finalChecks: [],
    rowChoices: [],
    proofs: [(columns) => proveFixedKey(context, columns)],
    planners: new Map(),
    trees: new Map(),
    links: new Map(),
    reaches: new Map(),
    branching,
    layoutOf,
    planAlone,
    treeOf: (reference) => checkedTree(context.trees.get(reference)?.(), reference),
    plan(column: ColumnSpec): ColumnPlan {
      if (!plans.has(column)) plans.set(column, makePlan(column));
      return plans.get(column)!;
    },
    subset(condition: StatedCondition): Subset | undefined {
      const key = packValues([condition.column.index, ...condition.values]);
      if (!subsets.has(key)) subsets.set(key, makeSubset(condition));
      return subsets.get(key);
    },
  };
  return context;
}

function fill(context: LayoutContext, rules: LayoutRules, searched?: SearchedReferences): TableLayout {
  const { table } = context;
  const problems = new Problems();
  searched?.addTo(context);
  rules.addReferences(context, searched?.references ?? []);
  for (const column of table.columns) problems.attempt(() => forColumn(column, () => addOwnColumn(context, column)));
  problems.throwIfAny();
  rules.orderKeys?.(context);
  solveKeys(table, context.size, context.rowChoices, context.proofs);
  for (const column of table.columns) problems.attempt(() => forColumn(column, () => context.plan(column)));
  problems.throwIfAny();
  return context;
}

function layOutClosure(table: TableSpec, rules: LayoutRules, layoutOf: LayoutOf): TableLayout {
  const { forest } = table.closure!;
  const tree = layoutOf(forest.parent)?.treeOf(forest);
  const closure = closureOf(tree?.forest ?? new Forest(0, 0, 1));
  if (closure.size > MAX_SIZE) {
    throw problemAt(
      table.settings.place,
      `The closure would pass ${MAX_SIZE} rows. Lower the size of ${forest.parent.label}.`,
    );
  }
  const context = newLayoutContext(table, closure.size, layoutOf);
  addClosureColumns(context, closure, tree);
  return fill(context, rules);
}

/** Decides which value or parent every row gets. A size that was not stated shrinks to the most that the keys allow. */
export function layOutTable(
  table: TableSpec,
  rules: LayoutRules,
  layoutOf: LayoutOf,
  parents: () => Assembly,
): TableLayout {
  if (table.closure) return layOutClosure(table, rules, layoutOf);
  const searched = table.searchesParents ? new SearchedReferences(table, layoutOf, parents()) : undefined;
  function arrange(size: number): TableLayout {
    try {
      return fill(newLayoutContext(table, size, layoutOf), rules, searched);
    } catch (error) {
      if (!(error instanceof NoRoomError) || !table.references.some(({ parent }) => parent === table)) throw error;
      // A key such as (parent, side) may have room for a binary tree.
      return fill(newLayoutContext(table, size, layoutOf, 2), rules, searched);
    }
  }
  function attempt(size: number): TableLayout | undefined {
    try {
      return arrange(size);
    } catch (error) {
      if (error instanceof NoRoomError && !table.firm) return undefined;
      throw error;
    }
  }
  const most = searched?.size ?? table.size;
  return attempt(most) ?? attempt(countWhile(most, (below) => attempt(below + 1) !== undefined))!;
}
