import { nullSource, switchedSource } from '../columns/switched-source.ts';
import { mergeColumnKeys } from '../config/config.ts';
import { problemAt } from '../config/config-error.ts';
import { hash } from '../random/hash.ts';
import { conditionOf } from '../schema/literals.ts';
import { type ColumnSpec, sourceColumnOf } from '../schema/specs.ts';
import { onlyBlanks } from './conditions.ts';
import type { ColumnPlan } from './layout.ts';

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
  const { when = [], ...base } = column.settings;
  const conditions = when.map((keys) => conditionOf(column.table, keys));
  const nested = conditions.find((condition) => condition.column.settings.when?.length);
  if (nested)
    throw problemAt(
      nested.place,
      `when cannot test '${nested.column.name}', which has cases itself. Test another column.`,
    );
  const cases = when.map((keys, i): ColumnPlan['build'] => {
    const isReference = sourceColumnOf(column) !== undefined;
    if (keys.ignore && column.nullable && (isReference || !column.default)) return () => nullSource;
    if (isReference || keys.valuesForeignColumn) {
      throw problemAt(
        keys.place,
        'A reference can only be left NULL in a case. Make it nullable, and give the case ignore: true.',
      );
    }
    return planAlone({
      ...column,
      seed: hash(column.seed, 3 + i),
      sharing: undefined,
      settings: mergeColumnKeys(base, keys),
    }).build;
  });
  return {
    filled: column.nullable ? 0 : size,
    distinct: plan.distinct && onlyBlanks(column),
    build(assembly) {
      const tests = conditions.map(({ column: tested, values }) => {
        const source = assembly.sourceOf(tested);
        const { compare } = tested.type;
        return (row: number): boolean => {
          const cell = source.at(row);
          return cell !== null && values.some((value) => compare(value, cell) === 0);
        };
      });
      const sources = [plan.build, ...cases].map((build) => build(assembly));
      return switchedSource(sources, (row) => 1 + tests.findIndex((test) => test(row)));
    },
  };
}
