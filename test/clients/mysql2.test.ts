import { createMysql } from '@holorm/clients/mysql';
import { openDatabase } from '@holorm/sql';
import mysql from 'mysql2';
import { beforeAll, describe, expect, test } from 'vitest';
import { createMysqlDatabase, isAbsent } from '../support/mysql-oracle.ts';

const failure = (error) => ({ failed: error.code ?? error.message });
const cell = async (target, ...call) => Object.values((await target.query(...call))[0][0])[0];

for (const dialect of ['mariadb', 'mysql'] as const) {
  describe.skipIf(isAbsent(dialect))(`as mysql2 on ${dialect},`, () => {
    const sides = [];
    beforeAll(async () => {
      const { url, drop } = await createMysqlDatabase(dialect);
      const columns = [{ name: 'n', type: 'int' }];
      const tables = [{ name: 't', size: 0, writeable: true, columns }];
      sides.push(
        [mysql, url],
        [createMysql(await openDatabase({ dialect, schemas: [{ name: 'public', tables }] })), url],
      );
      const real = mysql.createConnection(url).promise();
      await real.query('CREATE TABLE t (n int)').finally(() => real.end());
      return drop;
    });

    /** What the steps give on a pool of the mock, once they are known to give it on a real one. */
    async function agreed(options, steps) {
      const outcomes: unknown[] = [];
      for (const [client, url] of sides) {
        const pool = client.createPool(typeof options === 'function' ? options(url) : { uri: url, ...options });
        outcomes.push(await steps(pool.promise(), pool).catch(failure));
        await pool.promise().end();
      }
      expect(outcomes[1]).toEqual(outcomes[0]);
      return outcomes[0];
    }

    test.for([
      ['a URL', (url) => `${url}?decimalNumbers=true&timezone=+02:00`],
      ['a uri', (url) => ({ uri: `${url}?decimalNumbers=true&timezone=Z`, timezone: '+02:00' })],
    ])('the options in %s hold', async ([, options]) => {
      const steps = async (pool) => [await cell(pool, 'SELECT 1.5'), await cell(pool, 'SELECT ?', [new Date(0)])];
      expect(await agreed(options, steps)).toEqual([1.5, '1970-01-01 02:00:00.000']);
    });

    test('queryFormat fills in the values', async () => {
      function queryFormat(sql, values) {
        return sql.replace(/:(\w+)/g, (_, name) => this.escape(values[name]));
      }
      expect(await agreed({ queryFormat }, (pool) => cell(pool, 'SELECT :a', { a: "it's" }))).toBe("it's");
    });

    test('supportBigNumbers keeps the digits of a large integer in JSON', async () => {
      const steps = (pool) => cell(pool, 'SELECT json_array(9007199254740993, 1)');
      expect(await agreed({ supportBigNumbers: true }, steps)).toEqual(['9007199254740993', 1]);
    });

    test('typeCast may read a cell in an encoding of its choice', async () => {
      const typeCast = (field) => field.string('hex');
      expect(await agreed({ typeCast }, (pool) => cell(pool, "SELECT 'ab'"))).toBe('6162');
    });

    test('flags are read in any case', async () => {
      const steps = async (pool) => {
        await pool.query('INSERT INTO t VALUES (1)');
        return (await pool.query('UPDATE t SET n = 1'))[0].affectedRows;
      };
      expect(await agreed({ flags: '-found_rows' }, steps)).toBe(0);
    });

    test.for([[5], [[() => 1]]])('execute refuses the values %o', async ([values]) => {
      expect(await agreed({}, (pool) => pool.execute('SELECT ?', values))).toEqual({
        failed: expect.stringMatching(/^Bind parameters must/),
      });
    });

    test.for([
      [{ waitForConnections: false }, 'POOL_CONNLIMIT'],
      [{ queueLimit: 1 }, 'POOL_ENQUEUELIMIT'],
    ])('a full pool with %o turns callers away', async ([options, code]) => {
      const steps = async (pool) => {
        await pool.getConnection();
        void pool.getConnection().catch(() => {});
        return pool.getConnection();
      };
      expect(await agreed({ connectionLimit: 1, ...options }, steps)).toEqual({ failed: code });
    });

    test('a pool hands out the connection that came back last', async () => {
      const steps = async (pool) => {
        const both = [await pool.getConnection(), await pool.getConnection()];
        for (const each of both) each.release();
        return (await pool.getConnection()).connection === both[1].connection;
      };
      expect(await agreed({}, steps)).toBe(true);
    });

    test('resetOnRelease rolls back what the last borrower left open', async () => {
      const steps = async (pool) => {
        const connection = await pool.getConnection();
        await connection.beginTransaction();
        await connection.query('INSERT INTO t VALUES (9)');
        connection.release();
        return cell(pool, 'SELECT count(*) FROM t WHERE n = 9');
      };
      expect(await agreed({ connectionLimit: 1, resetOnRelease: true }, steps)).toBe(0);
    });
  });
}

test('noBackslashEscapes, which needs an sql_mode that is refused, is refused too', async () => {
  const pool = createMysql(await openDatabase({ dialect: 'mariadb' })).createPool({ noBackslashEscapes: true });
  await expect(pool.promise().query('SELECT 1')).rejects.toThrow('does not support the option noBackslashEscapes');
});
