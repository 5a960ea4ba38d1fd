import { MAX_SIZE } from '../../math/division.ts';
import { countWhile } from '../../math/search.ts';
import { packValues } from '../../types/basic/members.ts';
import { Problems, problemAt } from '../config/config-error.ts';
import { place, type Subset } from '../keys/row-choice.ts';
import { NoRoomError, solveKeys } from '../keys/solve-keys.ts';
import { type ColumnSpec, type Condition, forColumn, sourceColumnOf, type TableSpec } from '../spec/specs.ts';
import { closureOf } from '../trees/closure.ts';
import { Forest } from '../trees/forest.ts';
import { withCases } from './cases.ts';
import { addComputedColumn } from './computed-columns.ts';
import { subsetOf } from './conditions.ts';
import { addDependentColumn, basedPlan } from './dependent-columns.ts';
import { addFixedColumn, isFixed, proveFixedKey } from './fixed-columns.ts';
import type { Assembly, ColumnPlan, TableLayout, Workbench } from './layout.ts';
import { addPlainColumn } from './plain-columns.ts';
import { addReferences } from './reference-columns.ts';
import { SearchedReferences } from './searched-references.ts';
import { addClosureColumns, addTreeColumn, checkedTree } from './tree-columns.ts';

type LayoutOf = Workbench['layoutOf'];

function addOwnColumn(bench: Workbench, column: ColumnSpec): void {
  if (bench.planners.has(column)) return;
  const { baseColumn, ...unbased } = column.settings;
  if (baseColumn)
    bench.planners.set(column, () => basedPlan(column, bench.size, bench.planAlone({ ...column, settings: unbased })));
  else if (column.settings.treeRole && !column.settings.ignore) addTreeColumn(bench, column);
  else if (isFixed(column)) addFixedColumn(bench, column);
  else if (!addDependentColumn(bench, column) && !addComputedColumn(bench, column)) addPlainColumn(bench, column);
}

function workbench(table: TableSpec, size: number, layoutOf: LayoutOf, branching = 3): Workbench {
  const plans = new Map<ColumnSpec, ColumnPlan>();
  const subsets = new Map<string, Subset | undefined>();

  function planAlone(column: ColumnSpec): ColumnPlan {
    const alone = workbench(table, size, layoutOf);
    addOwnColumn(alone, column);
    return alone.plan(column);
  }

  function makePlan(column: ColumnSpec): ColumnPlan {
    const plan = bench.planners.get(column)!();
    if (!column.settings.when?.length) return plan;
    const isPlacedWithin = bench.draws.some((draw) => draw.within && draw.columns.includes(column));
    return isPlacedWithin ? plan : withCases(column, size, plan, planAlone);
  }

  function makeSubset({ column, values }: Condition): Subset | undefined {
    if (sourceColumnOf(column) || column.settings.when?.length) return undefined;
    addOwnColumn(bench, column);
    const draw = bench.draws.find((candidate) => candidate.columns.includes(column));
    if (!draw) return undefined;
    place(
      draw,
      table.keys.some((key) => key.columns.includes(column)),
    );
    // A column with values of its own needs nothing of the assembly.
    const { order } = bench.plan(column).build({} as Assembly);
    return order && subsetOf(order, size, values);
  }

  const bench: Workbench = {
    table,
    size,
    checks: [],
    finalChecks: [],
    draws: [],
    proofs: [(columns) => proveFixedKey(bench, columns)],
    planners: new Map(),
    trees: new Map(),
    reaches: new Map(),
    branching,
    layoutOf,
    planAlone,
    treeOf: (reference) => checkedTree(bench.trees.get(reference)?.(), reference),
    plan(column: ColumnSpec): ColumnPlan {
      if (!plans.has(column)) plans.set(column, makePlan(column));
      return plans.get(column)!;
    },
    subset(condition: Condition): Subset | undefined {
      const key = packValues([condition.column.index, ...condition.values]);
      if (!subsets.has(key)) subsets.set(key, makeSubset(condition));
      return subsets.get(key);
    },
  };
  return bench;
}

function fill(bench: Workbench, searched?: SearchedReferences): TableLayout {
  const { table } = bench;
  const problems = new Problems();
  searched?.addTo(bench);
  addReferences(bench, searched?.references);
  for (const column of table.columns) problems.attempt(() => forColumn(column, () => addOwnColumn(bench, column)));
  problems.throwIfAny();
  solveKeys(table, bench.size, bench.draws, bench.proofs);
  for (const column of table.columns) problems.attempt(() => forColumn(column, () => bench.plan(column)));
  problems.throwIfAny();
  return bench;
}

function layOutClosure(table: TableSpec, layoutOf: LayoutOf): TableLayout {
  const { forest } = table.closure!;
  const tree = layoutOf(forest.parent)?.treeOf(forest);
  const closure = closureOf(tree?.forest ?? new Forest(0, 0, 1));
  if (closure.size > MAX_SIZE) {
    throw problemAt(
      table.settings.place,
      `The closure would pass ${MAX_SIZE} rows. Lower the size of ${forest.parent.label}.`,
    );
  }
  const bench = workbench(table, closure.size, layoutOf);
  addClosureColumns(bench, closure, tree);
  return fill(bench);
}

/** Decides which value or parent every row gets. A size that was not stated shrinks to the most that the keys allow. */
export function layOutTable(table: TableSpec, layoutOf: LayoutOf, parents: () => Assembly): TableLayout {
  if (table.closure) return layOutClosure(table, layoutOf);
  const searched = table.searchesParents ? new SearchedReferences(table, layoutOf, parents()) : undefined;
  function arrange(size: number): TableLayout {
    try {
      return fill(workbench(table, size, layoutOf), searched);
    } catch (error) {
      if (!(error instanceof NoRoomError) || !table.references.some(({ parent }) => parent === table)) throw error;
      // A key such as (parent, side) may have room for a binary tree.
      return fill(workbench(table, size, layoutOf, 2), searched);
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
