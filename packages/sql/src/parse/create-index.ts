import type { Expression } from '../syntax/expression.ts';
import type { Definition, IndexKey } from '../syntax/statement.ts';
import { optionalPlainCall } from './call.ts';
import { ifNotExists } from './definition.ts';
import { expression } from './expression.ts';
import { dottedName, identifier, isIdentifier, label, nameFrom, relationName } from './names.ts';
import { nullsOrder, seesNullsOrder } from './sort-keys.ts';
import type { TokenStream } from './token-stream.ts';

/** Extensions add operator classes of their own, and all are named as `gin_trgm_ops` or `gist_geometry_ops_nd` is. */
export const OPERATOR_CLASS = /_ops(_|$)/;

/** What follows INDEX. */
export function indexDefinition(input: TokenStream, unique: boolean): Definition {
  const concurrently = input.accept('concurrently');
  const conditional = ifNotExists(input);
  const name = conditional || !input.sees('on') ? identifier(input) : undefined;
  input.expect('on');
  const table = relationName(input);
  const method = input.accept('using') ? identifier(input) : 'btree';
  const keys = input.parenthesizedList(indexKey);
  const included = input.accept('include') ? input.parenthesizedList(indexKey) : [];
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
    method,
    keys,
    included,
    where,
  };
}

export function indexKey(input: TokenStream): IndexKey {
  const { at } = input.token;
  if (seesNullsOrder(input)) throw input.unexpected();
  const key = input.quoted((): Expression => {
    const operand: Expression = input.sees('(')
      ? input.parenthesized(expression)
      : (optionalPlainCall(input) ?? { kind: 'column', name: [identifier(input)], at });
    return input.accept('collate') ? { kind: 'collate', operand, collation: dottedName(input), at } : operand;
  });
  const operatorClass = isIdentifier(input) && !seesNullsOrder(input) ? dottedName(input).at(-1) : undefined;
  if (operatorClass && input.sees('(')) input.parenthesizedList(storageParameter);
  return { ...key, operatorClass, direction: input.acceptOneOf('asc', 'desc'), nulls: nullsOrder(input) };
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
