import type { SortKey } from '../syntax/expression.ts';
import { expression, operatorName } from './expression.ts';
import type { TokenStream } from './token-stream.ts';

export function orderBy(input: TokenStream): SortKey[] {
  input.expect('order', 'by');
  return input.list(input.grammar.variant?.sortKey ?? sortKey);
}

export function optionalOrderBy(input: TokenStream): SortKey[] {
  return input.sees('order') ? orderBy(input) : [];
}

export function seesNullsOrder(input: TokenStream): boolean {
  return input.sees('nulls', 'first') || input.sees('nulls', 'last');
}

export function nullsOrder(input: TokenStream): SortKey['nulls'] {
  return seesNullsOrder(input) && input.accept('nulls') ? input.expectOneOf('first', 'last') : undefined;
}

function sortKey(input: TokenStream): SortKey {
  return { expression: expression(input), descending: isDescending(input), nulls: nullsOrder(input) };
}

function isDescending(input: TokenStream): boolean {
  if (!input.accept('using')) return input.acceptOneOf('asc', 'desc') === 'desc';
  const { at } = input.token;
  const operator = operatorName(input);
  if (operator !== '<' && operator !== '>') throw input.refusal(`ORDER BY … USING ${operator}`, at);
  return operator === '>';
}
