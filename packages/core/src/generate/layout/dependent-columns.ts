import { hash, randomBelow, seedOf } from '../../math/hash.ts';
import type { ColumnSource } from '../../model/column-source.ts';
import type { Value } from '../../model/data-type.ts';
import { regroupedSource, type ValueGroup } from '../columns/regrouped-source.ts';
import { problemAt } from '../config/config-error.ts';
import { cellOf } from '../spec/literals.ts';
import { findColumn } from '../spec/names.ts';
import type { ColumnSpec } from '../spec/specs.ts';
import { laterSource } from './later-values.ts';
import type { Assembly, ColumnPlan, LayoutContext } from './layout.ts';
import { followerSource } from './name-followers.ts';
import { blanked, nullsAmong, statedNulls } from './nulls.ts';

/** `valuesBy`. It can be searched and sorted if the other column can. */
function listedBySource(column: ColumnSpec, size: number, { sourceOf }: Assembly): ColumnSource {
  const { type, seed, table, nullable } = column;
  const { column: name, values, place } = column.settings.valuesBy!;
  const base = findColumn(table, name, place);
  const lists = [...values].map(([key, list]) => ({
    key: cellOf(key, base.type, place)!,
    values: list.map((literal) => cellOf(literal, type, place)),
  }));
  function none(cell: Value): Value[] {
    if (nullable) return [null];
    throw problemAt(
      place,
      `valuesBy has no list for ${cell === null ? 'NULL' : `'${base.type.format(cell)}'`} of ${base.label}. Add one, or make the column nullable.`,
    );
  }
  const { order, at } = sourceOf(base);
  if (!order) {
    return {
      at(row) {
        const cell = at(row);
        const list = lists.find(({ key }) => cell !== null && base.type.compare(key, cell) === 0)?.values ?? none(cell);
        return list[randomBelow(seed, row, list.length)]!;
      },
    };
  }
  const covered = lists
    .map(({ key, values }) => ({ start: order.lowerBound(key), end: order.upperBound(key), values }))
    .filter(({ start, end }) => start < end);
  const groups: ValueGroup[] = [];
  for (const group of [...covered.sort((a, b) => a.start - b.start), { start: size, end: size, values: [] }]) {
    const reached = groups.at(-1)?.end ?? 0;
    if (group.start > reached)
      groups.push({
        start: reached,
        end: group.start,
        values: none(reached < order.filled ? order.valueAt(reached) : null),
      });
    if (group.start >= reached && group.start < size) groups.push(group);
  }
  return regroupedSource(order, groups, type, seed);
}

/** `baseColumn`. The base picks one of the rows that the column would have on its own. */
export function basedPlan(column: ColumnSpec, size: number, alone: ColumnPlan): ColumnPlan {
  const { table, settings, seed } = column;
  const bases = settings.baseColumn!.map((name) => findColumn(table, name, settings.place));
  return {
    filled: alone.filled === size ? size : 0,
    distinct: false,
    build(assembly) {
      const [own, sources] = [alone.build(assembly), bases.map(assembly.sourceOf)];
      const keyOf = (row: number): number => seedOf(...sources.map((source) => String(source.at(row))));
      return { at: (row) => own.at(randomBelow(hash(seed, 4), keyOf(row), size)) };
    },
  };
}

/** Adds a column that is made from others of its row or its parent. False if the column is not of that kind. */
export function addDependentColumn(context: LayoutContext, column: ColumnSpec): boolean {
  const { size } = context;
  const { settings, follows, seed } = column;
  const make = follows ? followerSource : settings.after ? laterSource : settings.valuesBy && listedBySource;
  if (!make || settings.ignore) return false;
  const distinct = follows !== undefined && settings.valuesKind !== 'fullName';
  if (distinct) context.proofs.push((columns) => columns.includes(column));
  const filled = settings.valuesBy ? size - (statedNulls(column, size) ?? 0) : nullsAmong([column], size).filled;
  const plan: ColumnPlan = { filled: size, distinct, build: (assembly) => make(column, size, assembly) };
  context.planners.set(column, () => blanked(plan, size, filled, seed));
  return true;
}
