import { expect, test } from 'vitest';
import { useDatabasePair } from '../support/database-pair.ts';
import { openParentChild, parentChildConfig, withList } from './parent-child-schema.ts';
import { PORTABLE, POSTGRES } from './shapes.ts';

const SIZE = 80;

const ddl = `
  CREATE TABLE parents (id integer PRIMARY KEY, state varchar(5), code varchar(20));
  CREATE TABLE children (id integer PRIMARY KEY, parent_id integer REFERENCES parents, state varchar(5), code varchar(20),
    amount integer, price decimal(10,2), note text)`;

const pair = useDatabasePair({ config: { ...parentChildConfig('postgres', SIZE), scanLimit: 1e6 }, ddl });

test.for(Object.entries({ ...PORTABLE, ...POSTGRES }))("%s have the server's answers", async ([, shapes]) => {
  for (const shape of shapes) {
    const statement = { text: withList(shape, SIZE), ordered: false };
    const mock = await pair.mock.run(statement);
    expect.soft(mock, shape).toEqual(await pair.real.run(statement));
    expect.soft(mock, shape).toHaveProperty('answers');
    if (!/^(SELECT|WITH)/.test(shape)) await pair.reset();
  }
});

test.for(['mariadb', 'sqlite'])('in %s, the answers are those of nested loops', async (dialect) => {
  const [hashed, plain] = [
    await openParentChild(dialect, 40),
    await openParentChild(dialect, 40, ['hash-joins', 'factor-or']),
  ];
  for (const shape of Object.values(PORTABLE).flat()) {
    const answerOf = async (database) => {
      const { rows, rowCount } = await database.query(withList(shape, 40));
      database.reset();
      return [rowCount, rows.map((row) => JSON.stringify(row)).sort()];
    };
    expect.soft(await answerOf(hashed), shape).toEqual(await answerOf(plain));
  }
});
