import type { HoloDatabase } from '@holorm/sql';
import { createMysqlDatabase, isAbsent } from '../../support/mysql-oracle.ts';
import { openOracle } from '../../support/oracle.ts';
import type { App } from './app.ts';
import { type Client, gapOf, isMysql, isSqlite, NO_ORACLE, type Target } from './targets.ts';

export const hasOracle = (target: Target): boolean => !gapOf(NO_ORACLE, target) && !isAbsent(target.client);

/** An empty database. That of SQLite lives in its connection. */
export async function createDatabase(client: Client): Promise<{ url?: string; drop(): Promise<void> }> {
  if (isSqlite(client)) return { drop: async () => {} };
  if (isMysql(client)) return createMysqlDatabase(client);
  const { url, close } = await openOracle();
  return { url, drop: close };
}

/** Fills the real tables with the mock's rows. Each cell travels as the literal that the mock writes for it. */
export async function copyRows(holo: HoloDatabase, real: App, client: Client): Promise<void> {
  const quote = (name: string): string => (isMysql(client) ? `\`${name}\`` : `"${name}"`);
  const literal = ({ name, type }: { name: string; type: string }): string => {
    const column = quote(name);
    if (!isMysql(client)) return isSqlite(client) ? `quote(${column})` : `quote_nullable(${column}::text)`;
    if (type === 'geometry') return `coalesce(concat('ST_GeomFromText("', ST_AsText(${column}), '")'), 'NULL')`;
    return `coalesce(concat('${/blob/.test(type) ? '' : '_utf8mb4 '}x''', hex(concat(${column})), ''''), 'NULL')`;
  };
  const inserts: string[] = [];
  const counters: string[] = [];
  for (const { schema, name, columns } of holo.explain()) {
    const table = `${schema === 'public' ? '' : `${quote(schema)}.`}${quote(name)}`;
    const stored = columns.filter((it) => it.name !== 'holorm_class');
    const cells = stored.map(literal);
    const { rows } = await holo.query(`SELECT ${cells.map((cell, at) => `${cell} AS c${at}`)} FROM ${table}`);
    if (rows.length > 0)
      inserts.push(
        `INSERT INTO ${table} (${stored.map((it) => quote(it.name))}) VALUES ${rows.map((row) => `(${Object.values(row)})`)}`,
      );
    if (stored.some((it) => it.name === 'id'))
      counters.push(`setval(pg_get_serial_sequence('${table}', 'id'), ${rows.length || 1}, ${rows.length > 0})`);
  }
  // One statement lets PostgreSQL check the references whatever their order. The others switch the checks off.
  const checks = (on: number): string =>
    isMysql(client) ? `SET foreign_key_checks = ${on}` : `PRAGMA foreign_keys = ${on}`;
  const script =
    client === 'postgres'
      ? [`WITH ${inserts.map((sql, at) => `t${at} AS (${sql})`)} SELECT ${counters}`]
      : [checks(0), ...inserts, checks(1)];
  for (const sql of script) await real.query(sql);
}
