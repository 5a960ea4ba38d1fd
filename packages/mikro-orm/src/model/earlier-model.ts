import type { DialectName } from '@holorm/core';
import type { ColumnModel, EntityModel } from '@holorm/entities';
import type { Driver, MetadataStorage } from './orm.ts';
import { readModel } from './read-model.ts';
import { generatedSchema } from './target-schema.ts';

function withPlainFields(column: ColumnModel): ColumnModel {
  const { document } = column;
  if (!document) return column;
  const fields = document.fields.map((field) => ({ ...withPlainFields(field), convert: undefined }));
  return { ...column, document: { ...document, fields } };
}

/**
 * The model beneath the first release's state files. It lacks the tables and columns that the generator skips, and the
 * custom types of an embedded object's fields have no say in their values.
 */
export function readEarlierModel(driver: Driver, storage: MetadataStorage, dialect: DialectName): EntityModel {
  const model = readModel(driver, storage, dialect, generatedSchema);
  return { ...model, tables: model.tables.map((table) => ({ ...table, columns: table.columns.map(withPlainFields) })) };
}
