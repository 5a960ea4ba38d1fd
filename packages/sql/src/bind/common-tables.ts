import { DatabaseError, type Field, unsupported } from '@holorm/core';
import type { BoundQuery, CommonRows, Rows, SelectBlock } from '../bound/block.ts';
import { fieldsOf, relation } from '../bound/build.ts';
import { isVolatile } from '../bound/traverse.ts';
import { tooComplex } from '../bound/tree-size.ts';
import type { CommonTable, Query, SetOperation, With } from '../syntax/query.ts';
import { renamed } from './from.ts';
import { readable } from './growth.ts';
import { errorAt, located } from './located.ts';
import { bindQuery } from './query.ts';
import { bindRecursion, readsWorkingRows } from './recursion.ts';
import type { CommonTableUse, Scope } from './scope.ts';
import { bindWrite } from './write.ts';

/** Each has a scope that holds all those before it, so the cost is quadratic. */
const MOST_TABLES = 2000;

/** The scope in which a WITH clause's queries can be read by name. */
export function withCommonTables(outer: Scope, clause: With | undefined): Scope {
  let scope: Scope = { ...outer, nested: true };
  const { tables = [], recursive = false } = clause ?? {};
  if (tables.length > MOST_TABLES) throw tooComplex(`its WITH clause lists more than ${MOST_TABLES} queries`);
  for (const [index, table] of tables.entries()) {
    if (tables.findIndex(({ name }) => name === table.name) < index) {
      throw errorAt(table, '42712', `WITH query name "${table.name}" specified more than once`);
    }
    if (table.statement.kind !== 'query' && outer.nested)
      throw errorAt(table, '0A000', 'WITH clause containing a data-modifying statement must be at the top level');
    const later = tables.slice(index);
    const before = recursive ? withLaterRefused(scope, later) : scope;
    try {
      scope = withTable(
        scope,
        table.name,
        located(table, () => bindCommonTable(before, table, recursive)),
      );
    } catch (error) {
      if (error instanceof DatabaseError) explainTooEarly(error, later);
      throw error;
    }
  }
  return scope;
}

function explainTooEarly(error: DatabaseError, later: readonly CommonTable[]): void {
  const meant = later.find(({ name }) => error.message === `relation "${name}" does not exist`);
  if (!meant) return;
  error.detail = `There is a WITH item named "${meant.name}", but it cannot be referenced from this part of the query.`;
  error.hint = 'Use WITH RECURSIVE, or re-order the WITH items to remove forward references.';
}

export function withTable(scope: Scope, name: string, use: CommonTableUse): Scope {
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
    const write = bindWrite(scope, statement);
    const common: CommonRows = { kind: 'write', write };
    scope.binder.writes.push(common);
    const use = useOf(table, fieldsOf(write.returning, write.names), { kind: 'shared', common });
    return (reference) => {
      if (write.returning.length > 0) return use(reference);
      throw new DatabaseError('0A000', `WITH query "${name}" does not have a RETURNING clause`);
    };
  }

  const recursion = recursive && isUnion(statement) ? bindRecursion(scope, table, statement) : undefined;
  if (recursion) return recursion;
  const copy = (): BoundQuery => {
    const { block, names } = bindQuery(scope, statement);
    return { block: readable(block), names };
  };
  const first = copy();
  const fields = namedFields(table, fieldsOf(first.block.items, first.names));
  const shared = (block: SelectBlock): CommonTableUse =>
    useOf(table, fields, { kind: 'shared', common: { kind: 'once', block } });
  if (!readsWorkingRows(first.block) && (table.materialized || isVolatile(first.block))) return shared(first.block);

  // Each use gets a copy, which the planner can merge with its reader. A long chain of copies would grow without bound.
  let unused: BoundQuery | undefined = first;
  let fallback: CommonTableUse | undefined;
  const { binder } = scope;
  return (reference) => {
    if (!unused && binder.copies.left <= 0 && !readsWorkingRows(first.block)) {
      fallback ??= shared(copy().block);
      return fallback(reference);
    }
    if (!unused) binder.copies.left--;
    const { block } = unused ?? copy();
    unused = undefined;
    return useOf(table, fields, { kind: 'derived', block })(reference);
  };
}

export function useOf(table: CommonTable, fields: readonly Field[], rows: Rows): CommonTableUse {
  const named = namedFields(table, fields);
  return () => relation(table.name, named, rows);
}

function namedFields({ name, columns = [] }: CommonTable, fields: readonly Field[]): readonly Field[] {
  return renamed(fields, columns, `WITH query "${name}"`);
}

function isUnion(query: Query): query is Query & { body: SetOperation } {
  return query.body.kind === 'setOperation' && query.body.operator === 'union';
}
