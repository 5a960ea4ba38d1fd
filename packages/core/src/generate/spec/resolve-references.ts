import { ConstraintBuilder } from '../../definition/constraint-builder.ts';
import type { TableSettings } from '../config/config.ts';
import { type Problems, problemAt } from '../config/config-error.ts';
import type { Place } from '../config/place.ts';
import { sourcesIn } from './check-keys.ts';
import { findColumn, findColumns, findTable, positionsOf } from './names.ts';
import { type ColumnSpec, nameList, type ReferenceSpec, type TableSpec } from './specs.ts';

type ForeignKeySettings = NonNullable<TableSettings['foreignKeys']>[number];

function checkWidths(columns: readonly ColumnSpec[], targets: readonly ColumnSpec[], place: Place): void {
  if (columns.length === targets.length) return;
  throw problemAt(place, `${nameList(columns)} cannot refer to ${nameList(targets)}. List equally many columns.`);
}

const sameColumns = (a: readonly ColumnSpec[], b: readonly ColumnSpec[]): boolean =>
  a.length === b.length && a.every((column, i) => column === b[i]);

function addReference(table: TableSpec, reference: ReferenceSpec): void {
  const isKnown = (other: ReferenceSpec): boolean =>
    sameColumns(other.columns, reference.columns) && sameColumns(other.targets, reference.targets);
  if (!table.references.some(isKnown)) table.references.push(reference);
}

function columnsSetOnDelete(table: TableSpec, key: ForeignKeySettings, columns: readonly ColumnSpec[]): number[] {
  const named = findColumns(table, key.onDeleteColumns!, key.place);
  if (key.onDelete?.startsWith('set') && named.every((column) => columns.includes(column))) return positionsOf(named);
  throw problemAt(
    key.place,
    `onDeleteColumns lists some of ${nameList(columns)}, beside onDelete: set null or set default. Correct or remove it.`,
  );
}

function addForeignKey(
  table: TableSpec,
  key: ForeignKeySettings,
  tables: readonly TableSpec[],
  taken: Set<string>,
): void {
  const { references, place } = key;
  const columns = findColumns(table, key.columns, place);
  const parent = findTable(tables, references.schema ?? table.schema, references.table, references.place);
  const targets = findColumns(parent, references.columns, references.place);
  checkWidths(columns, targets, place);
  for (const { own } of columns) {
    const source = [own, ...(own.when ?? [])].flatMap(sourcesIn).find((name) => name !== 'valuesForeignColumn');
    if (source === undefined) continue;
    const remedy = own.whereIs
      ? `Leave ${own.name} out of dataset.columns, or remove the reference`
      : `Remove ${source}`;
    throw problemAt(own.place, `The column refers to ${parent.label}, which gives it its values. ${remedy}.`);
  }
  if (!sameColumns(columns, targets)) addReference(table, { columns, parent, targets, place, where: references.where });
  if (key.enforced === false) return;
  table.foreignKeys.push(
    new ConstraintBuilder(table.name, taken).foreignKey(key, {
      columns: positionsOf(columns),
      parent,
      parentColumns: positionsOf(targets),
      onDeleteColumns: key.onDeleteColumns && columnsSetOnDelete(table, key, columns),
    }),
  );
}

/** As in HoloDB, it gives values and declares no constraint. */
function addForeignColumn(column: ColumnSpec, path: readonly string[], tables: readonly TableSpec[]): void {
  const { table } = column;
  const place = column.settings.place.at('valuesForeignColumn');
  const parent = findTable(tables, path.at(-3) ?? table.schema, path.at(-2) ?? table.name, place);
  const target = findColumn(parent, path.at(-1)!, place);
  if (target === column) throw problemAt(place, 'The column takes its values from itself. Name another column.');
  addReference(table, { columns: [column], parent, targets: [target], place });
}

export function resolveReferences(
  table: TableSpec,
  tables: readonly TableSpec[],
  taken: Set<string>,
  problems: Problems,
): void {
  for (const key of table.settings.foreignKeys ?? []) problems.attempt(() => addForeignKey(table, key, tables, taken));
  for (const column of table.columns) {
    const path = column.settings.valuesForeignColumn;
    if (path) problems.attempt(() => addForeignColumn(column, path, tables));
  }
}

/** The self-reference that runs through the named columns. */
export function findForest(table: TableSpec, names: readonly string[], place: Place): ReferenceSpec {
  const columns = findColumns(table, names, place);
  const forest = table.references.find((other) => other.parent === table && sameColumns(other.columns, columns));
  if (forest) return forest;
  throw problemAt(
    place,
    `${nameList(columns)} is no reference from ${table.label} to itself. Declare it in foreignKeys.`,
  );
}

/** Needs the forest's own references, so it runs once those of every table are resolved. */
export function resolveClosure(table: TableSpec, tables: readonly TableSpec[]): void {
  const { closureOf } = table.settings;
  if (!closureOf) return;
  const { place } = closureOf;
  const parent = findTable(tables, closureOf.schema ?? table.schema, closureOf.table, place);
  const forest = findForest(parent, closureOf.parent, place);
  findColumns(
    table,
    [...closureOf.ancestor, ...closureOf.descendant, ...(closureOf.level ? [closureOf.level] : [])],
    place,
  );
  const side = (names: readonly string[]): ReferenceSpec => {
    const columns = findColumns(table, names, place);
    checkWidths(columns, forest.targets, place);
    const others = table.references.filter((other) => !other.columns.some((column) => columns.includes(column)));
    const reference = { columns, parent, targets: forest.targets, place };
    table.references.splice(0, Infinity, ...others, reference);
    return reference;
  };
  forest.hasClosure = true;
  table.closure = { forest, ancestor: side(closureOf.ancestor), descendant: side(closureOf.descendant) };
}
