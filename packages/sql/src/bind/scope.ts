import { DatabaseError, type DataType, type Field, type StoredView, unsupported } from '@holorm/core';
import type { CommonRows, Relation } from '../bound/block.ts';
import { columnRef } from '../bound/build.ts';
import type { Expr } from '../bound/expression.ts';
import { columnsNamed, namedBy } from '../dialect/names.ts';
import { type Namespace, schemasCalled } from '../dialect/namespace.ts';
import type { Name, WindowSpec } from '../syntax/expression.ts';
import type { TableReference } from '../syntax/query.ts';
import type { SetReturningCalls } from './set-returning.ts';

/** What all parts of one statement share while it is bound. */
export interface Binder {
  readonly namespace: Namespace;
  /** Each is deduced from the first place that needs a type of it. */
  readonly parameterTypes: (DataType | undefined)[];
  /** The parameters that stand somewhere that gives them no type, before any place that does. */
  readonly untyped: Set<number>;
  /** The WITH queries that write, which run whether or not they are read. */
  readonly writes: CommonRows[];
  /** The views being expanded, outermost first. */
  readonly views: StoredView[];
  /** How many more times a WITH query may be copied for another use. */
  readonly copies: { left: number };
}

export interface NamedExpr {
  readonly name: string;
  readonly expr: Expr;
}

/** A FROM item, as a qualified name reaches it. */
export interface RangeVariable {
  readonly name: string;
  /** Only for a table or view that has no alias. */
  readonly schema?: string;
  /** The name that an alias hides. */
  readonly hides?: string;
  readonly relation: Relation;
  readonly columns: readonly NamedExpr[];
}

/** The names that some FROM items bring. `columns` are those that `*` and unqualified names reach. */
export interface Visible {
  readonly ranges: readonly RangeVariable[];
  readonly columns: readonly NamedExpr[];
}

/** The place in a statement, and what may stand there. */
export interface Clause {
  /** As errors call it: `WHERE`, `JOIN conditions`. */
  readonly name: string;
  readonly aggregates?: boolean;
  readonly windows?: ReadonlyMap<string, WindowSpec>;
  readonly sets?: SetReturningCalls;
  /** The select items that a bare name may mean, where no column has it. */
  readonly aliases?: readonly NamedExpr[];
}

/** Makes a new use of a WITH query. */
export type CommonTableUse = (reference: TableReference) => Relation;

export interface Scope extends Visible {
  readonly binder: Binder;
  /** The enclosing query's scope. */
  readonly outer?: Scope;
  readonly commonTables: ReadonlyMap<string, CommonTableUse>;
  readonly clause: Clause;
  /** FROM items of this query, or of one around it, that can't be read from here. */
  readonly barred?: readonly RangeVariable[];
  /** It lies within a query, and not around the whole statement. */
  readonly nested?: boolean;
}

export const NOTHING: Visible = { ranges: [], columns: [] };

export function newBinder(namespace: Namespace): Binder {
  return { namespace, parameterTypes: [], untyped: new Set(), writes: [], views: [], copies: { left: 32 } };
}

export function rootScope(binder: Binder): Scope {
  return { ...NOTHING, binder, commonTables: new Map(), clause: { name: 'this context' } };
}

/** The scope of a query inside `outer`. */
export function innerScope(outer: Scope, visible: Visible, clause: Clause): Scope {
  return { ...outer, ranges: visible.ranges, columns: visible.columns, outer, clause };
}

/** The scope of a FROM item that can't read the items before it. */
export function beside(scope: Scope, { ranges }: Visible): Scope {
  return ranges.length === 0 ? scope : { ...scope, barred: [...(scope.barred ?? []), ...ranges] };
}

export function inClause(scope: Scope, name: string): Scope {
  return { ...scope, clause: { name } };
}

export function visibleAs(relation: Relation, naming: Pick<RangeVariable, 'schema' | 'hides'> = {}): Visible {
  const columns = relation.fields.map(({ name }: Field, index) => ({ name, expr: columnRef(relation, index) }));
  return { ranges: [{ ...naming, name: relation.alias, relation, columns }], columns };
}

export function together(left: Visible, right: Visible): Visible {
  for (const { name, schema } of right.ranges) {
    const clashes = (other: RangeVariable): boolean =>
      other.name === name && (!schema || !other.schema || other.schema === schema);
    if (name && left.ranges.some(clashes))
      throw new DatabaseError('42712', `table name "${name}" specified more than once`);
  }
  return { ranges: [...left.ranges, ...right.ranges], columns: [...left.columns, ...right.columns] };
}

/** An unqualified column, in the nearest query that has one. */
export function lookUpColumn(scope: Scope | undefined, name: string): Expr | undefined {
  if (!scope) return undefined;
  const { aliases = [] } = scope.clause;
  return (
    onlyColumn(scope, scope.columns, name) ??
    columnsNamed(scope.binder.namespace, aliases, name)[0]?.expr ??
    lookUpColumn(scope.outer, name)
  );
}

export function onlyColumn({ binder }: Scope, columns: readonly NamedExpr[], name: string): Expr | undefined {
  const [found, another] = columnsNamed(binder.namespace, columns, name);
  if (another) throw new DatabaseError('42702', `column reference "${name}" is ambiguous`);
  return found?.expr;
}

export function findRange(scope: Scope | undefined, qualifier: Name): RangeVariable | undefined {
  if (!scope) return undefined;
  const [name, schema] = qualifier.toReversed();
  const named = namedBy(scope.ranges, name, scope.binder.namespace.dialect.traits.caselessTables);
  const meant: (string | undefined)[] = schema ? schemasCalled(scope.binder.namespace, schema) : [];
  if (schema === scope.binder.namespace.database) meant.push(schema);
  const [found, another] = named.filter((range) => !schema || meant.includes(range.schema));
  if (another) throw new DatabaseError('42P09', `table reference "${name}" is ambiguous`);
  return found ?? findRange(scope.outer, qualifier);
}

export function requireRange(scope: Scope, qualifier: Name): RangeVariable {
  if (qualifier.length > 2) throw unsupported(`naming a database, as in ${qualifier.join('.')}`);
  const range = findRange(scope, qualifier);
  if (range) return range;
  const name = qualifier.at(-1);
  const renamed = findRenamed(scope, name);
  if (!renamed && !scope.barred?.some((each) => each.name === name || each.hides === name))
    throw new DatabaseError('42P01', `missing FROM-clause entry for table "${name}"`);
  throw new DatabaseError('42P01', `invalid reference to FROM-clause entry for table "${name}"`, {
    hint: renamed
      ? `Perhaps you meant to reference the table alias "${renamed.name}".`
      : `There is an entry for table "${name}", but it cannot be referenced from this part of the query.`,
  });
}

function findRenamed(scope: Scope | undefined, name: string | undefined): RangeVariable | undefined {
  return scope && (scope.ranges.find(({ hides }) => hides === name) ?? findRenamed(scope.outer, name));
}
