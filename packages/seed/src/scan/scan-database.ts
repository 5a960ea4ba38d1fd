import {
  CALLBACK,
  COUNT,
  type ColumnConfig,
  checkOptions,
  type DialectName,
  type HoloConfig,
  type Rules,
  sameName,
  type TableConfig,
} from '@holorm/core';
import { PROGRESS_RULES } from '@holorm/files';
import type { Target } from '../connections/connect.ts';
import type { ServerFamily, TargetConnection } from '../connections/connection.ts';
import { withConnection } from '../connections/with-connection.ts';
import { groupBy, type RealTable } from '../plan/server.ts';
import { FILTER, type Filter, filtered, findNamedTable } from '../source/filters.ts';
import { tableLabelOf } from '../source/selection.ts';
import { isMariaDb } from '../targets/mysql/catalog.ts';
import { SERVERS } from '../targets/servers.ts';
import { warner } from '../warner.ts';
import { describeColumn, hasRange, type Scan } from './describe-column.ts';

/** The options of `scanDatabase`. */
export interface ScanOptions {
  /** Told of each table as the scan goes on. */
  readonly onProgress?: (progress: { table: string; tablesDone: number; tablesTotal: number }) => void;
  /** Stops the work when it is aborted. */
  readonly signal?: AbortSignal;
  /** The tables to describe, or those to leave out. */
  readonly tables?: Filter;
  /** Copy the values of each text column that has at most this many different ones. By default no text is copied. */
  readonly textValues?: number;
  /** Told of types that Holorm lacks. By default that is a warning of the process. */
  readonly onWarning?: (message: string) => void;
}

const RULES: Rules<ScanOptions> = { tables: FILTER, textValues: COUNT, ...PROGRESS_RULES, onWarning: CALLBACK };

const READING: Readonly<Record<ServerFamily, readonly string[]>> = {
  postgres: [
    'BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY',
    "SELECT set_config('timezone', 'UTC', true), set_config('datestyle', 'ISO', true), set_config('search_path', 'public', true)",
  ],
  mysql: ['START TRANSACTION READ ONLY'],
  sqlite: ['BEGIN'],
};

/**
 * A config whose tables are shaped as those of a real database. It reads each table once, in one read-only transaction.
 *
 * @example
 * ```ts
 * import { openDatabase } from 'holorm';
 * import { scanDatabase } from 'holorm/seed';
 *
 * const database = await openDatabase(await scanDatabase('postgres://localhost/shop'));
 * ```
 */
export async function scanDatabase(source: Target, options: ScanOptions = {}): Promise<HoloConfig> {
  checkOptions('scanDatabase', options, RULES);
  const { signal, textValues = 0 } = options;
  return withConnection(
    source,
    { access: 'read', signal, failure: () => ['SCAN_FAILED', 'The scan failed'] },
    (connection) =>
      SERVERS[connection.family].withSession(connection, async () => {
        const scan: Scan = {
          connection,
          server: SERVERS[connection.family],
          textValues,
          warn: warner(options.onWarning),
        };
        for (const sql of READING[connection.family]) await connection.query(sql);
        try {
          const all = await scan.server.readTables(connection);
          const reals = filtered(all, options.tables, (name) => findNamedTable(all, name));
          const schemas: { name: string; tables: TableConfig[] }[] = [];
          for (const group of groupBy(reals, ({ schema }) => schema)) {
            const tables: TableConfig[] = [];
            for (const real of group) {
              signal?.throwIfAborted();
              const references = real.references.filter(({ parent }) => reals.some((other) => sameName(other, parent)));
              tables.push(await describeTable(scan, { ...real, references }));
              options.onProgress?.({
                table: tableLabelOf(real),
                tablesDone: reals.indexOf(real) + 1,
                tablesTotal: reals.length,
              });
            }
            schemas.push({ name: group[0]!.schema, tables });
          }
          // Keys with no value are dropped on the way.
          return JSON.parse(
            JSON.stringify({ dialect: await dialectOf(connection), tableDefaults: { writeable: true }, schemas }),
          );
        } finally {
          await connection.query('ROLLBACK').catch(() => {});
        }
      }),
  );
}

async function dialectOf(connection: TargetConnection): Promise<DialectName> {
  return connection.family === 'mysql' && (await isMariaDb(connection)) ? 'mariadb' : connection.family;
}

async function describeTable(scan: Scan, table: RealTable): Promise<TableConfig> {
  const { connection, server } = scan;
  const asText = (sql: string): string =>
    server.family === 'postgres' ? `${sql}::text` : server.family === 'sqlite' ? `CAST(${sql} AS TEXT)` : sql;
  const measures = table.columns.flatMap((column, at) => {
    const quoted = server.quote(column.name) + (/^bit\b/.test(column.type) && server.family === 'mysql' ? ' + 0' : '');
    const bounds = hasRange(server.readType(column))
      ? [`min(${quoted})`, `max(${quoted})`].map(asText)
      : ['NULL', 'NULL'];
    return [`count(${quoted})`, ...bounds].map((sql, place) => `${sql} AS m${at}_${place}`);
  });
  const [[count, ...cells] = []] = await connection.query(
    `SELECT ${['count(*) AS size', ...measures]} FROM ${server.path(table)}`,
  );
  const size = Number(count);
  const columns: ColumnConfig[] = [];
  for (const [at, column] of table.columns.entries()) {
    const [filled, least, greatest] = cells.slice(3 * at).map((cell) => cell ?? undefined);
    columns.push(await describeColumn(scan, table, column, size, { filled: Number(filled), least, greatest }));
  }
  const some = <T>(items: readonly T[]): readonly T[] | undefined => (items.length > 0 ? items : undefined);
  const { primaryKey, uniqueKeys, indexes = [] } = table;
  return {
    name: table.name,
    size,
    columns,
    primaryKey: primaryKey && { name: primaryKey.name, columns: primaryKey.columns },
    uniqueKeys: some(uniqueKeys.map(({ name, columns, where, deferrable }) => ({ name, columns, where, deferrable }))),
    foreignKeys: some(
      table.references.map(({ parent, parentColumns, ...key }) => ({
        ...key,
        references: { schema: parent.schema, table: parent.name, columns: parentColumns },
      })),
    ),
    checks: some(table.checks),
    indexes: some(indexes.map(({ name, columns, where }) => ({ name, columns, where }))),
  };
}
