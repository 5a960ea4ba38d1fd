import type { ServerFamily } from '../connections/connection.ts';
import type { Definer } from '../plan/definitions.ts';
import { columnList, tuples } from '../plan/inserts.ts';
import type { Server } from '../plan/server.ts';
import type { BatchReader } from '../source/batch-reader.ts';
import type { SourceTable } from '../source/selection.ts';
import { creation } from '../targets/mysql/script.ts';
import { SESSION_SETTINGS, setting } from '../targets/mysql/text.ts';
import { completions, creations as postgresCreations } from '../targets/postgres/script.ts';
import { postgresString } from '../targets/postgres/text.ts';
import { counterOf, counting, creations as sqliteCreations } from '../targets/sqlite/script.ts';

/** One file of a dump. The files of a dump are run in the order of their names. */
export interface DumpPiece {
  readonly server: Server;
  readonly definer: Definer;
  /** The whole selection, and the rows of it that go in this file. */
  readonly tables: readonly SourceTable[];
  readonly shares: readonly SourceTable[];
  readonly isFirst: boolean;
  readonly isLast: boolean;
}

/** The statements before the inserts, and those after. */
type Frame = (piece: DumpPiece) => [before: string[], after: string[]];

const FRAMES: Readonly<Record<ServerFamily, Frame>> = {
  postgres: ({ server, definer, tables, isFirst, isLast }) => [
    [
      "SET client_encoding = 'UTF8'",
      'BEGIN',
      "SET LOCAL timezone = 'UTC'",
      ...(isFirst ? postgresCreations(definer, tables) : []),
    ],
    [
      ...(isLast ? [...completions(definer, tables), ...tables.flatMap((table) => sequenceMoves(server, table))] : []),
      'COMMIT',
    ],
  ],
  mysql: ({ server, definer, tables, isFirst }) => [
    [
      setting(SESSION_SETTINGS),
      ...(isFirst ? tables.map((table) => creation(definer, table, server.path)) : []),
      'START TRANSACTION',
    ],
    ['COMMIT', setting({ foreign_key_checks: '1' })],
  ],
  sqlite: ({ definer, tables, isFirst }) => {
    const making = (table: SourceTable): string[] => {
      const counter = counterOf(table);
      return [...sqliteCreations(definer, table), ...(counter ? counting(table.name, table.nextId(counter)) : [])];
    };
    return [['PRAGMA foreign_keys = OFF', 'BEGIN', ...(isFirst ? tables.flatMap(making) : [])], ['COMMIT']];
  },
};

function sequenceMoves({ path, quote }: Server, table: SourceTable): string[] {
  return table.columns
    .filter(({ origin }) => origin.identity)
    .map((column) => {
      const sequence = `pg_get_serial_sequence(${postgresString(path(table))}, ${postgresString(column.name)})`;
      return `SELECT setval(${sequence}, greatest(${table.nextId(column)}, max(${quote(column.name)})::bigint + 1), false) FROM ${path(table)}`;
    });
}

export async function* sqlDump(piece: DumpPiece, batchReader: BatchReader): AsyncGenerator<string> {
  const { server, definer, tables, shares } = piece;
  const [before, after] = FRAMES[server.family](piece).map((statements) =>
    statements.map((sql) => `${sql};\n`).join(''),
  );
  yield before!;
  for (const [at, share] of shares.entries()) {
    const defined = definer.define(tables[at]!).columns;
    const columns = share.columns.filter((_, index) => defined[index]!.generatedAs === undefined);
    const overriding =
      server.family === 'postgres' && defined.some(({ identity }) => identity === 'always')
        ? ' OVERRIDING SYSTEM VALUE'
        : '';
    const insert = `INSERT INTO ${server.path(share)} ${columnList(server, columns)}${overriding} VALUES\n`;
    for await (const values of tuples(server, batchReader, share, columns)) yield `${insert}${values};\n`;
  }
  yield after!;
}
