import { invalidOption, isRecord, type OptionRule, type QualifiedName, type Rules, suggest } from '@holorm/core';

/** The names to keep, or those to leave out. */
export type Filter =
  | readonly string[]
  | {
      /** The names to leave out. */
      readonly exclude: readonly string[];
    };

/** The names that a table has in the output. */
export interface Rename {
  /** The schema's new name. */
  readonly schema?: string;
  /** The table's new name. */
  readonly name?: string;
  /** New names of columns, by their names in the mock. */
  readonly columns?: Readonly<Record<string, string>>;
}

/** One of several parts of each table's rows, so that processes can share the work. */
export interface Partition {
  /** Which part, counted from 0. */
  readonly index: number;
  /** The count of parts. */
  readonly of: number;
}

/** A table goes by its name in the mock, or by `schema.name`. */
export interface SelectionOptions {
  /** The tables to keep, or those to leave out. A table goes by its name in the mock, or by `schema.name`. */
  readonly tables?: Filter;
  /** For each table, the columns to keep, or those to leave out. */
  readonly columns?: Readonly<Record<string, Filter>>;
  /** For each table, its new name, or new names for its schema and columns too. */
  readonly rename?: Readonly<Record<string, string | Rename>>;
  /** Takes only one part of each table. */
  readonly partition?: Partition;
}

const isName = (value: unknown): boolean => typeof value === 'string' && value !== '' && !value.includes('\0');
const isNames = (value: unknown): boolean => Array.isArray(value) && value.every(isName);
const isFilter = (value: unknown): boolean => isNames(isRecord(value) ? value.exclude : value);
const each = (test: (member: unknown) => boolean) => (value: unknown) =>
  isRecord(value) && Object.values(value).every(test);

function isRename(value: unknown): boolean {
  if (!isRecord(value)) return isName(value);
  return Object.entries(value).every(([key, it]) =>
    key === 'columns' ? each(isName)(it) : /^(schema|name)$/.test(key) && isName(it),
  );
}

function isPartition(value: unknown): boolean {
  const { index, of } = Object(value) as Partition;
  return Number.isSafeInteger(index) && Number.isSafeInteger(of) && index >= 0 && index < of;
}

export const FILTER: OptionRule = [isFilter, 'a list of names, or { exclude: names }'];

export const SELECTION_RULES: Rules<SelectionOptions> = {
  tables: FILTER,
  columns: [each(isFilter), "a filter for each table, as in { users: { exclude: ['password'] } }"],
  rename: [each(isRename), 'a name or { schema, name, columns } for each table'],
  partition: [isPartition, '{ index, of }, where index counts from 0 and is less than of'],
};

export function findNamedTable<Table extends QualifiedName>(tables: readonly Table[], written: string): Table {
  const inFull = ({ schema, name }: QualifiedName): string => `${schema}.${name}`;
  const exact = tables.filter((table) => inFull(table) === written);
  const found = exact.length > 0 ? exact : tables.filter(({ name }) => name === written);
  if (found.length === 1) return found[0]!;
  if (found.length > 1)
    throw invalidOption(`Several tables are named '${written}'. Write ${found.map(inFull).join(' or ')}.`);
  throw invalidOption(
    `There is no table '${written}'.${suggest(
      written,
      tables.map(({ name }) => name),
    )}`,
  );
}

export function findNamedColumn<Column extends { readonly name: string }>(
  table: string,
  columns: readonly Column[],
  written: string,
): Column {
  const found = columns.find(({ name }) => name === written);
  if (found) return found;
  throw invalidOption(
    `The table '${table}' has no column '${written}'.${suggest(
      written,
      columns.map(({ name }) => name),
    )}`,
  );
}

/** Keeps the order of `all`. */
export function filtered<T>(all: readonly T[], filter: Filter | undefined, find: (name: string) => T): T[] {
  if (!filter) return [...all];
  const excludes = 'exclude' in filter;
  const named = new Set((excludes ? filter.exclude : filter).map(find));
  return all.filter((item) => named.has(item) !== excludes);
}

/** The bounds of one of `of` equal runs. Those of all indexes add up to the whole. */
export function shareOf(
  { from, to }: { from: number; to: number },
  { index, of }: Partition,
): { from: number; to: number } {
  const bound = (at: number): number => from + Number((BigInt(to - from) * BigInt(at)) / BigInt(of));
  return { from: bound(index), to: bound(index + 1) };
}
