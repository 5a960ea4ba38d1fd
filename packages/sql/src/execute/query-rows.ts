import { type Condition, type Row, type RowId, rowTest, unpackValues } from '@holorm/core';
import type { Block } from '../bound/block.ts';
import type { Expr, PassesExpr } from '../bound/expression.ts';
import type { ReadsAll } from '../emit/demand.ts';
import type { Program } from '../emit/program.ts';
import type { Host } from '../engine/host.ts';
import { searchedShare } from '../virtual/estimates.ts';
import { conditionsOf } from './conditions.ts';
import { evaluate, evaluateAll, invoke } from './evaluate.ts';
import { keyedRow } from './keyed-row.ts';
import { produce } from './produce.ts';
import { type Env, lockScanned, readerIn, withColumns } from './run.ts';

/** Runs a block, lazily. `readsAll` promises that the caller won't stop early. */
export function queryRows(node: Block | Expr, env: Env, readsAll: ReadsAll): Generator<Row, void> {
  const { compiler } = env.run;
  const keyRead = 'items' in node && compiler.keyRead(node);
  if (keyRead) return keyedRow(keyRead, env);
  const program = compiler.compile(node, readsAll);
  return compiler.connection.rows(program.sql, evaluateAll(program.inputs, env), program.width, hostOf(program, env));
}

export function hostOf({ sql, calls, aggregates, producers }: Program, env: Env): Host {
  const { run } = env;
  const filterAt = (site: number): PassesExpr => calls[site] as PassesExpr;
  const known: (readonly Condition[])[] = [];
  const tests: ((id: RowId) => boolean)[] = [];
  const conditions = (site: number): readonly Condition[] => {
    known[site] ??= conditionsOf(filterAt(site).tests, env);
    return known[site];
  };
  return {
    call(site, args) {
      const target = calls[site]!;
      if ('call' in target) return invoke(target, args, run.context);
      if (target.kind !== 'passes') return evaluate(target, env);
      tests[site] ??= rowTest(run.state.rowsOf(target.table), conditions(site));
      return args[0] === null ? null : Number(tests[site](Number(args[0])));
    },
    accumulator: (site) => aggregates[site]!(),
    produce(site, argument) {
      const producer = producers[site]!;
      const { captures } = producer;
      const inner = captures.length > 0 ? withColumns(env, captures, unpackValues(String(argument))) : env;
      return produce(producer, inner)[Symbol.iterator]();
    },
    reader: (table) => readerIn(run, table),
    willScan: (table, request) => lockScanned(env, table, request),
    conditions,
    // No step is written in less than a character.
    progress: (steps) => run.effort.spend(steps, sql.length),
    share: (site) => searchedShare(filterAt(site).table, filterAt(site).tests),
  };
}
