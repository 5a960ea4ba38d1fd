import { toPlain } from '../../types/plain.ts';
import { types } from '../../types/types.ts';
import { problemAt } from '../config/config-error.ts';
import { show } from '../config/shape.ts';
import { findColumn } from '../spec/names.ts';
import type { ColumnSpec } from '../spec/specs.ts';
import { rowExpression } from './cases.ts';
import type { Assembly } from './layout.ts';

/** Whether a row passes. A condition that is NULL does not. */
export function validator({ settings, table }: ColumnSpec, assembly: Assembly): (row: number) => boolean {
  const { columns, check, place } = settings.validate!;
  if (typeof check === 'string') {
    const evaluate = rowExpression(table, check, types.boolean, assembly);
    return (row) => Boolean(evaluate(row));
  }
  if (!columns) throw problemAt(place, "A function needs the columns that it checks. Example: columns: ['email']");
  const inputs = columns.map((name) => {
    const column = findColumn(table, name, place);
    return { name, type: column.type, source: assembly.sourceOf(column) };
  });
  return (row) => {
    const verdict = check(
      Object.fromEntries(inputs.map(({ name, type, source }) => [name, toPlain(type, source.at(row))])),
    );
    if (typeof verdict === 'boolean') return verdict;
    throw problemAt(place, `check gave ${show(verdict)} for row ${row}. Return true or false, and do not wait.`);
  };
}
