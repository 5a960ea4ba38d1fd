import type { ColumnSource, Matches } from '../../../model/column-source.ts';
import type { Datum, Value } from '../../../model/data-type.ts';
import { convertByText } from '../../../types/convert.ts';
import { finderOf, NO_MATCHES } from '../../columns/matches.ts';
import { nullSource, switchedSource } from '../../columns/switched-source.ts';
import { Problems, problemAt } from '../../config/config-error.ts';
import { adoptGuess, isOpen } from '../../guess/adopt.ts';
import { derive } from '../../layout/derived-columns.ts';
import type { Assembly } from '../../layout/layout.ts';
import { blanked, statedNulls } from '../../layout/nulls.ts';
import type { PolymorphicReference } from '../../spec/app-facts.ts';
import { cellOf } from '../../spec/literals.ts';
import { findColumn, findColumns } from '../../spec/names.ts';
import { type ColumnSpec, keysOf, type ReferenceSpec, type TableSpec } from '../../spec/specs.ts';
import { cellAs, firstHolding, hasNull, isSameCell } from '../pinned/cells.ts';
import { readRows } from '../pinned/read-rows.ts';
import { addHiddenReference, endOf, type ReferenceEnd } from './hidden-references.ts';

/** One of the tables that a polymorphic reference leads to. */
export interface PolymorphicTarget extends ReferenceEnd {
  /** What the type column holds for it. */
  readonly value: string;
  /** The row's columns that then hold its key. */
  readonly columns: readonly ColumnSpec[];
}

/** The cells of a hidden column in the type of the column that shows them. */
function shownAs({ type }: ColumnSpec, hidden: ColumnSpec, { sourceOf }: Assembly): ColumnSource {
  const source = sourceOf(hidden);
  const find = finderOf(source);
  function at(row: number): Value {
    const cell = source.at(row);
    return cell === null ? null : (convertByText(cell, hidden.type, type) ?? null);
  }
  function findShown(value: Datum): Matches {
    const key = convertByText(value, type, hidden.type);
    const back = key === undefined ? undefined : convertByText(key, hidden.type, type);
    return back === undefined || type.compare(back, value) !== 0 ? NO_MATCHES : find!(key!);
  }
  return find ? { at, find: findShown } : { at };
}

/** A pinned row that gives the id must name a parent that is there. */
function checkPinnedParents(
  id: ColumnSpec,
  typeColumn: ColumnSpec,
  targets: readonly PolymorphicTarget[],
  assembly: Assembly,
): void {
  const { table } = id;
  for (const { cells, where } of table.settings.rows?.length ? readRows(table, new Problems()) : []) {
    const [key = null, type] = [cells.get(id), cells.get(typeColumn)];
    if (key === null) continue;
    if (type === undefined) throw problemAt(where, `${id.name} means nothing without ${typeColumn.name}. Give both.`);
    const target = targets.find(({ value }) => isSameCell(typeColumn, cellOf(value, typeColumn.type, where), type));
    const column = target?.targets[target.columns.indexOf(id)];
    if (!column) continue;
    const wanted = new Map([[column, cellAs(key, id, column)]]);
    if (!hasNull(wanted) && assembly.layoutOf(column.table)!.size > 0 && firstHolding(wanted, assembly) !== undefined)
      continue;
    const cause = `No row of ${column.table.label} has the key '${id.type.format(key)}'`;
    throw problemAt(where, `${cause}. Pin one that has it, or change ${id.name}.`);
  }
}

function showKeys(
  column: ColumnSpec,
  typeColumn: ColumnSpec,
  targets: readonly PolymorphicTarget[],
  references: readonly ReferenceSpec[],
  reason: string,
): void {
  const hidden = targets.map(({ columns }, at) => references[at]!.columns[columns.indexOf(column)]);
  const inputs = hidden.filter((it) => it !== undefined);
  function build(assembly: Assembly): ColumnSource {
    // A row of a type that has no table gets no parent, or if it must have one, that of the first type.
    const otherwise = column.nullable ? nullSource : shownAs(column, inputs[0]!, assembly);
    const sources = hidden.map((it) => (it ? shownAs(column, it, assembly) : otherwise));
    const types = assembly.sourceOf(typeColumn);
    return switchedSource([otherwise, ...sources], (row) => {
      const cell = types.at(row);
      const isNamed = ({ onlyIf }: ReferenceSpec): boolean => typeColumn.type.compare(onlyIf!.value, cell!) === 0;
      return cell === null ? 0 : 1 + references.findIndex(isNamed);
    });
  }
  derive(
    column,
    {
      source: `a reference to ${targets.map(({ parent }) => parent.label).join(' or ')}, as ${typeColumn.name} says`,
      inputs: [typeColumn, ...inputs],
      addTo({ planners, proofs, finalChecks, size }, own) {
        finalChecks.push((assembly) => checkPinnedParents(own, typeColumn, targets, assembly));
        const keys = keysOf(column);
        proofs.push((columns) => keys.some((key) => key.columns.every((it) => columns.includes(it))));
        const plan = { filled: own.nullable ? 0 : size, distinct: false, build };
        planners.set(own, () => blanked(plan, size, size - (statedNulls(own, size) ?? 0), own.seed));
      },
    },
    reason,
  );
}

/** A key over the type and the id holds if it does for each parent table, whatever type a row turns out to have. */
function addKeysFor(reference: ReferenceSpec, ids: readonly ColumnSpec[], typeColumn: ColumnSpec): void {
  const { keys } = typeColumn.table;
  for (const { key, columns: shown, place } of keys.filter((it) => ids.some((id) => it.columns.includes(id)))) {
    const columns = [...reference.columns, ...shown.filter((it) => it !== typeColumn && !ids.includes(it))];
    keys.push({ key: { ...key, primary: false, columns: columns.map(({ index }) => index) }, columns, place });
  }
}

/**
 * Every row draws a parent from each of the tables, and shows the one that its type names. So a cell costs O(1), and the
 * children of a parent are found with one lookup for each table.
 */
export function linkPolymorphic(typeColumn: ColumnSpec, all: readonly PolymorphicTarget[], reason: string): void {
  const { table, type, settings } = typeColumn;
  const ids = [...new Set(all.flatMap(({ columns }) => columns))];
  // MikroORM makes the id of a pivot table a serial on PostgreSQL, though it never draws from the sequence.
  const uncounted = { identity: undefined, type: undefined };
  if (!ids.every((id) => isOpen({ ...id, settings: { ...id.settings, ...uncounted } }))) {
    if (isOpen(typeColumn)) adoptGuess(typeColumn, { values: all.map(({ value }) => value) }, reason);
    return;
  }
  const filled = all.filter(({ parent }) => parent.size > 0 || parent.settings.rows?.length);
  const isOneToOne = keysOf(ids[0]!).some(({ columns }) =>
    columns.every((it) => it === typeColumn || ids.includes(it)),
  );
  const isTooSmall = ({ firm, size }: TableSpec): boolean => isOneToOne && firm && size < table.size;
  const others = filled.filter(({ parent }) => parent !== table && !isTooSmall(parent));
  // The keys of two tables may be equal, so an id that is unique whatever the type keeps to one table.
  const isUniqueAlone = ids.some((id) => keysOf(id).some(({ columns }) => !columns.includes(typeColumn)));
  const isFree = isOpen(typeColumn);
  const targets = (isFree && others.length > 0 ? others : filled).slice(0, isUniqueAlone ? 1 : undefined);
  if (targets.length === 0) {
    if (isFree) adoptGuess(typeColumn, { values: all.map(({ value }) => value), nullRatio: 1 }, reason);
    if (ids.every(({ nullable }) => nullable)) for (const id of ids) adoptGuess(id, { nullRatio: 1 }, reason);
    else if (!table.firm) table.size = 0;
    return;
  }
  if (isFree) {
    const nulls = ids.some(({ nullable }) => nullable) ? {} : { nullCount: 0 };
    adoptGuess(typeColumn, { values: targets.map(({ value }) => value), ...nulls }, reason);
  }
  const references = targets.map(({ parent, targets: key, where, value }) => {
    const reference = addHiddenReference(ids[0]!, { parent, targets: key, where });
    reference.onlyIf = { column: typeColumn, value: cellOf(value, type, settings.place)! };
    return reference;
  });
  for (const reference of references) addKeysFor(reference, ids, typeColumn);
  for (const id of ids) {
    if (targets.some(({ columns }) => columns.includes(id))) showKeys(id, typeColumn, targets, references, reason);
    else adoptGuess(id, { nullRatio: 1 }, reason);
  }
}

export function linkDeclared(table: TableSpec, declared: PolymorphicReference, tables: readonly TableSpec[]): void {
  const { place } = table.settings;
  const typeColumn = findColumn(table, declared.typeColumn, place);
  const targets = declared.targets.map((target) => ({
    ...endOf(target, typeColumn, tables),
    value: target.value,
    columns: findColumns(table, target.columns, place),
  }));
  linkPolymorphic(typeColumn, targets, 'shaped by a polymorphic relation');
}
