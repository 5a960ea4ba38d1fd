export type { Client, ClientConfig } from './pg/client.ts';
export type { PgEnvironment } from './pg/environment.ts';
export { createPg, type PgModule } from './pg/module.ts';
export type { Pool, PoolClient, PoolConfig } from './pg/pool.ts';
export type { QueryConfig } from './pg/query-config.ts';
export type { Result } from './pg/result.ts';
export { parseStartupSettings, startupSettings } from './pg/startup-settings.ts';
export type { SessionSource } from './session-source.ts';
