import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { expect } from 'vitest';
import { connect, type DatabasePair } from './database-pair.ts';
import { type Outcome, outcomeOf, type Queryable } from './outcome.ts';
import { type Move, type Scenario, type Side, summarize } from './scenario.ts';

interface Connection {
  readonly client: Queryable;
  /** Takes a moment, and says whether a statement that has not ended by then is waiting for a lock. */
  isBlocked(): Promise<boolean>;
  end(): Promise<void>;
}

interface Actor extends Connection {
  last?: Promise<Outcome>;
}

/** Plays a scenario on Holorm and on the oracle, unless that is PGlite and it takes several sessions. */
export async function playOnBoth(pair: DatabasePair, { moves }: Scenario): Promise<void> {
  await pair.reset();
  const mock = await play(moves, 'holorm', () => connectToHolorm(pair));
  if (!pair.oracle.isServer && moves.some(({ session }) => session !== 'a')) return;
  const real = await play(moves, 'server', () => connectToOracle(pair));
  if (moves.every(({ expected }) => expected.server === expected.holorm)) expect(mock).toEqual(real);
}

async function play(moves: readonly Move[], side: Side, open: () => Promise<Connection>): Promise<unknown[]> {
  const actors = new Map<string, Actor>();
  const seen: unknown[] = [];
  try {
    for (const { session, text, expected } of moves) {
      const actor: Actor = actors.get(session) ?? (await open());
      actors.set(session, actor);
      if (text === '\\close') {
        actors.delete(session);
        await actor.end();
        continue;
      }
      if (text !== '...') actor.last = outcomeOf(actor.client, { text, ordered: true });
      const outcome = await (text === '...' && expected[side] !== 'waits' ? actor.last! : endOrWait(actor));
      const summary = outcome === 'waits' ? outcome : summarize(outcome);
      const label = `${side}, ${session}: ${text}`;
      if (expected[side]) expect(summary, label).toBe(expected[side]);
      else expect(outcome, label).toHaveProperty('answers');
      // The server's report of a deadlock names its processes.
      seen.push({ text, outcome: summary === '40P01' ? summary : outcome });
    }
  } finally {
    for (const actor of actors.values()) actor.last?.catch(() => {});
    await Promise.all([...actors.values()].map((actor) => actor.end()));
  }
  return seen;
}

async function endOrWait({ last, isBlocked }: Actor): Promise<Outcome | 'waits'> {
  for (;;) {
    const check = isBlocked();
    const first = await Promise.race([last!, check]);
    await check;
    if (first !== false) return first === true ? 'waits' : first;
  }
}

/** Holorm works in promises alone, so whatever outlasts a turn of the event loop is waiting. */
async function connectToHolorm({ database }: DatabasePair): Promise<Connection> {
  const client = await connect(database);
  return { client, isBlocked: () => nextTurn(true), end: async () => void (await client.end()) };
}

async function connectToOracle({ oracle }: DatabasePair): Promise<Connection> {
  if (!oracle.isServer) return { client: oracle.client, isBlocked: () => sleep(1, false), end: async () => {} };
  const client = new pg.Client(oracle.url);
  await client.connect();
  const [{ pid }] = (await client.query('SELECT pg_backend_pid() AS pid')).rows;
  const isBlocked = async (): Promise<boolean> =>
    (await oracle.client.query("SELECT pg_blocking_pids($1) <> '{}' AS blocked", [pid])).rows[0].blocked;
  return { client, isBlocked, end: () => client.end() };
}
