import type { Dialect } from './dialect.ts';
import { postgres } from './postgres/postgres.ts';

/** Another dialect than PostgreSQL's is loaded when a config first names it. The config's check reports a wrong name. */
export async function loadDialect(name: unknown): Promise<Dialect> {
  const known = typeof name === 'string' ? name.toLowerCase() : undefined;
  if (known === 'mysql' || known === 'mariadb') return (await import('./mysql/mysql.ts'))[known];
  return known === 'sqlite' ? (await import('./sqlite/sqlite.ts')).sqlite : postgres;
}
