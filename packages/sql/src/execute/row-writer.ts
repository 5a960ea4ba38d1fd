import type { Mutation, Row, RowId, Value } from '@holorm/core';
import type { Expr } from '../bound/expression.ts';
import type { BoundAssignment, BoundWrite } from '../bound/write.ts';
import type { WriteCounts } from '../contract/result.ts';
import type { ServerRules } from '../dialect/dialect.ts';
import type { Traits } from '../dialect/traits.ts';
import { remembered } from '../remembered.ts';
import { evaluateAll } from './evaluate.ts';
import { type Env, type Run, withRow } from './run.ts';

export interface Written extends WriteCounts {
  /** The rows inserted, updated or deleted. */
  count: number;
  /** What RETURNING gave. */
  readonly rows: Row[];
}

/** The steps that all writes to a statement's table share, and their tally. */
export class RowWriter {
  readonly mutation: Mutation;
  readonly traits: Traits;
  readonly #rules: ServerRules;
  readonly written: Written = { count: 0, rows: [], offered: 0, inserted: 0, changed: 0, displaced: 0 };
  /** The rows that the statement has written. */
  readonly touched: Set<RowId>;
  readonly #write: BoundWrite;

  constructor(write: BoundWrite, run: Run) {
    this.#write = write;
    this.traits = run.dialect.traits;
    this.#rules = run.dialect.rules;
    this.mutation = run.mutation(write.kind.toUpperCase());
    this.mutation.open(write.table);
    this.touched = remembered(run.touched, write.table.baseRows, () => new Set<RowId>());
  }

  /** Does all that one row takes. Where a statement may go on after a failed row, that row leaves nothing behind. */
  row(work: () => void): void {
    if (this.traits.rowByRow) this.mutation.alone(work);
    else work();
  }

  update(id: RowId, set: readonly BoundAssignment[], cellOf: (value: Expr) => Value): Row {
    const { mutation, traits } = this;
    const { table } = this.#write;
    const { rules, transaction } = mutation.context;
    const cells = new Map(
      set.map(({ column, value }) => [column, value ? cellOf(value) : rules.defaultOf(table, column)]),
    );
    if (!traits.rowByRow) return mutation.update(table, id, cells);

    const before = mutation.lock(table, id, 'no key update');
    if ([...cells].every(([column, value]) => value === before[column])) return before;
    for (const [column, { onUpdate, type }] of table.columns.entries()) {
      if (onUpdate !== undefined && !cells.has(column))
        cells.set(column, rules.evaluate(table, onUpdate, type, before));
    }
    const after = mutation.update(table, id, cells);
    const numbering = this.#rules.numbering(transaction, table, 0);
    if (numbering && cells.has(numbering.column)) numbering.notice(after[numbering.column] as Value);
    this.written.changed++;
    return after;
  }

  report(row: Row, env: Env): void {
    const { returning, target } = this.#write;
    this.written.count++;
    if (returning.length > 0) this.written.rows.push(evaluateAll(returning, withRow(env, target, row)));
  }
}
