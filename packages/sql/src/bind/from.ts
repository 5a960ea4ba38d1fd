import {
  type Catalog,
  DatabaseError,
  type Field,
  type StoredTable,
  type StoredView,
  types,
  unpackValues,
  type Value,
} from '@holorm/core';
import type { BoundQuery, Relation, Rows, Source, TableCall } from '../bound/block.ts';
import { conjuncts, fieldsOf, relation } from '../bound/build.ts';
import type { Expr } from '../bound/expression.ts';
import { freeColumns } from '../bound/traverse.ts';
import type { ScalarRoutine, TableRoutine } from '../dialects/routine.ts';
import { parse } from '../parse/parse.ts';
import type { Call } from '../syntax/expression.ts';
import type { Alias, FromItem, Join, TableReference } from '../syntax/query.ts';
import { resolveCall } from './call.ts';
import { unify } from './coerce.ts';
import { bindOperator } from './comparison.ts';
import { bindCondition, bindExpression } from './expression.ts';
import { located } from './located.ts';
import { requireRelation, requireType } from './namespace.ts';
import { bindQuery } from './query.ts';
import {
  type Binder,
  innerScope,
  type NamedExpr,
  NOTHING,
  rootScope,
  type Scope,
  together,
  type Visible,
  visibleAs,
} from './scope.ts';

export interface BoundFrom extends Visible {
  readonly source: Source;
}

/** `outer` is the scope around the query. `first` is a table that comes before the list, as in UPDATE … FROM. */
export function bindFromList(outer: Scope, items: readonly FromItem[], first?: BoundFrom): BoundFrom | undefined {
  let all = first;
  for (const item of items) {
    const next = bindFromItem(outer, item, all ?? NOTHING);
    all = all ? { ...together(all, next), source: crossJoin(all.source, next.source) } : next;
  }
  return all;
}

export function crossJoin(left: Source, right: Source): Source {
  return { kind: 'join', type: 'inner', left, right, on: [] };
}

/** `before` is what a lateral item may read. */
function bindFromItem(outer: Scope, item: FromItem, before: Visible): BoundFrom {
  if (item.kind === 'join') return bindJoin(outer, item, before);
  return located(item, () => {
    if (item.kind === 'table') return bindTable(outer, item);
    if (item.kind === 'function') return bindFunction(innerScope(outer, before, { name: 'functions in FROM' }), item);
    const { block, names } = bindQuery(item.lateral ? innerScope(outer, before, outer.clause) : outer, item.query);
    const readsBefore = (used: Relation): boolean => before.ranges.some((range) => range.relation === used);
    const kind =
      item.lateral && freeColumns(block).some(({ relation }) => readsBefore(relation)) ? 'lateral' : 'derived';
    return aliased('', fieldsOf(block.items, names), { kind, block }, item.alias);
  });
}

function bindTable(scope: Scope, { name, alias }: TableReference): BoundFrom {
  const common = name.length === 1 ? scope.commonTables.get(name[0]!)?.() : undefined;
  if (common) return aliased(common.alias, common.fields, common.rows, alias);
  const { binder } = scope;
  const found = requireRelation(binder.namespace, name);
  binder.namespace.onRead?.(found);
  const schema = name.at(-2) ?? found.schema;
  const source =
    found.kind === 'table' ? found : found.materialized ? contentsOf(scope, found) : binder.namespace.catalog;
  if ('columns' in source)
    return aliased(name.at(-1)!, source.columns, { kind: 'table', table: source }, alias, schema);
  const { block, names } = bindView(
    { ...binder, namespace: { ...binder.namespace, catalog: source } },
    found as StoredView,
  );
  return aliased(found.name, fieldsOf(block.items, names), { kind: 'derived', block }, alias, schema);
}

function contentsOf({ binder }: Scope, view: StoredView): StoredTable | Catalog {
  if (!view.contents) return binder.namespace.initialContents(view);
  if (view.populated !== false || binder.namespace.onRead) return view.contents;
  throw new DatabaseError('55000', `materialized view "${view.name}" has not been populated`, {
    hint: 'Use the REFRESH MATERIALIZED VIEW command.',
  });
}

export function bindView(binder: Binder, view: StoredView): BoundQuery {
  if (binder.views.includes(view)) {
    throw new DatabaseError('42P17', `infinite recursion detected in rules for relation "${view.name}"`);
  }
  const { namespace } = binder;
  const searchPath = view.searchPath ?? [...namespace.searchPath, view.schema];
  const inner = { ...binder, namespace: { ...namespace, searchPath }, views: [...binder.views, view] };
  try {
    const [query, more] = parse(view.sql, namespace).statements;
    if (query?.kind !== 'query' || more) throw new DatabaseError('42601', 'a view must be one query');
    const { block, names } = bindQuery(rootScope(inner), query);
    return { block, names: names.map((name, index) => view.columns?.[index] ?? name) };
  } catch (error) {
    if (error instanceof DatabaseError) {
      error.position = undefined;
      error.hint ??= `The error is in the definition of the view "${view.name}".`;
    }
    throw error;
  }
}

export function renamed(fields: readonly Field[], names: readonly string[], owner: string): readonly Field[] {
  if (names.length > fields.length) {
    throw new DatabaseError(
      '42P10',
      `${owner} has ${fields.length} columns available but ${names.length} columns specified`,
    );
  }
  return names.length === 0 ? fields : fields.map(({ name, type }, index) => ({ name: names[index] ?? name, type }));
}

export function aliased(
  name: string,
  fields: readonly Field[],
  rows: Rows,
  alias: Alias | undefined,
  schema?: string,
): BoundFrom & { source: Relation } {
  const names = alias?.columns.map((column) => column.name) ?? [];
  const source = relation(alias?.name ?? name, renamed(fields, names, `table "${alias?.name}"`), rows);
  return { ...visibleAs(source, alias ? { hides: name } : { schema }), source };
}

function bindFunction(scope: Scope, { call, ordinality, alias }: FromItem & { kind: 'function' }): BoundFrom {
  const name = call.name.at(-1)!;
  const defined = alias?.columns.flatMap(({ name, type }) =>
    type ? { name, type: requireType(scope.binder.namespace, type) } : [],
  );
  const parts = name === 'unnest' && call.args.length > 1 ? call.args.map((arg) => ({ ...call, args: [arg] })) : [call];
  const calls = parts.map((part) => bindTableCall(scope, part, defined?.length ? defined : undefined));
  const lone = calls.length === 1 ? (alias?.name ?? name) : name;
  const fields = calls.flatMap(({ routine }) =>
    routine.columns.map((field) => ({ ...field, name: field.name || lone })),
  );
  if (ordinality) fields.push({ name: 'ordinality', type: types.bigint });
  return aliased(name, fields, { kind: 'functions', calls, ordinality }, alias);
}

function bindTableCall(scope: Scope, call: Call, columns: readonly Field[] | undefined): TableCall {
  const name = call.name.at(-1)!;
  const { routine, coerced } = resolveCall(
    scope,
    call,
    call.args.map((arg) => bindExpression(scope, arg)),
    columns,
  );
  if (routine.kind === 'table') return { name, routine, args: coerced };
  if (routine.kind === 'scalar') return { name, routine: asOneRow(routine), args: coerced };
  throw new DatabaseError('42803', 'aggregate functions are not allowed in functions in FROM');
}

function asOneRow(routine: ScalarRoutine): TableRoutine {
  const { parameters, returns, strict } = routine;
  const columns = returns.fields ?? [{ name: '', type: returns }];
  const spread = (value: Value): Value[] => (returns.fields && value !== null ? unpackValues(String(value)) : [value]);
  return {
    kind: 'table',
    parameters,
    returns,
    columns,
    rows: (args, context) => [spread(strict && args.includes(null) ? null : routine.call(args, context))],
  };
}

function bindJoin(outer: Scope, join: Join, before: Visible): BoundFrom {
  const left = bindFromItem(outer, join.left, before);
  const right = bindFromItem(outer, join.right, {
    ranges: [...before.ranges, ...left.ranges],
    columns: [...before.columns, ...left.columns],
  });
  const scope = innerScope(outer, together(left, right), { name: 'JOIN conditions' });
  const joined = (on: readonly Expr[], columns: readonly NamedExpr[]): BoundFrom => ({
    ranges: scope.ranges,
    columns,
    source: { kind: 'join', type: join.type, left: left.source, right: right.source, on },
  });
  if (!join.using) return joined(conjuncts(join.on && bindCondition(scope, join.on, 'JOIN/ON')), scope.columns);

  const has = (side: Visible, name: string): boolean => side.columns.some((column) => column.name === name);
  const names =
    join.using === 'natural' ? left.columns.map(({ name }) => name).filter((name) => has(right, name)) : join.using;
  const pairs = names.map((name) => [usingColumn(left, name, 'left'), usingColumn(right, name, 'right')] as const);
  const merged = pairs.map((pair, index): NamedExpr => {
    const args = unify(scope, pair, 'JOIN/USING');
    const expr: Expr =
      join.type === 'full' ? { kind: 'coalesce', type: args[0]!.type, args } : args[Number(join.type === 'right')]!;
    return { name: names[index]!, expr };
  });
  const on = pairs.map(([a, b]) => bindOperator(scope, '=', a, b));
  return joined(on, [...merged, ...scope.columns.filter(({ name }) => !names.includes(name))]);
}

function usingColumn({ columns }: Visible, name: string, side: string): Expr {
  const [found, another] = columns.filter((column) => column.name === name);
  if (!found)
    throw new DatabaseError('42703', `column "${name}" specified in USING clause does not exist in ${side} table`);
  if (another) throw new DatabaseError('42702', `common column name "${name}" appears more than once in ${side} table`);
  return found.expr;
}
