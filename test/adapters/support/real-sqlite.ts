import { createRequire } from 'node:module';

/**
 * The one release of `better-sqlite3` here that comes compiled, for every host's real SQLite. `sqlite3` does not, so a
 * target on it is compared with the same ORM on this client.
 */
export const realBetterSqlite3 = () => createRequire(import.meta.url)('better-sqlite3');
