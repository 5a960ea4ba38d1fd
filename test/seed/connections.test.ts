import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { cpSync, existsSync, realpathSync, symlinkSync } from 'node:fs';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { join } from 'node:path';
import { inspect, promisify } from 'node:util';
import { seedDatabase } from '@holorm/seed';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { serverUrl } from '../support/oracle.ts';
import { scratchFolder } from '../support/scratch-folder.ts';
import { mockOf, opened, staffTables } from './support/staff-tables.ts';
import { expectSameRows, tablesOf, targetNamed } from './support/targets.ts';

async function listen(onSocket: (socket: Socket) => void): Promise<number> {
  const server = createServer(onSocket).listen(0, '127.0.0.1');
  await new Promise((ready) => server.once('listening', ready));
  onTestFinished(() => void server.close());
  return (server.address() as AddressInfo).port;
}

/** The same database behind a relay, whose open connections can be cut. */
async function relayTo(target: string) {
  const [url, { hostname, port }, sockets] = [new URL(target), new URL(target), [] as Socket[]];
  url.port = String(
    await listen((socket) => {
      const server = connect(Number(port), hostname);
      for (const each of [socket, server]) sockets.push(each.on('error', () => {}));
      socket.pipe(server).pipe(socket);
    }),
  );
  return { url: url.href, cut: () => sockets.splice(0).map((socket) => socket.destroy()) };
}

for (const { name, dialect, open, isMissing } of (['PostgreSQL', 'MariaDB', 'MySQL'] as const).map(targetNamed)) {
  describe.skipIf(isMissing)(name, () => {
    test('keeps what it held when the connection is killed', async () => {
      const [before, mock, real] = [
        await mockOf(staffTables(), dialect),
        await mockOf(staffTables(50_000), dialect),
        await open(),
      ];
      const { url, cut } = await relayTo(real.target as string);
      const killed = (options: object) => {
        let calls = 0;
        return seedDatabase(mock, url, { ...options, onProgress: () => ++calls === 3 && cut() });
      };
      await expect(killed({ create: true })).rejects.toMatchObject({ code: 'SEED_FAILED' });
      expect(await tablesOf(real, dialect)).toEqual([]);
      await seedDatabase(before, real.target, { create: true });
      await expect(killed({ truncate: true })).rejects.toThrow(/rolled back/);
      await expectSameRows(before, real, dialect);
    });

    test("borrows from an app's pool, and gives the session back as it was", async () => {
      const [mock, real] = [await mockOf(staffTables(), dialect), await open()];
      const url = real.target as string;
      const pool =
        dialect === 'postgres'
          ? new pg.Pool({ connectionString: url, max: 1 })
          : mysql.createPool({ uri: url, connectionLimit: 1 });
      const settings = async () => {
        const result = await pool.query(
          dialect === 'postgres'
            ? 'SHOW timezone'
            : 'SELECT @@sql_mode, @@foreign_key_checks, @@time_zone, @@collation_connection',
        );
        return result.rows ?? result[0];
      };
      if (dialect === 'postgres') await pool.query("SET TIME ZONE 'Asia/Tokyo'");
      const before = await settings();
      await seedDatabase(mock, pool, { create: true });
      expect(await settings()).toEqual(before);
      await pool.end();
      await expectSameRows(mock, real, dialect);
    });
  });
}

describe.skipIf(!serverUrl)('a PostgreSQL user who owns nothing', () => {
  test('seeds tables that refer to each other, and moves the sequences', async () => {
    const [mock, real] = [await mockOf(staffTables()), await targetNamed('PostgreSQL').open()];
    await seedDatabase(await mockOf(staffTables().map((table) => ({ ...table, size: 0 }))), real.target, {
      create: true,
    });
    const url = new URL(real.target as string);
    [url.username, url.password] = [`holorm_${randomUUID().slice(0, 8)}`, randomUUID()];
    await real.script(`CREATE ROLE ${url.username} LOGIN PASSWORD '${url.password}';
      GRANT SELECT, INSERT, UPDATE ON ALL TABLES IN SCHEMA public TO ${url.username};
      GRANT ALL ON ALL SEQUENCES IN SCHEMA public TO ${url.username}`);
    try {
      await seedDatabase(mock, url);
    } finally {
      await real.script(`DROP OWNED BY ${url.username}; DROP ROLE ${url.username}`);
    }
    await expectSameRows(mock, real, 'postgres');
    expect(await real.query('INSERT INTO teams DEFAULT VALUES RETURNING id')).toEqual([[6]]);
  });
});

test('an identity that is always generated keeps its ids, and goes on from them', async () => {
  const columns = [{ name: 'id', type: 'integer', identity: 'always' } as const, { name: 'total', type: 'integer' }];
  const mock = await opened({ schemas: [{ name: 'billing', tables: [{ name: 'Invoice', size: 10, columns }] }] });
  const real = await targetNamed('PGlite').open();
  await real.script(
    'CREATE SCHEMA billing; CREATE TABLE billing."Invoice" (id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY, total integer)',
  );
  await seedDatabase(mock, real.target);
  await expectSameRows(mock, real, 'postgres');
  expect(await real.query('INSERT INTO billing."Invoice" DEFAULT VALUES RETURNING id')).toEqual([[11]]);
});

test.for(['postgres', 'mysql', 'mongodb'])('no error shows the password of a %s URL', async (scheme) => {
  const port = await listen((socket) => socket.destroy());
  const mock = await mockOf(staffTables());
  for (const place of [`127.0.0.1:${port}`, '127.0.0.1:no port']) {
    const error = await seedDatabase(mock, `${scheme}://app:s3cr%40t@${place}/shop`).catch((it) => it);
    expect(error.code).toMatch(/TARGET_UNREACHABLE|UNSUPPORTED_TARGET/);
    expect(inspect(error, { depth: 9 })).not.toContain('s3cr');
  }
});

test('a SQLite file is made only under create', async () => {
  const [mock, path] = [await mockOf(staffTables()), join(scratchFolder(), 'new.db')];
  await expect(seedDatabase(mock, `sqlite:${path}`)).rejects.toThrow(/no SQLite file.*option create/);
  await seedDatabase(mock, `sqlite:${path}`, { create: true, dryRun: true });
  expect(existsSync(path)).toBe(false);
  await seedDatabase(mock, `sqlite:${path}`, { create: true });
  expect(existsSync(path)).toBe(true);
});

test('a missing driver is named', async () => {
  const [app, root] = [scratchFolder(), join(import.meta.dirname, '../..')];
  for (const part of ['package.json', 'dist'])
    cpSync(join(root, part), join(app, 'node_modules/holorm', part), { recursive: true });
  for (const name of ['pg-copy-streams', 'pg-types', 'reflect-metadata'])
    symlinkSync(realpathSync(join(root, 'node_modules', name)), join(app, 'node_modules', name), 'junction');
  const program = `for (const scheme of ['postgres', 'mysql'])
    require('holorm/seed').scanDatabase(scheme + '://127.0.0.1:1/shop').catch((error) => console.log(error.message))`;
  const { stdout } = await promisify(execFile)(process.execPath, ['-e', program], { cwd: app, env: {} });
  expect(stdout).toMatch(/npm install pg\n.*npm install mysql2\n/);
});

test.for([
  [{ dryrun: true }, "Did you mean 'dryRun'"],
  [{ tables: ['staf'] }, "Did you mean 'staff'"],
  [{ columns: { staff: ['cod'] } }, "Did you mean 'code'"],
  [{ partition: { index: 3, of: 3 } }, 'counts from 0'],
  [{ partition: { index: 0, of: 3 }, truncate: true }, "other parts' rows"],
])('%j is refused before a connection is opened', async ([options, advice]) => {
  await expect(seedDatabase(await mockOf(staffTables()), {}, options)).rejects.toThrow(advice);
});
