import { HoloError } from '@holorm/core';

/** No file can lie under this path. */
const NOWHERE = '/dev/null/holorm-has-no-address';

/** What names a server, or proves who is calling it, in the options of `pg`, `mysql2` and their kin. */
const ADDRESS = /^(host(name|addr)?|port|socketPath|connectionString|ur[il]|stream|connection|ssl.*|password.*)$/;

/** The real clients ask their option `stream` for a socket, before they look at an address. */
export function refuseSocket(): never {
  throw new HoloError(
    'NO_ADDRESS',
    "A network client was given one of Holorm's pools or connections as its options, but these have no address. Pass it where the library takes an existing pool, or start a server with holorm/server.",
  );
}

/**
 * A library that doesn't recognize a pool takes it for options, and with no address among them it would try localhost.
 * So every pool, connection and set of options that we hand out has these, by which no client can reach a server.
 */
export const NO_ADDRESS: {
  readonly host: string;
  readonly port: number;
  readonly socketPath: string;
  readonly connectionString: string;
  readonly stream: () => never;
} = {
  host: NOWHERE,
  port: 65_536,
  socketPath: NOWHERE,
  connectionString: `postgres://${encodeURIComponent(NOWHERE)}`,
  // An older `pg` takes this for the socket itself, and calls one of the two first.
  stream: Object.assign(() => refuseSocket(), { setNoDelay: refuseSocket, on: refuseSocket }),
};

export function withNoAddress<Options extends object>(options: Options): Options {
  const others = Object.entries(options).filter(([key]) => !ADDRESS.test(key));
  return { ...Object.fromEntries(others), ...NO_ADDRESS } as Options;
}
