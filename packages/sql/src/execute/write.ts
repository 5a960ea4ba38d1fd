import { DatabaseError, deleteAllAtOnce, type Mutation, type Value, withFacts } from '@holorm/core';
import type { BoundChange, BoundWrite } from '../bound/write.ts';
import { evaluate } from './evaluate.ts';
import { insert } from './insert.ts';
import { expectChanges } from './known-size.ts';
import { queryRows } from './query-rows.ts';
import { RowWriter, type Written } from './row-writer.ts';
import { type Env, type Run, withColumns } from './run.ts';

/** Past this size, an unfiltered DELETE takes the whole table at once and not each row's lock. */
const MANY_ROWS = 10_000;

/** Unless writes go row by row, foreign keys are left for the statement's end, when the mutation is finished. */
export function runWrite(write: BoundWrite, env: Env): Written {
  const writer = new RowWriter(write, env.run);
  const { mutation, written } = writer;
  try {
    const { size } = env.run.state.rowsOf(write.table);
    if (write.kind === 'insert') insert(write, writer, env);
    else if (
      size > MANY_ROWS &&
      deletesEveryRow(write, mutation, env.run) &&
      deleteAllAtOnce(mutation.context, write.table)
    )
      written.count = size;
    else change(write, writer, env);
    return written;
  } catch (error) {
    throw error instanceof DatabaseError ? withFacts(error, { row: written.offered + 1, table: write.table }) : error;
  }
}

function deletesEveryRow(
  { kind, block, returning, table }: BoundChange,
  { context }: Mutation,
  { state }: Run,
): boolean {
  const unfiltered = kind === 'delete' && block.from?.kind === 'relation' && block.where.length === 0 && !block.limit;
  return unfiltered && returning.length === 0 && state.rowsOf(table) === context.transaction.latest.rowsOf(table);
}

function change(write: BoundChange, writer: RowWriter, env: Env): void {
  const { table, set, joined } = write;
  const { mutation, touched, written } = writer;
  const isGone = (id: number): boolean => !mutation.context.transaction.latest.rowsOf(table).has(id);
  const late = new Set(set.flatMap(({ value, isLate }) => (isLate ? value : [])));
  // Where writes go row by row, one that changes nothing is not held.
  if (write.kind === 'delete' || !writer.traits.rowByRow) expectChanges(table, write.block, env);
  for (const found of queryRows(write.block, env, 'write')) {
    const id = Number(found[0]);
    // An outer join may find no row of the table, and an earlier row's cascade may have taken this one.
    if (found[0] === null || touched.has(id) || (writer.traits.rowByRow && isGone(id))) continue;
    touched.add(id);
    writer.row(() => {
      let next = 1;
      const row =
        write.kind === 'delete'
          ? mutation.delete(table, id)
          : writer.update(id, set, (value) => (late.has(value) ? evaluate(value, env) : (found[next++] as Value)));
      writer.report(row, joined.length > 0 ? withColumns(env, joined, found.slice(next)) : env);
    });
    written.offered++;
  }
}
