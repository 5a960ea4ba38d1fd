import type { TokenStream } from '../parse/token-stream.ts';

/** Refuses a statement of the server's by its first words, and gives a syntax error for anything else. */
export function refuseOther(input: TokenStream, commands: ReadonlySet<string>): never {
  const { key } = input.token;
  if (!commands.has(key)) throw input.unexpected();
  const isDefinition = /^(create|alter|drop|rename)$/.test(key);
  const words = isDefinition || key === 'show' ? `${key} ${input.peek().key}` : key;
  const hint = isDefinition ? 'The schema comes from the entities or the config.' : undefined;
  throw input.refusal(`${words.trim().toUpperCase()} in this dialect`, input.token.at, hint);
}
