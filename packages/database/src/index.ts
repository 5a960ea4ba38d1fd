export { createDatabase, HoloDatabase, instanceOf, openDatabase, type QueryResult, type Snapshot } from './database.ts';
export type { ColumnDescription, TableDescription } from './describe.ts';
export type { FileAccess, StateOrigin } from './file-access.ts';
export type { FunctionDefinition } from './own-functions.ts';
export { recreateSchema } from './recreate-schema.ts';
export type { DatabaseOptions, LoadedParts, SystemCatalogMaker } from './shared-runtime.ts';
