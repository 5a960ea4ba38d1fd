// Prints, as Markdown, what it costs a cold process to get its first row. Fails if that grows with the table.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { machine, median, roundsOption } from './report.ts';

interface Sample {
  readonly milliseconds: number;
  readonly megabytes: number;
}

const SMALL = 50;
const HUGE = 1_000_000_000;
const TOLERANCE = 0.2;

const GROUPS = [
  { title: 'SQL alone', script: 'sql.js' },
  { title: 'Through TypeORM, its own load aside', script: 'typeorm.js' },
];

/** The peer stores its rows, so it stops at a size that it can fill. */
const CASES = [
  { database: 'Holorm', rows: SMALL },
  { database: 'Holorm', rows: HUGE },
  { database: 'sql.js', rows: SMALL },
  { database: 'sql.js', rows: 100_000 },
];

const rounds = roundsOption(15);

function sample(script: string, { database, rows }: (typeof CASES)[number]): Sample {
  const args = [join(import.meta.dirname, 'start', script), database, String(rows)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

/** Each round runs every case once, so that a busy moment falls on all alike. The first only warms the file cache. */
function measure(script: string): Sample[] {
  const samples = Array.from({ length: rounds + 1 }, () => CASES.map((one) => sample(script, one))).slice(1);
  return CASES.map((_, i) => ({
    milliseconds: median(samples.map((round) => round[i]!.milliseconds)),
    megabytes: median(samples.map((round) => round[i]!.megabytes)),
  }));
}

const ratios = (of: Sample, to: Sample): number[] => [of.milliseconds / to.milliseconds, of.megabytes / to.megabytes];

console.log(`Medians of ${rounds} cold processes each. ${machine()}`);

for (const { title, script } of GROUPS) {
  const medians = measure(script);
  const [small, huge] = medians as [Sample, Sample];
  console.log(`\n### ${title}\n`);
  console.log('| Database | Rows | Import to first row | Peak memory | Time ratio | Memory ratio |');
  console.log('|---|--:|--:|--:|--:|--:|');
  for (const [i, { database, rows }] of CASES.entries()) {
    const result = medians[i]!;
    const figures = [`${result.milliseconds.toFixed(0)} ms`, `${result.megabytes.toFixed(0)} MB`];
    const cells = [
      database,
      rows.toLocaleString('en'),
      ...figures,
      ...ratios(result, small).map((it) => it.toFixed(2)),
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
  if (ratios(huge, small).some((ratio) => Math.abs(ratio - 1) > TOLERANCE)) {
    console.error(`${title}: a billion rows and ${SMALL} differ by more than ${TOLERANCE * 100}%.`);
    process.exitCode = 1;
  }
}
