import { seedOf } from '../../math/hash.ts';
import type { Permutation } from '../../math/permutation.ts';
import type { Int } from '../../model/data-type.ts';
import { emptySource } from '../../model/empty-source.ts';
import type { Column, Table } from '../../model/table.ts';
import type { TypeSystem } from '../../model/type-system.ts';
import { types } from '../../types/types.ts';
import type { CompiledSchema } from '../config/compiled-schema.ts';
import { type RootSettings, readConfig } from '../config/config.ts';
import { ConfigError, type ConfigProblem, Problems } from '../config/config-error.ts';
import type { Edition, Inference } from '../layout/edition.ts';
import { layOutTables } from '../layout/lay-out-tables.ts';
import type { Assembly } from '../layout/layout.ts';
import type { Amendment } from '../spec/amendments.ts';
import { checkDependencies } from '../spec/dependencies.ts';
import { emptyTableWarning } from '../spec/empty-tables.ts';
import type { GeneratorHost } from '../spec/host.ts';
import { cellOf } from '../spec/literals.ts';
import { type DeclaredTypes, resolveColumn } from '../spec/resolve-columns.ts';
import { checksOf, givenConstraintNames, indexesOf, resolveKeys } from '../spec/resolve-keys.ts';
import { resolveClosure, resolveReferences } from '../spec/resolve-references.ts';
import { resolveSources, rootOf } from '../spec/resolve-sources.ts';
import type { TableSpec } from '../spec/specs.ts';
import { assemblyOf, reordered, tableOver } from './assembly.ts';
import { edition1 } from './edition-1.ts';
import { type Shared, tableSpecs } from './inherit.ts';
import { OverlapRepairs } from './overlap-repairs.ts';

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

function resolve(
  specs: readonly TableSpec[],
  taken: TakenNames,
  repairs: OverlapRepairs,
  problems: Problems,
): DeclaredTypes {
  const declared: DeclaredTypes = [];
  for (const spec of specs) {
    resolveKeys(spec, taken(spec.schema), problems);
    resolveReferences(spec, specs, taken(spec.schema), problems);
  }
  for (const spec of specs) problems.attempt(() => resolveClosure(spec, specs));
  repairs.applyTo(specs);
  const columns = specs.flatMap((spec) => spec.columns);
  resolveSources(columns);
  checkDependencies(columns, problems);
  problems.throwIfAny();
  for (const column of columns) {
    problems.attempt(() => rootOf(column) && resolveColumn(column, declared));
  }
  problems.throwIfAny();
  return declared;
}

function assemble(
  specs: readonly TableSpec[],
  taken: TakenNames,
  infer: Inference,
  problems: Problems,
): Pick<Built, 'tables' | 'warnings'> {
  const rules = infer(specs, problems);
  problems.throwIfAny();
  const nested: Assembly['nested'] = (...parts) => nestedColumns(infer, ...parts);
  const layouts = layOutTables(specs, rules, (layoutOf) => assemblyOf(layoutOf, nested));
  const tables = new Map<TableSpec, Table>();
  const layoutOf: Assembly['layoutOf'] = (spec) => layouts.get(spec);
  // Pinned rows are laid over cells that must not see them, as those of a finished table would.
  const laidOut = assemblyOf(layoutOf, nested, rules.pinRows ? undefined : tables);
  rules.finish?.(specs, laidOut);
  const pinning = rules.pinRows?.(laidOut, (reviser) => assemblyOf(layoutOf, nested, undefined, reviser));
  const assembly = pinning?.assembly ?? laidOut;
  for (const [spec, { size, finalChecks }] of layouts) {
    if (size > 0) for (const check of finalChecks) problems.attempt(() => check(assembly));
    tables.set(spec, {
      ...tableOver(spec, size, (column) => problems.attempt(() => assembly.sourceOf(column)) ?? emptySource),
      checks: checksOf(spec, taken(spec.schema)),
      indexes: problems.attempt(() => indexesOf(spec, taken(spec.schema))),
      pinnedRows: pinning?.rowsOf(spec),
    });
  }
  problems.throwIfAny();
  const orderOf = (spec: TableSpec): Permutation | undefined =>
    pinning?.orders.has(spec) ? pinning.orders.get(spec) : rules.storedOrder(spec, laidOut);
  const stored = new Map([...tables].map(([spec, table]) => [spec, reordered(table, orderOf(spec))]));
  return { tables: stored, warnings: rules.warnings ?? [] };
}

interface Built {
  readonly specs: readonly TableSpec[];
  readonly declared: DeclaredTypes;
  readonly tables: ReadonlyMap<TableSpec, Table>;
  readonly warnings: readonly ConfigProblem[];
}

/** Where overlapping references cannot be laid out as they stand, it starts again with what may mend that. */
function buildTables(root: RootSettings, shared: Shared, infer: Inference): Built {
  const repairs = new OverlapRepairs();
  let firstFailure: ConfigError | undefined;
  for (;;) {
    const problems = new Problems();
    const specs = tableSpecs(root, shared, problems);
    const taken = takenNames(specs);
    try {
      const declared = resolve(specs, taken, repairs, problems);
      return { specs, declared, ...assemble(specs, taken, infer, problems) };
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      firstFailure ??= error;
      if (!repairs.learnFrom(specs))
        throw specs.some(({ failedOverlaps }) => failedOverlaps.size > 0) ? firstFailure : error;
    }
  }
}

function withoutOmitted(table: Table, { columns }: TableSpec): Table {
  const isShown = (index: number): boolean => !columns[index]!.own.omit;
  const uniqueKeys = table.uniqueKeys.filter((key) => key.columns.every(isShown));
  return { ...table, uniqueKeys, columns: table.columns.filter((_, index) => isShown(index)) };
}

function nestedColumns(
  infer: Inference,
  ...[owner, members, size, nesting]: Parameters<Assembly['nested']>
): readonly Column[] {
  const { place } = owner.settings;
  const { now, host, guesses } = owner.table;
  const columns = members.map(([name, settings]) => ({ label: `${owner.label}.${name}`, ...settings, name }));
  const root = {
    place,
    seed: BigInt(owner.seed),
    schemas: [{ place, name: 'public', tables: [{ place, name: owner.name, size, columns }] }],
  };
  const { specs, tables } = buildTables(root, { now, host, guesses, nesting }, infer);
  return tables.get(specs[0]!)!.columns;
}

/**
 * Checks a config and builds its tables, or throws a ConfigError. The cost follows the count of columns and the length
 * of listed values, and not the count of rows. `expressions` is first called when a cell that needs it is read.
 * `clock` takes the place of the config's `now`. A config that names a later edition than the first comes with `edition`.
 */
export function compileSchema(
  config: unknown,
  {
    typeSystem,
    clock,
    amendments,
    edition = edition1,
    ...host
  }: GeneratorHost & { typeSystem?: TypeSystem; clock?: Int; amendments?: readonly Amendment[]; edition?: Edition },
): CompiledSchema {
  const root = readConfig(config);
  const problems = new Problems();
  const stated = problems.attempt(
    () => cellOf(root.now === 'now' ? new Date() : root.now, types.timestamptz, root.place.at('now')) as Int | null,
  );
  if (stated === Infinity || stated === -Infinity) problems.add(root.place.at('now'), 'now must be a finite instant.');
  const now = clock ?? stated ?? DEFAULT_NOW;
  const guesses = [...(root.guesses ?? []), ...(host.plugins?.guesses ?? [])];
  problems.throwIfAny();
  const { specs, declared, tables, warnings } = buildTables(
    root,
    { now, typeSystem, host, guesses, amendments },
    edition(root, host),
  );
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
    warnings: [emptyTableWarning(tables) ?? [], warnings].flat(),
    processors: root.export?.processors,
    scanLimit: root.scanLimit ?? DEFAULT_SCAN_LIMIT,
  };
}
