export { ConfigError, DatabaseError, defineConfig, type HoloConfig, HoloError } from '@holorm/core';
export { openDatabase, parseConfig } from '@holorm/files/browser';
export type { HoloDatabase, QueryResult, TableDescription } from '@holorm/sql';
