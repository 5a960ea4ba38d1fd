import { isUtf8 } from 'node:buffer';
import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { DatabaseError } from '@holorm/core';
import { decodeUserText, emitWarning } from '@holorm/files';
import type { ResultCursor, Session } from '@holorm/sql';
import { asTable, formatResults, type OutputFormat } from '../output/results.ts';
import { type Overrides, openSource } from '../source/source.ts';

/** One query's rows are computed as they are written. Of several statements, the last one's are given. */
async function rowsOf(session: Session, sql: string): Promise<Pick<ResultCursor, 'fields' | 'read'>> {
  if (!/;\s*\S/.test(sql)) return session.openCursor(sql);
  const { fields = [], rows = [] } = (await session.execute(sql)).at(-1) ?? {};
  const left = [...rows];
  return { fields, read: () => left.splice(0) };
}

/** A script keeps its line ends, which may lie inside its strings. */
function scriptIn(bytes: Buffer): string {
  if (isUtf8(bytes) && !bytes.includes(0)) return bytes.toString().replace(/^\ufeff/, '');
  return decodeUserText(bytes, 'standard input', emitWarning);
}

/** The server tells the place of a fault in characters from the start. */
function withLine(error: unknown, sql: string): unknown {
  if (error instanceof DatabaseError && error.position && sql.trim().includes('\n')) {
    const before = [...sql.trimEnd()].slice(0, Number(error.position) - 1).join('');
    error.message = `line ${before.split(/\r\n?|\n/).length}: ${error.message}`;
  }
  return error;
}

export async function queryCommand(
  source: string,
  given: string,
  { format, ...overrides }: Overrides & { format: OutputFormat },
): Promise<void> {
  const sql = given === '-' ? scriptIn(await buffer(process.stdin)) : given;
  const session = (await openSource(source, overrides)).connect();
  try {
    const pieces =
      format === 'table'
        ? (await session.execute(sql)).map((result) => `${asTable(result, session.dialect)}\n`)
        : formatResults(format, await rowsOf(session, sql), session.dialect);
    for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
  } catch (error) {
    throw withLine(error, sql);
  }
}
