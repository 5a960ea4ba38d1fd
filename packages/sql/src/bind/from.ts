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
import { fieldsOf, relation } from '../bound/build.ts';
import { freeColumns } from '../bound/traverse.ts';
import { tooComplex } from '../bound/tree-size.ts';
import type { ScalarRoutine, TableRoutine } from '../contract/routine.ts';
import { namedBy } from '../dialect/names.ts';
import { requireRelation, requireType } from '../dialect/namespace.ts';
import { MAX_DEPTH } from '../parse/limits.ts';
import { parse } from '../parse/parse.ts';
import { remembered } from '../remembered.ts';
import type { Call } from '../syntax/expression.ts';
import type { Alias, FromItem, TableReference } from '../syntax/query.ts';
import { rejectAggregateSyntax, resolveCall } from './call.ts';
import { bindExpression } from './expression.ts';
import { readable } from './growth.ts';
import { bindJoin } from './join.ts';
import { located } from './located.ts';
import { bindQuery } from './query.ts';
import {
  type Binder,
  beside,
  innerScope,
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
  if (items.length > MAX_DEPTH) throw tooComplex(`its FROM clause lists more than ${MAX_DEPTH} items`);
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
export function bindFromItem(outer: Scope, item: FromItem, before: Visible): BoundFrom {
  if (item.kind === 'join') return bindJoin(outer, item, before);
  return located(item, () => {
    if (item.kind === 'table') return bindTable(outer, item);
    if (item.kind === 'function') return bindFunction(innerScope(outer, before, { name: 'functions in FROM' }), item);
    const { block, names } = bindQuery(
      item.lateral ? innerScope(outer, before, outer.clause) : beside(outer, before),
      item.query,
    );
    const readsBefore = (used: Relation): boolean => before.ranges.some((range) => range.relation === used);
    const kind =
      item.lateral && freeColumns(block).some(({ relation }) => readsBefore(relation)) ? 'lateral' : 'derived';
    return aliased('', fieldsOf(block.items, names), { kind, block: readable(block) }, item.alias);
  });
}

function bindTable(scope: Scope, reference: TableReference): BoundFrom {
  const { name, alias } = reference;
  const { commonTables, binder } = scope;
  const known = [...commonTables.keys()].map((each) => ({ name: each }));
  const meant =
    name.length === 1 ? namedBy(known, name[0], binder.namespace.dialect.traits.caselessColumns).at(-1) : undefined;
  const common = meant && commonTables.get(meant.name)!(reference);
  if (common) return from('WITH query', aliased(common.alias, common.fields, common.rows, alias));
  const found = requireRelation(scope.binder.namespace, name);
  checkIndexHints(reference, found);
  const bound = bindStored(scope, reference, found);
  return found.kind === 'view' && found.materialized ? from(found, bound) : bound;
}

/** A view has no index. A table may have any that a migration adds, apart from a primary key. */
function checkIndexHints({ name, alias, indexes = [] }: TableReference, found: StoredTable | StoredView): void {
  const missing = indexes.find(
    (index) => found.kind === 'view' || (/^primary$/i.test(index) && !found.uniqueKeys.some(({ primary }) => primary)),
  );
  if (missing !== undefined)
    throw new DatabaseError('42704', `index "${missing}" does not exist`, { table: alias?.name ?? name.at(-1) });
}

function from(origin: Relation['origin'], bound: BoundFrom & { source: Relation }): BoundFrom {
  bound.source.origin = origin;
  return bound;
}

function bindStored(
  scope: Scope,
  { name, alias }: TableReference,
  found: StoredTable | StoredView,
): BoundFrom & { source: Relation } {
  const { binder } = scope;
  binder.namespace.onRead?.(found);
  const schema = name.at(-2) ?? found.schema;
  const source =
    found.kind === 'table' ? found : found.materialized ? contentsOf(scope, found) : binder.namespace.catalog;
  if ('columns' in source)
    return aliased(name.at(-1)!, source.columns, { kind: 'table', table: source }, alias, schema);
  const { block, names } = (binder.namespace.onRead ? shapeOf : bindView)(
    { ...binder, namespace: { ...binder.namespace, catalog: source } },
    found as StoredView,
  );
  return aliased(found.name, fieldsOf(block.items, names), { kind: 'derived', block: readable(block) }, alias, schema);
}

const shapes = new WeakMap<StoredView, BoundQuery>();

/** For a query that is only inspected. A created view's columns never change, so the views beneath it are bound once. */
function shapeOf(binder: Binder, view: StoredView): BoundQuery {
  const bind = (): BoundQuery => bindView({ ...binder, namespace: { ...binder.namespace, onRead() {} } }, view);
  return view.searchPath ? remembered(shapes, view, bind) : bind();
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
    const [query, more] = parse(view.sql, namespace.grammar).statements;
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
  if (routine.kind === 'aggregate' || routine.kind === 'window') {
    throw new DatabaseError('42803', 'aggregate functions are not allowed in functions in FROM');
  }
  rejectAggregateSyntax(call);
  return { name, routine: routine.kind === 'table' ? routine : asOneRow(routine), args: coerced };
}

function asOneRow(routine: ScalarRoutine): TableRoutine {
  const { parameters, returns, strict } = routine;
  const columns = returns.fields ?? [{ name: '', type: returns }];
  const spread = (value: Value): Value[] =>
    returns.fields && value !== null ? unpackValues(String(value)) : columns.map(() => value);
  return {
    kind: 'table',
    parameters,
    returns,
    columns,
    rows: (args, context) => [spread(strict && args.includes(null) ? null : routine.call(args, context))],
  };
}
