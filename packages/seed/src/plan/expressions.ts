import { types } from '@holorm/core';
import type { Dialect } from '@holorm/sql';
import type { SourceTable } from '../source/selection.ts';
import { type Server, serverFamilyOf } from './server.ts';

/** What means the same on every server. Division, LIKE and `||` do not. */
const COMMON = new Set(
  '( ) , = <> != < <= > >= + - * and or not in is null between true false abs coalesce lower upper'.split(' '),
);

/** A check, a default or a condition of the mock, for a real table. Undefined if it needs a column or a dialect that is not there. */
export function carryOver(sql: string, table: SourceTable, from: Dialect, server: Server): string | undefined {
  const isSameFamily = serverFamilyOf(from.name) === server.family;
  const { tokens, failure } = from.grammar.tokenize(sql);
  if (failure) return undefined;
  const sameName = (a: string, b: string): boolean =>
    from.traits.caselessColumns ? a.toLowerCase() === b.toLowerCase() : a === b;
  let [result, copied] = ['', 0];
  for (const [index, token] of tokens.slice(0, -1).entries()) {
    const isName =
      (token.kind === 'word' || token.kind === 'quotedName') &&
      tokens[index + 1]!.key !== '(' &&
      tokens[index - 1]?.key !== '::';
    const origin = isName ? table.origin.columns.find(({ name }) => sameName(name, token.value)) : undefined;
    const column = table.columns.find((it) => it.origin === origin);
    if (origin && !column) return undefined;
    if (isSameFamily && column?.name === origin?.name) continue;
    if (!column && token.kind !== 'string' && token.kind !== 'number' && !COMMON.has(token.key)) return undefined;
    if (!column && token.kind !== 'string') continue;
    result +=
      sql.slice(copied, token.at) + (column ? server.quote(column.name) : server.literal(types.text)(token.value));
    copied = token.end;
  }
  return result + sql.slice(copied);
}
