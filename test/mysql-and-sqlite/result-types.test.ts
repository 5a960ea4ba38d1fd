import { describe, expect, test } from 'vitest';
import { useDatabasePair } from '../support/database-pair.ts';
import { isAbsent } from '../support/oracle.ts';
import { type Outcome, rowsOf } from '../support/outcome.ts';
import { SeededRandom, seeds } from '../support/seeded-random.ts';
import { sampleSchema } from './support/sample-schema.ts';

// `mysql2` gives an INT as a number, and under TypeORM's options a BIGINT or a DECIMAL as a string. Which of them the
// server sends depends on how many digits it expects of the expression.

const OPERANDS =
  `p.age; p.pay; p.active; p.role; p.born; p.joined; g.minute; k.yr; 1; 7; 100; 2024; 1.5; 365.25; year(p.born);
  month(p.born); weekday(p.born); hour(k.seen); datediff(p.joined, p.born); length(p.name); p.id > 3`.split(/;\s+/);

function expression(random: SeededRandom, depth: number): string {
  const inner = () => expression(random, depth - 1);
  if (depth === 0 || random.chance(20)) return `(${random.pick(OPERANDS)})`;
  return random.one(
    () => `(${inner()} ${random.pick(['+', '*', '/', '%', 'DIV'])} ${inner()})`,
    () => `(${inner()} ${random.pick(['+', '*'])} ${inner()})`,
    () => `${random.pick(['floor', 'ceil', 'round', 'abs', '-', 'sign'])}(${inner()})`,
  );
}

const typesOf = (outcome: Outcome) => ('error' in outcome ? outcome : rowsOf(outcome)[0]!.map((cell) => typeof cell));

const FROM = `FROM players p, goals g, kit k WHERE g.id = 1 AND k.yr > 0 AND k.seen IS NOT NULL
  AND p.age + p.pay IS NOT NULL AND p.born < p.joined AND p.active AND p.id > 3`;

describe.for(['mariadb', 'mysql'] as const)('%s', (dialect) => {
  describe.skipIf(isAbsent(dialect))('beside the server', () => {
    const pair = useDatabasePair(sampleSchema(dialect));

    test('arithmetic gives the same JavaScript types', async () => {
      const { mock, real } = pair;
      for (const seed of seeds(150)) {
        const random = new SeededRandom(seed);
        const aggregate = () => `floor(${random.pick(['avg', 'sum', 'max'])}(${expression(random, 0)}))`;
        const sql = `SELECT ${random.chance(10) ? aggregate() : expression(random, 2)} ${FROM} LIMIT 1`;
        expect.soft(typesOf(await mock.run(sql)), sql).toEqual(typesOf(await real.run(sql)));
      }
    });
  });
});
