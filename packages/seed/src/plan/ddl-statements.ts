import type { Dialect } from '@holorm/sql';

type Tokens = ReturnType<Dialect['grammar']['tokenize']>['tokens'];

const STARTS = new Set(['create', 'alter', 'comment', 'drop']);

/** A semicolon within a trigger or a routine is followed by none of the words with which DDL starts. */
export function splitStatements({ grammar }: Dialect, script: string): string[] {
  const { tokens } = grammar.tokenize(script);
  const ends = tokens.filter(({ key }, at) => key === ';' && STARTS.has(tokens[at + 1]!.key)).map(({ end }) => end);
  return [0, ...ends]
    .map((start, at) => script.slice(start, ends[at]).trim().replace(/;+$/, ''))
    .filter((sql) => sql !== '');
}

export interface WrittenReference {
  readonly name?: string;
  readonly columns: readonly string[];
  readonly parent: { readonly schema?: string; readonly name: string };
  readonly parentColumns: readonly string[];
}

const namesIn = (tokens: Tokens, opening: number): string[] =>
  tokens
    .slice(opening + 1, tokens[opening]!.closer)
    .filter(({ key }) => key !== ',')
    .map(({ value }) => value);

/** Each `[CONSTRAINT name] FOREIGN KEY (…) REFERENCES parent (…)` of a statement. */
export function referencesIn({ grammar }: Dialect, sql: string): WrittenReference[] {
  const { tokens } = grammar.tokenize(sql);
  return tokens.flatMap(({ key }, at) => {
    if (key !== 'foreign' || tokens[at + 2]?.key !== '(') return [];
    const first = tokens[at + 2]!.closer + 2;
    const opening = tokens.findIndex((token, index) => index > first && token.key === '(');
    return {
      name: tokens[at - 2]?.key === 'constraint' ? tokens[at - 1]!.value : undefined,
      columns: namesIn(tokens, at + 2),
      parent: {
        schema: opening - first > 1 ? tokens[opening - 3]!.value : undefined,
        name: tokens[opening - 1]!.value,
      },
      parentColumns: namesIn(tokens, opening),
    };
  });
}

/** Writes another name wherever a statement names one of some tables. `pathOf` gives undefined for the others. */
export function withTableNames(
  { grammar }: Dialect,
  sql: string,
  pathOf: (name: string) => string | undefined,
): string {
  const { tokens } = grammar.tokenize(sql);
  let [result, copied] = ['', 0];
  for (const [at, token] of tokens.entries()) {
    const isTable = /^(table|references|on)$/.test(tokens[at - 1]?.key ?? '') || tokens[at + 1]?.key === '.';
    const isName = token.kind === 'quotedName' || (token.kind === 'word' && !/^(update|delete)$/.test(token.key));
    const path = isTable && isName ? pathOf(token.value) : undefined;
    if (path === undefined) continue;
    result += sql.slice(copied, token.at) + path;
    copied = token.end;
  }
  return result + sql.slice(copied);
}
