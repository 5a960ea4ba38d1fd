import { firstCell, openTransaction, type TargetConnection } from '../../connections/connection.ts';

export async function withSession<T>(connection: TargetConnection, work: () => Promise<T>): Promise<T> {
  await connection.query('BEGIN').catch((error: unknown) => {
    throw /within a transaction/.test(String(error)) ? openTransaction() : error;
  });
  await connection.query('ROLLBACK');
  return work();
}

/** Changes a pragma for as long as `work` runs. `choose` is given its present value. */
export async function withPragma(
  connection: TargetConnection,
  name: string,
  choose: (present: string) => string,
  work: () => Promise<void>,
): Promise<void> {
  const present = (await firstCell(connection, `PRAGMA ${name}`))!;
  if (choose(present) === present) return work();
  await connection.query(`PRAGMA ${name} = ${choose(present)}`);
  try {
    await work();
  } finally {
    await connection.query(`PRAGMA ${name} = ${present}`).catch(() => {});
  }
}
