import type { Value } from '@holorm/core';
import type { SourceColumn, SourceTable } from '../source/selection.ts';

export type StageColumn = Omit<SourceColumn, 'cell'>;

/** A step from rows to rows. `columns` are those of its result. */
export interface Stage {
  readonly columns: readonly StageColumn[];
  run(rows: readonly Value[][]): Value[][] | Promise<Value[][]>;
}

/** The table as the stages leave it. Its cells are those of the batch that was processed last. */
export function staged(table: SourceTable, stages: readonly Stage[]): SourceTable {
  let batch: Value[][] = [];
  const tally = { rows: 0 };
  return {
    ...table,
    tally,
    columns: stages.at(-1)!.columns.map((column, at) => ({ ...column, cell: (id) => batch[id]![at]! })),
    async process(ids) {
      batch = ids.map((id) => table.columns.map(({ cell }) => cell(id)));
      for (const { run } of stages) batch = await run(batch);
      tally.rows += batch.length;
      return [...batch.keys()];
    },
  };
}
