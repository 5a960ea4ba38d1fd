import { compareCells, DatabaseError, type Row, type ScanReason, SortedSet, type Value } from '@holorm/core';
import type { CommonRows } from '../bound/block.ts';
import { freeColumns } from '../bound/traverse.ts';
import { queryRows } from './query-rows.ts';
import type { Env } from './run.ts';
import { runWrite } from './write.ts';

/** Each round of a recursion is a query of its own, which costs about as much as reading this many rows. */
const ROWS_PER_ROUND = 10;
const LEAST_ROUNDS = 100_000;
/** A path that grows in each round makes an endless recursion quadratic, so its text is bounded too. */
const CHARACTERS_PER_ROUND = 100;

/** Rows that are computed once, as far as any of their readers has come. */
export interface SharedRows {
  readonly seen: Row[];
  readonly rest: Iterator<Row>;
}

export function* sharedRows(common: CommonRows, env: Env): Generator<Row> {
  // What reads an outer query's row differs from one use to the next.
  if (freeColumns({ kind: 'shared', common }).length > 0) return yield* compute(common, env);
  const shared = env.run.shared.get(common) ?? { seen: [], rest: compute(common, env)[Symbol.iterator]() };
  env.run.shared.set(common, shared);
  for (let index = 0; ; index++) {
    if (index === shared.seen.length) {
      const step = shared.rest.next();
      if (step.done) return;
      shared.seen.push(step.value);
    }
    yield shared.seen[index]!;
  }
}

function compute(common: CommonRows, env: Env): Iterable<Row> {
  if (common.kind === 'write') return runWrite(common.write, env).rows;
  return common.kind === 'once' ? queryRows(common.block, env, false) : recursiveRows(common, env);
}

/** Runs the step on each round's new rows, until a round brings none. */
function* recursiveRows({ seed, step, all, token }: CommonRows & { kind: 'recursive' }, env: Env): Generator<Row> {
  const reason = (): ScanReason => ({
    table: 'WITH RECURSIVE',
    cause: 'the recursion does not end',
    remedy: 'Give it a stop condition',
  });
  const known = new SortedSet<Row>((a, b) =>
    seed.items.reduce((sign, { type }, index) => sign || compareCells(a[index] as Value, b[index] as Value, type), 0),
  );
  const mostRounds = Math.max(LEAST_ROUNDS, Math.floor(env.run.rowBudget.limit / ROWS_PER_ROUND));
  let characters = 0;
  for (let source = queryRows(seed, env, false), rounds = 0; ; rounds++) {
    if (rounds > mostRounds || characters > mostRounds * CHARACTERS_PER_ROUND) throw endless(rounds - 1);
    const round: Row[] = [];
    for (const row of source) {
      env.run.rowBudget.visit(reason);
      if (!all && !known.add(row)) continue;
      for (const cell of row) if (typeof cell === 'string') characters += cell.length;
      round.push(row);
      yield row;
    }
    if (round.length === 0 || env.run.dialect.rules.recursesAfter?.(rounds, env.run.context) === false) return;
    source = queryRows(step, { ...env, working: (asked) => (asked === token ? round : env.working(asked)) }, false);
  }
}

function endless(rounds: number): DatabaseError {
  return new DatabaseError(
    '54000',
    `WITH RECURSIVE has not ended after ${rounds.toLocaleString('en-US')} rounds. Give it a stop condition, or raise scanLimit.`,
  );
}
