import type { DataType, Datum, Value } from '../../model/data-type.ts';
import { withoutModifiers } from '../../types/basic/define.ts';
import { isInteger } from '../../types/classes.ts';
import { convertByText } from '../../types/convert.ts';
import type { Reader } from '../access/reader.ts';
import type { Reference, StoredTable } from '../changes/catalog.ts';
import type { Row, RowId } from '../changes/row.ts';
import { rowsHolding } from './key-index.ts';
import { ROW_MODES } from './locks.ts';
import type { Mutation } from './mutation.ts';
import { missingParent, stillReferenced } from './violations.ts';
import { pick, readerOf, type WriteContext } from './write-context.ts';

/** The two sides of a key may differ in type, as an integer and a numeric do, or in SQLite an integer and a text. */
function equalIn(to: DataType, value: Datum, from: DataType): Datum | undefined {
  if (withoutModifiers(from) === withoutModifiers(to) || (isInteger(from) && isInteger(to))) return value;
  const converted = convertByText(value, from, to);
  // A date drops the time of day that it is given.
  const isCut = to.kind === 'date' && converted !== undefined && convertByText(converted, to, from) !== value;
  return isCut ? undefined : converted;
}

/** One side's values as the other side holds them. Undefined if it can hold no such key. */
function keyAs(to: readonly DataType[], values: readonly Value[], from: readonly DataType[]): Value[] | undefined {
  const key = values.map((value, index) => equalIn(to[index]!, value!, from[index]!));
  return key.every((value) => value !== undefined) ? key : undefined;
}

function typesOf(table: StoredTable, columns: readonly number[]): DataType[] {
  return columns.map((column) => table.columns[column]!.type);
}

/** Locks the parent, so that it can't go before this transaction ends. */
export function assertParentExists(context: WriteContext, reference: Reference, id: RowId): void {
  const { transaction, rowBudget } = context;
  const { child, key } = reference;
  const { visible, latest } = transaction;
  const rows = latest.rowsOf(child);
  if (!rows.has(id)) return;
  const values = key.columns.map((column) => rows.cell(id, column));
  if (values.includes(null)) return;
  const parent = latest.catalog.parentOf(key);
  const wanted = keyAs(typesOf(parent, key.parentColumns), values, typesOf(child, key.columns));
  const [parentId] = wanted
    ? rowsHolding(context, parent, readerOf(visible, parent, rowBudget), { key: key.parentColumns, values: wanted })
    : [];
  if (parentId === undefined) throw missingParent(reference, rows.row(id));
  transaction.lockTable(parent, 'row share');
  transaction.lockRow(parent, parentId, 'key share');
}

/** Applies ON DELETE, or ON UPDATE if there is an `after`, to the children of a parent that was `before`. */
export function settleChildren(mutation: Mutation, reference: Reference, before: Row, after: Row | undefined): void {
  const { transaction, rowBudget, rules } = mutation.context;
  const { child, key } = reference;
  const parent = transaction.latest.catalog.parentOf(key);
  const action = after ? key.onUpdate : key.onDelete;
  const values = pick(before, key.parentColumns);
  const [childTypes, parentTypes] = [typesOf(child, key.columns), typesOf(parent, key.parentColumns)];
  const childValues = keyAs(childTypes, values, parentTypes);
  if (!childValues) return;
  const holders = (
    table: StoredTable,
    columns: readonly number[],
    held: Value[],
    wanted?: number,
  ): Generator<RowId> => {
    const reader: Reader = { ...readerOf(transaction.latest, table, rowBudget), fullScanReason: 'write' };
    return rowsHolding(mutation.context, table, reader, { key: columns, values: held, wanted });
  };
  const children = (wanted?: number): Generator<RowId> => holders(child, key.columns, childValues, wanted);

  if (action !== 'no action' && action !== 'restrict') {
    const replacement = (column: number, index: number): Value => {
      if (action === 'set null') return null;
      const [to, from] = [childTypes[index]!, parentTypes[index]!];
      const value = action === 'cascade' ? after![key.parentColumns[index]!]! : rules.defaultOf(child, column);
      if (value === null) return null;
      return to.fit(action === 'cascade' ? (equalIn(to, value, from) ?? to.parse(from.format(value))) : value);
    };
    const isSet = (column: number): boolean => after !== undefined || (key.onDeleteColumns?.includes(column) ?? true);
    const changes = (): Map<number, Value> =>
      new Map(key.columns.flatMap((column, index) => (isSet(column) ? [[column, replacement(column, index)]] : [])));
    for (const id of [...children(Infinity)]) {
      if (action === 'cascade' && !after) mutation.delete(child, id);
      else mutation.update(child, id, changes());
    }
    // A default may be the very key that has just gone.
    if (action !== 'set default') return;
  }

  if (action !== 'restrict' && !holders(parent, key.parentColumns, values).next().done) return;
  const [orphan] = children();
  if (orphan === undefined) return;
  // A transaction that is deleting the child may yet clear the way.
  transaction.lock(child.baseRows, orphan, ROW_MODES['key share']);
  throw stillReferenced(reference, parent, before);
}
