import { RULE_NAMES } from '@holorm/sql';
import { describe, expect, test } from 'vitest';
import { useDatabasePair } from '../support/database-pair.ts';
import { isAbsent } from '../support/oracle.ts';
import { rowsOf } from '../support/outcome.ts';
import { hasUsualSeeds, SeededRandom, seeds } from '../support/seeded-random.ts';
import { sampleSchema } from './support/sample-schema.ts';

const LITERALS: Record<string, readonly string[]> = {
  id: ['3', "'17'", '20.5', '40', 'NULL'],
  name: ["'ann'", "'Ann'", "'b'", "'EMILE'", "'zoë '"],
  email: ["'g'", "'M'", "'s'"],
  age: ['18', "'22'", '25.0', '19.5', 'NULL'],
  pay: ['100', '499.99', "'750'"],
  form: ['250', '600.5'],
  active: ['true', '0', "'1'"],
  role: ["'back'", "'WING'", "'keeper'", "'none'"],
  born: ["'2025-01-01'", "'2024-07-01 12:00:00'"],
  joined: ["'2025-01-01'", "'2024-07-01 12:00:00'"],
  team: ['1', '3', "'5'"],
};
const COLUMNS = Object.keys(LITERALS);

function condition(random: SeededRandom, depth = 2): string {
  const name = random.pick(COLUMNS);
  const [column, value] = [`p.${name}`, () => random.pick(LITERALS[name]!)];
  const not = random.chance(25) ? 'NOT ' : '';
  if (depth > 0 && random.chance(40))
    return `${not}(${condition(random, depth - 1)} ${random.pick(['AND', 'OR'])} ${condition(random, depth - 1)})`;
  return random.one(
    () => `${column} ${random.pick(['=', '<>', '<', '<=', '>', '>='])} ${value()}`,
    () => `${value()} ${random.pick(['=', '<', '>='])} ${column}`,
    () => `${column} ${not}IN (${random.several(1, 3, value)})`,
    () => `${column} ${not}BETWEEN ${value()} AND ${value()}`,
    () => `${column} IS ${not}NULL`,
    () => `p.${random.pick(['name', 'email'])} ${not}LIKE '${random.pick(['a%', 'AN_', '%o%', 'e%', '10 %', 'cy_d'])}'`,
    () => `${not}EXISTS (SELECT 1 FROM goals g WHERE g.player = p.id AND g.minute > ${random.between(1, 90)})`,
    () => `p.team ${not}IN (SELECT id FROM teams WHERE city ${random.pick(["= 'OSLO'", 'IS NULL', "> 'b'"])})`,
  );
}

function query(random: SeededRandom): string {
  const joins = [
    `${random.pick(['', 'LEFT '])}JOIN teams t ON t.id = p.team`,
    `${random.pick(['', 'LEFT '])}JOIN goals s ON s.player = p.id`,
  ].filter(() => random.chance(35));
  const from = `FROM players p ${joins.join(' ')} ${random.chance(85) ? `WHERE ${condition(random)}` : ''}`;
  const column = (): string => `p.${random.pick(COLUMNS)}`;
  const way = (): string => random.pick(['', ' DESC']);
  const page = random.chance(60) ? `LIMIT ${random.between(1, 9)} OFFSET ${random.between(0, 5)}` : '';
  const key = column();
  return random.one(
    () => `SELECT p.id, ${column()} ${from} ORDER BY ${key}${way()}, p.id${way()} ${page}`,
    () => `SELECT count(*), count(DISTINCT ${key}), min(${column()}), max(${column()}) ${from}`,
    () => `SELECT count(${random.pick(['*', 'DISTINCT p.id', key])}) ${from}`,
    () => `SELECT ${key}, count(*), sum(p.age) ${from} GROUP BY ${key} ORDER BY ${key}${way()} ${page}`,
    () => `SELECT DISTINCT ${key} ${from} ORDER BY ${key}${way()} ${page}`,
    () => `SELECT p.id ${from} GROUP BY p.id ORDER BY min(${key})${way()}, p.id ${page}`,
  );
}

function write(random: SeededRandom, dialect: string): string {
  const isSqlite = dialect === 'sqlite';
  const row = (): string =>
    `(${random.chance(75) ? 'NULL' : random.between(30, 60)}, '${random.pick(['a', 'A', 'b', 'c', 'é', 'e', 'f', 'g'])}', ${random.pick(['20', '30', '30', '200', 'NULL'])}, ${random.pick(['1', '2', '2', '9', 'NULL'])})`;
  const rows = `INTO players (id, email, age, team) VALUES ${random.several(1, 3, row)}`;
  const upsert = isSqlite
    ? 'ON CONFLICT DO UPDATE SET age = excluded.age'
    : 'ON DUPLICATE KEY UPDATE age = VALUES(age)';
  const id = (): number => random.between(1, 50);
  return random.one(
    () => `INSERT ${rows}`,
    () => `INSERT ${rows} ${upsert}`,
    () => `INSERT ${isSqlite ? 'OR ' : ''}IGNORE ${rows}`,
    // How MariaDB numbers a mix of rows with and without an id is a documented difference.
    () => `REPLACE INTO players (id, email, age, team) VALUES ${row()}`,
    () =>
      `INSERT INTO goals (player, minute) SELECT id, ${random.between(91, 93)} FROM players WHERE id BETWEEN ${id()} AND 45 ORDER BY id`,
    () =>
      `UPDATE players SET age = ${random.pick(['age + 1', '30', 'NULL'])}, team = ${random.pick(['team', '3', '9'])} WHERE id IN (${id()}, ${id()})`,
    () => `DELETE FROM ${random.pick(['players', 'goals'])} WHERE id = ${id()}`,
    () => `DELETE FROM teams WHERE id = ${random.between(1, 6)}`,
    () => random.pick(['BEGIN', 'COMMIT', 'ROLLBACK', 'SAVEPOINT s', 'ROLLBACK TO s']),
  );
}

for (const dialect of ['mariadb', 'mysql', 'sqlite'] as const) {
  describe.skipIf(isAbsent(dialect))(`beside ${dialect}`, () => {
    const pair = useDatabasePair(sampleSchema(dialect));

    test('generated queries give the same rows, with the rewrites and without', async () => {
      const [{ mock, real }, plain] = [pair, await pair.mockWithout(RULE_NAMES)];
      let answered = 0;
      for (const seed of seeds(400)) {
        const sql = query(new SeededRandom(seed));
        const expected = await real.run(sql);
        if (rowsOf(expected).length > 0) answered++;
        for (const side of [mock, plain]) expect.soft(await side.run(sql), sql).toEqual(expected);
      }
      // The generator must not drift towards queries that find nothing.
      if (hasUsualSeeds) expect(answered).toBe(dialect === 'sqlite' ? 310 : 321);
    });

    test('generated writes give the same counts, ids, errors and rows', async () => {
      for (const seed of seeds(400).filter((each) => each % 20 === 0)) {
        await pair.reset();
        const random = new SeededRandom(seed);
        const script = [
          ...random.several(25, 25, () => write(random, dialect)),
          'SELECT * FROM players',
          'SELECT * FROM goals',
          'ROLLBACK',
        ];
        for (const [at, sql] of script.entries()) {
          const { mock, real } = await pair.run({ text: sql, ordered: false });
          expect(mock, script.slice(0, at + 1).join(';\n')).toEqual(real);
        }
      }
    });
  });
}
