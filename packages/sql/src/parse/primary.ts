import type { Expression, Subscript } from '../syntax/expression.ts';
import { aggregateClauses, callOf, callWithArguments } from './call.ts';
import { expression } from './expression.ts';
import { keywordCall } from './keyword-call.ts';
import { isFunctionName, isIdentifier, label } from './names.ts';
import { parenthesizedQuery } from './query.ts';
import type { TokenStream } from './token-stream.ts';
import { keywordTypedLiteral, stringConstant, typeModifiers } from './type-name.ts';

type Row = Extract<Expression, { kind: 'row' }>;

/** An expression with no operator outside its brackets. */
export function primary(input: TokenStream): Expression {
  const { kind, value, at } = input.token;
  switch (kind) {
    case 'quotedName':
      return named(input);
    case 'word':
      return keywordForm(input) ?? keywordCall(input) ?? keywordTypedLiteral(input) ?? named(input);
    case 'number':
      input.take();
      return { kind, text: value, at };
    case 'string':
      return stringConstant(input);
    case 'parameter':
      input.take();
      return indirection(input, { kind, index: Number(value) - 1, at });
    case 'bitString':
      throw input.refusal('bit-string literals', at, "Cast a string instead: '101'::varbit.");
    default:
      return parenthesized(input);
  }
}

function parenthesized(input: TokenStream): Expression {
  const { at } = input.token;
  if (input.seesParenthesizedQuery()) {
    return indirection(input, { kind: 'subquery', form: 'scalar', query: parenthesizedQuery(input), at });
  }
  const fields = input.parenthesizedList(expression);
  return fields.length === 1 ? indirection(input, fields[0]!) : rowOrOverlap(input, { kind: 'row', fields, at });
}

function keywordForm(input: TokenStream): Expression | undefined {
  const { key, at } = input.token;
  switch (key) {
    case 'null':
      input.take();
      return { kind: 'null', at };
    case 'true':
    case 'false':
      input.take();
      return { kind: 'boolean', value: key === 'true', at };
    case 'case':
      return caseExpression(input);
    case 'array':
      input.take();
      if (input.sees('[')) return arrayElements(input, at);
      return { kind: 'subquery', form: 'array', query: parenthesizedQuery(input), at };
    case 'exists':
      if (!input.sees(key, '(')) return undefined;
      input.take();
      return { kind: 'subquery', form: 'exists', query: parenthesizedQuery(input), at };
    case 'row':
      return input.sees(key, '(') ? rowOrOverlap(input, row(input)) : undefined;
    default:
      return undefined;
  }
}

/** A column, `t.*`, a call, or a literal of a named type. */
function named(input: TokenStream): Expression {
  const { at } = input.token;
  const next = input.peek();
  const applied = next.key === '(' || next.kind === 'string';
  if (!(applied ? isFunctionName(input) : isIdentifier(input))) {
    throw input.unexpected(isFunctionName(input) || isIdentifier(input) ? next : input.token);
  }
  const name = [input.take().value];
  while (input.accept('.')) {
    if (input.accept('*')) return { kind: 'star', table: name, at };
    name.push(label(input));
  }
  const isCall = input.sees('(');
  if (isCall ? input.afterParentheses().kind === 'string' : input.seesKind('string')) {
    const type = { name, modifiers: typeModifiers(input), array: false, at };
    return { kind: 'cast', operand: stringConstant(input), type, at };
  }
  if (isCall) return aggregateClauses(input, callWithArguments(input, name, at));
  return indirection(input, { kind: 'column', name, at });
}

/** Any subscripts and field selections after an operand. */
function indirection(input: TokenStream, base: Expression): Expression {
  for (let operand = base; ; ) {
    const { at } = base;
    if (input.accept('.')) {
      if (input.accept('*')) return { kind: 'fields', operand, at };
      operand = { kind: 'field', operand, name: label(input), at };
    } else if (input.accept('[')) {
      const next = subscript(input);
      if (operand !== base && operand.kind === 'subscript' && (next.slice || operand.subscript.slice)) {
        throw input.refusal('slices of more than one dimension', at);
      }
      operand = { kind: 'subscript', operand, subscript: next, at };
    } else {
      return operand;
    }
  }
}

function subscript(input: TokenStream): Subscript {
  const from = input.sees(':') ? undefined : expression(input);
  if (from && input.accept(']')) return { slice: false, index: from };
  input.expect(':');
  const to = input.sees(']') ? undefined : expression(input);
  input.expect(']');
  return { slice: true, from, to };
}

function arrayElements(input: TokenStream, at: number = input.token.at): Expression {
  input.descend();
  input.expect('[');
  const elements = input.sees(']') ? [] : input.list(input.sees('[') ? arrayElements : expression);
  input.expect(']');
  input.ascend();
  return { kind: 'array', elements, at };
}

function row(input: TokenStream): Row {
  const { at } = input.token;
  const explicit = input.accept('row');
  return { kind: 'row', fields: explicit && input.accept('(', ')') ? [] : input.parenthesizedList(expression), at };
}

function rowOrOverlap(input: TokenStream, left: Row): Expression {
  if (!input.sees('overlaps')) return left;
  const { at } = input.take();
  const right = row(input);
  const misfit = [left, right].find(({ fields }) => fields.length !== 2);
  if (misfit) {
    const side = misfit === left ? 'left' : 'right';
    throw input.error(`wrong number of parameters on ${side} side of OVERLAPS expression`, misfit.at);
  }
  return callOf('overlaps', [...left.fields, ...right.fields], at);
}

export function caseExpression(input: TokenStream): Expression {
  const { at } = input.take();
  const operand = input.sees('when') ? undefined : expression(input);
  const branches: { when: Expression; result: Expression }[] = [];
  do {
    input.expect('when');
    const when = expression(input);
    input.expect('then');
    branches.push({ when, result: expression(input) });
  } while (input.sees('when'));
  const otherwise = input.accept('else') ? expression(input) : undefined;
  input.expect('end');
  return { kind: 'case', operand, branches, otherwise, at };
}
