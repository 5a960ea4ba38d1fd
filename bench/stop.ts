// Prints, as Markdown, how soon a long statement stops, and how long another client waits meanwhile.
// PostgreSQL is measured too, if HOLORM_TEST_POSTGRES_URL is set. Fails if Holorm misses a goal.
import assert from 'node:assert';
import { type ChildProcess, spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import pg from 'pg';
import { figure, machine, median, printTable, roundsOption } from './report.ts';

/** In milliseconds. */
const GOALS = { stop: 200, lookup: 250 };
const ROUNDS = roundsOption(5);

const CONFIG = {
  scanLimit: 1e12,
  schemas: [
    {
      name: 'public',
      tables: [{ name: 'big', size: 1e9, columns: [{ name: 'id', mode: 'counter' }] }],
    },
  ],
};

/** PostgreSQL has no room for the rows either, so it computes them too. */
const POSTGRES_SETUP = 'CREATE TEMP VIEW big AS SELECT generate_series(1, 1000000000) AS id';
const SETUP = `CREATE TEMP TABLE notes AS SELECT md5(g::text) AS note FROM generate_series(1, 20000) g`;

const SCAN = "SELECT * FROM big WHERE md5(id::text) = '' LIMIT 1";
const PHASES = {
  'A scan that rejects every row': SCAN,
  'An aggregate': 'SELECT sum(id % 7) FROM big',
  'A sort':
    'SELECT max(r) FROM (SELECT rank() OVER (ORDER BY id % 9973) AS r FROM (SELECT id FROM big LIMIT 3000000) b) s',
  'A join of stored rows': 'SELECT count(*) FROM notes a, notes b WHERE a.note || b.note < md5(a.note)',
  'An insert': 'INSERT INTO notes SELECT id::text FROM big WHERE id % 100 = 1',
  'A recursion': 'WITH RECURSIVE r AS (SELECT 1 AS n UNION ALL SELECT n + 1 FROM r) SELECT max(n) FROM r',
  'A sleep': 'SELECT pg_sleep(60)',
};

interface Server {
  readonly url: string;
  readonly setup: string;
}

type Client = pg.Client & { readonly processID: number; readonly secretKey: number };

async function clientOf(url: string, setup = ''): Promise<Client> {
  const client = new pg.Client(url).on('error', () => {});
  await client.connect();
  await client.query(setup);
  return client as Client;
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const begun = performance.now();
  await work();
  return performance.now() - begun;
}

/** The moment is random, so that the rounds meet different parts of the work. */
const moment = (): number => randomInt(100, 1000);

const failing = (query: Promise<unknown>, code: string): Promise<void> => assert.rejects(query, { code });

/** How late `statement_timeout` is, how long `pg_cancel_backend` takes, and the slowest of another client's lookups. */
async function measurePhase(runner: Client, other: Client, sql: string): Promise<number[]> {
  const limit = moment();
  await runner.query(`SET statement_timeout = ${limit}`);
  const late = (await timed(() => failing(runner.query(sql), '57014'))) - limit;
  await runner.query('RESET statement_timeout');
  const stopped = failing(runner.query(sql), '57014');
  let lookup = 0;
  for (const end = performance.now() + moment(); performance.now() < end; await sleep(5))
    lookup = Math.max(lookup, await timed(() => other.query('SELECT * FROM keys WHERE id = 7')));
  const cancel = () => Promise.all([other.query('SELECT pg_cancel_backend($1)', [runner.processID]), stopped]);
  return [late, await timed(cancel), lookup];
}

function sendCancelRequest({ host, port, processID, secretKey }: Client): void {
  const packet = Buffer.alloc(16);
  for (const [at, word] of [16, 80_877_102, processID, secretKey].entries()) packet.writeInt32BE(word, 4 * at);
  connect(port, host).end(packet);
}

/** Each stops the scan, which holds advisory lock 1. It has stopped once another client has that lock. */
const WAYS: Record<string, (runner: Client, other: Client) => unknown> = {
  'A cancel request': sendCancelRequest,
  '`pg_terminate_backend`': (runner, other) => other.query('SELECT pg_terminate_backend($1)', [runner.processID]),
  'The client goes away': (runner) => runner.connection.stream.destroy(),
};

async function measureWay(server: Server, other: Client, stop: (typeof WAYS)[string]): Promise<number> {
  const runner = await clientOf(server.url, server.setup);
  runner.query(`SELECT pg_advisory_xact_lock(1); ${SCAN}`).catch(() => {});
  await sleep(moment());
  const time = await timed(async () => {
    await stop(runner, other);
    await other.query('SELECT pg_advisory_xact_lock(1)');
  });
  await runner.end();
  return time;
}

async function rounds<T>(measure: () => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  while (results.length < ROUNDS) results.push(await measure());
  return results;
}

/** By the name of a row: its samples, for each column. */
type Samples = Map<string, number[][]>;

async function measureServer(server: Server, temp: string): Promise<Samples> {
  const samples: Samples = new Map();
  const runner = await clientOf(server.url, `${server.setup}; ${SETUP.replace('TEMP', temp)}`);
  const keys = `CREATE ${temp} TABLE keys (id int PRIMARY KEY); INSERT INTO keys VALUES (7)`;
  const other = await clientOf(server.url, keys);
  for (const [name, sql] of Object.entries(PHASES)) {
    const results = await rounds(() => measurePhase(runner, other, sql));
    samples.set(
      name,
      [0, 1, 2].map((column) => results.map((result) => result[column]!)),
    );
  }
  for (const [name, stop] of Object.entries(WAYS))
    samples.set(name, [await rounds(() => measureWay(server, other, stop))]);
  await Promise.all([runner.end(), other.end()]);
  return samples;
}

async function withHolorm<T>(use: (url: string, child: ChildProcess) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'holorm-bench-'));
  await writeFile(join(folder, 'big.json'), JSON.stringify(CONFIG));
  const cli = fileURLToPath(new URL('../dist/cli.mjs', import.meta.url));
  const args = [cli, 'serve', 'big.json', '--port', '0', '--state', 'state.json'];
  const child = spawn(process.execPath, args, { cwd: folder, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  try {
    return await use(String(await once(child.stdout, 'data')).trim(), child);
  } finally {
    child.kill();
    await exited;
    await rm(folder, { recursive: true });
  }
}

/** Until the client is told, and until the server has saved and exited. */
async function measureSignal(url: string, child: ChildProcess): Promise<number[]> {
  const runner = await clientOf(url, 'CREATE TABLE saved AS SELECT 1 AS n');
  const stopped = failing(runner.query(SCAN), '57P01');
  await sleep(moment());
  child.kill('SIGTERM');
  return Promise.all([timed(() => stopped), timed(() => once(child, 'exit'))]);
}

const ours = await withHolorm((url) => measureServer({ url, setup: '' }, ''));
const signals = await rounds(() => withHolorm(measureSignal));
ours.set('SIGTERM', [signals.map(([stopped]) => stopped!)]);
const postgresUrl = process.env.HOLORM_TEST_POSTGRES_URL;
// Unless it is asked to, PostgreSQL does not notice that a client has gone.
const setup = `${POSTGRES_SETUP}; SET client_connection_check_interval = 10`;
const theirs = postgresUrl ? await measureServer({ url: postgresUrl, setup }, 'TEMP') : undefined;

const cell = (times: readonly number[] | undefined): string =>
  times ? `${figure(median(times))} (${figure(Math.max(...times))})` : '';
const row = (name: string): string[] => [
  name,
  ...ours.get(name)!.flatMap((times, column) => [cell(times), cell(theirs?.get(name)?.[column])]),
];
console.log(`${machine()} Milliseconds: the median of ${ROUNDS} rounds, and the worst.`);
printTable(
  ['During', ...['Timeout is late by', 'Cancel takes', 'Slowest lookup'].flatMap((head) => [head, 'PostgreSQL'])],
  Object.keys(PHASES).map(row),
);
printTable(['A scan is stopped by', 'Holorm', 'PostgreSQL'], [...Object.keys(WAYS), 'SIGTERM'].map(row));
console.log(`\nAfter SIGTERM, the server has saved and exited in ${cell(signals.map(([, exited]) => exited!))}.`);

for (const [name, columns] of ours) {
  for (const [column, times] of columns.entries())
    assert(Math.max(...times) <= (column === 2 ? GOALS.lookup : GOALS.stop), `A goal is missed: ${name}`);
}
