import { createMysql } from '@holorm/clients/mysql';
import { openDatabase } from '@holorm/database';
import { expect, test } from 'vitest';
import { cell, describeOnBoth, failure } from './support/mysql-pair.ts';

/** Each column's type, and its value in the one row. */
const CELLS = {
  id: ['int', 1],
  tiny: ['tinyint', -3],
  flag: ['tinyint(1)', 1],
  small: ['smallint unsigned', 4],
  medium: ['mediumint', 5],
  big: ['bigint', '9007199254740993'],
  year_: ['year', 2020],
  bits: ['bit(3)', 5],
  money: ['decimal(8,2)', '1.50'],
  single: ['float', 4.7],
  rounded: ['float(7,2)', 4.7],
  twice: ['double', 0.1],
  name: ['varchar(20)', 'Ann'],
  exact: ['varchar(20) collate utf8mb4_bin', 'Ann'],
  code: ['char(3)', 'é'],
  body: ['text', 'Text'],
  long_: ['longtext', 'Long'],
  bytes: ['blob', 'ab'],
  pair: ['binary(2)', 'ab'],
  few: ['varbinary(9)', 'ab'],
  label: ["enum('a','bcd')", 'bcd'],
  members: ["set('a','bc')", 'a,bc'],
  doc: ['json', '{"a": 1}'],
  day: ['date', '2020-02-03'],
  moment: ['datetime', '2020-02-03 00:00:00'],
  fine: ['datetime(3)', '2020-02-03 04:05:06.700'],
  even: ['datetime(3)', '2020-02-03 04:05:06'],
  stamp: ['timestamp', '2020-02-03 04:05:06'],
  clock: ['time', '-30:05:06'],
  lap: ['time(2)', '04:05:06.70'],
  nothing: ['int', null],
};

const columns = Object.fromEntries(Object.entries(CELLS).map(([name, [type]]) => [name, type]));
const pick = (object, names) => Object.fromEntries(names.split(' ').map((name) => [name, object[name]]));

describeOnBoth(columns, (agreed, dialect) => {
  const withRow = (options, steps) =>
    agreed(options, async (pool) => {
      await pool.query('REPLACE INTO t VALUES (?)', [Object.values(CELLS).map(([, value]) => value)]);
      return steps(pool);
    });

  test("a table's columns are described alike", async () => {
    const names = `catalog schema db table orgTable name orgName characterSet encoding columnLength columnType flags decimals extendedFormat`;
    const steps = async (pool) => (await pool.query('SELECT * FROM t'))[1].map((field) => pick(field, names));
    expect((await agreed({}, steps))[12]).toMatchObject({ table: 't', name: 'name', columnLength: 80 });
  });

  test.for([
    'SELECT a.name AS renamed, b.doc, 1 + 1 AS two FROM t a JOIN t b USING (id) ORDER BY a.id LIMIT 1',
    'SELECT d.name, d.next FROM (SELECT name, id + 1 AS next FROM t LIMIT 1) d',
    'SELECT name FROM t FOR UPDATE',
    'SELECT DISTINCT name FROM t',
    'SELECT name FROM t UNION SELECT name FROM t',
  ])('nestTables knows the tables of %s', async (sql) => {
    const steps = async (pool) => [(await pool.query(sql))[0], (await pool.execute({ sql, nestTables: '.' }))[0]];
    expect((await withRow({ nestTables: true }, steps))[0]).toHaveLength(1);
  });

  test.for([
    {},
    { dateStrings: true, decimalNumbers: true, jsonStrings: true },
    { dateStrings: ['DATE'], supportBigNumbers: true, timezone: '+05:30', rowsAsArray: true },
    { supportBigNumbers: true, bigNumberStrings: true, disableEval: true },
  ])('query and execute read every type alike with %j', async (options) => {
    const steps = async (pool) => [
      (await pool.query('SELECT * FROM t'))[0],
      (await pool.execute('SELECT * FROM t'))[0],
    ];
    expect((await withRow(options, steps))[1]).toHaveLength(1);
  });

  test.for(['query', 'execute'])('typeCast is shown the same fields by %s', async (method) => {
    const typeCast = (field, next) => [pick(field, 'type length db table name extendedFormat'), next()];
    const [row] = await withRow({ typeCast }, async (pool) => (await pool[method]('SELECT * FROM t'))[0]);
    expect(row.doc).toMatchObject([{ type: dialect === 'mysql' ? 'JSON' : 'BLOB', table: 't' }, { a: 1 }]);
  });

  test('execute sends each kind of value with its type', async () => {
    const values = [1, 1.5, true, 5n, 'a', null, new Date(0), new Date(1500), Buffer.from('a'), { a: 1 }, [1]];
    const steps = async (pool) => [
      (await pool.execute(`SELECT ${values.map((_, at) => `? AS c${at}`)}`, values))[0],
      (
        await pool.execute(
          'SELECT money * ? AS a, id * ? AS b, greatest(money, ?) AS c, 7 DIV ? AS d, abs(?) AS e FROM t',
          [3, 3, 3, 3, 3],
        )
      )[0],
      (await pool.execute('SELECT ? / 2 AS a, ? * 1e0 AS b, concat(?) AS c', [3, 3, 3]))[0],
      (
        await pool.execute('SELECT id FROM t WHERE id IN (?, ?) AND big = ? AND day < ? LIMIT ?', [
          1,
          2,
          9007199254740993n,
          new Date(),
          1,
        ])
      )[0],
      (
        await pool.execute('UPDATE t SET name = ?, money = ?, moment = ?, big = ?, label = ?', [
          12,
          1.25,
          new Date(0),
          2 ** 53 - 1,
          1,
        ])
      )[0].info,
      (await pool.query('SELECT name, money, moment, big, label FROM t'))[0],
      await pool.execute('SELECT ?', [new Map()]).catch(failure),
    ];
    const outcomes = await withRow({ supportBigNumbers: true, bigNumberStrings: true, timezone: '+02:00' }, steps);
    expect(outcomes[0][0]).toMatchObject({ c0: 1, c3: '5', c6: new Date(0) });
  });

  const COMPARISONS = [
    "'a' = 'A'",
    "'a' LIKE 'A'",
    "'a' IN ('A', 'b')",
    "'a' < 'B'",
    "'a' REGEXP 'A'",
    "lower('A') = concat('A', '')",
    "hex(255) = 'ff'",
    `json_extract('["x"]', '$[0]') = 'X'`,
    "field('b', 'a', 'B')",
    "locate('a', 'bA')",
    "CASE 'a' WHEN 'A' THEN 1 ELSE 0 END",
    "if(id, 'a', 'b') = 'A'",
    "'a' = 'A' COLLATE utf8mb4_general_ci",
    "name = 'ANN'",
    "name IN ('ANN', 'x')",
    "name LIKE 'a%'",
    "concat(name, 'x') = 'ANNX'",
    "coalesce(name, 'x') = 'ANN'",
    "exact = 'ANN'",
    "label = 'BCD'",
    "(SELECT count(*) FROM (SELECT 'a' UNION SELECT 'A') u)",
  ];

  test.for([{ charset: 'utf8mb4_bin' }, { charsetNumber: 46 }, { charset: 'UTF8MB4_GENERAL_CI' }])(
    'with %j, literals have that collation, and columns keep theirs',
    async (options) => {
      const steps = async (pool) => ({
        ...(await pool.query(`SELECT ${COMPARISONS.map((each) => `${each} AS \`${each}\``)} FROM t`))[0][0],
        bound: (await pool.execute('SELECT ? = ? AS free, name = ? AS named FROM t', ['a', 'A', 'ANN']))[0],
        written: (await pool.query("UPDATE t SET nothing = 1 WHERE name = 'ANN' AND 'a' <> 'A'"))[0].affectedRows,
        collation: await cell(pool, 'SELECT @@collation_connection'),
      });
      const outcomes = await withRow(options, steps);
      expect([outcomes["'a' = 'A'"], outcomes["name = 'ANN'"]]).toEqual([Number(/CI/.test(options.charset)), 1]);
    },
  );

  test("SET NAMES changes one session's collation, and sets it back", async () => {
    const steps = async (pool) => {
      const connection = await pool.getConnection();
      await connection.query('SET NAMES utf8mb4 COLLATE utf8mb4_bin');
      const both = [await cell(connection, "SELECT 'a' = 'A'"), await cell(pool, "SELECT 'a' = 'A'")];
      await connection.query('SET NAMES utf8mb4');
      return [...both, await cell(connection, "SELECT 'a' = 'A'")];
    };
    expect(await agreed({}, steps)).toEqual([0, 1, 1]);
  });
});

test.for(['mariadb', 'mysql'])(
  'on %s, bound numbers and exact literals still find rows with no scan',
  async (dialect) => {
    const columns = [
      { name: 'id', mode: 'counter' },
      { name: 'code', type: 'varchar(20)', valuesPattern: '[a-z]{8}', unique: true },
    ];
    const database = await openDatabase(
      { dialect, schemas: [{ name: 'public', tables: [{ name: 't', size: 1e9, columns }] }] },
      { scanLimit: 1000 },
    );
    const pool = createMysql(database).createPool({ charset: 'utf8mb4_bin' }).promise();
    const ids = async (where, ...values) =>
      (await pool.execute(`SELECT id FROM t WHERE ${where}`, values))[0].map(({ id }) => id);
    const code = await cell(pool, 'SELECT code FROM t WHERE id = 5');
    expect([
      await ids('id = ?', 5e8),
      await ids('id IN (?, ?) ORDER BY id', 5e8, 7n),
      await ids('id > ? ORDER BY id LIMIT ? OFFSET ?', 5e8, 1, 1e8),
      await ids('id BETWEEN ? AND ?', 5e8, 5e8),
      await ids('code = ?', code.toUpperCase()),
      await ids(`code LIKE '${code}%'`),
    ]).toEqual([[5e8], [7, 5e8], [6e8 + 1], [5e8], [5], [5]]);
  },
);
