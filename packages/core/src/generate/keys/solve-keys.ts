import { ConfigError } from '../config/config-error.ts';
import type { Place } from '../config/place.ts';
import { columnsNamedIn } from '../spec/resolve-keys.ts';
import { type ColumnSpec, type KeySpec, nameList, sourceColumnOf, type TableSpec } from '../spec/specs.ts';
import { type Draw, isFree } from './row-choice.ts';
import { type Frame, weave } from './unique-keys.ts';

/** The table has too many rows for its keys. With fewer, it could be built. */
export class NoRoomError extends ConfigError {
  static at(place: Place, message: string): NoRoomError {
    return new NoRoomError([{ place: String(place), message }]);
  }
}

/** Says whether rows are sure to differ in some columns for a reason other than their draws. */
export type Proof = (columns: readonly ColumnSpec[]) => boolean;

interface Demand {
  readonly key: KeySpec;
  readonly columns: readonly ColumnSpec[];
  readonly draws: readonly Draw[];
}

/** A generated column cannot be inverted, so the columns that it reads are kept unique in its place. */
function inputsOf(column: ColumnSpec): ColumnSpec[] {
  const { generatedAs } = column.settings;
  return generatedAs === undefined ? [column] : columnsNamedIn(generatedAs, column.table);
}

function asksForNulls({ nullable, settings: { when = [], nullCount = 0, nullRatio = 0 } }: ColumnSpec): boolean {
  return nullable && (when.length > 0 || nullCount > 1 || nullRatio > 0);
}

function demandOf(key: KeySpec, all: readonly Draw[]): Demand {
  const columns = key.columns.flatMap(inputsOf).filter((column) => !key.key.nullsNotDistinct || !asksForNulls(column));
  const repeatsNull = (draw: Draw): boolean => key.key.nullsNotDistinct === true && draw.size - draw.filled > 1;
  return { key, columns, draws: all.filter((draw) => draw.showsIn(columns) && !repeatsNull(draw)) };
}

function explain({ key: { key, columns, place }, draws }: Demand, size: number, all: readonly Draw[]): NoRoomError {
  const [only] = columns;
  const subject =
    columns.length === 1
      ? `${only!.label} is unique`
      : `The ${key.primary ? 'primary' : 'unique'} key ${key.name} ${nameList(columns)} must differ in every row`;
  const where = columns.length === 1 ? only!.settings.place : place;
  const partial = key.where === undefined ? '' : ' A partial key is kept in all rows, whatever its condition.';
  const refuse = (cause: string, remedy: string): NoRoomError =>
    NoRoomError.at(where, `${subject}, but ${cause}. ${remedy}${partial}`);
  const scoped = columns.find((column) => sourceColumnOf(column) && !all.some((draw) => draw.columns.includes(column)));
  if (scoped) {
    const parent = sourceColumnOf(scoped)!.table.label;
    const cause = `${scoped.name} must stay within the column that it shares with another reference, and ${parent} has too few rows there`;
    return refuse(cause, `Give ${parent} more rows, or lower the size.`);
  }
  if (draws.length === 0) {
    const remedy = 'Use values, valuesRange, valuesPattern or a reference to a key, or remove the source of values.';
    return refuse(`its ${key.nullsNotDistinct ? 'values or NULLs' : 'values'} may repeat`, remedy);
  }
  const room = draws.reduce((all, draw) => all * draw.choices, 1);
  const causes = draws.map((draw) => draw.describe()).join(' and ');
  if (room >= size) {
    const remedy = 'Give one of its columns as many values as there are rows, or lower the size.';
    return refuse(`that cannot be arranged beside the table's other keys: ${causes} for ${size} rows`, remedy);
  }
  const combined = draws.length > 1 ? `, which makes ${room} combinations` : '';
  return refuse(`${causes}${combined} for ${size} rows`, `Allow more values, or lower the size to ${room}.`);
}

/** Places draws so that every unique key holds, in time that does not depend on the size. */
export function solveKeys(table: TableSpec, size: number, draws: readonly Draw[], proofs: readonly Proof[]): void {
  if (size < 2) return;
  const pending = table.keys.map((key) => demandOf(key, draws));
  const composite = pending.filter((demand) => demand.draws.length > 1);
  // A default column in several keys settles them all at once if it can be unique by itself.
  for (const draw of draws) {
    if (isFree(draw) && composite.filter((demand) => demand.draws.includes(draw)).length > 1) draw.widen?.(size);
  }
  // Keys of a forest come last, as it follows the table's own key; then small keys first, and those that have a start.
  const cost = (demand: Demand): number =>
    (demand.draws.some((draw) => draw.imposed) ? 1000 : 0) +
    2 * demand.draws.length +
    Number(demand.draws.every(isFree));
  const frames: Frame[] = [];
  const solved: Demand[] = [];
  const failures: NoRoomError[] = [];
  while (pending.length > 0) {
    const demand = pending.sort((a, b) => cost(a) - cost(b)).shift()!;
    const isImplied = solved.some((other) => other.draws.every((draw) => demand.draws.includes(draw)));
    if (isImplied || proofs.some((proof) => proof(demand.columns))) continue;
    if (weave(demand.draws, frames, !demand.key.key.nullsNotDistinct)) solved.push(demand);
    else failures.push(explain(demand, size, draws));
  }
  if (failures.length > 0) throw new NoRoomError(failures.flatMap((failure) => failure.problems));
}
