import type { Expression } from '../syntax/expression.ts';
import { callOf } from './call.ts';
import { expression, type Form, lastOperand, restrictedExpression } from './expression.ts';
import { normalForm } from './keyword-call.ts';
import { Precedence } from './precedence.ts';
import { parenthesizedQuery } from './query.ts';
import type { TokenStream } from './token-stream.ts';

/** From IS, ISNULL or NOTNULL on. */
export function isPredicate(input: TokenStream, operand: Expression, form: Form): Expression {
  const { key, at } = input.take();
  if (key !== 'is') return { kind: 'isNull', operand, negated: key === 'notnull', at };
  const negated = input.accept('not');
  input.refuse('IS DOCUMENT', 'document');
  if (input.acceptPhrase('distinct', 'from')) {
    return negateIf(negated, { kind: 'isDistinct', left: operand, right: lastOperand(input, Precedence.is, form), at });
  }
  if (form === 'restricted') throw input.unexpected();
  if (input.accept('null')) return { kind: 'isNull', operand, negated, at };
  const truth = input.acceptOneOf('true', 'false', 'unknown');
  if (truth) {
    return negateIf(negated, { kind: 'isTruth', operand, truth: truth === 'unknown' ? null : truth === 'true', at });
  }
  input.refuse('IS JSON', 'json');
  const args = input.sees('normalized') ? [operand] : [operand, normalForm(input)];
  input.expect('normalized');
  return negateIf(negated, callOf('is_normalized', args, at));
}

/** From BETWEEN, IN, LIKE, ILIKE or SIMILAR on, or from the NOT before them. */
export function membership(input: TokenStream, operand: Expression): Expression {
  const { at } = input.token;
  const negated = input.accept('not');
  const { key } = input.take();
  if (key === 'in') return negateIf(negated, within(input, operand, at));
  if (key === 'between') return negateIf(negated, between(input, operand, at));
  const not = negated ? '!' : '';
  if (key === 'similar') {
    input.expect('to');
    const right = callOf('similar_to_escape', patternAndEscape(input), at);
    return { kind: 'operator', operator: `${not}~`, left: operand, right, at };
  }
  const operator = key === 'like' ? `${not}~~` : `${not}~~*`;
  if (seesQuantifier(input)) return quantified(input, operand, operator, at);
  const args = patternAndEscape(input);
  const right = args.length > 1 ? callOf('like_escape', args, at) : args[0]!;
  return { kind: 'operator', operator, left: operand, right, at };
}

export function seesQuantifier(input: TokenStream): boolean {
  return input.sees('any') || input.sees('all') || input.sees('some');
}

export function quantified(input: TokenStream, operand: Expression, operator: string, at: number): Expression {
  const quantifier = input.take().key === 'all' ? 'all' : 'any';
  const over = input.seesParenthesizedQuery()
    ? { query: parenthesizedQuery(input) }
    : { array: input.parenthesized(expression) };
  return { kind: 'quantified', operator, quantifier, operand, over, at };
}

function within(input: TokenStream, operand: Expression, at: number): Expression {
  if (!input.seesParenthesizedQuery()) return { kind: 'in', operand, list: input.parenthesizedList(expression), at };
  const over = { query: parenthesizedQuery(input) };
  return { kind: 'quantified', operator: '=', quantifier: 'any', operand, over, at };
}

function between(input: TokenStream, operand: Expression, at: number): Expression {
  const symmetric = input.acceptOneOf('symmetric', 'asymmetric') === 'symmetric';
  const low = restrictedExpression(input);
  input.expect('and');
  return { kind: 'between', operand, low, high: lastOperand(input, Precedence.membership), symmetric, at };
}

function patternAndEscape(input: TokenStream): Expression[] {
  const pattern = lastOperand(input, Precedence.membership);
  return input.accept('escape') ? [pattern, lastOperand(input, Precedence.membership)] : [pattern];
}

function negateIf(negated: boolean, operand: Expression): Expression {
  return negated ? { kind: 'not', operand, at: operand.at } : operand;
}
