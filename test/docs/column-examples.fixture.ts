import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadConfig, openDatabase } from '@holorm/files';

/** What the page shows for the first rows of its sample table, with those keys as the column `x`. */
export async function firstRows(page: string, keys: string): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'holorm-columns-'));
  const isOutside = (at: number): boolean =>
    keys.slice(0, at).split('{').length === keys.slice(0, at).split('}').length;
  const block = keys.replace(/, (?=\w+: )/g, (comma, at) => (isOutside(at) ? '\n            ' : comma));
  writeFileSync(
    join(folder, 'samples.yaml'),
    `${/# samples.yaml\n([^`]*)/.exec(page)![1]}          - name: x\n            ${block}`,
  );
  const database = await openDatabase(
    await loadConfig(join(folder, 'samples.yaml')).finally(() => rmSync(folder, { recursive: true })),
  );
  const own = database
    .explain()[0]
    .columns.slice(3)
    .map(({ name }) => `coalesce(${name}::text, 'NULL')`);
  const { rows } = await database.query(`SELECT concat_ws(' and ', ${[...own, 'NULL']}) AS x FROM samples LIMIT 4`);
  await database.close();
  return own.length > 0 ? rows.map(({ x }) => `\`${x}\``).join(', ') : 'No column';
}
