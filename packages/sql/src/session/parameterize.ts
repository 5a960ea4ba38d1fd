import { withoutModifiers } from '@holorm/core';
import type { Dialect, Parameter } from '../dialect/dialect.ts';
import type { Token } from '../parse/lexer.ts';

/** A statement with parameters in the place of its literals, so that all that differ only in those share one plan. */
export interface Parameterized {
  readonly text: string;
  /** How many parameters the statement had of its own. */
  readonly ownCount: number;
  /** Each a literal's value, or the index of one of those. */
  readonly parameters: readonly (Parameter | number)[];
}

const DATA_STATEMENT = /^\s*(?:select|insert|update|delete)\b/i;
/** After these, a literal is a plain value: no position in a list, no modifier, and no part of a result's type. */
const BEFORE_VALUE = new Set(['=', '<>', '<', '<=', '>', '>=', 'like', 'ilike', 'limit', 'offset', 'between', 'and']);
/** So are these in an UPDATE, which MikroORM writes as one CASE for each column. */
const BEFORE_ASSIGNED = new Set(['then', 'else']);

/** Undefined if there is nothing to lift. O(text). */
export function parameterizeLiterals(text: string, dialect: Dialect): Parameterized | undefined {
  if (!DATA_STATEMENT.test(text)) return undefined;
  const { tokens, parameterCount, failure } = dialect.grammar.tokenize(text);
  if (failure) return undefined;
  const command = tokens[0]!.key;
  // A question mark is known by its place, so a literal's must be counted among them. Numbered ones keep their numbers.
  const parameters: (Parameter | number)[] =
    dialect.traits.placeholder === '?' ? [] : Array.from({ length: parameterCount }, (_, at) => at);
  /** For each open bracket, whether it holds a list of values. */
  const lists: boolean[] = [];
  let [rewritten, copied, marks, isInRows] = ['', 0, 0, false];
  for (let index = 1; index < tokens.length - 1; index++) {
    const token = tokens[index]!;
    const [before, after] = [tokens[index - 1]!.key, tokens[index + 1]!];
    if (token.key === ';' && after.kind !== 'end') return undefined;
    if (token.kind === 'parameter' && dialect.traits.placeholder === '?') {
      if (text.slice(token.at, token.end) !== '?') return undefined;
      parameters.push(marks++);
    }
    if (lists.length === 0 && token.kind === 'word') isInRows = command === 'insert' && token.key === 'values';
    if (token.key === '(') lists.push(before === 'in' || (isInRows && lists.length === 0));
    else if (token.key === ')') lists.pop();
    else if (token.key === 'select' && lists.length > 0) lists[lists.length - 1] = false;
    if ((token.kind !== 'string' && token.kind !== 'number') || after.key === '::' || after.kind === 'string') continue;
    // In MySQL, any other count is a syntax error, and a longer one may be.
    if ((before === 'limit' || before === 'offset') && !/^\d{1,18}$/.test(text.slice(token.at, token.end))) continue;
    const isListed = lists.at(-1) === true && (before === '(' || before === ',');
    // An ORM that sends values as parameters still writes out the ids of a page. Its other literals don't vary.
    if (!isListed && parameterCount > 0) continue;
    if (!isListed && !BEFORE_VALUE.has(before) && !(command === 'update' && BEFORE_ASSIGNED.has(before))) continue;
    parameters.push(parameterFor(token, dialect));
    rewritten += `${text.slice(copied, token.at)} ${dialect.traits.placeholder === '?' ? '?' : `$${parameters.length}`} `;
    copied = token.end;
  }
  return copied > 0 ? { text: rewritten + text.slice(copied), ownCount: parameterCount, parameters } : undefined;
}

function parameterFor({ kind, value, at }: Token, dialect: Dialect): Parameter {
  if (kind === 'string' && dialect.traits.untypedStrings) return value;
  const literal = dialect.literal(kind === 'string' ? { kind, value, at } : { kind: 'number', text: value, at });
  // How many digits an integer has would only matter to a result's type.
  return literal.type.kind === 'bigint' && !dialect.traits.untypedStrings
    ? { ...literal, type: withoutModifiers(literal.type) }
    : literal;
}
