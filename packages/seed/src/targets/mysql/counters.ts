import { isInteger } from '@holorm/core';
import type { TargetConnection } from '../../connections/connection.ts';
import type { Job, Plan } from '../../plan/job.ts';
import type { RealColumn, RealTable } from '../../plan/server.ts';
import { plainFormatter } from '../../source/formatters.ts';
import { backticked } from './text.ts';

const NEXTVAL = /\bnextval\((`(?:[^`]|``)+`\.`(?:[^`]|``)+`)\)/;

/** The sequence of MariaDB that a column's default draws from, as SQL names it. */
export const sequenceOf = ({ defaultSql = '' }: RealColumn): string | undefined => NEXTVAL.exec(defaultSql)?.[1];

/**
 * Moves MariaDB's sequences past the numbers in their columns. SETVAL ignores a number that a sequence has passed, so it
 * never rewinds one, and a dry run tests its rights in a query that gives no row.
 */
export async function moveSequences({ connection, batchReader, dryRun }: Job, plan: Plan): Promise<void> {
  for (const { source, columns } of plan.tables) {
    for (const column of columns) {
      const sequence = sequenceOf(column.real);
      if (!sequence) continue;
      const [row = []] = await connection.query(`SELECT minimum_value, maximum_value, increment FROM ${sequence}`);
      const [min = 0n, max = 0n, step = 1n] = row.map((cell) => BigInt(cell!));
      const format = plainFormatter(column.type);
      // In a text such as INV-0042, the number is the last run of digits.
      const digits = isInteger(column.type) || column.type.kind === 'numeric' ? /^-?\d+/ : /\d+(?=\D*$)/;
      let past: bigint | undefined;
      for await (const ids of batchReader.quiet().ids(source, 2000)) {
        for (const cell of ids.map((id) => column.cell(id))) {
          const found = cell === null ? undefined : digits.exec(format(cell))?.[0];
          if (found === undefined) continue;
          const number = BigInt(found);
          if (number >= min && number <= max && (past === undefined || number > past === step >= 0n)) past = number;
        }
      }
      if (past === undefined) continue;
      await connection.query(`SELECT SETVAL(${sequence}, ${past})${dryRun ? ' FROM DUAL WHERE FALSE' : ''}`);
    }
  }
}

/** MySQL's information_schema may show a value that is a day old. */
export async function readCounter(connection: TargetConnection, { name }: RealTable): Promise<string> {
  const [[, definition] = []] = await connection.query(`SHOW CREATE TABLE ${backticked(name)}`);
  return /^\) [^']*?AUTO_INCREMENT=(\d+)/m.exec(definition!)?.[1] ?? '1';
}

/** The server takes no value below the greatest id. */
export async function setCounter(connection: TargetConnection, { name }: RealTable, next: string): Promise<void> {
  await connection.query(`ALTER TABLE ${backticked(name)} AUTO_INCREMENT = ${next}`);
}
