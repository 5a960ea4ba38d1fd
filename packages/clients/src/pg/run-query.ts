import type { Parameter, Session, StatementResult } from '@holorm/sql';
import type { TypeParsers } from './environment.ts';
import { type ParsedStatement, prepareStatement, revalidate } from './portal.ts';
import { unsupportedTypeList } from './protocol-connection.ts';
import type { QueryConfig } from './query-config.ts';
import { buildResult, type Result } from './result.ts';

/** Runs a plain query in one call, without the protocol's messages. `named` has the client's prepared statements. */
export function runQuery(
  session: Session,
  config: QueryConfig,
  parameters: readonly Parameter[],
  named: Map<string, ParsedStatement>,
): Promise<StatementResult[]> {
  const { text, name, types } = config;
  if (typeof text !== 'string' && typeof name !== 'string')
    throw new Error('A query must have either text or a name. Supplying neither is unsupported.');
  if (Array.isArray(types) && types.length > 0) throw unsupportedTypeList();
  const isExtended = Boolean(name || config.rows) || config.queryMode === 'extended';
  return session.execute(name ? namedText(session, name, text, named) : (text ?? ''), parameters, isExtended);
}

function namedText(
  session: Session,
  name: string,
  text: string | undefined,
  named: Map<string, ParsedStatement>,
): string {
  const known = named.get(name);
  if (text && known && text !== known.text)
    throw new Error(`Prepared statements must be unique - '${name}' was used for a different statement`);
  try {
    if (known) revalidate(session, known);
    else named.set(name, prepareStatement(session, text ?? ''));
  } catch (error) {
    session.fail();
    throw error;
  }
  return named.get(name)!.text;
}

export function resultOf(statements: readonly StatementResult[], config: QueryConfig, parsers: TypeParsers): Result {
  const results = statements.map((each) => buildResult(each, config.types ?? parsers, config.rowMode === 'array'));
  // Several statements give an array, which pg's own types leave unsaid too.
  if (results.length > 1) return results as unknown as Result;
  const [result = { command: null, rowCount: null, oid: null, rows: [], fields: [] }] = results;
  // Rows that are fetched in pages are counted by the last page.
  if (config.rows && result.rowCount && result.fields.length > 0) result.rowCount %= config.rows;
  return result;
}
