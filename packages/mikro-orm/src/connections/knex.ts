type KnexClientClass = new (...args: never[]) => { _driver(): unknown };

interface KnexConnection {
  connected: boolean;
  connect(): unknown;
  createKnex(): void;
  getKnex(): { raw(sql: string): PromiseLike<unknown> };
  createKnexClient(client: KnexClientClass): unknown;
  getKnexOptions(client: KnexClientClass): { connection: unknown };
}

/** Makes a connection of MikroORM 6 build its Knex over `module`, in place of the package that Knex would load. */
export function useInKnex(given: object, module: object, isSqlite: boolean): void {
  const connection = given as KnexConnection;
  const getKnexOptions = connection.getKnexOptions.bind(connection);
  const createKnexClient = connection.createKnexClient.bind(connection);
  connection.createKnexClient = (Client) =>
    createKnexClient(
      class extends Client {
        override _driver(): object {
          return module;
        }
      },
    );
  connection.getKnexOptions = (client) => {
    const options = getKnexOptions(client);
    // A function here fetches a password, perhaps over the network.
    return typeof options.connection === 'function' ? { ...options, connection: settingsOf(given) } : options;
  };
  if (!isSqlite) return;
  // The driver's own would create the folder of the database's file.
  connection.connect = async () => {
    connection.createKnex();
    await connection.getKnex().raw('pragma foreign_keys = on');
  };
}

function settingsOf(connection: object): object {
  return { ...(connection as { getConnectionOptions(): object }).getConnectionOptions(), password: undefined };
}
