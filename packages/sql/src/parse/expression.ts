import type { Expression } from '../syntax/expression.ts';
import { callOf } from './call.ts';
import { wordSet } from './keywords.ts';
import { dottedName, identifier } from './names.ts';
import { nextPrecedence, Precedence } from './precedence.ts';
import { isPredicate, membership, quantified, seesQuantifier } from './predicate.ts';
import { primary } from './primary.ts';
import type { TokenStream } from './token-stream.ts';
import { typeName } from './type-name.ts';

/**
 * - `restricted` has no keyword operators but IS DISTINCT FROM. It stands where a keyword ends the expression: before
 *   BETWEEN's AND, POSITION's IN, or the NOT NULL after a column's default.
 * - `labelled` is a result column, which a keyword operator with nothing after it labels: `SELECT now() at FROM t`.
 */
export type Form = 'full' | 'restricted' | 'labelled';

const AFTER_LABEL = wordSet(
  ', ) ; from into where group having window order limit offset fetch for union intersect except with on returning',
);

export function expression(input: TokenStream): Expression {
  return input.grammar.variant?.expression(input) ?? expressionAbove(input, Precedence.none);
}

export function restrictedExpression(input: TokenStream): Expression {
  return expressionAbove(input, Precedence.none, 'restricted');
}

/** An expression whose operators all bind more tightly than `floor`. */
export function expressionAbove(input: TokenStream, floor: number, form: Form = 'full'): Expression {
  const operandForm = form === 'restricted' ? form : 'full';
  input.descend();
  let left = prefixed(input, operandForm);
  for (
    let level = nextPrecedence(input);
    level > floor && continues(input, level, form);
    level = nextPrecedence(input)
  ) {
    left = infix(input, left, level, operandForm);
  }
  input.ascend();
  return left;
}

/** The right side of an operator that does not chain: `a < b < c` is an error. */
export function lastOperand(input: TokenStream, level: number, form: Form = 'full'): Expression {
  const operand = expressionAbove(input, level, form);
  if (nextPrecedence(input) === level && continues(input, level, form)) throw input.unexpected();
  return operand;
}

export function optionalWhere(input: TokenStream): Expression | undefined {
  return input.accept('where') ? expression(input) : undefined;
}

/** `+`, or `OPERATOR(pg_catalog.+)`. */
export function operatorName(input: TokenStream): string {
  if (!input.accept('operator', '(')) return input.expectKind('operator').value;
  while (!input.seesKind('operator')) {
    const { at } = input.token;
    const schema = identifier(input);
    input.expect('.');
    if (schema !== 'pg_catalog') throw input.refusal('operators outside pg_catalog', at);
  }
  const { value } = input.take();
  input.expect(')');
  return value;
}

function continues(input: TokenStream, level: number, form: Form): boolean {
  if (form === 'full' || !input.seesKind('word')) return true;
  if (form === 'restricted') return level === Precedence.other || input.sees('is');
  const next = input.peek();
  return input.sees('isnull') || input.sees('notnull') || !(next.kind === 'end' || AFTER_LABEL.has(next.key));
}

function prefixed(input: TokenStream, form: Form): Expression {
  const { key, kind, at } = input.token;
  if (form === 'full') {
    if (input.accept('not')) return { kind: 'not', operand: expressionAbove(input, Precedence.not), at };
    if (input.accept('default')) return { kind: 'default', at };
  }
  if (kind !== 'operator' && !input.sees('operator', '(')) return primary(input);
  const level = nextPrecedence(input);
  if (level !== Precedence.sum && level !== Precedence.other) throw input.unexpected();
  const operator = operatorName(input);
  const right = expressionAbove(input, level === Precedence.sum ? Precedence.sign : level, form);
  if (key === '-' && right.kind === 'number') return { kind: 'number', text: negate(right.text), at };
  return { kind: 'operator', operator, right, at };
}

function negate(digits: string): string {
  if (digits.startsWith('-')) return digits.slice(1);
  return /^0+$/.test(digits) ? digits : `-${digits}`;
}

function infix(input: TokenStream, left: Expression, level: number, form: Form): Expression {
  const { at } = input.token;
  switch (level) {
    case Precedence.or:
      return chain(input, 'or', left);
    case Precedence.and:
      return chain(input, 'and', left);
    case Precedence.is:
      return isPredicate(input, left, form);
    case Precedence.membership:
      return membership(input, left);
    case Precedence.timeZone:
      input.refuse('AT LOCAL', 'at', 'local');
      input.expect('at', 'time', 'zone');
      return callOf('timezone', [expressionAbove(input, level), left], at);
    case Precedence.collate:
      input.take();
      return { kind: 'collate', operand: left, collation: dottedName(input), at };
    case Precedence.cast:
      input.take();
      return { kind: 'cast', operand: left, type: typeName(input), at };
    default: {
      const operator = operatorName(input);
      if (form === 'full' && seesQuantifier(input)) return quantified(input, left, operator, at);
      const right = (level === Precedence.comparison ? lastOperand : expressionAbove)(input, level, form);
      return { kind: 'operator', operator, left, right, at };
    }
  }
}

function chain(input: TokenStream, kind: 'and' | 'or', left: Expression): Expression {
  const { at } = input.token;
  // Nothing else holds the left node yet, so its list can grow in place.
  const operands = left.kind === kind ? (left.operands as Expression[]) : [left];
  input.take();
  operands.push(expressionAbove(input, Precedence[kind]));
  return left.kind === kind ? left : { kind, operands, at };
}
