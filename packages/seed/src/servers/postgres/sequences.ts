import { firstCell } from '../../connections/connection.ts';
import type { Job, Plan } from '../../seed/job.ts';
import { doubleQuoted } from '../server.ts';
import { postgresPath, postgresString } from './text.ts';

const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);

/**
 * Each sequence goes on from the mock's, and past every id. A restart rolls back, but takes the sequence's owner. Anyone
 * else can only move it forward, which at worst leaves a gap as any failed insert does, so that is done last.
 */
export async function advanceSequences({ connection, truncate }: Job, plan: Plan): Promise<void> {
  const wanted = new Map<string, { next: bigint; mayRewind: boolean }>();
  for (const { source, real, columns, isNew } of plan.tables) {
    for (const column of columns.filter((it) => it.real.identity && /^(smallint|integer|bigint)$/.test(it.real.type))) {
      const path = postgresPath(real);
      const [[own, next] = []] = await connection.query(
        `SELECT pg_get_serial_sequence(${postgresString(path)}, ${postgresString(column.real.name)})::regclass::text,
          (coalesce(max(${doubleQuoted(column.real.name)}), 0)::numeric + 1)::text FROM ${path}`,
      );
      const sequence = column.real.sequence ?? own;
      if (!sequence) continue;
      const others = wanted.get(sequence)?.next ?? 1n;
      wanted.set(sequence, {
        next: larger(others, larger(source.nextId(column), BigInt(next!))),
        mayRewind: (truncate || isNew) && sequence === own,
      });
    }
  }
  const lasting: string[] = [];
  for (const [sequence, { next, mayRewind }] of wanted) {
    const name = `${postgresString(sequence)}::regclass`;
    const state = await firstCell(
      connection,
      `SELECT concat_ws(' ', pg_has_role(relowner, 'USAGE')::int, coalesce(pg_sequence_last_value(oid)::numeric + 1, seqstart), least(${next}, seqmax))
       FROM pg_class JOIN pg_sequence ON seqrelid = oid WHERE oid = ${name}`,
    );
    const [isOwner, present = 0n, bounded = 0n] = state!.split(' ').map(BigInt);
    if (bounded === present || (bounded < present && !(isOwner && mayRewind))) continue;
    if (isOwner) await connection.query(`ALTER SEQUENCE ${sequence} RESTART WITH ${bounded}`);
    else lasting.push(`setval(${name}, ${bounded - 1n})`);
  }
  if (lasting.length > 0) await connection.query(`SELECT ${lasting}`);
}
