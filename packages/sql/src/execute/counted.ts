import {
  type Condition,
  countRows,
  type Datum,
  Decimal,
  groupRows,
  isFiniteNumeric,
  type Period,
  type Reader,
  type Row,
  scan,
  toInt,
  type Value,
} from '@holorm/core';
import type { CountedRows, Measure } from '../bound/block.ts';
import { conditionsOf } from './conditions.ts';
import { evaluate } from './evaluate.ts';
import { type Env, lockScanned, readerIn } from './run.ts';

export function* countedRows(rows: CountedRows, env: Env, readsAll: boolean): Generator<Row> {
  const reader = readerIn(env.run, rows.table);
  const conditions = conditionsOf(rows.predicates, env);
  lockScanned(env, rows.table, { conditions });
  if ('measures' in rows) {
    yield rows.measures.map((each) => measure(reader, each, [...conditions, ...conditionsOf(each.predicates, env)]));
  } else {
    const period = (rows.period && (evaluate(rows.period, env) as Period | null)) ?? undefined;
    for (const { value, count } of groupRows(reader, { ...rows.group, period, conditions, readsAll }))
      yield [value, count];
  }
}

function measure(reader: Reader, what: Measure, conditions: readonly Condition[]): Value {
  if (what.kind === 'count') return countRows(reader, conditions);
  const order = { column: what.column, descending: what.kind === 'max', nullsFirst: false };
  if (what.kind === 'min' || what.kind === 'max') {
    const [id] = scan(reader, { conditions, order: [order], wanted: 1 });
    return id === undefined ? null : reader.rows.cell(id, what.column);
  }
  const groups = groupRows(reader, { ...order, conditions, counted: what.kind === 'sum', readsAll: true });
  if (what.kind === 'sum') {
    const sum = what.routine.start();
    for (const { value, count } of groups) if (value !== null) sum.add([times(value, count)]);
    return sum.result();
  }
  let count = 0;
  while (!groups.next().done) count++;
  return count;
}

/** Of an integer, or the text of a numeric. */
function times(value: Datum, count: number): Datum {
  if (typeof value !== 'string') return toInt(BigInt(value) * BigInt(count));
  return isFiniteNumeric(value)
    ? Decimal.of(value)
        .times(new Decimal(BigInt(count)))
        .toString()
    : value;
}
