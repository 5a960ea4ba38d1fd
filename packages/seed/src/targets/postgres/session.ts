import { firstCell, openTransaction, type TargetConnection } from '../../connections/connection.ts';

const IN_FAILED_TRANSACTION = '25P02';

/** What the app's own settings would change in seeding. The timeouts are meant for its queries, and a COPY is long. */
const SETTINGS = {
  timezone: 'UTC',
  intervalstyle: 'postgres',
  client_encoding: 'UTF8',
  array_nulls: 'on',
  xmloption: 'content',
  statement_timeout: '0',
  idle_in_transaction_session_timeout: '0',
};

/** They last until the transaction ends. */
export const LOCAL_SETTINGS = `SELECT ${Object.entries(SETTINGS).map(([name, value]) => `set_config('${name}', '${value}', true)`)}`;

/** A local setting outlives its statement only inside a transaction. */
async function isInTransaction(connection: TargetConnection): Promise<boolean> {
  try {
    await connection.query("SELECT set_config('holorm.probe', 'set', true)");
  } catch (error) {
    if (Object(error).code === IN_FAILED_TRANSACTION) return true;
    throw error;
  }
  return (await firstCell(connection, "SELECT current_setting('holorm.probe', true)")) === 'set';
}

export async function withSession<T>(connection: TargetConnection, work: () => Promise<T>): Promise<T> {
  if (await isInTransaction(connection)) throw openTransaction();
  return work();
}
