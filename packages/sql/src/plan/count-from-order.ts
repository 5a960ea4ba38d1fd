import { type StoredTable, types } from '@holorm/core';
import type { CountedRows, Measure, Relation, SelectBlock } from '../bound/block.ts';
import { columnRef, conjuncts, fieldsOf, relation } from '../bound/build.ts';
import type { AggregateExpr, Expr } from '../bound/expression.ts';
import type { Predicate } from '../bound/predicate.ts';
import { sameExpr } from '../bound/same.ts';
import { clausesOf, freeColumns, isAggregate, isVolatile, operandsOf, replaceIn } from '../bound/traverse.ts';
import type { AggregateRoutine } from '../contract/routine.ts';
import { hasFewValues, identifiesRow, isKey } from '../virtual/estimates.ts';
import { periodOf } from './calendar.ts';
import { dangles, isExtreme } from './joins.ts';
import { columnIn, predicatesOf, readsOnly, storedTableOf } from './predicates.ts';

/** A table of fewer rows is read in less time than its periods are searched. */
const FEW_TO_SCAN = 5000;

/** A block over one table, with its WHERE as tests. */
interface Counting {
  readonly block: SelectBlock;
  readonly subject: Relation;
  readonly table: StoredTable;
  readonly predicates: readonly Predicate[];
  readonly aggregates: readonly AggregateExpr[];
}

/** Answers counts, minima, maxima and some sums over one table from its orders. */
export function countFromOrder(block: SelectBlock): SelectBlock | undefined {
  const counting = block.groupBy?.length === 0 ? countingOf(block) : undefined;
  if (!counting) return undefined;
  const { aggregates, table, predicates } = counting;
  const measures = aggregates.map((call) => measureOf(counting, call));
  // Each measure would read the rows again, where the engine reads them once.
  const readsRows = [...predicates, ...measures.flatMap((each) => each?.predicates ?? [])].some(
    ({ kind }) => kind === 'row',
  );
  if (!measures.every((each) => each !== undefined) || (measures.length > 1 && readsRows)) return undefined;
  return readingFrom(counting, aggregates, { kind: 'counted', table, predicates, measures }, (expr) =>
    aggregates.findIndex((call) => sameExpr(call, expr)),
  );
}

/** Answers GROUP BY one column with counts, and DISTINCT on one column, by leaping from each value to the next. */
export function groupFromOrder(block: SelectBlock): SelectBlock | undefined {
  const [key, ...others] = block.groupBy ?? (block.distinct ? block.items : []);
  const counting = key && others.every((other) => sameExpr(other, key)) ? countingOf(block) : undefined;
  const index = counting && columnIn(counting.subject, key);
  if (index === undefined || !counting?.table.baseRows.isSorted(index)) return undefined;
  const { aggregates, table, predicates } = counting;
  if (!countsOnlyRows(counting)) return undefined;

  const [lead] = block.orderBy;
  const isOrdered = lead !== undefined && sameExpr(lead.expr, key!);
  const { descending, nullsFirst } = isOrdered ? lead : { descending: false, nullsFirst: false };
  const group = { column: index, descending, nullsFirst, counted: aggregates.length > 0 };
  const find = (expr: Expr): number => (sameExpr(expr, key!) ? 0 : isAggregate(expr) ? 1 : -1);
  const grouped = readingFrom(
    counting,
    [key!, { type: types.bigint }],
    { kind: 'counted', table, predicates, group },
    find,
  );
  // A window would sort the groups anew.
  const keepsOrder = isOrdered && grouped && aggregatesOf(grouped, ({ kind }) => kind === 'aggregate').length === 0;
  return (
    grouped && { ...grouped, distinct: block.groupBy && block.distinct, orderBy: keepsOrder ? [] : grouped.orderBy }
  );
}

/**
 * Answers counts that are grouped by expressions of one column, such as a timestamp's month. It counts the rows of each
 * day, or of each of the column's few values, and groups those counts.
 */
export function groupByPeriod(block: SelectBlock): SelectBlock | undefined {
  const keys = block.groupBy ?? (block.distinct ? block.items : []);
  const [read, other] = freeColumns(...keys);
  const counting = read && !other && !keys.every(({ kind }) => kind === 'column') ? countingOf(block) : undefined;
  const index = counting && columnIn(counting.subject, read);
  if (!counting || index === undefined || !countsOnlyRows(counting)) return undefined;
  const { subject, table, predicates } = counting;
  const { type, source } = table.columns[index]!;
  if (!source.order || type.ordering !== 'native' || table.baseRows.size < FEW_TO_SCAN) return undefined;
  if (!block.groupBy && aggregatesOf(block, ({ kind }) => kind === 'aggregate').length > 0) return undefined;
  const isTimestamp = (table.columns[index]!.declared?.type ?? type).kind.startsWith('timestamp');
  const period = isTimestamp
    ? periodOf([...keys, ...(block.groupBy ? [] : block.orderBy.map(({ expr }) => expr))])
    : undefined;
  if (!period && !hasFewValues(table, index)) return undefined;

  const group = { column: index, descending: false, nullsFirst: false, counted: counting.aggregates.length > 0 };
  const from = relation(subject.alias, fieldsOf([{ type }, { type: types.bigint }]), {
    kind: 'counted',
    table,
    predicates,
    group,
    period,
  });
  const grouped = replaceIn({ ...block, from, where: [] }, (expr) => {
    if (isAggregate(expr)) return { ...sumOfCounts(columnRef(from, 1)), type: expr.type };
    return columnIn(subject, expr) === index ? { ...columnRef(from, 0), type: expr.type } : undefined;
  });
  return dangles(grouped, subject) ? undefined : grouped;
}

function sumOfCounts(count: Expr): AggregateExpr {
  const start = (): never => {
    throw new TypeError('The engine adds up counts.');
  };
  const routine: AggregateRoutine = {
    kind: 'aggregate',
    native: 'sum',
    parameters: [count.type],
    returns: count.type,
    start,
  };
  return { kind: 'aggregate', type: count.type, name: 'sum', routine, args: [count], distinct: false, orderBy: [] };
}

function countsOnlyRows(counting: Counting): boolean {
  const measures = counting.aggregates.map((call) => measureOf(counting, call));
  return measures.every((measure) => measure?.kind === 'count' && measure.predicates.length === 0);
}

function countingOf(block: SelectBlock): Counting | undefined {
  const subject = block.from?.kind === 'relation' ? block.from : undefined;
  const table = subject && storedTableOf(subject);
  const predicates = table && !isVolatile(block) && predicatesOf(subject, block.where);
  return predicates ? { block, subject, table, predicates, aggregates: aggregatesOf(block, isAggregate) } : undefined;
}

function aggregatesOf(block: SelectBlock, test: (expr: Expr) => boolean): AggregateExpr[] {
  const within = (expr: Expr): AggregateExpr[] =>
    expr.kind === 'aggregate' && test(expr) ? [expr] : operandsOf(expr).flatMap(within);
  return clausesOf(block)
    .flatMap(within)
    .filter((call, index, all) => all.findIndex((other) => sameExpr(other, call)) === index);
}

/** The block over `rows`, where `find` gives the column that stands for an expression, or −1. */
function readingFrom(
  { block, subject }: Counting,
  columns: readonly Pick<Expr, 'type'>[],
  rows: CountedRows,
  find: (expr: Expr) => number,
): SelectBlock | undefined {
  const from = relation(subject.alias, fieldsOf(columns), rows);
  const plain = { ...block, from, where: conjuncts(block.having), groupBy: undefined, having: undefined };
  const result = replaceIn(plain, (expr) =>
    find(expr) < 0 ? undefined : { ...columnRef(from, find(expr)), type: expr.type },
  );
  return dangles(result, subject) ? undefined : result;
}

function measureOf(counting: Counting, call: AggregateExpr): Measure | undefined {
  if (call.name === 'sum') return sumOf(counting, call);
  const { subject, table } = counting;
  const predicates = readsOnly(subject, conjuncts(call.filter))
    ? predicatesOf(subject, conjuncts(call.filter))
    : undefined;
  if (!predicates || !(call.name === 'count' || isExtreme(call))) return undefined;
  const [argument] = call.args;
  const isCount = call.name === 'count';
  if (isCount && (call.distinct ? isWholeKey(subject, table, argument) : isNeverNull(argument)))
    return { kind: 'count', predicates };

  const index = columnIn(subject, argument);
  if (index === undefined) return undefined;
  const filled: readonly Predicate[] = table.columns[index]!.nullable
    ? [...predicates, { kind: 'column', column: index, operator: 'is not null', args: [] }]
    : predicates;
  if (isCount && (!call.distinct || isKey(table, [index]))) return { kind: 'count', predicates: filled };
  if (!table.baseRows.isSorted(index) || 'hasOwnOrder' in call.routine) return undefined;
  return { kind: isCount ? 'distinct' : call.name === 'min' ? 'min' : 'max', column: index, predicates: filled };
}

/** Exact numbers add up in any order, so each of a column's few values can be taken times its count. */
function sumOf({ subject, table, predicates }: Counting, call: AggregateExpr): Measure | undefined {
  const { routine, args, distinct, filter } = call;
  const index = columnIn(subject, args[0]);
  if (index === undefined || routine.kind !== 'aggregate' || distinct || filter) return undefined;
  const { kind, precision } = table.columns[index]!.type;
  const isExact = /^(smallint|integer|bigint)$/.test(kind) || (kind === 'numeric' && precision !== undefined);
  const isAlone = predicates.every((test) => test.kind === 'column' && test.column === index);
  return isExact && isAlone && hasFewValues(table, index)
    ? { kind: 'sum', column: index, routine, predicates: [] }
    : undefined;
}

function isNeverNull(argument: Expr | undefined): boolean {
  return !argument || (argument.kind === 'constant' && argument.value !== null);
}

/** A row of columns that identify a row, as in `COUNT(DISTINCT (a, b))`. */
function isWholeKey(subject: Relation, table: StoredTable, argument: Expr | undefined): boolean {
  const fields = argument?.kind === 'call' && argument.name === 'ROW' ? argument.args : [];
  return (
    fields.length > 0 &&
    identifiesRow(
      table,
      fields.flatMap((field) => columnIn(subject, field) ?? []),
    )
  );
}
