import { expression, optionalWhere } from '../parse/expression.ts';
import { identifier, optionalNameList } from '../parse/names.ts';
import { parenthesizedQuery } from '../parse/query.ts';
import type { TokenStream } from '../parse/token-stream.ts';
import { windowSpec } from '../parse/window.ts';
import type { Expression, WindowSpec } from '../syntax/expression.ts';
import type { CommonTable, Join, Query, Select, With } from '../syntax/query.ts';

// The parts of a query that MySQL and SQLite write alike.

export type Page = Pick<Query, 'limit' | 'offset'>;

/** `materialized` reads what may stand after AS. */
export function optionalWith(
  input: TokenStream,
  materialized: (input: TokenStream) => boolean | undefined = () => undefined,
): With | undefined {
  if (!input.accept('with')) return undefined;
  const table = (): CommonTable => {
    const { at } = input.token;
    const [name, columns] = [identifier(input), optionalNameList(input)];
    input.expect('as');
    return { name, columns, materialized: materialized(input), statement: parenthesizedQuery(input), at };
  };
  input.descend();
  const clause = { recursive: input.accept('recursive'), tables: input.list(table) };
  input.ascend();
  return clause;
}

/** From WHERE to WINDOW. */
export function selectClauses(
  input: TokenStream,
  groupKeys: (input: TokenStream) => Expression[],
  window: (input: TokenStream) => WindowSpec = windowSpec,
): Pick<Select, 'where' | 'groupBy' | 'having' | 'windows'> {
  const namedWindow = (): Select['windows'][number] => {
    const name = identifier(input);
    input.expect('as');
    return { name, spec: window(input) };
  };
  return {
    where: optionalWhere(input),
    groupBy: input.acceptPhrase('group', 'by') ? groupKeys(input) : [],
    having: input.accept('having') ? expression(input) : undefined,
    windows: input.accept('window') ? input.list(namedWindow) : [],
  };
}

/** `LIMIT count OFFSET skipped`, or `LIMIT skipped, count`. */
export function optionalLimit(input: TokenStream, count: (input: TokenStream) => Expression): Page {
  if (!input.accept('limit')) return {};
  const first = count(input);
  if (input.accept(',')) return { limit: count(input), offset: first };
  return { limit: first, offset: input.accept('offset') ? count(input) : undefined };
}

export function optionalJoinCondition(input: TokenStream): Pick<Join, 'on' | 'using'> | undefined {
  if (input.accept('on')) return { on: expression(input) };
  return input.accept('using') ? { using: input.parenthesizedList(identifier) } : undefined;
}
