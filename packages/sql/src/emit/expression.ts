import { arrayOf, type DataType, packValues, types, unpackValues } from '@holorm/core';
import { columnRefsOf, computed, fieldsOf, relation } from '../bound/build.ts';
import { type CallExpr, type ColumnRef, type Expr, ROW_ID, type SubqueryExpr } from '../bound/expression.ts';
import { hasFixedMembers, type Membership } from '../bound/membership.ts';
import { contains, isInvariant, isNative, readsOuterRows } from '../bound/traverse.ts';
import { searchedShare } from '../virtual/estimates.ts';
import { collectArray, onlyRow } from './accumulators.ts';
import { emitAggregate, emitAggregateSite } from './aggregate.ts';
import { emitBlock, emitProducer } from './block.ts';
import { fuseCalls } from './fuse-calls.ts';
import type { EmitContext } from './program.ts';

/** SQLite takes quadratic time to prepare many parameters. */
const MOST_PARAMETERS = 500;
/** SQLite allows a function 1,000. */
const MOST_ARGUMENTS = 900;
/** A longer IN list travels as one array, so that the text doesn't grow with it. */
const LONGEST_LIST = 32;

const FEW_ROWS = 500;

const NUMERIC_FORMS = new Set(['boolean', 'smallint', 'integer', 'bigint', 'date', 'time', 'timestamp', 'timestamptz']);

/** The result is safe as any operator's operand. */
export function emitExpr(context: EmitContext, expr: Expr): string {
  if (isInput(context, expr)) return emitInput(context, expr);
  const all = (operands: readonly Expr[]): string[] => operands.map((operand) => emitExpr(context, operand));
  switch (expr.kind) {
    case 'constant':
    case 'parameter':
    case 'unless':
      return emitInput(context, expr);
    case 'column':
      return emitColumn(context, expr);
    case 'call':
      return emitCall(context, expr);
    case 'compare': {
      const [left, right] = expr.args;
      if (expr.args.every((arg) => needsNoCollate(context, arg)))
        return `(${all(expr.args).join(` ${expr.operator} `)})`;
      // A table is offered `<>` only on a bare column, and then the right side's collation decides.
      const leftText = left.kind === 'column' ? emitExpr(context, left) : emitCollated(context, left);
      return `(${leftText} ${expr.operator} ${emitCollated(context, right)})`;
    }
    case 'and':
    case 'or':
      return balanced(expr.kind.toUpperCase(), all(expr.args));
    case 'not': {
      const [operand] = expr.args as [Expr];
      // To tell false from NULL, SQLite would read all the rows for each one that is not among them.
      if (context.hashes && operand.kind === 'subquery' && operand.args.length > 1 && hasFixedMembers(operand))
        return `(NOT ${emitMembership(context, operand)})`;
      return operand.kind === 'isNull' ? `(${all(operand.args)} NOTNULL)` : `(NOT ${emitExpr(context, operand)})`;
    }
    case 'isNull':
      return `(${all(expr.args)} ISNULL)`;
    case 'in': {
      const [operand, ...list] = expr.args as [Expr, ...Expr[]];
      if (list.length > LONGEST_LIST && isTestedByUs(context, expr)) return emitMembership(context, expr);
      if (list.length <= LONGEST_LIST) return `(${emitCollated(context, operand)} IN (${all(list)}))`;
      return emitInArray(context, operand, computed('list', arrayOf(operand.type), list, packValues));
    }
    case 'inArray':
      return isTestedByUs(context, expr)
        ? emitMembership(context, expr)
        : emitInArray(context, expr.args[0]!, expr.args[1]!);
    case 'case':
      return `(CASE ${emitBranches(all(expr.args))} END)`;
    case 'switch': {
      const [operand, ...branches] = expr.args as [Expr, ...Expr[]];
      return `(CASE ${emitCollated(context, operand)} ${emitBranches(all(branches))} END)`;
    }
    case 'coalesce':
      return emitCoalesce(all(expr.args));
    case 'aggregate':
      return emitAggregate(context, expr);
    case 'subquery':
      return emitSubquery(context, expr);
    case 'tableFilter': {
      // The share shapes the plan, so it is part of the text by which prepared statements are kept.
      const share = searchedShare(expr.table, expr.predicates).toExponential(0);
      return `(${all(expr.args)} MATCH ${context.calls.push(expr) - 1} /* ${share} */)`;
    }
  }
}

/**
 * For wherever SQLite compares values. A collation spreads from any operand to the expression around it, so each that
 * may be text must say its own, even if that is the default.
 */
export function emitCollated(context: EmitContext, expr: Expr): string {
  return collated(context, emitExpr(context, expr), expr.type);
}

export function collated({ names }: EmitContext, text: string, type: DataType): string {
  return NUMERIC_FORMS.has(type.kind) ? text : `${text} COLLATE ${names.collation(type)}`;
}

/**
 * SQLite searches by no branch of an OR that has a COLLATE, and a table's columns declare their own. A join of few computed
 * rows gains little by that search, and must keep the order of its rows.
 */
function needsNoCollate({ aliases, moved, names }: EmitContext, expr: Expr): boolean {
  if (expr.kind !== 'column' || !aliases.has(expr.relation) || moved.has(expr.relation)) return false;
  const { rows, fields } = expr.relation;
  if (rows.kind !== 'table' || expr.index === ROW_ID) return false;
  const { size } = rows.table.baseRows;
  return (size === 0 || size > FEW_ROWS) && names.collation(fields[expr.index]!.type) === names.collation(expr.type);
}

/** Joins operands as a balanced tree, since SQLite limits an expression's depth. */
export function balanced(operator: string, operands: readonly string[]): string {
  if (operands.length <= 8) return `(${operands.join(` ${operator} `)})`;
  const half = operands.length >> 1;
  return `(${balanced(operator, operands.slice(0, half))} ${operator} ${balanced(operator, operands.slice(half))})`;
}

/** Whether it is the same for a whole run, and so is computed before it. */
function isInput({ aliases }: EmitContext, expr: Expr): boolean {
  return !contains(
    expr,
    (part) =>
      part.kind === 'aggregate' ||
      part.kind === 'subquery' ||
      (part.kind === 'column' && aliases.has(part.relation)) ||
      (part.kind === 'call' && (part.routine.volatile || isNative(part))),
  );
}

function emitInput({ inputs, calls }: EmitContext, expr: Expr): string {
  // What is computed from an outer query's row could fail, and the server only computes it if a row needs it.
  const isLazy = expr.kind !== 'column' && contains(expr, ({ kind }) => kind === 'column');
  return isLazy || inputs.length >= MOST_PARAMETERS ? `pure(${calls.push(expr) - 1})` : `?${inputs.push(expr)}`;
}

function emitBranches(parts: readonly string[]): string {
  const word = (index: number): string => (index === parts.length - 1 ? 'ELSE' : index % 2 ? 'THEN' : 'WHEN');
  return parts.map((part, index) => `${word(index)} ${part}`).join(' ');
}

function emitCoalesce(operands: readonly string[]): string {
  return operands.length > MOST_ARGUMENTS
    ? emitCoalesce(inBatches(operands).map(emitCoalesce))
    : `coalesce(${operands}${operands.length > 1 ? '' : ', NULL'})`;
}

function inBatches<T>(items: readonly T[]): T[][] {
  return Array.from({ length: Math.ceil(items.length / MOST_ARGUMENTS) }, (_, index) =>
    items.slice(index * MOST_ARGUMENTS, (index + 1) * MOST_ARGUMENTS),
  );
}

function emitColumn({ aliases, moved }: EmitContext, read: ColumnRef): string {
  const { relation, index } = moved.get(read.relation)?.get(read.index) ?? read;
  return `${aliases.get(relation)}.${index === ROW_ID ? 'id' : `c${index}`}`;
}

function emitCall(context: EmitContext, expr: CallExpr): string {
  if (expr.routine.native) return expr.routine.native(expr.args.map((arg) => emitExpr(context, arg)));
  const { routine, args } =
    expr.args.length > MOST_ARGUMENTS ? withPackedArguments(expr) : fuseCalls(expr, (part) => isInput(context, part));
  const site = context.calls.push(routine) - 1;
  return `${routine.volatile ? 'impure' : 'pure'}(${[site, ...args.map((arg) => emitExpr(context, arg))]})`;
}

function withPackedArguments({ routine, args }: CallExpr): Pick<CallExpr, 'routine' | 'args'> {
  const call: CallExpr['routine']['call'] = (batches, callContext) => {
    const values = batches.flatMap((batch) => unpackValues(String(batch)));
    return routine.strict && values.includes(null) ? null : routine.call(values, callContext);
  };
  return {
    routine: { ...routine, call },
    args: inBatches(args).map((batch) => computed('batch', types.text, batch, packValues)),
  };
}

function emitInArray(context: EmitContext, operand: Expr, array: Expr): string {
  const members = emitProducer(context, { kind: 'members', array }, array, 1, true);
  return `(${emitCollated(context, operand)} IN (SELECT c0 FROM ${members}))`;
}

/** The engine would copy the members for each run of the program, and a table could only be searched by all of them. */
function isTestedByUs({ isRerun, isKeyed }: EmitContext, expr: Membership): boolean {
  return isRerun && (isKeyed || expr.args[0]!.kind !== 'column') && hasFixedMembers(expr);
}

function emitMembership(context: EmitContext, expr: Membership): string {
  const operands = expr.kind === 'subquery' ? expr.args : expr.args.slice(0, 1);
  const given = relation('', fieldsOf(operands), { kind: 'given' });
  const args = [...columnRefsOf(given), ...expr.args.slice(operands.length)];
  const site = context.calls.push({ kind: 'formula', given, expr: { ...expr, args } as Expr }) - 1;
  return `pure(${[site, ...operands.map((operand) => emitExpr(context, operand))]})`;
}

function emitSubquery(context: EmitContext, expr: SubqueryExpr): string {
  const { form, args, block } = expr;
  if (context.isRerun && isInvariant(expr)) return `pure(${context.calls.push(expr) - 1})`;
  if (form === 'in' && isTestedByUs(context, expr)) return emitMembership(context, expr);
  const isRepeated = context.hashes && readsOuterRows(block);
  if (form === 'in') {
    return `((${args.map((arg) => emitCollated(context, arg))}) IN (${emitBlock(context, block, { readAllReason: 'no limit', isRepeated })}))`;
  }
  const select = emitBlock(context, block, { readAllReason: form === 'array' ? 'no limit' : undefined, isRepeated });
  if (form === 'exists') return `EXISTS (${select})`;
  // SQLite would take a scalar subquery's first row, where the server insists that there is no second.
  if (form === 'scalar' && block.groupBy?.length === 0) return `(${select})`;
  return `(SELECT ${emitAggregateSite(context, form === 'scalar' ? onlyRow : collectArray)}(c0) FROM (${select}))`;
}
