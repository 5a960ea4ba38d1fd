import { createPg as createOver, type PgEnvironment, type PgModule } from '@holorm/clients';
import type { HoloDatabase } from '@holorm/database';

export type {
  Callback,
  Client,
  ClientConfig,
  FieldDescription,
  PgDefaults,
  PgEnvironment,
  PgModule,
  Pool,
  PoolClient,
  PoolConfig,
  QueryConfig,
  Result,
  ServerErrorClass,
  TypeParser,
  TypeParsers,
  TypeRegistry,
} from '@holorm/clients';

/**
 * An object to use in place of the `pg` module, whose every connection is a session of `database`.
 * Pass the app's real `pg` as `environment` to keep its type parsers, defaults and error class.
 *
 * @example
 * ```ts
 * import { loadConfig, openDatabase } from 'holorm';
 * import { createPg } from 'holorm/pg';
 *
 * const { Pool } = createPg(await openDatabase(await loadConfig('shop.yaml')));
 * const { rows } = await new Pool().query('SELECT * FROM items WHERE id = $1', [4]);
 * ```
 */
export const createPg: (database: HoloDatabase, environment?: PgEnvironment) => PgModule = createOver;
