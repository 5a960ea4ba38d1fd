import type { DataType } from '../../model/data-type.ts';
import type { RowSource, SearchableSource } from '../config/plugin.ts';
import type { ColumnSpec } from './specs.ts';
import { namedType } from './type-names.ts';

export function sourceOf({ settings, table }: ColumnSpec): [SearchableSource | RowSource, never] {
  return table.host.plugins!.find('sources', settings.valuesFrom!, settings.options, settings.place);
}

export function pluginType(column: ColumnSpec): DataType {
  return namedType(sourceOf(column)[0].type, column.settings.place);
}
