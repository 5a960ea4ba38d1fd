import { seedOf } from '../../../math/hash.ts';
import { isText, isTimestamp } from '../../../types/classes.ts';
import { isOpen } from '../../guess/adopt.ts';
import { statedNulls } from '../../layout/nulls.ts';
import type { Presence } from '../../layout/presence.ts';
import { mayDependOn } from '../../spec/dependencies.ts';
import { type ColumnSpec, keysOf, sourceColumnOf, type TableSpec } from '../../spec/specs.ts';
import { givenKeysOf, statesNulls } from '../derived/derive-cells.ts';
import { type Banding, hiddenPlacement } from './state-placement.ts';

const saysFilled = (column: ColumnSpec): boolean =>
  !column.nullable || givenKeysOf(column).nullRatio === 0 || givenKeysOf(column).nullCount === 0;

/** It may be NULL, and no hint says in how many rows. */
export const hasOpenNulls = (column: ColumnSpec): boolean => !saysFilled(column) && !statesNulls(column);

/** As many rows as `countFor` says. They are spread evenly over the ages, unless `banding` places the state 1 otherwise. */
export function someRows(
  table: TableSpec,
  name: string,
  countFor: (size: number) => number,
  banding?: Banding,
): Presence {
  const counts = (size: number): number[] => [size - countFor(size), countFor(size)];
  const placement = hiddenPlacement(table, seedOf(...table.seedPath, name), counts);
  if (banding) placement.banding = banding;
  return placement.where((cell) => cell === 1, 'in some rows');
}

/** As many rows as the column's hints leave filled. */
export function statedRows(column: ColumnSpec): Presence {
  const hinted = { ...column, settings: givenKeysOf(column) };
  return someRows(column.table, column.name, (size) => size - statedNulls(hinted, size)!);
}

export const filledRows = (column: ColumnSpec): Presence => ({
  text: `where ${column.name} is not NULL`,
  inputs: [column],
  select({ sourceOf }) {
    const source = sourceOf(column);
    return { has: (row) => source.at(row) !== null };
  },
});

/** Whether every row could have a parent there, as none can at the root of a tree or at the start of a cycle. */
function mayBeFilled(column: ColumnSpec): boolean {
  const parent = sourceColumnOf(column)?.table;
  if (!parent) return keysOf(column).length === 0;
  const reached = new Set([parent]);
  for (const table of reached) for (const reference of table.references) reached.add(reference.parent);
  return parent.size > 0 && !reached.has(column.table) && keysOf(column).length === 0;
}

/** A unique column may have too few values for all rows, unless it is text or a time. */
const hasRoom = (column: ColumnSpec): boolean =>
  !sourceColumnOf(column) &&
  isOpen(column) &&
  (isTimestamp(column.type) || (isText(column.type) && (column.type.length ?? 16) >= 16));

/** Keeps the column's own values, but only in those rows. It does nothing if a hint says where the NULLs are. */
export function fillOnly(column: ColumnSpec, presence: Presence): void {
  const { table, settings } = column;
  const isInCompositeReference = table.references.some(({ columns }) => columns.length > 1 && columns.includes(column));
  const { ignore, when, mode, generatedAs, expr, generate } = settings;
  const isStated = !hasOpenNulls(column) || ignore || mode === 'fixed' || (when ?? generatedAs ?? expr ?? generate);
  if (isStated || isInCompositeReference || column.prefersValues || column.isIndependent) return;
  if (!presence.inputs.every((input) => mayDependOn(column, input))) return;
  if (mayBeFilled(column) || hasRoom(column))
    column.settings = { ...settings, nullRatio: 0, nullCount: undefined, filledLimit: undefined };
  column.presence = presence;
  column.isInferred = true;
  column.reason = `${column.reason ?? 'declared'}; its NULLs are inferred from the names, and nullRatio turns that off`;
}
