import type { TokenStream } from './token-stream.ts';

const COMMANDS = `call, checkpoint, close, cluster, comment, copy, deallocate, declare, discard, do, execute, fetch, grant,
  import foreign schema, listen, load, move, notify, prepare transaction, prepare, reassign owned, reindex, revoke,
  security label, unlisten`;

/** What CREATE, ALTER and DROP can act on. A phrase stands before any shorter one that starts it. */
const OBJECTS = `access method, aggregate, cast, collation, constraint trigger, conversion, database, default conversion,
  default privileges, domain, event trigger, extension, foreign data wrapper, foreign table, function, group, index,
  language, large object, materialized view, operator, owned, policy, procedural language, procedure, publication,
  recursive view, role, routine, rule, schema, sequence, server, statistics, subscription, system, table, tablespace,
  text search, transform, trigger, trusted, type, unlogged, user mapping, user, view`;

/** Throws if the next statement is one of the server's that Holorm lacks altogether. */
export function refuseCommand(input: TokenStream): void {
  const { at } = input.token;
  if (input.accept('alter')) throw objectRefusal(input, 'ALTER', at);
  const command = nextPhrase(input, COMMANDS);
  if (command) throw input.refusal(command, at);
}

/** For the word after CREATE, ALTER or DROP: a refusal if the server knows it, and otherwise a syntax error. */
export function objectRefusal(input: TokenStream, verb: string, at: number): Error {
  const object = nextPhrase(input, OBJECTS);
  return object ? input.refusal(`${verb} ${object}`, at) : input.unexpected();
}

function nextPhrase(input: TokenStream, phrases: string): string | undefined {
  const isNext = (phrase: string): boolean => phrase.split(' ').every((word, i) => input.peek(i).key === word);
  return phrases.split(/,\s+/).find(isNext)?.toUpperCase();
}
