import { inspect } from 'node:util';
import { type ErrorCode, HoloError } from '@holorm/core';
import { connect, type Target, type TargetAccess } from './connect.ts';
import type { TargetConnection } from './connection.ts';

export interface ConnectionPurpose {
  readonly access: TargetAccess;
  readonly signal?: AbortSignal;
  /** The code of the error for a failure of the database, and the words that come before its reason. */
  failure(): readonly [code: ErrorCode, lead: string];
}

/** Connects, works and lets go. No error that comes out of it holds the URL's password. */
export async function withConnection<T>(
  target: Target,
  purpose: ConnectionPurpose,
  work: (connection: TargetConnection) => Promise<T>,
): Promise<T> {
  purpose.signal?.throwIfAborted();
  let connection: TargetConnection | undefined;
  try {
    connection = await connect(target, purpose.access);
    return await work(connection);
  } catch (error) {
    if (error instanceof HoloError && error.name === 'HoloError') throw error;
    if (purpose.signal?.aborted) throw purpose.signal.reason;
    const [code, lead] = connection ? purpose.failure() : ['TARGET_UNREACHABLE', 'The database could not be reached'];
    throw reported(code, lead, error, passwordsIn(target));
  } finally {
    await connection?.release();
  }
}

/** As written and as decoded. A URL need not be valid to hold one. */
function passwordsIn(target: Target): string[] {
  const url = typeof target === 'string' || target instanceof URL ? String(target) : '';
  const written = [/^[^/]*\/\/[^:]*:(.+)@/s.exec(url)?.[1], /[?&]password=([^&]+)/i.exec(url)?.[1]].filter(
    (it) => it !== undefined,
  );
  const decoded = written.map((it) => new URLSearchParams(`it=${it.replace(/[&+]/g, encodeURIComponent)}`).get('it')!);
  return [...written, ...decoded];
}

function reported(code: string, lead: string, cause: unknown, passwords: readonly string[]): HoloError {
  const { message, detail, code: reason } = Object(cause) as { message?: string; detail?: string; code?: string };
  const said = [message || reason || String(cause), detail].filter(Boolean).join('. ');
  const safe = passwords.reduce((text, password) => text.replaceAll(password, '***'), said);
  const whole = inspect(cause, { depth: 5 });
  return new HoloError(
    code,
    `${lead}: ${safe}`,
    passwords.some((password) => whole.includes(password)) ? {} : { cause },
  );
}
