import { randomUUID } from 'node:crypto';
import type { Real } from './targets.ts';

/** Runs `work` as a new role of PostgreSQL, on PGlite. `grants` name it as `app`. */
export async function asRole<T>(real: Real, grants: string, work: () => Promise<T>): Promise<T> {
  await real.script(`CREATE ROLE app; GRANT USAGE ON SCHEMA public TO app; ${grants}; SET ROLE app`);
  try {
    return await work();
  } finally {
    await real.script('RESET ROLE; DROP OWNED BY app; DROP ROLE app');
  }
}

/** Gives `work` the URL of a new user of MySQL, who has these rights on the database. */
export async function asMysqlUser<T>(real: Real, rights: string, work: (url: URL) => Promise<T>): Promise<T> {
  const url = new URL(real.target as string);
  [url.username, url.password] = [`holorm_seed_${randomUUID().slice(0, 8)}`, ''];
  const users = ['%', 'localhost'].map((host) => `${url.username}@'${host}'`);
  await real.script(`CREATE USER ${users}`);
  try {
    await real.script(`GRANT ${rights} ON ${url.pathname.slice(1)}.* TO ${users}`);
    return await work(url);
  } finally {
    await real.script(`DROP USER ${users}`);
  }
}
