import { openDatabase } from '@holorm/database';
import mysql from 'mysql2/promise';
import { expect, test } from 'vitest';
import { createMysqlDatabase, isAbsent } from '../support/oracle.ts';

test.skipIf(isAbsent('mariadb'))('every character of the first plane sorts and compares as on MariaDB', async () => {
  const characters = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).filter((it) =>
    it.isWellFormed(),
  );
  const rows = [...characters, '😀', '𝒜'].map((character, at) => `(${at}, ${mysql.escape(character)})`);
  const [insert, select] = [
    `INSERT INTO letters VALUES ${rows}`,
    'SELECT n, dense_rank() OVER (ORDER BY c) AS place FROM letters ORDER BY n',
  ];

  const columns = [
    { name: 'n', type: 'int' },
    { name: 'c', type: 'varchar(1)' },
  ];
  const tables = [{ name: 'letters', size: 0, writeable: true, columns }];
  const mock = await openDatabase({ dialect: 'mariadb', schemas: [{ name: 'public', tables }] });
  await mock.query(insert);

  const scratch = await createMysqlDatabase('mariadb');
  const real = await mysql.createConnection(scratch.url);
  await real.query('CREATE TABLE letters (n int, c varchar(1))');
  await real.query(insert);
  const [expected] = await real.query(select);
  await real.end();
  await scratch.drop();

  expect((await mock.query(select)).rows).toEqual(expected);
});
