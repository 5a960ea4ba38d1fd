import type { Int } from '../../model/data-type.ts';
import type { Column } from '../../model/table.ts';
import type { DatabaseState } from '../changes/database-state.ts';
import type { RowId } from '../changes/row.ts';
import { type Counters, nextPosition, type Sequence, type SequencePosition } from './counters.ts';
import { Locks } from './locks.ts';
import type { Transaction } from './transaction.ts';

/** Everything that a reset puts back. */
export interface StoreImage {
  readonly state: DatabaseState;
  readonly counters: Counters;
}

/** What the sessions of one database share: the committed state, the counters and the locks. */
export class Store {
  committed: DatabaseState;
  counters: Counters;
  readonly locks: Locks = new Locks();
  readonly transactions: Set<Transaction> = new Set();

  constructor({ state, counters }: StoreImage) {
    this.committed = state;
    this.counters = counters;
  }

  /** O(1), unless an open transaction has restarted sequences: the image leaves that out, as it does its rows. */
  image(): StoreImage {
    const restarted = [...this.transactions].flatMap((transaction) => [...transaction.restarted]);
    if (restarted.length === 0) return { state: this.committed, counters: this.counters };
    const sequences = this.counters.sequences.withAll(restarted);
    return { state: this.committed, counters: { ...this.counters, sequences } };
  }

  /** O(1), once no transaction is open. */
  restore({ state, counters }: StoreImage): void {
    this.committed = state;
    this.counters = counters;
  }

  newRowId(): RowId {
    this.counters = { ...this.counters, lastRowId: this.counters.lastRowId - 1 };
    return this.counters.lastRowId;
  }

  /** The index of the next number in the database's random stream. */
  newRandomDraw(): number {
    this.counters = { ...this.counters, randomDraws: this.counters.randomDraws + 1 };
    return this.counters.randomDraws;
  }

  nextValue(sequence: Sequence): Int {
    const position = nextPosition(this.counters, sequence);
    this.moveSequence(sequence.column, position);
    return position.last;
  }

  moveSequence(column: Column, position: SequencePosition): void {
    this.counters = { ...this.counters, sequences: this.counters.sequences.with(column, position) };
  }
}
