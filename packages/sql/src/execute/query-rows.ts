import { type Row, unpackValues } from '@holorm/core';
import type { Block } from '../bound/block.ts';
import type { Expr } from '../bound/expression.ts';
import type { Program } from '../emit/program.ts';
import type { Host } from '../engine/host.ts';
import { evaluate, evaluateAll, invoke } from './evaluate.ts';
import { produce } from './produce.ts';
import { type Env, readerIn, withColumns } from './run.ts';

/** Runs a block on the engine, lazily. `readsAll` promises that the caller won't stop early. */
export function queryRows(node: Block | Expr, env: Env, readsAll: boolean): Generator<Row, void> {
  const { compiler } = env.run;
  const program = compiler.compile(node, readsAll);
  return compiler.connection.rows(program.sql, evaluateAll(program.inputs, env), program.width, hostOf(program, env));
}

export function hostOf({ calls, aggregates, producers }: Program, env: Env): Host {
  const { run } = env;
  return {
    call(site, args) {
      const target = calls[site]!;
      return 'call' in target ? invoke(target, args, run.context) : evaluate(target, env);
    },
    accumulator: (site) => aggregates[site]!(),
    produce(site, argument) {
      const { rows, captures } = producers[site]!;
      const inner = captures.length > 0 ? withColumns(env, captures, unpackValues(String(argument))) : env;
      return produce(rows, inner)[Symbol.iterator]();
    },
    reader: (table) => readerIn(run, table),
  };
}
