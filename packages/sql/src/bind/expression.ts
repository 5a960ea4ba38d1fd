import {
  arrayOf,
  DatabaseError,
  type DataType,
  packValues,
  recordOf,
  types,
  unpackValues,
  unsupported,
} from '@holorm/core';
import {
  columnRef,
  columnRefsOf,
  computed,
  constant,
  convertedExpr,
  derived,
  fieldsOf,
  isNull,
  not,
  selectFrom,
} from '../bound/build.ts';
import { type Expr, ROW_ID } from '../bound/expression.ts';
import type { Expression, Name, Subscript } from '../syntax/expression.ts';
import type { Query } from '../syntax/query.ts';
import { bindCase, bindJunction } from './branches.ts';
import { applyRoutine, bindCall } from './call.ts';
import { bindCast } from './cast.ts';
import { asArgumentOf, unify } from './coerce.ts';
import { bindOperation, bindPredicate } from './comparison.ts';
import { repeatable } from './growth.ts';
import { errorAt, located } from './located.ts';
import { bindQuery } from './query.ts';
import {
  findRange,
  lookUpColumn,
  type NamedExpr,
  onlyColumn,
  type RangeVariable,
  requireRange,
  type Scope,
} from './scope.ts';

/** The collations that order by code point, as the database does. */
const PLAIN_COLLATIONS = new Set(['C', 'POSIX', 'default', 'ucs_basic', 'C.utf8', 'C.UTF-8']);

export function bindExpression(scope: Scope, node: Expression): Expr {
  return located(node, () => bindNode(scope, node));
}

export function bindCondition(scope: Scope, node: Expression, construct: string): Expr {
  return located(node, () => asArgumentOf(scope, bindNode(scope, node), types.boolean, construct));
}

function bindNode(scope: Scope, node: Expression): Expr {
  switch (node.kind) {
    case 'null':
      return constant(types.unknown, null);
    case 'boolean':
    case 'number':
    case 'string':
    case 'bytes': {
      const { type, value } = scope.binder.namespace.dialect.literal(node);
      return constant(type, value);
    }
    case 'parameter':
      return { kind: 'parameter', type: scope.binder.parameterTypes[node.index] ?? types.unknown, index: node.index };
    case 'default':
      throw new DatabaseError('42601', 'DEFAULT is not allowed in this context');
    case 'column': {
      const named = bindName(node.outer ? scope.outer! : scope, node.name);
      const type = named.kind === 'column' && scope.binder.namespace.dialect.rules.asColumn?.(named.type);
      return type && type !== named.type ? { ...named, type } : named;
    }
    case 'star':
      return wholeRow(requireRange(scope, node.table));
    case 'operator':
      return bindOperation(scope, node);
    case 'and':
    case 'or':
      return bindJunction(scope, node);
    case 'not':
      return not(bindCondition(scope, node.operand, 'NOT'));
    case 'case':
      return bindCase(scope, node);
    case 'cast':
      return bindCast(scope, node);
    case 'collate':
      if (!PLAIN_COLLATIONS.has(node.collation.at(-1)!))
        throw unsupported(`the collation "${node.collation.join('.')}"`);
      return bindExpression(scope, node.operand);
    case 'call':
      return bindCall(scope, node);
    case 'subquery':
      return bindSubquery(scope, node);
    case 'array':
      if (node.elements.length === 0) throw new DatabaseError('42P18', 'cannot determine type of empty array');
      return arrayFrom(
        unify(
          scope,
          node.elements.map((element) => bindExpression(scope, element)),
          'ARRAY',
        ),
      );
    case 'row':
      return rowFrom(node.fields.flatMap((field) => bindRowFields(scope, field)));
    case 'subscript':
      return bindSubscript(scope, bindExpression(scope, node.operand), node.subscript);
    case 'field':
      return fieldOf(bindExpression(scope, node.operand), node.name);
    case 'fields':
      throw new DatabaseError('0A000', 'row expansion via "*" is not supported here');
    default:
      return bindPredicate(scope, node);
  }
}

function bindName(scope: Scope, name: Name): Expr {
  const last = name.at(-1)!;
  const { tablesAreValues } = scope.binder.namespace.dialect.traits;
  if (name.length > 1) {
    const qualifier = name.slice(0, -1);
    const range = (tablesAreValues ? requireRange : findRange)(scope, qualifier);
    const found = range && onlyColumn(scope, range.columns, last);
    return found ?? missingColumn(last, `column ${name.at(-2)}.${last} does not exist`);
  }
  const found = lookUpColumn(scope, last);
  const range = found || !tablesAreValues ? undefined : findRange(scope, name);
  return found ?? (range ? wholeRow(range) : missingColumn(last, `column "${last}" does not exist`));
}

function missingColumn(name: string, message: string): never {
  if (/^(ctid|[xc]m(in|ax)|tableoid|rowid|_rowid_)$/.test(name)) throw unsupported(`the system column ${name}`);
  throw new DatabaseError('42703', message);
}

/** NULL, and not a row of NULLs, where an outer join has found nothing. */
function wholeRow({ relation, columns }: RangeVariable): Expr {
  const { rows } = relation;
  if (rows.kind === 'functions' && columns.length === 1) return columns[0]!.expr;
  const row = rowFrom(
    columns.map(({ expr }) => expr),
    columns.map(({ name }) => name),
    rows.kind === 'table' ? rows.table.name : undefined,
  );
  if (rows.kind === 'given') return row;
  return { kind: 'case', type: row.type, args: [isNull(columnRef(relation, ROW_ID)), constant(row.type, null), row] };
}

function bindRowFields(scope: Scope, node: Expression): Expr[] {
  if (node.kind === 'star') return requireRange(scope, node.table).columns.map(({ expr }) => expr);
  return node.kind === 'fields' ? bindFields(scope, node).map(({ expr }) => expr) : [bindExpression(scope, node)];
}

export function bindFields(scope: Scope, node: Expression & { kind: 'fields' }): NamedExpr[] {
  const record = repeatable(bindExpression(scope, node.operand));
  const { fields, name } = record.type;
  if (!fields) throw errorAt(node, '42809', `type ${name} is not composite`);
  return fields.map(({ name }, index) => ({ name, expr: fieldOf(record, index) }));
}

function rowFrom(
  fields: readonly Expr[],
  names: readonly string[] = fields.map((_, index) => `f${index + 1}`),
  table?: string,
): Expr {
  return computed('ROW', recordOf(fieldsOf(fields, names), table), fields, packValues);
}

/** The fields of a row that is written out, as in `(a, b)`. */
export function rowFields(expr: Expr): readonly Expr[] | undefined {
  return expr.kind === 'call' && expr.name === 'ROW' ? expr.args : undefined;
}

export function arrayFrom(elements: readonly Expr[], type: DataType = elements[0]!.type): Expr {
  if (type.kind === 'array') throw unsupported('arrays of more than one dimension');
  return computed('ARRAY', arrayOf(type), elements, packValues);
}

export function fieldOf(record: Expr, name: string | number): Expr {
  const { fields } = record.type;
  if (!fields) {
    throw new DatabaseError(
      '42809',
      `column notation .${name} applied to type ${record.type.name}, which is not a composite type`,
    );
  }
  const index = typeof name === 'number' ? name : fields.findIndex((field) => field.name === name);
  if (index < 0) throw new DatabaseError('42703', `could not identify column "${name}" in record data type`);
  return convertedExpr(
    `field ${index}`,
    fields[index]!.type,
    record,
    (packed) => unpackValues(String(packed))[index] ?? null,
  );
}

function bindSubscript(scope: Scope, operand: Expr, subscript: Subscript): Expr {
  const { dialect } = scope.binder.namespace;
  if (!subscript.slice) {
    const index = bindExpression(scope, subscript.index);
    return applyRoutine(scope, '[]', dialect.subscript!(operand.type, index.type), [operand, index]);
  }
  const end = (node: Expression | undefined, open: number): Expr =>
    node
      ? asArgumentOf(scope, bindExpression(scope, node), types.integer, 'a subscript')
      : constant(types.integer, open);
  const args = [operand, end(subscript.from, 1), end(subscript.to, 2 ** 31 - 1)];
  return applyRoutine(scope, '[:]', dialect.subscript!(operand.type, 'slice'), args);
}

function bindSubquery(scope: Scope, { form, query }: Expression & { kind: 'subquery' }): Expr {
  const { block } = bindQuery(scope, query);
  const subquery = { kind: 'subquery', form, args: [], written: query } as const;
  if (form === 'exists') {
    const needsItems = block.groupBy || block.distinct || block.offset;
    return { ...subquery, type: types.boolean, block: needsItems ? block : { ...block, items: [], orderBy: [] } };
  }
  if (block.items.length !== 1) throw new DatabaseError('42601', 'subquery must return only one column');
  const { type } = form === 'array' ? arrayFrom(block.items) : block.items[0]!;
  return { ...subquery, type, block };
}

/** The query's one row, as a record. */
export function bindRowQuery(scope: Scope, query: Query): Expr {
  const rows = derived(bindQuery(scope, query).block);
  const record = computed('record', recordOf(fieldsOf(columnRefsOf(rows))), columnRefsOf(rows), packValues);
  return { kind: 'subquery', type: record.type, form: 'scalar', args: [], block: selectFrom(rows, [record]) };
}
