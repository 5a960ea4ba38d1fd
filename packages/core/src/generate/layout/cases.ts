import { hash } from '../../math/hash.ts';
import type { DataType, Value } from '../../model/data-type.ts';
import { types } from '../../types/types.ts';
import { nullSource, switchedSource } from '../columns/switched-source.ts';
import type { CaseSettings } from '../config/column-keys.ts';
import { mergeColumnKeys } from '../config/config.ts';
import { problemAt } from '../config/config-error.ts';
import { show } from '../config/shape.ts';
import { sourcesIn } from '../spec/check-keys.ts';
import { type ColumnSpec, sourceColumnOf, type TableSpec } from '../spec/specs.ts';
import { caseCondition, onlyBlanks } from './conditions.ts';
import type { Assembly, ColumnPlan } from './layout.ts';

/** SQL as a function of the row. It is compiled at its first use, since it may call a function that is added later. */
export function rowExpression(
  spec: TableSpec,
  sql: string,
  type: DataType,
  { tableOf }: Assembly,
): (row: number) => Value {
  let compute: ((row: number) => Value) | undefined;
  function compile(): (row: number) => Value {
    const table = tableOf(spec);
    const evaluate = spec.host.expressions(sql, table, type, spec.now);
    return (row) => evaluate((index) => table.columns[index]!.source.at(row));
  }
  let running: number | undefined;
  return (row) => {
    compute ??= compile();
    if (row === running)
      throw problemAt(
        spec.settings.place,
        `${show(sql)} needs its own result, as it reads the whole row. Name the columns that it reads.`,
      );
    running = row;
    try {
      return compute(row);
    } finally {
      running = undefined;
    }
  };
}

function testOf(table: TableSpec, keys: CaseSettings, assembly: Assembly): (row: number) => boolean {
  const condition = caseCondition(table, keys);
  if (!condition) {
    const evaluate = rowExpression(table, keys.if!, types.boolean, assembly);
    return (row) => Boolean(evaluate(row));
  }
  const source = assembly.sourceOf(condition.column);
  const { compare } = condition.column.type;
  return (row) => {
    const cell = source.at(row);
    return cell !== null && condition.values.some((value) => compare(value, cell) === 0);
  };
}

/** The column as a case has it. A source of its own replaces all that was guessed. */
function inCase(column: ColumnSpec, keys: CaseSettings, seed: number): ColumnSpec {
  const hasSource = sourcesIn(keys).length > 0;
  const { when: _cases, ...base } = (hasSource && column.unguessed) || column.settings;
  // A case that gives values is taken to want them, though the other rows have none.
  const filled = hasSource && base.nullRatio === 1 ? { nullRatio: 0 } : {};
  const settings = mergeColumnKeys(base, mergeColumnKeys({ ...filled, ...(hasSource && { ignore: false }) }, keys));
  const kind = column.caseKinds?.get(keys);
  return {
    ...column,
    ...(kind && { meaning: { kind, qualifier: '' } }),
    seed,
    sharing: undefined,
    settings,
    ...(hasSource && { unguessed: undefined, follows: undefined, derivation: undefined }),
  };
}

/**
 * Lays a column's `when` over its plan. `planAlone` plans a column that is in no key and no reference, as each case is.
 * The result can be looked up if all its parts can, but has no order.
 */
export function withCases(
  column: ColumnSpec,
  size: number,
  plan: ColumnPlan,
  planAlone: (column: ColumnSpec) => ColumnPlan,
): ColumnPlan {
  const { when = [] } = column.settings;
  const cases = when.map((keys, i): ColumnPlan['build'] => {
    const isReference = sourceColumnOf(column) !== undefined;
    if (column.nullable && (keys.nullRatio === 1 || (keys.ignore && (isReference || !column.default))))
      return () => nullSource;
    if (isReference || keys.valuesForeignColumn) {
      throw problemAt(
        keys.place,
        'A reference can only be left NULL in a case. Make it nullable, and give the case ignore: true.',
      );
    }
    return planAlone(inCase(column, keys, hash(column.seed, 3 + i))).build;
  });
  return {
    filled: column.nullable ? 0 : size,
    distinct: plan.distinct && onlyBlanks(column),
    build(assembly) {
      const tests = when.map((keys) => testOf(column.table, keys, assembly));
      const sources = [plan.build, ...cases].map((build) => build(assembly));
      return switchedSource(sources, (row) => 1 + tests.findIndex((test) => test(row)));
    },
  };
}
