export {
  createDatabase,
  type HoloDatabase,
  instanceOf,
  openDatabase,
  type QueryResult,
  type Snapshot,
} from './database/database.ts';
export type { ColumnDescription, TableDescription } from './database/describe.ts';
export { emptyTables } from './database/empty-tables.ts';
export type { DatabaseOptions } from './database/lineage.ts';
export type { FunctionDefinition } from './database/own-functions.ts';
export type { StateFiles, StateOrigin } from './database/state-files.ts';
export type { Dialect, Parameter, TypedValue } from './dialects/dialect.ts';
export { encodeParameter as encodePostgresParameter } from './dialects/postgres/client-values.ts';
export { postgres } from './dialects/postgres/postgres.ts';
export { typeId } from './dialects/postgres/type-catalog.ts';
export { RULE_NAMES } from './plan/rules.ts';
export type { Description, ResultCursor, StatementResult } from './session/result.ts';
export type { Session } from './session/session.ts';
