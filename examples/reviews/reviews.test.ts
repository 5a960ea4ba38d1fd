import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { expect, onTestFinished, test } from 'vitest';

test('every exported review speaks of its own product', { timeout: 60_000 }, async () => {
  const out = mkdtempSync(join(tmpdir(), 'holorm-reviews-'));
  onTestFinished(() => rmSync(out, { recursive: true }));
  const command = ['node_modules/holorm/dist/cli.mjs', 'export', 'reviews.yaml', out, '--format', 'parquet'];
  execFileSync(process.execPath, command, { stdio: 'pipe' });

  const duckdb = await (await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' })).connect();
  const grounded = await duckdb.runAndReadAll(
    `SELECT count(*)::int, min(sku) FROM read_parquet($1) JOIN read_parquet($2) ON sku = product_sku
     WHERE contains(body, name) AND contains(body, CASE WHEN rating >= 4 THEN feature ELSE price::text END)`,
    [join(out, 'reviews.parquet'), join(out, 'products.parquet')],
  );
  expect(grounded.getRowsJson()).toEqual([[10_000, '00412']]);

  const [first] = readFileSync(join(out, 'reviews.chat.jsonl'), 'utf8').split('\n');
  expect(JSON.parse(first)).toMatchObject({ id: 1, messages: [{ role: 'user' }, { role: 'assistant' }] });
});
