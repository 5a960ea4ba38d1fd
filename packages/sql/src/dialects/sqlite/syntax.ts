import { callOf } from '../../parse/call.ts';
import type { Grammar } from '../../parse/grammar.ts';
import { wordSet } from '../../parse/keywords.ts';
import type { TokenStream } from '../../parse/token-stream.ts';
import type { Call, Expression } from '../../syntax/expression.ts';
import { ExpressionReader, negatedIf, notDistinct } from '../loose/expression.ts';
import { type Lexicon, tokenizeLoosely } from '../loose/lexer.ts';
import { optionalWrite, readCommand } from './read-statement.ts';

/** The keywords that can't be an alias. */
const RESERVED = wordSet(`add all alter and as autoincrement between case check collate commit constraint create cross
  default deferrable delete distinct drop else escape except exists foreign from full group having in index indexed inner
  insert intersect into is isnull join left limit natural not nothing notnull null on or order outer primary references
  returning right select set table then to transaction union unique update using values when where window`);

const lexicon: Lexicon = {
  blank: /\s+|--[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/y,
  nameQuotes: { '"': '"', '`': '`', '[': ']' },
  stringQuotes: "'",
  operator: /->>|->|<<|>>|<=|>=|<>|!=|==|\|\||[-+*/%&|~<>=]/y,
  synonyms: new Map([
    ['!=', '<>'],
    ['==', '='],
  ]),
  parameter: /\?\d*|[:@$][\w\u0080-\uffff]+/y,
  hexadecimal: (digits) => ['number', String(BigInt.asIntN(64, BigInt(`0x${digits}`)))],
};

const LEVELS = [
  'or',
  'and',
  'not',
  '= <> is isnull notnull null between in like glob regexp match',
  '< <= > >=',
  '& | << >>',
  '+ -',
  '* / %',
  '|| -> ->>',
  'collate',
  'sign',
];

function infix(input: TokenStream, key: string, left: Expression, right: () => Expression): Expression | undefined {
  const { at } = left;
  if (key === 'isnull' || key === 'notnull' || key === 'null')
    return { kind: 'isNull', operand: left, negated: key === 'notnull', at };
  if (key === 'in' && input.accept('(', ')')) return { kind: 'boolean', value: false, at };
  if (/^(like|glob|regexp|match)$/.test(key))
    return callOf(key, [right(), left, ...(input.accept('escape') ? [right()] : [])], at);
  if (key !== 'is') return undefined;
  const negated = input.accept('not') !== input.acceptPhrase('distinct', 'from');
  const other = right();
  if (other.kind === 'null') return { kind: 'isNull', operand: left, negated, at };
  return negatedIf(
    negated,
    other.kind === 'boolean' ? { kind: 'isTruth', operand: left, truth: other.value, at } : notDistinct(left, other),
  );
}

function primary(input: TokenStream, { expression }: ExpressionReader): Expression | undefined {
  const { key, at } = input.token;
  if (input.acceptOneOf('current_date', 'current_time', 'current_timestamp')) return callOf(key, [], at);
  if (!input.accept('cast', '(')) return undefined;
  const operand = expression(input);
  input.expect('as');
  const words: string[] = [];
  while (input.seesKind('word')) words.push(input.take().key);
  if (input.sees('(')) input.parenthesizedList(expression);
  input.expect(')');
  return callOf(`as ${words.join(' ')}`, [operand], at);
}

function rewritten(_: TokenStream, call: Call): Expression {
  return call.name[0] === 'ifnull' && call.args.length === 2 ? { ...call, name: ['coalesce'] } : call;
}

const reader = new ExpressionReader({
  levels: LEVELS,
  primary,
  infix,
  call: rewritten,
  // It gives its first row, and says nothing of any more.
  scalar: (query) =>
    query.limit?.kind === 'number' && query.limit.text === '0'
      ? query
      : { ...query, limit: { kind: 'number', text: '1', at: query.at } },
});

export const grammar: Grammar = {
  tokenize: (text) => tokenizeLoosely(text, lexicon),
  keywordClass: (word) => (RESERVED.has(word) ? 'reserved' : undefined),
  variant: {
    expression: reader.expression,
    selectItem: reader.selectItem,
    write: optionalWrite,
    command: readCommand,
    skipHints(input, after) {
      if (after === 'table' && !input.accept('not', 'indexed') && input.accept('indexed', 'by')) input.take();
    },
    locks: () => [],
    setOperationsInTurn: true,
  },
};
