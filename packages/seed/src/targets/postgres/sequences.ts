import { isNumber } from '@holorm/core';
import { firstCell, type TargetConnection } from '../../connections/connection.ts';
import type { Job, Plan } from '../../plan/job.ts';
import { schemaMismatch } from '../../plan/match.ts';
import { type Bounds, sequenceColumns, usedNumbers } from './sequence-columns.ts';
import { postgresString } from './text.ts';

/** Drawing this many numbers takes a few seconds. */
const MOST_DRAWS = 10_000_000n;

const LOCK_NOT_AVAILABLE = '55P03';

export interface TargetSequence {
  readonly name: string;
  /** The name as an argument of a function. */
  readonly id: string;
  readonly step: bigint;
  readonly limits: Bounds;
  readonly isOwned: boolean;
  readonly canRead: boolean;
  readonly canDraw: boolean;
  readonly canSet: boolean;
}

/** A sequence, and the last number in its direction that the mock's rows have used. */
export interface SequenceMove {
  readonly sequence: TargetSequence;
  readonly past: bigint;
}

export async function readSequence(connection: TargetConnection, name: string): Promise<TargetSequence> {
  const id = `${postgresString(name)}::regclass`;
  const rights = ['SELECT', 'USAGE, UPDATE', 'UPDATE'].map((right) => `has_sequence_privilege(oid, '${right}')::int`);
  const [row = []] = await connection.query(
    `SELECT seqincrement, seqmin, seqmax, pg_has_role(relowner, 'USAGE')::int, ${rights}
     FROM pg_class JOIN pg_sequence ON seqrelid = oid WHERE oid = ${id}`,
  );
  const [step = 1n, min = 0n, max = 0n] = row.slice(0, 3).map((cell) => BigInt(cell!));
  const [isOwned = false, canRead = false, canDraw = false, canSet = false] = row.slice(3).map((cell) => cell === '1');
  return { name, id, step, limits: [min, max], isOwned, canRead, canDraw, canSet };
}

/**
 * An ALTER gives a sequence new storage, so that what happens to it until the transaction ends can be rolled back. False
 * if the user is not its owner, or another open transaction has drawn from it, which may be the caller's own.
 */
export async function makeTransactional(
  connection: TargetConnection,
  { name, step, isOwned }: TargetSequence,
): Promise<boolean> {
  if (!isOwned) return false;
  const timeout = await firstCell(connection, 'SHOW lock_timeout');
  await connection.query('SAVEPOINT holorm_sequence');
  try {
    await connection.query("SET LOCAL lock_timeout = '200ms'");
    await connection.query(`ALTER SEQUENCE ${name} INCREMENT BY ${step}`);
    await connection.query(`SET LOCAL lock_timeout = ${postgresString(timeout!)}`);
    await connection.query('RELEASE holorm_sequence');
    return true;
  } catch (error) {
    if (Object(error).code !== LOCK_NOT_AVAILABLE) throw error;
    await connection.query('ROLLBACK TO holorm_sequence');
    return false;
  }
}

/** Refuses before any row is written if the user lacks the right to move one. */
export async function planSequenceMoves(job: Job, plan: Plan): Promise<SequenceMove[]> {
  const moves = new Map<string, SequenceMove>();
  for (const table of plan.tables) {
    for (const drawing of await sequenceColumns(job, table)) {
      const column = table.columns.find(({ real }) => real.name === drawing.name);
      if (!column) continue;
      const sequence = await readSequence(job.connection, drawing.sequence);
      if (drawing.isIndirect && !(sequence.canDraw && isNumber(column.type))) continue;
      const { step, limits } = sequence;
      const used = await usedNumbers(job, table, column, drawing, limits);
      const numbers = [moves.get(sequence.name)?.past, used?.[step > 0n ? 1 : 0]];
      // The mock's own counter may have gone further, for rows that were deleted since.
      const counted = table.source.nextId(column) - 1n;
      if (step > 0n && !drawing.expression && counted > 0n && counted <= limits[1]) numbers.push(counted);
      const [past] = numbers.filter((it) => it !== undefined).sort((a, b) => Number((b - a) * step));
      if (past !== undefined) moves.set(sequence.name, { sequence, past });
    }
  }
  const problems: string[] = [];
  for (const move of moves.values()) {
    const { name, canSet, canDraw } = move.sequence;
    const next = await nextNumber(job.connection, move.sequence);
    const draws = drawsToPass(move, next ?? move.sequence.limits[move.sequence.step > 0n ? 0 : 1]);
    if (canSet || (canDraw && draws <= MOST_DRAWS) || draws === 0n) continue;
    problems.push(`The sequence ${name} must move past ${move.past}. Grant this user UPDATE on it.`);
  }
  if (problems.length > 0) throw schemaMismatch(problems);
  return [...moves.values()];
}

/** Undefined if only drawing a number would tell. */
export async function nextNumber(connection: TargetConnection, sequence: TargetSequence): Promise<bigint | undefined> {
  const { name, id, step, canRead } = sequence;
  const next = await firstCell(
    connection,
    canRead
      ? `SELECT last_value + is_called::int * ${step}::numeric FROM ${name}`
      : `SELECT pg_sequence_last_value(${id})::numeric + ${step} WHERE has_sequence_privilege(${id}, 'USAGE')`,
  );
  return next === undefined ? undefined : BigInt(next);
}

function drawsToPass({ sequence: { step }, past }: SequenceMove, next: bigint): bigint {
  return (past - next) * step < 0n ? 0n : (past - next) / step + 1n;
}

/**
 * Each sequence only moves in its own direction, and by whole steps. A move that can't be rolled back at worst leaves a
 * gap, as a failed insert does. So those come last, and a dry run leaves them out.
 */
export async function moveSequences({ connection, dryRun }: Job, moves: readonly SequenceMove[]): Promise<void> {
  const lasting: SequenceMove[] = [];
  for (const move of moves) {
    const next = await nextNumber(connection, move.sequence);
    if (!move.sequence.canDraw || (next !== undefined && drawsToPass(move, next) === 0n)) continue;
    if (await makeTransactional(connection, move.sequence)) await advance(connection, move, true);
    else lasting.push(move);
  }
  for (const move of dryRun ? [] : lasting) await advance(connection, move, false);
}

async function advance(connection: TargetConnection, move: SequenceMove, isLocked: boolean): Promise<void> {
  const { id, step, canSet } = move.sequence;
  // With no lock, only a draw tells where it stands, since this session may hold cached numbers.
  let next = isLocked ? await nextNumber(connection, move.sequence) : undefined;
  next ??= BigInt((await firstCell(connection, `SELECT nextval(${id})`))!) + step;
  const draws = drawsToPass(move, next);
  if (draws === 0n) return;
  // Drawing can't undo what another session draws meanwhile, which setval could.
  const isSet = canSet && (isLocked || draws > MOST_DRAWS / 100n);
  await connection.query(
    isSet
      ? `SELECT setval(${id}, ${next + (draws - 1n) * step})`
      : `SELECT count(nextval(${id})) FROM generate_series(1, ${draws})`,
  );
}
