// Prints, as Markdown, what a CSV dataset costs at start, beside only parsing it. Fails if the cost of a row doubles.
import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { machine, median, roundsOption } from './report.ts';

const WORK = {
  holorm: `await require('holorm').openDatabase({ schemas: [{ name: 'public', tables: [{ name: 't', dataset: { path } }] }] })`,
  parser: `require('csv-parse/sync').parse(require('node:fs').readFileSync(path))`,
};

interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

function run(way: keyof typeof WORK, path: string): Cost {
  const report =
    'JSON.stringify({ seconds: performance.now() / 1000, megabytes: process.resourceUsage().maxRSS / 1024 })';
  const script = `(async (path) => { ${WORK[way]}; console.log(${report}); })(process.argv[1])`;
  return JSON.parse(
    execFileSync(process.execPath, ['-e', script, path], { cwd: join(import.meta.dirname, '..'), encoding: 'utf8' }),
  );
}

function lineOf(row: number): string {
  const mixed = (row * 7919) % 1_000_003;
  return `0${mixed},Item ${mixed.toString(36)},${(mixed / 100).toFixed(2)},${mixed % 500},2024-0${1 + (mixed % 9)}-1${mixed % 10}\n`;
}

const [rounds, folder] = [roundsOption(3), mkdtempSync(join(tmpdir(), 'holorm-bench-'))];
const cases = [10_000, 100_000, 999_000].map((rows) => ({
  rows,
  path: join(folder, `${rows}.csv`),
  holorm: [] as Cost[],
  parser: [] as Cost[],
}));
try {
  for (const { rows, path } of cases)
    writeFileSync(
      path,
      `sku,name,price,stock,added\n${Array.from({ length: rows }, (_, row) => lineOf(row)).join('')}`,
    );
  for (let round = 0; round < rounds; round++) {
    for (const each of cases) for (const way of ['holorm', 'parser'] as const) each[way].push(run(way, each.path));
  }
  console.log(`Medians of ${rounds} rounds. ${machine()}\n`);
  console.log(
    '| Rows | File | Start | Peak memory | Time ÷ parser | Memory ÷ parser |\n| --: | --: | --: | --: | --: | --: |',
  );
  const perRow = cases.map(({ rows, path, holorm, parser }) => {
    const [ours, theirs] = [holorm, parser].map((costs) => (key: keyof Cost) => median(costs.map((cost) => cost[key])));
    const ratios = (['seconds', 'megabytes'] as const).map((key) => (ours!(key) / theirs!(key)).toFixed(1));
    const size = `${(statSync(path).size / 1e6).toFixed(1)} MB`;
    console.log(
      `| ${[rows.toLocaleString('en-US'), size, `${ours!('seconds').toFixed(2)} s`, `${Math.round(ours!('megabytes'))} MB`, ...ratios].join(' | ')} |`,
    );
    return [ours!('seconds') / rows, ours!('megabytes') / rows];
  });
  assert(
    perRow[2]!.every((cost, at) => cost < 2 * perRow[1]![at]!),
    'A row costs twice as much in the largest dataset.',
  );
} finally {
  rmSync(folder, { recursive: true });
}
