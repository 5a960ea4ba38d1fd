import { once } from 'node:events';
import { text as readAll } from 'node:stream/consumers';
import type { ResultCursor, Session } from '@holorm/sql';
import { asTable, asText, type Format } from '../output/results.ts';
import { type Overrides, openSource } from '../source/source.ts';

/** One query's rows are computed as they are written. Of several statements, the last one's are given. */
async function rowsOf(session: Session, sql: string): Promise<Pick<ResultCursor, 'fields' | 'read'>> {
  if (!/;\s*\S/.test(sql)) return session.openCursor(sql);
  const { fields = [], rows = [] } = (await session.execute(sql)).at(-1) ?? {};
  const left = [...rows];
  return { fields, read: () => left.splice(0) };
}

export async function query(
  source: string,
  given: string,
  { format, ...overrides }: Overrides & { format: Format },
): Promise<void> {
  const sql = given === '-' ? (await readAll(process.stdin)).replace(/^\ufeff/, '') : given;
  const session = (await openSource(source, overrides)).connect();
  const pieces =
    format === 'table'
      ? (await session.execute(sql)).map((result) => `${asTable(result, session.dialect)}\n`)
      : asText(format, await rowsOf(session, sql), session.dialect);
  for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
}
