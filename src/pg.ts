export {
  type Client,
  type ClientConfig,
  createPg,
  type PgEnvironment,
  type PgModule,
  type Pool,
  type PoolClient,
  type PoolConfig,
  type Result,
} from '@holorm/clients';
