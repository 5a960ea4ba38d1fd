import type { Permutation } from '../../math/permutation.ts';
import type { ColumnSource } from '../../model/column-source.ts';
import { emptySource } from '../../model/empty-source.ts';
import type { Column, Table } from '../../model/table.ts';
import { rememberedSource } from '../columns/remembered-source.ts';
import { reorderedSource } from '../columns/reordered-source.ts';
import { storedSource } from '../columns/stored-source.ts';
import { recipeOf } from '../config/column-keys.ts';
import type { Assembly, LayoutContext, Reviser } from '../layout/layout.ts';
import { clockDefault } from '../spec/clock-defaults.ts';
import { cycleProblem } from '../spec/dependencies.ts';
import { isFormatted } from '../spec/implied-type.ts';
import { identityOf } from '../spec/resolve-columns.ts';
import { type ColumnSpec, forColumn, type TableSpec } from '../spec/specs.ts';
import { provenanceOf } from './provenance.ts';

function storedDefault(spec: ColumnSpec): Column['default'] {
  const { storage, default: given } = spec;
  if (!given) return undefined;
  if ('value' in given) return storage && given.value !== null ? { value: storage.store(given.value) } : given;
  const value = clockDefault(spec, Date.now() * 1000);
  return value === undefined ? given : { ...given, value };
}

function columnOf(spec: ColumnSpec, cells: ColumnSource): Column {
  const { name, type, nullable, settings, storage } = spec;
  const source = spec.encode?.(cells) ?? cells;
  return {
    name,
    type: storage?.type ?? type,
    nullable,
    source: storage ? storedSource(source, storage) : source,
    default: storedDefault(spec),
    identity: isFormatted(settings) ? undefined : identityOf(spec),
    onUpdate: settings.onUpdateSql,
    generatedAs: settings.generatedAs,
    declared: storage && { type, typeName: settings.type, load: storage.load },
    label: spec.label,
    provenance: () => provenanceOf(spec),
    isInferred: spec.isInferred,
    recipe: () => recipeOf(spec.unguessed ?? settings),
  };
}

/** A table with no checks and no indexes, whose columns take their cells from `sourceOf`. */
export function tableOver(spec: TableSpec, size: number, sourceOf: Assembly['sourceOf']): Table {
  const { schema, name, settings } = spec;
  return {
    schema,
    name,
    aliases: (settings.aliases ?? []).map((alias) => ({ schema: alias.schema ?? schema, name: alias.name })),
    size,
    writeable: settings.writeable ?? false,
    columns: spec.columns.map((column) => columnOf(column, sourceOf(column))),
    uniqueKeys: spec.keys.map(({ key }) => key),
    foreignKeys: spec.foreignKeys,
    checks: [],
  };
}

/** The same rows in another order. */
export function reordered(table: Table, order: Permutation | undefined): Table {
  if (!order) return table;
  return { ...table, columns: table.columns.map((it) => ({ ...it, source: reorderedSource(it.source, order) })) };
}

const READING_KEYS = [
  'expr',
  'generatedAs',
  'generate',
  'template',
  'llm',
  'validate',
  'when',
  'after',
  'valuesBy',
  'baseColumn',
  'fields',
  'items',
] as const;

function readsOtherCells({ settings, derivation }: ColumnSpec): boolean {
  return derivation !== undefined || READING_KEYS.some((key) => settings[key] !== undefined);
}

/** Builds each column's source when it is first asked for. `tables` are those that are finished. */
export function assemblyOf(
  layoutOf: LayoutContext['layoutOf'],
  nested: Assembly['nested'],
  tables: ReadonlyMap<TableSpec, Table> = new Map(),
  revise: Reviser = (_column, build) => build(),
): Assembly {
  const sources = new Map<ColumnSpec, ColumnSource>();
  const building: ColumnSpec[] = [];
  function build(column: ColumnSpec): ColumnSource {
    const layout = layoutOf(column.table);
    if (!layout) throw cycleProblem([...building, column]);
    if (building.includes(column)) throw cycleProblem([...building.slice(building.indexOf(column)), column]);
    building.push(column);
    try {
      const planned = (): ColumnSource => layout.plan(column).build(assembly);
      const source = layout.size ? forColumn(column, () => revise(column, planned, assembly)) : emptySource;
      return !source.order && readsOtherCells(column) ? rememberedSource(source) : source;
    } finally {
      building.pop();
    }
  }
  const assembly: Assembly = {
    nested,
    layoutOf,
    tableOf: (spec) =>
      tables.get(spec) ??
      tableOver(spec, layoutOf(spec)?.size ?? 0, (column) => ({ at: (row) => assembly.sourceOf(column).at(row) })),
    sourceOf(column: ColumnSpec): ColumnSource {
      if (!sources.has(column)) sources.set(column, build(column));
      return sources.get(column)!;
    },
  };
  return assembly;
}
