import type { Check } from '@holorm/core';
import { sqlite } from '@holorm/sqlite';

export interface Clauses {
  readonly checks: Check[];
  /** By the column's name. */
  readonly expressions: Map<string, string>;
}

/** What SQLite keeps only in the text of a CREATE TABLE: its checks, and how its columns are generated. */
export function readTableClauses(table: string, sql: string): Clauses {
  const { tokens } = sqlite.grammar.tokenize(sql);
  const clauses: Clauses = { checks: [], expressions: new Map() };
  const opening = tokens.findIndex(({ key }) => key === '(');
  let first = opening + 1;
  for (let at = first; at < (tokens[opening]?.closer ?? 0); at++) {
    const { key, end, closer } = tokens[at]!;
    if (key === ',') first = at + 1;
    if (key !== '(') continue;
    const [word, inside] = [tokens[at - 1]!.key, sql.slice(end, tokens[closer]!.at)];
    if (word === 'as') clauses.expressions.set(tokens[first]!.value, inside);
    if (word === 'check') {
      const name =
        tokens[at - 3]?.key === 'constraint' ? tokens[at - 2]!.value : `${table}_check${clauses.checks.length || ''}`;
      clauses.checks.push({ name, sql: inside });
    }
    at = closer;
  }
  return clauses;
}
