import type { Query } from './query.ts';

export interface Located {
  /** The 0-based offset in the text at which the server would point an error about this node. */
  readonly at: number;
}

/** A name of one or more parts, outermost first. Unquoted parts are already folded to lower case. */
export type Name = readonly string[];

export interface TypeName extends Located {
  /** Several words are joined by one space, with modifiers taken out: `['timestamp with time zone']`. */
  readonly name: Name;
  /** `numeric(10, 2)` gives `['10', '2']`. */
  readonly modifiers: readonly string[];
  readonly array: boolean;
}

export interface SortKey {
  readonly expression: Expression;
  readonly descending: boolean;
  readonly nulls?: 'first' | 'last';
}

export type FrameBound =
  | { readonly kind: 'unbounded preceding' | 'current row' | 'unbounded following' }
  | { readonly kind: 'preceding' | 'following'; readonly offset: Expression };

export interface Frame {
  readonly unit: 'rows' | 'range' | 'groups';
  readonly start: FrameBound;
  readonly end: FrameBound;
  readonly exclude?: 'current row' | 'group' | 'ties';
}

export interface WindowSpec extends Located {
  /** The named window that this one is, or extends. */
  readonly base?: string;
  /** `OVER w`, with no brackets, which takes the frame too. */
  readonly bare?: boolean;
  readonly partitionBy: readonly Expression[];
  readonly orderBy: readonly SortKey[];
  readonly frame?: Frame;
}

/**
 * A function call. Keyword forms arrive as the calls that the server makes of them: `EXTRACT(year FROM x)` is
 * `extract('year', x)`, `x AT TIME ZONE z` is `timezone(z, x)`, and `CURRENT_DATE` is `current_date()`.
 * COALESCE, NULLIF, GREATEST and LEAST are calls too.
 */
export interface Call extends Located {
  readonly kind: 'call';
  readonly name: Name;
  readonly args: readonly Expression[];
  /** Parallel to `args`, present when any is written `name => value`. */
  readonly argumentNames?: readonly (string | undefined)[];
  /** `count(*)`. */
  readonly star?: boolean;
  readonly distinct?: boolean;
  readonly orderBy?: readonly SortKey[];
  readonly withinGroup?: readonly SortKey[];
  readonly filter?: Expression;
  readonly over?: WindowSpec;
}

/** `a[i]`, or the slice `a[i:j]`, of which either end may be absent. */
export type Subscript =
  | { readonly slice: false; readonly index: Expression }
  | { readonly slice: true; readonly from?: Expression; readonly to?: Expression };

export type Literal = Extract<Expression, { kind: 'boolean' | 'number' | 'string' | 'bytes' }>;

/** Negated forms (`NOT IN`, `NOT BETWEEN`, `IS NOT TRUE`, `IS NOT DISTINCT FROM`) arrive inside a `not`. */
export type Expression =
  | Call
  | (Located &
      (
        | { readonly kind: 'null' }
        | { readonly kind: 'boolean'; readonly value: boolean }
        /** Decimal digits, with a leading minus folded in. */
        | { readonly kind: 'number'; readonly text: string }
        | { readonly kind: 'string'; readonly value: string }
        /** `X'4f'`, in lower-case hexadecimal digits. */
        | { readonly kind: 'bytes'; readonly hex: string }
        /** `$1` has index 0. */
        | { readonly kind: 'parameter'; readonly index: number }
        | { readonly kind: 'default' }
        /** With `outer`, the name can only mean a column of an enclosing query. */
        | { readonly kind: 'column'; readonly name: Name; readonly outer?: true }
        /** `*` has an empty `table`. */
        | { readonly kind: 'star'; readonly table: Name }
        /** `!=` is spelled `<>`. LIKE, ILIKE and their negations are `~~`, `~~*`, `!~~` and `!~~*`. */
        | {
            readonly kind: 'operator';
            readonly operator: string;
            readonly left?: Expression;
            readonly right: Expression;
          }
        /** A chain of one operator is one node, however long. */
        | { readonly kind: 'and' | 'or'; readonly operands: readonly Expression[] }
        | { readonly kind: 'not'; readonly operand: Expression }
        /** For a row, `IS NOT NULL` is not the negation of `IS NULL`, so it has a flag. */
        | { readonly kind: 'isNull'; readonly operand: Expression; readonly negated: boolean }
        /** IS TRUE, IS FALSE and, with null, IS UNKNOWN. */
        | { readonly kind: 'isTruth'; readonly operand: Expression; readonly truth: boolean | null }
        | { readonly kind: 'isDistinct'; readonly left: Expression; readonly right: Expression }
        | {
            readonly kind: 'between';
            readonly operand: Expression;
            readonly low: Expression;
            readonly high: Expression;
            readonly symmetric: boolean;
          }
        | { readonly kind: 'in'; readonly operand: Expression; readonly list: readonly Expression[] }
        /** `x op ANY (…)` or `ALL`. `x IN (SELECT …)` is `= ANY` over a query. */
        | {
            readonly kind: 'quantified';
            readonly operator: string;
            readonly quantifier: 'any' | 'all';
            readonly operand: Expression;
            readonly over: { readonly query: Query } | { readonly array: Expression };
          }
        | {
            readonly kind: 'case';
            readonly operand?: Expression;
            readonly branches: readonly { readonly when: Expression; readonly result: Expression }[];
            readonly otherwise?: Expression;
          }
        /** `x::t`, `CAST(x AS t)` and `t 'text'`. */
        | { readonly kind: 'cast'; readonly operand: Expression; readonly type: TypeName }
        | { readonly kind: 'collate'; readonly operand: Expression; readonly collation: Name }
        /** `(SELECT …)`, `EXISTS (SELECT …)` and `ARRAY(SELECT …)`. */
        | { readonly kind: 'subquery'; readonly form: 'scalar' | 'exists' | 'array'; readonly query: Query }
        | { readonly kind: 'array'; readonly elements: readonly Expression[] }
        | { readonly kind: 'row'; readonly fields: readonly Expression[] }
        | { readonly kind: 'subscript'; readonly operand: Expression; readonly subscript: Subscript }
        /** `(x).name`. */
        | { readonly kind: 'field'; readonly operand: Expression; readonly name: string }
        /** `(x).*`. */
        | { readonly kind: 'fields'; readonly operand: Expression }
      ));
