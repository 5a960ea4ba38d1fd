import { type Catalog, DatabaseError } from '@holorm/core';
import { EngineConnection, type EngineHost, type ErrorContext, remembered } from '@holorm/sql';
import { textFrom } from '@holorm/sql/dialect-kit';
import { grammar } from './syntax.ts';

// The engine is SQLite, so it can be asked what SQLite says of a statement that Holorm could not bind.

const HOST = { progress() {} } as Partial<EngineHost> as EngineHost;
const DATA_STATEMENT = /^(select|values|with|insert|replace|update|delete)$/;

/** Unknown functions, tables and parameters, and generated columns. Under EXPLAIN the engine takes any function. */
const BEYOND_THE_COPY = new Set(['42883', '42P01', '42P02', '428C9']);

const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export function engineMessage({ message }: DatabaseError): string | undefined {
  return /its engine reports "(.*)"$/s.exec(message)?.[1];
}

/** The engine's complaint, or null if it has none. Undefined if the statement is past its limits. */
function attempt(connection: EngineConnection, sql: string): string | null | undefined {
  try {
    const rows = connection.rows(sql, [], 0, HOST);
    rows.next();
    rows.return();
    return null;
  } catch (error) {
    if (error instanceof DatabaseError) return engineMessage(error);
    throw error;
  }
}

const copies = new WeakMap<Catalog, EngineConnection>();

/** A database of empty tables with the catalog's names. */
function copyOf(catalog: Catalog): EngineConnection {
  const connection = new EngineConnection();
  for (const { name, columns } of catalog.tables)
    attempt(connection, `CREATE TABLE ${quoted(name)} (${columns.map((column) => quoted(column.name))})`);
  return connection;
}

/** The query or write in which the error lies, if that can be told. */
function statementOf(error: DatabaseError, text: string): string | undefined {
  const { tokens } = grammar.tokenize(text);
  const starts = tokens.filter((token, index) => token.kind !== 'end' && (tokens[index - 1]?.key ?? ';') === ';');
  if (starts.length > 1 && error.position === undefined) return undefined;
  const at = textFrom(text, error).before.length;
  const start = starts.findLast((token) => token.at <= at) ?? starts[0];
  return start && DATA_STATEMENT.test(start.key) ? text.slice(start.at) : undefined;
}

/**
 * SQLite's own message for the statement that raised the error, or null if SQLite would run it. Undefined if the answer
 * depends on what the empty tables lack: keys, generated columns, views and the app's functions.
 */
export function ownVerdict(error: DatabaseError, { text, catalog }: ErrorContext): string | null | undefined {
  const sql = BEYOND_THE_COPY.has(error.code) ? undefined : statementOf(error, text);
  if (sql === undefined) return undefined;
  const verdict = attempt(
    remembered(copies, catalog, () => copyOf(catalog)),
    `EXPLAIN ${sql}`,
  );
  return /^(ON CONFLICT clause|no such (index|table))/.test(verdict ?? '') ? undefined : verdict;
}
