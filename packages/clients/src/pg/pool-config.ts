import { type ClientConfig, readClientConfig } from './client-config.ts';
import type { Client } from './interfaces.ts';

/** A pool's options, and those of its clients. */
export interface PoolConfig extends ClientConfig {
  /** How many clients may be out at once; 10 unless given. Later callers wait their turn. */
  readonly max?: number;
  /** How many clients are kept however long they are idle. */
  readonly min?: number;
  /** How often a client is lent before it is closed. There is no limit by default. */
  readonly maxUses?: number;
  /** How long a client is used before it is closed. There is no limit by default. */
  readonly maxLifetimeSeconds?: number;
  /** How long an idle client is kept: 10,000 by default, and 0 for no limit. */
  readonly idleTimeoutMillis?: number | null;
  /** How long a caller waits for a client. There is no limit unless it is given. */
  readonly connectionTimeoutMillis?: number;
  /** Runs on each new client before it is handed out. */
  readonly onConnect?: (client: Client) => unknown;
  /** As `onConnect`, but with a callback. An error drops the client. */
  readonly verify?: (client: Client, done: (error?: Error | null) => void) => void;
}

/** The options with `pg-pool`'s defaults, and with no address. */
export function readPoolConfig(given: PoolConfig | undefined): PoolConfig & { readonly max: number } {
  const config: PoolConfig = readClientConfig(given);
  return {
    ...config,
    max: Number(config.max) || Number(config.poolSize) || 10,
    min: config.min || 0,
    maxUses: config.maxUses || Number.POSITIVE_INFINITY,
    allowExitOnIdle: config.allowExitOnIdle || false,
    maxLifetimeSeconds: config.maxLifetimeSeconds || 0,
    idleTimeoutMillis: config.idleTimeoutMillis === undefined ? 10_000 : config.idleTimeoutMillis,
  };
}
