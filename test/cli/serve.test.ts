import { readdirSync, readFileSync, renameSync, symlinkSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadConfig } from '@holorm/files';
import { expect, test, vi } from 'vitest';
import { clientOf } from '../server/support.ts';
import { open } from '../state/support.ts';
import { LARGE_CONFIG, LONG_WORK } from '../support/long-work.ts';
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

test.skipIf(process.platform === 'win32').each(['SIGHUP', 'SIGQUIT', 'SIGUSR2', 'SIGINT'])(
  '%s saves the state, even if it comes twice, and leaves no lock',
  async (signal) => {
    const folder = project();
    const { child, client, ended } = await serving(folder, 'app.yaml', '--state', 'state.json');
    await client.query(ADD);
    child.kill(signal);
    child.kill(signal);
    await ended;
    expect(readFileSync(join(folder, 'state.json'), 'utf8')).toContain('"new"');
    expect(readdirSync(folder).filter((name) => name.startsWith('.'))).toEqual([]);
    // nodemon restarts only a process that its signal has ended.
    if (signal !== 'SIGINT') expect(child.signalCode).toBe(signal);
  },
);

test('a state file has one writer, under any name, and any number of readers', async () => {
  const folder = project();
  symlinkSync('state.json', join(folder, 'link.json'));
  const first = await serving(folder, 'app.yaml', '--state', 'link.json');
  expect(await holorm(folder, 'serve', 'app.yaml', '--port', '0', '--state', 'state.json')).toMatchObject({
    code: 3,
    stderr: expect.stringContaining(`state.json is in use by process ${first.child.pid}`),
  });
  const database = await open(await loadConfig(join(folder, 'app.yaml')));
  await database.loadState(join(folder, 'state.json'));
  await expect(database.saveState(join(folder, 'state.json'))).rejects.toMatchObject({ code: 'STATE_IN_USE' });
  await database.saveState(join(folder, 'other.json'));
  expect(await (await serving(folder, 'app.yaml', '--state', 'state.json', '--read-only')).count()).toBe(3);
});

test('a server whose file was replaced stops, and keeps its changes beside it', async () => {
  const folder = project();
  const { client, ended } = await serving(folder, 'app.yaml', '--state', 'state.json');
  const database = await open(await loadConfig(join(folder, 'app.yaml')));
  await database.query("INSERT INTO items (label) VALUES ('theirs')");
  await database.saveState(join(folder, 'other.json'));
  renameSync(join(folder, 'other.json'), join(folder, 'state.json'));
  await client.query(ADD);
  const { code, stderr } = await ended;
  expect(code).toBe(3);
  expect(readFileSync(join(folder, /changes are in (\S+)\./.exec(stderr)[1]), 'utf8')).toContain('"new"');
  expect(readFileSync(join(folder, 'state.json'), 'utf8')).toContain('"theirs"');
});

test('a kill amid saves leaves a whole file, and nothing that outlasts the next run', async () => {
  const folder = project();
  const { child, client, ended } = await serving(folder, 'app.yaml', '--state', 'state.json');
  const BULK = "INSERT INTO items (label) SELECT 'bulk' FROM generate_series(1, 5000)";
  await client.query(BULK);
  await vi.waitFor(() => expect(readFileSync(join(folder, 'state.json'), 'utf8')).toContain('bulk'), {
    timeout: 30_000,
  });
  const watcher = watch(folder, (_, name) => name.endsWith('.tmp') && child.kill('SIGKILL'));
  await client.query(BULK);
  await ended;
  watcher.close();
  const next = await serving(folder, 'app.yaml', '--state', 'state.json');
  expect([5003, 10_003]).toContain(await next.count());
  next.child.kill();
  await next.ended;
  expect(readdirSync(folder).sort()).toEqual(['app.yaml', 'state.json']);
});

test('--reset-every undoes changes', async () => {
  const { client, count } = await serving(project(), 'app.yaml', '--reset-every', '200ms');
  expect((await client.query(`${ADD} RETURNING id`)).rows).toEqual([{ id: 4 }]);
  await vi.waitFor(async () => expect(await count()).toBe(3), { timeout: 30_000 });
});

test('a signal stops a statement that is computing, and what was committed is saved', async () => {
  const folder = project();
  writeFileSync(join(folder, 'large.json'), JSON.stringify(LARGE_CONFIG));
  const { url, client, child, ended } = await serving(folder, 'large.json', '--state', 'state.json');
  const scan = client.query(`SELECT pg_advisory_lock(1); ${LONG_WORK['an aggregate']}`).catch(({ code }) => code);
  const other = await clientOf(url);
  await vi.waitUntil(
    async () => (await other.query('SELECT NOT pg_try_advisory_xact_lock(1) AS on')).rows[0].on,
    20_000,
  );
  await other.query("INSERT INTO log (note) VALUES ('kept')");
  child.kill('SIGTERM');
  expect([await scan, (await ended).code]).toEqual(['57P01', 0]);
  expect(readFileSync(join(folder, 'state.json'), 'utf8')).toContain('kept');
});
