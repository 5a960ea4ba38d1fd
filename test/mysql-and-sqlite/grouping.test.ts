import { describe, expect, test } from 'vitest';
import { useDatabasePair } from '../support/database-pair.ts';
import { isAbsent } from '../support/oracle.ts';
import type { Outcome } from '../support/outcome.ts';
import { hasUsualSeeds, SeededRandom, seeds } from '../support/seeded-random.ts';
import { sampleSchema } from './support/sample-schema.ts';

// Grouped and DISTINCT queries that may or may not pass ONLY_FULL_GROUP_BY.

const list = (text: string) => text.split(/;\s+/);

const PLAYERS = list(`players; players; players; (SELECT * FROM players); (SELECT * FROM players LIMIT 30);
  (SELECT * FROM players WHERE age = 20); (SELECT * FROM players GROUP BY id); (SELECT DISTINCT * FROM players);
  (SELECT * FROM players UNION SELECT * FROM players)`);

const TEAMS = list(`teams; teams; teams; (SELECT id, upper(code) AS code, city FROM teams);
  (SELECT team AS id, count(*) AS code, max(name) AS city FROM players GROUP BY team);
  (SELECT team + 1 AS id, count(*) AS code, 'x' AS city FROM players GROUP BY team + 1);
  (SELECT team AS id, age AS code, max(name) AS city FROM players GROUP BY team, age);
  (SELECT min(id) AS id, count(*) AS code, max(city) AS city FROM teams)`);

const VALUES = list(`p.id; p.id; p.email; p.name; p.age; p.months; p.team; p.team; p.role; p.born; t.id; t.code; t.city;
  p.age + 1; year(p.born); lower(p.name); lcase(p.name); p.age > 20; concat(t.code, p.role); coalesce(t.city, 'none')`);

const CONDITIONS = list(`p.id = 3; p.id IN (3); p.id IN (3, 4); p.age = 20; p.age > 20; p.role = 'back'; t.code = 'x';
  p.born = '2000-01-01'; p.name = t.city; p.age = t.id; p.id = '3'; p.team IS NULL; (p.id = 1 OR p.id = 2); t.id = 2;
  (p.age, p.team) = (20, 1); p.id = (SELECT max(id) FROM players); NOT p.age <> 20; p.age = 20.5; p.email = lower('A');
  p.age = t.id + 1; t.id IS NOT NULL; p.id BETWEEN 3 AND 3; p.id <=> 3; p.active; p.email = 3`);

function query(random: SeededRandom): string {
  const some = (most: number, make: () => string) => Array.from({ length: random.pick([1, 1, most]) }, make);
  const keys = random.chance(80) ? some(2, () => random.pick(VALUES)) : [];
  const value = () => random.pick(keys.length > 0 && random.chance(50) ? keys : VALUES);
  const result = () =>
    random.one(
      value,
      value,
      value,
      () => `max(${value()})`,
      () => `concat(${value()}, count(*))`,
      () => `(SELECT count(*) FROM goals g WHERE concat(g.minute) = concat(${value()}))`,
      () => `rank() OVER (ORDER BY ${value()})`,
    );
  const optional = (percent: number, text: string) => (random.chance(percent) ? text : '');
  const select = [
    `SELECT ${optional(20, 'DISTINCT')} ${some(2, result).map((item, index) => `${item} AS c${index}`)}`,
    `FROM ${random.pick(PLAYERS)} p ${random.pick(['', 'LEFT', 'RIGHT'])} JOIN ${random.pick(TEAMS)} t ON t.id = p.team`,
    optional(25, `AND ${random.pick(CONDITIONS)}`),
    optional(50, `WHERE ${some(2, () => random.pick(CONDITIONS)).join(' AND ')}`),
    keys.length > 0 ? `GROUP BY ${keys}` : '',
    optional(15, `HAVING ${random.pick(['count(*) > 1', 'c0 IS NULL'])}`),
    optional(40, `ORDER BY ${random.one(result, result, () => 'c0')}`),
  ].join(' ');
  return random.chance(75)
    ? select
    : random.pick([`SELECT * FROM (${select}) d`, `SELECT EXISTS (${select})`, `(${select}) UNION (${select})`]);
}

const isUngrouped = (outcome: Outcome) => 'error' in outcome && [1055, 1140, 3065, 3066].includes(outcome.error.errno!);

/** Of the usual seeds' queries. Those that are `missed` fail on the server alone. */
const PINNED = {
  mysql: { accepted: 119, rejected: 72, missed: 5 },
  mariadb: { accepted: 106, rejected: 85, missed: 8 },
};

describe.for(['mariadb', 'mysql'] as const)('%s', (dialect) => {
  describe.skipIf(isAbsent(dialect))('beside the server', () => {
    const pair = useDatabasePair(sampleSchema(dialect));

    test('ONLY_FULL_GROUP_BY rejects nothing that the server accepts, and nearly all that it rejects', async () => {
      const { mock, real } = pair;
      for (const side of dialect === 'mariadb' ? [mock, real] : [])
        await side.run("SET sql_mode = concat(@@sql_mode, ',ONLY_FULL_GROUP_BY')");
      const counts = { accepted: 0, rejected: 0, missed: 0 };
      for (const seed of seeds(200)) {
        const sql = query(new SeededRandom(seed));
        const [ours, theirs] = [await mock.run(sql), await real.run(sql)];
        if (isUngrouped(ours)) expect.soft(theirs, sql).toHaveProperty('error');
        if (!('error' in theirs)) counts.accepted++;
        else if (isUngrouped(theirs)) counts['error' in ours ? 'rejected' : 'missed']++;
      }
      if (hasUsualSeeds) expect(counts).toEqual(PINNED[dialect]);
    });
  });
});
