import { HoloDataSource, type HoloOptions } from '@holorm/typeorm';
import pg from 'pg';
import { DataSource, type EntityManager, type EntityMetadata, QueryFailedError } from 'typeorm';
import { dumpRows, RESUME_SEQUENCES } from '../../support/dialects/postgres.ts';
import { openOracle, serverUrl } from '../../support/oracle.ts';
import { withoutClock } from '../../support/the-present.ts';
import type { PostgresOptions } from '../support/open.ts';

export type Scenario = (manager: EntityManager) => Promise<unknown>;

export interface DataSources {
  readonly mock: HoloDataSource;
  /** The address of the real database. */
  readonly url: string;
  /** Runs a scenario on both, from the same rows and sequences, and undoes it. */
  run(scenario: Scenario): Promise<{ mock: unknown; real: unknown }>;
  close(): Promise<void>;
}

/** A mock, and a real database that TypeORM built from the same entities and that holds the mock's rows. */
export async function openDataSources(
  entities: PostgresOptions['entities'],
  holoOptions?: HoloOptions,
): Promise<DataSources> {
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
    await oracle.client.query(await dumpRows(mock.holo, oracle.client));
    for (const view of real.entityMetadatas.filter((it) => it.tableMetadataArgs.materialized))
      await real.query(`REFRESH MATERIALIZED VIEW ${pathOf(view)}`);
    await real.query(RESUME_SEQUENCES);
    const run = async (scenario: Scenario) => {
      mock.holo.reset();
      await real.query(RESUME_SEQUENCES);
      return { mock: await outcomeOf(mock, scenario), real: await outcomeOf(real, scenario) };
    };
    return { mock, url: oracle.url, run, close };
  } catch (error) {
    await close();
    throw error;
  }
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

function pathOf({ tablePath }: EntityMetadata): string {
  return tablePath.split('.').map(pg.escapeIdentifier).join('.');
}
