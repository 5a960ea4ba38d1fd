import { isSortable, placedSource } from '../columns/placed-source.ts';
import type { Placement } from '../columns/placement.ts';
import { problemAt } from '../config/config-error.ts';
import { defaultValues } from '../defaults/default-values.ts';
import { largestInteger } from '../defaults/numbers.ts';
import { evenDistribution } from '../distributions/even.ts';
import { type Draw, place } from '../keys/draw.ts';
import { isInteger } from '../schema/prepare-parents.ts';
import { identityOf } from '../schema/resolve-columns.ts';
import type { ColumnSpec } from '../schema/specs.ts';
import { isVoid } from '../schema/type-names.ts';
import { identity } from '../shuffles/permutation.ts';
import type { DataType } from '../types/data-type.ts';
import { spellType } from '../types/define.ts';
import { listSet } from '../value-sets/list.ts';
import type { ValueSet } from '../value-sets/value-set.ts';
import { onlyBlanks, rowsLeftBy } from './conditions.ts';
import type { ColumnPlan, Groups, Workbench } from './layout.ts';
import { nullsAmong } from './nulls.ts';
import { blaming, statedValues, wholeNumbers } from './stated-values.ts';

/** How many values twins get by default, as with the tenants of an app that has no table of them. */
const TWIN_VALUES = 10;

interface Supply {
  readonly values: ValueSet;
  /** What errors call it. */
  readonly name: string;
  /** The rows take the first values, in order. */
  readonly counts?: boolean;
  /** Every row has a value, or none has. */
  readonly isConstant?: boolean;
  wider?(atLeast: number): ValueSet;
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function counter(column: ColumnSpec, size: number): Supply {
  const { valueType: type, settings, table } = column;
  const spare = table.settings.writeable ? 1 : 0;
  if (isInteger(type) && size + spare > largestInteger(type) && largestInteger(type) < Number.MAX_SAFE_INTEGER) {
    const owner =
      type === column.type ? `its type, ${spellType(type)},` : `a column of type ${spellType(type)} refers to it and`;
    const remedy = `Use ${size < 2 ** 30 ? 'integer' : 'bigint'}, or lower the size.`;
    const need = `${size} rows${spare ? ' and later inserts' : ''}`;
    throw problemAt(
      settings.place,
      `The column counts ${need}, but ${owner} ends at ${largestInteger(type)}. ${remedy}`,
    );
  }
  const key = settings.place.at(settings.identity ? 'identity' : 'mode');
  return { values: blaming(key, type, () => wholeNumbers(1n, BigInt(size), type, 0)), name: 'it', counts: true };
}

/** Every column with no source of values passes through here, so this is the place for rules that guess from names. */
function unhinted(column: ColumnSpec, seed: number): Supply {
  const { valueType: type, table, settings, sharing } = column;
  const keys = table.keys.filter((key) => key.columns.includes(column));
  const request = {
    type,
    isKey: keys.length > 0 || sharing === 'twin',
    encoding: settings.encoding,
    seed,
    now: table.now,
  };
  const wider = (atLeast: number): ValueSet => defaultValues({ ...request, atLeast });
  const counts = isInteger(type) && keys.some(({ key }) => key.primary && key.columns.length === 1);
  const all = wider(1);
  if (sharing !== 'twin' || all.size <= TWIN_VALUES) return { values: all, name: spellType(type), counts, wider };
  const sample = evenDistribution(TWIN_VALUES, isInteger(type) ? TWIN_VALUES : all.size, seed);
  const values = {
    size: TWIN_VALUES,
    sorted: all.sorted,
    distinct: true,
    at: (i: number) => all.at(sample.indexAt(i)),
  };
  return { values, name: spellType(type), counts, wider };
}

function constant({ default: fallback, nullable, settings, type }: ColumnSpec): Supply {
  const value = fallback && 'value' in fallback ? fallback.value : null;
  if (value === null && !nullable) {
    throw problemAt(
      settings.place,
      'An ignored column holds its default or NULL, and this can hold neither. Give it one.',
    );
  }
  return { values: listSet(value === null ? [] : [value], type), name: 'being ignored, it', isConstant: true };
}

function supplyOf(column: ColumnSpec, size: number): Supply {
  const { settings } = column;
  const seed = column.sharing === 'twin' ? 0 : column.seed;
  const counts = identityOf(column) !== undefined;
  if ((settings.ignore && !counts) || isVoid(settings.type)) return constant(column);
  return statedValues(column, seed) ?? (counts ? counter(column, size) : unhinted(column, seed));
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

/** The type has that many values that still look ordinary. */
function hasRoomFor(type: DataType, count: number): boolean {
  if (isInteger(type)) return count <= largestInteger(type);
  return (type.kind === 'text' || type.kind === 'varchar') && (type.length ?? Infinity) >= 32;
}

/** A column that draws from a set of its own. */
export function addPlainColumn(bench: Workbench, column: ColumnSpec): void {
  const { size } = bench;
  const { settings, seed, sharing } = column;
  const supply = supplyOf(column, size);
  let { values } = supply;
  if (values.size === 0 && !column.nullable && size > 0) {
    const cause = supply.wider ? `There are no default values of type ${supply.name}` : 'The list of values is empty';
    throw problemAt(settings.place, `${cause}. List some values, or make the column nullable.`);
  }
  const within = rowsLeftBy(bench, column);
  const rows = within?.count ?? size;
  const draw: Draw = {
    columns: [column],
    size,
    seed,
    choices: Math.min(values.size, (bench.reaches.get(column) ?? Infinity) + 1),
    ...(values.size === 0 || supply.isConstant
      ? { filled: values.size && rows, nullsAreOpen: false }
      : nullsAmong([column], rows)),
    within,
    shuffleQuality: supply.counts ? 'noop' : settings.shuffleQuality,
    randomCounts: settings.distributionQuality === 'high' && !sharing,
    packed: supply.counts || sharing === 'twin',
    showsIn: (columns) => columns.includes(column) && values.distinct && onlyBlanks(column),
    describe: () => `${supply.name.replace(/^its/, `${column.name}'s`)} has ${countOf(values.size, 'value')}`,
  };
  const isOwnKey = column.table.keys.some(({ columns }) => columns.length === 1 && columns[0] === column);
  if (supply.wider && !bench.reaches.has(column) && (sharing !== 'twin' || isOwnKey)) {
    draw.widen = (atLeast) => {
      // With a value for every row, a lookup by the whole key reads one row.
      if (atLeast > values.size) values = supply.wider!(hasRoomFor(column.valueType, size) ? size : atLeast);
      draw.choices = values.size;
    };
  }
  bench.draws.push(draw);
  bench.planners.set(column, () => {
    const placement = place(draw);
    const plan = placedPlan(column, placement, values);
    if (plan.filled === 0) return plan;
    const rankAt = (position: number): number => placement.distribution.indexAt(position);
    const family = familyOf(column, values, supply.name);
    return { ...plan, groups: { family, rankAt, fewest: Math.max(1, placement.fewest), most: placement.most } };
  });
}

/** A column that is NULL in every row. */
export function addNullColumn(bench: Workbench, column: ColumnSpec): void {
  const { size } = bench;
  const placement = { rows: identity(size), distribution: evenDistribution(0, 0, 0), most: 0, fewest: 0 };
  bench.draws.push({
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
  bench.planners.set(column, () => placedPlan(column, placement, listSet([], column.type)));
}
