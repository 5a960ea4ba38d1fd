import type { EventEmitter } from 'node:events';
import { pipeline } from 'node:stream/promises';
import { from as copyFrom } from 'pg-copy-streams';
import { type Release, type TargetConnection, type TextRow, toTextRow } from './connection.ts';

export interface PgClient extends EventEmitter {
  readonly connectionParameters?: { readonly query_timeout?: number | false };
  query(request: object): Promise<{ rows: TextRow[] }>;
}

export interface PGlite {
  readonly parsers?: object;
  query(sql: string, values: [], options: object): Promise<{ rows: unknown[][] }>;
}

const LONGEST_TIMER = 2 ** 31 - 1;

const AS_TEXT = { getTypeParser: () => String };

export function pgConnection(client: PgClient, release: Release): TargetConnection {
  // The statement under way fails too. With no listener, the event would end the process.
  const ignore = (): void => {};
  client.on('error', ignore);
  // The client's timeout is meant for the app's queries. A statement can lengthen it, but not turn it off.
  const patience = client.connectionParameters?.query_timeout ? { query_timeout: LONGEST_TIMER } : {};
  const query: TargetConnection['query'] = async (text) =>
    (await client.query({ text, rowMode: 'array', types: AS_TEXT, ...patience })).rows;
  let takesCopy: Promise<boolean> | undefined;
  return {
    family: 'postgres',
    query,
    takesCopy() {
      // PGlite behind a socket can't wait for the rows of a COPY.
      takesCopy ??= query('SELECT version()').then(([row]) => !row?.[0]?.includes('wasm32'));
      return takesCopy;
    },
    async copy(target, chunks) {
      const stream = copyFrom(`COPY ${target} FROM STDIN`);
      client.query(Object.assign(stream, patience));
      await pipeline(chunks, stream);
    },
    async release() {
      await release();
      client.off('error', ignore);
    },
  };
}

/** PGlite takes the rows of a COPY in one piece, as a file, which a role that the app has set may not read. */
export async function pgliteConnection(database: PGlite, release: Release): Promise<TargetConnection> {
  const parsers = Object.fromEntries(Object.keys(database.parsers ?? {}).map((type) => [type, String]));
  const query: TargetConnection['query'] = async (sql) =>
    (await database.query(sql, [], { rowMode: 'array', parsers })).rows.map(toTextRow);
  const copy: TargetConnection['copy'] = async (target, chunks) => {
    const parts: Blob[] = [];
    for await (const chunk of chunks) parts.push(new Blob([chunk]));
    await database.query(`COPY ${target} FROM '/dev/blob'`, [], { blob: new Blob(parts) });
  };
  // In a failed transaction this fails too, and the session's own check then says why.
  const rights = await query("SELECT 1 WHERE pg_has_role('pg_read_server_files', 'USAGE')").catch(() => []);
  return {
    family: 'postgres',
    query,
    copy: rights.length > 0 ? copy : undefined,
    release: async () => void (await release()),
  };
}
