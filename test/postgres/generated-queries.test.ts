import { isDeepStrictEqual } from 'node:util';
import { RULE_NAMES } from '@holorm/sql';
import { beforeAll, expect, test, vi } from 'vitest';
import { useDatabasePair } from '../support/database-pair.ts';
import { postgresRuns } from '../support/oracle.ts';
import { type Connection, rowsOf } from '../support/outcome.ts';
import { hasUsualSeeds, seeds } from '../support/seeded-random.ts';
import { readModel, type TableModel } from './generate/model.ts';
import { generateQuery } from './generate/queries.ts';
import { forum, forumWrites } from './support/forum.ts';

const MOST_REPORTED = 5;

beforeAll(() => {
  vi.stubEnv('TZ', 'Asia/Kathmandu');
  return () => void vi.unstubAllEnvs();
});

const pair = useDatabasePair(forum);
let tables: TableModel[];
const mocks = new Map<string, Connection>();

beforeAll(async () => {
  mocks.set('all rules', pair.mock).set('no rule', await pair.mockWithout(RULE_NAMES));
  for (const rule of RULE_NAMES) mocks.set(`all rules but ${rule}`, await pair.mockWithout([rule]));
  const fork = pair.database.fork();
  await fork.query(forumWrites);
  tables = await readModel(fork);
  await fork.close();
});

/** A usual run tries each query with all rules and with none, and shares the other sets out among the queries. */
const mocksFor = (seed: number): [string, Connection][] =>
  [...mocks].filter((_, at) => at < 2 || !hasUsualSeeds || at % 4 === seed % 4);

test.for([
  ['computed rows', ''],
  ['computed rows under a layer of writes', forumWrites],
])('generated queries over %s answer as the server does, under any rules', { timeout: 0 }, async ([, writes]) => {
  await pair.real.query(`${writes}; ANALYZE`);
  for (const mock of mocks.values()) await mock.query(writes!);
  const all = seeds(postgresRuns(300));
  let [reported, withRows] = [0, 0];
  for (const seed of all) {
    const query = generateQuery(seed, tables);
    const real = await pair.real.run(query);
    if (rowsOf(real).length > 0) withRows++;
    for (const [rules, connection] of mocksFor(seed)) {
      const mock = await connection.run(query);
      if (isDeepStrictEqual(mock, real)) continue;
      expect.soft(mock, `seed ${seed}, with ${rules}: ${query.text} ${JSON.stringify(query.values)}`).toEqual(real);
      reported++;
      break;
    }
    if (reported === MOST_REPORTED) return;
  }
  // A generator that drifted into errors and empty results would agree with anything.
  if (all.length >= 100) expect(withRows / all.length).toBeGreaterThan(0.5);
});
