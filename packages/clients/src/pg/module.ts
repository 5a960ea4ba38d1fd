import { refused } from '../refusals.ts';
import type { SessionSource } from '../session-source.ts';
import { builtInEnvironment } from './built-in-environment.ts';
import { Client as PgClient } from './client.ts';
import type { ClientConfig } from './client-config.ts';
import type { PgEnvironment, TypeParsers } from './environment.ts';
import { escapeIdentifier, escapeLiteral } from './escape.ts';
import type { Client, Pool } from './interfaces.ts';
import { Pool as PgPool } from './pool.ts';
import type { PoolConfig } from './pool-config.ts';
import { errorClassOf, type ServerErrorClass } from './server-error.ts';
import { TypeOverrides } from './type-overrides.ts';

/** What `createPg` gives, to use in place of the `pg` module. */
export interface PgModule extends PgEnvironment {
  /** The class of single connections. */
  readonly Client: new (
    config?: string | ClientConfig,
  ) => Client;
  /** The class of pools. */
  readonly Pool: new (
    config?: PoolConfig,
  ) => Pool;
  /** The class of a failed statement's error. */
  readonly DatabaseError: ServerErrorClass;
  /** Quotes a name for use in SQL. */
  escapeIdentifier(name: string): string;
  /** Quotes a text for use in SQL. */
  escapeLiteral(text: string): string;
}

const PASS_PG = "Pass the app's pg as the second argument of createPg.";

/**
 * An object to use in place of the `pg` module, whose every connection is a session of `database`.
 * Pass the app's real `pg` as `environment` to keep its type parsers, defaults and error class.
 */
export function createPg(database: SessionSource, environment: PgEnvironment = builtInEnvironment): PgModule {
  // These never touch a socket, so the real ones serve.
  const borrowed = (name: string): unknown => Reflect.get(environment, name) ?? refused(`pg.${name}`, PASS_PG);
  class BoundClient extends PgClient {
    static readonly Query = borrowed('Query');

    constructor(config?: string | ClientConfig) {
      super(database, environment, config);
    }
  }
  class BoundPool extends PgPool {
    constructor(config?: PoolConfig) {
      super(BoundClient, config);
    }
  }
  const module = {
    Client: BoundClient,
    Pool: BoundPool,
    Query: BoundClient.Query,
    Result: borrowed('Result'),
    Connection: refused('pg.Connection', 'Use a Client, or start a server with holorm/server.'),
    TypeOverrides: class extends TypeOverrides {
      constructor(fallback?: TypeParsers) {
        super(fallback ?? environment.types);
      }
    },
    /** As where `pg-native` is not installed. */
    native: null,
    utils: Reflect.get(environment, 'utils') ?? {
      prepareValue: refused('pg.utils.prepareValue', PASS_PG),
      normalizeQueryConfig: refused('pg.utils.normalizeQueryConfig', PASS_PG),
      escapeIdentifier,
      escapeLiteral,
    },
    types: environment.types,
    defaults: environment.defaults,
    get DatabaseError() {
      return errorClassOf(environment);
    },
    escapeIdentifier,
    escapeLiteral,
  };
  return module;
}
