/** A range of versions that Holorm supports. The host of that name has its newest. */
type Line = 'typeorm-1' | 'typeorm-0.3' | 'mikro-orm-7' | 'mikro-orm-6';
export type Host = Line | `${Line}-oldest`;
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
  'typeorm-1-oldest': [...SERVERS, 'better-sqlite3', 'sqljs'],
  'typeorm-0.3-oldest': [...SERVERS, 'better-sqlite3', 'sqljs', 'sqlite'],
  'mikro-orm-7-oldest': ['postgres', 'mysql', 'better-sqlite3'],
  'mikro-orm-6-oldest': [...SERVERS, 'better-sqlite3', 'sqlite'],
};

export const TARGETS: Target[] = Object.entries(CLIENTS).flatMap(([host, clients]) =>
  clients.map((client) => ({ host: host as Host, client })),
);

export const lineOf = (host: Host): Line => host.replace('-oldest', '') as Line;
export const isSqlite = (client: Client): boolean => client.includes('sql') && client !== 'mysql';
export const isMysql = (client: Client): boolean => client === 'mysql' || client === 'mariadb';

/** What differs between the real database of a target and the mock is left out of the comparison, and said here. */
export type Gap = Partial<Record<Host | Client | `${Host} ${Client}`, string>>;

export function gapOf(gap: Gap | undefined, { host, client }: Target): string | undefined {
  const line = lineOf(host);
  return gap?.[`${host} ${client}`] ?? gap?.[`${line} ${client}`] ?? gap?.[host] ?? gap?.[line] ?? gap?.[client];
}

export const loadHost = (host: Host | 'clients-oldest') => import(`../hosts/${host}/host.js`);
