export type Host = 'typeorm-1' | 'typeorm-0.3' | 'mikro-orm-7' | 'mikro-orm-6';
export type Client = 'postgres' | 'mysql' | 'mariadb' | 'better-sqlite3' | 'sqljs' | 'sqlite';

export interface Target {
  readonly host: Host;
  readonly client: Client;
}

const SERVERS = ['postgres', 'mysql', 'mariadb'] as const;

const CLIENTS: Record<Host, readonly Client[]> = {
  'typeorm-1': [...SERVERS, 'better-sqlite3', 'sqljs'],
  'typeorm-0.3': [...SERVERS, 'better-sqlite3', 'sqljs', 'sqlite'],
  'mikro-orm-7': [...SERVERS, 'better-sqlite3'],
  'mikro-orm-6': [...SERVERS, 'better-sqlite3', 'sqlite'],
};

export const TARGETS: Target[] = Object.entries(CLIENTS).flatMap(([host, clients]) =>
  clients.map((client) => ({ host: host as Host, client })),
);

export const isSqlite = (client: Client): boolean => client.includes('sql') && client !== 'mysql';
export const isMysql = (client: Client): boolean => client === 'mysql' || client === 'mariadb';

/** What differs between the real database of a target and the mock is left out of the comparison, and said here. */
export type Gap = Partial<Record<Host | Client | `${Host} ${Client}`, string>>;

export function gapOf(gap: Gap | undefined, { host, client }: Target): string | undefined {
  return gap?.[`${host} ${client}`] ?? gap?.[host] ?? gap?.[client];
}

const NATIVE = 'its native module would have to be compiled';

/** The targets that run on the mock alone. */
export const NO_ORACLE: Gap = {
  sqlite: NATIVE,
  'mikro-orm-6 better-sqlite3': NATIVE,
  'typeorm-0.3 better-sqlite3': NATIVE,
};

export const loadHost = (host: Host) => import(`../hosts/${host}/host.js`);
