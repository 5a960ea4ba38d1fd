import { callOf } from '../parse/call.ts';
import { identifier, isIdentifier, label } from '../parse/names.ts';
import { caseExpression } from '../parse/primary.ts';
import { parenthesizedQuery } from '../parse/query.ts';
import type { TokenStream } from '../parse/token-stream.ts';
import type { Expression } from '../syntax/expression.ts';
import type { Query, SelectItem } from '../syntax/query.ts';

/** What sets MySQL's expressions apart from SQLite's. */
export interface ExpressionRules {
  /** Infix operators by how tightly they bind, loosest first. `not` and `sign` mark the places of the prefixes. */
  readonly levels: readonly string[];
  /** An operand can't hold a looser operator unless it is in brackets, so `1 + NOT 2` is an error. */
  readonly hasStrictLevels: boolean;
  /** The operators that can't follow another of their level, as in `a LIKE b LIKE c`. */
  readonly unchained?: ReadonlySet<string>;
  /** Beside a dot, a reserved word is a name. */
  readonly dotsFreeKeywords: boolean;
  /** A form of its own, calls included. Undefined, with nothing taken, if none is next. */
  primary(input: TokenStream, reader: ExpressionReader): Expression | undefined;
  /** From an operator that has been taken. Undefined, with nothing more taken, if it is a plain one. */
  infix(input: TokenStream, key: string, left: Expression, right: () => Expression): Expression | undefined;
  /** Whether the next token is an alias, though no AS came before it. */
  seesAlias(input: TokenStream): boolean;
  /** What the query of a scalar subquery stands for. */
  scalar(query: Query): Query;
}

const NEGATABLE = new Set(['in', 'between', 'like', 'regexp', 'rlike', 'glob', 'match', 'null']);
const MIRRORED = new Map(Object.entries({ '=': '=', '<>': '<>', '<': '>', '<=': '>=', '>': '<', '>=': '<=' }));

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
    const star = optionalStar(input);
    if (star) return { expression: star };
    const { node: expression, sql } = input.quoted(this.expression);
    if (input.accept('as') || input.seesKind('string') || this.#rules.seesAlias(input))
      return { expression, alias: nameOrString(input) };
    return expression.kind === 'column' ? { expression } : { expression, alias: sql };
  };

  /** An expression whose operators all bind more tightly than `operator`. */
  above(input: TokenStream, operator: string): Expression {
    const floor = this.#levelOf(operator);
    input.descend();
    const { hasStrictLevels } = this.#rules;
    if (hasStrictLevels && input.sees('not') && floor > this.#levelOf('not')) throw input.unexpected();
    let left = this.#prefixed(input);
    let last = Infinity;
    for (let key = this.#nextOperator(input); this.#levelOf(key) > floor; key = this.#nextOperator(input)) {
      const isChained = this.#levelOf(key) === last && this.#rules.unchained?.has(key);
      if (isChained || (hasStrictLevels && this.#levelOf(key) > last)) throw input.unexpected();
      last = this.#levelOf(key);
      const { at } = input.token;
      const negated = input.accept('not');
      input.take();
      left = this.#infix(input, key, left, at);
      if (negated) left = { kind: 'not', operand: left, at };
    }
    input.ascend();
    return left;
  }

  #levelOf(operator: string): number {
    return this.#levels.get(operator) ?? 0;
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
        if (!input.seesKind('word')) throw input.unexpected();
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
        return callOf(`collate ${nameOrString(input).toLowerCase()}`, [left], at);
      default: {
        const other = right();
        // The binder looks for a subquery of several columns on the right.
        const mirrored = left.kind === 'subquery' && other.kind === 'row' ? MIRRORED.get(key) : undefined;
        if (mirrored) return { kind: 'operator', operator: mirrored, left: other, right: left, at };
        return { kind: 'operator', operator: key, left, right: other, at };
      }
    }
  }

  #prefixed(input: TokenStream): Expression {
    const { key, at } = input.token;
    if (input.accept('not')) return { kind: 'not', operand: this.above(input, 'not'), at };
    if (!input.acceptOneOf('-', '+', '~', '!')) return this.#rules.primary(input, this) ?? this.#primary(input);
    const right = this.above(input, 'sign');
    if (key === '!') return { kind: 'not', operand: right, at };
    if (key === '+' && right.kind === 'number') return { ...right, at };
    if (key === '-' && right.kind === 'number' && /^\d*\.?\d*[1-9]/.test(right.text))
      return { ...right, text: `-${right.text}`, at };
    return { kind: 'operator', operator: key, right, at };
  }

  #primary(input: TokenStream): Expression {
    const { kind, key, value, at } = input.token;
    if (input.peek().key === '.' && this.#rules.dotsFreeKeywords && kind === 'word') return this.#column(input);
    if (key === 'case') return caseExpression(input);
    if (key === '(') return this.#parenthesized(input);
    if (input.accept('exists')) return { kind: 'subquery', form: 'exists', query: parenthesizedQuery(input), at };
    if (input.accept('null')) return { kind: 'null', at };
    if (input.acceptOneOf('true', 'false')) return { kind: 'boolean', value: key === 'true', at };
    if (isIdentifier(input)) return this.#column(input);
    if (!['number', 'string', 'bytes', 'parameter'].includes(kind)) throw input.unexpected();
    input.take();
    if (kind === 'parameter') return { kind, index: Number(value) - 1, at };
    return kind === 'number'
      ? { kind, text: value, at }
      : kind === 'bytes'
        ? { kind, hex: value, at }
        : { kind: 'string', value, at };
  }

  #column(input: TokenStream): Expression {
    const { value, at } = input.take();
    const name = [value];
    while (name.length < 3 && input.accept('.'))
      name.push((this.#rules.dotsFreeKeywords ? label : nameOrString)(input));
    return { kind: 'column', name, at };
  }

  #parenthesized(input: TokenStream): Expression {
    const { at } = input.token;
    if (seesSubquery(input)) {
      return { kind: 'subquery', form: 'scalar', query: this.#rules.scalar(parenthesizedQuery(input)), at };
    }
    const fields = input.parenthesizedList(this.expression);
    return fields.length === 1 ? fields[0]! : { kind: 'row', fields, at };
  }
}

/** `*`, `table.*` or `schema.table.*`. */
function optionalStar(input: TokenStream): Expression | undefined {
  const { at } = input.token;
  let parts = 0;
  while (parts < 2 && input.peek(2 * parts + 1).key === '.') parts++;
  if (input.peek(2 * parts).key !== '*') return undefined;
  const table = Array.from({ length: parts }, () => {
    const name = label(input);
    input.take();
    return name;
  });
  input.take();
  return { kind: 'star', table, at };
}

export function seesSubquery(input: TokenStream): boolean {
  return input.seesParenthesizedQuery() || (input.sees('(', 'values') && input.peek(2).key === 'row');
}

export function nameOrString(input: TokenStream): string {
  return input.seesKind('string') ? input.take().value : identifier(input);
}

/** `a IS b` and `a <=> b`. */
export function notDistinct(left: Expression, right: Expression): Expression {
  return { kind: 'not', operand: { kind: 'isDistinct', left, right, at: left.at }, at: left.at };
}

export function negatedIf(negated: boolean, operand: Expression): Expression {
  return negated ? { kind: 'not', operand, at: operand.at } : operand;
}
