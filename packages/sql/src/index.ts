export { type HoloDatabase, instanceOf, openDatabase, type QueryResult, type Snapshot } from './database/database.ts';
export type { ColumnDescription, TableDescription } from './database/describe.ts';
export type { DatabaseOptions } from './database/lineage.ts';
export type { FunctionDefinition } from './database/own-functions.ts';
export type { Dialect } from './dialects/dialect.ts';
export { postgres } from './dialects/postgres/postgres.ts';
export { RULE_NAMES } from './plan/rules.ts';
export type { ResultCursor, StatementResult } from './session/result.ts';
export type { Session } from './session/session.ts';
