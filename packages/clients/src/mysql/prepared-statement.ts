import { DatabaseError } from '@holorm/core';
import type { Description, Dialect } from '@holorm/sql';
import type { FieldPacket } from './field-packet.ts';
import { bindList } from './parameters.ts';
import { Query, type QueryCallback } from './query.ts';
import { describeColumns } from './rows.ts';

let lastId = 0;

/** What `prepare` gives. */
export class PreparedStatement {
  readonly id: number = ++lastId;
  readonly query: string;
  readonly columns: FieldPacket[];
  readonly parameters: FieldPacket[];
  readonly parameterCount: number;
  readonly #send: (query: Query) => void;
  #isClosed = false;

  constructor(sql: string, { fields, parameterCount }: Description, dialect: Dialect, send: (query: Query) => void) {
    const packets = (all: Description['fields']): FieldPacket[] =>
      describeColumns(all, dialect.name).map(({ packet }) => ({ ...packet }));
    const mark = { name: '?', type: dialect.literal({ kind: 'string', value: '', at: 0 }).type };
    this.query = sql;
    this.columns = packets(fields);
    this.parameters = packets(Array(parameterCount).fill(mark));
    this.parameterCount = parameterCount;
    this.#send = send;
  }

  execute(values?: unknown, callback?: QueryCallback): Query {
    const query = new Query(this.query, values, callback);
    query.values = bindList(query.values);
    if (!this.#isClosed) this.#send(query);
    else {
      const message = `Unknown prepared statement handler (${this.id}) given to mysqld_stmt_execute`;
      const error = Object.assign(new DatabaseError('ER_UNKNOWN_STMT_HANDLER', message), {
        errno: 1243,
        sqlState: 'HY000',
      });
      void Promise.resolve().then(() => {
        query.fail(error);
        query.emit('end');
      });
    }
    return query;
  }

  close(): void {
    this.#isClosed = true;
  }
}
