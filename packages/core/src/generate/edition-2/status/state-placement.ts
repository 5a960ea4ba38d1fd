import { hash } from '../../../math/hash.ts';
import { countWhile } from '../../../math/search.ts';
import { declareAgeRuns } from '../../../model/age-runs.ts';
import type { ColumnOrder, ColumnSource } from '../../../model/column-source.ts';
import type { Datum, Value } from '../../../model/data-type.ts';
import { subsetOf } from '../../layout/conditions.ts';
import { derive } from '../../layout/derived-columns.ts';
import type { Assembly, LayoutContext } from '../../layout/layout.ts';
import type { Presence, RowSelection } from '../../layout/presence.ts';
import { sourcesIn } from '../../spec/check-keys.ts';
import { mayDependOn } from '../../spec/dependencies.ts';
import { isFormatted } from '../../spec/implied-type.ts';
import { columnNamed } from '../../spec/names.ts';
import { type ColumnSpec, sourceColumnOf, type TableSpec } from '../../spec/specs.ts';
import { ageInputsOf, agesOf } from '../derived/ages.ts';
import { beforePins, isOutsideKeys, ownPlan } from '../derived/derive-cells.ts';
import { perAssembly } from '../derived/remembered.ts';
import { chosenFirst, orderOver, type RowOrder, selector } from '../derived/row-orders.ts';
import { partitionOf, type StatePartition } from './partition.ts';

/** The rows that are in one state. */
export interface StateCount {
  readonly cell: Value;
  readonly count: number;
}

/** Cuts the rows, oldest first, into bands, and gives each band's count for each group. */
export type Banding = (groups: readonly StateCount[]) => number[][];

interface Assignment {
  readonly groups: readonly StateCount[];
  readonly partition: StatePartition;
  /** The rows at the partition's places. */
  readonly rows: RowOrder;
}

/** Runs of rows, and where each ends. */
export interface AgeBands {
  readonly rows: RowOrder;
  readonly ends: readonly number[];
}

/**
 * The state of each row of a table, in a column or in none. States are assigned along the rows' ages, so a date that
 * only some states have can still be sorted and counted with no scan.
 */
export interface StatePlacement {
  banding: Banding;
  /** Moves some rows of a small table to another band than their age says. */
  rearrange?(bands: AgeBands, assembly: Assembly): RowOrder;
  /** The rows whose state passes a test. `text` says which those are. */
  where(isChosen: (cell: Value) => boolean, text: string): Presence;
  /** Assigns a column's values by age, if nothing else counts on where they stand. */
  alignWithAges(): boolean;
  /** Undefined unless it is aligned. */
  bands(assembly: Assembly): AgeBands | undefined;
}

const oneBand: Banding = (groups) => [groups.map(({ count }) => count)];

function assign(
  placement: StatePlacement,
  groups: readonly StateCount[],
  seed: number,
  table: TableSpec,
  assembly: Assembly,
): Assignment {
  const partition = partitionOf(placement.banding(groups), seed);
  const { rows } = agesOf(table, assembly);
  return { groups, partition, rows: placement.rearrange?.({ rows, ends: partition.bandEnds }, assembly) ?? rows };
}

const bandsIn = ({ rows, partition }: Assignment): AgeBands => ({ rows, ends: partition.bandEnds });

function selectionIn({ groups, partition, rows }: Assignment, test: (cell: Value) => boolean): RowSelection {
  const chosen = groups.map(({ cell }) => test(cell));
  const selected = chosenFirst(
    rows,
    rows.filled,
    partition.counter((group) => chosen[group]!),
  );
  const states = { of: partition, inRuns: [chosen, chosen.map((it) => !it)] };
  return {
    has: (row) => chosen[partition.groupAt(rows.positionOf(row))]!,
    rows: selected,
    byAge: { ages: rows, ends: [selected.filled, rows.filled], states },
  };
}

/** A placement that no column shows. The cell of a state is its index among the counts. */
export function hiddenPlacement(table: TableSpec, seed: number, countsFor: (size: number) => number[]): StatePlacement {
  const assigned = perAssembly((assembly): Assignment => {
    const groups = countsFor(assembly.layoutOf(table)!.size).map((count, cell) => ({ cell, count }));
    return assign(placement, groups, seed, table, assembly);
  });
  const placement: StatePlacement = {
    banding: oneBand,
    where: (test, text) => ({
      text,
      inputs: ageInputsOf(table),
      select: (assembly) => selectionIn(assigned(beforePins(assembly)), test),
    }),
    alignWithAges: () => true,
    bands: (assembly) => bandsIn(assigned(beforePins(assembly))),
  };
  return placement;
}

/** O(count of values). */
function groupsIn(order: ColumnOrder, size: number): StateCount[] {
  const groups: StateCount[] = [];
  for (let start = 0; start < order.filled; start += groups.at(-1)!.count) {
    const cell = order.valueAt(start);
    groups.push({ cell, count: order.upperBound(cell) - start });
  }
  return [...groups, { cell: null, count: size - order.filled }];
}

/** The values and counts of `own`, in the rows that the partition gives them. */
function assignedSource(own: ColumnOrder, { groups, partition, rows }: Assignment): ColumnSource {
  const starts = [0];
  for (const { count } of groups) starts.push(starts.at(-1)! + count);
  const counters = groups.map((_, group) => partition.counter((other) => other === group));
  const selectors = counters.map((counter) => selector(counter, rows.filled));
  const order: ColumnOrder = {
    filled: own.filled,
    rowAt(position) {
      const group = countWhile(groups.length, (at) => starts[at + 1]! <= position);
      return rows.rowAt(selectors[group]!(position - starts[group]!));
    },
    positionOf(row) {
      const place = rows.positionOf(row);
      const group = partition.groupAt(place);
      return starts[group]! + counters[group]!(place);
    },
    valueAt: (position) => own.valueAt(position),
    lowerBound: (value) => own.lowerBound(value),
    upperBound: (value) => own.upperBound(value),
  };
  const inRuns = groups.map((group) => groups.map((other) => other === group));
  declareAgeRuns(order, { ages: rows, ends: starts.slice(1), states: { of: partition, inRuns } });
  return { at: (row) => groups[partition.groupAt(rows.positionOf(row))]!.cell, order };
}

/** It draws from a list, and nothing else is placed by where its values stand. */
function isMovable(column: ColumnSpec, tables: readonly TableSpec[]): boolean {
  const { settings, table } = column;
  const isNamed = (name: string | undefined): boolean => name !== undefined && columnNamed(table, name) === column;
  return (
    isOutsideKeys(column) &&
    !(
      column.derivation ||
      column.presence ||
      column.limits.apartFrom ||
      sourceColumnOf(column) ||
      isFormatted(settings)
    ) &&
    !(
      settings.when ||
      settings.baseColumn ||
      settings.shuffleQuality ||
      settings.ignore ||
      settings.mode === 'fixed'
    ) &&
    sourcesIn(settings).every((key) => key === 'values' || key === 'probability') &&
    !table.columns.some((other) => other.settings.when?.some((keys) => isNamed(keys.column))) &&
    !tables.some(({ references }) => references.some((it) => it.parent === table && isNamed(it.where?.column))) &&
    ageInputsOf(table).every((input) => mayDependOn(column, input))
  );
}

function selectionOver(
  source: ColumnSource,
  size: number,
  test: (cell: Value) => boolean,
  isListed: boolean,
): RowSelection {
  const has = (row: number): boolean => test(source.at(row));
  if (!source.order || !isListed || test(null)) return { has };
  const cells = groupsIn(source.order, size).flatMap(({ cell }): Datum[] =>
    cell !== null && test(cell) ? [cell] : [],
  );
  const { rows, count } = subsetOf(source.order, size, cells);
  return { has, rows: orderOver(rows, count) };
}

/** The placement that a status or a flag shows. */
export function columnPlacement(column: ColumnSpec, tables: readonly TableSpec[]): StatePlacement {
  const { table } = column;
  const assignments = new WeakMap<Assembly, Assignment>();
  let isAligned: boolean | undefined;
  function assigned(assembly: Assembly): Assignment | undefined {
    beforePins(assembly).sourceOf(column);
    return assignments.get(beforePins(assembly));
  }
  function addTo(context: LayoutContext): void {
    context.planners.set(column, () => {
      const { filled, build } = ownPlan(context, column);
      function buildAssigned(assembly: Assembly): ColumnSource {
        if (assembly.pinned) return assembly.pinned.laidOut.sourceOf(column);
        const own = build(assembly);
        if (!own.order) return own;
        const groups = groupsIn(own.order, context.size);
        assignments.set(assembly, assign(placement, groups, hash(column.seed, 5), table, assembly));
        return assignedSource(own.order, assignments.get(assembly)!);
      }
      return { filled, distinct: false, build: buildAssigned };
    });
  }
  const placement: StatePlacement = {
    banding: oneBand,
    where: (test, text) => ({
      text,
      inputs: [column],
      select(assembly) {
        const known = assigned(assembly);
        const source = assembly.sourceOf(column);
        if (known) return { ...selectionIn(known, test), has: (row) => test(source.at(row)) };
        // The order of a derived column costs a pass over its rows, which the start must not make.
        const isListed =
          !column.derivation &&
          (column.type.kind === 'boolean' || Boolean(column.settings.values ?? column.settings.valuesBy));
        return selectionOver(source, assembly.layoutOf(table)!.size, test, isListed);
      },
    }),
    alignWithAges() {
      if (isAligned !== undefined) return isAligned;
      isAligned = isMovable(column, tables);
      const source = `${column.settings.values ? `values: [${column.settings.values.join(', ')}]` : 'its values'}, placed by the age of the row`;
      if (isAligned) derive(column, { source, inputs: ageInputsOf(table), addTo }, column.reason ?? 'declared');
      return isAligned;
    },
    bands: (assembly) => assigned(assembly) && bandsIn(assigned(assembly)!),
  };
  return placement;
}
