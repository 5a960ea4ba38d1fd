import {
  DatabaseError,
  deleteAllAtOnce,
  findConflict,
  type Mutation,
  type Row,
  type RowId,
  type StoredTable,
  type Value,
} from '@holorm/core';
import type { Expr } from '../bound/expression.ts';
import { contains } from '../bound/traverse.ts';
import type { BoundAssignment, BoundChange, BoundConflict, BoundInsert, BoundWrite } from '../bound/write.ts';
import { evaluate, evaluateAll } from './evaluate.ts';
import { queryRows } from './query-rows.ts';
import { type Env, type Run, withColumns, withRow } from './run.ts';

export interface Written {
  count: number;
  /** What RETURNING gave. */
  readonly rows: Row[];
}

/** Past this size, an unfiltered DELETE takes the whole table at once and not each row's lock. */
const MANY_ROWS = 10_000;

/** Foreign keys are left for the statement's end, when the mutation is finished. */
export function runWrite(write: BoundWrite, env: Env): Written {
  const mutation = env.run.mutation(write.kind.toUpperCase());
  mutation.open(write.table);
  const written: Written = { count: 0, rows: [] };
  const report = (row: Row, around: Env): void => {
    written.count++;
    if (write.returning.length > 0) written.rows.push(evaluateAll(write.returning, withRow(around, write.target, row)));
  };
  if (write.kind === 'insert') insert(write, mutation, env, report);
  else {
    const { size } = env.run.state.rowsOf(write.table);
    if (size > MANY_ROWS && deletesEveryRow(write, mutation, env.run) && deleteAllAtOnce(mutation.context, write.table))
      written.count = size;
    else change(write, mutation, env, report);
  }
  return written;
}

type Report = (row: Row, env: Env) => void;

function deletesEveryRow(
  { kind, block, returning, table }: BoundChange,
  { context }: Mutation,
  { state }: Run,
): boolean {
  const unfiltered = kind === 'delete' && block.from?.kind === 'relation' && block.where.length === 0;
  return unfiltered && returning.length === 0 && state.rowsOf(table) === context.transaction.latest.rowsOf(table);
}

function touchedIn({ touched }: Run, { origin }: StoredTable): Set<RowId> {
  const ids = touched.get(origin) ?? new Set();
  touched.set(origin, ids);
  return ids;
}

function change(write: BoundChange, mutation: Mutation, env: Env, report: Report): void {
  const { table, set, joined } = write;
  const touched = touchedIn(env.run, table);
  for (const found of queryRows(write.block, env, 'write')) {
    const id = Number(found[0]);
    if (touched.has(id)) continue;
    touched.add(id);
    let next = 1;
    const row =
      write.kind === 'delete'
        ? mutation.delete(table, id)
        : mutation.update(
            table,
            id,
            assigned(mutation, table, set, () => found[next++] as Value),
          );
    report(row, joined.length > 0 ? withColumns(env, joined, found.slice(next)) : env);
  }
}

function assigned(
  { context }: Mutation,
  table: StoredTable,
  set: readonly BoundAssignment[],
  cellOf: (value: NonNullable<BoundAssignment['value']>) => Value,
): Map<number, Value> {
  return new Map(
    set.map(({ column, value }) => [column, value ? cellOf(value) : context.rules.defaultOf(table, column)]),
  );
}

function insert(write: BoundInsert, mutation: Mutation, env: Env, report: Report): void {
  const { table, conflict } = write;
  const { rules } = mutation.context;
  const touched = touchedIn(env.run, table);
  const positions = table.columns.map((_, index) => write.columns.indexOf(index));
  for (const { value } of conflict?.update?.set ?? []) if (value && isFolded(value)) evaluate(value, env);
  for (const given of sourceRows(write, env)) {
    const cells = table.columns.map(({ identity }, index) => {
      const position = positions[index]!;
      const value = position < 0 || (identity && write.ignoresIdentity) ? undefined : given(position);
      return value === undefined || (value === null && identity === 'counter') ? rules.defaultOf(table, index) : value;
    });
    const row = mutation.complete(table, cells);
    const rival = conflict && findRival(mutation, table, conflict, row);
    if (rival === undefined) {
      touched.add(mutation.insert(table, row));
      report(row, env);
    } else if (conflict?.update) {
      const updated = upsert(write, conflict.update, mutation, rival, withRow(env, conflict.update.excluded, row));
      if (updated) report(updated, env);
    } else mutation.context.transaction.assertUnchanged(table, rival);
  }
}

/** Gives a row's cell by its position in the source, or undefined for DEFAULT. */
type SourceRow = (position: number) => Value | undefined;

function* sourceRows({ source, casts }: BoundInsert, env: Env): Generator<SourceRow> {
  if ('items' in source) {
    for (const row of queryRows(source, env, true)) {
      const around = casts && withRow(env, casts.row, row);
      yield (position) => (around ? evaluate(casts.cells[position]!, around) : row[position]);
    }
    return;
  }
  const folded = source.map((cells) => cells.map((cell) => (cell && isFolded(cell) ? evaluate(cell, env) : undefined)));
  for (const [index, cells] of source.entries()) {
    yield (position) => {
      const [value, cell] = [folded[index]![position], cells[position]];
      return value === undefined ? cell && evaluate(cell, env) : value;
    };
  }
}

/** The server computes constants before it runs anything. So a bad one always fails, and costs no sequence a number. */
function isFolded(expr: Expr): boolean {
  return !contains(
    expr,
    (each) => each.kind === 'column' || each.kind === 'subquery' || (each.kind === 'call' && each.routine.volatile),
  );
}

function findRival({ context }: Mutation, table: StoredTable, { keys }: BoundConflict, row: Row): RowId | undefined {
  for (const key of keys) {
    if (key.deferrable) {
      const message = 'ON CONFLICT does not support deferrable unique constraints/exclusion constraints as arbiters';
      throw new DatabaseError('55000', message, { schema: table.schema, table: table.name, constraint: key.name });
    }
    const rival = findConflict(context, table, key, row);
    if (rival !== undefined) return rival;
  }
  return undefined;
}

/** Undefined if the WHERE clause turns the row down. */
function upsert(
  { table, target }: BoundInsert,
  { set, where }: NonNullable<BoundConflict['update']>,
  mutation: Mutation,
  id: RowId,
  env: Env,
): Row | undefined {
  const touched = touchedIn(env.run, table);
  if (touched.has(id)) {
    throw new DatabaseError('21000', 'ON CONFLICT DO UPDATE command cannot affect row a second time', {
      hint: 'Ensure that no rows proposed for insertion within the same command have duplicate constrained values.',
    });
  }
  const both = withRow(env, target, mutation.lock(table, id, 'no key update'));
  if (where && evaluate(where, both) !== 1) return undefined;
  touched.add(id);
  return mutation.update(
    table,
    id,
    assigned(mutation, table, set, (value) => evaluate(value, both)),
  );
}
