import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { onlyServers } from '../../support/oracle.ts';
import { type Adapter, type App, comparable, type Scenario } from './app.ts';
import { blockSockets } from './block-sockets.ts';
import { createDatabase, hasOracle } from './real-database.ts';
import { gapOf, type Host, lineOf, loadHost, TARGETS } from './targets.ts';

const BILLION = 1_000_000_000;

interface Outcome {
  readonly value?: unknown;
  readonly error?: string;
  readonly code?: unknown;
}

async function outcomeOf(app: App, scenario: Scenario): Promise<Outcome> {
  try {
    return { value: comparable(await app.run(scenario)) };
  } catch (error) {
    if (!scenario.fails) throw error;
    const { name, code, errno } = error as { name: string; code?: string; errno?: number };
    return { error: name, code: errno ?? code };
  }
}

/** `sqlite3` gives SQLite's primary result code, where `better-sqlite3` names the extended one. */
function asSqlite3Reports(outcome: Outcome): Outcome {
  const numbers: Record<string, number> = { ERROR: 1, CONSTRAINT: 19 };
  const [, primary] = /^SQLITE_([A-Z]+)/.exec(String(outcome.code)) ?? [];
  return primary ? { ...outcome, code: numbers[primary] } : outcome;
}

/** The one suite, for every client of one version of an ORM. The oldest of a range leaves out its slower parts. */
export function adapterSuite(host: Host, adapter: Adapter): void {
  const isOldest = host !== lineOf(host);
  describe.for(TARGETS.filter((it) => it.host === host))(`${host} on $client`, (target) => {
    const scenarios = adapter.scenarios.filter(({ gap }) => !gapOf(gap, target));
    const open = async (holoOptions?: Parameters<Adapter['openMock']>[1]) => {
      blockSockets();
      const app = await adapter.openMock(target, holoOptions);
      onTestFinished(() => app.close());
      return app;
    };
    const countOf = async (app: App): Promise<number> =>
      Number((await app.query('SELECT count(*) AS n FROM book'))[0]!.n);

    test.skipIf(onlyServers)('starts full, keeps a write, and resets', async () => {
      const app = await open({ size: 20 });
      await app.createSchema();
      await app.query('DELETE FROM book WHERE id < 4');
      expect(await countOf(app)).toBe(17);
      app.holo.reset();
      expect(await countOf(app)).toBe(20);
      await app.recreateSchema();
      expect(await countOf(app)).toBe(0);
    });

    test.skipIf(onlyServers)('runs every scenario', async () => {
      const app = await open();
      for (const scenario of scenarios) {
        const { error } = await outcomeOf(app, scenario).catch((thrown) => ({ error: String(thrown) }));
        expect.soft({ error }, scenario.name).toEqual({ error: scenario.fails });
      }
    });

    test.skipIf(isOldest || onlyServers)('computes few rows among a billion', async () => {
      const entities = { Author: { size: BILLION / 4 }, Book: { size: BILLION } };
      const app = await open({ entities, scanLimit: 100_000 });
      for (const scenario of scenarios.filter(({ rows }) => rows !== undefined)) {
        const before = app.holo.rowsComputed;
        const failure = await app.run(scenario).then(() => undefined, String);
        expect.soft({ failure }, scenario.name).toEqual({});
        expect.soft(app.holo.rowsComputed - before, scenario.name).toBeLessThanOrEqual(scenario.rows!);
      }
    });

    describe.skipIf(!hasOracle(target) || (isOldest && target.client !== 'postgres'))(
      'answers as a real database with the same rows',
      () => {
        let mock: App;
        let real: App;
        let database: Awaited<ReturnType<typeof createDatabase>>;
        beforeAll(async () => {
          const app = await adapter.openMock(target);
          mock = app;
          database = await createDatabase(target.client);
          real = await adapter.openReal(target, database.url);
          await real.createSchema();
          await (await loadHost(host)).seedDatabase(app.holo, real.orm);
        });
        afterAll(async () => {
          await mock?.close();
          await real?.close();
          await database?.drop();
        });

        // Each scenario starts from the rows that the last one left.
        for (const scenario of scenarios) {
          test(scenario.name, async ({ skip }) => {
            const [ours, theirs] = [await outcomeOf(mock, scenario), await outcomeOf(real, scenario)];
            const reason = gapOf(scenario.differs, target);
            skip(reason !== undefined, reason);
            expect(ours).toEqual(target.client === 'sqlite' ? asSqlite3Reports(theirs) : theirs);
          });
        }
      },
    );
  });
}
