export type { FieldOrigin, ResultField } from './bind/origins.ts';
export {
  createDatabase,
  type HoloDatabase,
  instanceOf,
  openDatabase,
  type QueryResult,
  type Snapshot,
} from './database/database.ts';
export type { ColumnDescription, TableDescription } from './database/describe.ts';
export type { FileAccess, StateOrigin } from './database/file-access.ts';
export type { DatabaseOptions, SystemCatalogMaker } from './database/lineage.ts';
export type { FunctionDefinition } from './database/own-functions.ts';
export { recreateSchema } from './database/recreate-schema.ts';
export type { CallShape, Dialect, Parameter } from './dialects/dialect.ts';
export { postgres } from './dialects/postgres/postgres.ts';
export { BUILT_IN_TYPES, categoryOf, typeId } from './dialects/postgres/type-catalog.ts';
export { typeLength, typeModifier } from './dialects/postgres/type-layout.ts';
export type { Routine, ScalarRoutine } from './dialects/routine.ts';
export { supplyEngineBinary } from './engine/binary.ts';
export { assertRoomFor, freeHeap } from './engine/heap.ts';
export { decodeUtf8 } from './execute/parameters.ts';
export { parseName } from './parse/parse.ts';
export { RULE_NAMES } from './plan/rules.ts';
export { quoteName } from './quote-name.ts';
export { cursorOver } from './session/cursor.ts';
export { terminated } from './session/endings.ts';
export { nextTurn, yieldIfDue } from './session/event-loop.ts';
export type { Preparation } from './session/preparation.ts';
export type { Description, ResultCursor, StatementResult } from './session/result.ts';
export type { Session } from './session/session.ts';
export { drive, type Steps, Wait } from './session/steps.ts';
export { runDueTimers } from './session/timers.ts';
