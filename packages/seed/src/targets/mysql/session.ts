import { openTransaction, type TargetConnection } from '../../connections/connection.ts';
import { isMariaDb } from './catalog.ts';
import { mysqlString, setting } from './text.ts';

const TRANSACTION_IN_PROGRESS = 1568;

/** In place of whatever the app chose for its own queries. */
const PLAIN_SETTINGS: Readonly<Record<string, string>> = {
  autocommit: '1',
  completion_type: '0',
  character_set_client: 'utf8mb4',
  character_set_results: 'utf8mb4',
  collation_connection: 'utf8mb4_general_ci',
  sql_auto_is_null: '0',
  sql_big_selects: '1',
  sql_safe_updates: '0',
  sql_select_limit: '18446744073709551615',
  unique_checks: '1',
};

const settingLiteral = (value: string | null): string =>
  value === null ? 'NULL' : /^[\d.]+$/.test(value) ? value : mysqlString(value);

/** The session may belong to the app's pool, so it gets its settings back. */
export async function withSettings<T>(
  connection: TargetConnection,
  settings: Readonly<Record<string, string>>,
  work: () => Promise<T>,
): Promise<T> {
  const names = Object.keys(settings);
  const [before = []] = await connection.query(`SELECT ${names.map((name) => `@@${name}`)} LIMIT 1`);
  await connection.query(setting(settings));
  try {
    return await work();
  } finally {
    const restored = names.map((name, at) => [name, settingLiteral(before[at]!)]);
    await connection.query(setting(Object.fromEntries(restored))).catch(() => {});
  }
}

/** MySQL has no variable that tells. Both servers refuse to choose an isolation level inside a transaction. */
async function isInTransaction(connection: TargetConnection): Promise<boolean> {
  try {
    await connection.query('SET TRANSACTION ISOLATION LEVEL REPEATABLE READ');
  } catch (error) {
    if (Object(error).errno === TRANSACTION_IN_PROGRESS) return true;
    throw error;
  }
  // This forgets the choice.
  await connection.query('ROLLBACK AND NO CHAIN NO RELEASE');
  return false;
}

export async function withSession<T>(connection: TargetConnection, work: () => Promise<T>): Promise<T> {
  if (await isInTransaction(connection)) throw openTransaction();
  const timeout = (await isMariaDb(connection)) ? 'max_statement_time' : 'max_execution_time';
  return withSettings(connection, { ...PLAIN_SETTINGS, [timeout]: '0' }, work);
}
