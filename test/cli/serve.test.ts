import { readFileSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { clientOf } from '../server/support.ts';
import { configOf, holorm, launch, project } from './support.ts';

async function serving(folder: string, ...args: string[]) {
  const running = launch(folder, 'serve', '--port', '0', ...args);
  const url = (await running.until(/postgres:\S+\n/)).trim();
  const client = await clientOf(url);
  const count = async () => (await client.query('SELECT count(*)::int FROM items')).rows[0].count;
  return { ...running, url, client, count };
}

const ADD = "INSERT INTO items (label) VALUES ('new')";

test('it listens on loopback, refuses writes when told, and names a port that is taken', async () => {
  const folder = project();
  const { url, client } = await serving(folder, 'app.yaml', '--read-only');
  await expect(client.query(ADD)).rejects.toMatchObject({ code: '25006' });
  expect(new URL(url).hostname).toBe('127.0.0.1');
  expect(await holorm(folder, 'serve', 'app.yaml', '--port', new URL(url).port)).toMatchObject({
    code: 4,
    stderr: expect.stringContaining('the port is taken'),
  });
});

test('--watch reloads, and keeps the old config while the new one is bad', async () => {
  const folder = project();
  const { until, count } = await serving(folder, 'app.yaml', '--watch');
  writeFileSync(join(folder, 'app.yaml'), configOf(5, 'sead: 1'));
  await until(/Did you mean 'seed'.*Still serving/s);
  expect(await count()).toBe(3);
  writeFileSync(join(folder, 'app.yaml'), configOf(5));
  await until(/Reloaded/);
  expect(await count()).toBe(5);
});

test("--watch follows a module's imports", async () => {
  const folder = project();
  writeFileSync(join(folder, 'size.ts'), 'export const size: number = 2');
  writeFileSync(
    join(folder, 'app.ts'),
    "import { size } from './size'; export default { schemas: [{ name: 'public', tables: [{ name: 'items', size, columns: [{ name: 'x' }] }] }] }",
  );
  const { until, count } = await serving(folder, 'app.ts', '--watch');
  writeFileSync(join(folder, 'size.ts'), 'export const size: number = 44');
  await until(/Reloaded/);
  expect(await count()).toBe(44);
});

test('--state keeps changes across a restart, even under the clock, and a reload loses none', async () => {
  const folder = project(3, 'now: now');
  const first = await serving(folder, 'app.yaml', '--state', 'state.json');
  await first.client.query(ADD);
  first.child.kill('SIGTERM');
  expect((await first.ended).code).toBe(0);

  const { client, count, until } = await serving(folder, 'app.yaml', '--state', 'state.json', '--watch');
  await client.query(ADD);
  writeFileSync(join(folder, 'app.yaml'), configOf(3, 'now: now # a comment'));
  await until(/Reloaded/);
  writeFileSync(join(folder, 'app.yaml'), configOf(9, 'now: now'));
  await until(/was 3 and is 9.*Still serving/s);
  expect(await count()).toBe(5);
});

test('a kill amid saves leaves a whole file', async () => {
  const folder = project();
  const { child, client, ended } = await serving(folder, 'app.yaml', '--state', 'state.json');
  const BULK = "INSERT INTO items (label) SELECT 'bulk' FROM generate_series(1, 5000)";
  await client.query(BULK);
  await vi.waitFor(() => expect(readFileSync(join(folder, 'state.json'), 'utf8')).toContain('bulk'), {
    timeout: 30_000,
  });
  // The next entry of the folder is the draft of a save.
  const watcher = watch(folder, () => child.kill('SIGKILL'));
  await client.query(BULK);
  await ended;
  watcher.close();
  expect([5003, 10_003]).toContain(await (await serving(folder, 'app.yaml', '--state', 'state.json')).count());
});

test('--reset-every undoes changes', async () => {
  const { client, count } = await serving(project(), 'app.yaml', '--reset-every', '200ms');
  expect((await client.query(`${ADD} RETURNING id`)).rows).toEqual([{ id: 4 }]);
  await vi.waitFor(async () => expect(await count()).toBe(3), { timeout: 30_000 });
});
