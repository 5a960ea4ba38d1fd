import { DatabaseError, type DataType, type Field, type Value } from '@holorm/core';
import {
  cursorOver,
  decodeUtf8,
  type Parameter,
  type Preparation,
  type ResultCursor,
  type Session,
  type StatementResult,
  typeId,
} from '@holorm/sql';
import { builtInTypes } from '../catalog/types.ts';
import { codecOf } from '../wire/binary.ts';
import { type Message, malformed } from '../wire/incoming.ts';
import { type Encoder, encodersOf, isBinary, type Outgoing } from '../wire/outgoing.ts';

interface Statement extends Preparation {
  readonly text: string;
  readonly declared: readonly (DataType | undefined)[];
}

/** A statement with its parameters, and once it has run, the rows that are still to be sent. */
interface Portal {
  readonly statement: Statement;
  readonly parameters: readonly Parameter[];
  readonly formats: readonly number[];
  running?: { readonly cursor: ResultCursor; readonly result?: StatementResult };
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

const shapeOf = (fields: readonly Field[] = []): string => fields.map(({ type }) => typeId(type)).join();

/** One connection's queries: simple ones, and the prepared statements and portals of the extended protocol. */
export class Statements {
  session: Session;
  readonly #out: Outgoing;
  readonly #statements = new Map<string, Statement>();
  readonly #portals = new Map<string, Portal>();

  constructor(session: Session, outgoing: Outgoing) {
    this.session = session;
    this.#out = outgoing;
  }

  async query(text: string): Promise<void> {
    const results: (StatementResult & Pick<Preparation, 'kind'>)[] = [];
    this.#statements.delete('');
    this.#closePortal('');
    try {
      await this.session.executeEach(text, (result, kind) => results.push({ ...result, kind }));
      if (results.length === 0) this.#out.bare('empty');
    } catch (error) {
      // What fails at its commit has no result. Those of the statements before it stand.
      if (results.length === 1 && !/;\s*\S/.test(text)) results.pop();
      throw error;
    } finally {
      for (const result of results) {
        if (result.fields.length > 0 || result.kind === 'query') this.#out.fields(result.fields);
        await this.#sendRows(rowsOf(result), encodersOf(result.fields, []), Infinity);
        this.#out.complete(result);
        this.#tidyAfter(result.kind);
      }
    }
  }

  parse(message: Message): void {
    const [name, text] = [message.text(), message.text()];
    const declared = message.list(() => builtInTypes().get(message.int32()));
    if (name === '') this.#statements.delete(name);
    if (this.#statements.has(name)) throw new DatabaseError('42P05', `prepared statement "${name}" already exists`);
    this.#statements.set(name, { text, declared, ...this.session.prepare(text, declared) });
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
      const text = bytes && (isBinary(given, at) ? type.format(codecOf(type).read(bytes)) : decodeUtf8(bytes));
      const value = text === null ? null : type.parse(text);
      return declared[at] ? { type, value } : text;
    });
    if (fields) checkFormats(formats, fields.length, 'result');
    this.#closePortal(name);
    this.#portals.set(name, { statement, parameters: parameters.slice(0, parameterCount), formats });
    this.#out.bare('bound');
  }

  describe(message: Message): void {
    const [isStatement, name] = this.#target(message);
    const { statement, formats } = isStatement ? { statement: this.#statement(name), formats: [] } : this.#portal(name);
    if (statement.fields) this.session.assertMayRun('query');
    if (isStatement) this.#out.parameterTypes(statement.parameterTypes);
    this.#out.fields(statement.fields, formats);
  }

  /** With a limit, a query's rows are computed as they are fetched, so a cursor can walk a table of any size. */
  async execute(message: Message): Promise<void> {
    const name = message.text();
    const portal = this.#portal(name);
    const limit = Math.max(0, message.int32()) || Infinity;
    const { text, kind, fields } = portal.statement;
    if (!kind) return this.#out.bare('empty');
    this.session.assertMayRun(kind);
    if (portal.running && !fields) throw new DatabaseError('55000', `portal "${name}" cannot be run`);
    const encoders = encodersOf(fields ?? [], portal.formats);
    if (!portal.running && kind === 'query' && limit < Infinity)
      portal.running = { cursor: await this.session.openCursor(text, portal.parameters) };
    if (!portal.running) {
      const [result] = await this.session.execute(text, portal.parameters, true);
      portal.running = { cursor: rowsOf(result!), result };
    }
    const { cursor, result } = portal.running;
    if (shapeOf(cursor.fields) !== shapeOf(fields))
      throw new DatabaseError('0A000', 'cached plan must not change result type');
    const rowCount = await this.#sendRows(cursor, encoders, limit);
    // A statement that gives rows is told to have had those of this fetch.
    const isCounted = !result || (fields && result.rowCount !== null);
    if (rowCount === limit) this.#out.bare('suspended');
    else this.#out.complete(isCounted ? { command: result?.command ?? 'SELECT', rowCount } : result);
    this.#tidyAfter(kind);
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
    this.#portals.get(name)?.running?.cursor.close();
    this.#portals.delete(name);
  }

  #tidyAfter(kind: Preparation['kind']): void {
    if (kind === 'discard') this.#statements.clear();
    if (kind === 'commit' || kind === 'rollback') this.closePortals();
  }

  async #sendRows(cursor: ResultCursor, encoders: readonly Encoder[], limit: number): Promise<number> {
    let sent = 0;
    for (let rows: readonly (readonly Value[])[]; sent < limit; sent += rows.length) {
      rows = cursor.read(Math.min(ROWS_A_BATCH, limit - sent));
      if (rows.length === 0) break;
      for (const row of rows) this.#out.row(row, encoders);
      if (this.#out.isFull) await this.#out.flush();
    }
    return sent;
  }

  #target(message: Message): [isStatement: boolean, name: string] {
    const kind = String(message.bytes(1));
    if (kind !== 'S' && kind !== 'P') throw malformed('invalid message subtype');
    return [kind === 'S', message.text()];
  }

  #statement(name: string): Statement {
    const statement = this.#statements.get(name);
    if (statement) return statement;
    throw new DatabaseError(
      '26000',
      name === '' ? 'unnamed prepared statement does not exist' : `prepared statement "${name}" does not exist`,
    );
  }

  #portal(name: string): Portal {
    const portal = this.#portals.get(name);
    if (portal) return portal;
    throw new DatabaseError('34000', `portal "${name}" does not exist`);
  }
}
