import {
  type AnyKey,
  DatabaseError,
  findConflict,
  type Mutation,
  type Row,
  type RowId,
  type StoredTable,
  uniqueKeysOf,
  type Value,
} from '@holorm/core';
import type { Expr } from '../bound/expression.ts';
import { contains } from '../bound/traverse.ts';
import type { BoundConflict, BoundInsert } from '../bound/write.ts';
import type { Numbering } from '../dialect/dialect.ts';
import { evaluate } from './evaluate.ts';
import { expectChanges } from './known-size.ts';
import { queryRows } from './query-rows.ts';
import type { RowWriter } from './row-writer.ts';
import { type Env, withRow } from './run.ts';

/** Gives a row's cell by its position in the source, or undefined for DEFAULT. */
type SourceRow = (position: number) => Value | undefined;

export function insert(write: BoundInsert, writer: RowWriter, env: Env): void {
  const { table, source, conflict } = write;
  const { rules } = env.run.dialect;
  const { transaction } = writer.mutation.context;
  const rows = 'items' in source ? undefined : source.length;
  const numbering = rules.numbering(transaction, table, rows);
  const positions = table.columns.map((_, index) => write.columns.indexOf(index));
  for (const { value } of conflict?.update?.set ?? []) if (value && isFolded(value)) evaluate(value, env);
  if ('items' in source && !conflict && !write.mode) expectChanges(table, source, env);
  for (const cellAt of sourceRows(write, env)) {
    const given = (column: number): Value | undefined =>
      positions[column]! < 0 ? undefined : cellAt(positions[column]!);
    try {
      writer.row(() => insertRow(write, writer, given, numbering, env));
    } catch (error) {
      if (write.mode !== 'ignore' || !(error instanceof DatabaseError) || !rules.ignores(error, rows)) throw error;
      numbering?.settle(false);
    }
    writer.written.offered++;
  }
}

function insertRow(
  write: BoundInsert,
  writer: RowWriter,
  given: (column: number) => Value | undefined,
  numbering: Numbering | undefined,
  env: Env,
): void {
  const { table, conflict } = write;
  const { mutation, written } = writer;
  const { rules, transaction } = mutation.context;
  let proposed: Value | undefined;
  const cells = table.columns.map(({ identity }, index) => {
    const value = identity && write.ignoresIdentity ? undefined : given(index);
    if (index === numbering?.column) proposed = numbering.propose(value);
    if (index === numbering?.column) return proposed ?? (value as Value);
    return value === undefined || (value === null && identity === 'counter') ? rules.defaultOf(table, index) : value;
  });
  const attempt = (): void => numbering?.attempt(cells[numbering.column] as Value, proposed !== undefined);
  // A row that fails by itself costs InnoDB no id.
  const isInnoDb = numbering && writer.traits.rowByRow;
  if (isInnoDb) written.lastId = proposed === undefined ? cells[numbering.column] : 0;
  else attempt();
  const row = mutation.complete(table, cells);
  if (isInnoDb) {
    attempt();
    written.lastId = row[numbering.column];
  }
  const { displaced } = written;
  if (write.mode === 'replace') displaceRivals(writer, table, row);
  // InnoDB has moved its counter by now, even if the row goes on to fail.
  if (isInnoDb && written.displaced > displaced) numbering.notice(row[numbering.column] as Value);

  const rival = conflict && findRival(mutation, table, conflict.keys, row);
  if (rival === undefined) {
    writer.touched.add(mutation.insert(table, row));
    if (env.run.dialect.traits.rowByRow) mutation.finish();
    numbering?.settle(true);
    if (numbering) written.lastId = row[numbering.column];
    written.firstNumbered ??= proposed;
    written.inserted++;
    writer.report(row, env);
    return;
  }
  numbering?.settle(false);
  if (!conflict?.update) {
    transaction.assertUnchanged(table, rival);
    return;
  }
  const updated = upsert(write, conflict.update, writer, rival, withRow(env, conflict.update.excluded, row));
  if (!updated) return;
  if (isInnoDb) written.lastId = updated[numbering.column];
  writer.report(updated, env);
}

function* sourceRows({ source, casts }: BoundInsert, env: Env): Generator<SourceRow> {
  if ('items' in source) {
    for (const row of queryRows(source, env, true)) {
      const around = casts && withRow(env, casts.row, row);
      yield (position) => (around ? evaluate(casts.cells[position]!, around) : row[position]);
    }
    return;
  }
  const fold = (cell: Expr | undefined): Value | undefined =>
    cell && isFolded(cell) ? evaluate(cell, env) : undefined;
  const folded = env.run.dialect.traits.foldsConstantsFirst ? source.map((cells) => cells.map(fold)) : [];
  for (const [index, cells] of source.entries()) {
    yield (position) => {
      const [value, cell] = [folded[index]?.[position], cells[position]];
      return value === undefined ? cell && evaluate(cell, env) : value;
    };
  }
}

/** PostgreSQL computes constants before it runs anything. So a bad one always fails, and costs no sequence a number. */
function isFolded(expr: Expr): boolean {
  return !contains(
    expr,
    (each) => each.kind === 'column' || each.kind === 'subquery' || (each.kind === 'call' && each.routine.volatile),
  );
}

function findRival({ context }: Mutation, table: StoredTable, keys: readonly AnyKey[], row: Row): RowId | undefined {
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

/** REPLACE deletes each row that holds one of the new row's keys, with all that follows from a delete. */
function displaceRivals({ mutation, written, traits }: RowWriter, table: StoredTable, row: Row): void {
  for (const key of uniqueKeysOf(table)) {
    const rival = findConflict(mutation.context, table, key, row);
    if (rival === undefined) continue;
    mutation.delete(table, rival);
    if (traits.rowByRow) mutation.finish();
    written.displaced++;
  }
}

/** Undefined if the WHERE clause turns the row down. */
function upsert(
  { table, target }: BoundInsert,
  { set, where }: NonNullable<BoundConflict['update']>,
  writer: RowWriter,
  id: RowId,
  env: Env,
): Row | undefined {
  if (writer.touched.has(id) && !writer.traits.assignsTwice) {
    throw new DatabaseError('21000', 'ON CONFLICT DO UPDATE command cannot affect row a second time', {
      hint: 'Ensure that no rows proposed for insertion within the same command have duplicate constrained values.',
    });
  }
  const both = withRow(env, target, writer.mutation.lock(table, id, 'no key update'));
  if (where && evaluate(where, both) !== 1) return undefined;
  writer.touched.add(id);
  return writer.update(id, set, (value) => evaluate(value, both));
}
