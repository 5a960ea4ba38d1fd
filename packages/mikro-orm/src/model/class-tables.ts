import { type TableModel, tableKeyOf } from '@holorm/entities';
import { isSameEntity, type Metadata } from './orm.ts';
import type { ModelReading } from './read-model.ts';

const KIND_COLUMN = 'holorm_class';

/**
 * Where each class of a hierarchy has a table, a row of the base must go on in exactly one subclass's. A column that
 * the entities don't know deals the base's rows out, and each subclass refers only to its own.
 */
export function withClassTables(tables: readonly TableModel[], { entities, placeOf }: ModelReading): TableModel[] {
  return tables.map((table) => {
    const entity = entities.find((it) => tableKeyOf(placeOf(it)) === tableKeyOf(table));
    const subclasses = entities.filter(({ tptParent }) => entity && isSameEntity(entity, tptParent));
    const extended = entity?.tptParent ? extending(table, entity, placeOf(entity.tptParent)) : table;
    if (subclasses.length === 0) return extended;
    const values = subclasses.map(({ className }) => className);
    return {
      ...extended,
      columns: [
        ...table.columns,
        {
          name: KIND_COLUMN,
          structure: { type: 'text', nullable: true, omit: true },
          role: 'discriminator',
          values,
          properties: [],
        },
      ],
    };
  });
}

function extending(table: TableModel, { className }: Metadata, base: NonNullable<TableModel['extends']>): TableModel {
  const key = table.primaryKey!.columns;
  const isToBase = ({ columns }: { columns: readonly string[] }): boolean => columns.join('\0') === key.join('\0');
  const constraint = table.references.find(isToBase)?.constraint;
  const reference = {
    constraint,
    columns: key,
    parent: base,
    parentColumns: key,
    parentSubtypes: [className],
    oneToOne: true,
  };
  return { ...table, extends: base, references: [reference, ...table.references.filter((it) => !isToBase(it))] };
}
