import { createMysql } from '@holorm/clients/mysql';
import { openDatabase } from '@holorm/database';
import mysql from 'mysql2';
import { beforeAll, describe, expect } from 'vitest';
import { createMysqlDatabase, isAbsent } from '../../support/oracle.ts';

export const failure = (error) => ({ failed: error.code ?? error.message });
export const cell = async (target, ...call) => Object.values((await target.query(...call))[0][0])[0];

/**
 * Defines the tests once for each server. `agreed` gives what some steps give on a pool of the mock, once they are known to
 * give it on a real one. Both have an empty table `t` with those columns, of which one named `id` is the primary key.
 */
export function describeOnBoth(columns: Record<string, string>, define: (agreed, dialect: string) => void): void {
  for (const dialect of ['mariadb', 'mysql'] as const) {
    describe.skipIf(isAbsent(dialect))(`as mysql2 on ${dialect},`, () => {
      const sides = [];
      beforeAll(async () => {
        const { name: databaseName, url, drop } = await createMysqlDatabase(dialect);
        const entries = Object.entries(columns);
        const described = entries.map(([name, type]) =>
          name === 'id' ? { name, type, mode: 'counter' } : { name, type, nullable: true },
        );
        const tables = [{ name: 't', size: 0, writeable: true, columns: described }];
        const database = await openDatabase({ dialect, schemas: [{ name: 'public', tables }] }, { databaseName });
        sides.push([mysql, url], [createMysql(database), url]);
        const definitions = entries.map(
          ([name, type]) => `${name} ${type}${name === 'id' ? ' PRIMARY KEY AUTO_INCREMENT' : ''}`,
        );
        const real = mysql.createConnection(url).promise();
        await real.query(`CREATE TABLE t (${definitions})`).finally(() => real.end());
        return drop;
      });

      define(async (options, steps) => {
        const outcomes: unknown[] = [];
        for (const [module, url] of sides) {
          const pool = module.createPool(typeof options === 'function' ? options(url) : { uri: url, ...options });
          outcomes.push(await steps(pool.promise(), pool, module, url).catch(failure));
          await pool.promise().end();
        }
        expect(outcomes[1]).toEqual(outcomes[0]);
        return outcomes[0];
      }, dialect);
    });
  }
}
