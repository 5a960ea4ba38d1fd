export { bindView } from './bind/from.ts';
export type { FieldOrigin, ResultField } from './bind/origins.ts';
export { newBinder } from './bind/scope.ts';
export { bindRowExpression, type RowExpression, typeOfExpression } from './bind/statement.ts';
export type { CommonRows, Relation, SelectBlock, Source } from './bound/block.ts';
export { columnRef, columnRefsOf, convertedExpr } from './bound/build.ts';
export type { AggregateExpr, ColumnRef, Expr } from './bound/expression.ts';
export { sameExpr } from './bound/same.ts';
export {
  clausesOf,
  contains,
  freeColumns,
  isAggregate,
  isVolatile,
  isWindowCall,
  joinConditions,
  mapOperands,
  type Node,
  relationsOf,
  walk,
} from './bound/traverse.ts';
export { withinStack } from './bound/tree-size.ts';
export type { BoundWrite } from './bound/write.ts';
export { type Description, done, listing, type ResultCursor, type StatementResult } from './contract/result.ts';
export type {
  Accumulator,
  AggregateRoutine,
  CallContext,
  CastContext,
  Conversion,
  NativeCall,
  Routine,
  ScalarRoutine,
  TableRoutine,
} from './contract/routine.ts';
export { SessionMemory } from './contract/session-memory.ts';
export { type DdlStyle, formatForeignKey, formatIndexBody, formatKey } from './ddl/ddl-text.ts';
export { drop } from './ddl/drop.ts';
export { tableFor } from './ddl/query-table.ts';
export { SchemaChange } from './ddl/schema-change.ts';
export type {
  BinaryValue,
  CallShape,
  Dialect,
  ErrorContext,
  Numbering,
  Parameter,
  ServerRules,
  TypedValue,
} from './dialect/dialect.ts';
export { type Namespace, requireTable, type SystemCatalog, schemasCalled } from './dialect/namespace.ts';
export type { Traits } from './dialect/traits.ts';
export { supplyEngineBinary } from './engine/binary.ts';
export { EngineConnection } from './engine/connection.ts';
export { assertRoomFor, freeHeap } from './engine/heap.ts';
export type { EngineHost } from './engine/host.ts';
export { BLOB_MARK, FLOAT_MARK } from './engine/values.ts';
export { Compiler } from './execute/compiler.ts';
export { evaluate } from './execute/evaluate.ts';
export { decodeUtf8 } from './execute/parameters.ts';
export { queryRows } from './execute/query-rows.ts';
export { type Env, type Run, rootEnv, withCells } from './execute/run.ts';
export { endRun } from './execute/statement.ts';
export { WorkBudget } from './execute/work-budget.ts';
export { callOf } from './parse/call.ts';
export { expression, optionalWhere } from './parse/expression.ts';
export { type Grammar, lenientGrammar, postgresGrammar } from './parse/grammar.ts';
export { wordSet } from './parse/keywords.ts';
export { dottedName, identifier, isIdentifier, label, optionalNameList } from './parse/names.ts';
export { parseExpression, parseName } from './parse/parse.ts';
export { parenthesizedQuery, query } from './parse/query.ts';
export { nullsOrder, optionalOrderBy } from './parse/sort-keys.ts';
export { TokenStream } from './parse/token-stream.ts';
export { windowSpec } from './parse/window.ts';
export { escapeRegExp, likeEscape, likeMatcher } from './patterns/like.ts';
export { cachePatterns } from './patterns/pattern-cache.ts';
export { LIFT_LITERALS, RULE_NAMES } from './plan/rules.ts';
export { quoteName } from './quote-name.ts';
export { remembered, rememberLast } from './remembered.ts';
export { commit } from './session/control.ts';
export { cursorOver } from './session/cursor.ts';
export { terminated } from './session/endings.ts';
export { nextTurn, yieldIfDue } from './session/event-loop.ts';
export { Instance } from './session/instance.ts';
export { settingRule } from './session/known-settings.ts';
export type { Preparation } from './session/preparation.ts';
export { takeNextModes } from './session/read-view.ts';
export { Session } from './session/session.ts';
export type { ServerDialect } from './session/session-state.ts';
export { SessionState } from './session/session-state.ts';
export { StatementCache } from './session/statement-cache.ts';
export { StatementRun } from './session/statement-run.ts';
export { drive, type Steps, Wait } from './session/steps.ts';
export { runDueTimers } from './session/timers.ts';
export { TransactionBlock } from './session/transaction-block.ts';
export { withWaiting } from './session/waiting.ts';
export type { Call, Expression, Literal, Name, SortKey, WindowSpec } from './syntax/expression.ts';
export type {
  Alias,
  FromItem,
  Join,
  LockClause,
  Query,
  QueryBody,
  Select,
  SelectItem,
  TableReference,
  With,
} from './syntax/query.ts';
export type {
  Assignment,
  ColumnName,
  Control,
  Delete,
  Insert,
  OnConflict,
  Statement,
  TransactionModes,
  Update,
  Write,
} from './syntax/statement.ts';
