// Prints, as Markdown, how fast a PostgreSQL table is filled. Fails if Holorm misses one of its goals.
import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { figure, machine, median, printTable, roundsOption } from './report.ts';

const MILLION = 1_000_000;
const TABLE = `CREATE TABLE people (id serial PRIMARY KEY, name text NOT NULL, email text NOT NULL, age integer NOT NULL,
  balance numeric(10,2) NOT NULL, joined timestamptz NOT NULL)`;

const CASES = [
  { label: '`psql \\copy` from a ready file', way: 'copy', rows: MILLION },
  { label: 'Holorm', way: 'holorm', rows: MILLION },
  { label: 'Holorm', way: 'holorm', rows: 10 * MILLION },
  { label: 'drizzle-seed', way: 'drizzle', rows: MILLION },
  { label: "Faker with TypeORM's `save`", way: 'faker', rows: MILLION },
].map((each) => ({ ...each, rates: [] as number[], megabytes: [] as number[] }));

const server = process.env.HOLORM_TEST_POSTGRES_URL;
assert(server, 'Set HOLORM_TEST_POSTGRES_URL to a PostgreSQL server on which a database may be created.');
const [rounds, folder, url] = [roundsOption(3), mkdtempSync(join(tmpdir(), 'holorm-bench-')), new URL(server)];
const database = `holorm_bench_${process.pid}`;
url.pathname = `/${database}`;

function run(way: string, rows: number): { seconds: number; megabytes: number } {
  const args = [join(import.meta.dirname, 'seed/seeders.js'), way, url.href, String(rows), folder];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

const [admin, client] = [new pg.Client(server), new pg.Client(url.href)];
await admin.connect();
await admin.query(`CREATE DATABASE ${database}`);
try {
  await client.connect();
  run('file', MILLION);
  for (let round = 0; round < rounds; round++) {
    for (const { way, rows, rates, megabytes } of CASES) {
      await client.query(`DROP TABLE IF EXISTS people; ${TABLE}`);
      const result = run(way, rows);
      assert.equal((await client.query('SELECT count(*)::int FROM people')).rows[0].count, rows);
      rates.push(rows / result.seconds);
      megabytes.push(result.megabytes);
    }
  }
} finally {
  await client.end();
  await admin.query(`DROP DATABASE ${database} WITH (FORCE)`);
  await admin.end();
  rmSync(folder, { recursive: true });
}

const [copy, holorm, , ...seeders] = CASES.map(({ rates }) => median(rates));
console.log(`Medians of ${rounds} rounds. ${machine()}`);
printTable(
  ['Way', 'Rows', 'Rows a second', '÷ `\\copy`', 'Peak memory'],
  CASES.map(({ label, way, rows, rates, megabytes }) => [
    label,
    ...[rows, Math.round(median(rates) / 1000) * 1000].map(figure),
    (median(rates) / copy!).toFixed(2),
    way === 'copy' ? '' : `${figure(median(megabytes))} MB`,
  ]),
);
assert(holorm! >= 0.7 * copy!, 'Holorm is under 0.7 times the rate of \\copy.');
assert(holorm! >= 6 * Math.max(...seeders), 'Holorm is under 6 times the rate of a seeder.');
assert(
  CASES.every(({ way, megabytes }) => way !== 'holorm' || median(megabytes) < 200),
  'Holorm took 200 MB or more.',
);
