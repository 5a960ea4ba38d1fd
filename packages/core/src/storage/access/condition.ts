import type { DataType, Datum, Value } from '../../model/data-type.ts';
import { memberTest } from '../changes/key-map.ts';
import type { Reader } from './reader.ts';

export type Comparison = '=' | '<>' | '<' | '<=' | '>' | '>=';

/** A test of one column, with SQL's meaning: nothing compares with NULL. */
export type CellCondition =
  | { readonly column: number; readonly operator: Comparison; readonly value: Value }
  | { readonly column: number; readonly operator: 'in'; readonly values: readonly Value[] }
  | { readonly column: number; readonly operator: 'is null' | 'is not null' };

/** All conditions of some branch hold. `column` is given if the branches test no other. Made by `anyOf`. */
export interface AnyCondition {
  readonly column: number | undefined;
  readonly operator: 'any';
  readonly branches: readonly (readonly Condition[])[];
}

/** How the rows of two tables pair up: `columns` here equal `otherColumns` there. */
export interface Link {
  readonly columns: readonly number[];
  readonly other: Reader;
  readonly otherColumns: readonly number[];
  /** The other table's unique keys. */
  readonly otherKeys: readonly (readonly number[])[];
  /** The side on which, by a foreign key to a unique key of the other side, every row with no NULL has its partner. */
  readonly child?: 'own' | 'other';
}

/** Some row of another table pairs with this one and meets `conditions`. Made by `relatedTo`. */
export interface RelatedCondition extends Link {
  readonly column?: undefined;
  readonly operator: 'related';
  readonly conditions: readonly Condition[];
  /** About how many rows of the other table meet them, and how many must be read to find those. */
  readonly matching: number;
  readonly cost: number;
}

/** Any other test of a row's `columns`. It can't be searched. */
interface RowCondition {
  readonly column?: undefined;
  readonly operator: 'row';
  readonly columns: readonly number[];
  test(cell: (column: number) => Value): boolean;
  /** The row passes only where its `key` equals `value`. A statement gives the same object for the same key. */
  readonly equates?: { readonly key: RowKey; readonly value: Value };
}

/** A value that depends on nothing but a row's cells, such as `lower(email)`. */
export interface RowKey {
  readonly type: DataType;
  readonly matchesNull: boolean;
  of(cell: (column: number) => Value): Value;
}

export type Condition = CellCondition | AnyCondition | RelatedCondition | RowCondition;

/** No row meets it. */
export const NEVER: Condition = { column: undefined, operator: 'any', branches: [] };

export function equalTo(column: number, value: Value): Condition {
  return value === null ? { column, operator: 'is null' } : { column, operator: '=', value };
}

export function notNull(column: number): Condition {
  return { column, operator: 'is not null' };
}

/** Conditions that hold where all those of some branch do. */
export function anyOf(given: readonly (readonly Condition[])[]): readonly Condition[] {
  const branches = given.filter((branch) => !branch.includes(NEVER));
  if (branches.length === 0) return [NEVER];
  if (branches.length === 1) return branches[0]!;
  if (branches.some((branch) => branch.length === 0)) return [];
  const { column } = branches[0]![0]!;
  const shared = branches.every((branch) => branch.every((condition) => condition.column === column));
  return [{ column: shared ? column : undefined, operator: 'any', branches }];
}

export function columnsOf(condition: Condition): readonly number[] {
  if (condition.operator === 'any') return condition.branches.flat().flatMap(columnsOf);
  return 'columns' in condition ? condition.columns : [condition.column];
}

/** Whether a comparison holds, given the sign of `compare(left, right)`. */
export const holds: Readonly<Record<Comparison, (sign: number) => boolean>> = {
  '=': (sign) => sign === 0,
  '<>': (sign) => sign !== 0,
  '<': (sign) => sign < 0,
  '<=': (sign) => sign <= 0,
  '>': (sign) => sign > 0,
  '>=': (sign) => sign >= 0,
};

/** A statement may scan many times for one long list. */
const memberTests = new WeakMap<readonly Value[], (value: Datum) => boolean>();

export function cellTest(condition: CellCondition, type: DataType): (cell: Value) => boolean {
  const { compare } = type;
  switch (condition.operator) {
    case 'is null':
      return (cell) => cell === null;
    case 'is not null':
      return (cell) => cell !== null;
    case 'in': {
      const { values } = condition;
      let isMember = memberTests.get(values);
      return (cell) => {
        if (!isMember) memberTests.set(values, memberTest(values, type));
        isMember ??= memberTests.get(values)!;
        return cell !== null && isMember(cell);
      };
    }
    default: {
      const { value } = condition;
      const test = holds[condition.operator];
      return (cell) => cell !== null && value !== null && test(compare(cell, value));
    }
  }
}
