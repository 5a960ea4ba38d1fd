import type { SessionSource } from '@holorm/clients';
import type { Configuration } from '../model/orm.ts';
import { assertHasMethods, notSwapped, readyMadeClient } from './not-swapped.ts';
import type { MockServer } from './servers.ts';

type KnexClientClass = new (...args: never[]) => { _driver(): unknown };

interface Knex {
  readonly client: { readonly driver?: unknown };
  raw(sql: string): PromiseLike<unknown>;
}

interface KnexOptions {
  /** A dialect, or the name of one. */
  readonly client: KnexClientClass | string;
  readonly connection?: unknown;
  readonly [other: string]: unknown;
}

interface KnexConnection {
  readonly options: { readonly driverOptions?: Partial<KnexOptions> };
  client: Knex | undefined;
  connect(): unknown;
  createKnex(): void;
  getKnex(): Knex;
  createKnexClient(client: KnexOptions['client']): Knex;
  getKnexOptions(client: KnexOptions['client']): KnexOptions;
  getConnectionOptions(): object;
}

/** Makes a connection of MikroORM 6 build its Knex over our client, in place of the package that Knex would load. */
export function useInKnex(given: object, server: MockServer, database: SessionSource, config: Configuration): void {
  assertHasMethods(given, 'createKnex', 'createKnexClient', 'getKnexOptions');
  const connection = given as KnexConnection;
  const module = server.client(database);
  const { createKnex, createKnexClient, getKnexOptions } = connection;
  const driverOptions = (): (Partial<KnexOptions> | undefined)[] => [
    config.get('driverOptions') as KnexOptions,
    connection.options.driverOptions,
  ];
  const refuseReadyMade = (): void => {
    if (driverOptions().some((it) => it?.context)) throw readyMadeClient('a Knex client');
  };
  refuseReadyMade();

  /** Only Knex knows a dialect by its name. Given no connection, it loads no client and makes no pool. */
  const dialectNamed = (client: string): KnexClientClass => {
    const bare = Object.create(connection, { getKnexOptions: { value: () => ({ client, useNullAsDefault: true }) } });
    return createKnexClient.call(bare, client).client.constructor as KnexClientClass;
  };
  const settingsFrom = (stated: unknown): unknown => {
    if (typeof stated === 'string') return server.withoutAddress(stated);
    // A function fetches a password, perhaps over the network, so it is never called.
    const parts =
      typeof stated === 'function'
        ? [connection.getConnectionOptions(), ...driverOptions().map((it) => it?.connection)]
        : [stated];
    return server.withoutAddress(Object.assign({}, ...parts.filter((it) => typeof it === 'object')));
  };

  connection.getKnexOptions = (type) => {
    const { client, connectionPool: _realPool, ...options } = getKnexOptions.call(connection, type);
    class OfflineClient extends (typeof client === 'string' ? dialectNamed(client) : client) {
      override _driver(): object {
        return module;
      }
    }
    return { ...options, client: OfflineClient, connection: settingsFrom(options.connection) };
  };
  connection.createKnex = () => {
    refuseReadyMade();
    createKnex.call(connection);
    if (connection.client?.client.driver === module) return;
    connection.client = undefined;
    throw notSwapped('this driver builds its Knex from options of its own');
  };
  if (server.dialect.name !== 'sqlite') return;
  // The driver's own would create the folder of the database's file.
  connection.connect = async () => {
    connection.createKnex();
    await connection.getKnex().raw('pragma foreign_keys = on');
  };
}
