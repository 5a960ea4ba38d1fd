import type { Problems } from '../../config/config-error.ts';
import { checkDependencies } from '../../spec/dependencies.ts';
import type { ReferenceSpec, TableSpec } from '../../spec/specs.ts';
import { aggregateChildren } from './aggregates.ts';
import { computeBalances, computeLedger, computeProgress } from './balances.ts';
import { relateBounds } from './bounded-pairs.ts';
import { copyFromParents } from './copies.ts';
import { computeDurations } from './lengths.ts';
import { applyRelativeHint } from './relative-hints.ts';
import { Totals } from './totals.ts';

function referencesTo(tables: readonly TableSpec[]): (table: TableSpec) => readonly ReferenceSpec[] {
  const inward = new Map(tables.map((table): [TableSpec, ReferenceSpec[]] => [table, []]));
  for (const table of tables) for (const reference of table.references) inward.get(reference.parent)?.push(reference);
  return (table) => inward.get(table)!;
}

/** Carries out `copyOf`, `sumOf` and `countOf`. It runs before any rule that might read such a column. */
export function applyRelativeHints(tables: readonly TableSpec[], problems: Problems): void {
  const inward = referencesTo(tables);
  const hinted = tables
    .flatMap(({ columns }) => columns)
    .filter((column) => problems.attempt(() => applyRelativeHint(column, () => inward(column.table))));
  checkDependencies(hinted, problems);
  problems.throwIfAny();
}

/** Makes the numbers of a row agree with each other, with its parents' and with its children's. */
export function relateAmounts(tables: readonly TableSpec[], problems: Problems): void {
  problems.throwIfAny();
  const inward = referencesTo(tables);
  const children = (table: TableSpec): ReferenceSpec[] =>
    inward(table).filter(({ columns }) => !columns[0]!.table.standsApart);
  const totals = new Totals(children);
  for (const table of tables) {
    copyFromParents(table);
    computeDurations(table);
  }
  for (const table of tables) totals.of(table);
  for (const table of tables) {
    computeBalances(table);
    computeLedger(table);
    computeProgress(table);
    aggregateChildren(table, children(table));
    relateBounds(table);
  }
}
