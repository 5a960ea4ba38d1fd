import { randomUUID } from 'node:crypto';
import { type AddressInfo, createServer } from 'node:net';
import pg from 'pg';

/** An empty, real PostgreSQL database, reached through `pg` as an app would reach it. */
export interface Oracle {
  readonly url: string;
  readonly client: pg.Client;
  /** False for PGlite, whose connections all share one session. */
  readonly isServer: boolean;
  close(): Promise<void>;
}

export const serverUrl = process.env.HOLORM_TEST_POSTGRES_URL;

/** A scratch database on the server if there is one, and PGlite otherwise. */
export async function openOracle(): Promise<Oracle> {
  const { url, stop } = await (serverUrl ? createScratchDatabase(serverUrl) : servePGlite());
  const client = new pg.Client(url);
  await client.connect();
  await client.query("SET TIME ZONE 'UTC'");
  return { url, client, isServer: Boolean(serverUrl), close: () => client.end().then(stop) };
}

async function createScratchDatabase(adminUrl: string) {
  const name = `holorm_${randomUUID().replaceAll('-', '')}`;
  const admin = new pg.Client(adminUrl);
  await admin.connect();
  await admin.query(`CREATE DATABASE ${name} TEMPLATE template0 ENCODING 'UTF8' LOCALE 'C.UTF-8'`);
  await admin.query(`ALTER DATABASE ${name} SET TIME ZONE 'UTC'`);
  const url = new URL(adminUrl);
  url.pathname = `/${name}`;
  const stop = async () => {
    await admin.query(`DROP DATABASE ${name} WITH (FORCE)`);
    await admin.end();
  };
  return { url: url.href, stop };
}

async function servePGlite() {
  const [{ PGlite }, { btree_gist }, { citext }, { uuid_ossp }, { PGLiteSocketServer }] = await Promise.all([
    import('@electric-sql/pglite'),
    import('@electric-sql/pglite/contrib/btree_gist'),
    import('@electric-sql/pglite/contrib/citext'),
    import('@electric-sql/pglite/contrib/uuid_ossp'),
    import('@electric-sql/pglite-socket'),
  ]);
  const db = await PGlite.create({ extensions: { btree_gist, citext, uuid_ossp } });
  const port = await freePort();
  const server = new PGLiteSocketServer({ db, port, host: '127.0.0.1', maxConnections: 20 });
  await server.start();
  return { url: `postgres://postgres@127.0.0.1:${port}/postgres`, stop: () => server.stop().then(() => db.close()) };
}

function freePort(): Promise<number> {
  return new Promise((resolve) => {
    const probe = createServer().listen(0, '127.0.0.1', () => {
      const { port } = probe.address() as AddressInfo;
      probe.close(() => resolve(port));
    });
  });
}
