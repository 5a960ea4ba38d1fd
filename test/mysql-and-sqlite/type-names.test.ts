import { openDatabase } from '@holorm/files';
import initSqlJs from 'sql.js';
import { expect, onTestFinished, test } from 'vitest';

async function tableOf(dialect: string, type: string, size = 0) {
  const tables = [{ name: 't', size, writeable: true, columns: [{ name: 'x', type }] }];
  const database = await openDatabase({ dialect, schemas: [{ name: 'public', tables }] });
  onTestFinished(() => database.close());
  return database;
}

const SQLITE_NAMES =
  'binary(16); interval; inet; money; point; text[]; bit; year; tinyblob; integer unsigned; integer array; float8[]; my_enum; tsvector; vector(3); nvarchar(1,2)';

test.for(SQLITE_NAMES.split('; '))(
  'on SQLite, a column of type %s has the affinity that SQLite gives it',
  async (type) => {
    const real = new (await initSqlJs()).Database();
    real.run(`CREATE TABLE t (x ${type})`);
    const mock = await tableOf('sqlite', type);
    const insert = "INSERT INTO t VALUES ('007'), (8), (2.5), ('word'), (X'00ff')";
    real.run(insert);
    await mock.query(insert);
    const select = "SELECT typeof(x) || ' ' || quote(x) AS it FROM t ORDER BY x";
    expect((await mock.query(select)).rows.map(({ it }) => it)).toEqual(real.exec(select)[0]!.values.flat());

    const filled = await tableOf('sqlite', type, 20);
    expect((await filled.query('SELECT 1 FROM t WHERE x IN (SELECT x FROM t)')).rowCount).toBe(20);
  },
);

// The expected results are those of MariaDB 10.11.
test.for([
  ['inet4', ['192.0.2.7', '010.001.2.3', '9.0.0.1'], ['9.0.0.1', '10.1.2.3', '192.0.2.7'], '1.2.3'],
  [
    'inet6',
    ['1:2:3:4:5:6:7:0', '::FFFF:1.2.3.4', '1:0:2:3:4:5:6:7', '0:0:1:0:0:1:0:0', '::0.0.1.0'],
    ['::100', '::ffff:1.2.3.4', '::1:0:0:1:0:0', '1::2:3:4:5:6:7', '1:2:3:4:5:6:7::'],
    '1.2.3.4',
  ],
] as const)(
  "MariaDB's %s spells, sorts and finds addresses as the server does",
  async ([type, given, sorted, wrong]) => {
    const database = await tableOf('mariadb', type);
    for (const address of given) await database.query('INSERT INTO t VALUES (?)', [address]);
    expect((await database.query('SELECT x FROM t ORDER BY x')).rows.map(({ x }) => x)).toEqual(sorted);
    for (const address of given)
      expect((await database.query('SELECT x FROM t WHERE x = ?', [address])).rowCount).toBe(1);
    expect((await database.query("SELECT x FROM t WHERE x = 'junk'")).rowCount).toBe(0);
    await expect(database.query('INSERT INTO t VALUES (?)', [wrong])).rejects.toMatchObject({ errno: 1292 });
    for (const expression of ['x + 1', 'x = 1', 'hex(x)'])
      await expect(database.query(`SELECT ${expression} FROM t`)).rejects.toThrow('Holorm does not support');

    const filled = await tableOf('mariadb', type, 20);
    expect((await filled.query('SELECT DISTINCT x FROM t')).rowCount).toBe(20);
  },
);

test.for(['long varchar', 'char varying(9)', 'middleint', 'int1', 'long varbinary'])(
  'MySQL knows the synonym %s',
  async (type) => {
    expect((await (await tableOf('mysql', type, 3)).query('SELECT x FROM t')).rowCount).toBe(3);
  },
);
