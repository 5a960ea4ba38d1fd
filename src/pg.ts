import { createPg as createOver, type PgEnvironment, type PgModule } from '@holorm/clients';
import type { HoloDatabase } from '@holorm/sql';

export type {
  Client,
  ClientConfig,
  PgEnvironment,
  PgModule,
  Pool,
  PoolClient,
  PoolConfig,
  Result,
} from '@holorm/clients';

/**
 * An object to use in place of the `pg` module, whose every connection is a session of `database`.
 * Pass the app's real `pg` as `environment` to keep its type parsers, defaults and error class.
 */
export const createPg: (database: HoloDatabase, environment?: PgEnvironment) => PgModule = createOver;
