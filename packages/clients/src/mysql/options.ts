import type { WireType } from '@holorm/sql/mysql';
import { withNoAddress } from '../no-address.ts';
import { namesIn, parametersIn } from '../url-parameters.ts';

/** What `typeCast` is shown of a cell. */
export interface CastField {
  readonly type: WireType;
  readonly name: string;
  readonly length: number | undefined;
  string(encoding?: BufferEncoding): string | null;
  buffer(): Buffer | null;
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

/** Addresses, credentials and timeouts are accepted and have no effect. */
export interface ConnectionOptions extends ReadOptions {
  readonly multipleStatements?: boolean;
  readonly stringifyObjects?: boolean;
  readonly flags?: string | readonly string[];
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
}

export function withoutUndefined<T extends object>(options: T): T {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as T;
}

/** A connection's options as `mysql2` reads them. In a URL, a value is JSON if it can be, and `+` reads as a space. */
export function readOptions(given: ConnectionOptions | string = {}): ConnectionOptions {
  const { uri, ...others } = typeof given === 'string' ? { uri: given } : withoutUndefined(given);
  const options: Record<string, unknown> = others;
  for (const [key, text] of parametersIn(uri)) options[key] ||= jsonOrText(text);
  const zone = String(options.timezone || 'local').replace(' ', '+');
  for (const [key, name] of Object.entries(namesIn(uri))) options[key] ||= name;
  return withNoAddress({ ...options, timezone: /^(local|Z|[+-]\d\d:\d\d)$/.test(zone) ? zone : 'Z' });
}

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
