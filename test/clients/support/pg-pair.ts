import { createPg } from '@holorm/clients';
import { openDatabase } from '@holorm/database';
import pg from 'pg';
import { afterAll, expect } from 'vitest';
import { openOracle } from '../../support/oracle.ts';

export const failure = (error) => ({ failed: error.code ?? error.message });

export const cell = async (client, text, values?) =>
  (await client.query({ text, values, rowMode: 'array' })).rows[0][0];

/** The real `pg` on a real database, and ours on a mock, for the rest of the file. */
export async function openPgPair() {
  const oracle = await openOracle();
  const mock = createPg(await openDatabase({}, { strictSyntax: true }), pg);
  afterAll(() => oracle.close());

  /** What the same steps give on the mock, once they are known to give it on the real `pg`. */
  async function agreed(steps) {
    const real = await steps(pg, { connectionString: oracle.url }).catch(failure);
    expect(await steps(mock, { connectionString: oracle.url }).catch(failure)).toEqual(real);
    return real;
  }

  const withClient = (steps, options = {}) =>
    agreed(async (module, address) => {
      const client = new module.Client({ ...address, ...options });
      await client.connect();
      return steps(client, module, address).finally(() => client.end());
    });

  const withPool = (steps, options = {}) =>
    agreed(async (module, address) => {
      const pool = new module.Pool({ ...address, ...(typeof options === 'function' ? options(module) : options) });
      return steps(pool).finally(() => pool.ending || pool.end());
    });

  return { oracle, mock, agreed, withClient, withPool };
}
