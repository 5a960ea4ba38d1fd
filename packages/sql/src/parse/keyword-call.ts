import type { Call, Expression } from '../syntax/expression.ts';
import { argumentList, callOf, seesNamedArgument } from './call.ts';
import { expression, restrictedExpression } from './expression.ts';
import { wordSet } from './keywords.ts';
import { identifier } from './names.ts';
import type { TokenStream } from './token-stream.ts';
import { builtInType, precision, typeName } from './type-name.ts';

const SESSION_VALUES = wordSet(
  'current_date current_user current_role session_user user current_catalog current_schema',
);
const CLOCK_VALUES = wordSet('current_time current_timestamp localtime localtimestamp');
const REFUSED = wordSet(`grouping treat merge_action json_array json_arrayagg json_objectagg json_exists json_query
  json_value json_scalar json_serialize json_table xmlconcat xmlelement xmlexists xmlforest xmlparse xmlpi xmlroot
  xmlserialize xmltable`);

/** Reads what is between the parentheses. */
type Arguments = (input: TokenStream, at: number, name: string) => Expression;

const plainList: Arguments = (input, at, name) => callOf(name, input.list(expression), at);

const FORMS = new Map<string, Arguments>([
  ['cast', cast],
  ['coalesce', plainList],
  ['greatest', plainList],
  ['least', plainList],
  ['nullif', nullIf],
  ['extract', extract],
  ['position', position],
  ['substring', substring],
  ['overlay', overlay],
  ['trim', trim],
  ['normalize', normalize],
  ['json_object', jsonObject],
]);

/** A function with a syntax of its own, as the call that the server makes of it. Undefined if none is next. */
export function keywordCall(input: TokenStream): Expression | undefined {
  const { key, at } = input.token;
  if (SESSION_VALUES.has(key) && !input.sees('current_schema', '(')) return callOf(input.take().key, [], at);
  if (CLOCK_VALUES.has(key)) {
    input.take();
    const args = precision(input).map((text): Expression => ({ kind: 'number', text, at }));
    return callOf(key, args, at);
  }
  if (input.accept('collation', 'for')) return callOf('pg_collation_for', [input.parenthesized(expression)], at);
  if (input.peek().key !== '(' && key !== 'cast') return undefined;
  if (REFUSED.has(key)) throw input.refusal(key.toUpperCase());
  const form = FORMS.get(key);
  if (!form) return undefined;
  input.expect(key, '(');
  const call = form(input, at, key);
  input.expect(')');
  return call;
}

export function normalForm(input: TokenStream): Expression {
  const { at } = input.token;
  return { kind: 'string', value: input.expectOneOf('nfc', 'nfd', 'nfkc', 'nfkd').toUpperCase(), at };
}

function after(input: TokenStream, key: string): Expression {
  input.expect(key);
  return expression(input);
}

function cast(input: TokenStream, at: number): Expression {
  const operand = expression(input);
  input.expect('as');
  return { kind: 'cast', operand, type: typeName(input), at };
}

function nullIf(input: TokenStream, at: number): Call {
  return callOf('nullif', [expression(input), after(input, ',')], at);
}

function extract(input: TokenStream, at: number): Call {
  const fieldAt = input.token.at;
  const value = input.seesKind('string') ? input.take().value : identifier(input);
  return callOf('extract', [{ kind: 'string', value, at: fieldAt }, after(input, 'from')], at);
}

function position(input: TokenStream, at: number): Call {
  const sought = restrictedExpression(input);
  input.expect('in');
  return callOf('position', [restrictedExpression(input), sought], at);
}

/** For keywords that also name an ordinary function: `rest` reads the arguments after the first, if keywords part them. */
function keywordsOrCommas(input: TokenStream, name: string, at: number, rest: () => Expression[] | undefined): Call {
  if (input.sees(')')) return callOf(name, [], at);
  if (seesNamedArgument(input)) return argumentList(input, [name], at);
  const first = expression(input);
  const others = rest();
  return others ? callOf(name, [first, ...others], at) : argumentList(input, [name], at, first);
}

function substring(input: TokenStream, at: number): Call {
  return keywordsOrCommas(input, 'substring', at, () => {
    if (input.accept('similar')) return [expression(input), after(input, 'escape')];
    if (input.accept('from')) {
      const start = expression(input);
      return input.accept('for') ? [start, expression(input)] : [start];
    }
    if (!input.accept('for')) return undefined;
    const length = expression(input);
    if (input.accept('from')) return [expression(input), length];
    return [
      { kind: 'number', text: '1', at },
      { kind: 'cast', operand: length, type: builtInType('integer', at), at },
    ];
  });
}

function overlay(input: TokenStream, at: number): Call {
  return keywordsOrCommas(input, 'overlay', at, () => {
    if (!input.accept('placing')) return undefined;
    const args = [expression(input), after(input, 'from')];
    return input.accept('for') ? [...args, expression(input)] : args;
  });
}

function jsonObject(input: TokenStream, at: number): Call {
  const refusal = (): Error => input.refusal('the standard form of JSON_OBJECT', at, 'Use json_build_object.');
  if (input.sees(')') || input.sees('returning')) throw refusal();
  return keywordsOrCommas(input, 'json_object', at, () => {
    if (input.sees(':') || input.sees('value')) throw refusal();
    return undefined;
  });
}

function trim(input: TokenStream, at: number): Call {
  const side = input.acceptOneOf('both', 'leading', 'trailing') ?? 'both';
  const name = { both: 'btrim', leading: 'ltrim', trailing: 'rtrim' }[side];
  if (input.accept('from')) return callOf(name, input.list(expression), at);
  const args = input.list(expression);
  return callOf(name, args.length === 1 && input.accept('from') ? [...input.list(expression), ...args] : args, at);
}

function normalize(input: TokenStream, at: number): Call {
  const text = expression(input);
  return callOf('normalize', input.accept(',') ? [text, normalForm(input)] : [text], at);
}
