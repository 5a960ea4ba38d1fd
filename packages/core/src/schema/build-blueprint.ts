import type { ColumnSource } from '../columns/column-source.ts';
import { emptySource } from '../columns/empty-source.ts';
import { storedSource } from '../columns/stored-source.ts';
import { recipeOf } from '../config/column-keys.ts';
import { readConfig } from '../config/config.ts';
import { Problems } from '../config/config-error.ts';
import { guessValues } from '../guess/guess-values.ts';
import { guessReferences } from '../guess/references.ts';
import { layOutTables } from '../layout/lay-out-tables.ts';
import type { Assembly, TableLayout } from '../layout/layout.ts';
import { seedOf } from '../random/hash.ts';
import type { Int } from '../types/data-type.ts';
import { types } from '../types/types.ts';
import { checkDependencies } from './dependencies.ts';
import type { Host } from './host.ts';
import { isFormatted } from './implied-type.ts';
import { tableSpecs } from './inherit.ts';
import { cellOf } from './literals.ts';
import { prepareParents } from './prepare-parents.ts';
import { provenanceOf } from './provenance.ts';
import { type DeclaredTypes, identityOf, resolveColumn } from './resolve-columns.ts';
import { checksOf, givenConstraintNames, indexesOf, resolveKeys } from './resolve-keys.ts';
import { resolveClosure, resolveReferences } from './resolve-references.ts';
import { resolveSources, rootOf } from './resolve-sources.ts';
import type { ColumnSpec, TableSpec } from './specs.ts';
import type { Blueprint, Column, Table } from './table.ts';
import type { TypeSystem } from './type-system.ts';

/** 2026-01-01T00:00:00Z. */
const DEFAULT_NOW = 1_767_225_600_000_000;
const DEFAULT_SCAN_LIMIT = 20_000_000;

/** The constraint names that are taken, by schema. */
type TakenNames = (schema: string) => Set<string>;

function takenNames(specs: readonly TableSpec[]): TakenNames {
  const bySchema = new Map(specs.map((spec) => [spec.schema, new Set<string>()]));
  for (const spec of specs) for (const name of givenConstraintNames(spec)) bySchema.get(spec.schema)!.add(name);
  return (schema) => bySchema.get(schema)!;
}

function resolve(specs: readonly TableSpec[], taken: TakenNames, problems: Problems): DeclaredTypes {
  const declared: DeclaredTypes = [];
  for (const spec of specs) {
    resolveKeys(spec, taken(spec.schema), problems);
    resolveReferences(spec, specs, taken(spec.schema), problems);
  }
  for (const spec of specs) problems.attempt(() => resolveClosure(spec, specs));
  const columns = specs.flatMap((spec) => spec.columns);
  resolveSources(columns);
  checkDependencies(columns, problems);
  problems.throwIfAny();
  for (const column of columns) {
    problems.attempt(() => rootOf(column) && resolveColumn(column, declared));
  }
  problems.throwIfAny();
  guessReferences(specs);
  prepareParents(specs);
  guessValues(specs, problems);
  problems.throwIfAny();
  return declared;
}

function columnOf(spec: ColumnSpec, source: ColumnSource): Column {
  const { name, type, nullable, settings, storage, default: usual } = spec;
  const isStated = storage && usual && 'value' in usual && usual.value !== null;
  return {
    name,
    type: storage?.type ?? type,
    nullable,
    source: storage ? storedSource(source, storage) : source,
    default: isStated ? { value: storage.store(usual.value!) } : usual,
    identity: isFormatted(settings) ? undefined : identityOf(spec),
    onUpdate: settings.onUpdateSql,
    generatedAs: settings.generatedAs,
    declared: storage && { type, spelling: settings.type, load: storage.load },
    label: spec.label,
    provenance: () => provenanceOf(spec),
    recipe: () => recipeOf(spec.unguessed ?? settings),
  };
}

function assemble(
  layouts: ReadonlyMap<TableSpec, TableLayout>,
  taken: TakenNames,
  problems: Problems,
): Map<TableSpec, Table> {
  const tables = new Map<TableSpec, Table>();
  const sources = new Map<ColumnSpec, ColumnSource>();
  const assembly: Assembly = {
    nested: nestedColumns,
    tableOf: (spec) => tables.get(spec)!,
    sourceOf(column: ColumnSpec): ColumnSource {
      const layout = layouts.get(column.table)!;
      if (!sources.has(column)) sources.set(column, layout.size ? layout.plan(column).build(assembly) : emptySource);
      return sources.get(column)!;
    },
  };
  for (const [spec, { size }] of layouts) {
    const { schema, name, settings } = spec;
    tables.set(spec, {
      schema,
      name,
      aliases: (settings.aliases ?? []).map((alias) => ({ schema: alias.schema ?? schema, name: alias.name })),
      size,
      writeable: settings.writeable ?? false,
      columns: spec.columns.map((one) => columnOf(one, problems.attempt(() => assembly.sourceOf(one)) ?? emptySource)),
      uniqueKeys: spec.keys.map(({ key }) => key),
      foreignKeys: spec.foreignKeys,
      checks: checksOf(spec, taken(schema)),
      indexes: problems.attempt(() => indexesOf(spec, taken(schema))),
    });
  }
  problems.throwIfAny();
  return tables;
}

function withoutOmitted(table: Table, { columns }: TableSpec): Table {
  return { ...table, columns: table.columns.filter((_, index) => !columns[index]!.own.omit) };
}

function nestedColumns(...[owner, members, size]: Parameters<Assembly['nested']>): readonly Column[] {
  const { place } = owner.settings;
  const { now, host, guesses } = owner.table;
  const columns = members.map(([name, settings]) => ({ label: `${owner.label}.${name}`, ...settings, name }));
  const root = {
    place,
    seed: BigInt(owner.seed),
    schemas: [{ place, name: 'public', tables: [{ place, name: owner.name, size, columns }] }],
  };
  const problems = new Problems();
  const specs = tableSpecs(root, { now, host, guesses }, problems);
  const taken = takenNames(specs);
  resolve(specs, taken, problems);
  return assemble(layOutTables(specs), taken, problems).get(specs[0]!)!.columns;
}

/**
 * Checks a config and builds its tables, or throws a ConfigError. The cost follows the count of columns and the length
 * of listed values, and not the count of rows. `expressions` is first called when a cell that needs it is read.
 */
export function buildBlueprint(
  config: unknown,
  { typeSystem, ...host }: Host & { typeSystem?: TypeSystem },
): Blueprint {
  const root = readConfig(config);
  const problems = new Problems();
  const stated = problems.attempt(
    () => cellOf(root.now === 'now' ? new Date() : root.now, types.timestamptz, root.place.at('now')) as Int | null,
  );
  if (stated === Infinity || stated === -Infinity) problems.add(root.place.at('now'), 'now must be a finite instant.');
  const now = stated ?? DEFAULT_NOW;
  const guesses = [...(root.guesses ?? []), ...(host.plugins?.guesses ?? [])];
  const specs = tableSpecs(root, { now, typeSystem, host, guesses }, problems);
  const taken = takenNames(specs);
  const declared = resolve(specs, taken, problems);
  const tables = assemble(layOutTables(specs), taken, problems);
  const seed = Number(root.seed ?? 0);
  const schemas = root.schemas ?? [];
  return {
    seed: Number.isSafeInteger(seed) ? seed : seedOf(String(root.seed)),
    now,
    schemas: schemas.map((schema) => schema.name),
    tables: specs.map((spec) => withoutOmitted(tables.get(spec)!, spec)),
    views: schemas.flatMap(({ name: schema, views = [] }) =>
      views.map(({ name, sql, materialized = false }) => ({ schema, name, sql, materialized })),
    ),
    types: declared,
    processors: root.export?.processors,
    scanLimit: root.scanLimit ?? DEFAULT_SCAN_LIMIT,
  };
}
