import { type Column, type Problems, type Table, types, unlessInvalid } from '@holorm/core';
import { type SampleContext, showCell } from './validate-sample.ts';

/** No repair may change a pinned cell, so a check that reads one has to pass as the row stands. */
export function validatePinnedRows(tables: readonly Table[], { compile }: SampleContext, problems: Problems): void {
  for (const table of tables.filter(({ pinnedRows }) => pinnedRows)) {
    for (const { name, sql } of table.checks) {
      // It may call a function that is not registered yet.
      const holds = unlessInvalid(() => compile(sql, table, types.boolean));
      for (const [row, { place, columns }] of holds ? table.pinnedRows!.entries() : []) {
        const read = new Set<Column>();
        const cellAt = (index: number) => read.add(table.columns[index]!) && table.columns[index]!.source.at(row);
        if (unlessInvalid(() => holds!(cellAt)) !== 0) continue;
        const cells = [...read].map((column) => `${column.name} = ${showCell(column, column.source.at(row))}`);
        const computed = [...read].filter((column) => !columns.includes(column.name)).map((column) => column.name);
        const remedy = computed.length > 0 ? `Pin ${computed.join(' and ')} too` : 'Change the row';
        problems.add(place, `The check ${name}, ${sql}, fails for this row, with ${cells.join(', ')}. ${remedy}.`);
      }
    }
  }
}
