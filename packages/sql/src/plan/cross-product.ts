import type { StoredTable } from '@holorm/core';
import type { SelectBlock } from '../bound/block.ts';
import type { Expr } from '../bound/expression.ts';
import { contains } from '../bound/traverse.ts';
import { flatten, relationsRead } from './joins.ts';
import { joinEquality, storedTableOf } from './predicates.ts';

/** The tables of a join that must try every combination of their rows, since no condition narrows one. Else none. */
export function crossedTables(block: SelectBlock): StoredTable[] {
  const { inner = [], conditions = [] } = (block.from?.kind === 'join' && flatten(block)) || {};
  const isSearch = (part: Expr): boolean =>
    part.kind === 'subquery' ||
    part.kind === 'tableFilter' ||
    (/^(compare|in|inArray)$/.test(part.kind) && 'args' in part && part.args.some(({ kind }) => kind === 'column')) ||
    inner.some((relation) => joinEquality(relation, part));
  const mayNarrow = (condition: Expr): boolean =>
    relationsRead([condition], inner).length < inner.length || contains(condition, isSearch);
  const tables = inner.flatMap((relation) => storedTableOf(relation) ?? []);
  return tables.length > 1 && tables.length === inner.length && !conditions.some(mayNarrow) ? tables : [];
}
