import { aggregateClauses, callOf, callWithArguments } from '../../parse/call.ts';
import { isIdentifier, label } from '../../parse/names.ts';
import { quantified, seesQuantifier } from '../../parse/predicate.ts';
import { caseExpression } from '../../parse/primary.ts';
import { parenthesizedQuery } from '../../parse/query.ts';
import type { TokenStream } from '../../parse/token-stream.ts';
import type { Call, Expression } from '../../syntax/expression.ts';
import type { Query, SelectItem } from '../../syntax/query.ts';

/** What sets MySQL's expressions apart from SQLite's. */
export interface ExpressionRules {
  /** Infix operators by how tightly they bind, loosest first. `not` and `sign` mark the places of the prefixes. */
  readonly levels: readonly string[];
  /** A form of its own. Undefined, with nothing taken, if none is next. */
  primary(input: TokenStream, reader: ExpressionReader): Expression | undefined;
  /** From an operator that has been taken. Undefined, with nothing more taken, if it is a plain one. */
  infix(input: TokenStream, key: string, left: Expression, right: () => Expression): Expression | undefined;
  /** What a plain call stands for. */
  call(input: TokenStream, call: Call): Expression;
  /** What the query of a scalar subquery stands for. */
  scalar(query: Query): Query;
}

const NEGATABLE = new Set(['in', 'between', 'like', 'regexp', 'rlike', 'glob', 'match', 'null']);
/** The keywords that stand before a bracket and name no function. */
const NO_FUNCTION = new Set('select from where and or in on as then when else join using by'.split(' '));

export class ExpressionReader {
  readonly #rules: ExpressionRules;
  readonly #levels: ReadonlyMap<string, number>;

  constructor(rules: ExpressionRules) {
    this.#rules = rules;
    this.#levels = new Map(rules.levels.flatMap((keys, index) => keys.split(' ').map((key) => [key, index + 1])));
  }

  readonly expression = (input: TokenStream): Expression => this.above(input, '');

  /** A result with no alias is named by its text, unless it is a column. */
  readonly selectItem = (input: TokenStream): SelectItem => {
    const { node: expression, sql } = input.quoted(this.expression);
    if (input.accept('as') || input.seesKind('string') || isIdentifier(input)) {
      return { expression, alias: input.seesKind('string') ? input.take().value : label(input) };
    }
    return expression.kind === 'column' || expression.kind === 'star' ? { expression } : { expression, alias: sql };
  };

  /** An expression whose operators all bind more tightly than `operator`. */
  above(input: TokenStream, operator: string): Expression {
    const floor = this.#levels.get(operator) ?? 0;
    input.descend();
    let left = this.#prefixed(input);
    for (let key = this.#nextOperator(input); (this.#levels.get(key) ?? 0) > floor; key = this.#nextOperator(input)) {
      const { at } = input.token;
      const negated = input.accept('not');
      input.take();
      left = this.#infix(input, key, left, at);
      if (negated) left = { kind: 'not', operand: left, at };
    }
    input.ascend();
    return left;
  }

  #nextOperator(input: TokenStream): string {
    const { key } = input.token;
    if (key === 'not') return NEGATABLE.has(input.peek().key) ? input.peek().key : '';
    return key === 'sign' || key === 'null' ? '' : key;
  }

  #infix(input: TokenStream, key: string, left: Expression, at: number): Expression {
    const right = (): Expression => this.above(input, key);
    const own = this.#rules.infix(input, key, left, right);
    if (own) return own;
    switch (key) {
      case 'and':
      case 'or': {
        // Nothing else holds the left node yet, so its list can grow in place.
        const operands = left.kind === key ? (left.operands as Expression[]) : [left];
        operands.push(right());
        return { kind: key, operands, at };
      }
      case 'between': {
        const low = right();
        input.expect('and');
        return { kind: 'between', operand: left, low, high: right(), symmetric: false, at };
      }
      case 'in':
        if (!input.seesParenthesizedQuery())
          return { kind: 'in', operand: left, list: input.parenthesizedList(this.expression), at };
        return {
          kind: 'quantified',
          operator: '=',
          quantifier: 'any',
          operand: left,
          over: { query: parenthesizedQuery(input) },
          at,
        };
      case 'collate':
        return callOf(
          `collate ${(input.seesKind('string') ? input.take().value : label(input)).toLowerCase()}`,
          [left],
          at,
        );
      default:
        if (seesQuantifier(input) && input.peek().key === '(') return quantified(input, left, key, at);
        return { kind: 'operator', operator: key, left, right: right(), at };
    }
  }

  #prefixed(input: TokenStream): Expression {
    const { key, at } = input.token;
    if (input.accept('not')) return { kind: 'not', operand: this.above(input, 'not'), at };
    if (!input.acceptOneOf('-', '+', '~', '!')) return this.#rules.primary(input, this) ?? this.#primary(input);
    const right = this.above(input, 'sign');
    if (key === '!') return { kind: 'not', operand: right, at };
    if (key === '-' && right.kind === 'number' && /^\d*\.?\d*[1-9]/.test(right.text))
      return { ...right, text: `-${right.text}`, at };
    return { kind: 'operator', operator: key, right, at };
  }

  #primary(input: TokenStream): Expression {
    const { kind, key, value, at } = input.token;
    if (key === 'case') return caseExpression(input);
    if (key === '(') return this.#parenthesized(input);
    if (input.accept('exists')) return { kind: 'subquery', form: 'exists', query: parenthesizedQuery(input), at };
    if (kind === 'word' && input.peek().key === '(' && !NO_FUNCTION.has(key)) {
      input.take();
      return this.#rules.call(input, aggregateClauses(input, callWithArguments(input, [key], at)));
    }
    if (input.accept('null')) return { kind: 'null', at };
    if (input.accept('default')) return { kind: 'default', at };
    if (input.acceptOneOf('true', 'false')) return { kind: 'boolean', value: key === 'true', at };
    if (isIdentifier(input)) return column(input);
    if (!['number', 'string', 'bytes', 'parameter'].includes(kind)) throw input.unexpected();
    input.take();
    if (kind === 'parameter') return { kind, index: Number(value) - 1, at };
    return kind === 'number'
      ? { kind, text: value, at }
      : kind === 'bytes'
        ? { kind, hex: value, at }
        : { kind: 'string', value, at };
  }

  #parenthesized(input: TokenStream): Expression {
    const { at } = input.token;
    if (input.seesParenthesizedQuery()) {
      return { kind: 'subquery', form: 'scalar', query: this.#rules.scalar(parenthesizedQuery(input)), at };
    }
    const fields = input.parenthesizedList(this.expression);
    return fields.length === 1 ? fields[0]! : { kind: 'row', fields, at };
  }
}

function column(input: TokenStream): Expression {
  const { value, at } = input.take();
  const name = [value];
  while (input.accept('.')) {
    if (input.accept('*')) return { kind: 'star', table: name, at };
    name.push(label(input));
  }
  return { kind: 'column', name, at };
}

/** `a IS b` and `a <=> b`. */
export function notDistinct(left: Expression, right: Expression): Expression {
  return { kind: 'not', operand: { kind: 'isDistinct', left, right, at: left.at }, at: left.at };
}

export function negatedIf(negated: boolean, operand: Expression): Expression {
  return negated ? { kind: 'not', operand, at: operand.at } : operand;
}
