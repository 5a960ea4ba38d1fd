import type { StoredTable } from '@holorm/core';
import {
  type ColumnRef,
  columnRef,
  columnRefsOf,
  contains,
  type Expr,
  freeColumns,
  type Grammar,
  isVolatile,
  joinConditions,
  parseExpression,
  type Relation,
  relationsOf,
  type SelectBlock,
  type Source,
  sameExpr,
} from '@holorm/sql';
import { walkSyntax } from '@holorm/sql/dialect-kit';

/** Rows that agree in `given` agree in `follows`. */
interface Dependency {
  readonly given: readonly ColumnRef[];
  readonly follows: readonly ColumnRef[];
}

/** An expression as it was written, without the conversions that the binder put around it. */
export function unconverted(expr: Expr): Expr {
  return expr.kind === 'call' && /^(to|within) /.test(expr.name) ? unconverted(expr.args[0]!) : expr;
}

/**
 * Whether MySQL sees that a column has one value in each of the block's groups. It reasons from keys, generated columns
 * and equalities, through views and derived tables. A column of an enclosing query is a constant.
 */
export function dependsOnGroup(block: SelectBlock, grammar: Grammar): (read: ColumnRef) => boolean {
  const known = new Map<Relation, Set<number>>();
  let pending: Dependency[] = [{ given: [], follows: plainColumns(block.groupBy ?? []) }];
  const blocks = [{ ...block, isFiltered: false }];
  for (const { from, where, isFiltered } of blocks) {
    const filtered = isFiltered ? relationsOf(from) : filteredBy(where);
    pending.push(...equalities(where), ...ofJoins(from, filtered));
    for (const relation of relationsOf(from)) {
      known.set(relation, new Set());
      const { rows } = relation;
      if (rows.kind === 'table') pending.push(...ofTable(relation, rows.table, grammar));
      else if ('block' in rows) {
        blocks.push({
          ...rows.block,
          isFiltered: [...filtered, ...filteredBy(joinConditions(from))].includes(relation),
        });
        pending.push(...ofDerived(relation, rows.block));
      } else if (rows.kind === 'shared' && rows.common.kind === 'once') {
        // Its uses share one block, so what holds of each can't be told.
        known.delete(relation);
      }
    }
  }
  const isKnown = ({ relation, index }: ColumnRef): boolean => known.get(relation)?.has(index) ?? true;
  for (let before = Infinity; pending.length < before; ) {
    before = pending.length;
    pending = pending.filter(({ given, follows }) => {
      if (!given.every(isKnown)) return true;
      for (const { relation, index } of follows) known.get(relation)?.add(index);
      return false;
    });
  }
  return isKnown;
}

export function plainColumns(exprs: readonly Expr[]): ColumnRef[] {
  return exprs.map(unconverted).filter((expr) => expr.kind === 'column');
}

function equalities(conditions: readonly Expr[]): Dependency[] {
  return conditions.flatMap((condition, place): Dependency[] => {
    if (condition.kind === 'and') return equalities(condition.args);
    const sides = equatedBy(condition, conditions[place + 1]);
    return sides.flatMap((side, index) => {
      const other = sides[1 - index]!;
      return readsTable(other) ? [] : { given: freeColumns(other), follows: plainColumns([side]) };
    });
  });
}

const readsTable = (expr: Expr): boolean =>
  contains(expr, (part) => part.kind === 'subquery' && part.block.from !== undefined);

/** The relations whose padding the conditions may remove, which makes an outer join an inner one. */
function filteredBy(conditions: readonly Expr[]): Relation[] {
  return freeColumns(...conditions.filter(({ kind }) => kind !== 'isNull')).map(({ relation }) => relation);
}

/** The server reads `a IN (b)`, `NOT a <> b` and `a BETWEEN b AND b` as `a = b`. */
function equatedBy(condition: Expr, next: Expr | undefined): readonly Expr[] {
  if (
    condition.kind === 'compare' &&
    condition.operator === '>=' &&
    next &&
    sameExpr(next, { ...condition, operator: '<=' })
  )
    return condition.args;
  const isNegated = condition.kind === 'not';
  const test = isNegated ? condition.args[0]! : condition;
  if (test.kind === 'compare') return test.operator === (isNegated ? '<>' : '=') ? test.args : [];
  return condition.kind === 'in' && condition.args.length === 2 ? condition.args : [];
}

/** An outer join's condition tells only of the padded side, and only once all that it reads of the other is known. */
function ofJoins(source: Source | undefined, filtered: readonly Relation[]): Dependency[] {
  if (source?.kind !== 'join') return [];
  const { type, left, right, on } = source;
  const isInner =
    type === 'inner' || relationsOf(type === 'left' ? right : left).some((each) => filtered.includes(each));
  const kept = isInner ? [] : relationsOf(type === 'left' ? left : right);
  const isKept = ({ relation }: ColumnRef): boolean => kept.includes(relation);
  const deciding = freeColumns(...on).filter(isKept);
  const own = equalities(on).map(({ given, follows }) => ({
    given: [...given, ...deciding],
    follows: follows.filter((read) => !isKept(read)),
  }));
  const within = [...filtered, ...filteredBy(on).filter((each) => !kept.includes(each))];
  return [...ofJoins(left, within), ...ofJoins(right, within), ...own];
}

function ofTable(relation: Relation, { columns, uniqueKeys }: StoredTable, grammar: Grammar): Dependency[] {
  const all = columnRefsOf(relation);
  const keys = uniqueKeys
    .filter((key) => key.columns.every((index) => !columns[index]!.nullable))
    .map((key) => ({ given: key.columns.map((index) => all[index]!), follows: all }));
  const generated = columns.flatMap(({ generatedAs }, index) => {
    if (generatedAs === undefined) return [];
    const names = new Set<string>();
    walkSyntax(parseExpression(generatedAs, grammar), (node) => {
      if (node.kind === 'column') names.add(node.name.at(-1)!.toLowerCase());
    });
    return { given: all.filter((_, each) => names.has(columns[each]!.name.toLowerCase())), follows: [all[index]!] };
  });
  return [...keys, ...generated];
}

function ofDerived(relation: Relation, { items, groupBy }: SelectBlock): Dependency[] {
  const shown = items.flatMap((item, index): Dependency[] => {
    const outside = [columnRef(relation, index)];
    if (isVolatile(item) || contains(item, (expr) => expr.kind === 'aggregate')) return [];
    return [
      { given: freeColumns(item), follows: outside },
      { given: outside, follows: plainColumns([item]) },
    ];
  });
  if (!groupBy) return shown;
  const given = groupBy.flatMap((key) => {
    const index = items.findIndex((item) => sameExpr(item, key));
    return index < 0 ? freeColumns(key) : columnRef(relation, index);
  });
  return [...shown, { given, follows: columnRefsOf(relation) }];
}
