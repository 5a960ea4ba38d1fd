import { type ForeignKey, type StoredTable, sameName } from '@holorm/core';
import type { Relation, SelectBlock } from '../bound/block.ts';
import { compare } from '../bound/build.ts';
import type { Expr, SubqueryExpr } from '../bound/expression.ts';
import type { Predicate, RelatedPredicate } from '../bound/predicate.ts';
import { contains, isVolatile, relationsOf } from '../bound/traverse.ts';
import { equalityOn, type FlatJoin, flatten, isToOne, relationsRead } from './joins.ts';
import { columnIn, predicatesOf, readsOnly, storedTableOf } from './predicates.ts';

/** A join, as conditions on one of its tables. */
export interface Folded {
  /** One for each table that is joined to it. */
  readonly related: readonly Predicate[];
  /** The conditions that read no other relation of the join. */
  readonly own: readonly Expr[];
  /** The other inner relations, each after the one that it hangs from. */
  readonly joined: readonly Relation[];
  /** Whether an inner join, or a left one, may give a row of the table more than once. */
  readonly innerRepeats: boolean;
  readonly optionalRepeats: boolean;
}

/**
 * Which rows of `driver` appear in a join. That is known where the inner joins form a tree of equal columns, every
 * other condition reads one table, and none reads a left-joined one.
 */
export function fold({ inner, optional, conditions }: FlatJoin, driver: Relation): Folded | undefined {
  const nullExtended = optional.flatMap(({ source }) => relationsOf(source));
  const isPlain =
    inner.includes(driver) && inner.every(storedTableOf) && relationsRead(conditions, nullExtended).length === 0;
  if (!isPlain || conditions.some(isVolatile) || optional.some(({ on }) => on.some(isVolatile))) return undefined;

  const reads = new Map(conditions.map((condition) => [condition, relationsRead([condition], inner)]));
  const reading = (...relations: Relation[]): Expr[] =>
    conditions.filter(
      (each) =>
        reads.get(each)!.length === relations.length && relations.every((one) => reads.get(each)!.includes(one)),
    );
  const reached = [driver];
  let used = 0;
  let innerRepeats = false;
  const relatedTo = (parent: Relation): Predicate[] | undefined => {
    const children = inner.filter((child) => !reached.includes(child) && reading(parent, child).length > 0);
    reached.push(...children);
    const predicates = children.map((child) => {
      const [links, own] = [reading(parent, child), reading(child)];
      used += links.length + own.length;
      innerRepeats ||= !isToOne(child, [...links, ...own]);
      const [filters, deeper] = [readsOnly(child, own) ? predicatesOf(child, own) : undefined, relatedTo(child)];
      return filters && deeper && relatedTest(parent, child, links, [...filters, ...deeper]);
    });
    return predicates.every((test) => test !== undefined) ? predicates : undefined;
  };
  const related = relatedTo(driver);
  const own = [...reading(), ...reading(driver)];
  if (!related || reached.length < inner.length || used + own.length < conditions.length) return undefined;
  const optionalRepeats = optional.some(({ source, on }) => !isToOne(source, on));
  return { related, own, joined: reached.slice(1), innerRepeats, optionalRepeats };
}

/** `EXISTS (…)` or `column IN (…)` over a plain join that hangs from the subject by equal columns. */
export function subqueryPredicates(subject: Relation, { form, args, block }: SubqueryExpr): Predicate[] | undefined {
  const flat = (form === 'exists' || form === 'in') && isUnshaped(block) ? flatten(block) : undefined;
  if (!flat) return undefined;
  const conditions = [...args.map((arg, index) => compare('=', arg, block.items[index]!)), ...flat.conditions];
  const folded = fold({ ...flat, inner: [subject, ...flat.inner], conditions }, subject);
  const own = folded && predicatesOf(subject, folded.own);
  return own && [...own, ...folded.related];
}

/** Whether every row of its join is a row of its result, repeats aside. */
function isUnshaped({ groupBy, limit, offset, items }: SelectBlock): boolean {
  return !groupBy && !limit && !offset && !items.some((item) => contains(item, ({ kind }) => kind === 'aggregate'));
}

function relatedTest(
  parent: Relation,
  child: Relation,
  links: readonly Expr[],
  predicates: readonly Predicate[],
): RelatedPredicate | undefined {
  const pairs = links.map((link) => equalityOn(parent, link));
  const columns = pairs.map((pair) => columnIn(parent, pair?.column));
  const otherColumns = pairs.map((pair) => columnIn(child, pair?.value));
  if (!columns.every((index) => index !== undefined) || !otherColumns.every((index) => index !== undefined))
    return undefined;
  const [own, table] = [storedTableOf(parent)!, storedTableOf(child)!];
  const side = references(own, columns, table, otherColumns)
    ? 'own'
    : references(table, otherColumns, own, columns)
      ? 'other'
      : undefined;
  const otherKeys = table.uniqueKeys.filter(({ where, deferrable }) => !where && !deferrable).map((key) => key.columns);
  return { kind: 'related', columns, table, otherColumns, otherKeys, child: side, predicates };
}

/** Whether the columns are just those of a foreign key that holds between any two statements. */
function references(
  child: StoredTable,
  columns: readonly number[],
  parent: StoredTable,
  parentColumns: readonly number[],
): boolean {
  const formatPairs = (own: readonly number[], theirs: readonly number[]): string =>
    own
      .map((index, at) => `${index}:${theirs[at]}`)
      .sort()
      .join();
  const matches = (key: ForeignKey): boolean =>
    formatPairs(key.columns, key.parentColumns) === formatPairs(columns, parentColumns);
  return child.foreignKeys.some((key) => !key.deferrable && sameName(key.parent, parent) && matches(key));
}
