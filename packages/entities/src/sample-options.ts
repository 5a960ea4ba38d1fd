import type { QualifiedName } from '@holorm/core';
import { type EntityModel, tableKeyOf } from './entity-model.ts';
import { HintResolver } from './hint-resolver.ts';
import type { HoloOptions } from './holo-options.ts';

/** What a database needs beside the derived config to try its rows, and to mend those that fail. */
export interface SampleOptions {
  /** The transformers and custom types, each with the column that it reads. */
  readonly conversions: (QualifiedName & { column: string; convert(value: unknown): unknown })[];
  /** `table` is as the config names it. A virtual column counts as hinted. */
  isHinted(table: QualifiedName, column: string): boolean;
}

export function sampleOptionsOf({ tables }: EntityModel, options: HoloOptions = {}): SampleOptions {
  const resolver = new HintResolver(options);
  return {
    conversions: tables.flatMap(({ schema, name, columns }) =>
      columns.flatMap(({ name: column, convert }) => (convert ? { schema, name, column, convert } : [])),
    ),
    isHinted(place, columnName) {
      const table = tables.find((it) => {
        const { schema = it.schema, name = it.name } = resolver.table(it);
        return tableKeyOf({ schema, name }) === tableKeyOf(place);
      })!;
      const column = table.columns.find(({ name }) => name === columnName);
      const holders = [undefined, ...table.subtypes];
      return !column || holders.some((subtype) => Object.keys(resolver.column(table, column, subtype)).length > 0);
    },
  };
}
