import { afterAll, beforeAll, expect, test } from 'vitest';
import { type DatabasePair, openDatabasePair } from '../postgres/support/database-pair.ts';
import { outcomeOf } from '../postgres/support/outcome.ts';
import { familyConfig, openFamily, withList } from './family.ts';
import { PORTABLE, POSTGRES } from './shapes.ts';

const SIZE = 80;

const ddl = `
  CREATE TABLE parents (id integer PRIMARY KEY, state varchar(5), code varchar(20));
  CREATE TABLE children (id integer PRIMARY KEY, parent_id integer REFERENCES parents, state varchar(5), code varchar(20),
    amount integer, price decimal(10,2), note text)`;

let pair: DatabasePair;

beforeAll(async () => {
  pair = await openDatabasePair({ config: { ...familyConfig('postgres', SIZE), scanLimit: 1e6 }, ddl });
});

afterAll(() => pair.close());

test.for(Object.entries({ ...PORTABLE, ...POSTGRES }))("%s have the server's answers", async ([, shapes]) => {
  for (const shape of shapes) {
    const statement = { text: withList(shape, SIZE), ordered: false };
    const mock = await outcomeOf(pair.client, statement);
    expect.soft(mock, shape).toEqual(await outcomeOf(pair.oracle.client, statement));
    expect.soft(mock, shape).toHaveProperty('answers');
    if (!/^(SELECT|WITH)/.test(shape)) await pair.reset();
  }
});

test.for(['mariadb', 'sqlite'])('in %s, the answers are those of nested loops', async (dialect) => {
  const [hashed, plain] = [await openFamily(dialect, 40), await openFamily(dialect, 40, ['hash-joins', 'factor-or'])];
  for (const shape of Object.values(PORTABLE).flat()) {
    const answerOf = async (database) => {
      const { rows, rowCount } = await database.query(withList(shape, 40));
      database.reset();
      return [rowCount, rows.map((row) => JSON.stringify(row)).sort()];
    };
    expect.soft(await answerOf(hashed), shape).toEqual(await answerOf(plain));
  }
});
