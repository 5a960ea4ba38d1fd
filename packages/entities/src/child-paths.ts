import type { ColumnConfig } from '@holorm/core';
import { columnsMappedBy } from './derive-rows.ts';
import { type Collection, type EntityModel, type ReferenceModel, type TableModel, tableKeyOf } from './entity-model.ts';

/** The table whose rows a collection lists or links, and its reference to `table`. */
function childrenIn(
  { property, target, mappedBy }: Collection,
  table: TableModel,
  { tables }: EntityModel,
): [TableModel, ReferenceModel | undefined] | undefined {
  const [owner, relation] = mappedBy === undefined ? [table, property] : [target, mappedBy];
  const links = tables.find(
    ({ joinTableOf, references }) =>
      joinTableOf?.path.join('.') === relation &&
      references[0] &&
      tableKeyOf(references[0].parent) === tableKeyOf(owner),
  );
  if (links) return [links, links.references[mappedBy === undefined ? 0 : 1]];
  const children = tables.find((it) => tableKeyOf(it) === tableKeyOf(target));
  const names = children ? columnsMappedBy(children, relation).map(({ name }) => name) : [];
  return children && [children, children.references.find(({ columns }) => columns.every((it) => names.includes(it)))];
}

/** Where `countOf` or `sumOf` starts with one of the entity's collections, it names that table and its reference instead. */
export function withChildPaths(
  column: ColumnConfig,
  table: TableModel,
  model: EntityModel,
  nameOf: (table: TableModel) => string,
): ColumnConfig {
  const key = column.countOf === undefined ? 'sumOf' : 'countOf';
  const path = column[key];
  if (typeof path !== 'string') return column;
  const collection = table.collections?.find(({ property }) => path === property || path.startsWith(`${property}.`));
  const [children, reference] = (collection && childrenIn(collection, table, model)) ?? [];
  if (!children || !reference) return column;
  return {
    ...column,
    [key]: `${nameOf(children)}(${reference.columns.at(-1)})${path.slice(collection!.property.length)}`,
  };
}
