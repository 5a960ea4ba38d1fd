import { readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { isAbsent } from '../support/oracle.ts';
import { blockSockets } from './support/block-sockets.ts';
import { createDatabase } from './support/real-database.ts';
import { loadHost } from './support/targets.ts';

const manifestAt = (path) => JSON.parse(readFileSync(new URL(`${path}/package.json`, import.meta.url), 'utf8'));

const configOf = (dialect, columns) => ({
  dialect,
  schemas: [{ name: 'public', tables: [{ name: 'notes', size: 5, columns }] }],
});

test('each peer range starts at a minor version that a host installs', () => {
  const { peerDependencies } = manifestAt('../..');
  const hosts = ['clients', 'typeorm-0.3', 'typeorm-1', 'mikro-orm-6', 'mikro-orm-7'];
  const installed = hosts.flatMap((host) => Object.entries(manifestAt(`hosts/${host}-oldest`).devDependencies));
  const minorOf = (version) => /\d+(\.\d+)?/.exec(`${version}.0`)[0];
  // The oldest better-sqlite3 would have to be compiled.
  for (const [name, range] of Object.entries(peerDependencies).filter(([name]) => name !== 'better-sqlite3')) {
    const minors = installed.filter(([each]) => each === name).map(([, version]) => minorOf(version));
    expect.soft(minors, name).toContain(minorOf(range.split(' || ')[0]));
  }
});

describe('the oldest of the other peers', () => {
  test('faker fills a column', async () => {
    blockSockets();
    const { holorm } = await loadHost('clients-oldest');
    const database = await holorm.openDatabase(configOf('postgres', [{ name: 'mail', faker: 'internet.email' }]));
    const { rows } = await database.query('SELECT mail FROM notes');
    expect(rows).toEqual(Array(5).fill({ mail: expect.stringMatching(/^\S+@\S+$/) }));
  });

  test('pg lends its type parsers', async () => {
    blockSockets();
    const { holorm, createPg, pg } = await loadHost('clients-oldest');
    pg.types.setTypeParser(1700, Number);
    const pool = new (createPg(await holorm.openDatabase({}), pg).Pool)();
    expect((await pool.query('SELECT 1.5 AS n')).rows).toEqual([{ n: 1.5 }]);
    await expect(pool.query('SELECT 1 / 0')).rejects.toMatchObject({ code: '22012' });
  });

  test.for(['postgres', 'mariadb'] as const)('a URL of %s is seeded', async (dialect, { skip }) => {
    skip(isAbsent(dialect));
    const { holorm, seedDatabase, scanDatabase } = await loadHost('clients-oldest');
    const target = await createDatabase(dialect);
    onTestFinished(() => target.drop());
    const database = await holorm.openDatabase(
      configOf(dialect, [
        { name: 'id', mode: 'counter' },
        { name: 'body', type: 'text' },
      ]),
    );
    await seedDatabase(database, target.url, { create: true });
    expect(JSON.stringify(await scanDatabase(target.url))).toContain('"size":5');
  });
});
