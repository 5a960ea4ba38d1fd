import { unsupported } from '@holorm/core';
import { NO_ADDRESS, withNoAddress } from '../no-address.ts';
import { namesInUrl, parametersIn } from '../url-parameters.ts';
import { collationOf } from './charset.ts';

/** What `typeCast` is shown of a cell. */
export interface CastField {
  readonly type: string;
  readonly extendedTypeName: string | undefined;
  readonly extendedFormat: 'json' | undefined;
  readonly length: number;
  readonly db: string;
  readonly table: string;
  readonly name: string;
  string(encoding?: BufferEncoding): string | null;
  buffer(): Buffer | null;
  geometry(): never;
}

/** The options that shape a result. A query's own win over its connection's. */
export interface ReadOptions {
  readonly supportBigNumbers?: boolean;
  readonly bigNumberStrings?: boolean;
  readonly decimalNumbers?: boolean;
  readonly dateStrings?: boolean | readonly string[];
  readonly jsonStrings?: boolean;
  /** `local`, `Z` or an offset such as `+02:00`. */
  readonly timezone?: string;
  readonly rowsAsArray?: boolean;
  readonly typeCast?: boolean | ((field: CastField, next: () => unknown) => unknown);
  readonly nestTables?: boolean | string;
  readonly namedPlaceholders?: boolean;
  /** Whose values to give, where the two differ. `createMariadb` sets it. */
  readonly connector?: 'mysql2' | 'mariadb';
}

/** Addresses, credentials and the options of the network are accepted and have no effect. */
export interface ConnectionOptions extends ReadOptions {
  readonly multipleStatements?: boolean;
  readonly stringifyObjects?: boolean;
  readonly flags?: string | readonly string[];
  /** A character set or a collation. */
  readonly charset?: string;
  readonly charsetNumber?: number;
  /** For a pool: 10 unless given, and 0 for no limit. */
  readonly connectionLimit?: number;
  readonly queueLimit?: number;
  readonly waitForConnections?: boolean;
  readonly resetOnRelease?: boolean;
  /** Its parameters are options too. Those given beside it win. */
  readonly uri?: string;
  readonly queryFormat?: (sql: string, values: unknown, timezone: string) => string;
  readonly [other: string]: unknown;
}

export interface QueryOptions extends ReadOptions {
  readonly sql: string;
  readonly values?: unknown;
  /** Milliseconds after which a query that is still waiting for a lock fails. */
  readonly timeout?: number;
}

const words = (text: string): string[] => text.split(/\s+/);

/** Every option of `mysql2`, by what becomes of it here. */
export const OPTIONS: Readonly<Record<'followed' | 'refused' | 'network', readonly string[]>> = {
  followed: words(`bigNumberStrings charset charsetNumber connectionLimit dateStrings decimalNumbers flags gracefulEnd
    idleTimeout jsonStrings maxIdle multipleStatements namedPlaceholders nestTables queryFormat queueLimit resetOnRelease
    rowsAsArray stringifyObjects supportBigNumbers timezone trace typeCast uri waitForConnections Promise`),
  refused: words('isServer noBackslashEscapes'),
  /** They concern the way to a server, or how packets are sent and read, and change no answer. */
  network:
    words(`allowPublicKeyRetrieval authPlugins authSwitchHandler compress connectAttributes connectTimeout database
    debug disableEval enableCleartextPlugin enableKeepAlive host infileStreamFactory insecureAuth keepAliveInitialDelay
    localAddress maxAllowedPacket maxPreparedStatements password password1 password2 password3 passwordSha1 pipelining pool
    port serverPublicKey socketPath ssl stream user`),
};

const KNOWN = new Set([...Object.values(OPTIONS).flat(), ...Object.keys(NO_ADDRESS)]);

const DEFAULTS: ConnectionOptions = {
  supportBigNumbers: false,
  bigNumberStrings: false,
  decimalNumbers: false,
  dateStrings: false,
  jsonStrings: false,
  rowsAsArray: false,
  typeCast: true,
  namedPlaceholders: false,
  multipleStatements: false,
  stringifyObjects: false,
  gracefulEnd: false,
  trace: true,
};

export function withoutUndefined<T extends object>(options: T): T {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as T;
}

/**
 * A connection's options as `mysql2` reads them, with no address or password left. In a URL, a value is JSON if it can
 * be, and `+` reads as a space.
 */
export function readOptions(given: ConnectionOptions | string = {}): ConnectionOptions {
  const { uri, ...others } = typeof given === 'string' ? { uri: given } : withoutUndefined(given);
  const options: Record<string, unknown> = others;
  for (const [key, name] of Object.entries(namesInUrl(uri))) options[key] ||= name;
  for (const [key, text] of parametersIn(uri)) options[key] ||= jsonOrText(text);
  const zone = String(options.timezone || 'local').replace(' ', '+');
  const isZone = /^(local|Z|[+-]\d\d:\d\d)$/.test(zone);
  if (!options.connector) {
    // mysql2 warns of the same two mistakes, and goes on in the same way.
    for (const key of Object.keys(options)) if (!KNOWN.has(key)) warn(`mysql2 has no option ${key}, so it is ignored.`);
    if (!isZone) warn(`The timezone ${zone} is not local, Z or an offset such as +02:00, so mysql2 uses Z.`);
    collationOf(options);
  }
  return withNoAddress({ ...DEFAULTS, ...options, timezone: isZone ? zone : 'Z' });
}

const warned = new Set<string>();

function warn(message: string): void {
  if (!warned.has(message)) console.error(`Holorm: ${message}`);
  warned.add(message);
}

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Whether a capability is on: as `flags` says, where it says `NAME` or `-NAME`. */
export function hasFlag({ flags = [] }: ConnectionOptions, name: string, byDefault: boolean): boolean {
  const given = typeof flags === 'string' ? flags.toUpperCase().split(/\s*,\s*/) : (flags ?? []);
  return byDefault ? !given.includes(`-${name}`) : given.includes(name);
}

export function assertSupported(options: ConnectionOptions): void {
  for (const name of OPTIONS.refused) if (options[name]) throw unsupported(`the option ${name}`);
  if (hasFlag(options, 'NO_SCHEMA', false)) throw unsupported('the flag NO_SCHEMA');
  if (!hasFlag(options, 'IGNORE_SPACE', true)) throw unsupported('the flag -IGNORE_SPACE');
}
