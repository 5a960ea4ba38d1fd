import { Blocked, DatabaseError, type Row, type ScanReason, type Value } from '@holorm/core';
import type { ProducedRows, RowLock } from '../bound/block.ts';
import type { Producer } from '../emit/program.ts';
import { countedRows } from './counted.ts';
import { evaluate, evaluateAll } from './evaluate.ts';
import { elementsOf } from './membership.ts';
import { queryRows } from './query-rows.ts';
import type { Env } from './run.ts';
import { sharedRows } from './shared-rows.ts';

/** The rows of a relation that the engine can't read by itself. */
export function produce({ rows, readsAll }: Producer, env: Env): Iterable<Row> {
  switch (rows.kind) {
    case 'values':
      return rows.rows.map((cells) => evaluateAll(cells, env));
    case 'members':
      return elementsOf(evaluate(rows.array, env)).map((member) => [member]);
    case 'functions':
      return functionRows(rows, env, readsAll);
    case 'lateral':
      return queryRows(rows.block, env, false);
    case 'locking':
      return lockedRows(rows, env);
    case 'shared':
      return sharedRows(rows.common, env);
    case 'working':
      return env.working(rows.token);
    case 'counted':
      return countedRows(rows, env, readsAll);
  }
}

function* functionRows(
  { calls, ordinality }: ProducedRows & { kind: 'functions' },
  env: Env,
  readsAll: boolean,
): Generator<Row> {
  const { context, rowBudget } = env.run;
  const reason = (): ScanReason => ({
    table: calls[0]!.name,
    cause: 'the function returns that many',
    remedy: 'Add a LIMIT',
  });
  const sources = calls.map(({ routine, args }) => {
    const values = evaluateAll(args, env);
    if (readsAll && routine.size) rowBudget.expect(routine.size(values), reason);
    return routine.rows(values, context)[Symbol.iterator]();
  });
  for (let ordinal = 1; ; ordinal++) {
    const steps = sources.map((source) => source.next());
    if (steps.every(({ done }) => done)) return;
    rowBudget.visit(reason);
    const row = steps.flatMap(
      (step, index): Row => (step.done ? calls[index]!.routine.columns.map(() => null) : step.value),
    );
    yield ordinality ? [...row, ordinal] : row;
  }
}

function* lockedRows({ block, locks, ranges }: ProducedRows & { kind: 'locking' }, env: Env): Generator<Row> {
  const { transaction } = env.run.mutation(
    `SELECT FOR ${(locks[0] ?? ranges)?.mode.toUpperCase() ?? 'UPDATE'}`,
  ).context;
  const tryLock = ({ table, mode, wait }: RowLock, id: Value): boolean => {
    if (id === null) return true;
    try {
      transaction.lockTable(table, 'row share');
      transaction.lockRow(table, Number(id), mode);
      return true;
    } catch (signal) {
      if (signal instanceof Blocked && wait === 'skip locked') return false;
      throw withWaitOption(signal, wait, `row in relation "${table.name}"`);
    }
  };
  const width = block.items.length - locks.length;
  const { wait = 'wait' } = locks[0] ?? ranges ?? {};
  const scanLocks = wait === 'skip locked' ? undefined : ranges ? { transaction, mode: ranges.mode } : env.scanLocks;
  try {
    for (const row of queryRows(block, { ...env, scanLocks }, false)) {
      if (locks.every((lock, index) => tryLock(lock, row[width + index] as Value))) yield row;
    }
  } catch (signal) {
    throw scanLocks ? withWaitOption(signal, wait, 'a range of rows') : signal;
  }
}

/** What meeting a lock comes to under NOWAIT or WAIT n. */
function withWaitOption(signal: unknown, wait: RowLock['wait'], subject: string): unknown {
  if (!(signal instanceof Blocked)) return signal;
  if (wait === 'nowait') return new DatabaseError('55P03', `could not obtain lock on ${subject}`);
  return typeof wait === 'number' ? new Blocked(signal.by, { milliseconds: 1000 * wait }) : signal;
}
