import { withoutModifiers } from '@holorm/core';
import type { Dialect, Parameter } from '../dialects/dialect.ts';
import type { Token } from '../parse/lexer.ts';

/** A statement with parameters in the place of its literals, so that all that differ only in those share one plan. */
export interface Lifted {
  readonly text: string;
  readonly parameters: readonly Parameter[];
}

const DATA_STATEMENT = /^\s*(?:select|insert|update|delete)\b/i;
/** After these, a literal is a plain value: no position in a list, no modifier, and no part of a result's type. */
const BEFORE_VALUE = new Set(['=', '<>', '<', '<=', '>', '>=', 'like', 'ilike', 'limit', 'offset', 'between', 'and']);
/** So are these in an UPDATE, which MikroORM writes as one CASE for each column. */
const BEFORE_ASSIGNED = new Set(['then', 'else']);

/** Undefined if there is nothing to lift. O(text). */
export function liftLiterals(text: string, dialect: Dialect): Lifted | undefined {
  if (!DATA_STATEMENT.test(text)) return undefined;
  const { tokens, parameterCount, failure } = dialect.grammar.tokenize(text);
  if (failure || parameterCount > 0) return undefined;
  const command = tokens[0]!.key;
  const parameters: Parameter[] = [];
  /** For each open bracket, whether it holds a list of values. */
  const lists: boolean[] = [];
  let [lifted, copied, isInRows] = ['', 0, false];
  for (let index = 1; index < tokens.length - 1; index++) {
    const token = tokens[index]!;
    const [before, after] = [tokens[index - 1]!.key, tokens[index + 1]!];
    if (token.key === ';' && after.kind !== 'end') return undefined;
    if (lists.length === 0 && token.kind === 'word') isInRows = command === 'insert' && token.key === 'values';
    if (token.key === '(') lists.push(before === 'in' || (isInRows && lists.length === 0));
    else if (token.key === ')') lists.pop();
    else if (token.key === 'select' && lists.length > 0) lists[lists.length - 1] = false;
    if ((token.kind !== 'string' && token.kind !== 'number') || after.key === '::' || after.kind === 'string') continue;
    const isListed = lists.at(-1) === true && (before === '(' || before === ',');
    if (!isListed && !BEFORE_VALUE.has(before) && !(command === 'update' && BEFORE_ASSIGNED.has(before))) continue;
    parameters.push(parameterFor(token, dialect));
    lifted += `${text.slice(copied, token.at)} ${dialect.loose ? '?' : `$${parameters.length}`} `;
    copied = token.end;
  }
  return parameters.length > 0 ? { text: lifted + text.slice(copied), parameters } : undefined;
}

function parameterFor({ kind, value, at }: Token, dialect: Dialect): Parameter {
  if (kind === 'string' && !dialect.loose) return value;
  const literal = dialect.literal(kind === 'string' ? { kind, value, at } : { kind: 'number', text: value, at });
  // How many digits an integer has would only matter to a result's type.
  return literal.type.kind === 'bigint' && dialect.loose
    ? { ...literal, type: withoutModifiers(literal.type) }
    : literal;
}
