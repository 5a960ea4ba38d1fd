import { DataSource } from 'typeorm';
import { fillBySelect, fillPgMem } from './fill.js';

/** Each peer's options for TypeORM. Nothing of a peer is loaded before its function is called. */
const PEERS = {
  'better-sqlite3': async () => ({
    type: 'better-sqlite3',
    database: ':memory:',
    driver: (await import('better-sqlite3')).default,
  }),

  'sql.js': async () => ({ type: 'sqljs', driver: (await import('sql.js')).default }),

  async 'pg-mem'() {
    const memory = (await import('pg-mem')).newDb();
    // TypeORM calls these, and pg-mem lacks them.
    const missing = { version: [], current_database: [], quote_ident: ['text'], obj_description: ['regclass', 'text'] };
    for (const [name, args] of Object.entries(missing))
      memory.public.registerFunction({ name, args, returns: 'text', implementation: () => 'PostgreSQL 15.0' });
    return { type: 'postgres', driver: { ...memory.adapters.createPg(), memory } };
  },

  PGlite: async () => ({ type: 'postgres', driver: new (await import('typeorm-pglite')).PGliteDriver().driver }),

  PostgreSQL: async () => ({
    type: 'postgres',
    driver: (await import('pg')).default,
    url: process.env.HOLORM_TEST_POSTGRES_URL,
    extra: { options: `-c search_path=${process.env.HOLORM_BENCH_SCHEMA}` },
  }),
};

/** A data source whose tables exist. Holorm's have `size` rows, and a peer's have none. */
export async function open(database, entities, size) {
  if (database !== 'Holorm')
    return new DataSource({ ...(await PEERS[database]()), entities, synchronize: true }).initialize();
  const { HoloDataSource } = await import('holorm/typeorm');
  return new HoloDataSource({ type: 'postgres', entities }, { size }).initialize();
}

/** Gives a peer's shop as many rows as Holorm's starts with. */
export async function fill(database, source, size) {
  if (database === 'pg-mem') fillPgMem(source.options.driver.memory, size);
  else if (database !== 'Holorm') for (const statement of fillBySelect(size)) await source.query(statement);
}
