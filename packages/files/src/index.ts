export { type LoadOptions, loadConfig } from './load-config.ts';
export { loadModule } from './load-module.ts';
export { createDatabase, openDatabase } from './open-database.ts';
