import { createPg } from '@holorm/clients';
import type { HoloDatabase } from '@holorm/database';

/** What a generator must know of an expression to use it well. */
export interface Term {
  readonly sql: string;
  /** Terms of one family can be compared: `number`, `text`, or a type's name. */
  readonly family: string;
  readonly type: string;
  /** Values that it takes, and near misses, as text. */
  readonly samples: readonly string[];
}

export interface TableModel {
  readonly name: string;
  readonly key: readonly string[];
  readonly columns: readonly Term[];
}

/** `child.column` references `parent.key`. */
export interface Link {
  readonly child: string;
  readonly column: string;
  readonly parent: string;
  readonly key: string;
}

export const LINKS: readonly Link[] = [
  { child: 'users', column: 'team_id', parent: 'teams', key: 'id' },
  { child: 'users', column: 'boss_id', parent: 'users', key: 'id' },
  { child: 'profiles', column: 'user_id', parent: 'users', key: 'id' },
  { child: 'posts', column: 'user_id', parent: 'users', key: 'id' },
  { child: 'post_tags', column: 'post_id', parent: 'posts', key: 'id' },
  { child: 'post_tags', column: 'tag', parent: 'tags', key: 'code' },
  { child: 'notes', column: 'user_id', parent: 'users', key: 'id' },
];

const KEYS: Record<string, string[]> = { tags: ['code'], post_tags: ['post_id', 'tag'] };

const MISSES: Record<string, string[]> = {
  number: ['-1', '0', '1', '3', '41', '1000'],
  text: ['', 'a', 'B', 'b', 'zzz'],
  date: ['1989-03-05', '2030-01-01'],
};

/** The tables of the forum fixture, with the values that they hold now. */
export async function readModel(database: HoloDatabase): Promise<TableModel[]> {
  const reader = await new (createPg(database).Client)({ types: { getTypeParser: () => String } }).connect();
  const tables: TableModel[] = [];
  for (const { name, columns } of database.explain()) {
    const { rows } = await reader.query<Record<string, string | null>>(`SELECT * FROM ${name}`);
    const terms = columns.map(({ name: sql, type }): Term => {
      const family = /int|numeric|double/.test(type) ? 'number' : /text|char/.test(type) ? 'text' : type;
      return { sql, family, type, samples: [...rows.flatMap((row) => row[sql] ?? []), ...(MISSES[family] ?? [])] };
    });
    tables.push({ name, key: KEYS[name] ?? ['id'], columns: terms });
  }
  await reader.end();
  return tables;
}
