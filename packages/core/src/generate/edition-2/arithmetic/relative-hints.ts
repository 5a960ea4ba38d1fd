import { formatType } from '../../../types/basic/define.ts';
import { isDated, isNumber } from '../../../types/classes.ts';
import { problemAt } from '../../config/config-error.ts';
import type { Place } from '../../config/place.ts';
import { isOpen } from '../../guess/adopt.ts';
import { blanked, statedNulls } from '../../layout/nulls.ts';
import { columnNamed, findColumn } from '../../spec/names.ts';
import type { ColumnSpec, ReferenceSpec } from '../../spec/specs.ts';
import { type CellRule, deriveCells, statesNulls } from '../derived/derive-cells.ts';
import { findChildren, referenceCalled } from '../derived/paths.ts';
import { checkFanOut, childTableOf, joinColumnsOf } from '../derived/related-rows.ts';
import { countOver } from './aggregates.ts';
import { type Amount, ofParent, sumOver } from './amounts.ts';
import { copiedSource, type Original } from './copied-source.ts';
import { amountIn, inUnitsOf, makeRoom, noteAmount, numberWriterOf } from './number-columns.ts';

const KEYS = ['copyOf', 'sumOf', 'countOf'] as const;

function deriveHinted(column: ColumnSpec, rule: CellRule): void {
  const build: CellRule['build'] = (assembly, size, own) => {
    const plan = { filled: size, distinct: false, build: () => rule.build(assembly, size, own) };
    return blanked(plan, size, size - (statedNulls(column, size) ?? 0), column.seed).build(assembly);
  };
  deriveCells(column, { ...rule, build }, 'declared');
}

function findOriginal({ table }: ColumnSpec, text: string, place: Place): Original {
  const names = text.split('.');
  if (names.length < 2)
    throw problemAt(
      place,
      `copyOf names a reference and its parent's column, as in customer.email. For a column of the same row, use expr.`,
    );
  const path = [referenceCalled(table, names.shift()!, place)];
  // An embedded property has dots in its name too.
  while (names.length > 1 && !columnNamed(path.at(-1)!.parent, names.join('.')))
    path.push(referenceCalled(path.at(-1)!.parent, names.shift()!, place));
  return { path, column: findColumn(path.at(-1)!.parent, names.join('.'), place) };
}

function applyCopy(copy: ColumnSpec, text: string, place: Place): void {
  const original = findOriginal(copy, text, place);
  const { path, column } = original;
  if (copy.settings.type === undefined && copy.settings.mode !== 'enum')
    Object.assign(copy, { type: column.type, valueType: column.type, storage: column.storage });
  const familyOf = ({ type }: ColumnSpec): unknown => [isNumber, isDated].find((test) => test(type));
  if (familyOf(copy) && familyOf(copy) !== familyOf(column))
    throw problemAt(
      place,
      `${column.label} is of type ${formatType(column.type)}, and its copy of ${formatType(copy.type)}. Give both the same type.`,
    );
  for (const needed of copy.nullable ? [] : [...path.flatMap(({ columns }) => columns), column]) {
    if (!needed.nullable) continue;
    if (
      statesNulls(needed) ||
      needed.presence ||
      needed.settings.ignore ||
      path.some((it) => it.columns.includes(needed) && it.parent === needed.table)
    )
      throw problemAt(
        place,
        `${needed.label} has NULLs, and the copy cannot. Make the copy nullable, or give that column nullRatio: 0.`,
      );
    if (isOpen(needed) && needed.unguessed) needed.unguessed = { ...needed.unguessed, nullRatio: 0 };
    needed.settings = { ...needed.settings, nullRatio: 0 };
  }
  if (isNumber(copy.type))
    noteAmount(
      copy,
      path.reduceRight((amount, step) => ofParent(step, amount), amountIn(column)),
    );
  function otherwise(_row: number, misfit?: unknown): null {
    if (misfit === undefined && copy.nullable) return null;
    const value = misfit === undefined ? 'NULL' : `'${column.type.format(misfit as string)}'`;
    throw problemAt(
      place,
      `${column.label} gives ${value}, which this column cannot hold. Make it nullable and of type ${formatType(column.type)}.`,
    );
  }
  deriveHinted(copy, {
    source: `copyOf: ${text}`,
    inputs: [...path.flatMap(joinColumnsOf), column],
    mayFail: formatType(copy.type) !== formatType(column.type),
    build: (assembly) => copiedSource(copy, original, assembly, otherwise, true),
  });
}

function applyAmount(column: ColumnSpec, amount: Amount, source: string, place: Place): void {
  const { type } = column;
  if (!isNumber(type))
    throw problemAt(
      place,
      `${place.key} needs a number, but the column is of type ${formatType(type)}. Change the type.`,
    );
  const fits = makeRoom(column, amount);
  noteAmount(column, amount);
  const write = numberWriterOf(column, (value) => {
    throw problemAt(
      place,
      `${place.key} gives ${value}, which is no ${formatType(type)}. Widen the type, or lower the children's values.`,
    );
  });
  deriveHinted(column, {
    source,
    inputs: amount.inputs,
    mayFail: !fits,
    build(assembly) {
      const [read, convert] = [amount.reader(assembly), inUnitsOf(column)];
      return { at: (row) => write(convert(read(row))) };
    },
  });
}

function applySum(column: ColumnSpec, text: string, inward: readonly ReferenceSpec[], place: Place): void {
  const [, children, name] = /^([^.]+)\.(.+)$/.exec(text) ?? [];
  if (!children || !name)
    throw problemAt(place, 'sumOf names a table of children and one of its columns, as in lines.total.');
  const reference = findChildren(column.table, inward, children, place);
  const summed = findColumn(childTableOf(reference), name, place);
  if (!isNumber(summed.type) && summed.settings.copyOf === undefined)
    throw problemAt(
      place,
      `${summed.label} is of type ${formatType(summed.type)}, which cannot be summed. Name a number.`,
    );
  checkFanOut(reference, place);
  applyAmount(column, sumOver(reference, amountIn(summed), column), `sumOf: ${text}`, place);
}

/** Carries out the column's `copyOf`, `sumOf` or `countOf`. False if it has none. `inward` are the references to its table. */
export function applyRelativeHint(column: ColumnSpec, inward: () => readonly ReferenceSpec[]): boolean {
  const { settings } = column;
  for (const keys of settings.when ?? []) {
    const misplaced = KEYS.find((key) => keys[key] !== undefined);
    if (misplaced)
      throw problemAt(
        keys.place,
        `${misplaced} cannot stand in a case. Give it to the column, and use cases for the other rows.`,
      );
  }
  const key = KEYS.find((it) => settings[it] !== undefined);
  if (!key || settings.ignore) return false;
  const [text, place] = [settings[key]!, settings.place.at(key)];
  if (settings.baseColumn) throw problemAt(place, `${key} and baseColumn cannot be combined. Keep one of them.`);
  if (key === 'copyOf') applyCopy(column, text, place);
  else if (key === 'sumOf') applySum(column, text, inward(), place);
  else
    applyAmount(
      column,
      countOver(findChildren(column.table, inward(), text, place), column),
      `countOf: ${text}`,
      place,
    );
  return true;
}
