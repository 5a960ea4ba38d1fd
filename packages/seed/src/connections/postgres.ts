import type { EventEmitter } from 'node:events';
import { pipeline } from 'node:stream/promises';
import { from as copyFrom } from 'pg-copy-streams';
import { asText, type Connection, type Release, type TextRow } from './connection.ts';

export interface PgClient extends EventEmitter {
  query(request: object): Promise<{ rows: TextRow[] }>;
}

export interface PGlite {
  query(sql: string, values: [], options: object): Promise<{ rows: unknown[][] }>;
}

const AS_TEXT = { getTypeParser: () => String };

export function pgConnection(client: PgClient, release: Release): Connection {
  // The statement under way fails too. With no listener, the event would end the process.
  const ignore = (): void => {};
  client.on('error', ignore);
  return {
    family: 'postgres',
    query: async (text) => (await client.query({ text, rowMode: 'array', types: AS_TEXT })).rows,
    async copy(target, chunks) {
      const stream = copyFrom(`COPY ${target} FROM STDIN`);
      client.query(stream);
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
  return {
    family: 'postgres',
    query: async (sql) => (await database.query(sql, [], { rowMode: 'array' })).rows.map(asText),
    async copy(target, chunks) {
      const parts: Blob[] = [];
      for await (const chunk of chunks) parts.push(new Blob([chunk]));
      await database.query(`COPY ${target} FROM '/dev/blob'`, [], { blob: new Blob(parts) });
    },
    release: async () => void (await release()),
  };
}
