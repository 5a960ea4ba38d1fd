export { type LoadOptions, loadConfig } from './load-config.ts';
export { openDatabase } from './open-database.ts';
