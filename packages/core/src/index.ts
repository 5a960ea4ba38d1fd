export type { ColumnOrder, ColumnSource, Matches } from './columns/column-source.ts';
export { DatabaseError, type ErrorFields, HoloError, unsupported } from './errors.ts';
export type {
  Blueprint,
  Check,
  Column,
  Deferral,
  ExpressionCompiler,
  ForeignKey,
  QualifiedName,
  ReferentialAction,
  Table,
  UniqueKey,
  View,
} from './schema/table.ts';
export type { DataType, Datum, Field, Int, TypeKind, Value } from './types/data-type.ts';
