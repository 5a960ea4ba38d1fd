export {
  type ColumnConfig,
  ConfigError,
  type ConfigProblem,
  DatabaseError,
  defineConfig,
  type HoloConfig,
  HoloError,
  type SchemaConfig,
  type TableConfig,
} from '@holorm/core';
export { type LoadOptions, loadConfig } from '@holorm/files';
export {
  type ColumnDescription,
  type DatabaseOptions,
  type FunctionDefinition,
  type HoloDatabase,
  openDatabase,
  type QueryResult,
  type Snapshot,
  type TableDescription,
} from '@holorm/sql';
