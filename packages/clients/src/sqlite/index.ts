export { createBetterSqlite3 } from './better-sqlite3.ts';
export { createSqlJs } from './sql-js.ts';
export { createSqlite3 } from './sqlite3.ts';
