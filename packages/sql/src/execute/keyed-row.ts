import { type Row, scan, type Value } from '@holorm/core';
import { ROW_ID } from '../bound/expression.ts';
import type { KeyRead } from '../plan/read-by-key.ts';
import { conditionsOf } from './conditions.ts';
import { evaluate } from './evaluate.ts';
import { type Env, lockScanned, readerIn } from './run.ts';

/** What reads no column is computed first, as the server does, so it fails even where no row is found. */
export function* keyedRow({ table, predicates, items, limit }: KeyRead, env: Env): Generator<Row, void> {
  const fixed = items.map((item) => (typeof item === 'number' ? null : evaluate(item, env)));
  const conditions = conditionsOf(predicates, env);
  if (limit && evaluate(limit, env) === 0) return;
  lockScanned(env, table, { conditions });
  const reader = readerIn(env.run, table);
  const [id] = scan(reader, { conditions, wanted: 1 });
  if (id === undefined) return;
  const cell = (column: number): Value => (column === ROW_ID ? id : reader.rows.cell(id, column));
  yield items.map((item, at) => (typeof item === 'number' ? cell(item) : (fixed[at] as Value)));
}
