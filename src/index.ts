export {
  type ColumnConfig,
  ConfigError,
  type ConfigProblem,
  DatabaseError,
  defineConfig,
  type GenerateContext,
  type GuessRule,
  type HoloConfig,
  HoloError,
  type InitContext,
  type SchemaConfig,
  type TableConfig,
} from '@holorm/core';
export { type LoadOptions, loadConfig, openDatabase } from '@holorm/files';
export type {
  ColumnDescription,
  DatabaseOptions,
  FunctionDefinition,
  HoloDatabase,
  QueryResult,
  Snapshot,
  TableDescription,
} from '@holorm/sql';
