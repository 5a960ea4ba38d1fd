import { aggregateClauses, callOf } from '../../parse/call.ts';
import { identifier, label } from '../../parse/names.ts';
import { optionalOrderBy } from '../../parse/sort-keys.ts';
import type { TokenStream } from '../../parse/token-stream.ts';
import type { Call, Expression } from '../../syntax/expression.ts';
import { type ExpressionReader, type ExpressionRules, negatedIf, notDistinct } from '../loose/expression.ts';
import type { Flavour } from './flavour.ts';

const LEVELS = [
  'or',
  'xor',
  'and',
  'not',
  '= <> < <= > >= <=> is',
  'between in like regexp rlike',
  '|',
  '&',
  '<< >>',
  '+ -',
  '* / % div mod',
  '^',
  'sign',
  'collate',
  '-> ->>',
];

const BARE_CALL = /^(current_(date|time|timestamp|user)|localtime(stamp)?|utc_(date|time|timestamp))$/;

const text = (value: string, at: number): Expression => ({ kind: 'string', value, at });

export function expressionRules(flavour: Flavour): ExpressionRules {
  return {
    levels: flavour.name === 'mysql' ? LEVELS : LEVELS.slice(0, -1),
    primary: (input, reader) => literalForm(input, reader) ?? keywordCall(input, reader),
    infix,
    call: rewritten,
    scalar: (query) => query,
  };
}

function infix(input: TokenStream, key: string, left: Expression, right: () => Expression): Expression | undefined {
  const { at } = left;
  switch (key) {
    case 'is': {
      const negated = input.accept('not');
      const what = input.expectOneOf('null', 'unknown', 'true', 'false');
      if (what === 'null' || what === 'unknown') return { kind: 'isNull', operand: left, negated, at };
      return negatedIf(negated, { kind: 'isTruth', operand: left, truth: what === 'true', at });
    }
    case '<=>':
      return notDistinct(left, right());
    case 'like': {
      const pattern = right();
      return {
        kind: 'operator',
        operator: '~~',
        left,
        right: input.accept('escape') ? callOf('like escape', [pattern, right()], at) : pattern,
        at,
      };
    }
    case '->':
    case '->>': {
      const found = callOf('json_extract', [left, text(input.expectKind('string').value, at)], at);
      return key === '->' ? found : callOf('json_unquote', [found], at);
    }
    case '+':
    case '-': {
      const operand = right();
      const [moment, interval] = key === '+' && isInterval(left) ? [operand, left] : [left, operand];
      if (isInterval(interval)) return callOf(key === '+' ? 'date_add' : 'date_sub', [moment, ...interval.args], at);
      return { kind: 'operator', operator: key, left, right: operand, at };
    }
    default:
      return undefined;
  }
}

function isInterval(node: Expression | undefined): node is Call {
  return node?.kind === 'call' && node.name[0] === 'interval value';
}

/** The calls that are really other forms. */
function rewritten(input: TokenStream, call: Call): Expression {
  const { name, args, at } = call;
  const [first, second, third] = args as [Expression, Expression, Expression];
  const choice = (when: Expression, result: Expression, otherwise: Expression): Expression => ({
    kind: 'case',
    branches: [{ when, result }],
    otherwise,
    at,
  });
  switch (`${name[0]} ${args.length}`) {
    case 'if 3':
      return choice(first, second, third);
    case 'ifnull 2':
      return callOf('coalesce', args, at);
    case 'nullif 2':
      return choice({ kind: 'operator', operator: '=', left: first, right: second, at }, { kind: 'null', at }, first);
    case 'isnull 1':
      return { kind: 'isNull', operand: first, negated: false, at };
    case 'mod 2':
      return { kind: 'operator', operator: '%', left: first, right: second, at };
    case 'values 1':
    case 'value 1':
      if (first.kind !== 'column') throw input.error('syntax error', first.at);
      return { kind: 'column', name: ['excluded', first.name.at(-1)!], at };
    case 'adddate 2':
    case 'subdate 2':
    case 'date_add 2':
    case 'date_sub 2': {
      if (!isInterval(second) && name[0]!.startsWith('date')) throw input.error('syntax error', second.at);
      const amount = isInterval(second) ? second.args : [second, text('day', at)];
      return callOf(name[0]!.includes('add') ? 'date_add' : 'date_sub', [first, ...amount], at);
    }
  }
  if (name[0] === 'row') return { kind: 'row', fields: args, at };
  if (name[0] !== 'count' || args.length < 2 || !call.distinct) return call;
  const operands = args.map((operand): Expression => ({ kind: 'isNull', operand, negated: true, at }));
  return { ...call, args: [{ kind: 'row', fields: args, at }], filter: { kind: 'and', operands, at } };
}

function literalForm(input: TokenStream, reader: ExpressionReader): Expression | undefined {
  const { kind, key, value, at } = input.token;
  const next = input.peek();
  if (kind === 'string' || (next.kind === 'string' && /^(n|_utf8(mb[34])?)$/.test(key))) {
    if (kind !== 'string') input.take();
    let joined = '';
    while (input.seesKind('string')) joined += input.take().value;
    return text(joined, at);
  }
  if (kind === 'variable') {
    if (!value.startsWith('@@')) throw input.refusal('user variables');
    return callOf('system variable', [text(input.take().value.replace(/^@@(\w+\.)?/, ''), at)], at);
  }
  if (key === 'b' && next.kind === 'string' && next.at === at + 1 && /^[01]+$/.test(next.value)) {
    input.take();
    const digits = input.take().value;
    return {
      kind: 'bytes',
      hex: BigInt(`0b${digits}`)
        .toString(16)
        .padStart(2 * Math.ceil(digits.length / 8), '0'),
      at,
    };
  }
  if (next.kind === 'string' && input.acceptOneOf('date', 'time', 'timestamp')) {
    return callOf(key, [text(input.take().value, at)], at);
  }
  if (input.acceptOneOf('binary', '_binary')) return callOf('as binary', [reader.above(input, 'sign')], at);
  if (input.accept('interval')) {
    const amount = reader.expression(input);
    return callOf('interval value', [amount, unit(input)], at);
  }
  return BARE_CALL.test(key) && next.key !== '(' ? callOf(input.take().key, [], at) : undefined;
}

function unit(input: TokenStream): Expression {
  const { key, at } = input.expectKind('word');
  return text(key, at);
}

/** The functions whose arguments are parted by keywords. */
function keywordCall(input: TokenStream, reader: ExpressionReader): Expression | undefined {
  const { key, at } = input.token;
  const read = KEYWORD_CALLS.get(key);
  if (input.peek().key !== '(') return undefined;
  input.refuse('full-text search', 'match');
  input.refuse('DEFAULT(column)', 'default');
  if (!read) return undefined;
  input.take();
  const call = input.parenthesized(() => read(input, reader, { key, at }));
  return aggregateClauses(input, call);
}

type CallReader = (input: TokenStream, reader: ExpressionReader, name: { key: string; at: number }) => Call;

const cast: CallReader = (input, { expression }, { key, at }) => {
  const operand = expression(input);
  if (key === 'convert' && input.accept('using'))
    return callOf(label(input).toLowerCase() === 'binary' ? 'as binary' : 'as char', [operand], at);
  input.expect(key === 'cast' ? 'as' : ',');
  const type = input.expectKind('word').key;
  if (type.endsWith('signed')) input.acceptOneOf('integer', 'int');
  const modifier = (): Expression => ({ kind: 'number', at: input.token.at, text: input.expectKind('number').value });
  const modifiers = input.sees('(') ? input.parenthesizedList(modifier) : [];
  if (input.accept('charset') || input.acceptPhrase('character', 'set')) identifier(input);
  return callOf(`as ${type}`, [operand, ...modifiers], at);
};

const substring: CallReader = (input, { expression }, { at }) => {
  const args = input.list(expression);
  if (args.length === 1 && input.accept('from'))
    args.push(expression(input), ...(input.accept('for') ? [expression(input)] : []));
  return callOf('substring', args, at);
};

const byUnit: CallReader = (input, { expression }, { key, at }) => {
  const by = unit(input);
  input.expect(key === 'extract' ? 'from' : ',');
  const args = input.list(expression);
  return key === 'timestampadd' ? callOf('date_add', [...args.toReversed(), by], at) : callOf(key, [by, ...args], at);
};

const trim: CallReader = (input, { expression }, { at }) => {
  const side = input.acceptOneOf('leading', 'trailing', 'both') ?? 'both';
  const first = input.sees('from') ? text(' ', at) : expression(input);
  const [subject, cut] = input.accept('from') ? [expression(input), first] : [first, text(' ', at)];
  return callOf(`trim ${side}`, [subject, cut], at);
};

const position: CallReader = (input, reader, { at }) => {
  const sought = reader.above(input, 'in');
  input.expect('in');
  return callOf('locate', [sought, reader.expression(input)], at);
};

const groupConcat: CallReader = (input, { expression }, { key, at }) => {
  const distinct = input.accept('distinct');
  const args = input.list(expression);
  const orderBy = optionalOrderBy(input);
  const separator = input.accept('separator') ? input.expectKind('string').value : ',';
  input.refuse('LIMIT in GROUP_CONCAT', 'limit');
  return { ...callOf(key, [text(separator, at), ...args], at), distinct, orderBy };
};

const KEYWORD_CALLS = new Map(
  Object.entries({
    cast,
    convert: cast,
    substring,
    substr: substring,
    mid: substring,
    extract: byUnit,
    timestampdiff: byUnit,
    timestampadd: byUnit,
    trim,
    position,
    group_concat: groupConcat,
  }),
);
