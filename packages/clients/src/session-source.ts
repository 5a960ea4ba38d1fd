import { type DialectName, HoloError } from '@holorm/core';
import type { Session } from '@holorm/sql';

/** What stands where a client has a server. A `HoloDatabase` is one. */
export interface SessionSource {
  connect(): Session;
}

/** A client of one server can't make sense of another's results. */
export function openSession(source: SessionSource, client: string, ...dialects: DialectName[]): Session {
  const session = source.connect();
  const { name } = session.dialect;
  if (dialects.includes(name)) return session;
  session.close();
  throw new HoloError(
    'WRONG_DIALECT',
    `${client} needs a database of the dialect ${dialects.join(' or ')}, but this one's is ${name}.`,
  );
}
