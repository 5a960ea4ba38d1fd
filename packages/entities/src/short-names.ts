import type { QualifiedName } from '@holorm/core';
import type { ColumnModel, EntityModel, ReferenceModel, TableModel } from './entity-model.ts';

const MAX_NAME_BYTES = 63;

function cut(name: string): string {
  if (name.length * 3 <= MAX_NAME_BYTES) return name;
  return name.slice(0, new TextEncoder().encodeInto(name, new Uint8Array(MAX_NAME_BYTES)).read);
}

const placed = <T extends QualifiedName>(it: T): T => ({ ...it, schema: cut(it.schema), name: cut(it.name) });
const named = <T extends { name: string }>(it: T): T => ({ ...it, name: cut(it.name) });
const keyed = <T extends { name: string; columns: readonly string[] }>(it: T): T => ({
  ...named(it),
  columns: it.columns.map(cut),
});

/** With the names that PostgreSQL keeps: it cuts a long one at the last whole character that fits. */
export function withShortNames(model: EntityModel): EntityModel {
  return model.dialect === 'postgres'
    ? { ...model, tables: model.tables.map(table), views: model.views.map(placed) }
    : model;
}

function table(it: TableModel): TableModel {
  const { closureOf: closure } = it;
  return {
    ...placed(it),
    columns: it.columns.map(column),
    primaryKey: it.primaryKey && keyed(it.primaryKey),
    uniqueKeys: it.uniqueKeys.map(keyed),
    indexes: it.indexes?.map(keyed),
    references: it.references.map(reference),
    polymorphic: it.polymorphic?.map(({ typeColumn, targets }) => ({
      typeColumn: cut(typeColumn),
      targets: targets.map((target) => ({ ...target, ...reference({ ...target, oneToOne: false }) })),
    })),
    checks: it.checks.map(named),
    extends: it.extends && placed(it.extends),
    closureOf: closure && {
      ...closure,
      tree: placed(closure.tree),
      parent: closure.parent.map(cut),
      ancestor: closure.ancestor.map(cut),
      descendant: closure.descendant.map(cut),
    },
  };
}

function column(it: ColumnModel): ColumnModel {
  const { enumName, treeRole } = it.structure;
  const structure = {
    ...it.structure,
    ...(enumName && { enumName: cut(enumName) }),
    ...(treeRole && { treeRole: { ...treeRole, parent: treeRole.parent.map(cut) } }),
  };
  return { ...named(it), structure };
}

function reference(it: ReferenceModel): ReferenceModel {
  return {
    ...it,
    constraint: it.constraint && named(it.constraint),
    columns: it.columns.map(cut),
    parent: placed(it.parent),
    parentColumns: it.parentColumns.map(cut),
  };
}
