import type { EventEmitter } from 'node:events';
import { pipeline } from 'node:stream/promises';
import { from as copyFrom } from 'pg-copy-streams';
import { asText, type Connection, type Release, type TextRow } from './connection.ts';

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

export function pgConnection(client: PgClient, release: Release): Connection {
  // The statement under way fails too. With no listener, the event would end the process.
  const ignore = (): void => {};
  client.on('error', ignore);
  // The client's timeout is meant for the app's queries. A statement can lengthen it, but not turn it off.
  const patience = client.connectionParameters?.query_timeout ? { query_timeout: LONGEST_TIMER } : {};
  return {
    family: 'postgres',
    query: async (text) => (await client.query({ text, rowMode: 'array', types: AS_TEXT, ...patience })).rows,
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

/** PGlite takes the rows of a COPY in one piece. */
export function pgliteConnection(database: PGlite, release: Release): Connection {
  const parsers = Object.fromEntries(Object.keys(database.parsers ?? {}).map((type) => [type, String]));
  return {
    family: 'postgres',
    query: async (sql) => (await database.query(sql, [], { rowMode: 'array', parsers })).rows.map(asText),
    async copy(target, chunks) {
      const parts: Blob[] = [];
      for await (const chunk of chunks) parts.push(new Blob([chunk]));
      await database.query(`COPY ${target} FROM '/dev/blob'`, [], { blob: new Blob(parts) });
    },
    release: async () => void (await release()),
  };
}
