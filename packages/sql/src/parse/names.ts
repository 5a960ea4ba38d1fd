import type { Name } from '../syntax/expression.ts';
import type { KeywordClass } from './keywords.ts';
import type { Token } from './lexer.ts';
import type { TokenStream } from './token-stream.ts';

function isName(input: TokenStream, token: Token, allowed: KeywordClass): boolean {
  if (token.kind !== 'word') return token.kind === 'quotedName';
  return (input.grammar.keywordClass(token.key) ?? allowed) === allowed;
}

/** Whether the token can name a column, a table, an alias and the like. */
export function isIdentifier(input: TokenStream, token: Token = input.token): boolean {
  return isName(input, token, 'column');
}

/** Whether the token can name a function or a type. */
export function isFunctionName(input: TokenStream): boolean {
  return isName(input, input.token, 'function');
}

export function identifier(input: TokenStream): string {
  if (!isIdentifier(input)) throw input.unexpected();
  return input.take().value;
}

/** After AS or a dot, any word is a name. */
export function label(input: TokenStream): string {
  return input.seesKind('word') ? input.take().value : input.expectKind('quotedName').value;
}

export function dottedName(input: TokenStream): string[] {
  return nameFrom(input, identifier(input));
}

export function nameFrom(input: TokenStream, first: string): string[] {
  const name = [first];
  while (input.accept('.')) name.push(label(input));
  return name;
}

/** At most `database.schema.object`. */
export function qualifiedName(input: TokenStream): Name {
  const { at } = input.token;
  const name = dottedName(input);
  if (name.length > 3) throw input.error(`improper qualified name (too many dotted names): ${name.join('.')}`, at);
  return name;
}

/** No table has descendants, so `ONLY t` and `t *` both mean `t`. */
export function relationName(input: TokenStream): Name {
  if (input.accept('only')) return input.sees('(') ? input.parenthesized(qualifiedName) : qualifiedName(input);
  const name = qualifiedName(input);
  input.accept('*');
  return name;
}

export function optionalNameList(input: TokenStream): string[] | undefined {
  return input.sees('(') ? input.parenthesizedList(identifier) : undefined;
}
