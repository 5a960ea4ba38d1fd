import type { EventEmitter } from 'node:events';
import type { HoloDatabase } from 'holorm';
import {
  type Client,
  type ClientConfig,
  createPg,
  type PgEnvironment,
  type PgModule,
  type Pool,
  type PoolClient,
  type PoolConfig,
  type Result,
} from 'holorm/pg';

export async function use(database: HoloDatabase, environment: PgEnvironment, config: ClientConfig): Promise<unknown> {
  const pg: PgModule = createPg(database, environment);
  const client: Client = await new pg.Client(config).connect();
  client.setTypeParser(20, Number);
  client.on('error', () => {}).query('SELECT 1', (error, result) => error ?? result.rowCount);
  const stream = client.query({ submit() {}, read: () => 1 });
  const limits: PoolConfig = { max: 2, ssl: false, onConnect: (each) => each.query('SELECT 1') };
  const pool: Pool = new pg.Pool(limits);
  const lent: PoolClient = await pool.connect();
  const result: Result<{ id: number }> = await lent.query<{ id: number }>({ text: 'SELECT $1', name: 'a' }, [1]);
  lent.release(true);
  pool.connect((error, _, release) => release(error));
  pool.end(() => {});
  const emitters: EventEmitter[] = [client, pool];
  const counts: number[] = [
    pool.totalCount,
    pool.expiredCount,
    pool.options.max,
    stream.read(),
    result.fields[0]!.dataTypeID,
  ];
  return [emitters, counts, client.getTypeParser(20)('1'), result instanceof environment.DatabaseError];
}

export function extend(pg: PgModule): Client {
  class Logged extends pg.Client {
    override get processID(): number {
      return 1;
    }

    override escapeLiteral(text: string): string {
      return super.escapeLiteral(text.trim());
    }
  }
  return new Logged('postgres://localhost/shop');
}

export type Derived = [InstanceType<typeof Client>['query'], typeof Pool.prototype.end, Pick<Pool, 'query'>];
