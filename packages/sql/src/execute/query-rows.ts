import {
  type Condition,
  packValues,
  type Row,
  type RowId,
  rowTest,
  type StoredTable,
  unpackValues,
  type Value,
} from '@holorm/core';
import type { SelectBlock } from '../bound/block.ts';
import type { Expr, TableFilter } from '../bound/expression.ts';
import type { Probe } from '../emit/probes.ts';
import type { Program } from '../emit/program.ts';
import type { EngineHost } from '../engine/host.ts';
import type { ReadsAll } from '../plan/read-all.ts';
import { searchedShare } from '../virtual/estimates.ts';
import { conditionsOf } from './conditions.ts';
import { evaluate, evaluateAll, invoke } from './evaluate.ts';
import { keyedRow } from './keyed-row.ts';
import { produce } from './produce.ts';
import { numbered, type Probed, repeatedRows, type Searches } from './repeated-rows.ts';
import { type Env, lockScanned, type Run, readerIn, withColumns, withRow } from './run.ts';

/** Runs a block, lazily. `readsAll` promises that the caller won't stop early. */
export function queryRows(node: SelectBlock | Expr, env: Env, readsAll: ReadsAll): Generator<Row, void> {
  const { compiler } = env.run;
  const keyRead = 'items' in node && compiler.keyRead(node);
  if (keyRead) return keyedRow(keyRead, env);
  const program = compiler.compile(node, readsAll);
  if (program.crossed.length > 0) expectCombinations(program.crossed, env.run);
  return compiler.connection.rows(program.sql, evaluateAll(program.inputs, env), program.width, hostOf(program, env));
}

function expectCombinations(tables: readonly StoredTable[], { state, rowBudget }: Run): void {
  const combinations = tables.reduce((product, table) => product * state.rowsOf(table).size, 1);
  const others = tables.slice(0, -1).map(({ name }) => `"${name}"`);
  rowBudget.expect(combinations, () => ({
    table: tables.at(-1)!.name,
    cause: `no equality joins it to ${others.join(' and ')}, so every combination of their rows must be tried`,
    remedy: 'Join them on an equality, add a LIMIT',
  }));
}

export function hostOf({ sql, calls, aggregates, producers }: Program, env: Env): EngineHost {
  const { run } = env;
  const filterAt = (site: number): TableFilter => calls[site] as TableFilter;
  const known: (readonly Condition[])[] = [];
  const predicates: ((id: RowId) => boolean)[] = [];
  const conditions = (site: number): readonly Condition[] => {
    known[site] ??= conditionsOf(filterAt(site).predicates, env);
    return known[site];
  };
  const searches: Searches = new Map();
  const unpackProbe = (packed: Value): Probed => {
    const [site, value = null] = unpackValues(String(packed));
    return { site: Number(site), probe: calls[Number(site)] as Probe, value };
  };
  return {
    call(site, args) {
      const target = calls[site]!;
      if ('call' in target) return invoke(target, args, run.context);
      if (target.kind === 'probe') return packValues([site, args[0] as Value]);
      if (target.kind === 'formula') return evaluate(target.expr, withRow(env, target.given, args));
      if (target.kind !== 'tableFilter') return evaluate(target, env);
      predicates[site] ??= rowTest(run.state.rowsOf(target.table), conditions(site));
      return args[0] === null ? null : Number(predicates[site](Number(args[0])));
    },
    accumulator: (site) => aggregates[site]!(),
    produce(site, argument, probes) {
      const producer = producers[site]!;
      const { captures } = producer;
      const rows =
        captures.length > 0
          ? numbered(produce(producer, withColumns(env, captures, unpackValues(String(argument)))))
          : repeatedRows(producer, probes.map(unpackProbe), env, searches);
      return rows[Symbol.iterator]();
    },
    probed(packed) {
      const { probe, value } = unpackProbe(packed);
      return conditionsOf(probe.predicates, withRow(env, probe.given, [value]));
    },
    reader: (table) => readerIn(run, table),
    willScan: (table, request) => lockScanned(env, table, request),
    conditions,
    // No step is written in less than a character.
    progress: (steps) => run.workBudget.spend(steps, sql.length),
    share: (site) => searchedShare(filterAt(site).table, filterAt(site).predicates),
  };
}
