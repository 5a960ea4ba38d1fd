import type { Call, Expression, Name } from '../syntax/expression.ts';
import { expression } from './expression.ts';
import { keywordCall } from './keyword-call.ts';
import { identifier, isFunctionName, isIdentifier, nameFrom } from './names.ts';
import { optionalOrderBy, orderBy } from './sort-keys.ts';
import type { TokenStream } from './token-stream.ts';
import { windowSpec } from './window.ts';

export function callOf(name: string, args: readonly Expression[], at: number): Call {
  return { kind: 'call', name: [name], args, at };
}

/** From the `(` after a function's name to its `)`. */
export function callWithArguments(input: TokenStream, name: Name, at: number): Call {
  input.expect('(');
  if (input.accept(')')) return { kind: 'call', name, args: [], at };
  if (input.acceptPhrase('*', ')')) return { kind: 'call', name, args: [], star: true, at };
  const distinct = input.acceptOneOf('distinct', 'all') === 'distinct';
  let call = argumentList(input, name, at);
  if (distinct) call = { ...call, distinct };
  if (input.sees('order')) call = { ...call, orderBy: optionalOrderBy(input) };
  input.expect(')');
  return call;
}

export function seesNamedArgument(input: TokenStream): boolean {
  const { key } = input.peek();
  return (key === '=>' || key === ':=') && isFunctionName(input);
}

/** One or more arguments, after `first` if that is already read. */
export function argumentList(input: TokenStream, name: Name, at: number, first?: Expression): Call {
  const args = first ? [first] : [];
  let argumentNames: (string | undefined)[] | undefined;
  while (args.length === 0 || input.accept(',')) {
    input.refuse('VARIADIC arguments', 'variadic');
    if (seesNamedArgument(input)) {
      argumentNames ??= args.map(() => undefined);
      argumentNames.push(input.take().value);
      input.take();
      args.push(expression(input));
    } else {
      const start = input.token.at;
      args.push(expression(input));
      if (argumentNames) throw input.error('positional argument cannot follow named argument', start);
    }
  }
  return argumentNames ? { kind: 'call', name, args, argumentNames, at } : { kind: 'call', name, args, at };
}

/** WITHIN GROUP, FILTER and OVER. */
export function aggregateClauses(input: TokenStream, plain: Call): Call {
  let call = plain;
  const { at } = input.token;
  if (input.acceptPhrase('within', 'group')) {
    call = { ...call, withinGroup: input.parenthesized(orderBy) };
    if (call.orderBy) throw input.error('cannot use multiple ORDER BY clauses with WITHIN GROUP', at);
    if (call.distinct) throw input.error('cannot use DISTINCT with WITHIN GROUP', at);
  }
  if (input.acceptPhrase('filter', '(', 'where')) {
    call = { ...call, filter: expression(input) };
    input.expect(')');
  }
  if (!input.accept('over')) return call;
  if (input.sees('(')) return { ...call, over: windowSpec(input) };
  return { ...call, over: { at: input.token.at, base: identifier(input), bare: true, partitionBy: [], orderBy: [] } };
}

/** A call with no aggregate clauses, as in FROM and in an index. Undefined, with nothing taken, if none is next. */
export function optionalPlainCall(input: TokenStream): Expression | undefined {
  const special = keywordCall(input);
  if (special) return special;
  let ahead = 1;
  while (input.peek(ahead).key === '.') ahead += 2;
  if (input.peek(ahead).key !== '(' || !(ahead === 1 ? isFunctionName(input) : isIdentifier(input))) return undefined;
  const { value, key, at } = input.take();
  return callWithArguments(input, nameFrom(input, key || value), at);
}
