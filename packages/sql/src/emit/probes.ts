import type { BoundJoin, Relation, Rows, SelectBlock, Source } from '../bound/block.ts';
import { columnRef, columnRefsOf, compare, relation } from '../bound/build.ts';
import type { Expr } from '../bound/expression.ts';
import type { Equality, Predicate } from '../bound/predicate.ts';
import {
  clausesOf,
  contains,
  freeColumns,
  isInvariant,
  isVolatile,
  isWindowCall,
  mapOperands,
  nullExtendedRelations,
  relationsOf,
} from '../bound/traverse.ts';
import { equalityPredicates, isSimple, joinEquality } from '../plan/predicates.ts';
import { canSearchBy } from '../virtual/estimates.ts';

// SQLite hands a table only equalities on its bare columns, and indexes a subquery's rows only for those, and only in an
// inner or left join that runs once. Any other equality would be a nested loop. So beside such a condition goes a probe,
// which tells the inner relation what key it is being asked for. The condition itself stays, and decides.

/** Asks `subject` for the rows whose `key` equals a value, which stands as the one column of `given`. */
export interface Probe {
  readonly kind: 'probe';
  readonly subject: Relation;
  readonly key: Expr;
  readonly operator: Equality['operator'];
  readonly given: Relation;
  /** The same as conditions, if the subject is a table. */
  readonly predicates: readonly Predicate[];
}

export interface PlacedProbe {
  /** The relation of the FROM clause: the probe's subject, or a plain subquery over it. */
  readonly through: Relation;
  readonly probe: Probe;
  readonly value: Expr;
}

/** How one FROM clause is searched beyond what SQLite does by itself. */
export interface Probing {
  /** The probes that go with the WHERE clause, which the block stands for, and with each join's ON. */
  readonly probes: Map<SelectBlock | BoundJoin, PlacedProbe[]>;
  /** The subqueries that are computed once for the statement, as rows that can be probed. */
  readonly shared: Map<Relation, Rows>;
}

/** A list of conditions, and the relations that it may narrow. */
interface Clause {
  readonly owner: SelectBlock | BoundJoin;
  readonly conditions: readonly Expr[];
  readonly subjects: readonly Relation[];
}

/** `isRepeated` says that the block runs again for each row of an outer query. */
export function planProbes(block: SelectBlock, isRepeated: boolean): Probing {
  const probing: Probing = { probes: new Map(), shared: new Map() };
  const { from } = block;
  if (!from || (from.kind === 'relation' && !isRepeated)) return probing;
  const clauses = [{ owner: block, conditions: block.where, subjects: preserved(from) }, ...joinClauses(from)];

  for (const subject of relationsOf(from)) {
    const own = clauses.filter(({ subjects }) => subjects.includes(subject));
    const equalities = own.flatMap(({ owner, conditions }) =>
      conditions.flatMap((condition) => joinEquality(subject, condition) ?? []).map((each) => ({ ...each, owner })),
    );
    const joinType = own.map(({ owner }) => ('type' in owner ? owner.type : 'inner')).find((type) => type !== 'inner');
    const keepsAll = joinType === 'right' || joinType === 'full';
    const isMerged = !keepsAll && !(joinType && block.distinct) && scannedFor(subject) !== undefined;
    const isIndexedBySqlite =
      !isRepeated && !keepsAll && equalities.some(({ key, operator }) => operator === '=' && isColumnOf(subject, key));

    if (isSubquery(subject) && !isMerged) {
      const mustBeInner = joinType !== undefined || equalities.some(({ value }) => !readsOneTable(value));
      const isReadAgain = isRepeated && (equalities.length > 0 || !isPlain(subject)) && !isSearchedInside(subject);
      const needsSharing = isReadAgain || (equalities.length > 0 && mustBeInner && !isIndexedBySqlite && !isRepeated);
      if (!needsSharing || !isInvariant(subject.rows)) continue;
      const where = keepsAll
        ? []
        : own.flatMap(({ conditions }) => conditions.filter((each) => filters(subject, each)));
      const once = { items: columnRefsOf(subject), from: subject, where, orderBy: [] };
      probing.shared.set(subject, { kind: 'shared', common: { kind: 'once', block: once } });
    } else if (
      !isSubquery(subject) &&
      subject.rows.kind !== 'table' &&
      (isIndexedBySqlite || isVolatile(subject.rows))
    ) {
      continue;
    }
    for (const { key, operator, value, owner } of equalities) {
      const probe = probeFor(isMerged ? inScanned(subject, key) : { subject, key }, operator);
      if (probe) probing.probes.set(owner, [...(probing.probes.get(owner) ?? []), { through: subject, probe, value }]);
    }
  }
  return probing;

  /** In a repeated block, SQLite merges a plain subquery of any tables, and so can search them by a bare column. */
  function isSearchedInside(subject: Relation): boolean {
    const keys = clauses.flatMap(({ conditions }) =>
      conditions.flatMap((each) => joinEquality(subject, each)?.key ?? []),
    );
    return isPlain(subject) && keys.some((key) => isColumnOf(subject, key));
  }
}

function joinClauses(source: Source): Clause[] {
  if (source.kind === 'relation') return [];
  const { type, left, right, on } = source;
  const subjects = type === 'inner' ? preserved(source) : right.kind === 'relation' ? [right] : [];
  return [...joinClauses(left), ...joinClauses(right), { owner: source, conditions: on, subjects }];
}

function preserved(source: Source): Relation[] {
  const nullExtended = nullExtendedRelations(source);
  return relationsOf(source).filter((each) => !nullExtended.includes(each));
}

function filters(subject: Relation, condition: Expr): boolean {
  return (
    isSimple(condition) && freeColumns(condition).every(({ relation, index }) => relation === subject && index >= 0)
  );
}

function isSubquery({ rows }: Relation): boolean {
  return rows.kind === 'derived' || rows.kind === 'set';
}

/** Whether SQLite may put a subquery's tables in its place. */
function isPlain({ rows }: Relation): boolean {
  const isUnshaped = (block: SelectBlock): boolean =>
    !(block.groupBy || block.distinct || block.limit || block.offset || isVolatile(block)) &&
    !clausesOf(block).some((clause) => contains(clause, isWindowCall));
  if (rows.kind === 'set') return rows.operator === 'union all' && rows.blocks.every(isUnshaped);
  return rows.kind === 'derived' && isUnshaped(rows.block);
}

/** The one relation whose rows a plain subquery passes on, at any depth. */
function scannedFor(subject: Relation): Relation | undefined {
  const { rows } = subject;
  if (!isSubquery(subject)) return subject;
  return rows.kind === 'derived' && isPlain(subject) && rows.block.from?.kind === 'relation'
    ? scannedFor(rows.block.from)
    : undefined;
}

/** A key over a plain subquery, as one over the relation under it. */
function inScanned(subject: Relation, key: Expr): Pick<Probe, 'subject' | 'key'> {
  if (subject.rows.kind !== 'derived') return { subject, key };
  const { items, from } = subject.rows.block;
  const inline = (expr: Expr): Expr =>
    expr.kind === 'column' ? { ...items[expr.index]!, type: expr.type } : mapOperands(expr, inline);
  return inScanned(from as Relation, inline(key));
}

/** Whether it is a column that stays one when SQLite merges the subquery. */
function isColumnOf(subject: Relation, key: Expr): boolean {
  const { rows } = subject;
  if (key.kind !== 'column') return false;
  const blocks = !isPlain(subject)
    ? []
    : rows.kind === 'set'
      ? rows.blocks
      : rows.kind === 'derived'
        ? [rows.block]
        : [];
  return blocks.every(({ items }) => items[key.index]?.kind === 'column');
}

/** Such a value's own table can be searched or probed instead. */
function readsOneTable(value: Expr): boolean {
  const [first, ...others] = new Set(freeColumns(value).map(({ relation }) => relation));
  return others.length === 0 && scannedFor(first!)?.rows.kind === 'table';
}

function probeFor({ subject, key }: Pick<Probe, 'subject' | 'key'>, operator: Probe['operator']): Probe | undefined {
  const { rows } = subject;
  const read = freeColumns(key);
  if (read.length === 0 || read.some(({ relation }) => relation !== subject) || !isSimple(key)) return undefined;
  const isOffered = rows.kind === 'table' && key.kind === 'column' && operator === '=';
  if (isOffered && canSearchBy(rows.table.baseRows, key.index, operator)) return undefined;
  const given = relation('', [{ name: '', type: key.type }], { kind: 'given' });
  // A table is handed the equality on a bare column anyway. There the probe only tells SQLite that the search is cheap.
  const predicates =
    rows.kind === 'table' && !isOffered ? equalityPredicates(subject, compare(operator, key, columnRef(given, 0))) : [];
  return { kind: 'probe', subject, key, operator, given, predicates };
}
