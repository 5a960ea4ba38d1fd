import { createPg } from '@holorm/clients';
import { HoloDataSource, type HoloOptions } from '@holorm/typeorm';
import pg from 'pg';
import { DataSource, type EntityManager, type EntityMetadata, QueryFailedError } from 'typeorm';
import { type Oracle, openOracle, serverUrl } from '../../support/oracle.ts';
import { withoutClock } from '../../support/the-present.ts';
import type { PostgresOptions } from '../support/open.ts';

export type Scenario = (manager: EntityManager) => Promise<unknown>;

export interface DatabasePair {
  readonly mock: HoloDataSource;
  /** The address of the real database. */
  readonly url: string;
  /** Runs a scenario on both, from the same rows and sequences, and undoes it. */
  run(scenario: Scenario): Promise<{ mock: unknown; real: unknown }>;
  close(): Promise<void>;
}

/** A mock, and a real database that TypeORM built from the same entities and that holds the mock's rows. */
export async function openDatabasePair(
  entities: PostgresOptions['entities'],
  holoOptions?: HoloOptions,
): Promise<DatabasePair> {
  const mock = await new HoloDataSource({ type: 'postgres', entities }, holoOptions).initialize();
  const oracle = await openOracle();
  const real = new DataSource({ type: 'postgres', url: oracle.url, entities, poolSize: 1 });
  const close = async (): Promise<void> => {
    await mock.destroy();
    if (real.isInitialized) await real.destroy();
    await oracle.close();
  };
  try {
    await real.initialize();
    for (const schema of new Set(real.entityMetadatas.flatMap((it) => it.schema ?? []))) {
      await real.query(`CREATE SCHEMA ${pg.escapeIdentifier(schema)}`);
    }
    await real.synchronize();
    await copyRows(mock, oracle);
    const rewindSequences = await sequenceRewinder(real);
    await real.query(rewindSequences);
    const run = async (scenario: Scenario) => {
      mock.holo.reset();
      await real.query(rewindSequences);
      return { mock: await outcomeOf(mock, scenario), real: await outcomeOf(real, scenario) };
    };
    return { mock, url: oracle.url, run, close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** One statement fills every table, so the server checks all constraints whatever the order of the references. */
async function copyRows(mock: HoloDataSource, oracle: Oracle): Promise<void> {
  const reader = await new (createPg(mock.holo).Client)({ types: { getTypeParser: () => String } }).connect();
  const inserts: string[] = [];
  for (const table of tablesOf(mock)) {
    const stored = table.columns.filter((it) => !it.isVirtualProperty && !it.asExpression);
    const columns = stored.map((it) => pg.escapeIdentifier(it.databaseName));
    const { rows } = await reader.query<unknown[]>({
      text: `SELECT ${columns} FROM ${pathOf(table)}`,
      rowMode: 'array',
    });
    const tuples = rows.map(
      (row) => `(${row.map((cell) => (cell === null ? 'NULL' : pg.escapeLiteral(cell as string)))})`,
    );
    inserts.push(`INSERT INTO ${pathOf(table)} (${columns}) OVERRIDING SYSTEM VALUE VALUES ${tuples}`);
  }
  await reader.end();
  await oracle.client.query(`WITH ${inserts.map((sql, i) => `t${i} AS (${sql})`)} SELECT`);
  for (const view of mock.entityMetadatas.filter((it) => it.tableMetadataArgs.materialized)) {
    await oracle.client.query(`REFRESH MATERIALIZED VIEW ${pathOf(view)}`);
  }
}

async function sequenceRewinder(real: DataSource): Promise<string> {
  const calls: string[] = [];
  for (const table of tablesOf(real)) {
    for (const { databaseName } of table.generatedColumns.filter((it) => it.generationStrategy !== 'uuid')) {
      const [{ max }] = await real.query(`SELECT max("${databaseName}") FROM ${pathOf(table)}`);
      calls.push(`setval(pg_get_serial_sequence('${pathOf(table)}', '${databaseName}'), ${max})`);
    }
  }
  return `SELECT ${calls}`;
}

async function outcomeOf(source: DataSource, scenario: Scenario): Promise<unknown> {
  const runner = source.createQueryRunner();
  await runner.startTransaction();
  try {
    return { value: comparable(await scenario(runner.manager), 0) };
  } catch (error) {
    if (!(error instanceof QueryFailedError))
      return { error: (error as Error).name, message: (error as Error).message };
    const { code, constraint, schema, table, column, detail } = error.driverError;
    // The detail of these two spells the whole row, clock and all.
    const isWholeRow = code === '23502' || code === '23514';
    // PGlite is a later version, which says more of a missing function or operator.
    const isOpen = isWholeRow || (code === '42883' && !serverUrl);
    return { error: code, message: error.message, constraint, schema, table, column, detail: isOpen || detail };
  } finally {
    await runner.rollbackTransaction();
    await runner.release();
  }
}

/** Keeps values and their classes. Hides only what SQL leaves open: the clock, and the order of related entities. */
function comparable(value: unknown, depth: number): unknown {
  if (value instanceof Date) return withoutClock(value);
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return value;
  if (Array.isArray(value)) {
    const items = value.map((item) => comparable(item, depth));
    const isRelation = depth > 0 && value.every(isInstance);
    return isRelation ? items.sort((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1)) : items;
  }
  const below = isInstance(value) ? depth + 1 : depth;
  const entries = Object.entries(value).map(([key, it]) => [key, comparable(it, below)]);
  return { class: value.constructor?.name, ...Object.fromEntries(entries) };
}

function isInstance(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && value.constructor !== Object;
}

function tablesOf(source: DataSource): EntityMetadata[] {
  return source.entityMetadatas.filter(({ tableType }) => tableType !== 'view' && tableType !== 'entity-child');
}

function pathOf({ tablePath }: EntityMetadata): string {
  return tablePath.split('.').map(pg.escapeIdentifier).join('.');
}
