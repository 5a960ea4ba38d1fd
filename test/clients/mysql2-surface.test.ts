import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PassThrough } from 'node:stream';
import { createMysql, OPTIONS } from '@holorm/clients/mysql';
import { openDatabase } from '@holorm/database';
import mysql from 'mysql2';
import { expect, test } from 'vitest';
import { describeOnBoth } from './support/mysql-pair.ts';
import { expectSameSurface } from './support/surface.ts';

const mock = createMysql(await openDatabase({ dialect: 'mariadb' }));
/** With these, the real client opens no socket and sets no timer. */
const offline = { stream: () => new PassThrough(), connectTimeout: 0 };

const AS_SERVER = `createBinlogStream serverHandshake writeColumns writeTextRow writeBinaryRow writeTextResult writeEof
  writeOk writeError writePacket`;
const PACKETS = `serverCapabilityFlags sequenceId compressedSequenceId clientEncoding packetParser serverEncoding write
  startTLS protocolError handlePacket addCommand`;

test('the module has every public member of the real one', () => {
  const refused = 'ConnectionConfig createServer authPlugins Charsets CharsetToEncoding TypedParameter';
  expectSameSurface(mock, mysql, { refused: `${refused} Connection Pool PoolCluster PoolConnection` });
  expect(mock.Types).toEqual({ ...mysql.Types });
  expect(mock.createPool()).toBeInstanceOf(mock.Pool);
});

test.for([
  ['a connection', (module) => module.createConnection(offline), { refused: AS_SERVER, internal: PACKETS }],
  ['a promise connection', (module) => module.createConnection(offline).promise(), { refused: 'createBinlogStream' }],
  ['a pool', (module) => module.createPool(offline)],
  ["a pool's config", (module) => module.createPool(offline).config],
  ['a promise pool', (module) => module.createPoolPromise(offline)],
  ['a cluster', (module) => module.createPoolCluster()],
  ['a promise cluster', (module) => module.createPoolClusterPromise()],
  ['a namespace', (module) => module.createPoolCluster().of('*')],
  ['a promise namespace', (module) => module.createPoolClusterPromise().of('*')],
  [
    'a query',
    (module) => module.createQuery('SELECT 1'),
    {
      internal:
        'next queryTimeout start done doneInsert resultsetHeader readField fieldsEOF row infileOk stateName execute namedPlaceholders',
    },
  ],
])('%s has every public member of a real one', ([, make, gaps]) => {
  expectSameSurface(make(mock), make(mysql), gaps);
});

test('every option of mysql2 is followed, refused, or known to concern only the network', () => {
  const file = createRequire(import.meta.url)
    .resolve('mysql2')
    .replace(/index\.js$/, 'lib/connection_config.js');
  const list = /validOptions = \{(.*?)\}/s.exec(readFileSync(file, 'utf8'))![1];
  expect(Object.values(OPTIONS).flat().sort()).toEqual(list.match(/\w+(?=: 1)/g)!.sort());
});

describeOnBoth({ n: 'int' }, (agreed) => {
  test("a pool's connection, a prepared statement and a result have every public member of real ones", async () => {
    const sides = [];
    await agreed({}, async (pool) => {
      const connection = await pool.getConnection();
      const prepared = await connection.prepare('SELECT n FROM t');
      const [[, [field]], [header]] = [await prepared.execute(), await connection.query('DELETE FROM t')];
      sides.push([connection.connection, connection, prepared, prepared.statement, field, header]);
    });
    const gaps = [
      { refused: AS_SERVER, internal: `${PACKETS} lastActiveTime connectTimeout connectionId` },
      { refused: 'createBinlogStream' },
      {},
      { internal: 'rowParser' },
      { internal: 'inspect' },
    ];
    for (const [at, real] of sides[0].entries()) expectSameSurface(sides[1][at], real, gaps[at]);
  });
});
