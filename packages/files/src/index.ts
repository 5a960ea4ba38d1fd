export { type LoadOptions, loadConfig } from './load-config.ts';
export { loadModule } from './load-module.ts';
export { createDatabase, openDatabase } from './open-database.ts';
export { replaceFile } from './replace-file.ts';
export { savedNow } from './state/saved-now.ts';
