import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import pg from 'pg';
import { median } from '../report.ts';

/** A database, and a count of rows a table or of entities. */
export type Case = readonly [database: string, size: number];

/** By name, in milliseconds or megabytes. A database lacks those that it has no call for. */
export type Figures = Readonly<Record<string, number>>;

export interface Results {
  readonly cases: readonly Case[];
  of(database: string, size: number): Figures;
}

export const serverUrl: string | undefined = process.env.HOLORM_TEST_POSTGRES_URL;

function runProcess(script: string, [database, size]: Case, env: NodeJS.ProcessEnv = {}): Figures {
  const args = [join(import.meta.dirname, script), database, String(size)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8', env: { ...process.env, ...env } }));
}

/** The server's tables go in a schema of their own, which is dropped afterwards. */
async function sample(script: string, subject: Case): Promise<Figures> {
  if (subject[0] !== 'PostgreSQL') return runProcess(script, subject);
  const schema = `holorm_bench_${randomUUID().slice(0, 8)}`;
  const admin = new pg.Client(serverUrl);
  await admin.connect();
  try {
    await admin.query(`CREATE SCHEMA ${schema}`);
    return runProcess(script, subject, { HOLORM_BENCH_SCHEMA: schema });
  } finally {
    await admin.query(`DROP SCHEMA IF EXISTS ${schema} CASCADE`).finally(() => admin.end());
  }
}

/** Medians. Each round runs every case once in a cold process, so that a busy moment falls on all alike. */
export async function measure(script: string, cases: readonly Case[], rounds: number): Promise<Results> {
  const samples = new Map(cases.map((subject): [string, Figures[]] => [String(subject), []]));
  for (let round = 1; round <= rounds; round++) {
    console.error(`${script}: round ${round} of ${rounds}`);
    for (const subject of cases) samples.get(String(subject))!.push(await sample(script, subject));
  }
  return {
    cases,
    of(database, size) {
      const all = samples.get(String([database, size]))!;
      return Object.fromEntries(Object.keys(all[0]!).map((name) => [name, median(all.map((each) => each[name]!))]));
    },
  };
}
