import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { isAbsent } from '../support/mysql-oracle.ts';
import { comparable, type DatabasePair, type Outcome, openDatabasePair, type Side } from './support/database-pair.ts';

/**
 * `-- # Title` starts a case, and each line after it is a call. One that starts with `=` lists expressions, parted by
 * ` ; `, that are each selected alone. A closing comment says `fails`, `fails otherwise` (in other words than the
 * server's) or `refused:` with the start of what is refused, and may give parameters as a JSON array.
 */
function readCases(file: string) {
  const [, ...cases] = readFileSync(new URL(`scripts/${file}.sql`, import.meta.url), 'utf8').split(/^-- # /m);
  return cases.map((text) => {
    const [title, ...lines] = text.trim().split(/\n+(?=\S)/);
    const steps = lines.flatMap((line) => {
      const [call = '', note = ''] = line.split(' -- ');
      const [, mark, refused, values] = /^(?:(fails otherwise|fails)|refused: (.+))? ?(\[.*\])?$/.exec(note)!;
      const texts = call.startsWith('= ')
        ? call
            .slice(2)
            .split(/\s;\s+/)
            .map((each) => `SELECT ${each}`)
        : [call];
      return texts.map((sql) => ({ sql, mark, refused, values: values ? JSON.parse(values) : undefined }));
    });
    return { title: title!, steps };
  });
}

const wordless = (outcome: Outcome) => ('error' in outcome ? { errno: outcome.error.errno } : outcome);

for (const dialect of ['mariadb', 'mysql', 'sqlite'] as const) {
  describe.skipIf(isAbsent(dialect))(`scripts agree with ${dialect}`, () => {
    let pair: DatabasePair;
    beforeAll(async () => {
      pair = await openDatabasePair(dialect);
    });
    afterAll(() => pair.close());

    for (const { title, steps } of ['shared', ...(dialect === 'sqlite' ? [] : ['mysql-family']), dialect].flatMap(
      readCases,
    )) {
      test(title, async () => {
        await pair.reset();
        const sides = await pair.connect();
        for (const { sql, mark, refused, values } of steps) {
          const run = async (side: Side) => comparable(await side.run(sql, values), /ORDER BY[^)]*$/.test(sql));
          const mock = await run(sides.mock);
          if (refused) {
            expect
              .soft(mock, sql)
              .toMatchObject({ error: { message: expect.stringContaining(`Holorm does not support ${refused}`) } });
            continue;
          }
          const real = await run(sides.real);
          const shown = mark === 'fails otherwise' ? wordless : (outcome: Outcome) => outcome;
          expect.soft(shown(mock), sql).toEqual(shown(real));
          expect.soft('error' in real, `Whether this fails: ${sql}`).toBe(mark !== undefined);
        }
      });
    }
  });
}
