import type { ProducedRows, Relation, Rows, SelectBlock, Source } from './block.ts';
import type { ColumnRef, Expr, Sort } from './expression.ts';
import type { Predicate } from './predicate.ts';

/** The expressions directly under one, leaving out those inside a subquery's block. */
export function operandsOf(expr: Expr): readonly Expr[] {
  if (!('args' in expr)) return [];
  if (expr.kind !== 'aggregate') return expr.args;
  const { args, orderBy, filter, over } = expr;
  const sorts = [...orderBy, ...(over?.orderBy ?? [])].map((sort) => sort.expr);
  return [...args, ...sorts, ...(over?.partitionBy ?? []), ...(filter ? [filter] : [])];
}

/** Whether `test` holds for the expression or any under it, subqueries' blocks aside. */
export function contains(expr: Expr, test: (expr: Expr) => boolean): boolean {
  return test(expr) || operandsOf(expr).some((operand) => contains(operand, test));
}

export function relationsOf(source: Source | undefined): Relation[] {
  if (!source) return [];
  return source.kind === 'relation' ? [source] : [...relationsOf(source.left), ...relationsOf(source.right)];
}

export function joinConditions(source: Source | undefined): Expr[] {
  return source?.kind === 'join' ? [...joinConditions(source.left), ...joinConditions(source.right), ...source.on] : [];
}

/** The relations that an outer join may pad with NULLs. */
export function nullExtendedRelations(source: Source | undefined): Relation[] {
  if (source?.kind !== 'join') return [];
  const { type, left, right } = source;
  return [
    ...(type === 'right' || type === 'full' ? relationsOf(left) : nullExtendedRelations(left)),
    ...(type === 'left' || type === 'full' ? relationsOf(right) : nullExtendedRelations(right)),
  ];
}

/** A block's own expressions, apart from its FROM. */
export function clausesOf({ items, where, groupBy = [], having, orderBy, limit, offset }: SelectBlock): Expr[] {
  const optional = [having, limit, offset].filter((expr) => expr !== undefined);
  return [...items, ...where, ...groupBy, ...orderBy.map(({ expr }) => expr), ...optional];
}

export type Node = Expr | SelectBlock | Rows;

/** Calls `visit` on every node at any depth, except beneath one for which it gives false. */
export function walk(node: Node, visit: (node: Node) => unknown): void {
  if (visit(node) === false) return;
  for (const child of childrenOf(node)) walk(child, visit);
}

export function childrenOf(node: Node): readonly Node[] {
  if ('items' in node)
    return [...relationsOf(node.from).map(({ rows }) => rows), ...joinConditions(node.from), ...clausesOf(node)];
  if ('type' in node) return node.kind === 'subquery' ? [...node.args, node.block] : operandsOf(node);
  switch (node.kind) {
    case 'derived':
    case 'lateral':
    case 'locking':
      return [node.block];
    case 'set':
      return node.blocks;
    case 'values':
      return node.rows.flat();
    case 'functions':
      return node.calls.flatMap(({ args }) => args);
    case 'counted':
      return [node, ...('measures' in node ? node.measures : [])].flatMap(({ predicates }) =>
        predicates.flatMap(testInputs),
      );
    default:
      return node.kind === 'shared' ? sharedChildren(node) : [];
  }
}

/** What a test reads apart from its own row. */
function testInputs(test: Predicate): readonly Expr[] {
  switch (test.kind) {
    case 'column':
      return test.args;
    case 'prefix':
      return [test.pattern];
    case 'monotonic':
      return [test.value];
    case 'any':
      return test.branches.flat().flatMap(testInputs);
    case 'related':
      return test.predicates.flatMap(testInputs);
    case 'row':
      return freeColumns(test.expr).filter(({ relation }) => relation !== test.subject);
  }
}

/** What a shared query reads from outside itself; its inside is walked once, not once per use. */
function sharedChildren({ common }: ProducedRows & { kind: 'shared' }): readonly Node[] {
  let free = sharedFreeColumns.get(common);
  if (!free) {
    free = freeColumns(
      ...(common.kind === 'once' ? [common.block] : common.kind === 'write' ? [] : [common.seed, common.step]),
    );
    sharedFreeColumns.set(common, free);
  }
  return free;
}

const sharedFreeColumns = new WeakMap<object, ColumnRef[]>();

/** The columns that the nodes read from relations outside them, each once. */
export function freeColumns(...nodes: readonly Node[]): ColumnRef[] {
  const own = new Set<Relation>();
  const read = new Map<Relation, Map<number, ColumnRef>>();
  for (const root of nodes) {
    walk(root, (node) => {
      if ('items' in node) for (const relation of relationsOf(node.from)) own.add(relation);
      else if (node.kind === 'column')
        read.set(node.relation, (read.get(node.relation) ?? new Map()).set(node.index, node));
    });
  }
  return [...read].flatMap(([relation, columns]) => (own.has(relation) ? [] : [...columns.values()]));
}

/** Whether computing the node twice could differ, or have an effect twice. */
export function isVolatile(root: Node): boolean {
  let found = false;
  walk(root, (node) => {
    if ('kind' in node) found ||= node.kind === 'locking' || (node.kind === 'call' && node.routine.volatile);
  });
  return found;
}

/** Whether it is the same wherever and however often one statement computes it. */
export function isInvariant(root: Node): boolean {
  let invariant = invariants.get(root);
  if (invariant === undefined) {
    invariant = !isVolatile(root) && !readsOuterRows(root);
    invariants.set(root, invariant);
  }
  return invariant;
}

const invariants = new WeakMap<Node, boolean>();

/** Whether it reads the row of an outer query, or the last round of a recursion. */
export function readsOuterRows(root: Node): boolean {
  let reads = freeColumns(root).length > 0;
  walk(root, (node) => {
    reads ||= 'kind' in node && node.kind === 'working';
    return !reads;
  });
  return reads;
}

export function isAggregate(expr: Expr): boolean {
  return expr.kind === 'aggregate' && !expr.over;
}

export function isWindowCall(expr: Expr): boolean {
  return expr.kind === 'aggregate' && expr.over !== undefined;
}

/** A copy of the expression with `change` applied to what `operandsOf` gives. */
export function mapOperands(expr: Expr, change: (operand: Expr) => Expr): Expr {
  if (!('args' in expr)) return expr;
  if (expr.kind === 'compare') return { ...expr, args: [change(expr.args[0]), change(expr.args[1])] };
  const args = expr.args.map(change);
  if (expr.kind !== 'aggregate') return { ...expr, args };
  const { filter, over } = expr;
  return {
    ...expr,
    args,
    orderBy: mapSorts(expr.orderBy, change),
    filter: filter && change(filter),
    over: over && { ...over, partitionBy: over.partitionBy.map(change), orderBy: mapSorts(over.orderBy, change) },
  };
}

function mapSorts(sorts: readonly Sort[], change: (expr: Expr) => Expr): Sort[] {
  return sorts.map((sort) => ({ ...sort, expr: change(sort.expr) }));
}

/** A copy of the block with `change` applied to its clauses and its join conditions. */
export function mapClauses(block: SelectBlock, change: (expr: Expr) => Expr): SelectBlock {
  const mapSource = (source: Source): Source =>
    source.kind === 'relation'
      ? source
      : { ...source, left: mapSource(source.left), right: mapSource(source.right), on: source.on.map(change) };
  const { from, groupBy, having, limit, offset } = block;
  return {
    ...block,
    items: block.items.map(change),
    from: from && mapSource(from),
    where: block.where.map(change),
    groupBy: groupBy?.map(change),
    having: having && change(having),
    orderBy: mapSorts(block.orderBy, change),
    limit: limit && change(limit),
    offset: offset && change(offset),
  };
}

/** A copy of the block in which each outermost expression for which `find` gives another is replaced, subqueries aside. */
export function replaceIn(block: SelectBlock, find: (expr: Expr) => Expr | undefined): SelectBlock {
  const replace = (expr: Expr): Expr => find(expr) ?? mapOperands(expr, replace);
  return mapClauses(block, replace);
}

export function isNative(expr: Expr): boolean {
  return expr.kind === 'call' && expr.routine.native !== undefined;
}
