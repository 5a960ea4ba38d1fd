import type { HoloDatabase } from '@holorm/database';
import type { HoloOptions } from '@holorm/entities';
import { withoutClock } from '../../support/the-present.ts';
import type { Gap, Target } from './targets.ts';

/** An ORM over the library's entities, on the mock or on a real database. */
export interface App {
  /** The DataSource or the MikroORM instance. */
  readonly orm: object;
  /** Gives the rows of raw SQL. */
  query(sql: string): Promise<Record<string, unknown>[]>;
  /** Makes the tables on a real database, as the ORM does. */
  createSchema(): Promise<void>;
  /** Empties the tables in the way that the ORM's own tests do. */
  recreateSchema(): Promise<void>;
  run(scenario: Scenario): Promise<unknown>;
  close(): Promise<void>;
}

export interface Scenario {
  readonly name: string;
  /** The name of the error that it must end in. */
  readonly fails?: string;
  /** Where it does not run, and where it runs but is not compared. */
  readonly gap?: Gap;
  readonly differs?: Gap;
  /** The most rows that it may compute among a billion books. Absent if it has to scan. */
  readonly rows?: number;
}

export interface Adapter {
  readonly scenarios: readonly Scenario[];
  openMock(target: Target, holoOptions?: HoloOptions): Promise<App & { holo: HoloDatabase }>;
  /** SQLite has no URL. */
  openReal(target: Target, url: string | undefined): Promise<App>;
}

/** Keeps values and their JavaScript types. Hides only the clock, and the order of related rows, which SQL leaves open. */
export function comparable(value: unknown, depth = 0): unknown {
  if (value instanceof Date) return withoutClock(value);
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Uint8Array) return [...value];
  if (!Array.isArray(value))
    return Object.fromEntries(Object.entries(value).map(([key, it]) => [key, comparable(it, depth + 1)]));
  const items = value.map((item) => comparable(item, depth));
  const keyOf = (item: unknown): string =>
    JSON.stringify(item, (_, part) => (typeof part === 'bigint' ? String(part) : part));
  return depth > 0 ? items.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1)) : items;
}
