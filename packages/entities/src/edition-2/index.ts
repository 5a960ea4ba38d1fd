import type { TableFacts } from '@holorm/core';
import type { EntityRules } from '../editions.ts';
import { eligibleParents } from '../eligible-parents.ts';
import { type EntityModel, type ReferenceModel, type TableModel, tableKeyOf } from '../entity-model.ts';
import type { HintResolver } from '../hint-resolver.ts';
import { ColumnRefiner } from './refine-column.ts';

/** The properties that map all of a reference's columns. */
function propertiesOver({ columns }: ReferenceModel, table: TableModel): string[] {
  const [first = [], ...others] = table.columns
    .filter(({ name }) => columns.includes(name))
    .map(({ properties }) => properties.map(({ path }) => path.join('.')));
  return first.filter((path) => others.every((paths) => paths.includes(path)));
}

/** The first edition lays a polymorphic relation out as a plain one to its first entity. That is taken back here. */
function withRelations(table: TableModel, model: EntityModel, resolver: HintResolver): TableModel {
  const { polymorphic = [] } = table;
  const facts: TableFacts = {
    relations: table.references.map((it) => ({
      columns: it.columns,
      properties: propertiesOver(it, table),
    })),
    polymorphic: polymorphic.map(({ typeColumn, targets }) => ({
      typeColumn,
      targets: targets
        .filter(({ parent }) => model.tables.some((it) => tableKeyOf(it) === tableKeyOf(parent)))
        .map((target) => ({ ...target, where: eligibleParents(target, model, resolver) })),
    })),
  };
  const ids = polymorphic.flatMap(({ targets }) => targets.map(({ columns }) => columns.join('\0')));
  return {
    ...table,
    facts,
    references: table.references.filter(({ columns, constraint }) => constraint || !ids.includes(columns.join('\0'))),
    columns: table.columns.map((column) =>
      polymorphic.some(({ typeColumn }) => typeColumn === column.name) ? { ...column, values: undefined } : column,
    ),
  };
}

/** Reads the app's classes, and leaves sizes to the config's own rules, which tell each table's role. */
export const SECOND_RULES: EntityRules = {
  refine(model, resolver) {
    const refiner = new ColumnRefiner(model, resolver);
    const tables = model.tables.map((read) => {
      const table = withRelations(read, model, resolver);
      return {
        ...table,
        internal: table.internal || table.name === model.migrationsTable,
        columns: table.columns.map((column) => refiner.refine(table, column)),
      };
    });
    return { ...model, tables };
  },
  sizes: (_tables, _stated, size) => ({
    preferred: new Map(),
    tableDefaults: size === undefined ? undefined : { size },
  }),
};
