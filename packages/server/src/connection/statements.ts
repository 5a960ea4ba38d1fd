import { commandTag, type ParsedStatement, Portal, prepareStatement, revalidate } from '@holorm/clients';
import { DatabaseError, type Value } from '@holorm/core';
import {
  cursorOver,
  decodeUtf8,
  type Parameter,
  type Preparation,
  type ResultCursor,
  type Session,
  type StatementResult,
  type Steps,
} from '@holorm/sql';
import { builtInTypes } from '../catalog/types.ts';
import { codecOf } from '../wire/binary.ts';
import { type Message, malformed } from '../wire/incoming.ts';
import { type Encoder, encodersOf, isBinaryFormat, type Outgoing } from '../wire/outgoing.ts';

interface BoundPortal {
  readonly portal: Portal;
  readonly formats: readonly number[];
}

const ROWS_A_BATCH = 1000;

const rowsOf = ({ fields, rows }: StatementResult): ResultCursor => cursorOver(fields, rows.values());

function checkFormats(formats: readonly number[], count: number, of: 'parameter' | 'result'): void {
  if (formats.length > 1 && formats.length !== count) {
    const wanted = of === 'result' ? `query has ${count} columns` : `${count} parameters`;
    throw new DatabaseError('08P01', `bind message has ${formats.length} ${of} formats but ${wanted}`);
  }
  const unknown = formats.find((code) => code > 1);
  if (unknown && count > 0) throw new DatabaseError('22023', `unsupported format code: ${unknown}`);
}

/** One connection's queries: simple ones, and the prepared statements and portals of the extended protocol. */
export class Statements {
  session: Session;
  readonly #out: Outgoing;
  readonly #statements = new Map<string, ParsedStatement>();
  readonly #portals = new Map<string, BoundPortal>();

  constructor(session: Session, outgoing: Outgoing) {
    this.session = session;
    this.#out = outgoing;
  }

  *query(text: string): Steps<void> {
    const results: (StatementResult & Pick<Preparation, 'kind'>)[] = [];
    this.#statements.delete('');
    this.#closePortal('');
    try {
      yield* this.session.executingEach(text, (result, kind) => results.push({ ...result, kind }));
      if (results.length === 0) this.#out.bare('empty');
    } catch (error) {
      // What fails at its commit has no result. Those of the statements before it stand.
      if (results.length === 1 && !/;\s*\S/.test(text)) results.pop();
      throw error;
    } finally {
      // It is not idle while its rows are being sent.
      this.session.hold();
      for (const result of results) {
        if (result.fields.length > 0 || result.kind === 'query') this.#out.fields(result.fields);
        yield* this.#sendRows(rowsOf(result), encodersOf(result.fields, []), Infinity);
        this.#out.complete(commandTag(result));
        this.#cleanUpAfter(result.kind);
      }
    }
  }

  parse(message: Message): void {
    const [name, text] = [message.text(), message.text()];
    const declared = message.list(() => builtInTypes().get(message.int32()));
    if (name === '') this.#statements.delete(name);
    if (this.#statements.has(name)) throw new DatabaseError('42P05', `prepared statement "${name}" already exists`);
    this.#statements.set(name, prepareStatement(this.session, text, declared));
    this.#out.bare('parsed');
  }

  bind(message: Message): void {
    const [name, statementName] = [message.text(), message.text()];
    const [given, values, formats] = [
      message.list(() => message.int16()),
      message.list(() => message.sized()),
      message.list(() => message.int16()),
    ];
    const statement = this.#statement(statementName);
    const { parameterTypes, parameterCount, declared, kind, fields } = statement;
    checkFormats(given, values.length, 'parameter');
    if (values.length !== parameterTypes.length) {
      throw new DatabaseError(
        '08P01',
        `bind message supplies ${values.length} parameters, but prepared statement "${statementName}" requires ${parameterTypes.length}`,
      );
    }
    if (kind) this.session.assertMayRun(kind);
    if (name !== '' && this.#portals.has(name)) throw new DatabaseError('42P03', `cursor "${name}" already exists`);
    const parameters = values.map((bytes, at): Parameter => {
      const type = parameterTypes[at]!;
      const text = bytes && (isBinaryFormat(given, at) ? type.format(codecOf(type).read(bytes)) : decodeUtf8(bytes));
      const value = text === null ? null : type.parse(text);
      return declared[at] ? { type, value } : text;
    });
    revalidate(this.session, statement);
    if (fields) checkFormats(formats, fields.length, 'result');
    this.#closePortal(name);
    this.#portals.set(name, { portal: new Portal(statement, parameters.slice(0, parameterCount)), formats });
    this.#out.bare('bound');
  }

  describe(message: Message): void {
    const [isStatement, name] = this.#target(message);
    const bound = isStatement ? undefined : this.#portal(name);
    const statement = bound?.portal.statement ?? this.#statement(name);
    if (statement.fields) this.session.assertMayRun('query');
    if (isStatement) this.#out.parameterTypes(statement.parameterTypes);
    if (isStatement && statement.fields) revalidate(this.session, statement);
    this.#out.fields(statement.fields, bound?.formats);
  }

  /** With a limit, a query's rows are computed as they are fetched, so a cursor can walk a table of any size. */
  *execute(message: Message): Steps<void> {
    const name = message.text();
    const { portal, formats } = this.#portal(name);
    const limit = Math.max(0, message.int32()) || Infinity;
    const { kind, fields } = portal.statement;
    if (!kind) return this.#out.bare('empty');
    this.session.assertMayRun(kind);
    if (portal.hasRun && !fields) throw new DatabaseError('55000', `portal "${name}" cannot be run`);
    const encoders = encodersOf(fields ?? [], formats);
    const rowCount = yield* this.#sendRows(yield* portal.rows(this.session, limit < Infinity), encoders, limit);
    if (rowCount === limit) this.#out.bare('suspended');
    else this.#out.complete(portal.tag(rowCount));
    this.#cleanUpAfter(kind);
  }

  close(message: Message): void {
    const [isStatement, name] = this.#target(message);
    if (isStatement) this.#statements.delete(name);
    else this.#closePortal(name);
    this.#out.bare('closed');
  }

  /** Portals end with their transaction. */
  closePortals(): void {
    for (const name of this.#portals.keys()) this.#closePortal(name);
  }

  #closePortal(name: string): void {
    this.#portals.get(name)?.portal.close();
    this.#portals.delete(name);
  }

  #cleanUpAfter(kind: Preparation['kind']): void {
    if (kind === 'discard') this.#statements.clear();
    if (kind === 'commit' || kind === 'rollback') this.closePortals();
  }

  *#sendRows(cursor: ResultCursor, encoders: readonly Encoder[], limit: number): Steps<number> {
    let sent = 0;
    for (let rows: readonly (readonly Value[])[]; sent < limit; sent += rows.length) {
      rows = cursor.read(Math.min(ROWS_A_BATCH, limit - sent));
      if (rows.length === 0) break;
      for (const row of rows) this.#out.row(row, encoders);
      yield* this.#out.flushIfFull();
    }
    return sent;
  }

  #target(message: Message): [isStatement: boolean, name: string] {
    const kind = String(message.bytes(1));
    if (kind !== 'S' && kind !== 'P') throw malformed('invalid message subtype');
    return [kind === 'S', message.text()];
  }

  #statement(name: string): ParsedStatement {
    const statement = this.#statements.get(name);
    if (statement) return statement;
    if (name === '') throw new DatabaseError('26000', 'unnamed prepared statement does not exist');
    // Clients prepare the statement again when they see this routine's name.
    throw Object.assign(new DatabaseError('26000', `prepared statement "${name}" does not exist`), {
      routine: 'FetchPreparedStatement',
    });
  }

  #portal(name: string): BoundPortal {
    const portal = this.#portals.get(name);
    if (portal) return portal;
    throw new DatabaseError('34000', `portal "${name}" does not exist`);
  }
}
