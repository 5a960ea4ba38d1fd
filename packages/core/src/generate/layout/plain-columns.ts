import { identity } from '../../math/permutation.ts';
import type { ValueSet } from '../../model/value-set.ts';
import { isInteger } from '../../types/classes.ts';
import { apartSource } from '../columns/apart-source.ts';
import { isSortable, placedSource } from '../columns/placed-source.ts';
import type { Placement } from '../columns/placement.ts';
import { problemAt } from '../config/config-error.ts';
import { evenDistribution } from '../distributions/even.ts';
import { largestInteger } from '../fallback-values/numbers.ts';
import { place, placeFreely, type RowChoice } from '../keys/row-choice.ts';
import { poolOf } from '../pools/value-pool.ts';
import { type ColumnSpec, keysOf } from '../spec/specs.ts';
import { listSet } from '../value-sets/list.ts';
import { onlyBlanks, rowsLeftBy } from './conditions.ts';
import type { Assembly, ColumnPlan, Groups, LayoutContext } from './layout.ts';
import { nullsAmong } from './nulls.ts';

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Twins are of one family if they were given the same values. */
function familyOf(column: ColumnSpec, values: ValueSet, name: string): Groups['family'] {
  if (column.sharing !== 'twin') return column;
  const { values: listed, valuesBundle, valuesResource, valuesRange } = column.settings;
  if (isInteger(column.type) && values.at(0) === 1 && values.at(values.size - 1) === values.size) return 'counting';
  const all = listed
    ? Array.from({ length: values.size }, (_, index) => values.at(index))
    : [values.size, values.at(0)];
  return JSON.stringify([name, valuesBundle, valuesResource, valuesRange?.length, ...all].map(String));
}

export function placedPlan(column: ColumnSpec, placement: Placement, values: ValueSet): ColumnPlan {
  return {
    filled: placement.distribution.size,
    distinct: values.distinct && placement.most <= 1,
    rows: isSortable(values, column.type) ? placement.rows : undefined,
    build: () => placedSource(placement, values, column.type),
  };
}

export function apartPlan(
  { limits, type }: ColumnSpec,
  placement: Placement,
  values: (assembly: Assembly) => ValueSet,
): ColumnPlan {
  return {
    filled: placement.distribution.size,
    distinct: false,
    build: (assembly) => apartSource(placement, values(assembly), assembly.sourceOf(limits.apartFrom!), type),
  };
}

/** The type has that many values that still look ordinary. */
function hasRoomFor({ valueType: type, unguessed }: ColumnSpec, count: number): boolean {
  if (unguessed && !(type.kind === 'text' || type.kind === 'varchar')) return false;
  if (isInteger(type)) return count <= largestInteger(type);
  return (type.kind === 'text' || type.kind === 'varchar') && (type.length ?? Infinity) >= 32;
}

/** A column that draws from a set of its own. */
export function addPlainColumn(context: LayoutContext, column: ColumnSpec): void {
  const { size } = context;
  const { settings, seed, sharing } = column;
  const pool = poolOf(column, size);
  let { values } = pool;
  if (values.size === 0 && !column.nullable && size > 0) {
    const cause = pool.wider ? `There are no default values of type ${pool.name}` : 'The list of values is empty';
    throw problemAt(settings.place, `${cause}. List some values, or make the column nullable.`);
  }
  const within = rowsLeftBy(context, column);
  const rows = within?.count ?? size;
  const apartFrom =
    values.sorted && values.distinct && values.size > 1 && !pool.counts ? column.limits.apartFrom : undefined;
  const spare = apartFrom ? 1 : 0;
  const choice: RowChoice = {
    columns: [column],
    size,
    seed,
    choices: Math.min(values.size - spare, (context.reaches.get(column) ?? Infinity) + 1),
    ...(values.size === 0 || pool.isConstant
      ? { filled: values.size && rows, nullsAreOpen: false }
      : nullsAmong([column], rows)),
    within,
    shuffleQuality: pool.counts ? 'noop' : settings.shuffleQuality,
    randomCounts: settings.distributionQuality === 'high' && !sharing,
    packed: pool.counts || sharing === 'twin',
    showsIn: (columns) =>
      columns.includes(column) && values.distinct && onlyBlanks(column) && (!apartFrom || columns.includes(apartFrom)),
    describe: () =>
      `${pool.name.replace(/^its/, `${column.name}'s`)} has ${countOf(values.size, 'value')}${choice.imposed ? ' with stated shares' : ''}`,
  };
  if (pool.skew && !apartFrom && !sharing && !(pool.yields && keysOf(column).length > 0)) {
    choice.skew = pool.skew;
    if (!pool.yields) choice.imposed = () => placeFreely(choice, false);
  }
  const isOwnKey = column.table.keys.some(({ columns }) => columns.length === 1 && columns[0] === column);
  if (pool.wider && !context.reaches.has(column) && (sharing !== 'twin' || isOwnKey)) {
    choice.widen = (atLeast) => {
      // With a value for every row, a lookup by the whole key reads one row.
      if (atLeast > choice.choices) values = pool.wider!(spare + (hasRoomFor(column, size) ? size : atLeast));
      choice.choices = values.size - spare;
    };
  }
  context.rowChoices.push(choice);
  context.planners.set(column, () => {
    const placement = place(choice);
    if (apartFrom) return apartPlan(column, placement, () => values);
    const plan = placedPlan(column, placement, values);
    if (plan.filled === 0) return plan;
    const rankAt = (position: number): number => placement.distribution.indexAt(position);
    const family = familyOf(column, values, pool.name);
    return { ...plan, groups: { family, rankAt, fewest: Math.max(1, placement.fewest), most: placement.most } };
  });
}

/** A column that is NULL in every row. */
export function addNullColumn(context: LayoutContext, column: ColumnSpec): void {
  const { size } = context;
  const placement = { rows: identity(size), distribution: evenDistribution(0, 0, 0), most: 0, fewest: 0 };
  context.rowChoices.push({
    columns: [column],
    size,
    seed: column.seed,
    choices: 0,
    filled: 0,
    nullsAreOpen: false,
    placement,
    showsIn: (columns) => columns.includes(column),
    describe: () => `${column.name} is always NULL`,
  });
  context.planners.set(column, () => placedPlan(column, placement, listSet([], column.type)));
}
