// Prints, as Markdown, what the 22 reports take beside sql.js on the same rows. Fails if one takes ten times as long.
import { type HoloDatabase, openDatabase } from 'holorm';
import initSqlJs, { type Database } from 'sql.js';
import { reports } from '../test/reports/reports.ts';
import { wholesale, wholesaleDdl } from '../test/reports/wholesale.ts';
import { figure, machine, median, printTable, roundsOption } from './report.ts';

const ORDER_LINES = 60_000;
const MOST_RATIO = 10;

async function copyInto(peer: Database, database: HoloDatabase): Promise<void> {
  peer.run('BEGIN');
  for (const { name, columns } of database.explain()) {
    const cells = columns.map((column) => `${column.name}::text`);
    const { rows } = await database.query<Record<string, string>>(`SELECT ${cells} FROM ${name}`);
    const insert = peer.prepare(`INSERT INTO ${name} VALUES (${cells.map(() => '?')})`);
    for (const row of rows) insert.run(Object.values(row));
    insert.free();
  }
  peer.run('COMMIT; ANALYZE');
}

async function time(run: () => unknown): Promise<number> {
  const begun = performance.now();
  await run();
  return performance.now() - begun;
}

const rounds = roundsOption(9);
const config = wholesale(ORDER_LINES);
const database = await openDatabase(config);
const peer = new (await initSqlJs()).Database();
peer.run(wholesaleDdl(config));
await copyInto(peer, database);

const forPeer = reports((date) => `strftime('%Y', ${date})`);
const results: { name: string; own: number; theirs: number }[] = [];
for (const [name, sql] of Object.entries(reports())) {
  const samples: [number, number][] = [];
  // The two take turns, so that a busy moment falls on both. The first round compiles the statement.
  for (let round = 0; round <= rounds; round++)
    samples.push([await time(() => database.query(sql)), await time(() => peer.exec(forPeer[name]!))]);
  const [own, theirs] = [0, 1].map((side) => median(samples.slice(1).map((sample) => sample[side]!)));
  results.push({ name, own: own!, theirs: theirs! });
}

console.log(`Medians of ${rounds} rounds, over ${figure(ORDER_LINES)} order lines. ${machine()}`);
printTable(
  ['Report', 'Holorm, ms', 'sql.js, ms', 'Ratio'],
  results.map(({ name, own, theirs }, at) => [`${at + 1}. ${name}`, ...[own, theirs, own / theirs].map(figure)]),
);
const ratios = results.map(({ own, theirs }) => own / theirs);
const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
console.log(
  `\nThe geometric mean of the ratios is ${figure(mean)}, and the largest is ${figure(Math.max(...ratios))}.`,
);
if (ratios.some((ratio) => ratio > MOST_RATIO)) process.exitCode = 1;
