import { anyOf, type Condition, DatabaseError, NEVER, notNull, type RowKey, relatedTo, type Value } from '@holorm/core';
import type { ColumnPredicate, Predicate, PrefixPredicate, RowPredicate } from '../bound/predicate.ts';
import { isInvariant } from '../bound/traverse.ts';
import { evaluate, evaluateAll } from './evaluate.ts';
import { elementsOf } from './membership.ts';
import { monotonicConditions } from './monotonic.ts';
import { oncePerRun } from './once.ts';
import { type Env, lockScanned, readerIn, rootEnv, withCells } from './run.ts';

/** Fills in the tests' values. */
export function conditionsOf(predicates: readonly Predicate[], env: Env): readonly Condition[] {
  return predicates.flatMap((test) => {
    switch (test.kind) {
      case 'column':
        return /^in/.test(test.operator) && test.args.every(isInvariant)
          ? oncePerRun(env.run, test, () => columnCondition(test, evaluateAll(test.args, env)))
          : columnCondition(test, evaluateAll(test.args, env));
      case 'prefix':
        return prefixConditions(test, env);
      case 'monotonic':
        return monotonicConditions(test, env) ?? rowConditions(test.whole, env);
      case 'any':
        return anyOf(test.branches.map((branch) => conditionsOf(branch, env)));
      case 'related': {
        const { columns, otherColumns, otherKeys, child } = test;
        const link = { columns, otherColumns, otherKeys, child, other: readerIn(env.run, test.table) };
        const conditions = conditionsOf(test.predicates, env);
        lockScanned(env, test.table, { conditions });
        return relatedTo(link, conditions);
      }
      default:
        return rowConditions(test, env);
    }
  });
}

function columnCondition({ column, operator }: ColumnPredicate, values: readonly Value[]): Condition {
  const [value = null] = values;
  switch (operator) {
    case 'in':
      return { column, operator, values };
    case 'inArray':
      return { column, operator: 'in', values: elementsOf(value) };
    case 'is':
      return value === null ? { column, operator: 'is null' } : { column, operator: '=', value };
    case 'is null':
    case 'is not null':
      return { column, operator };
    default:
      return value === null ? NEVER : { column, operator, value };
  }
}

/** One that reads no column, as ORMs write `0 = 1`, is decided here. */
function rowConditions(whole: RowPredicate, env: Env): Condition[] {
  const { subject, columns, expr } = whole;
  if (columns.length === 0) return evaluate(expr, env) === 1 ? [] : [NEVER];
  let current: (column: number) => Value;
  const inRow = withCells(env, subject, (column) => current(column));
  const test = (cell: typeof current): boolean => {
    current = cell;
    return evaluate(expr, inRow) === 1;
  };
  return [{ operator: 'row', columns, test, equates: equationOf(whole, env) }];
}

/** What lets a table index its rows for an equality with another row's value. */
function equationOf(test: RowPredicate, env: Env): { key: RowKey; value: Value } | undefined {
  const { subject, equality } = test;
  if (!equality) return undefined;
  const key = oncePerRun(env.run, equality, (): RowKey => {
    const root = rootEnv(env.run);
    return {
      type: equality.key.type,
      matchesNull: equality.operator === 'is',
      of: (cell) => evaluate(equality.key, withCells(root, subject, cell)),
    };
  });
  try {
    return { key, value: evaluate(equality.value, env) };
  } catch (error) {
    // It is an error only if some row comes as far as this test.
    if (error instanceof DatabaseError && error.code.startsWith('22')) return undefined;
    throw error;
  }
}

function prefixConditions({ column, pattern, whole }: PrefixPredicate, env: Env): Condition[] {
  const text = evaluate(pattern, env);
  if (text === null) return [NEVER];
  const [, escapedPrefix = '', rest = ''] = /^((?:[^%_\\]|\\.)*)(.*)$/su.exec(String(text))!;
  const prefix = escapedPrefix.replace(/\\(.)/gsu, '$1');
  if (whole.subject.fields[column]!.type.weigh) {
    // Such a collation pads with spaces, which sort above control characters and hide a prefix's own last ones.
    const isExact = /^%+$/.test(rest) && !prefix.endsWith(' ');
    return [
      { column, operator: '>=', value: prefix + '\0'.repeat(4) },
      { column, operator: '<=', value: prefix + '\uffff'.repeat(4) },
      ...(isExact ? [] : rowConditions(whole, env)),
    ];
  }
  if (rest === '') return [{ column, operator: '=', value: prefix }];
  const bound = firstAfter(prefix);
  return [
    prefix === '' ? notNull(column) : { column, operator: '>=', value: prefix },
    ...(bound === undefined ? [] : [{ column, operator: '<', value: bound } as const]),
    ...(/^%+$/.test(rest) ? [] : rowConditions(whole, env)),
  ];
}

/** The least text that sorts after all that start with `prefix`, by code point. */
function firstAfter(prefix: string): string | undefined {
  const points = Array.from(prefix.replace(/\u{10ffff}+$/u, ''));
  const last = points.pop()?.codePointAt(0);
  return last === undefined ? undefined : points.join('') + String.fromCodePoint(last === 0xd7ff ? 0xe000 : last + 1);
}
