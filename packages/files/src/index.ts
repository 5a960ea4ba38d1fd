export { digestOf, lineOf, readEntries, spellEntries } from './answer-file.ts';
export { type LoadOptions, loadConfig } from './load-config.ts';
export { loadModule } from './load-module.ts';
export { createDatabase, openDatabase } from './open-database.ts';
export { assertValidPlugin } from './plugins/assert-valid-plugin.ts';
export type { PluginExamples } from './plugins/plugin-laws.ts';
export { configSchemaWith } from './plugins/plugin-schema.ts';
export { replaceFile } from './replace-file.ts';
export { savedNow } from './state/saved-now.ts';
