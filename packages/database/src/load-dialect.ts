import { postgres } from '@holorm/postgres';
import type { Dialect } from '@holorm/sql';

/** Another dialect than PostgreSQL's is loaded when a config first names it. The config's check reports a wrong name. */
export async function loadDialect(name: unknown): Promise<Dialect> {
  const known = typeof name === 'string' ? name.toLowerCase() : undefined;
  if (known === 'mysql' || known === 'mariadb') return (await import('@holorm/mysql'))[known];
  return known === 'sqlite' ? (await import('@holorm/sqlite')).sqlite : postgres;
}
