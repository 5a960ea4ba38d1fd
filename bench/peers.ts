// Prints, as Markdown, how Holorm stands beside its peers and its goals, and redraws the README's chart.
// Fails if its start or its memory grows with the tables.
import { writeFileSync } from 'node:fs';
import { chartOf } from './peers/chart.ts';
import { type Case, measure, type Results, serverUrl } from './peers/measure.ts';
import { figure, machine, printTable, roundsOption } from './report.ts';

const [FEW, MANY, MILLION, HUGE] = [50, 100_000, 1e6, 1e9];
const PEERS = ['better-sqlite3', 'sql.js', 'pg-mem', 'PGlite', ...(serverUrl ? ['PostgreSQL'] : [])];
const TOLERANCE = 1.2;

const rounds = roundsOption(9);
const at = (sizes: number[], ...databases: string[]): Case[] =>
  sizes.flatMap((size) => databases.map((database): Case => [database, size]));

const calls = await measure('calls.js', [...at([FEW, MANY], 'Holorm', ...PEERS), ['Holorm', HUGE]], rounds);
const again = await measure('again.js', at([FEW, MANY], 'Holorm', 'sql.js'), rounds);
const entities = await measure('entities.js', at([50, 100, 200], 'Holorm', 'sql.js'), rounds);
const sums = await measure('sum.js', at([MILLION], 'Holorm', 'better-sqlite3', 'sql.js'), rounds);
const mikro = await measure('mikro-orm.js', [...at([FEW, MANY], 'Holorm', 'PGlite'), ['Holorm', HUGE]], rounds);
const bare = await measure('no-orm.js', [...at([FEW, MANY], 'Holorm', 'sql.js'), ['Holorm', HUGE]], rounds);

/** A peer's figure is followed by its ratio to Holorm's at the same size. */
function print(title: string, results: Results, heads: Record<string, string>, sizes = 'Rows'): void {
  console.log(`\n### ${title}`);
  const rows = results.cases.map(([database, size]) => {
    const [own, ours] = [results.of(database, size), results.of('Holorm', size)];
    const cell = (name: string): string =>
      own[name] === undefined
        ? ''
        : figure(own[name]) + (database === 'Holorm' ? '' : ` (${figure(own[name] / ours[name]!)}×)`);
    return [database, size.toLocaleString('en'), ...Object.keys(heads).map(cell)];
  });
  printTable(['Database', sizes, ...Object.values(heads)], rows);
}

/** Holorm's highest figure at any size, so that a goal is met only if it is met at all. */
const worst = (name: string): number => Math.max(...[FEW, MANY, HUGE].map((size) => calls.of('Holorm', size)[name]!));
const against = (peer: string, name: string, size = FEW): number =>
  calls.of('Holorm', size)[name]! / calls.of(peer, size)[name]!;
const callGoals = (name: string, label: string): [string, number, number][] =>
  [FEW, MANY].map((size) => [`${label} ÷ sql.js, ${figure(size)} rows`, against('sql.js', name, size), 1]);
const [ours, started] = [again.of('Holorm', FEW), (name: string, size: number) => entities.of(name, size).start!];
const summed = (name: string): number => sums.of('Holorm', MILLION)[name]! / sums.of('better-sqlite3', MILLION)[name]!;

const goals: [what: string, measured: number, most: number][] = [
  ['First row at any size ÷ sql.js with 50 rows', worst('start') / calls.of('sql.js', FEW).start!, 1.25],
  ['First row ÷ sql.js, 100,000 rows', against('sql.js', 'start', MANY), 1.25],
  ['First row at any size ÷ PGlite with 50 rows', worst('start') / calls.of('PGlite', FEW).start!, 0.05],
  ...callGoals('findOneBy', '`findOneBy`'),
  ...callGoals('withRelation', '`findOne` with a relation'),
  ...callGoals('save', '`save`'),
  ['Memory after the first join, at any size, in MB', worst('memory'), 100],
  ['Reset ÷ truncating and refilling on sql.js, 50 rows', ours.reset! / again.of('sql.js', FEW).reset!, 0.01],
  ['A second data source ÷ the first', ours.second! / ours.first!, 0.1],
  ['`holo.fork()` ÷ the first start', ours.fork! / ours.first!, 0.01],
  ['`source.fork()` ÷ the first start', ours.sourceFork! / ours.first!, 0.01],
  ['Start with 200 entities ÷ with 100', started('Holorm', 200) / started('Holorm', 100), 2],
  ['Start with 200 entities ÷ sql.js', started('Holorm', 200) / started('sql.js', 200), 1],
  ['`SUM` ÷ native SQLite', summed('sum'), 3],
  ['`SUM` that has to scan ÷ native SQLite', summed('scan'), 3],
];

console.log(`Medians of ${rounds} cold processes each. ${machine()}\n\n### Goals`);
printTable(
  ['Figure', 'Measured', 'Goal', 'Met'],
  goals.map(([what, measured, most]) => [what, figure(measured), `≤ ${most}`, measured <= most ? 'yes' : '**no**']),
);
const START = { start: 'First row, ms', memory: 'Memory, MB' };
print('TypeORM: start', calls, {
  start: START.start,
  firstJoin: 'First join, ms',
  memory: START.memory,
  lastMemory: 'After the calls, MB',
});
print('TypeORM: calls', calls, {
  findOneBy: '`findOneBy`, ms',
  withRelation: 'With a relation, ms',
  save: '`save`, ms',
});
print('MikroORM', mikro, { ...START, findOne: '`findOne`, ms', page: '`find`, ms', flush: '`flush`, ms' });
print('No ORM', bare, START);
print('Clean rows again', again, {
  second: 'Second data source, ms',
  sourceFork: '`source.fork()`, ms',
  fork: '`holo.fork()`, ms',
  reset: 'Reset, ms',
});
print('Many entities', entities, { start: START.start }, 'Entities');
print('Sums', sums, { sum: '`SUM`, ms', scan: 'With a scan, ms' });

const panel = (title: string, name: string, unit: string) => ({
  title,
  unit,
  bars: ['Holorm', ...PEERS].map((database) => [database, calls.of(database, MANY)[name]!] as const),
});
writeFileSync(
  new URL('../docs/peers.svg', import.meta.url),
  chartOf('Through TypeORM, with 100,000 rows a table. Shorter is better.', [
    panel('Import to first row', 'start', 'ms'),
    panel('findOneBy', 'findOneBy', 'ms'),
    panel('Process memory', 'memory', 'MB'),
  ]),
);

for (const name of ['start', 'memory']) {
  if (calls.of('Holorm', HUGE)[name]! <= TOLERANCE * calls.of('Holorm', FEW)[name]!) continue;
  console.error(`The ${name} of a billion rows is more than ${TOLERANCE} times that of ${FEW}.`);
  process.exitCode = 1;
}
