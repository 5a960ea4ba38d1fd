import { DatabaseError } from '@holorm/core';
import type { PgEnvironment } from './environment.ts';

/** The class of a failed statement's error, as `pg.DatabaseError` is. */
export type ServerErrorClass = new (message: string, length: number, name: 'error') => Error;

/** The shape of pg's `DatabaseError`. Its name is `error`, a prefix that ORMs cut from the message. */
export class ServerError extends Error {
  readonly length: number;

  constructor(message: string, length: number, name: 'error') {
    super(message);
    this.length = length;
    this.name = name;
  }
}

export const errorClassOf = (environment: PgEnvironment): ServerErrorClass => environment.DatabaseError ?? ServerError;

/** A failed statement as `pg` reports it: every field of the protocol is an own property. Other errors pass. */
export function toServerError(error: unknown, environment: PgEnvironment): Error {
  if (!(error instanceof DatabaseError)) return error as Error;
  return Object.assign(new (errorClassOf(environment))(error.message, error.message.length, 'error'), {
    severity: error.severity,
    code: error.code,
    detail: error.detail,
    hint: error.hint,
    position: error.position,
    internalPosition: undefined,
    internalQuery: undefined,
    where: undefined,
    schema: error.schema,
    table: error.table,
    column: error.column,
    dataType: error.dataType,
    constraint: error.constraint,
    file: undefined,
    line: undefined,
    routine: Reflect.get(error, 'routine'),
  });
}
