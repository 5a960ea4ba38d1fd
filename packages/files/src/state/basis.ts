import { type Column, type CompiledSchema, formatType, type Table, types } from '@holorm/core';
import { writeCell } from './cell-text.ts';
import { digestOf } from './digest.ts';
import type { Basis, DeclaredObject, ObjectName } from './format.ts';

const SAMPLED_ROWS = 32;
/** A function's text depends on the compiler, so its cells are all that can tell two of them apart. */
const SAMPLED_ROWS_OF_A_FUNCTION = 1024;

const brief = (data: unknown): string => digestOf(data).slice(0, 16);

export const objectKeyOf = ({ kind, schema, name }: ObjectName): string => JSON.stringify([kind, schema, name]);

/** O(columns and pinned cells), whatever the count of rows. */
export function basisOf({ seed, now, tables, views, types: enums }: CompiledSchema): Basis {
  const objects: DeclaredObject[] = [
    ...tables.map(declaredTable),
    ...views.map(({ schema, name, sql, materialized }) => ({
      kind: 'view',
      schema,
      name,
      definition: brief([sql, materialized]),
    })),
    ...enums.map(({ schema, name, type }) => ({ kind: 'type', schema, name, definition: brief(type.labels) })),
  ];
  return { seed, now: types.timestamptz.format(now), objects };
}

function declaredTable(table: Table): DeclaredObject {
  const { schema, name, size, columns, uniqueKeys, foreignKeys, checks } = table;
  const rules = columns.map((column) => [column.name, column.nullable, column.identity, column.generatedAs]);
  const constraints = [...uniqueKeys, ...foreignKeys, ...checks].map(digestOf).sort();
  return {
    kind: 'table',
    schema,
    name,
    size,
    definition: brief([rules, constraints]),
    columns: columns.map((column) => ({
      name: column.name,
      type: formatType(column.type),
      values: brief([column.recipe?.(), sampleOf(column, size), ...pinnedCellsOf(column, table)]),
    })),
  };
}

function pinnedCellsOf({ name, type, source }: Column, { pinnedRows = [] }: Table): unknown[] {
  return pinnedRows.flatMap(({ columns }, row) =>
    columns.includes(name) ? [[row, writeCell(type, source.at(row))]] : [],
  );
}

/** Settings show the smallest edit of a config. Cells show what settings can't: another parent, function or Holorm. */
function sampleOf({ type, source, recipe, generatedAs, default: initial }: Column, size: number): unknown {
  const { ignore, sourceFactory, generate, expr, validate } = recipe?.() ?? {};
  // SQL may call a function that is not registered yet.
  if ((generatedAs ?? expr ?? validate) !== undefined) return null;
  if (ignore && initial && 'sql' in initial) return initial.sql;
  const count = Math.min(size, (sourceFactory ?? generate) ? SAMPLED_ROWS_OF_A_FUNCTION : SAMPLED_ROWS);
  const rowAt = (index: number): number => Number((BigInt(index) * BigInt(size - 1)) / BigInt(count - 1 || 1));
  return Array.from({ length: count }, (_, index) => writeCell(type, source.at(rowAt(index))));
}

/** How `here` departs from what a file was saved for. A cause is given without its many effects. */
export function describeDifferences(saved: Basis, here: Basis): string[] {
  if (saved.seed !== here.seed) return [`the seed was ${saved.seed} and is ${here.seed}`];
  if (saved.now !== here.now) return [`now was ${saved.now} and is ${here.now}`];
  const label = ({ kind, schema, name }: ObjectName): string => `the ${kind} ${schema}.${name}`;
  const objects = pairUp(saved.objects, here.objects, objectKeyOf, label);
  const ofShape = objects.unpaired;
  const ofValues: string[] = [];
  for (const [before, now] of objects.pairs) {
    const columnLabel = ({ name }: { name: string }): string => `the column ${now.schema}.${now.name}.${name}`;
    const columns = pairUp(before.columns ?? [], now.columns ?? [], ({ name }) => name, columnLabel);
    ofShape.push(...columns.unpaired);
    if (before.size !== now.size) ofShape.push(`the size of ${label(now)} was ${before.size} and is ${now.size}`);
    if (before.definition !== now.definition && columns.unpaired.length === 0) {
      const part = now.columns ? 'other constraints, or its columns in another order' : 'another definition';
      ofShape.push(`${label(now)} has ${part}`);
    }
    for (const [old, column] of columns.pairs) {
      if (old.type !== column.type) ofShape.push(`${columnLabel(column)} was ${old.type} and is ${column.type}`);
      if (old.values !== column.values) ofValues.push(`${columnLabel(column)} is generated in another way`);
    }
  }
  return ofShape.length > 0 ? ofShape : ofValues;
}

function pairUp<T>(
  saved: readonly T[],
  here: readonly T[],
  key: (item: T) => string,
  label: (item: T) => string,
): { pairs: [T, T][]; unpaired: string[] } {
  const [before, now] = [saved, here].map((items) => new Map(items.map((item) => [key(item), item])));
  return {
    pairs: saved.flatMap((item): [T, T][] => (now!.has(key(item)) ? [[item, now!.get(key(item))!]] : [])),
    unpaired: [
      ...saved.filter((item) => !now!.has(key(item))).map((item) => `${label(item)} is gone`),
      ...here.filter((item) => !before!.has(key(item))).map((item) => `${label(item)} is new`),
    ],
  };
}
