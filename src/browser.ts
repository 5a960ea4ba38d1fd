export { ConfigError, DatabaseError, defineConfig, type HoloConfig, HoloError } from '@holorm/core';
export type { HoloDatabase, QueryResult, TableDescription } from '@holorm/database';
export { openDatabase, parseConfig } from '@holorm/files/browser';
