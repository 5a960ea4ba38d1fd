import { createMysqlDatabase, isAbsent } from '../../support/mysql-oracle.ts';
import { openOracle } from '../../support/oracle.ts';
import { type Client, gapOf, isMysql, isSqlite, NO_ORACLE, type Target } from './targets.ts';

export const hasOracle = (target: Target): boolean => !gapOf(NO_ORACLE, target) && !isAbsent(target.client);

/** An empty database. That of SQLite lives in its connection. */
export async function createDatabase(client: Client): Promise<{ url?: string; drop(): Promise<void> }> {
  if (isSqlite(client)) return { drop: async () => {} };
  if (isMysql(client)) return createMysqlDatabase(client);
  const { url, close } = await openOracle();
  return { url, drop: close };
}
