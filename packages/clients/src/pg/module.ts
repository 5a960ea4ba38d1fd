import type { SessionSource } from '../session-source.ts';
import { builtInEnvironment } from './built-in-environment.ts';
import { Client, type ClientConfig } from './client.ts';
import type { PgEnvironment } from './environment.ts';
import { escapeIdentifier, escapeLiteral } from './escape.ts';
import { Pool, type PoolConfig } from './pool.ts';

export interface PgModule extends PgEnvironment {
  readonly Client: new (config?: string | ClientConfig) => Client;
  readonly Pool: new (config?: PoolConfig) => Pool;
  escapeIdentifier(name: string): string;
  escapeLiteral(text: string): string;
}

/**
 * An object to use in place of the `pg` module, whose every connection is a session of `database`.
 * Pass the app's real `pg` as `environment` to keep its type parsers, defaults and error class.
 */
export function createPg(database: SessionSource, environment: PgEnvironment = builtInEnvironment): PgModule {
  class BoundClient extends Client {
    constructor(config?: string | ClientConfig) {
      super(database, environment, config);
    }
  }
  class BoundPool extends Pool {
    constructor(config?: PoolConfig) {
      super((options) => new BoundClient(options), config);
    }
  }
  return {
    Client: BoundClient,
    Pool: BoundPool,
    types: environment.types,
    defaults: environment.defaults,
    get DatabaseError() {
      return environment.DatabaseError;
    },
    escapeIdentifier,
    escapeLiteral,
  };
}
