import { type Column, DatabaseError, type StoredTable } from '@holorm/core';
import type { SelectBlock } from '../bound/block.ts';
import { columnRefsOf, fieldsOf, relation, selectFrom } from '../bound/build.ts';
import type { BoundInsert } from '../bound/write.ts';
import type { Query, Values } from '../syntax/query.ts';
import type { Insert } from '../syntax/statement.ts';
import { bindCell, columnIndex, whyGenerated } from './assignments.ts';
import { assignTo } from './coerce.ts';
import { errorAt } from './located.ts';
import { bindConflict } from './on-conflict.ts';
import { bindOpenQuery, checkRowLengths, mapItems } from './query.ts';
import { inClause, innerScope, type Scope } from './scope.ts';
import { SetReturningCalls } from './set-returning.ts';
import { bindReturning, outOfReach, type WriteTarget } from './write.ts';

export function bindInsert(outer: Scope, statement: Insert, target: WriteTarget): BoundInsert {
  const { table } = target;
  const seen = new Set<number>();
  const named = statement.columns?.map((node) => {
    const column = columnIndex(outer, table, node);
    if (seen.has(column)) throw errorAt(node, '42701', `column "${node.name}" specified more than once`);
    seen.add(column);
    return column;
  });
  const { columns, source, casts } = bindSource(outer, table, statement.source, named);
  for (const [position, index] of columns.entries()) {
    const column = table.columns[index]!;
    const detail = whyGenerated(column);
    const given = 'items' in source || source.some((row) => row[position]);
    if (detail && given && !(column.identity && statement.overriding)) {
      const hint = column.identity && 'Use OVERRIDING SYSTEM VALUE to override.';
      throw new DatabaseError('428C9', `cannot insert a non-DEFAULT value into column "${column.name}"`, {
        detail,
        hint,
      });
    }
  }
  const scope = innerScope(outer, target, { name: 'WHERE' });
  return {
    kind: 'insert',
    mode: statement.mode,
    table,
    target: target.source,
    columns,
    source,
    casts,
    ignoresIdentity: statement.overriding === 'user',
    conflict: statement.onConflict && bindConflict(scope, table, statement.onConflict),
    ...outOfReach(statement.onConflict?.update && 'excluded', () => bindReturning(scope, statement.returning)),
  };
}

function bindSource(
  scope: Scope,
  table: StoredTable,
  query: Query | undefined,
  named: readonly number[] | undefined,
): Pick<BoundInsert, 'columns' | 'source' | 'casts'> {
  if (!query) return { columns: [], source: [[]] };
  const columnsFor = (width: number): readonly number[] => {
    const available = named ?? [...table.columns.keys()];
    if (width > available.length) throw errorAt(query, '42601', 'INSERT has more expressions than target columns');
    const least =
      named?.length ??
      (scope.binder.namespace.dialect.traits.insertFillsEveryColumn && width > 0 ? available.length : 0);
    if (width < least) throw errorAt(query, '42601', 'INSERT has more target columns than expressions');
    return available.slice(0, width);
  };
  if (isPlainValues(query)) {
    checkRowLengths(query.body);
    const { rows } = query.body;
    const columns = columnsFor(rows[0]!.length);
    const sets = new SetReturningCalls();
    const inValues = rows.length > 1 ? inClause(scope, 'VALUES') : { ...scope, clause: { name: 'VALUES', sets } };
    const source = rows.map((row) =>
      row.map((cell) => bindCell(inValues, cell)).map((cast, index) => cast(table.columns[columns[index]!]!)),
    );
    if (sets.isEmpty) return { columns, source };
    // A lone row is a select list, so `VALUES (unnest($1))` inserts many.
    const cells = source[0]!;
    const items = cells.flatMap((cell) => cell ?? []);
    return { columns: columns.filter((_, index) => cells[index]), source: selectFrom(sets.relation, items) };
  }
  const { block } = bindOpenQuery(scope, query);
  const columns = columnsFor(block.items.length);
  return {
    columns,
    ...castLate(
      scope,
      block,
      columns.map((index) => table.columns[index]!),
    ),
  };
}

/** A value is cast after the columns before it have drawn from their sequences, unless it is a constant. */
function castLate(scope: Scope, block: SelectBlock, columns: readonly Column[]): Pick<BoundInsert, 'source' | 'casts'> {
  const source = mapItems(block, (item, index) =>
    item.kind === 'constant' || item.kind === 'parameter' ? assignTo(scope, item, columns[index]!) : item,
  );
  const row = relation('', fieldsOf(source.items), { kind: 'given' });
  return {
    source,
    casts: { row, cells: columnRefsOf(row).map((cell, index) => assignTo(scope, cell, columns[index]!)) },
  };
}

function isPlainValues(query: Query): query is Query & { body: Values } {
  return query.body.kind === 'values' && !query.with && !query.limit && !query.offset && query.orderBy.length === 0;
}
