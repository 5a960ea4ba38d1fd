import { createPg } from '@holorm/clients';
import type { HoloDatabase } from '@holorm/database';
import pg from 'pg';
import { openOracle } from '../oracle.ts';
import { type Answer, type Connection, connectionOver } from '../outcome.ts';
import type { RealDatabase } from './real-database.ts';

/** Types from here up are a database's own, and each database numbers them as it likes. */
const FIRST_OWN_TYPE = 16_384;

/** Has `pg` leave every cell as the text that was sent. */
export const AS_TEXT = { getTypeParser: () => String };

function answerOf({ command, rowCount, fields, rows }: pg.QueryArrayResult): Answer {
  const types = fields.map(({ dataTypeID }) => (dataTypeID < FIRST_OWN_TYPE ? dataTypeID : 'own'));
  return { command, rowCount, names: fields.map(({ name }) => name), types, rows };
}

function pgConnection(client: pg.Client, close: () => unknown): Connection<pg.Client> {
  return connectionOver(client, {
    send: async ({ text, values, types }) =>
      [await client.query({ text, values, types: types as pg.CustomTypesConfig, rowMode: 'array' })]
        .flat()
        .map(answerOf),
    failureOf({ code, message, constraint, schema, table, column, detail, severity }: pg.DatabaseError) {
      const details = Object.entries({ code, constraint, schema, table, column, detail });
      if (!severity) return undefined;
      return { message, ...Object.fromEntries(details.filter(([, value]) => value !== undefined)) };
    },
    close,
  });
}

export async function connectToMock(database: HoloDatabase): Promise<Connection<pg.Client>> {
  const client = await new (createPg(database, pg).Client)().connect();
  return pgConnection(client as unknown as pg.Client, () => client.end());
}

export async function openRealDatabase(): Promise<RealDatabase> {
  const { url, client, isServer, close } = await openOracle();
  const { rows } = await client.query('SHOW server_version_num');
  return {
    isServer,
    isVersion15: rows[0].server_version_num.startsWith('15'),
    async connect() {
      if (!isServer) return pgConnection(client, () => {});
      const own = await new pg.Client(url).connect();
      return pgConnection(own, () => own.end());
    },
    async prepareCopy(mock, ddl) {
      let inserts: string | undefined;
      return async () => {
        await client.query('ROLLBACK; RESET ALL');
        await client.query(`${CLEAN_SLATE}; ${ddl.join(';')}`);
        inserts ??= await dumpRows(mock, client);
        await client.query(`${inserts}; ${RESUME_SEQUENCES}; DISCARD SEQUENCES`);
      };
    },
    close,
  };
}

/** Adds the extensions that Holorm imitates, as far as the real database has them. */
export async function createExtensions(real: Connection, isServer: boolean): Promise<void> {
  for (const name of ['citext', '"uuid-ossp"', ...(isServer ? ['hstore', 'pgcrypto', 'pg_trgm'] : [])])
    await real.query(`CREATE EXTENSION IF NOT EXISTS ${name}`);
}

const CLEAN_SLATE = `
  SET TIME ZONE 'UTC'; SELECT pg_advisory_unlock_all();
  DO $$ DECLARE each text; BEGIN
    FOR each IN SELECT nspname FROM pg_namespace WHERE nspname !~ '^(pg_|information_schema)' LOOP
      EXECUTE format('DROP SCHEMA %I CASCADE', each);
    END LOOP;
  END $$;
  CREATE SCHEMA public`;

/** Has each column's sequence go on from the largest value in the column. */
export const RESUME_SEQUENCES = `
  DO $$ DECLARE each record; BEGIN
    FOR each IN
      SELECT attrelid::regclass AS owner, attname, pg_get_serial_sequence(attrelid::regclass::text, attname) AS sequence
      FROM pg_attribute JOIN pg_class ON oid = attrelid WHERE relkind = 'r' AND oid >= 16384 AND attnum > 0
    LOOP
      CONTINUE WHEN each.sequence IS NULL;
      EXECUTE format('SELECT setval(%L, max(%I)) FROM %s', each.sequence, each.attname, each.owner);
    END LOOP;
  END $$`;

const STORED_COLUMNS = `
  SELECT string_agg(quote_ident(attname), ',' ORDER BY attnum) AS columns FROM pg_attribute
  WHERE attrelid = $1::regclass AND attnum > 0 AND attgenerated = ''`;

/** One statement that fills all of `real`'s tables, so that its constraints are checked whatever the order of the references. */
export async function dumpRows(mock: HoloDatabase, real: pg.Client): Promise<string> {
  const reader = await connectToMock(mock);
  const inserts: string[] = [];
  for (const { schema, name } of mock.explain().filter(({ size }) => size > 0)) {
    const table = [schema, name].map(pg.escapeIdentifier).join('.');
    const [{ columns }] = (await real.query(STORED_COLUMNS, [table])).rows;
    const text = `SELECT ${columns} FROM ${table}`;
    const { rows } = await reader.client.query<(string | null)[]>({ text, types: AS_TEXT, rowMode: 'array' });
    const tuples = rows.map((row) => `(${row.map((cell) => (cell === null ? 'NULL' : pg.escapeLiteral(cell)))})`);
    inserts.push(`t${inserts.length} AS (INSERT INTO ${table} (${columns}) OVERRIDING SYSTEM VALUE VALUES ${tuples})`);
  }
  await reader.close();
  return inserts.length > 0 ? `WITH ${inserts} SELECT` : '';
}
