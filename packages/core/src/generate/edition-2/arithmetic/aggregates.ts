import { Decimal } from '../../../types/basic/decimal.ts';
import { isInteger } from '../../../types/classes.ts';
import type { Assembly } from '../../layout/layout.ts';
import type { ColumnSpec, ReferenceSpec, TableSpec } from '../../spec/specs.ts';
import { ownPhraseOf, relationOf, tablePhraseOf } from '../derived/column-names.ts';
import { deriveCells } from '../derived/derive-cells.ts';
import { childrenCalled } from '../derived/paths.ts';
import { childFinder, childTableOf, fanOutOf, joinColumnsOf } from '../derived/related-rows.ts';
import { rememberedInStatement } from '../derived/remembered.ts';
import { isNamedAfterParent, isOneToOne, isPartOf } from '../tables/roles.ts';
import { type Amount, fixedAmount, sumOver, times, ZERO } from './amounts.ts';
import {
  amountIn,
  computeFrom,
  decimalOf,
  MOST_ROWS_READ,
  makeRoom,
  mayCompute,
  noteAmount,
  numbersOf,
  numberWriterOf,
} from './number-columns.ts';
import { moneyPhraseOf, priceColumnsOf } from './price-columns.ts';

/** The count of a row's children: O(log size) where their reference has an order, and else O(children), metered. */
export function countOver(reference: ReferenceSpec, column: ColumnSpec): Amount {
  const oneByOne = sumOver(reference, fixedAmount('1'), column);
  return {
    ...oneByOne,
    text: `the count of its rows in ${childTableOf(reference).label}`,
    cost: 0,
    bounds: () => [
      Math.min(1, oneByOne.bounds()[0]),
      Math.min(childTableOf(reference).size, 8 * (1 + fanOutOf(reference))),
    ],
    reader(assembly) {
      if (!isCountedByOrder(reference, assembly)) return oneByOne.reader(assembly);
      const childrenOf = childFinder(reference, assembly);
      return (row) => new Decimal(BigInt(childrenOf(row).estimate));
    },
  };
}

const isCountedByOrder = ({ columns, onlyIf }: ReferenceSpec, { sourceOf }: Assembly): boolean =>
  !onlyIf && columns.length === 1 && sourceOf(columns[0]!).order !== undefined;

const COUNT = /^(?:(.+) (?:count|cnt|counter)|(?:num|number|no|nb|count|total)(?: of)? (.+))$/;

/** Whether the table's rows are the acts that a word speaks of: the `enrolled` have enrollments, and `subscribers` subscriptions. */
function isActOf(word: string, table: TableSpec): boolean {
  const stem = /^(\w{4,}?)(?:ed|ers?|ees?|ants?)$/.exec(word)?.[1]?.slice(0, 6);
  const noun = tablePhraseOf(table).split(' ').at(-1)!;
  return stem !== undefined && noun.startsWith(stem) && /(ment|ing|ion|ance)$/.test(noun);
}

/** The children that a noun stands for, if one reference is plainly meant. */
function childrenNamed(noun: string, table: TableSpec, inward: readonly ReferenceSpec[]): ReferenceSpec | undefined {
  const many = inward.filter((it) => !isOneToOne(it));
  if (/^follow(er|ing)s?$/.test(noun)) {
    const sides = many.filter((it) => /\bfollow/.test(tablePhraseOf(childTableOf(it))));
    const isFollower = (it: ReferenceSpec): boolean => /^follower/.test(relationOf(it));
    return sides.length === 2 && sides.some(isFollower)
      ? sides.find((it) => isFollower(it) === noun.startsWith('following'))
      : undefined;
  }
  const called = childrenCalled(many, noun);
  const named = called.length > 0 ? called : many.filter((it) => isActOf(noun, childTableOf(it)));
  if (named.length === 0 && /^(repl(y|ies)|child|children|sub ?\w+s)$/.test(noun))
    return many.find((it) => childTableOf(it) === table && /parent|reply/.test(relationOf(it)));
  if (named.length === 0 && /^(items?|lines?)$/.test(noun)) return many.find(isPartOf);
  if (named.length === 0 && /^ratings?$/.test(noun)) return childrenNamed('reviews', table, inward);
  const own =
    named.length > 1 ? named.filter((it) => isNamedAfterParent(it) || /^(author|owner)$/.test(relationOf(it))) : named;
  return own.length === 1 ? own[0] : undefined;
}

function computeCount(column: ColumnSpec, reference: ReferenceSpec): void {
  const count = countOver(reference, column);
  if (!mayCompute(column, count.inputs) || !makeRoom(column, count)) return;
  noteAmount(column, count);
  deriveCells(column, {
    source: count.text,
    inputs: count.inputs,
    build(assembly, _size, own) {
      if (fanOutOf(reference) > MOST_ROWS_READ && !isCountedByOrder(reference, assembly)) {
        column.derivation = { ...column.derivation!, source: 'values of its own' };
        column.reason = 'its rows have too many children to count one by one; countOf counts them all the same';
        return own();
      }
      const [read, write] = [count.reader(assembly), numberWriterOf(column)];
      return { at: (row) => write(read(row)) };
    },
  });
}

/** A row with no children has NULL, or 0 if it may not. */
function computeAverage(column: ColumnSpec, reference: ReferenceSpec, averaged: ColumnSpec): void {
  const inputs = [...joinColumnsOf(reference), averaged];
  const range = {
    ...amountIn(averaged),
    bounds: () => [column.nullable ? amountIn(averaged).bounds()[0] : 0, amountIn(averaged).bounds()[1]] as const,
  };
  if (fanOutOf(reference) > MOST_ROWS_READ || !mayCompute(column, inputs) || !makeRoom(column, range)) return;
  deriveCells(column, {
    source: `the average of ${averaged.label}`,
    inputs,
    build(assembly) {
      const [childrenOf, source, write] = [
        childFinder(reference, assembly, column),
        assembly.sourceOf(averaged),
        numberWriterOf(column),
      ];
      return {
        at: rememberedInStatement((row) => {
          const cells = Array.from(childrenOf(row).rows, (child) => source.at(child)).filter((cell) => cell !== null);
          if (cells.length === 0) return column.nullable ? null : write(ZERO);
          const sum = cells.reduce((total, cell) => total.plus(decimalOf(cell)), ZERO);
          return write(sum.dividedBy(new Decimal(BigInt(cells.length)), 12));
        }),
      };
    },
  });
}

/** The one column of one child table that passes. */
function childColumn(
  inward: readonly ReferenceSpec[],
  pick: (child: TableSpec) => ColumnSpec | undefined,
): [ReferenceSpec, ColumnSpec] | undefined {
  const found = inward.flatMap((reference): [ReferenceSpec, ColumnSpec][] => {
    const column = childTableOf(reference) === reference.parent ? undefined : pick(childTableOf(reference));
    return column ? [[reference, column]] : [];
  });
  const parts = found.length > 1 ? found.filter(([reference]) => isPartOf(reference)) : found;
  return parts.length === 1 ? parts[0] : undefined;
}

const numberNamed = (table: TableSpec, pattern: RegExp): ColumnSpec | undefined =>
  numbersOf(table).find((column) => pattern.test(moneyPhraseOf(column)));

const MEASURE =
  /^total ((?:quantity|qty|hours|minutes|seconds|duration|points|credits|calories|distance|size|weight|volume|pages|bytes)(?: \w+)?)$/;

/** A line's weight is that of one of its units. */
function measureOf(column: ColumnSpec): Amount {
  const { quantity } = priceColumnsOf(column.table);
  const isPerUnit = quantity && /^(weight|volume|calories)/.test(moneyPhraseOf(column));
  return isPerUnit ? times(amountIn(quantity), amountIn(column)) : amountIn(column);
}

function summedBy(phrase: string, inward: readonly ReferenceSpec[]): [ReferenceSpec, ColumnSpec] | undefined {
  if (
    /^(total (spent|spend|revenue|sales|raised|donated)|lifetime (value|spend)|(amount raised|raised amount))$/.test(
      phrase,
    )
  )
    return childColumn(inward, (child) =>
      /\b(order|sale|purchase|booking|donation|pledge)$/.test(tablePhraseOf(child))
        ? priceColumnsOf(child).total
        : undefined,
    );
  const measure = MEASURE.exec(phrase)?.[1];
  return measure
    ? childColumn(inward, (child) => numbersOf(child).find((it) => moneyPhraseOf(it) === measure))
    : undefined;
}

/** Makes a table's counts, sums and average ratings those of its children. `inward` are the references to it. */
export function aggregateChildren(table: TableSpec, inward: readonly ReferenceSpec[]): void {
  for (const column of inward.length > 0 ? numbersOf(table) : []) {
    const phrase = moneyPhraseOf(column);
    const [, before, after] = COUNT.exec(ownPhraseOf(column)) ?? [];
    const noun = before ?? after;
    const counted =
      noun && isInteger(column.type) && (before || /s$|children/.test(noun))
        ? childrenNamed(noun, table, inward)
        : undefined;
    if (counted) computeCount(column, counted);
    else if (/^((average|avg|mean|overall) )?(rating|stars)s?( (average|avg))?$/.test(phrase)) {
      const rated = childColumn(inward, (child) =>
        /\b(review|rating|feedback)$/.test(tablePhraseOf(child))
          ? numberNamed(child, /^(rating|stars|score|value)$/)
          : undefined,
      );
      if (rated) computeAverage(column, ...rated);
    } else {
      const summed = summedBy(phrase, inward);
      if (summed) computeFrom(column, sumOver(summed[0], measureOf(summed[1]), column));
    }
  }
}
