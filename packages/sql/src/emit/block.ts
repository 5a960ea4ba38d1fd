import { packValues, types } from '@holorm/core';
import type { BoundJoin, Relation, SelectBlock, Source } from '../bound/block.ts';
import { computed } from '../bound/build.ts';
import type { Expr, Sort } from '../bound/expression.ts';
import { sameExpr } from '../bound/same.ts';
import {
  contains,
  freeColumns,
  isAggregate,
  isVolatile,
  joinConditions,
  type Node,
  nullExtendedRelations,
  readsOuterRows,
  relationsOf,
} from '../bound/traverse.ts';
import { crossedTables } from '../plan/cross-product.ts';
import { joinEquality } from '../plan/predicates.ts';
import { type ReadAllReason, type ReadsAll, reasonToReadSource } from '../plan/read-all.ts';
import { HASH_JOINS } from '../plan/rules.ts';
import { hasSortKey, READ_ALL_REASONS } from '../virtual/stored-table.ts';
import { emitSort } from './aggregate.ts';
import { balanced, collated, emitCollated, emitExpr } from './expression.ts';
import { groupJoins, MOST_JOINED, mergedWidth } from './join-groups.ts';
import { type PlacedProbe, type Probing, planProbes } from './probes.ts';
import type { EmitContext, Producer, Program } from './program.ts';

/** How a block's reader uses it. */
interface Use {
  /** Why every row will be read, if it will, so that a scan that would pass the limit may fail before it starts. */
  readonly readAllReason: ReadAllReason | undefined;
  /** It stands in a FROM, where it needs an `id` column. */
  readonly asRelation?: boolean;
  /** It is one side of a set operation, which compares its columns. */
  readonly compared?: boolean;
  /** It runs again for each row of an outer query. */
  readonly isRepeated?: boolean;
  /** A probe on its `id` must reach the relation under it. */
  readonly isProbed?: boolean;
}

/** The FROM clause in which a relation stands. */
interface Place extends Pick<Use, 'readAllReason' | 'isRepeated' | 'isProbed'> {
  readonly probing: Probing;
  readonly joined: boolean;
  /** It has no room for the tables of its subqueries. */
  readonly crowded: boolean;
}

/** Keeps SQLite from merging a subquery into its reader, and so from computing it more than once. */
const BARRIER = 'LIMIT -1 OFFSET 0';

export function emitProgram(
  planned: Pick<EmitContext, 'names' | 'hashes' | 'applied'>,
  block: SelectBlock,
  readsAll: ReadsAll,
): Program {
  const isRerun = planned.hashes && readsOuterRows(block);
  const context: EmitContext = {
    ...planned,
    isRerun,
    isKeyed: false,
    inputs: [],
    calls: [],
    aggregates: [],
    producers: [],
    aliases: new Map(),
    moved: new Map(),
  };
  const readAllReason = readsAll === true ? 'no limit' : readsAll || undefined;
  const sql = emitBlock(context, block, { readAllReason, isRepeated: isRerun });
  const crossed = reasonToReadSource(block, readAllReason) && !block.limit ? crossedTables(block) : [];
  return { ...context, sql, width: block.items.length, crossed, rules: [...context.applied] };
}

export function emitBlock(outer: EmitContext, written: SelectBlock, use: Use): string {
  const { block, moved } = groupJoins(written, outer.hashes);
  const own = relationsOf(written.from);
  const { aliases } = outer;
  for (const relation of [...own, ...relationsOf(block.from)])
    aliases.set(relation, aliases.get(relation) ?? `r${aliases.size}`);
  const outside = [...outer.moved].filter(([relation]) => !own.includes(relation));
  const conditions = [...block.where, ...joinConditions(block.from)];
  const isKeyed = outer.isRerun && own.some((each) => conditions.some((condition) => joinEquality(each, condition)));
  return emitClauses({ ...outer, isKeyed, moved: new Map([...outside, ...moved]) }, block, use);
}

function emitClauses(context: EmitContext, block: SelectBlock, use: Use): string {
  const { from, where, groupBy, having, distinct, orderBy, limit, offset } = block;
  const parts = [`SELECT ${distinct ? 'DISTINCT ' : ''}${emitItems(context, block, use)}`];
  const probing = planProbes(context.hashes ? block : { ...block, from: undefined }, use.isRepeated === true);
  if (probing.probes.size + probing.shared.size > 0) context.applied.add(HASH_JOINS);
  if (from) {
    const joined = from.kind === 'join';
    const place = {
      readAllReason: reasonToReadSource(block, use.readAllReason),
      joined,
      probing,
      isRepeated: use.isRepeated,
      isProbed: use.isProbed,
      crowded: joined && mergedWidth(from) > MOST_JOINED,
    };
    parts.push(`FROM ${emitSource(context, from, place)}`);
  }
  if (where.length > 0) parts.push(`WHERE ${emitConditions(context, where, probing.probes.get(block))}`);
  if (groupBy?.length) parts.push(`GROUP BY ${groupBy.map((key) => emitCollated(context, key))}`);
  if (having) parts.push(`HAVING ${emitExpr(context, having)}`);
  if (orderBy.length > 0 && groupBy?.length !== 0)
    parts.push(`ORDER BY ${orderBy.map((sort) => emitBlockSort(context, block, sort))}`);
  if (limit || offset)
    parts.push(`LIMIT ${limit ? emitExpr(context, limit) : -1}${offset ? ` OFFSET ${emitExpr(context, offset)}` : ''}`);
  if (!offset && use.asRelation && isVolatile(block)) parts.push(limit ? 'OFFSET 0' : BARRIER);
  return parts.join(' ');
}

/** A call of the host's table function. `node` is what the rows are computed from. */
export function emitProducer(
  context: EmitContext,
  rows: Producer['rows'],
  node: Node,
  width: number,
  readsAll: boolean,
): string {
  const captures = capturesOf(context, node);
  const site = context.producers.push({ rows, captures, readsAll }) - 1;
  const argument = captures.length > 0 ? emitExpr(context, computed('captures', types.text, captures, packValues)) : 0;
  return `${context.names.produced(width)}(${site}, ${argument})`;
}

function capturesOf({ aliases }: EmitContext, node: Node): Producer['captures'] {
  return freeColumns(node).filter(({ relation }) => aliases.has(relation));
}

function emitItems(
  context: EmitContext,
  { items, distinct, groupBy, from }: SelectBlock,
  { asRelation, compared, isProbed }: Use,
): string {
  const texts = items.map((item) => (distinct || compared ? emitCollated(context, item) : emitExpr(context, item)));
  if (texts.length === 0) texts.push('1');
  // SQLite only sees that a query aggregates from its results or its GROUP BY.
  if (groupBy?.length === 0 && !items.some((item) => contains(item, isAggregate)))
    texts[0] = `iif(count(*) >= 0, ${texts[0]}, NULL)`;
  const id = isProbed ? `${context.aliases.get(from as Relation)}.id` : 1;
  return [...texts.map((text, index) => `${text} AS c${index}`), ...(asRelation ? [`${id} AS id`] : [])].join();
}

function emitConditions(
  context: EmitContext,
  conditions: readonly Expr[],
  probes: readonly PlacedProbe[] = [],
): string {
  const emitProbe = ({ through, probe, value }: PlacedProbe): string =>
    `(${context.aliases.get(through)}.id REGEXP pure(${context.calls.push(probe) - 1}, ${emitExpr(context, value)}))`;
  return balanced('AND', [...conditions.map((condition) => emitExpr(context, condition)), ...probes.map(emitProbe)]);
}

/** Where it can, sorts by a column that needs no NULLS clause, so that its table is asked for the order. */
function emitBlockSort(context: EmitContext, block: SelectBlock, sort: Sort): string {
  const { expr, descending, nullsFirst } = sort;
  if (expr.kind !== 'column') {
    const item = block.items.findIndex((each) => sameExpr(each, expr));
    return emitSort(context, sort, item < 0 ? undefined : collated(context, String(item + 1), expr.type));
  }
  const { relation, index } = expr;
  const { rows } = relation;
  const isPlain =
    rows.kind === 'table' &&
    relationsOf(block.from).includes(relation) &&
    !nullExtendedRelations(block.from).includes(relation);
  const natural = { ...sort, nullsFirst: !descending };
  if (!isPlain) return emitSort(context, sort);
  // A COLLATE would keep LIMIT and OFFSET from the table, and its columns declare their own.
  if (!rows.table.columns[index]?.nullable || nullsFirst !== descending)
    return emitSort(context, natural, emitExpr(context, expr));
  return hasSortKey(rows.table, index)
    ? emitSort(context, natural, `${context.aliases.get(relation)}.s${index}`)
    : emitSort(context, sort);
}

function emitSource(context: EmitContext, source: Source, place: Place): string {
  if (source.kind === 'relation') return `${emitRelation(context, source, place)} AS ${context.aliases.get(source)}`;
  const { type, left, right, on, pinned } = source;
  const leftText = emitSource(context, left, place);
  const rightText = emitSource(context, right, place);
  const keyword = pinned && type === 'inner' ? 'CROSS' : type.toUpperCase();
  const bracketed = right.kind === 'join' && !(type === 'inner' && on.length === 0 && isLeftDeep(right));
  return `${leftText} ${keyword} JOIN ${bracketed ? `(${rightText})` : rightText}${on.length > 0 ? ` ON ${emitConditions(context, on, place.probing.probes.get(source))}` : ''}`;
}

/** Whether a cross join with it may be written with no brackets, which would hide the tables before it. */
function isLeftDeep({ type, left }: BoundJoin): boolean {
  return (type === 'inner' || type === 'left') && (left.kind === 'relation' || isLeftDeep(left));
}

function emitRelation(context: EmitContext, relation: Relation, place: Place): string {
  const { readAllReason, joined, crowded, probing, isRepeated } = place;
  const rows = probing.shared.get(relation) ?? relation.rows;
  const isProbed = place.isProbed || [...probing.probes.values()].flat().some(({ through }) => through === relation);
  const subquery = (text: string): string => (crowded ? `(SELECT * FROM (${text}) ${BARRIER})` : `(${text})`);
  switch (rows.kind) {
    case 'table':
      return `${context.names.stored(rows.table).name}${readAllReason ? `(${READ_ALL_REASONS.indexOf(readAllReason)})` : ''}`;
    case 'derived':
      return subquery(emitBlock(context, rows.block, { readAllReason, asRelation: true, isRepeated, isProbed }));
    case 'set': {
      const compared = rows.operator !== 'union all';
      const sides = rows.blocks.map((block) => {
        const text = emitBlock(context, block, { readAllReason, asRelation: true, compared, isRepeated });
        return block.orderBy.length > 0 || block.limit || block.offset || isVolatile(block)
          ? `SELECT * FROM (${text})`
          : text;
      });
      return subquery(sides.join(` ${rows.operator} `));
    }
    case 'given':
      throw new TypeError('A given row cannot stand in a FROM clause.');
    default: {
      const call = emitProducer(context, rows, rows, relation.fields.length, readAllReason !== undefined);
      // Stored once, rows that depend on nothing can be indexed for the join.
      return joined && !isProbed && capturesOf(context, rows).length === 0
        ? `(SELECT * FROM ${call} ${BARRIER})`
        : call;
    }
  }
}
