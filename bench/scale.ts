// Prints, as Markdown, what everyday ORM calls take at each size. Fails if one is slow at a billion rows.
import { HoloDataSource } from 'holorm/typeorm';
import { DataSource } from 'typeorm';
import { CALLS, type Call } from '../test/scale/calls.ts';
import { hints, options, write } from '../test/scale/store.ts';
import { openDataSources } from '../test/typeorm/differential/data-sources.ts';
import { machine, median, roundsOption } from './report.ts';

interface Subject {
  readonly title: string;
  readonly size: number;
  readonly source: DataSource;
}

/** At a billion rows a call may take this long, or that many times its time at 10^4. Writes may double either. */
const GOAL = { milliseconds: 25, factor: 10 };
const WRITTEN = 100_000;

async function holorm(exponent: number, written = 0): Promise<Subject> {
  const size = 10 ** exponent;
  const source = await new HoloDataSource(options, hints(size)).initialize();
  if (written > 0) await write(source.manager, size, written);
  return { title: `10^${exponent}${written > 0 ? ', written' : ''}`, size, source };
}

async function time({ source, size }: Subject, { run }: Call): Promise<number> {
  const runner = source.createQueryRunner();
  await runner.startTransaction();
  const begun = performance.now();
  await run(runner.manager, size);
  const milliseconds = performance.now() - begun;
  await runner.rollbackTransaction();
  await runner.release();
  return milliseconds;
}

const rounds = roundsOption(9);
const pair = await openDataSources(options.entities, hints(1e4));
const real = await new DataSource({ ...options, url: pair.url, poolSize: 1 }).initialize();
await real.query('ANALYZE');
const peerName = process.env.HOLORM_TEST_POSTGRES_URL ? 'PostgreSQL' : 'PGlite';
const peer: Subject = { title: `${peerName} 10^4`, size: 1e4, source: real };
const [small, huge, written] = [await holorm(4), await holorm(9), await holorm(9, WRITTEN)];
const subjects = [await holorm(3), small, await holorm(6), huge, written, await holorm(12), peer];

console.log(`Milliseconds, as medians of ${rounds} rounds. ${machine()}\n`);
console.log(`| Call | ${subjects.map(({ title }) => title).join(' | ')} | 10^9 ÷ peer |`);
console.log(`|---|${'--:|'.repeat(subjects.length + 1)}`);
for (const call of CALLS) {
  const samples = new Map(subjects.map((subject): [Subject, number[]] => [subject, []]));
  // Each round runs every size once, so that a busy moment falls on all alike. The first compiles the statement.
  for (let round = 0; round <= rounds; round++) {
    for (const subject of subjects) samples.get(subject)!.push(await time(subject, call));
  }
  const at = (subject: Subject): number => median(samples.get(subject)!.slice(1));
  const figures = [...subjects.map(at), at(huge) / at(peer)];
  console.log(`| ${call.name} | ${figures.map((figure) => figure.toFixed(figure < 10 ? 2 : 0)).join(' | ')} |`);
  const allowed = Math.max(GOAL.milliseconds, GOAL.factor * at(small));
  if (at(huge) > allowed || at(written) > 2 * allowed) {
    console.error(`"${call.name}" misses its goal of ${allowed.toFixed(0)} ms, or twice that under writes.`);
    process.exitCode = 1;
  }
}
for (const { source } of subjects) await source.destroy();
await pair.close();
