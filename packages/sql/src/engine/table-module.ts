import type { Value } from '@holorm/core';
import {
  AFTER_ALL,
  active,
  type Cursor,
  type List,
  type Operator,
  recordFailure,
  type TableConstraintOffer,
  type VirtualTable,
} from './host.ts';
import { CONSTRAINT, ERROR, OK, type Pointer } from './sqlite-api.ts';
import { allocate, readText, readValue, withCString, writeResult } from './values.ts';
import { api, bytes, type CallbackSpec, installCallbacks, view, words } from './wasm.ts';

/** The fields of `sqlite3_index_info`, in 32-bit words. */
const INFO = {
  constraintCount: 0,
  constraints: 1,
  orderCount: 2,
  orders: 3,
  usage: 4,
  plan: 5,
  ordered: 8,
  cost: 10,
  rows: 12,
};

/** Our field after those of `sqlite3_vtab`, and after that of `sqlite3_vtab_cursor`. */
const TABLE_INDEX = 3;
const CURSOR_SLOT = 1;

const OPERATORS: Readonly<Record<number, Operator>> = {
  2: '=',
  4: '>',
  8: '<=',
  16: '<',
  32: '>=',
  64: 'match',
  67: 'probe',
  68: '<>',
  70: 'is not null',
  71: 'is null',
  72: 'is',
  73: 'limit',
  74: 'offset',
};

const slots: ({ cursor: Cursor; done: boolean; openings: number } | undefined)[] = [];
const freeSlots: number[] = [];
/** Where SQLite hands us a value: a literal, or each member of an IN list. */
let member: Pointer = 0;

/** The one `sqlite3_module` behind all our tables. It has no xCreate, so a table exists as soon as its name is known. */
export function installTableModule(): Pointer {
  const callbacks = installCallbacks({
    connect: guarded(6, connect),
    bestIndex: guarded(2, bestIndex),
    disconnect: guarded(1, (table) => api.sqlite3_free(table)),
    open: guarded(2, open),
    close: guarded(1, close),
    filter: guarded(5, filter),
    next: { arity: 1, returns: true, run: next },
    eof: { arity: 1, returns: true, run: (cursor) => Number(stateOf(cursor).done) },
    column: { arity: 3, returns: true, run: column },
    rowid: guarded(2, (cursor, out) => view.setBigInt64(out, BigInt(stateOf(cursor).cursor.rowId), true)),
  });
  const {
    connect: xConnect,
    bestIndex: xBestIndex,
    disconnect,
    open: xOpen,
    close: xClose,
    filter: xFilter,
  } = callbacks;
  const fields = [
    1,
    0,
    xConnect,
    xBestIndex,
    disconnect,
    0,
    xOpen,
    xClose,
    xFilter,
    callbacks.next,
    callbacks.eof,
    callbacks.column,
    callbacks.rowid,
  ];
  member = allocate(4);
  const module = allocate(128);
  words.set(fields, module >> 2);
  return module;
}

function guarded(arity: number, body: (...args: Parameters<CallbackSpec['run']>) => unknown): CallbackSpec {
  const run: CallbackSpec['run'] = (a, b, c, d, e, f) => {
    try {
      return Number(body(a, b, c, d, e, f) ?? OK);
    } catch (error) {
      return failed(error);
    }
  };
  return { arity, returns: true, run };
}

function failed(error: unknown): number {
  recordFailure(error);
  return ERROR;
}

function tableAt(table: Pointer): VirtualTable {
  return active.tables[words[(table >> 2) + TABLE_INDEX]!]!;
}

function slotOf(cursor: Pointer): number {
  return words[(cursor >> 2) + CURSOR_SLOT]!;
}

function stateOf(cursor: Pointer): { cursor: Cursor; done: boolean } {
  return slots[slotOf(cursor)]!;
}

function connect(db: Pointer, index: number, _count: number, _args: Pointer, out: Pointer): number {
  const declaration = `CREATE TABLE x(${active.tables[index]!.columns.join()})`;
  const code = withCString(declaration, (sql) => api.sqlite3_declare_vtab(db, sql));
  if (code !== OK) return code;
  const table = allocate(4 * (TABLE_INDEX + 1));
  words[(table >> 2) + TABLE_INDEX] = index;
  words[out >> 2] = table;
  return OK;
}

function bestIndex(table: Pointer, info: Pointer): number {
  const field = (index: number): number => words[(info >> 2) + index]!;
  const constraints = Array.from({ length: field(INFO.constraintCount) }, (_, index): TableConstraintOffer => {
    const at = field(INFO.constraints) + 12 * index;
    const operator = api.sqlite3_vtab_in(info, index, -1) ? 'in' : OPERATORS[bytes[at + 4]!];
    const isSite = operator === 'match' && api.sqlite3_vtab_rhs_value(info, index, member) === OK;
    const site = isSite ? Number(readValue(words[member >> 2]!)) : undefined;
    const share = site === undefined ? undefined : active.host?.share(site);
    const collation = readText(api.sqlite3_vtab_collation(info, index));
    return { column: view.getInt32(at, true), operator, collation, usable: bytes[at + 5] !== 0, site, share };
  });
  const orderBy = Array.from({ length: field(INFO.orderCount) }, (_, index) => {
    const at = field(INFO.orders) + 8 * index;
    return { column: view.getInt32(at, true), descending: bytes[at + 4] !== 0 };
  });
  // SQLite lists MATCH terms backwards. As written, an earlier condition keeps from a later one the rows it would fail on.
  const written = constraints.toSorted((a, b) => (a.site ?? -1) - (b.site ?? -1));
  const access = tableAt(table).access({
    constraints: written,
    orderBy,
    grouping: api.sqlite3_vtab_distinct(info) !== 0,
  });
  if (!access) return CONSTRAINT;

  for (const [argument, constraint] of access.taken.entries()) {
    const index = constraints.indexOf(constraint);
    if (constraint.operator === 'in') api.sqlite3_vtab_in(info, index, 1);
    const at = field(INFO.usage) + 8 * index;
    view.setInt32(at, argument + 1, true);
    bytes[at + 4] = Number(!access.optional?.includes(constraint));
  }
  words[(info >> 2) + INFO.plan] = access.plan;
  words[(info >> 2) + INFO.ordered] = Number(access.ordered);
  view.setFloat64(info + 4 * INFO.cost, access.cost, true);
  view.setBigInt64(info + 4 * INFO.rows, BigInt(Math.ceil(access.rows)), true);
  return OK;
}

function open(_table: Pointer, out: Pointer): void {
  const cursor = allocate(4 * (CURSOR_SLOT + 1));
  words[(cursor >> 2) + CURSOR_SLOT] = freeSlots.pop() ?? slots.push(undefined) - 1;
  words[out >> 2] = cursor;
}

function close(cursor: Pointer): void {
  const slot = slotOf(cursor);
  slots[slot]?.cursor.close();
  slots[slot] = undefined;
  freeSlots.push(slot);
  api.sqlite3_free(cursor);
}

function filter(cursor: Pointer, plan: number, _text: Pointer, count: number, list: Pointer): void {
  const table = tableAt(words[cursor >> 2]!);
  const args: (Value | List)[] = [];
  for (let index = 0; index < count; index++) {
    const value = words[(list >> 2) + index]!;
    args.push(table.takesList(plan, index) ? (most) => readList(value, most) : readValue(value));
  }
  const slot = slotOf(cursor);
  slots[slot]?.cursor.close();
  const openings = slots[slot]?.openings ?? 0;
  const state = { cursor: table.open(plan, args, active.host!, openings), done: true, openings: openings + 1 };
  slots[slot] = state;
  state.done = !state.cursor.next();
}

function readList(list: Pointer, most: number): Value[] | undefined {
  const values: Value[] = [];
  for (let code = api.sqlite3_vtab_in_first(list, member); code === OK; code = api.sqlite3_vtab_in_next(list, member)) {
    if (values.push(readValue(words[member >> 2]!)) > most) return undefined;
  }
  return values;
}

// These two run once a row and once a cell, so each has a guard of its own that the compiler can inline.

function next(cursor: Pointer): number {
  try {
    const state = stateOf(cursor);
    state.done = !state.cursor.next();
    return OK;
  } catch (error) {
    return failed(error);
  }
}

function column(cursor: Pointer, context: Pointer, index: number): number {
  try {
    const value = stateOf(cursor).cursor.cell(index);
    // SQLite sorts blobs last, and a column of blobs has no sort key.
    if (value === AFTER_ALL) api.sqlite3_result_zeroblob(context, 0);
    else writeResult(context, value);
    return OK;
  } catch (error) {
    return failed(error);
  }
}
