import { Blocked, DatabaseError, type Row, type ScanReason, type Value } from '@holorm/core';
import type { ProducedRows, RowLock } from '../bound/block.ts';
import type { Producer } from '../emit/program.ts';
import { countedRows } from './counted.ts';
import { evaluate, evaluateAll, membersOf } from './evaluate.ts';
import { queryRows } from './query-rows.ts';
import type { Env } from './run.ts';
import { sharedRows } from './shared-rows.ts';

/** The rows of a relation that the engine can't read by itself. */
export function produce({ rows, readsAll }: Producer, env: Env): Iterable<Row> {
  switch (rows.kind) {
    case 'values':
      return rows.rows.map((cells) => evaluateAll(cells, env));
    case 'members':
      return membersOf(evaluate(rows.array, env)).map((member) => [member]);
    case 'functions':
      return functionRows(rows, env);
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

function* functionRows({ calls, ordinality }: ProducedRows & { kind: 'functions' }, env: Env): Generator<Row> {
  const { context, meter } = env.run;
  const reason = (): ScanReason => ({
    table: calls[0]!.name,
    cause: 'the function returns that many',
    remedy: 'Add a LIMIT',
  });
  const sources = calls.map(({ routine, args }) => routine.rows(evaluateAll(args, env), context)[Symbol.iterator]());
  for (let ordinal = 1; ; ordinal++) {
    const steps = sources.map((source) => source.next());
    if (steps.every(({ done }) => done)) return;
    meter.visit(reason);
    const row = steps.flatMap(
      (step, index): Row => (step.done ? calls[index]!.routine.columns.map(() => null) : step.value),
    );
    yield ordinality ? [...row, ordinal] : row;
  }
}

function* lockedRows({ block, locks }: ProducedRows & { kind: 'locking' }, env: Env): Generator<Row> {
  const { transaction } = env.run.mutation(`SELECT FOR ${locks[0]?.mode.toUpperCase() ?? 'UPDATE'}`).context;
  const tryLock = ({ table, mode, wait }: RowLock, id: Value): boolean => {
    if (id === null) return true;
    try {
      transaction.lockTable(table, 'row share');
      transaction.lockRow(table, Number(id), mode);
      return true;
    } catch (signal) {
      if (!(signal instanceof Blocked) || wait === 'wait') throw signal;
      if (wait === 'nowait')
        throw new DatabaseError('55P03', `could not obtain lock on row in relation "${table.name}"`);
      return false;
    }
  };
  const width = block.items.length - locks.length;
  for (const row of queryRows(block, env, false)) {
    if (locks.every((lock, index) => tryLock(lock, row[width + index] as Value))) yield row;
  }
}
