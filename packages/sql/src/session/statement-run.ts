import {
  type DatabaseState,
  type DataType,
  Mutation,
  meterInputRows,
  type Row,
  RowBudget,
  type RowRules,
  type StoredTable,
  type Value,
} from '@holorm/core';
import type { CallContext } from '../contract/routine.ts';
import type { Dialect } from '../dialect/dialect.ts';
import { assertRoomFor } from '../engine/heap.ts';
import type { Compiler } from '../execute/compiler.ts';
import { evaluate } from '../execute/evaluate.ts';
import { type Run, rootEnv, withRow } from '../execute/run.ts';
import { WorkBudget } from '../execute/work-budget.ts';
import { quoteName } from '../quote-name.ts';
import { StatementContext } from './call-context.ts';
import type { ReadView } from './read-view.ts';
import type { SessionState } from './session-state.ts';
import type { TransactionBlock } from './transaction-block.ts';
import { Turn } from './turn.ts';

/** One attempt at one statement in a session. */
export class StatementRun implements Run, RowRules {
  readonly compiler: Compiler;
  readonly dialect: Dialect;
  readonly state: DatabaseState;
  readonly scanLocks: Run['scanLocks'];
  readonly parameters: readonly Value[];
  readonly context: CallContext;
  readonly rowBudget: RowBudget;
  readonly workBudget: WorkBudget;
  readonly shared: Run['shared'] = new Map();
  readonly touched: Run['touched'] = new Map();
  readonly quote: (name: string) => string = quoteName;
  readonly #session: SessionState;
  readonly #block: TransactionBlock;
  #mutation: Mutation | undefined;

  constructor(session: SessionState, block: TransactionBlock, parameters: readonly Value[] = [], view?: ReadView) {
    const { runtime } = session.instance;
    this.#session = session;
    this.#block = block;
    this.compiler = runtime.compiler;
    this.dialect = runtime.dialect;
    this.state = view?.state ?? block.transaction.visible;
    this.scanLocks = view?.scanLocks;
    this.parameters = parameters;
    this.context = new StatementContext(session, block);
    this.rowBudget = new RowBudget(runtime.compiledSchema.scanLimit, assertRoomFor);
    this.workBudget = new WorkBudget(this.rowBudget);
    meterInputRows(this.rowBudget);
  }

  mutation(command: string): Mutation {
    this.#session.assertWritable(command);
    return this.#open();
  }

  /** Runs the checks that wait for the statement's end. */
  finish(): void {
    this.#mutation?.finish();
  }

  /** Runs the deferred checks that the transaction no longer puts off. */
  runDeferredChecks(): void {
    this.#open().resumeDeferred();
    this.finish();
  }

  evaluate(table: StoredTable, sql: string, type: DataType, row: Row): Value {
    const bound = this.#session.instance.runtime.rowExpression(this.state.catalog, table, sql, type);
    return evaluate(bound.expr, withRow(rootEnv(this), bound.row, row));
  }

  defaultOf(table: StoredTable, index: number): Value {
    const column = table.columns[index]!;
    if (column.identity)
      return column.type.fit(column.type.parse(String(this.#session.sequences.next({ table, column }))));
    const given = column.default;
    if (!given) return column.generatedAs === undefined ? this.dialect.rules.omitted(column) : null;
    return 'value' in given ? given.value : this.evaluate(table, given.sql, column.type, []);
  }

  #open(): Mutation {
    if (!this.#mutation) Turn.giveWayToWriters(this.#session.instance.store);
    const ignoresReferences = !this.#session.memory.checksReferences;
    this.#mutation ??= new Mutation({
      transaction: this.#block.transaction,
      rules: this,
      rowBudget: this.rowBudget,
      ignoresReferences,
    });
    return this.#mutation;
  }
}
