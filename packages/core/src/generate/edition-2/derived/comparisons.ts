import { columnsNamedIn } from '../../../definition/columns-named.ts';
import type { ColumnSpec, TableSpec } from '../../spec/specs.ts';
import { oncePer } from './remembered.ts';

/** A check that holds one column below another. */
interface Comparison {
  readonly lower: ColumnSpec;
  readonly higher: ColumnSpec;
  readonly isStrict: boolean;
}

function findComparisons(table: TableSpec): Comparison[] {
  const named = (name: string): ColumnSpec | undefined =>
    table.columns.find((column) => column.name === name) ?? columnsNamedIn(name, table)[0];
  return (table.settings.checks ?? [])
    .flatMap(({ sql }) => table.host.factsOf?.(sql) ?? [])
    .flatMap((fact) => {
      if (fact.kind !== 'compare' || !('column' in fact.left && 'column' in fact.right)) return [];
      const { operator } = fact;
      const [left, right] = [named(fact.left.column), named(fact.right.column)];
      if (!left || !right || operator === '=' || operator === '<>') return [];
      const [lower, higher] = operator[0] === '<' ? [left, right] : [right, left];
      return { lower, higher, isStrict: operator.length === 1 };
    });
}

/** How a rule's column is sure to compare with others of the row. */
export interface Guarantees {
  readonly atLeast?: readonly ColumnSpec[];
  readonly above?: readonly ColumnSpec[];
  readonly atMost?: readonly ColumnSpec[];
}

/** The checks that compare two of the table's columns. */
export const comparisonsIn: (table: TableSpec) => readonly Comparison[] = oncePer(findComparisons);

/** Whether the checks that compare the column with others still hold under a rule. */
export function meetsComparisons(column: ColumnSpec, guarantees: Guarantees): boolean {
  const { atLeast = [], above = [], atMost = [] } = guarantees;
  return comparisonsIn(column.table).every(({ lower, higher, isStrict }) => {
    if (higher === column) return above.includes(lower) || (!isStrict && atLeast.includes(lower));
    if (lower !== column) return true;
    const isFollowed = !higher.derivation && higher.settings.after?.includes(column.name) === true;
    return isFollowed || (!isStrict && atMost.includes(higher));
  });
}
