import { accessSync, constants, existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { HoloError } from '@holorm/core';
import { loadModule } from '@holorm/files';
import { borrowConnection, unsupportedTarget } from './borrow.ts';
import type { TargetConnection } from './connection.ts';
import { missingDriver, toMysql, toPostgres } from './open.ts';
import { type NativeSqlite, nativeSqliteConnection } from './sqlite.ts';

/**
 * A real database: a `postgres:`, `mysql:`, `mariadb:` or `sqlite:` URL, an initialized TypeORM DataSource, a MikroORM
 * instance, or a client or pool of `pg`, PGlite, `mysql2`, `better-sqlite3`, `node:sqlite` or sql.js.
 */
export type Target = string | URL | object;

/** What may be done about a file of SQLite. */
export type TargetAccess = 'read' | 'write' | 'create' | 'pretend to create';

type SqliteClass = new (path: string, options: object) => NativeSqlite & { close(): void };

export async function connect(target: Target, access: TargetAccess): Promise<TargetConnection> {
  if (typeof target !== 'string' && !(target instanceof URL)) {
    if (typeof target === 'object' && target !== null) return borrowConnection(target);
    throw unsupportedTarget(String(target));
  }
  const url = String(target);
  const scheme = /^[a-z][a-z\d+]*(?=:)/i.exec(url)?.[0].toLowerCase();
  if (scheme === 'postgres' || scheme === 'postgresql') return toPostgres(url);
  if (scheme === 'mysql' || scheme === 'mariadb') return toMysql(url);
  if (scheme === 'sqlite') return toSqlite(url.replace(/^sqlite:(\/\/)?/i, ''), access);
  if (scheme === 'file') return toSqlite(fileURLToPath(url), access);
  throw unsupportedTarget('text that starts with none of postgres:, mysql:, mariadb: and sqlite:');
}

function toSqlite(path: string, access: TargetAccess): TargetConnection {
  const exists = existsSync(path);
  if (!exists && (access === 'read' || access === 'write' || path === '')) {
    throw new HoloError(
      'TARGET_UNREACHABLE',
      `There is no SQLite file at '${path}'. Correct the path${access === 'read' ? '' : ', or set the option create'}.`,
    );
  }
  if (!exists && access === 'pretend to create') accessSync(dirname(path), constants.W_OK);
  const Database =
    (process.getBuiltinModule('node:sqlite')?.DatabaseSync as SqliteClass | undefined) ??
    loadModule<SqliteClass>('better-sqlite3') ??
    missingDriver('better-sqlite3', 'a SQLite file on this version of Node');
  const isRead = access === 'read';
  const options = {
    timeout: 60_000,
    ...(Database.name === 'DatabaseSync' ? { readOnly: isRead } : { readonly: isRead }),
  };
  const database = new Database(exists || access === 'create' ? path : ':memory:', options);
  return nativeSqliteConnection(database, () => database.close());
}
