import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import type { DatabasePair } from '../../support/database-pair.ts';
import { type Connection, isRefusal, type Outcome } from '../../support/outcome.ts';
import type { Case, Step } from '../../support/script.ts';

type Side = 'real' | 'mock';

interface Session {
  readonly connection: Connection;
  /** Takes a moment, and says whether a statement that has not ended by then is waiting for a lock. */
  isBlocked(): Promise<boolean>;
  last?: Promise<Outcome>;
}

/** The SQLSTATE or `refused`, or else of the last result its rows as JSON or, with no columns, its command and count. */
export function summarize(outcome: Outcome): string {
  if ('error' in outcome) return outcome.error.code === '0A000' && isRefusal(outcome) ? 'refused' : outcome.error.code!;
  const { command, rowCount, names, rows } = outcome.answers.at(-1)!;
  return names.length > 0 ? JSON.stringify(rows) : `${command} ${rowCount ?? ''}`.trim();
}

export const sidesDiffer = ({ steps }: Case): boolean => steps.some(({ expected }) => expected[0] !== expected.at(-1));

/**
 * Plays a case of several sessions on Holorm and on the real database, unless that is PGlite. A step expects what
 * `summarize` gives, or `waits`; where the sides differ, the server's comes first. In the place of SQL, `...` awaits the
 * session's last statement, and `\close` ends its connection.
 */
export async function playOnBoth(pair: DatabasePair, scenario: Case): Promise<void> {
  await pair.reset();
  const mock = await play(pair, 'mock', scenario.steps);
  if (!pair.isServer && scenario.steps.some(({ session }) => session !== 'a')) return;
  const real = await play(pair, 'real', scenario.steps);
  if (!sidesDiffer(scenario)) expect(mock).toEqual(real);
}

async function play(pair: DatabasePair, side: Side, steps: readonly Step[]): Promise<unknown[]> {
  const sessions = new Map<string, Session>();
  const seen: unknown[] = [];
  try {
    for (const { session: name, text, values, expected: alternatives } of steps) {
      const expected = alternatives.at(side === 'real' ? 0 : -1);
      const session = sessions.get(name) ?? (await openSession(pair, side));
      sessions.set(name, session);
      if (text === '\\close') {
        sessions.delete(name);
        await session.connection.close();
        continue;
      }
      if (text !== '...') session.last = session.connection.run({ text, values });
      const outcome = await (text === '...' && expected !== 'waits' ? session.last! : endOrWait(session));
      const summary = outcome === 'waits' ? outcome : summarize(outcome);
      const label = `${side}, ${name}: ${text}`;
      if (expected) expect(summary, label).toBe(expected);
      else expect(outcome, label).toHaveProperty('answers');
      // The server's report of a deadlock names its processes.
      seen.push({ text, outcome: summary === '40P01' ? summary : outcome });
    }
  } finally {
    for (const { last } of sessions.values()) last?.catch(() => {});
    await Promise.all([...sessions.values()].map(({ connection }) => connection.close()));
  }
  return seen;
}

async function endOrWait({ last, isBlocked }: Session): Promise<Outcome | 'waits'> {
  for (;;) {
    const check = isBlocked();
    const first = await Promise.race([last!, check]);
    await check;
    if (first !== false) return first === true ? 'waits' : first;
  }
}

async function openSession(pair: DatabasePair, side: Side): Promise<Session> {
  const connection = await pair.connect(side);
  // Holorm works in promises alone, so whatever outlasts a turn of the event loop is waiting.
  if (side === 'mock') return { connection, isBlocked: () => nextTurn(true) };
  if (!pair.isServer) return { connection, isBlocked: () => sleep(1, false) };
  const [pid] = await connection.query('SELECT pg_backend_pid()');
  const isBlocked = async () => (await pair.real.query("SELECT pg_blocking_pids($1) <> '{}'", pid))[0]![0] as boolean;
  return { connection, isBlocked };
}
