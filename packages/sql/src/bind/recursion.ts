import { DatabaseError, type DataType, formatType, withoutModifiers } from '@holorm/core';
import type { SelectBlock } from '../bound/block.ts';
import { fieldsOf } from '../bound/build.ts';
import type { Expr } from '../bound/expression.ts';
import {
  clausesOf,
  contains,
  isAggregate,
  type Node,
  nullExtendedRelations,
  relationsOf,
  walk,
} from '../bound/traverse.ts';
import type { CommonTable, Query, SetOperation, TableReference } from '../syntax/query.ts';
import { coerce, requireOrdering, unify } from './coerce.ts';
import { useOf, withCommonTables, withTable } from './common-tables.ts';
import { readable } from './growth.ts';
import { errorAt } from './located.ts';
import { bindOpenQuery, bindQuery, mapItems } from './query.ts';
import type { CommonTableUse, Scope } from './scope.ts';

/** Whether the node reads the last round of a recursive query: that with the token, or else any. */
export function readsWorkingRows(root: Node, token?: object): boolean {
  let reads = false;
  walk(root, (node) => {
    reads ||= 'kind' in node && node.kind === 'working' && (!token || node.token === token);
  });
  return reads;
}

/** Undefined if the second term never reads the query itself. */
export function bindRecursion(
  outer: Scope,
  table: CommonTable,
  query: Query & { body: SetOperation },
): CommonTableUse | undefined {
  const { name } = table;
  const { left, right, all } = query.body;
  const misplaced = (place: string): DatabaseError =>
    new DatabaseError('42P19', `recursive reference to query "${name}" must not appear ${place}`);
  const scope = withCommonTables(outer, query.with);
  const tooEarly = (): never => {
    throw misplaced('within its non-recursive term');
  };
  const { recursiveType, recursiveCell } = scope.binder.namespace.dialect.rules;
  const start = bindQuery(withTable(scope, name, tooEarly), left);
  const seed = recursiveType
    ? { ...start, block: mapItems(start.block, (item) => coerce(scope, item, recursiveType(item.type))) }
    : start;
  const fields = fieldsOf(seed.block.items, seed.names);
  const token = {};
  const working = useOf(table, fields, { kind: 'working', token });
  const references = new Set<TableReference>();
  const countedUse: CommonTableUse = (reference) => {
    if (references.add(reference).size > 1) throw misplaced('more than once');
    return working(reference);
  };
  const next = bindOpenQuery(withTable(scope, name, countedUse), right).block;
  if (references.size === 0) return undefined;

  const clause = (query.orderBy.length > 0 && 'ORDER BY') || (query.offset && 'OFFSET') || (query.limit && 'LIMIT');
  if (clause) throw new DatabaseError('0A000', `${clause} in a recursive query is not implemented`);
  if (query.locks.length > 0)
    throw new DatabaseError('0A000', 'FOR UPDATE/SHARE in a recursive query is not implemented');
  walk(next, (node) => {
    const construct = forbiddenAround(node, token);
    if (construct) throw misplaced(`within ${construct}`);
    if ('items' in node && aggregatesOver(node, token))
      throw new DatabaseError('42P19', "aggregate functions are not allowed in a recursive query's recursive term");
  });
  if (next.items.length !== fields.length)
    throw errorAt(right, '42601', 'each UNION query must have the same number of columns');
  const step = mapItems(next, (item, index) => {
    const first = seed.block.items[index]!;
    if (recursiveType) {
      const cell = coerce(scope, item, first.type, 'explicit');
      return recursiveCell?.(first, cell, table.columns?.[index] ?? fields[index]!.name) ?? cell;
    }
    const overall = withoutModifiers(unify(scope, [first, item], 'UNION')[0]!.type);
    const declared = declaredType(first);
    if (formatType(declared) !== overall.name && formatType(declared) !== formatType(item.type)) {
      throw new DatabaseError(
        '42804',
        `recursive query "${name}" column ${index + 1} has type ${formatType(declared)} in non-recursive term but type ${overall.name} overall`,
        { hint: 'Cast the output of the non-recursive term to the correct type.' },
      );
    }
    if (!all) requireOrdering(overall, 'equality');
    return coerce(scope, item, overall);
  });
  const common = { kind: 'recursive', seed: readable(seed.block), step: readable(step), all, token } as const;
  return useOf(table, fields, { kind: 'shared', common });
}

/** Only a column or a cast is sure to have its type's modifiers on the server. */
function declaredType(expr: Expr): DataType {
  const isDeclared = expr.kind === 'column' || (expr.kind === 'call' && expr.name === `as ${formatType(expr.type)}`);
  return isDeclared ? expr.type : withoutModifiers(expr.type);
}

/** What the node is, if it reads the last round where more rows in could mean fewer rows out. */
function forbiddenAround(node: Node, token: object): string | undefined {
  if ('items' in node)
    return nullExtendedRelations(node.from).some(({ rows }) => readsWorkingRows(rows, token))
      ? 'an outer join'
      : undefined;
  if (node.kind === 'subquery' && readsWorkingRows(node.block, token)) return 'a subquery';
  const isSubtracted = node.kind === 'set' && node.operator === 'except' && readsWorkingRows(node.blocks[1], token);
  return isSubtracted ? 'EXCEPT' : undefined;
}

function aggregatesOver(block: SelectBlock, token: object): boolean {
  const isDirect = relationsOf(block.from).some(({ rows }) => rows.kind === 'working' && rows.token === token);
  return isDirect && clausesOf(block).some((clause) => contains(clause, isAggregate));
}
