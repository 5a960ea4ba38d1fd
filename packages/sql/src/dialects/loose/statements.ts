import { expression } from '../../parse/expression.ts';
import { identifier } from '../../parse/names.ts';
import { optionalOrderBy } from '../../parse/sort-keys.ts';
import type { TokenStream } from '../../parse/token-stream.ts';
import type { Control, Delete } from '../../syntax/statement.ts';

/** COMMIT, ROLLBACK and savepoints. Undefined, with nothing taken, if none is next. */
export function optionalEnding(input: TokenStream): Control | undefined {
  if (input.accept('savepoint')) return { kind: 'savepoint', name: savepointName(input) };
  if (input.accept('release')) return { kind: 'release', name: savepointName(input) };
  const key = input.acceptOneOf('commit', 'end', 'rollback');
  if (!key) return undefined;
  input.acceptOneOf('work', 'transaction');
  input.refuse('AND CHAIN', 'and');
  if (key !== 'rollback') return { kind: 'commit' };
  return input.accept('to') ? { kind: 'rollbackTo', name: savepointName(input) } : { kind: 'rollback' };
}

function savepointName(input: TokenStream): string {
  if (input.peek().kind !== 'end') input.accept('savepoint');
  return identifier(input).toLowerCase();
}

/** The ORDER BY and LIMIT of an UPDATE or a DELETE. */
export function rowChoice(input: TokenStream): Pick<Delete, 'orderBy' | 'limit'> {
  return { orderBy: optionalOrderBy(input), limit: input.accept('limit') ? expression(input) : undefined };
}

/** Refuses a statement of the server's by its first words, and gives a syntax error for anything else. */
export function refuseOther(input: TokenStream, commands: ReadonlySet<string>): never {
  const { key } = input.token;
  if (!commands.has(key)) throw input.unexpected();
  const isDefinition = /^(create|alter|drop|rename)$/.test(key);
  const words = isDefinition || key === 'show' ? `${key} ${input.peek().key}` : key;
  const hint = isDefinition ? 'The schema comes from the entities or the config.' : undefined;
  throw input.refusal(`${words.trim().toUpperCase()} in this dialect`, input.token.at, hint);
}
