import { columnsNamedIn } from '../../definition/columns-named.ts';
import { ConfigError } from '../config/config-error.ts';
import type { Place } from '../config/place.ts';
import { type ColumnSpec, type KeySpec, nameList, sourceColumnOf, type TableSpec } from '../spec/specs.ts';
import { isFree, type RowChoice } from './row-choice.ts';
import { type KeyDigits, makeKeyUnique } from './unique-keys.ts';

/** The table has too many rows for its keys. With fewer, it could be built. */
export class NoRoomError extends ConfigError {
  static at(place: Place, message: string): NoRoomError {
    return new NoRoomError([{ place: String(place), message }]);
  }
}

/** Says whether rows are sure to differ in some columns for a reason other than their draws. */
export type Proof = (columns: readonly ColumnSpec[]) => boolean;

interface KeyRequirement {
  readonly key: KeySpec;
  readonly columns: readonly ColumnSpec[];
  readonly rowChoices: readonly RowChoice[];
}

/** A generated column cannot be inverted, so the columns that it reads are kept unique in its place. */
function inputsOf(column: ColumnSpec): ColumnSpec[] {
  const { generatedAs } = column.settings;
  return generatedAs === undefined ? [column] : columnsNamedIn(generatedAs, column.table);
}

function asksForNulls({ nullable, settings: { when = [], nullCount = 0, nullRatio = 0 } }: ColumnSpec): boolean {
  return nullable && (when.length > 0 || nullCount > 1 || nullRatio > 0);
}

function requirementOf(key: KeySpec, all: readonly RowChoice[]): KeyRequirement {
  const columns = key.columns.flatMap(inputsOf).filter((column) => !key.key.nullsNotDistinct || !asksForNulls(column));
  const repeatsNull = (choice: RowChoice): boolean =>
    key.key.nullsNotDistinct === true && choice.size - choice.filled > 1;
  return { key, columns, rowChoices: all.filter((choice) => choice.showsIn(columns) && !repeatsNull(choice)) };
}

function explain(
  { key: { key, columns, place }, rowChoices }: KeyRequirement,
  size: number,
  all: readonly RowChoice[],
): NoRoomError {
  const [only] = columns;
  const subject =
    columns.length === 1
      ? `${only!.label} is unique`
      : `The ${key.primary ? 'primary' : 'unique'} key ${key.name} ${nameList(columns)} must differ in every row`;
  const where = columns.length === 1 ? only!.settings.place : place;
  const partial = key.where === undefined ? '' : ' A partial key is kept in all rows, whatever its condition.';
  const refuse = (cause: string, remedy: string): NoRoomError =>
    NoRoomError.at(where, `${subject}, but ${cause}. ${remedy}${partial}`);
  const scoped = columns.find(
    (column) => sourceColumnOf(column) && !all.some((choice) => choice.columns.includes(column)),
  );
  if (scoped) {
    const parent = sourceColumnOf(scoped)!.table.label;
    const cause = `${scoped.name} must stay within the column that it shares with another reference, and ${parent} has too few rows there`;
    return refuse(cause, `Give ${parent} more rows, or lower the size.`);
  }
  if (rowChoices.length === 0) {
    const remedy = 'Use values, valuesRange, valuesPattern or a reference to a key, or remove the source of values.';
    return refuse(`its ${key.nullsNotDistinct ? 'values or NULLs' : 'values'} may repeat`, remedy);
  }
  const room = rowChoices.reduce((all, choice) => all * choice.choices, 1);
  const causes = rowChoices.map((choice) => choice.describe()).join(' and ');
  if (room >= size) {
    const remedy = 'Give one of its columns as many values as there are rows, or lower the size.';
    return refuse(`that cannot be arranged beside the table's other keys: ${causes} for ${size} rows`, remedy);
  }
  const combined = rowChoices.length > 1 ? `, which makes ${room} combinations` : '';
  return refuse(`${causes}${combined} for ${size} rows`, `Allow more values, or lower the size to ${room}.`);
}

/** Places draws so that every unique key holds, in time that does not depend on the size. */
export function solveKeys(
  table: TableSpec,
  size: number,
  rowChoices: readonly RowChoice[],
  proofs: readonly Proof[],
): void {
  if (size < 2) return;
  const pending = table.keys.map((key) => requirementOf(key, rowChoices));
  const composite = pending.filter((requirement) => requirement.rowChoices.length > 1);
  // A default column in several keys settles them all at once if it can be unique by itself.
  for (const choice of rowChoices) {
    if (isFree(choice) && composite.filter((requirement) => requirement.rowChoices.includes(choice)).length > 1)
      choice.widen?.(size);
  }
  // Keys of a forest come last, as it follows the table's own key; then small keys first, and those that have a start.
  const cost = (requirement: KeyRequirement): number =>
    (requirement.rowChoices.some((choice) => choice.imposed) ? 1000 : 0) +
    2 * requirement.rowChoices.length +
    Number(requirement.rowChoices.every(isFree));
  const frames: KeyDigits[] = [];
  const solved: KeyRequirement[] = [];
  const failures: NoRoomError[] = [];
  while (pending.length > 0) {
    const requirement = pending.sort((a, b) => cost(a) - cost(b)).shift()!;
    const isImplied = solved.some((other) =>
      other.rowChoices.every((choice) => requirement.rowChoices.includes(choice)),
    );
    if (isImplied || proofs.some((proof) => proof(requirement.columns))) continue;
    if (makeKeyUnique(requirement.rowChoices, frames, !requirement.key.key.nullsNotDistinct)) solved.push(requirement);
    else failures.push(explain(requirement, size, rowChoices));
  }
  if (failures.length > 0) throw new NoRoomError(failures.flatMap((failure) => failure.problems));
}
