import {
  type Expression,
  expression,
  type FromItem,
  identifier,
  isIdentifier,
  type LockClause,
  optionalOrderBy,
  parenthesizedQuery,
  type Query,
  type QueryBody,
  type Select,
  type SelectItem,
  type SortKey,
  type TokenStream,
  type With,
} from '@holorm/sql';
import { ExpressionReader, optionalLimit, optionalWith, type Page, selectClauses } from '@holorm/sql/dialect-kit';
import { mysqlError } from '../server/errors.ts';
import type { Flavour } from '../server/flavour.ts';
import { resolveHaving } from './having.ts';
import { windowOf } from './read-call.ts';
import { expressionRules } from './read-expression.ts';
import { tableName, tableReferences } from './read-from.ts';

const SELECT_OPTION =
  /^(all|distinct(row)?|high_priority|straight_join|sql_(small_result|big_result|buffer_result|cache|no_cache))$/;

export class QueryReader {
  readonly flavour: Flavour;
  readonly expressions: ExpressionReader;
  readonly #isMysql: boolean;
  /** The order that MariaDB's `GROUP BY key DESC` gives a SELECT that has no ORDER BY. */
  readonly #groupOrders = new WeakMap<QueryBody, readonly SortKey[]>();

  constructor(flavour: Flavour) {
    this.flavour = flavour;
    this.expressions = new ExpressionReader(expressionRules(flavour));
    this.#isMysql = flavour.name === 'mysql';
  }

  readonly query = (input: TokenStream): Query => {
    const { at } = input.token;
    return this.queryAfterWith(input, optionalWith(input), at);
  };

  queryAfterWith(input: TokenStream, common: With | undefined, at: number): Query {
    if (!this.#isMysql) input.refuse('the CYCLE clause of a recursive query', 'cycle');
    input.descend();
    const body = this.#combined(input, ['union', 'except'], () =>
      this.#combined(input, ['intersect'], () => this.#term(input)),
    );
    const orderBy = input.sees('order') ? optionalOrderBy(input).map(this.#asKey) : (this.#groupOrders.get(body) ?? []);
    input.refuse('WITH ROLLUP', 'with', 'rollup');
    const page = this.#page(input);
    input.refuse('SELECT INTO', 'into');
    const locks = this.#isMysql ? mysqlLocks(input) : mariadbLocks(input);
    input.refuse('SELECT INTO', 'into');
    input.ascend();
    if (body.kind === 'query' && !common && orderBy.length === 0 && !page.limit && !page.offset)
      return { ...body, locks: [...body.locks, ...locks] };
    return { kind: 'query', with: common, body, orderBy, ...page, locks, at };
  }

  /** `*` may only come first. */
  selectItems(input: TokenStream): SelectItem[] {
    const first = this.#selectItem(input);
    const later = (): SelectItem => {
      if (input.sees('*')) throw input.unexpected();
      return this.#selectItem(input);
    };
    return input.accept(',') ? [first, ...input.list(later)] : [first];
  }

  /** To MySQL a negative number is a constant, and no item's position. */
  readonly #asKey = (key: SortKey): SortKey => {
    const { expression: node } = key;
    if (!this.#isMysql || node.kind !== 'number' || !node.text.startsWith('-')) return key;
    const right = { ...node, text: node.text.slice(1) };
    return { ...key, expression: { kind: 'operator', operator: '-', right, at: node.at } };
  };

  #combined(input: TokenStream, operators: ('union' | 'except' | 'intersect')[], operand: () => QueryBody): QueryBody {
    for (let left = operand(); ; ) {
      const { at } = input.token;
      const operator = input.acceptOneOf(...operators);
      if (!operator) return left;
      const all = input.acceptOneOf('all', 'distinct') === 'all';
      left = { kind: 'setOperation', operator, all, left, right: operand(), at };
    }
  }

  #term(input: TokenStream): QueryBody {
    const { at } = input.token;
    if (input.accept('select')) return this.#select(input, at);
    if (this.#isMysql && input.accept('table'))
      return allOf({ kind: 'table', at: input.token.at, name: tableName(input) });
    if (input.accept('values')) return this.#values(input, at);
    const inner = parenthesizedQuery(input);
    const hasClauses = inner.with || inner.limit || inner.offset || inner.orderBy[0] || inner.locks[0];
    return hasClauses ? inner : inner.body;
  }

  /** MariaDB names the columns as it would the first row's items, and MySQL by their numbers. */
  #values(input: TokenStream, at: number): Select {
    const names: string[] = [];
    const cell = (): Expression => {
      const { node, sql } = input.quoted(expression);
      names.push(this.#isMysql ? `column_${names.length}` : node.kind === 'string' ? node.value : sql);
      return node;
    };
    const rows = input.list(() => {
      if (this.#isMysql) input.expect('row');
      return input.parenthesizedList(cell);
    });
    const columns = names.slice(0, rows[0]!.length).map((name) => ({ name }));
    const query: Query = { kind: 'query', body: { kind: 'values', rows, at }, orderBy: [], locks: [], at };
    return allOf({ kind: 'derived', query, lateral: false, alias: { name: '', columns }, at });
  }

  #select(input: TokenStream, at: number): Select {
    const options: string[] = [];
    while (SELECT_OPTION.test(input.token.key) && !(this.#isMysql && input.sees('sql_cache')))
      options.push(input.take().key);
    input.refuse('SQL_CALC_FOUND_ROWS', 'sql_calc_found_rows');
    const distinct = options.some((option) => option.startsWith('distinct'));
    if (distinct && options.includes('all')) throw mysqlError(1221, 'Incorrect usage of ALL and DISTINCT');
    const items = this.selectItems(input);
    input.refuse('SELECT INTO', 'into');
    const from = !input.accept('from', 'dual') && input.accept('from') ? tableReferences(input, this.flavour) : [];
    let groupOrder: SortKey[] = [];
    const groupKeys = (): Expression[] => {
      const keys = input.list(() =>
        this.#isMysql ? { expression: expression(input), descending: false } : sortKey(input),
      );
      input.refuse('WITH ROLLUP', 'with', 'rollup');
      if (keys.some(({ descending }) => descending)) groupOrder = keys;
      return keys.map((key) => this.#asKey(key).expression);
    };
    const clauses = selectClauses(input, groupKeys, () => windowOf(input, this.flavour));
    const having = clauses.having && resolveHaving({ items, groupBy: clauses.groupBy }, clauses.having);
    const select: Select = { kind: 'select', distinct, items, from, ...clauses, having, at };
    if (groupOrder.length > 0) this.#groupOrders.set(select, groupOrder);
    return select;
  }

  /** A literal is named by its value, and no name holds a character beyond U+FFFF. */
  #selectItem(input: TokenStream): SelectItem {
    const { node: item, sql } = input.quoted(this.expressions.selectItem);
    const { expression: node } = item;
    if (item.alias !== sql) return { expression: node, alias: item.alias?.trimStart() };
    if (node.kind === 'operator' && node.operator === '+' && !node.left && node.right.kind === 'column')
      return { expression: node.right };
    const literal =
      node.kind === 'string'
        ? node.value.trimStart()
        : node.kind === 'null' || (node.kind === 'boolean' && !this.#isMysql)
          ? sql.replace(/[\s()]/g, '').toUpperCase()
          : node.kind === 'number' && !node.text.startsWith('-')
            ? node.text
            : sql;
    return { expression: node, alias: literal.replace(/[\u{10000}-\u{10ffff}]/gu, '?') };
  }

  #page(input: TokenStream): Page {
    if (this.#isMysql) return optionalLimit(input, rowCount);
    if (input.sees('limit')) {
      if (input.peek().key === 'rows') throw input.refusal('LIMIT ROWS EXAMINED');
      const page = optionalLimit(input, rowCount);
      input.refuse('LIMIT ROWS EXAMINED', 'rows', 'examined');
      return page;
    }
    const offset = input.accept('offset') ? rowCount(input) : undefined;
    if (offset) input.expectOneOf('row', 'rows');
    if (!input.accept('fetch')) return { offset };
    const { at } = input.token;
    input.expectOneOf('first', 'next');
    const limit: Expression =
      input.sees('row') || input.sees('rows') ? { kind: 'number', text: '1', at } : rowCount(input);
    input.expectOneOf('row', 'rows');
    input.refuse('FETCH FIRST … WITH TIES', 'with', 'ties');
    input.expect('only');
    return { limit, offset };
  }
}

function allOf(source: FromItem): Select {
  const { at } = source;
  const items: SelectItem[] = [{ expression: { kind: 'star', table: [], at } }];
  return { kind: 'select', distinct: false, items, from: [source], groupBy: [], windows: [], at };
}

export function sortKey(input: TokenStream): SortKey {
  return { expression: expression(input), descending: input.acceptOneOf('asc', 'desc') === 'desc' };
}

/** A LIMIT or an OFFSET is plain digits or a parameter. A name would be a stored program's variable. */
export function rowCount(input: TokenStream): Expression {
  const { kind, value, at } = input.token;
  if (isIdentifier(input)) throw mysqlError(1327, `Undeclared variable: ${value}`);
  if (kind !== 'parameter' && !(kind === 'number' && /^\d+$/.test(value) && BigInt(value) < 2n ** 64n))
    throw input.unexpected();
  input.take();
  return kind === 'number' ? { kind, text: value, at } : { kind: 'parameter', index: Number(value) - 1, at };
}

function waitOption(input: TokenStream): LockClause['wait'] {
  return input.acceptPhrase('skip', 'locked') ? 'skip locked' : (input.acceptOneOf('nowait') ?? 'wait');
}

function mysqlLocks(input: TokenStream): LockClause[] {
  const locks: LockClause[] = [];
  for (;;) {
    if (input.acceptPhrase('lock', 'in', 'share', 'mode')) locks.push({ strength: 'share', of: [], wait: 'wait' });
    else if (input.accept('for')) {
      const strength = input.expectOneOf('update', 'share');
      locks.push({ strength, of: input.accept('of') ? input.list(identifier) : [], wait: waitOption(input) });
    } else return locks;
  }
}

function mariadbLocks(input: TokenStream): LockClause[] {
  const isShared = input.acceptPhrase('lock', 'in', 'share', 'mode');
  if (!isShared && !input.acceptPhrase('for', 'update')) return [];
  const wait = input.accept('wait') ? Math.trunc(Number(input.expectKind('number').value)) : waitOption(input);
  return [{ strength: isShared ? 'share' : 'update', of: [], wait }];
}
