import { type Condition, countRows, groupRows, type Reader, type Row, scan, type Value } from '@holorm/core';
import type { CountedRows, Measure } from '../bound/block.ts';
import { conditionsOf } from './conditions.ts';
import { type Env, readerIn } from './run.ts';

export function* countedRows(rows: CountedRows, env: Env, readsAll: boolean): Generator<Row> {
  const reader = readerIn(env.run, rows.table);
  const conditions = conditionsOf(rows.tests, env);
  if ('measures' in rows) {
    yield rows.measures.map((each) => measure(reader, each, [...conditions, ...conditionsOf(each.tests, env)]));
  } else {
    for (const { value, count } of groupRows(reader, { ...rows.group, conditions, readsAll })) yield [value, count];
  }
}

function measure(reader: Reader, what: Measure, conditions: readonly Condition[]): Value {
  if (what.kind === 'count') return countRows(reader, conditions);
  const order = { column: what.column, descending: what.kind === 'max', nullsFirst: false };
  if (what.kind !== 'distinct') {
    const [id] = scan(reader, { conditions, order: [order], wanted: 1 });
    return id === undefined ? null : reader.rows.cell(id, what.column);
  }
  const groups = groupRows(reader, { ...order, conditions, counted: false, readsAll: true });
  let count = 0;
  while (!groups.next().done) count++;
  return count;
}
