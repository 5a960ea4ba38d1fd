import {
  APP_FACTS,
  type HoloConfig,
  type QualifiedName,
  type SchemaConfig,
  STANDS_APART,
  type TableConfig,
} from '@holorm/core';
import type { TableHints } from '@holorm/decorators';
import { checkDecorators, checkHoloOptions } from './check-hints.ts';
import { withChildPaths } from './child-paths.ts';
import { deriveColumn, deriveVirtualColumn } from './derive-column.ts';
import { columnsMappedBy, deriveRows, ownColumnAmong } from './derive-rows.ts';
import { type EntityRules, FIRST_RULES } from './editions.ts';
import { eligibleParents } from './eligible-parents.ts';
import { type EntityModel, type TableModel, tableKeyOf } from './entity-model.ts';
import { HintResolver } from './hint-resolver.ts';
import type { HoloOptions } from './holo-options.ts';
import { toCount } from './sizes.ts';

/**
 * Throws a `ConfigError` for hints that name nothing in the model. The config's own validation judges the rest. Options
 * that name a later edition than the first come with its `rules`.
 */
export function deriveConfig(
  read: EntityModel,
  options: HoloOptions = {},
  rules: EntityRules = FIRST_RULES,
): HoloConfig {
  checkHoloOptions(read, options);
  const resolver = new HintResolver(options);
  checkDecorators(read, resolver);
  const model = rules.refine(read, resolver);
  const hints = new Map(model.tables.map((table) => [table, resolver.table(table)]));
  const stated = statedSizes(hints);
  const { preferred, tableDefaults } = rules.sizes(model.tables, stated, toCount(options.size));
  const rows = deriveRows(model, resolver);
  const places = new Map([...hints].map(([table, it]) => [tableKeyOf(table), placeOf(table, it)]));
  const locate: Locate = (name) => places.get(tableKeyOf(name)) ?? { schema: name.schema, table: name.name };

  const schemas = new Map<string, { name: string; tables: TableConfig[]; views: ViewConfig[] }>();
  const schemaNamed = (name: string) => {
    if (!schemas.has(name)) schemas.set(name, { name, tables: [], views: [] });
    return schemas.get(name)!;
  };
  for (const table of model.tables) {
    // The ORM's schema exists even if a hint moves all its tables away, since their aliases are in it.
    schemaNamed(table.schema);
    schemaNamed(locate(table).schema).tables.push({
      ...deriveTable(table, model, resolver, locate),
      ...(table.standsApart && { [STANDS_APART]: true }),
      ...(table.facts && { [APP_FACTS]: table.facts }),
      dataset: hints.get(table)!.dataset,
      ownedBy: ownersOf(table, hints.get(table)!),
      rows: rows.get(table) as TableConfig['rows'],
      periods: hints.get(table)!.periods,
      size: stated.get(table),
      preferredSize: preferred.get(table),
      writeable: hints.get(table)!.writeable ?? true,
    });
  }
  for (const { schema, name, sql, materialized } of model.views)
    schemaNamed(schema).views.push({ name, sql, materialized });
  return {
    edition: options.edition,
    dialect: model.dialect,
    seed: options.seed,
    now: options.now,
    locale: options.locale,
    password: options.password,
    scanLimit: options.scanLimit,
    guesses: options.guesses,
    plugins: options.plugins,
    export: options.export,
    ...(tableDefaults && { tableDefaults }),
    schemas: [...schemas.values()],
  };
}

type ViewConfig = NonNullable<SchemaConfig['views']>[number];

/** Where a table is once hints have renamed it. */
type Locate = (name: QualifiedName) => { schema: string; table: string };

function placeOf(table: TableModel, hints: TableHints): ReturnType<Locate> {
  return { schema: hints.schema ?? table.schema, table: hints.name ?? table.name };
}

/** A relation goes by one of its columns. Anything else is left for the config's own check. */
function ownersOf(table: TableModel, { ownedBy }: TableHints): TableConfig['ownedBy'] {
  function columnOf(relation: string): string {
    const names = columnsMappedBy(table, relation).map(({ name }) => name);
    return names.length > 0 ? ownColumnAmong(names, table) : relation;
  }
  return typeof ownedBy === 'string' ? columnOf(ownedBy) : Array.isArray(ownedBy) ? ownedBy.map(columnOf) : ownedBy;
}

function statedSizes(hints: ReadonlyMap<TableModel, TableHints>): Map<TableModel, number> {
  return new Map([...hints].flatMap(([table, { size }]) => (size === undefined ? [] : [[table, toCount(size)!]])));
}

function deriveTable(table: TableModel, model: EntityModel, resolver: HintResolver, locate: Locate): TableConfig {
  const place = locate(table);
  const isRenamed = place.schema !== table.schema || place.table !== table.name;
  const { tree, ...closure } = table.closureOf ?? {};
  return {
    name: place.table,
    label: table.entities[0]!.name,
    aliases: isRenamed ? [{ schema: table.schema, name: table.name }] : [],
    columns: [
      ...table.columns.map((column) => deriveColumn(table, column, resolver)),
      ...resolver.virtualColumns(table).map((hints) => deriveVirtualColumn(table, hints)),
    ].map((column) => withChildPaths(column, table, model, (it) => locate(it).table)),
    primaryKey: table.primaryKey,
    uniqueKeys: table.uniqueKeys,
    indexes: table.indexes,
    checks: table.checks,
    foreignKeys: table.references.map((reference) => ({
      ...(reference.constraint ?? { enforced: false }),
      columns: reference.columns,
      references: {
        ...locate(reference.parent),
        columns: reference.parentColumns,
        where: eligibleParents(reference, model, resolver),
      },
    })),
    closureOf: tree && ({ ...locate(tree), ...closure } as TableConfig['closureOf']),
  };
}
