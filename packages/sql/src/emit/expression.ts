import { arrayOf, type DataType, packValues, types, unpackValues } from '@holorm/core';
import { columnsOf, computed, fieldsOf, relation } from '../bound/build.ts';
import { type CallExpr, type ColumnRef, type Expr, ROW_ID, type SubqueryExpr } from '../bound/expression.ts';
import { hasFixedMembers, type Membership } from '../bound/membership.ts';
import { contains, isInvariant, isNative, readsOuterRows } from '../bound/traverse.ts';
import { searchedShare } from '../virtual/estimates.ts';
import { collectArray, onlyRow } from './accumulators.ts';
import { emitAggregate, emitAggregateSite } from './aggregate.ts';
import { emitBlock, emitProducer } from './block.ts';
import { fuseCalls } from './fuse-calls.ts';
import type { Draft } from './program.ts';

/** SQLite takes quadratic time to prepare many parameters. */
const MOST_PARAMETERS = 500;
/** SQLite allows a function 1,000. */
const MOST_ARGUMENTS = 900;
/** A longer IN list travels as one array, so that the text doesn't grow with it. */
const LONGEST_LIST = 32;

const FEW_ROWS = 500;

const NUMERIC_FORMS = new Set(['boolean', 'smallint', 'integer', 'bigint', 'date', 'time', 'timestamp', 'timestamptz']);

/** The result is safe as any operator's operand. */
export function emitExpr(draft: Draft, expr: Expr): string {
  if (isInput(draft, expr)) return emitInput(draft, expr);
  const all = (operands: readonly Expr[]): string[] => operands.map((operand) => emitExpr(draft, operand));
  switch (expr.kind) {
    case 'constant':
    case 'parameter':
    case 'unless':
      return emitInput(draft, expr);
    case 'column':
      return emitColumn(draft, expr);
    case 'call':
      return emitCall(draft, expr);
    case 'compare': {
      const [left, right] = expr.args;
      if (expr.args.every((arg) => needsNoCollate(draft, arg))) return `(${all(expr.args).join(` ${expr.operator} `)})`;
      // A table is offered `<>` only on a bare column, and then the right side's collation decides.
      const leftText = left.kind === 'column' ? emitExpr(draft, left) : emitCollated(draft, left);
      return `(${leftText} ${expr.operator} ${emitCollated(draft, right)})`;
    }
    case 'and':
    case 'or':
      return balanced(expr.kind.toUpperCase(), all(expr.args));
    case 'not': {
      const [operand] = expr.args as [Expr];
      // To tell false from NULL, SQLite would read all the rows for each one that is not among them.
      if (draft.hashes && operand.kind === 'subquery' && operand.args.length > 1 && hasFixedMembers(operand))
        return `(NOT ${emitMembership(draft, operand)})`;
      return operand.kind === 'isNull' ? `(${all(operand.args)} NOTNULL)` : `(NOT ${emitExpr(draft, operand)})`;
    }
    case 'isNull':
      return `(${all(expr.args)} ISNULL)`;
    case 'in': {
      const [operand, ...list] = expr.args as [Expr, ...Expr[]];
      if (list.length > LONGEST_LIST && isTestedByUs(draft, expr)) return emitMembership(draft, expr);
      if (list.length <= LONGEST_LIST) return `(${emitCollated(draft, operand)} IN (${all(list)}))`;
      return emitInArray(draft, operand, computed('list', arrayOf(operand.type), list, packValues));
    }
    case 'inArray':
      return isTestedByUs(draft, expr) ? emitMembership(draft, expr) : emitInArray(draft, expr.args[0]!, expr.args[1]!);
    case 'case':
      return `(CASE ${emitBranches(all(expr.args))} END)`;
    case 'switch': {
      const [operand, ...branches] = expr.args as [Expr, ...Expr[]];
      return `(CASE ${emitCollated(draft, operand)} ${emitBranches(all(branches))} END)`;
    }
    case 'coalesce':
      return emitCoalesce(all(expr.args));
    case 'aggregate':
      return emitAggregate(draft, expr);
    case 'subquery':
      return emitSubquery(draft, expr);
    case 'passes': {
      // The share shapes the plan, so it is part of the text by which prepared statements are kept.
      const share = searchedShare(expr.table, expr.tests).toExponential(0);
      return `(${all(expr.args)} MATCH ${draft.calls.push(expr) - 1} /* ${share} */)`;
    }
  }
}

/**
 * For wherever SQLite compares values. A collation spreads from any operand to the expression around it, so each that
 * may be text must say its own, even if that is the default.
 */
export function emitCollated(draft: Draft, expr: Expr): string {
  return collated(draft, emitExpr(draft, expr), expr.type);
}

export function collated({ names }: Draft, text: string, type: DataType): string {
  return NUMERIC_FORMS.has(type.kind) ? text : `${text} COLLATE ${names.collation(type)}`;
}

/**
 * SQLite searches by no branch of an OR that has a COLLATE, and a table's columns declare their own. A join of few computed
 * rows gains little by that search, and must keep the order of its rows.
 */
function needsNoCollate({ aliases, moved, names }: Draft, expr: Expr): boolean {
  if (expr.kind !== 'column' || !aliases.has(expr.relation) || moved.has(expr.relation)) return false;
  const { rows, fields } = expr.relation;
  if (rows.kind !== 'table' || expr.index === ROW_ID) return false;
  const { size } = rows.table.origin;
  return (size === 0 || size > FEW_ROWS) && names.collation(fields[expr.index]!.type) === names.collation(expr.type);
}

/** Joins operands as a balanced tree, since SQLite limits an expression's depth. */
export function balanced(operator: string, operands: readonly string[]): string {
  if (operands.length <= 8) return `(${operands.join(` ${operator} `)})`;
  const half = operands.length >> 1;
  return `(${balanced(operator, operands.slice(0, half))} ${operator} ${balanced(operator, operands.slice(half))})`;
}

/** Whether it is the same for a whole run, and so is computed before it. */
function isInput({ aliases }: Draft, expr: Expr): boolean {
  return !contains(
    expr,
    (part) =>
      part.kind === 'aggregate' ||
      part.kind === 'subquery' ||
      (part.kind === 'column' && aliases.has(part.relation)) ||
      (part.kind === 'call' && (part.routine.volatile || isNative(part))),
  );
}

function emitInput({ inputs, calls }: Draft, expr: Expr): string {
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

function emitColumn({ aliases, moved }: Draft, read: ColumnRef): string {
  const { relation, index } = moved.get(read.relation)?.get(read.index) ?? read;
  return `${aliases.get(relation)}.${index === ROW_ID ? 'id' : `c${index}`}`;
}

function emitCall(draft: Draft, expr: CallExpr): string {
  if (expr.routine.native) return expr.routine.native(expr.args.map((arg) => emitExpr(draft, arg)));
  const { routine, args } =
    expr.args.length > MOST_ARGUMENTS ? withPackedArguments(expr) : fuseCalls(expr, (part) => isInput(draft, part));
  const site = draft.calls.push(routine) - 1;
  return `${routine.volatile ? 'impure' : 'pure'}(${[site, ...args.map((arg) => emitExpr(draft, arg))]})`;
}

function withPackedArguments({ routine, args }: CallExpr): Pick<CallExpr, 'routine' | 'args'> {
  const call: CallExpr['routine']['call'] = (batches, context) => {
    const values = batches.flatMap((batch) => unpackValues(String(batch)));
    return routine.strict && values.includes(null) ? null : routine.call(values, context);
  };
  return {
    routine: { ...routine, call },
    args: inBatches(args).map((batch) => computed('batch', types.text, batch, packValues)),
  };
}

function emitInArray(draft: Draft, operand: Expr, array: Expr): string {
  const members = emitProducer(draft, { kind: 'members', array }, array, 1, true);
  return `(${emitCollated(draft, operand)} IN (SELECT c0 FROM ${members}))`;
}

/** The engine would copy the members for each run of the program, and a table could only be searched by all of them. */
function isTestedByUs({ isRerun, isKeyed }: Draft, expr: Membership): boolean {
  return isRerun && (isKeyed || expr.args[0]!.kind !== 'column') && hasFixedMembers(expr);
}

function emitMembership(draft: Draft, expr: Membership): string {
  const operands = expr.kind === 'subquery' ? expr.args : expr.args.slice(0, 1);
  const given = relation('', fieldsOf(operands), { kind: 'given' });
  const args = [...columnsOf(given), ...expr.args.slice(operands.length)];
  const site = draft.calls.push({ kind: 'formula', given, expr: { ...expr, args } as Expr }) - 1;
  return `pure(${[site, ...operands.map((operand) => emitExpr(draft, operand))]})`;
}

function emitSubquery(draft: Draft, expr: SubqueryExpr): string {
  const { form, args, block } = expr;
  if (draft.isRerun && isInvariant(expr)) return `pure(${draft.calls.push(expr) - 1})`;
  if (form === 'in' && isTestedByUs(draft, expr)) return emitMembership(draft, expr);
  const isRepeated = draft.hashes && readsOuterRows(block);
  if (form === 'in') {
    return `((${args.map((arg) => emitCollated(draft, arg))}) IN (${emitBlock(draft, block, { demand: 'no limit', isRepeated })}))`;
  }
  const select = emitBlock(draft, block, { demand: form === 'array' ? 'no limit' : undefined, isRepeated });
  if (form === 'exists') return `EXISTS (${select})`;
  // SQLite would take a scalar subquery's first row, where the server insists that there is no second.
  if (form === 'scalar' && block.groupBy?.length === 0) return `(${select})`;
  return `(SELECT ${emitAggregateSite(draft, form === 'scalar' ? onlyRow : collectArray)}(c0) FROM (${select}))`;
}
