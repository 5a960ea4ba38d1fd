import type { DataType, Field, Value } from '@holorm/core';
import type { CastContext, Conversion, Routine, ScalarRoutine } from './routine.ts';

export interface CallShape {
  /** A quoted literal, a parameter and NULL have the unknown type. */
  readonly types: readonly DataType[];
  /** Parallel to `types`, for arguments written `name => value`. */
  readonly names?: readonly (string | undefined)[];
  /** The column definitions after the alias of a function that returns records. */
  readonly columns?: readonly Field[];
}

/** One server's types and functions, and how its usual client turns values into JavaScript. */
export interface Dialect {
  /** Undefined if no cast exists in that context. From the unknown type, a cast always exists. */
  cast(from: DataType, to: DataType, context: CastContext): Conversion | undefined;
  /** The type that the branches of a construct (`CASE`, `UNION`, …) share. Throws if there is none. */
  commonType(types: readonly DataType[], construct: string): DataType;
  /** The type, with no modifiers, in which `=`, `<>`, `<`, `<=`, `>` or `>=` compares. Throws if there is none. */
  comparisonType(operator: string, left: DataType, right: DataType): DataType;
  /** Any operator but the six comparisons. Throws if there is none. */
  operator(operator: string, left: DataType | undefined, right: DataType): ScalarRoutine;
  /** Throws the server's error if it has no such function, and a refusal if only Holorm lacks it. */
  routine(name: string, shape: CallShape): Routine;
  /** `a[i]` takes the operand and the index; the slice `a[i:j]` takes the operand and both ends. */
  subscript(operand: DataType, index: DataType | 'slice'): ScalarRoutine;
  /** The number by which the protocol names a type. */
  typeId(type: DataType): number;
  /** The text that the client would send for a JavaScript parameter. */
  encodeParameter(value: unknown): string | null;
  /** What the client would make of a result cell. */
  decoder(type: DataType): (value: Value) => unknown;
}
