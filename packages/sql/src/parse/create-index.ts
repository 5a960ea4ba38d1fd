import type { Expression } from '../syntax/expression.ts';
import type { Definition, Quoted } from '../syntax/statement.ts';
import { optionalPlainCall } from './call.ts';
import { ifNotExists } from './definition.ts';
import { expression } from './expression.ts';
import { dottedName, identifier, isIdentifier, label, nameFrom, relationName } from './names.ts';
import { nullsOrder, seesNullsOrder } from './sort-keys.ts';
import type { TokenStream } from './token-stream.ts';

/** What follows INDEX. The method, directions, operator classes and included columns change no result, and are not kept. */
export function createIndex(input: TokenStream, unique: boolean): Definition {
  const concurrently = input.accept('concurrently');
  const conditional = ifNotExists(input);
  const name = conditional || !input.sees('on') ? identifier(input) : undefined;
  input.expect('on');
  const table = relationName(input);
  if (input.accept('using')) identifier(input);
  const keys = input.parenthesizedList(indexKey);
  if (input.accept('include')) input.parenthesizedList(indexKey);
  const nullsNotDistinct = nullsAreNotDistinct(input);
  storageClauses(input);
  const where = input.accept('where') ? input.quoted(expression) : undefined;
  return {
    kind: 'createIndex',
    name,
    ifNotExists: conditional,
    table,
    unique,
    concurrently,
    nullsNotDistinct,
    keys,
    where,
  };
}

export function indexKey(input: TokenStream): Quoted<Expression> {
  const { at } = input.token;
  if (seesNullsOrder(input)) throw input.unexpected();
  const key = input.quoted((): Expression => {
    const operand: Expression = input.sees('(')
      ? input.parenthesized(expression)
      : (optionalPlainCall(input) ?? { kind: 'column', name: [identifier(input)], at });
    return input.accept('collate') ? { kind: 'collate', operand, collation: dottedName(input), at } : operand;
  });
  if (isIdentifier(input) && !seesNullsOrder(input)) {
    dottedName(input);
    if (input.sees('(')) input.parenthesizedList(storageParameter);
  }
  input.acceptOneOf('asc', 'desc');
  nullsOrder(input);
  return key;
}

export function nullsAreNotDistinct(input: TokenStream): boolean {
  if (!input.accept('nulls')) return false;
  const negated = input.accept('not');
  input.expect('distinct');
  return negated;
}

/** `WITH (fillfactor = 70)` tunes pages on disk, of which there are none. */
export function storageClauses(input: TokenStream): void {
  if (input.accept('with')) input.parenthesizedList(storageParameter);
  input.refuse('tablespaces', 'tablespace');
}

function storageParameter(input: TokenStream): void {
  nameFrom(input, label(input));
  if (!input.accept('=')) return;
  if (input.acceptOneOf('+', '-') || input.seesKind('number')) input.expectKind('number');
  else if (input.seesKind('string')) input.take();
  else label(input);
}
