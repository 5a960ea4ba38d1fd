// Prints, as Markdown, what reset, snapshot, restore and fork cost. Fails if that grows with the table or the writes.
import assert from 'node:assert';
import { mkdtemp, rm, stat } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openDatabase } from 'holorm';
import { machine, median, roundsOption } from './report.ts';

const CONSTANT = ['reset', 'snapshot', 'restore', 'fork'] as const;
/** The last shows that no work is put off until the next query. Its search grows with the logarithm of the size. */
const OPERATIONS = [...CONSTANT, 'restore and find a row'] as const;
const WRITES = 100_000;
/** The calls take about as long as reading the clock does, so only a larger factor says anything. */
const MOST_GROWTH = 2;

/** Each call starts from the written state, and gives the microseconds of its operation alone. */
type Measurements = Record<(typeof OPERATIONS)[number], () => Promise<number>>;

interface Case {
  readonly cells: readonly [database: string, rows: number, writes: number];
  readonly callsPerRound: number;
  readonly trials: Measurements;
}

async function timed<T>(operation: () => T | Promise<T>, cleanUp?: (result: T) => unknown): Promise<number> {
  const begun = performance.now();
  const pending = operation();
  const result = pending instanceof Promise ? await pending : pending;
  const microseconds = (performance.now() - begun) * 1000;
  await cleanUp?.(result);
  return microseconds;
}

async function writtenDatabase(size: number, writes: number) {
  const columns = [
    { name: 'id', mode: 'counter' },
    { name: 'email', type: 'text', unique: true },
  ] as const;
  const tables = [{ name: 'users', size, writeable: true, columns }];
  const database = await openDatabase({ schemas: [{ name: 'public', tables }] });
  await database.query(`INSERT INTO users (email) SELECT 'new' || n FROM generate_series(1, ${writes}) n`);
  return database;
}

async function holorm(size: number, writes: number): Promise<Case> {
  const database = await writtenDatabase(size, writes);
  const written = database.snapshot();
  const restoreAndFind = () => {
    database.restore(written);
    return database.query("SELECT id FROM users WHERE email = 'new1'");
  };
  const trials: Measurements = {
    reset: () =>
      timed(
        () => database.reset(),
        () => database.restore(written),
      ),
    snapshot: () => timed(() => database.snapshot()),
    restore: () => timed(() => database.restore(written)),
    fork: () =>
      timed(
        () => database.fork(),
        (fork) => fork.close(),
      ),
    'restore and find a row': () => timed(restoreAndFind, ({ rows }) => assert.equal(rows[0]?.id, size + 1)),
  };
  return { cells: ['Holorm', size, writes], callsPerRound: 200, trials };
}

/** Its snapshot is the bytes of the database, and it goes back by opening them. */
async function sqlJs(size: number, writes: number): Promise<Case> {
  const { Database } = await createRequire(import.meta.url)('sql.js')();
  const database = new Database();
  const fill = (prefix: string, count: number) =>
    database.run(`WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ${count})
      INSERT INTO users (email) SELECT '${prefix}' || i FROM n`);
  database.run('CREATE TABLE users (id integer PRIMARY KEY, email text UNIQUE)');
  fill('user', size);
  const seeded: Uint8Array = database.export();
  fill('new', writes);
  const written: Uint8Array = database.export();
  const opening = (bytes: () => Uint8Array, sql?: string) => () =>
    timed(
      () => (sql ? new Database(bytes()).run(sql) : new Database(bytes())),
      (opened) => opened.close(),
    );
  const trials: Measurements = {
    reset: opening(() => seeded),
    snapshot: () => timed(() => database.export()),
    restore: opening(() => written),
    fork: opening(() => database.export()),
    'restore and find a row': opening(() => written, "SELECT id FROM users WHERE email = 'new1'"),
  };
  return { cells: ['sql.js', size, writes], callsPerRound: 5, trials };
}

/** Each round runs every case, so that a busy moment falls on all alike. The first only warms the code. */
async function measure(cases: readonly Case[], rounds: number): Promise<number[][]> {
  const samples = cases.map(() => OPERATIONS.map((): number[] => []));
  for (let round = 0; round <= rounds; round++) {
    for (const [at, operation] of OPERATIONS.entries()) {
      for (const [i, { trials, callsPerRound }] of cases.entries()) {
        for (let call = 0; call < callsPerRound; call++) {
          const microseconds = await trials[operation]();
          if (round > 0) samples[i]![at]!.push(microseconds);
        }
      }
    }
  }
  return samples.map((ofCase) => ofCase.map(median));
}

async function reportStateFile(): Promise<void> {
  const [database, folder] = [await writtenDatabase(1e9, WRITES), await mkdtemp(join(tmpdir(), 'holorm-bench-'))];
  const file = join(folder, 'state.json');
  const times = [await timed(() => database.saveState(file)), await timed(() => database.loadState(file))];
  const [save, load] = times.map((microseconds) => (microseconds / 1000).toFixed(0));
  const megabytes = ((await stat(file)).size / 1e6).toFixed(1);
  await rm(folder, { recursive: true });
  console.log(`\n${formatCell(WRITES)} written rows save in ${save} ms and load in ${load} ms, as ${megabytes} MB.`);
}

const formatCell = (cell: string | number): string => cell.toLocaleString('en');
const formatTime = (microseconds: number): string =>
  `${microseconds.toLocaleString('en', { maximumSignificantDigits: 2 })} µs`;

const rounds = roundsOption(15);
const cases = [
  await holorm(50, 1),
  await holorm(1e9, 1),
  await holorm(50, WRITES),
  await holorm(1e9, WRITES),
  await sqlJs(50, 1),
  await sqlJs(100_000, WRITES),
];
const medians = await measure(cases, rounds);

console.log(`Medians over ${rounds} rounds. ${machine()}\n`);
console.log(`| Database | Rows | Rows written | ${OPERATIONS.join(' | ')} |`);
console.log(`|---|--:|--:|${'--:|'.repeat(OPERATIONS.length)}`);
for (const [i, { cells }] of cases.entries()) {
  console.log(`| ${[...cells.map(formatCell), ...medians[i]!.map(formatTime)].join(' | ')} |`);
  const grown = CONSTANT.filter((_, at) => medians[i]![at]! > MOST_GROWTH * medians[0]![at]!);
  if (cells[0] !== 'Holorm' || grown.length === 0) continue;
  console.error(`${grown.join(', ')} took over ${MOST_GROWTH} times as long as on the smallest database.`);
  process.exitCode = 1;
}
await reportStateFile();
