import { bytesToHex, type DialectName } from '@holorm/core';

function quoted(text: string, dialect: DialectName): string {
  const escaped = dialect === 'mysql' || dialect === 'mariadb' ? text.replaceAll('\\', '\\\\') : text;
  return `'${escaped.replaceAll("'", "''")}'`;
}

/** As `pg` sends it. */
function postgresText(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (value instanceof Uint8Array) return `\\x${bytesToHex(value)}`;
  if (!Array.isArray(value)) return typeof value === 'object' ? JSON.stringify(value) : String(value);
  const member = (item: unknown): string =>
    Array.isArray(item) ? postgresText(item) : `"${postgresText(item).replace(/["\\]/g, '\\$&')}"`;
  return `{${value.map((item) => (item === null || item === undefined ? 'NULL' : member(item)))}}`;
}

/** SQL that stands for a value as a bound parameter would. A date is written in UTC. */
export function literalOf(value: unknown, dialect: DialectName): string {
  if (value === null || value === undefined) return 'NULL';
  // TypeORM takes what a function returns for SQL.
  if (typeof value === 'function') return value();
  if (dialect === 'postgres') return quoted(postgresText(value), dialect);
  if (typeof value === 'boolean') return String(Number(value));
  // The space keeps a minus sign from making a comment of one before it.
  if (typeof value === 'number' || typeof value === 'bigint') return value < 0 ? ` ${value}` : String(value);
  if (value instanceof Date) return quoted(value.toISOString().slice(0, -1).replace('T', ' '), dialect);
  if (value instanceof Uint8Array) return `X'${bytesToHex(value)}'`;
  if (Array.isArray(value)) return value.map((item) => literalOf(item, dialect)).join(', ');
  return quoted(typeof value === 'object' ? JSON.stringify(value) : String(value), dialect);
}

/** Text in quotes, a cast, or one of TypeORM's placeholders: `:name` and `:...list`. */
const PLACEHOLDER = /'(?:[^']|'')*'|"[^"]*"|`[^`]*`|::|:(\.\.\.)?([\w.]+)/g;

/** A builder's query with its parameters written in, since a view can have none. */
export function withLiterals(sql: string, parameters: Readonly<Record<string, unknown>>, dialect: DialectName): string {
  return sql.replace(PLACEHOLDER, (token, spread?: string, name?: string) => {
    if (name === undefined || !Object.hasOwn(parameters, name)) return token;
    const value = parameters[name];
    return (spread && Array.isArray(value) ? value : [value]).map((item) => literalOf(item, dialect)).join(', ');
  });
}
