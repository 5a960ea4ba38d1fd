import { isDeepStrictEqual } from 'node:util';
import { RULE_NAMES } from '@holorm/sql';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { seeds } from '../support/seeded-random.ts';
import { readModel, type TableModel } from './generate/model.ts';
import { generateQuery } from './generate/queries.ts';
import { type DatabasePair, type Mock, openDatabasePair, openMock } from './support/database-pair.ts';
import { forum, forumWrites } from './support/forum.ts';
import { outcomeOf } from './support/outcome.ts';

const MOST_REPORTED = 5;

let pair: DatabasePair;
let tables: TableModel[];
const mocks = new Map<string, Mock>();

beforeAll(async () => {
  vi.stubEnv('TZ', 'Asia/Kathmandu');
  pair = await openDatabasePair(forum);
  mocks.set('all rules', pair).set('no rule', await openMock(forum, RULE_NAMES));
  for (const rule of RULE_NAMES) mocks.set(`all rules but ${rule}`, await openMock(forum, [rule]));
  const fork = pair.database.fork();
  await fork.query(forumWrites);
  tables = await readModel(fork);
  await fork.close();
});

afterAll(async () => {
  vi.unstubAllEnvs();
  for (const { database } of mocks.values()) await database.close();
  await pair.close();
});

test.for([
  ['computed rows', ''],
  ['computed rows under a layer of writes', forumWrites],
])('generated queries over %s answer as the server does, under any rules', { timeout: 0 }, async ([, writes]) => {
  await pair.oracle.client.query(`${writes}; ANALYZE`);
  for (const { client } of mocks.values()) await client.query(writes!);
  const all = seeds(300);
  let [reported, withRows] = [0, 0];
  for (const seed of all) {
    const query = generateQuery(seed, tables);
    const real = await outcomeOf(pair.oracle.client, query);
    if ('answers' in real && real.answers[0]!.rows.length > 0) withRows++;
    for (const [rules, { client }] of mocks) {
      const mock = await outcomeOf(client, query);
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
