import { DatabaseError, type Value } from '@holorm/core';
import type { Description, Parameter, ResultCursor, Session, StatementResult } from '@holorm/sql';
import { decode, sqlite } from '@holorm/sqlite';
import { openSession, type SessionSource } from '../session-source.ts';

/** What the three SQLite clients share: a session that never waits, and whose errors are the client's own. */
export class Handle {
  readonly session: Session;
  readonly #clientError: (code: string, message: string) => Error;

  constructor(source: SessionSource, client: string, clientError: (code: string, message: string) => Error) {
    this.session = openSession(source, client, 'sqlite');
    this.#clientError = clientError;
  }

  describe(sql: string): Description {
    return this.#guarded(() => this.session.describe(sql, sqlite.encodeParameter(null)));
  }

  run(sql: string, parameters: readonly Parameter[] = []): StatementResult[] {
    return this.#guarded(() => this.session.executeNow(sql, parameters));
  }

  /** Each row is computed when it is asked for. */
  *rows(sql: string, parameters: readonly Parameter[]): Generator<readonly Value[], void> {
    const cursor: ResultCursor = this.#guarded(() => this.session.openCursorNow(sql, parameters));
    try {
      for (
        let batch = this.#guarded(() => cursor.read(1));
        batch.length > 0;
        batch = this.#guarded(() => cursor.read(1))
      )
        yield* batch;
    } finally {
      cursor.close();
    }
  }

  #guarded<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw error instanceof DatabaseError ? this.#clientError(error.code, error.message) : error;
    }
  }
}

/** Integers past 2^53 lose digits, as they do in every client unless it is told otherwise. */
export function plainCell(value: Value): unknown {
  const cell = decode(value);
  return typeof cell === 'bigint' ? Number(cell) : cell;
}

export function bufferedCell(value: Value): unknown {
  const cell = plainCell(value);
  return cell instanceof Uint8Array ? Buffer.from(cell) : cell;
}

export function objectOf({ fields }: Pick<Description, 'fields'>, cells: readonly unknown[]): Record<string, unknown> {
  return Object.fromEntries(fields.map(({ name }, at) => [name, cells[at]]));
}

/** Values by position, or by name with its mark. One that is missing is NULL. */
export function orderParameters({ parameterCount, parameterNames }: Description, given: unknown): unknown[] {
  const valueAt = (index: number): unknown =>
    Array.isArray(given) ? given[index] : Reflect.get(Object(given), parameterNames[index] ?? index + 1);
  return Array.from({ length: parameterCount }, (_, index) => valueAt(index) ?? null);
}
