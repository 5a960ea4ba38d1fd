import { lookup } from 'node:dns/promises';
import {
  COUNT,
  checkOptions,
  FLAG,
  HoloError,
  invalidOption,
  type OptionRule,
  type Rules,
  WHOLE_NUMBER,
} from '@holorm/core';
import type { HoloDatabase } from '@holorm/database';
import type { Steps } from '@holorm/sql';
import { DATABASE_NAME, withSystemCatalog } from './catalog/system-catalog.ts';
import { type ServerContext, WireConnection } from './connection/connection.ts';
import { listen } from './sockets/listen.ts';
import { schedule } from './sockets/scheduler.ts';
import { fatal } from './wire/incoming.ts';
import { Scram } from './wire/scram.ts';

/** The options of `serve`. */
export interface ServeOptions {
  /** The port to listen on, 3430 by default. 0 takes any free one. */
  readonly port?: number;
  /** The address to listen on, 127.0.0.1 by default. Any but loopback needs `password` or `allowAnonymous`. */
  readonly host?: string;
  /** The password that is asked of every user, by SCRAM-SHA-256. */
  readonly password?: string;
  /** Let other machines in with no password. */
  readonly allowAnonymous?: boolean;
  /** Refuse every write. */
  readonly readOnly?: boolean;
  /** The most connections at a time, 200 by default. */
  readonly maxConnections?: number;
  /** The largest message that a client may send, 64 MiB by default. */
  readonly maxMessageBytes?: number;
}

/** A server that is listening. */
export interface HoloServer {
  /** The URL to connect to, with no password in it. */
  readonly url: string;
  /** The port that it listens on. */
  readonly port: number;
  /** Serves another database from now on. A connection that is in a transaction is ended. */
  replace(database: HoloDatabase): void;
  /** Ends every connection. The database stays open. */
  close(): Promise<void>;
}

const FILLED_TEXT: OptionRule = [(value) => typeof value === 'string' && value !== '', 'a string that is not empty'];

/** A misspelt `password` must not leave a server open. */
const RULES: Rules<ServeOptions> = {
  port: WHOLE_NUMBER,
  host: FILLED_TEXT,
  password: FILLED_TEXT,
  allowAnonymous: FLAG,
  readOnly: FLAG,
  maxConnections: COUNT,
  maxMessageBytes: COUNT,
};

/** Sockets beyond the limit that may be logging in, cancelling, or being told that there is no room. */
const SPARE_SOCKETS = 100;

const CAUSES: Readonly<Record<string, string>> = {
  EADDRINUSE: 'the port is taken. Choose another, or stop what listens there',
  EACCES: 'this user may not open that port. Choose one above 1023',
};

/**
 * Speaks PostgreSQL's protocol for a database, to any user name and under any database name.
 *
 * @example
 * ```ts
 * import { loadConfig, openDatabase } from 'holorm';
 * import { serve } from 'holorm/server';
 *
 * const database = await openDatabase(await loadConfig('shop.yaml'));
 * const server = await serve(database, { port: 0 });
 * console.log(server.url);
 * await server.close();
 * ```
 */
export async function serve(database: HoloDatabase, options: ServeOptions = {}): Promise<HoloServer> {
  checkOptions('serve', options, RULES);
  const { port = 3430, host = '127.0.0.1', password, maxConnections = 200, maxMessageBytes = 64 << 20 } = options;
  let served = withSystemCatalog(database);
  const cannotListen = (error: NodeJS.ErrnoException): never => {
    throw new HoloError(
      'CANNOT_LISTEN',
      `The server cannot listen on ${host}:${port}: ${CAUSES[error.code ?? ''] ?? error.message}.`,
      { cause: error },
    );
  };
  const { address } = await lookup(host).catch(cannotListen);
  if (!/^(127\.|::1$)/.test(address) && password === undefined && !options.allowAnonymous) {
    throw invalidOption(`Other machines could reach ${host}. Set a password, or allow anonymous clients on purpose.`);
  }

  const connections = new Set<WireConnection>();
  const server: ServerContext = {
    scram: password === undefined ? undefined : new Scram(password),
    longestMessage: maxMessageBytes,
    admit() {
      if ([...connections].filter(({ isLoggedIn }) => isLoggedIn).length >= maxConnections)
        throw fatal('53300', 'sorry, too many clients already');
    },
    openSession(processId) {
      const session = served.connect(processId);
      if (options.readOnly) session.forbidWrites();
      return session;
    },
    cancel(id, secret) {
      for (const connection of connections) connection.cancel(id, secret);
    },
  };
  let isClosing = false;
  function* attend(connection: WireConnection): Steps<void> {
    yield* connection.run();
    connections.delete(connection);
  }
  const listener = await listen({ port, address, mostSockets: maxConnections + SPARE_SOCKETS }, (peer) => {
    const connection = new WireConnection(peer, server);
    connections.add(connection);
    if (isClosing) connection.end();
    schedule(attend(connection));
  }).catch(cannotListen);

  const reachable = /^(0\.0\.0\.0|::)$/.test(address) ? '127.0.0.1' : address.includes(':') ? `[${address}]` : address;
  return {
    url: `postgres://postgres@${reachable}:${listener.port}/${DATABASE_NAME}`,
    port: listener.port,
    replace(next) {
      served = withSystemCatalog(next);
      for (const connection of connections) connection.moveOn();
    },
    close() {
      isClosing = true;
      for (const connection of connections) connection.end();
      return listener.close();
    },
  };
}
