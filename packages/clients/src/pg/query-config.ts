import type { Callback } from '../callbacks.ts';
import type { TypeParsers } from './environment.ts';
import type { Result } from './result.ts';

/** A query with its options, as `pg` takes it. */
export interface QueryConfig {
  /** The SQL. It may be left out when `name` is that of an earlier query. */
  readonly text?: string;
  /** The values of `$1`, `$2` and so on. */
  readonly values?: readonly unknown[];
  /** Prepares the statement under this name, once for each client. */
  readonly name?: string;
  /** Gives each row as an array, not as an object. */
  readonly rowMode?: 'array';
  /** Uses the extended protocol even with no values, so the text must be one statement. */
  readonly queryMode?: 'extended';
  /** How many rows `pg` fetches at a time. */
  readonly rows?: number;
  /** Milliseconds after which the query fails, if it is still waiting. */
  readonly query_timeout?: number;
  /** Binary results are not supported, so true is refused. */
  readonly binary?: boolean;
  /** Parsers for this query, in place of the client's. */
  readonly types?: TypeParsers;
  /** Receives the outcome, in place of a promise. */
  readonly callback?: Callback<Result>;
}

/** Reads the arguments of `query`. Properties are read one by one, since SQL tags define them as getters. */
export function toQueryConfig(
  query: string | QueryConfig,
  values?: readonly unknown[] | Callback<Result>,
  callback?: Callback<Result>,
): QueryConfig {
  if (query === null || query === undefined) throw new TypeError('Client was passed a null or undefined query');
  const given: QueryConfig = typeof query === 'string' ? { text: query } : query;
  const config = {
    text: given.text,
    values: values && typeof values !== 'function' ? values : given.values,
    name: given.name,
    rowMode: given.rowMode,
    queryMode: given.queryMode,
    rows: given.rows,
    query_timeout: given.query_timeout,
    binary: given.binary,
    types: given.types,
    callback: callback ?? (typeof values === 'function' ? values : given.callback),
  };
  if (config.callback && typeof config.callback !== 'function') throw new TypeError('callback is not a function');
  return config;
}
