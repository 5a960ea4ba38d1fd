import {
  type ColumnRef,
  contains,
  type Expr,
  isAggregate,
  isWindowCall,
  mapOperands,
  type Namespace,
  type Node,
  type Relation,
  relationsOf,
  remembered,
  type SelectBlock,
  sameExpr,
  walk,
} from '@holorm/sql';
import { dependsOnGroup, plainColumns, unconverted } from './dependencies.ts';
import { usualName } from './library/library.ts';
import { mysqlError } from './server/errors.ts';
import type { Flavour } from './server/flavour.ts';

/** What a block's reader takes from it. MySQL drops the clauses that can't matter to that before it checks the rest. */
export type Use = 'ordered rows' | 'rows' | 'in' | 'exists';

/** Throws for a block that the mode ONLY_FULL_GROUP_BY rejects. */
export function checkFullGroupBy(block: SelectBlock, use: Use, namespace: Namespace, flavour: Flavour): void {
  if (flavour.name === 'mariadb') {
    if (block.groupBy) checkListed(block, namespace);
    return;
  }
  const isOrdered = use === 'ordered rows' || (block.limit !== undefined && use !== 'exists');
  const orderBy = isOrdered && block.groupBy?.length !== 0 ? block.orderBy : [];
  const isIdle = (use === 'in' || use === 'exists') && !block.having && !hasAggregate(block);
  if (block.groupBy && !isIdle) checkDependent({ ...block, orderBy }, namespace);
  // Rows that show all the keys of their groups are distinct anyway.
  if (block.distinct && !block.groupBy?.every(among(block.items))) checkDistinct({ ...block, orderBy }, namespace);
}

/** In any mode, a subquery in the HAVING of an aggregated query sees only what that query selects or groups by. */
export function checkHavingSubqueries(block: SelectBlock, namespace: Namespace, { name }: Flavour): void {
  const { items, groupBy = [], having } = block;
  if (!having || !contains(having, ({ kind }) => kind === 'subquery')) return;
  const [read] = bareColumns(block, having, among([...items, ...groupBy]));
  const clause = name === 'mysql' ? 'where clause' : 'WHERE';
  if (read) throw mysqlError(1054, `Unknown column '${nameOf(read, namespace)}' in '${clause}'`);
}

function hasAggregate({ items, orderBy }: SelectBlock): boolean {
  return [...items, ...orderBy.map(({ expr }) => expr)].some((expr) => contains(expr, isAggregate));
}

function checkDependent(block: SelectBlock, namespace: Namespace): void {
  const { items, groupBy = [], having, orderBy } = block;
  let depends: ((read: ColumnRef) => boolean) | undefined;
  const varies = (read: ColumnRef): boolean => {
    depends ??= dependsOnGroup(block, namespace.grammar);
    return !depends(read);
  };
  const isKey = among(groupBy);
  const check = (clause: string, exprs: readonly Expr[], isSettled: (part: Expr) => boolean): void => {
    for (const [index, expr] of exprs.entries()) {
      const read = isKey(expr) ? undefined : bareColumns(block, expr, isSettled).find(varies);
      if (!read) continue;
      const [place, subject] = [`#${index + 1} of ${clause}`, `nonaggregated column '${nameOf(read, namespace)}'`];
      const mode = 'this is incompatible with sql_mode=only_full_group_by';
      if (groupBy.length === 0)
        throw mysqlError(
          1140,
          `In aggregated query without GROUP BY, expression ${place} contains ${subject}; ${mode}`,
        );
      throw mysqlError(
        1055,
        `Expression ${place} is not in GROUP BY clause and contains ${subject} which is not functionally dependent on columns in GROUP BY clause; ${mode}`,
      );
    }
  };
  // A key that is an expression counts only as a whole item, or as a window's key. Later clauses reach items by alias.
  const isItem = among([...items, ...groupBy]);
  const windowKeys = new Set(items.flatMap(windowKeysIn));
  check('SELECT list', items, (part) => windowKeys.has(part) && isKey(part));
  check(
    'ORDER BY clause',
    orderBy.map(({ expr }) => expr),
    isItem,
  );
  check('HAVING clause', having ? [having] : [], isItem);
}

function windowKeysIn(item: Expr): Expr[] {
  const keys: Expr[] = [];
  walk(item, (node) => {
    const over = 'over' in node ? node.over : undefined;
    if (over) keys.push(...over.partitionBy, ...over.orderBy.map(({ expr }) => expr));
  });
  return keys;
}

function checkDistinct(block: SelectBlock, namespace: Namespace): void {
  const isItem = among(block.items);
  for (const [index, { expr }] of block.orderBy.entries()) {
    const start = `Expression #${index + 1} of ORDER BY clause is not in SELECT list`;
    const [read] = bareColumns(block, expr, (part) => isItem(part) || isWindowCall(part));
    if (read) {
      const fault = `references column '${nameOf(read, namespace)}' which is not in SELECT list`;
      throw mysqlError(3065, `${start}, ${fault}; this is incompatible with DISTINCT`);
    }
    walk(expr, (node) => {
      if (!('type' in node) || isItem(node) || isAnyValue(node) || isWindowCall(node)) return false;
      if (isAggregate(node))
        throw mysqlError(3066, `${start}, contains aggregate function; this is incompatible with DISTINCT`);
      return true;
    });
  }
}

/** MariaDB knows no dependencies: an item is a key, or reads only keys. It overlooks a derived table that it merges. */
function checkListed(block: SelectBlock, namespace: Namespace): void {
  const { items, groupBy = [] } = block;
  const isKey = among(groupBy);
  const keys = plainColumns(groupBy);
  const read = [...items, ...(groupBy.length === 0 ? block.orderBy.map(({ expr }) => expr) : [])]
    .flatMap((item) => (isKey(item) ? [] : bareColumns(block, item, isWindowCall)))
    .find((each) => !mayBeMerged(each.relation) && !keys.some((key) => sameExpr(key, each)));
  if (!read) return;
  if (groupBy.length > 0) throw mysqlError(1055, `'${nameOf(read, namespace)}' isn't in GROUP BY`);
  throw mysqlError(
    1140,
    'Mixing of GROUP columns (MIN(),MAX(),COUNT(),...) with no GROUP columns is illegal if there is no GROUP BY clause',
  );
}

function mayBeMerged({ rows }: Relation): boolean {
  if (rows.kind !== 'derived') return rows.kind !== 'table';
  const { groupBy, distinct, limit, from } = rows.block;
  return !groupBy && !distinct && !limit && !(from?.kind === 'relation' && from.rows.kind === 'set');
}

const isAnyValue = (expr: Expr): boolean => expr.kind === 'call' && expr.name === 'any_value';

/** The block's own columns that an expression reads outside its aggregates, its ANY_VALUE and its settled parts. */
function bareColumns({ from }: SelectBlock, expr: Expr, isSettled: (part: Expr) => boolean): ColumnRef[] {
  const own = relationsOf(from);
  const found: ColumnRef[] = [];
  walk(expr, (node: Node) => {
    if (!('type' in node)) return true;
    if (isAggregate(node) || isAnyValue(node) || isSettled(node)) return false;
    if (node.kind === 'column' && own.includes(node.relation)) found.push(node);
    return true;
  });
  return found;
}

function among(exprs: readonly Expr[]): (expr: Expr) => boolean {
  const made = new Map<Expr, Expr>();
  // To the server a function's names are all one, and so are literals that differ in case.
  const plain = (given: Expr): Expr =>
    remembered(made, given, () => {
      const expr = mapOperands(unconverted(given), plain);
      if (expr.kind === 'call') return { ...expr, name: usualName(expr.name) };
      return expr.kind === 'constant' && typeof expr.value === 'string'
        ? { ...expr, value: expr.value.toLowerCase() }
        : expr;
    });
  return (expr) => exprs.some((each) => sameExpr(plain(each), plain(expr)));
}

function nameOf({ relation, index }: ColumnRef, { database = 'public' }: Namespace): string {
  const { alias, fields, rows } = relation;
  const schema = rows.kind === 'table' ? [rows.table.schema === 'public' ? database : rows.table.schema] : [];
  return [...schema, alias, fields[index]?.name].join('.');
}
