import { createMysqlDatabase, isAbsent, openOracle } from '../../support/oracle.ts';
import { type Client, isMysql, isSqlite, type Target } from './targets.ts';

export const hasOracle = (target: Target): boolean => !isAbsent(target.client);

/** Whether the client that the host itself installs can open a real database here. */
export const hasOwnOracle = (target: Target): boolean =>
  hasOracle(target) &&
  (!target.client.includes('sqlite') || target.host === 'typeorm-1' || target.host === 'mikro-orm-7');

/** An empty database. That of SQLite lives in its connection. */
export async function createDatabase(client: Client): Promise<{ url?: string; drop(): Promise<void> }> {
  if (isSqlite(client)) return { drop: async () => {} };
  if (isMysql(client)) return createMysqlDatabase(client);
  const { url, close } = await openOracle();
  return { url, drop: close };
}
