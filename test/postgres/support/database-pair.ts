import { type Client, createPg } from '@holorm/clients';
import { type HoloDatabase, openDatabase } from '@holorm/database';
import pg from 'pg';
import { type Oracle, openOracle } from '../../support/oracle.ts';
import type { Fixture } from './forum.ts';

export interface Mock {
  readonly database: HoloDatabase;
  readonly client: Client;
}

/** Holorm, and a real database with the same tables, constraints, rows and sequences. */
export interface DatabasePair extends Mock {
  readonly oracle: Oracle;
  /** Puts both back as they were opened, whatever has happened since. */
  reset(): Promise<void>;
  close(): Promise<void>;
}

export function connect(database: HoloDatabase): Promise<Client> {
  return new (createPg(database, pg).Client)().connect();
}

export async function openMock({ config }: Fixture, disabledRules: readonly string[] = []): Promise<Mock> {
  const database = await openDatabase(config, { strictSyntax: true, disabledRules });
  return { database, client: await connect(database) };
}

export async function openDatabasePair(fixture: Fixture): Promise<DatabasePair> {
  const { database, client } = await openMock(fixture);
  const rows = await dump(database);
  const oracle = await openOracle();
  const reset = async (): Promise<void> => {
    database.reset();
    for (const side of [client, oracle.client] as pg.Client[]) await side.query('ROLLBACK; RESET ALL');
    await oracle.client.query(`${CLEAN_SLATE}; ${fixture.ddl}; ${rows}; ${RESUME_SEQUENCES}; DISCARD SEQUENCES`);
  };
  const close = (): Promise<void> => database.close().then(oracle.close);
  await reset().catch((error) => close().then(() => Promise.reject(error)));
  return { database, client, oracle, reset, close };
}

const CLEAN_SLATE = `
  SET TIME ZONE 'UTC'; SET LOCAL synchronous_commit = off; SELECT pg_advisory_unlock_all();
  DO $$ DECLARE each text; BEGIN
    FOR each IN SELECT nspname FROM pg_namespace WHERE nspname !~ '^(pg_|information_schema)' LOOP
      EXECUTE format('DROP SCHEMA %I CASCADE', each);
    END LOOP;
  END $$;
  CREATE SCHEMA public`;

const RESUME_SEQUENCES = `
  DO $$ DECLARE each record; BEGIN
    FOR each IN
      SELECT attrelid::regclass AS owner, attname, pg_get_serial_sequence(attrelid::regclass::text, attname) AS sequence
      FROM pg_attribute JOIN pg_class ON oid = attrelid WHERE relkind = 'r' AND oid >= 16384 AND attnum > 0
    LOOP
      CONTINUE WHEN each.sequence IS NULL;
      EXECUTE format('SELECT setval(%L, max(%I)) FROM %s', each.sequence, each.attname, each.owner);
    END LOOP;
  END $$`;

/** One statement fills every table, so the server checks all constraints whatever the order of the references. */
async function dump(database: HoloDatabase): Promise<string> {
  const reader = await new (createPg(database).Client)({ types: { getTypeParser: () => String } }).connect();
  const inserts: string[] = [];
  for (const { schema, name } of database.explain().filter(({ size }) => size > 0)) {
    const table = [schema, name].map(pg.escapeIdentifier).join('.');
    const { rows } = await reader.query<(string | null)[]>({ text: `SELECT * FROM ${table}`, rowMode: 'array' });
    const tuples = rows.map((row) => `(${row.map((cell) => (cell === null ? 'NULL' : pg.escapeLiteral(cell)))})`);
    inserts.push(`t${inserts.length} AS (INSERT INTO ${table} OVERRIDING SYSTEM VALUE VALUES ${tuples})`);
  }
  await reader.end();
  return inserts.length > 0 ? `WITH ${inserts} SELECT` : '';
}
