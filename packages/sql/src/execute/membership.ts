import { type Datum, GrowingIndex, memberTest, type Row, unpackValues, type Value } from '@holorm/core';
import type { SubqueryExpr } from '../bound/expression.ts';
import { hasFixedMembers, type Membership } from '../bound/membership.ts';
import { evaluate, evaluateAll } from './evaluate.ts';
import { oncePerRun } from './once.ts';
import { queryRows } from './query-rows.ts';
import type { Env } from './run.ts';

/** Up to this many members, a look at each is quicker than a set. */
const FEW_MEMBERS = 4;

/** The members, which are one array for a whole statement if they are fixed. */
function membersOf(expr: Membership, env: Env): readonly Value[] {
  const compute = (): Value[] =>
    expr.kind === 'in' ? evaluateAll(expr.args.slice(1), env) : elementsOf(evaluate(expr.args[1]!, env));
  return hasFixedMembers(expr) ? oncePerRun(env.run, expr.args, compute) : compute();
}

/** For a membership test, a NULL array is as good as an array of one NULL. */
export function elementsOf(array: Value): Value[] {
  return array === null ? [null] : unpackValues(String(array));
}

/** True, false or NULL. Among fixed members, a test takes the same time however many they are. */
export function isMember(value: Value, expr: Membership, env: Env): Value {
  const members = membersOf(expr, env);
  const { type } = expr.args[0]!;
  if (members.length <= FEW_MEMBERS || !hasFixedMembers(expr)) return isAmong(value, members, type.compare);
  const { has, absent } = oncePerRun(env.run, members, () => ({
    has: memberTest(members, type),
    absent: members.includes(null) ? null : 0,
  }));
  return value === null ? null : has(value) ? 1 : absent;
}

/** The same for a row of values among the rows of a subquery that reads no outer row. */
export function isInQuery(values: Row, { block, args }: SubqueryExpr, env: Env): Value {
  const { rows, withNulls, index } = oncePerRun(env.run, block, () => {
    const rows = [...queryRows(block, env, true)];
    const parts = args.map(({ type }, at) => ({ type, of: (row: Row): Value => row[at] as Value }));
    return { rows, withNulls: rows.filter((row) => row.includes(null)), index: new GrowingIndex(rows.values(), parts) };
  });
  if (!index.find(values).next().done) return 1;
  const mayEqual = (row: Row): boolean =>
    args.every(({ type }, at) => values[at] === null || row[at] === null || type.compare(values[at]!, row[at]!) === 0);
  return (values.includes(null) ? rows : withNulls).some(mayEqual) ? null : 0;
}

export function isAmong(value: Value, members: readonly Value[], order: (a: Datum, b: Datum) => number): Value {
  if (value !== null && members.some((member) => member !== null && order(value, member) === 0)) return 1;
  return members.length > 0 && (value === null || members.includes(null)) ? null : 0;
}
