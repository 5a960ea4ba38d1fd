import type { TableConfig } from '@holorm/core';
import { openDatabase } from '@holorm/files';
import { expect, onTestFinished, test } from 'vitest';

/** Each of `parents` is a table's name, with `?` after it if the reference is optional. */
function table(name: string, parents: readonly string[] = [], rest: Partial<TableConfig> = {}): TableConfig {
  const references = parents.map((it) => ({ parent: it.replace('?', ''), nullable: it.endsWith('?') }));
  return {
    name,
    size: 40,
    columns: [
      { name: 'id', mode: 'counter' },
      { name: 'created_at', type: 'timestamptz' },
      ...references.map(({ parent, nullable }) => ({ name: `${parent}_id`, nullable })),
    ],
    foreignKeys: references.map(({ parent }) => ({
      columns: [`${parent}_id`],
      references: { table: parent, columns: ['id'] },
    })),
    ...rest,
  };
}

test.for<[string, TableConfig[]]>([
  [
    'a tree shares a unique key with another parent',
    [table('drive'), table('folder', ['drive', 'folder?'], { uniqueKeys: [{ columns: ['folder_id', 'drive_id'] }] })],
  ],
  [
    'tables could each copy a reference from the other',
    [
      table('tenant', ['user?', 'post?', 'video?']),
      table('user', ['post', 'video', 'file']),
      table('post'),
      table('video', ['tenant', 'user']),
      table('file', ['user', 'post', 'video']),
    ],
  ],
])('no cell is computed from itself where %s', async ([, tables]) => {
  const database = await openDatabase({ edition: 2, schemas: [{ name: 'public', tables }] });
  onTestFinished(() => database.close());
  for (const { name } of tables) expect((await database.query(`SELECT * FROM "${name}"`)).rows).toHaveLength(40);
});
