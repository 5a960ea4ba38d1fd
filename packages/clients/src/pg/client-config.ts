import { withNoAddress } from '../no-address.ts';
import { namesInUrl, parametersIn } from '../url-parameters.ts';
import type { TypeParsers } from './environment.ts';

/** A client's options. Addresses, credentials and the options of the network are accepted and have no effect. */
export interface ClientConfig {
  /** A URL, whose user, database and settings are read, and whose address is not. */
  readonly connectionString?: string;
  /** Settings for the session, as in `-c search_path=app`. */
  readonly options?: string;
  /** Parsers for this client, in place of those of `pg.types`. */
  readonly types?: TypeParsers;
  /** Milliseconds after which a query that is still waiting fails. */
  readonly query_timeout?: number;
  readonly [other: string]: unknown;
}

/** `pg` reads these from the config alone. */
const NOT_IN_URL = /^(types|pipeline|binary|Promise)$/;

/** A config with its URL's settings laid over it, as in `pg`, and with no address or password left. */
export function readClientConfig(given: string | ClientConfig | null | undefined): ClientConfig {
  const config = typeof given === 'string' ? { connectionString: given } : (given ?? {});
  const url = config.connectionString;
  const settings = [...parametersIn(url)].filter(([name, value]) => value && !NOT_IN_URL.test(name));
  return withNoAddress({ ...config, ...namesInUrl(url), ...Object.fromEntries(settings) });
}

/** `pg` builds its promises with the option `Promise`. */
export function promisedAs<T>({ Promise: library }: ClientConfig, outcome: Promise<T>): Promise<T> {
  return library ? (library as PromiseConstructor).resolve(outcome) : outcome;
}
