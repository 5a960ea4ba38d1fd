import { type DataType, type Datum, type Field, types, type Value } from '@holorm/core';
import type { NativeCall } from '../contract/routine.ts';
import type { Relation, Rows, SelectBlock } from './block.ts';
import { type CallExpr, type ColumnRef, type CompareExpr, type Expr, ROW_ID } from './expression.ts';

export function constant(type: DataType, value: Value): Expr {
  return { kind: 'constant', type, value };
}

export function columnRef(relation: Relation, index: number): ColumnRef {
  return { kind: 'column', type: index === ROW_ID ? types.bigint : relation.fields[index]!.type, relation, index };
}

export function columnRefsOf(relation: Relation): ColumnRef[] {
  return relation.fields.map((_, index) => columnRef(relation, index));
}

export function compare(operator: CompareExpr['operator'], left: Expr, right: Expr): Expr {
  return { kind: 'compare', type: types.boolean, operator, args: [left, right] };
}

export function not(operand: Expr): Expr {
  return { kind: 'not', type: types.boolean, args: [operand] };
}

export function isNull(operand: Expr): Expr {
  return { kind: 'isNull', type: types.boolean, args: [operand] };
}

export function junction(kind: 'and' | 'or', operands: readonly Expr[]): Expr {
  if (operands.length === 0) return constant(types.boolean, Number(kind === 'and'));
  if (operands.length === 1) return operands[0]!;
  return {
    kind,
    type: types.boolean,
    args: operands.flatMap((operand) => (operand.kind === kind ? operand.args : operand)),
  };
}

export function conjuncts(condition: Expr | undefined): readonly Expr[] {
  if (!condition) return [];
  return condition.kind === 'and' ? condition.args : [condition];
}

/** A call of a function that depends on nothing but its arguments, and sees their NULLs. */
export function computed(
  name: string,
  type: DataType,
  args: readonly Expr[],
  call: (args: readonly Value[]) => Value,
): CallExpr {
  return { kind: 'call', type, name, args, routine: { strict: false, volatile: false, call } };
}

/** The same for one argument, where NULL gives NULL. */
export function convertedExpr(name: string, type: DataType, operand: Expr, convert: (value: Datum) => Value): CallExpr {
  const call = (args: readonly Value[]): Value => convert(args[0]!);
  return { kind: 'call', type, name, args: [operand], routine: { strict: true, volatile: false, call } };
}

/** A call that the engine computes. */
export function nativeCall(name: string, type: DataType, args: readonly Expr[], { native }: NativeCall): CallExpr {
  return { kind: 'call', type, name, args, routine: { strict: false, volatile: false, call: () => null, native } };
}

export function relation(alias: string, fields: readonly Field[], rows: Rows): Relation {
  return { kind: 'relation', alias, fields, rows };
}

export function fieldsOf(items: readonly Pick<Expr, 'type'>[], names: readonly string[] = []): Field[] {
  return items.map(({ type }, index) => ({ name: names[index] ?? '', type }));
}

export function derived(block: SelectBlock): Relation {
  return relation('', fieldsOf(block.items), { kind: 'derived', block });
}

export function selectFrom(from: Relation, items: readonly Expr[] = columnRefsOf(from)): SelectBlock {
  return { items, from, where: [], orderBy: [] };
}
