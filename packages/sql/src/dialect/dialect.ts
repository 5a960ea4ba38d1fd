import type {
  Catalog,
  Column,
  DatabaseError,
  DataType,
  DialectName,
  Field,
  StoredTable,
  Transaction,
  TypeSystem,
  Value,
} from '@holorm/core';
import type { SelectBlock } from '../bound/block.ts';
import type { Expr } from '../bound/expression.ts';
import type { BoundWrite } from '../bound/write.ts';
import type { CallContext, CastContext, Conversion, NativeCall, Routine, ScalarRoutine } from '../contract/routine.ts';
import type { Grammar } from '../parse/grammar.ts';
import type { Literal } from '../syntax/expression.ts';
import type { Namespace } from './namespace.ts';
import type { Traits } from './traits.ts';

export interface CallShape {
  /** In PostgreSQL a quoted literal and a parameter have the unknown type, as NULL has everywhere. */
  readonly types: readonly DataType[];
  /** Parallel to `types`: the value of each argument that is a literal. */
  readonly constants?: readonly (Value | undefined)[];
  /** Parallel to `types`, for arguments written `name => value`. */
  readonly names?: readonly (string | undefined)[];
  /** The column definitions after the alias of a function that returns records. */
  readonly columns?: readonly Field[];
}

export interface TypedValue {
  readonly type: DataType;
  readonly value: Value;
}

/** A value in PostgreSQL's binary format, which is how `pg` sends a Buffer. */
export interface BinaryValue {
  readonly type?: undefined;
  readonly bytes: Uint8Array;
}

/** Text and bytes take the type that their place in the statement needs. */
export type Parameter = string | null | TypedValue | BinaryValue;

/** One server's syntax, types and functions, and how its usual client turns values into JavaScript. */
export interface Dialect {
  readonly name: DialectName;
  readonly grammar: Grammar;
  readonly traits: Traits;
  readonly rules: ServerRules;
  literal(node: Literal): TypedValue;
  /** Undefined if no cast exists in that context. From the unknown type, a cast always exists. */
  cast(from: DataType, to: DataType, context: CastContext): Conversion | NativeCall | undefined;
  /** The type that the branches of a construct (`CASE`, `UNION`, …) share. Throws if there is none. */
  commonType(types: readonly DataType[], construct: string): DataType;
  /** The type, with no modifiers, in which `=`, `<>`, `<`, `<=`, `>` or `>=` compares, or an `in` list. Throws if there is none. */
  comparisonType(operator: string, left: DataType, right: DataType): DataType;
  /** Any operator but the six comparisons. Throws if there is none. */
  operator(operator: string, left: DataType | undefined, right: DataType): ScalarRoutine;
  /** Throws the server's error if it has no such function, and a refusal if only Holorm lacks it. */
  routine(name: string, shape: CallShape): Routine;
  /** `a[i]` takes the operand and the index; the slice `a[i:j]` takes the operand and both ends. */
  subscript?(operand: DataType, index: DataType | 'slice'): ScalarRoutine;
  /** What the client would send for a JavaScript parameter. */
  encodeParameter(value: unknown): Parameter;
  /** What the client would make of a result cell. */
  decoder(type: DataType): (value: Value) => unknown;
}

/** What a server does in a way of its own that takes code, where a trait only takes a value. */
export interface ServerRules {
  /** The types that columns are declared with. Undefined for PostgreSQL's, which are those of `core`. */
  readonly typeSystem: TypeSystem | undefined;
  /** The dialect in which a write is bound, if conversions are stricter there. */
  readonly inWrites?: Dialect;
  /** The dialect of a session with these variables, if they make it another. */
  inSession?(variables: ReadonlyMap<string, string>): Dialect | undefined;
  /** The type that a parameter has in a statement, if not the one that it was sent with. */
  parameterType?(sent: DataType): DataType;
  /** The settings, by PostgreSQL's names, with which a session starts. */
  readonly settings: Readonly<Record<string, string>>;
  /** How a value becomes a column's. It checks the column's modifiers too. Undefined where an assignment cast does. */
  readonly storing: ((from: DataType, column: Field) => Conversion | NativeCall) | undefined;
  /** The type of a subquery's result when it is read as a column, if that differs. */
  asColumn?(result: DataType): DataType;
  /** The type of a recursive query's column whose first rows have this one. Undefined where later rows must agree with it. */
  readonly recursiveType: ((first: DataType) => DataType) | undefined;
  /** A later row's cell, as the column that `first` began holds it. */
  recursiveCell?(first: Expr, later: Expr, column: string): Expr;
  /** Whether a recursive query, whose last round brought rows, goes on after so many. It may throw instead. */
  recursesAfter?(rounds: number, context: CallContext): boolean;
  /** Throws for a statement that the server rejects, though it could be answered. */
  verify?(body: SelectBlock | BoundWrite, namespace: Namespace): void;
  /** What an insert stores in a column that it omits, and that has no default. */
  omitted(column: Column): Value;
  /** Undefined if the table numbers no column. `rows` is how many the statement offers, if that is known. */
  numbering(transaction: Transaction, table: StoredTable, rows: number | undefined): Numbering | undefined;
  /** Whether INSERT IGNORE passes over a row that fails so. Throws where it would store something else. */
  ignores(error: DatabaseError, rows: number | undefined): boolean;
  /** The server's own report of an error that was raised in PostgreSQL's terms. */
  report(error: DatabaseError, context: ErrorContext): DatabaseError;
}

export interface ErrorContext {
  readonly text: string;
  readonly catalog: Catalog;
  /** A schema as the server's messages call it. */
  database(schema?: string): string;
}

/** The ids of one statement's rows. */
export interface Numbering {
  readonly column: number;
  /** The number for a row that gave this value, or undefined if the value stands. It has no effect. */
  propose(given: Value | undefined): Value | undefined;
  /** The row takes that id, whether or not it comes to be stored. */
  attempt(id: Value, isProposed: boolean): void;
  /** The row of the last attempt was stored, or a rival was in its way. */
  settle(isStored: boolean): void;
  /** An update has given a row this id. */
  notice(id: Value): void;
}
