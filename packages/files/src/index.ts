export { type LoadOptions, loadConfig } from './load-config.ts';
export { createDatabase, openDatabase } from './open-database.ts';
