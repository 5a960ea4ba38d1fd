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
export { loadConfig } from '@holorm/files';
export { type HoloDatabase, openDatabase } from '@holorm/sql';
