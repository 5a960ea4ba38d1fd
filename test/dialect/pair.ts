import { openDatabase } from '@holorm/database';
import { typeId } from '@holorm/postgres';
import { afterAll, beforeAll } from 'vitest';
import { openOracle } from '../support/oracle.ts';

/** What a client can tell of a statement: its columns' types and its cells' text, or the error's code. */
export type Outcome = { types: number[]; rows: (string | null)[][] } | { code: string };

const FIRST_EXTENSION_ID = 16384;
const raw = { getTypeParser: () => (text: string) => text };

async function attempt(run: () => Promise<Outcome>): Promise<Outcome> {
  try {
    const outcome = await run();
    return 'code' in outcome
      ? outcome
      : { ...outcome, types: outcome.types.map((id) => Math.min(id, FIRST_EXTENSION_ID)) };
  } catch (error) {
    return { code: (error as { code?: string }).code ?? String((error as Error).stack) };
  }
}

export async function openPair() {
  const [oracle, database] = await Promise.all([openOracle(), openDatabase({ schemas: [] })]);
  const session = database.connect();
  const extensions = ['citext', '"uuid-ossp"', ...(oracle.isServer ? ['hstore', 'pgcrypto', 'pg_trgm'] : [])];
  for (const name of extensions) await oracle.client.query(`CREATE EXTENSION ${name}`);
  const { rows } = await oracle.client.query("SELECT current_setting('server_version_num')::int / 10000 AS major");
  return {
    /** Later versions answer a few things differently; Holorm follows this one. */
    isVersion15: rows[0].major === 15,
    isServer: oracle.isServer,
    ours: (sql: string) =>
      attempt(async () => {
        const { fields, rows } = (await session.execute(sql)).at(-1)!;
        const cells = rows.map((row) => row.map((cell, i) => (cell === null ? null : fields[i]!.type.format(cell))));
        return { types: fields.map(({ type }) => typeId(type)), rows: cells };
      }),
    theirs: (sql: string) =>
      attempt(async () => {
        const { fields, rows } = await oracle.client.query({ text: sql, rowMode: 'array', types: raw as never });
        return { types: fields.map((field) => field.dataTypeID), rows };
      }),
    client: oracle.client,
    close: () => Promise.all([oracle.close(), database.close()]),
  };
}

export type Pair = Awaited<ReturnType<typeof openPair>>;

/** Holorm and the oracle side by side, for the tests of one file. */
export function usePair(): () => Pair {
  let pair: Pair;
  beforeAll(async () => {
    pair = await openPair();
  });
  afterAll(() => pair.close());
  return () => pair;
}

export const isRefusal = (outcome: Outcome) => 'code' in outcome && outcome.code === '0A000';

const report = (sql: string, ours: Outcome, theirs: Outcome) =>
  `${sql}\n    holorm ${JSON.stringify(ours)}\n    server ${JSON.stringify(theirs)}`;

/**
 * Each line is a select list, with any clauses after it, that must give the server's answer. Marks may precede it:
 * `[15]` runs it on that version only, `[error]` expects both to fail alike, and `[refused]` expects only Holorm to fail, by name.
 */
export async function disagreements(pair: Pair, cases: string): Promise<string[]> {
  const found: string[] = [];
  for (const line of cases.trim().split('\n')) {
    const [, marks = '', list] = /^\s*((?:\[\w+\] )*)(.*)/.exec(line)!;
    if (marks.includes('15') && !pair.isVersion15) continue;
    const [ours, theirs] = [await pair.ours(`SELECT ${list}`), await pair.theirs(`SELECT ${list}`)];
    const agrees = marks.includes('refused') ? isRefusal(ours) : JSON.stringify(ours) === JSON.stringify(theirs);
    if (!agrees || 'code' in theirs !== marks.includes('error')) found.push(report(line, ours, theirs));
  }
  return found;
}

/** Holorm may refuse a few of the lists, and the server must answer a fair share, or the generator proves nothing. */
export async function survey(pair: Pair, lists: readonly string[]) {
  const found: string[] = [];
  let [answered, refused] = [0, 0];
  for (const list of lists) {
    const [ours, theirs] = [await pair.ours(`SELECT ${list}`), await pair.theirs(`SELECT ${list}`)];
    if (isRefusal(ours)) refused++;
    else if (JSON.stringify(ours) === JSON.stringify(theirs)) answered += Number('rows' in ours);
    else found.push(report(list, ours, theirs));
  }
  return { found, refused, share: answered / lists.length };
}
