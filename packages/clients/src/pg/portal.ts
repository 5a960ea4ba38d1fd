import { DatabaseError, type DataType, type Field } from '@holorm/core';
import { typeId, typeModifier } from '@holorm/postgres';
import {
  cursorOver,
  type Parameter,
  type Preparation,
  type ResultCursor,
  type Session,
  type StatementResult,
  type Steps,
} from '@holorm/sql';

export interface ParsedStatement extends Preparation {
  readonly text: string;
  /** The types that the client gave its parameters. */
  readonly declared: readonly (DataType | undefined)[];
}

export function prepareStatement(
  session: Session,
  text: string,
  declared: ParsedStatement['declared'] = [],
): ParsedStatement {
  return { text, declared, ...session.prepare(text, declared) };
}

/** Checks a statement against the schema of this moment, as the server does before it binds or describes one. */
export function revalidate(session: Session, { text, declared, fields }: ParsedStatement): void {
  assertSameShape(fields, session.prepare(text, declared).fields);
}

function assertSameShape(prepared: readonly Field[] = [], present: readonly Field[] = []): void {
  const isSame = ({ name, type }: Field, at: number): boolean => {
    const other = present[at]!;
    return (
      name === other.name && typeId(type) === typeId(other.type) && typeModifier(type) === typeModifier(other.type)
    );
  };
  if (prepared === present || (prepared.length === present.length && prepared.every(isSame))) return;
  // Clients prepare the statement again when they see this routine's name.
  throw Object.assign(new DatabaseError('0A000', 'cached plan must not change result type'), {
    routine: 'RevalidateCachedQuery',
  });
}

export function commandTag({ command, rowCount }: Pick<StatementResult, 'command' | 'rowCount'>): string {
  return rowCount === null ? command : `${command} ${command === 'INSERT' ? '0 ' : ''}${rowCount}`;
}

/** A statement with its parameters, and once it has run, the rows that are still to be sent. */
export class Portal {
  readonly statement: ParsedStatement;
  readonly #parameters: readonly Parameter[];
  #cursor: ResultCursor | undefined;
  #result: StatementResult | undefined;

  constructor(statement: ParsedStatement, parameters: readonly Parameter[]) {
    this.statement = statement;
    this.#parameters = parameters;
  }

  get hasRun(): boolean {
    return this.#cursor !== undefined;
  }

  /** Runs the statement on the first call. With `lazily`, a query's rows are computed as they are read. */
  *rows(session: Session, lazily: boolean): Steps<ResultCursor> {
    const { text, kind, fields } = this.statement;
    if (this.#cursor) return this.#cursor;
    if (lazily && kind === 'query') this.#cursor = yield* session.openingCursor(text, this.#parameters);
    else {
      [this.#result] = yield* session.executing(text, this.#parameters, true);
      this.#cursor = cursorOver(this.#result!.fields, this.#result!.rows.values());
    }
    assertSameShape(fields, this.#cursor.fields);
    return this.#cursor;
  }

  /** A statement that gives rows is said to have had those of its last fetch. */
  tag(fetched: number): string {
    const result = this.#result;
    const isCounted = !result || (this.statement.fields && result.rowCount !== null);
    return commandTag(isCounted ? { command: result?.command ?? 'SELECT', rowCount: fetched } : result);
  }

  close(): void {
    this.#cursor?.close();
  }
}
