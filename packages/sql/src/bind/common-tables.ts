import { DatabaseError, type Field, unsupported } from '@holorm/core';
import type { Block, BoundQuery, CommonRows, Rows } from '../bound/block.ts';
import { fieldsOf, relation } from '../bound/build.ts';
import { isVolatile, walk } from '../bound/traverse.ts';
import type { CommonTable, Query, SetOperation, With } from '../syntax/query.ts';
import { coerce, requireOrdering, unify } from './coerce.ts';
import { renamed } from './from.ts';
import { errorAt, located } from './located.ts';
import { bindOpenQuery, bindQuery, mapItems } from './query.ts';
import type { CommonTableUse, Scope } from './scope.ts';
import { bindWrite } from './write.ts';

/** The scope in which a WITH clause's queries can be read by name. */
export function withCommonTables(outer: Scope, clause: With | undefined): Scope {
  let scope = outer;
  const tables = clause?.tables ?? [];
  for (const [index, table] of tables.entries()) {
    if (tables.findIndex(({ name }) => name === table.name) < index) {
      throw errorAt(table, '42712', `WITH query name "${table.name}" specified more than once`);
    }
    const before = clause?.recursive ? withLaterRefused(scope, tables.slice(index)) : scope;
    scope = withTable(
      scope,
      table.name,
      located(table, () => bindCommonTable(before, table, clause?.recursive === true)),
    );
  }
  return scope;
}

function withTable(scope: Scope, name: string, use: CommonTableUse): Scope {
  return { ...scope, commonTables: new Map(scope.commonTables).set(name, use) };
}

/** Under RECURSIVE, the names of this query and of those after it are taken, though they can't be read here. */
function withLaterRefused(scope: Scope, tables: readonly CommonTable[]): Scope {
  const refusal =
    ({ name }: CommonTable, index: number): CommonTableUse =>
    () => {
      if (index > 0)
        throw unsupported(`reading the WITH query "${name}" before it is defined`, 'Put it earlier in the list.');
      throw new DatabaseError(
        '42P19',
        `recursive query "${name}" does not have the form non-recursive-term UNION [ALL] recursive-term`,
      );
    };
  return tables.reduce((inner, table, index) => withTable(inner, table.name, refusal(table, index)), scope);
}

function bindCommonTable(scope: Scope, table: CommonTable, recursive: boolean): CommonTableUse {
  const { name, statement } = table;
  if (statement.kind !== 'query') {
    if (scope.outer)
      throw new DatabaseError('0A000', 'WITH clause containing a data-modifying statement must be at the top level');
    const write = bindWrite(scope, statement);
    const common: CommonRows = { kind: 'write', write };
    scope.binder.writes.push(common);
    const use = useOf(table, fieldsOf(write.returning, write.names), { kind: 'shared', common });
    return () => {
      if (write.returning.length > 0) return use();
      throw new DatabaseError('0A000', `WITH query "${name}" does not have a RETURNING clause`);
    };
  }

  const recursion = recursive && isUnion(statement) ? bindRecursion(scope, table, statement) : undefined;
  if (recursion) return recursion;
  const first = bindQuery(scope, statement);
  const fields = fieldsOf(first.block.items, first.names);
  const shared = (block: Block): CommonTableUse =>
    useOf(table, fields, { kind: 'shared', common: { kind: 'once', block } });
  if (!readsWorkingRows(first.block) && (table.materialized || isVolatile(first.block))) return shared(first.block);

  // Each use gets a copy, which the planner can merge with its reader. A long chain of copies would grow without bound.
  let unused: BoundQuery | undefined = first;
  let fallback: CommonTableUse | undefined;
  const { binder } = scope;
  return () => {
    if (!unused && binder.copies.left <= 0 && !readsWorkingRows(first.block)) {
      fallback ??= shared(bindQuery(scope, statement).block);
      return fallback();
    }
    if (!unused) binder.copies.left--;
    const { block } = unused ?? bindQuery(scope, statement);
    unused = undefined;
    return useOf(table, fields, { kind: 'derived', block })();
  };
}

function useOf({ name, columns = [] }: CommonTable, fields: readonly Field[], rows: Rows): CommonTableUse {
  const named = renamed(fields, columns, `WITH query "${name}"`);
  return () => relation(name, named, rows);
}

function isUnion(query: Query): query is Query & { body: SetOperation } {
  return query.body.kind === 'setOperation' && query.body.operator === 'union';
}

function readsWorkingRows(block: Block): boolean {
  let reads = false;
  walk(block, (node) => {
    reads ||= 'kind' in node && node.kind === 'working';
  });
  return reads;
}

/** Undefined if the second term never reads the query itself. */
function bindRecursion(
  outer: Scope,
  table: CommonTable,
  query: Query & { body: SetOperation },
): CommonTableUse | undefined {
  const { name } = table;
  const { left, right, all } = query.body;
  const scope = withCommonTables(outer, query.with);
  const seed = bindQuery(scope, left);
  const fields = fieldsOf(seed.block.items, seed.names);
  const token = {};
  const working = useOf(table, fields, { kind: 'working', token });
  let uses = 0;
  const countedUse: CommonTableUse = () => {
    if (++uses > 1)
      throw new DatabaseError('42P19', `recursive reference to query "${name}" must not appear more than once`);
    return working();
  };
  const next = bindOpenQuery(withTable(scope, name, countedUse), right).block;
  if (uses === 0) return undefined;

  const clause = (query.orderBy.length > 0 && 'ORDER BY') || (query.offset && 'OFFSET') || (query.limit && 'LIMIT');
  if (clause) throw new DatabaseError('0A000', `${clause} in a recursive query is not implemented`);
  if (next.groupBy?.length === 0) {
    throw new DatabaseError('42P19', "aggregate functions are not allowed in a recursive query's recursive term");
  }
  if (next.items.length !== fields.length)
    throw errorAt(right, '42601', 'each UNION query must have the same number of columns');
  const step = mapItems(next, (item, index) => {
    const first = seed.block.items[index]!;
    const overall = unify(scope, [first, item], 'UNION')[0]!.type;
    if (overall.name !== first.type.name) {
      throw new DatabaseError(
        '42804',
        `recursive query "${name}" column ${index + 1} has type ${first.type.name} in non-recursive term but type ${overall.name} overall`,
        { hint: 'Cast the output of the non-recursive term to the correct type.' },
      );
    }
    if (!all) requireOrdering(overall, 'equality');
    return coerce(scope, item, overall);
  });
  return useOf(table, fields, { kind: 'shared', common: { kind: 'recursive', seed: seed.block, step, all, token } });
}
