import { DatabaseError } from '@holorm/core';

// Why a statement or a session is stopped, in PostgreSQL's words.

const stopped = (cause: string): DatabaseError => new DatabaseError('57014', `canceling statement ${cause}`);

const ended = (code: string, cause: string): DatabaseError =>
  Object.assign(new DatabaseError(code, `terminating connection due to ${cause}`), { severity: 'FATAL' });

export const cancelled = (): DatabaseError => stopped('due to user request');
export const timedOut = (): DatabaseError => stopped('due to statement timeout');
export const abandoned = (): DatabaseError => stopped('because its client has stopped waiting');
export const interrupted = (): DatabaseError => stopped('because the database was reset, restored or closed');
export const lockTimedOut = (): DatabaseError => new DatabaseError('55P03', 'canceling statement due to lock timeout');

export const terminated = (): DatabaseError => ended('57P01', 'administrator command');
export const idleTooLong = (isInTransaction: boolean): DatabaseError =>
  isInTransaction ? ended('25P03', 'idle-in-transaction timeout') : ended('57P05', 'idle-session timeout');
