import { type Expression, type Select, withinStack } from '@holorm/sql';
import { isAggregateCall } from './read-call.ts';

type Column = Expression & { kind: 'column' };

const nameOf = ({ name }: Column): string => name.at(-1)!.toLowerCase();

function mayBeSame(a: Column, b: Expression): boolean {
  if (b.kind === 'star') return b.table.length === 0 || a.name.length === 1 || a.name.at(-2) === b.table.at(-1);
  if (b.kind !== 'column' || nameOf(a) !== nameOf(b)) return false;
  return a.name.length === 1 || b.name.length === 1 || a.name.at(-2) === b.name.at(-2);
}

/**
 * Outside its aggregates, HAVING sees a query's results and not its tables. A name is a column that is grouped by, an
 * alias, or a column that is selected, in that order. Any other must be an enclosing query's.
 */
export function resolveHaving({ items, groupBy }: Pick<Select, 'items' | 'groupBy'>, having: Expression): Expression {
  const resolve = (column: Column): Expression => {
    if (groupBy.some((key) => mayBeSame(column, key))) return column;
    const named = column.name.length === 1 && items.find(({ alias }) => alias?.toLowerCase() === nameOf(column));
    if (named) return named.expression;
    const selected = items.find(({ expression }) => mayBeSame(column, expression))?.expression;
    if (!selected) return { ...column, outer: true };
    return selected.kind === 'column' && column.name.length === 1 ? selected : column;
  };
  const rewrite = (part: unknown): unknown => {
    if (Array.isArray(part)) return part.map(rewrite);
    if (typeof part !== 'object' || part === null) return part;
    const node = part as Expression | { kind: 'query' };
    if (node.kind === 'column') return resolve(node);
    if (node.kind === 'query' || isAggregateCall(node)) return node;
    return Object.fromEntries(Object.entries(node).map(([key, child]) => [key, rewrite(child)]));
  };
  return withinStack(() => rewrite(having) as Expression);
}
